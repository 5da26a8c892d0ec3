// The choices about a file as a whole. Each is shown only where the file calls for it.
import type { JSX } from 'preact';
import type { ReadOptions } from '../../network/read';
import { withAnswer, withoutAnswer } from '../../network/reading/answers';
import { DIRECTION_ANSWERS } from '../../network/reading/tidy-arcs';
import { Checkbox, Select } from '../ui/fields';
import type { ReadReply } from './reader-worker';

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

interface ChoicesProps {
  reply: ReadReply;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

function Sheets({ reply: { sheets = [], sheetsRead = [] }, options, onChange }: ChoicesProps): JSX.Element {
  const toggle = (value: string, read: boolean) => {
    const [on, off] = read
      ? (['alsoSheets', 'skipSheets'] as const)
      : (['skipSheets', 'alsoSheets'] as const);
    // Roles that were given on a sheet go with it.
    const rest = { ...options, map: read ? options.map : undefined };
    onChange(withAnswer(withoutAnswer(rest, { setting: off, value }), { setting: on, value }));
  };
  return (
    <fieldset class="files-sheets">
      <legend class="field-label">Sheets to read</legend>
      {sheets.map((name) => (
        <Checkbox
          key={name}
          label={name}
          checked={sheetsRead.includes(name)}
          onChange={(read) => toggle(name, read)}
        />
      ))}
    </fieldset>
  );
}

export function ReadingChoicesRow(props: ChoicesProps): JSX.Element {
  const { reply, options, onChange } = props;
  const { sheets = [], encodingGuessed } = reply;
  return (
    <div class="row files-choices">
      {sheets.length > 1 && <Sheets {...props} />}
      {reply.directionAssumed && (
        <Select<string>
          label="Directions"
          value={options.direction ?? 'paired'}
          options={DIRECTION_ANSWERS}
          onChange={(value) => onChange(withAnswer(options, { setting: 'direction', value }))}
        />
      )}
      {(encodingGuessed || options.encoding) && (
        <Select
          label="Encoding"
          value={options.encoding ?? 'windows-1252'}
          options={ENCODINGS}
          onChange={(encoding) => onChange({ ...options, encoding, map: undefined })}
        />
      )}
    </div>
  );
}
