// The dialogs around a reading: waiting for a slow one, and repeating one with other choices.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DEFAULT_P } from '../../network/model';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Select } from '../ui/fields';
import { Problem } from './open-dialog';
import { type Reading, readAgain, reviewed } from './opening';

/** Most files are read before a dialog could be taken in. */
const PATIENCE_MILLISECONDS = 500;

export function PendingDialog({ name, cancel }: { name: string; cancel: () => void }): JSX.Element | null {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), PATIENCE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  if (!slow) return null;
  return (
    <Dialog title={`Reading ${name}`} onClose={cancel}>
      <div class="stack">
        <p class="muted">A file of many megabytes takes some seconds.</p>
        <div>
          <Button onClick={cancel}>Cancel</Button>
        </div>
      </div>
    </Dialog>
  );
}

const ENCODINGS = Object.entries({
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
}).map(([value, name]) => ({ value, label: `${name} (${value})` }));

export function ReviewDialog({ reading }: { reading: Reading }): JSX.Element {
  const { data, result } = reading;
  const [options, setOptions] = useState(reading.options);
  const close = () => {
    reviewed.value = undefined;
  };
  const columns = result.columns.map((value) => ({ value, label: value }));
  const none =
    result.probabilityColumn === undefined ? [{ value: '', label: `None: every arc gets ${DEFAULT_P}` }] : [];
  return (
    <Dialog title={`How to read ${options.fileName}`} onClose={close}>
      <div class="stack">
        <Problem />
        {columns.length > 0 && (
          <Select
            label="Probability column"
            hint="The chance that an arc works, from 0 to 1."
            value={options.probabilityColumn ?? result.probabilityColumn ?? ''}
            options={[...none, ...columns]}
            onChange={(column) => setOptions({ ...options, probabilityColumn: column || undefined })}
          />
        )}
        {(result.encodingGuessed || options.encoding) && (
          <Select
            label="Encoding"
            value={options.encoding ?? 'windows-1252'}
            options={ENCODINGS}
            onChange={(encoding) => setOptions({ ...options, encoding })}
          />
        )}
        <div>
          <Button kind="primary" onClick={() => readAgain({ data, options })}>
            Read it again
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
