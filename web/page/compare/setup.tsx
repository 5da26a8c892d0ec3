// The settings of an experiment. Each change goes into the link at once.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { DEFAULT_SEED } from '../../engine/settings';
import { BENCHMARKS, DEFAULT_RUNS, DEFAULT_SAMPLES } from '../../experiments/design';
import { parseSampleCounts } from '../../experiments/sample-counts';
import { gallery } from '../../network/examples';
import { checkBytes } from '../../network/limits';
import { formatFragment } from '../../network/link';
import type { Network } from '../../network/model';
import { messageOf } from '../../text/refusal';
import { counted } from '../../text/wording';
import { readInWorker } from '../files/reader';
import { errorNotice, showNotice } from '../state/notices';
import { keys, setKeys } from '../state/route';
import { Button, IconButton } from '../ui/button';
import { Checkbox, NumberField, Select, TextField } from '../ui/fields';
import { addFiles, discardFile, filesAside, unkept } from './gathered';
import { entriesOf, networkIn, networkOf, OPEN } from './linked-design';

const setEntries = (entries: readonly string[]): void =>
  setKeys({ networks: [...new Set(entries)].join(',') });

const nameOf = ({ name }: Network): string => name ?? 'Unnamed network';

function labelOf(entry: string): string {
  try {
    const name = nameOf(networkOf(entry, keys.value));
    return entry === OPEN ? `${name} (open)` : name;
  } catch {
    return entry;
  }
}

async function readFiles(files: readonly File[]): Promise<void> {
  const [read, lines, refusals]: [string[], string[], string[]] = [[], [], []];
  for (const file of files) {
    try {
      checkBytes(file.size);
      const request = { data: new Uint8Array(await file.arrayBuffer()), options: { fileName: file.name } };
      const { network, notes } = await readInWorker(request, new AbortController().signal);
      read.push(formatFragment(network));
      lines.push(...notes.map((note) => `${file.name}: ${note}`));
    } catch (error) {
      refusals.push(`${file.name}: ${messageOf(error)}`);
    }
  }
  addFiles(read);
  if (lines.length > 0) showNotice({ title: 'What was assumed', lines });
  if (refusals.length > 0)
    errorNotice.value = { title: `Could not add ${counted(refusals.length, 'file')}.`, lines: refusals };
}

/** The files that have been in the experiment, and are not now. */
function SetAside(): JSX.Element | null {
  if (filesAside.value.length === 0) return null;
  return (
    <div class="compare-aside">
      <span>Set aside</span>
      <ul class="compare-networks" aria-label="Files set aside">
        {filesAside.value.map((file) => {
          const name = nameOf(networkIn(file));
          return (
            <li key={file}>
              <Button
                small
                kind="quiet"
                icon="plus"
                aria-label={`Put back ${name}`}
                title="Put it back"
                onClick={() => addFiles([file])}
              >
                <span class="clipped">{name}</span>
              </Button>
              <IconButton small icon="trash" label={`Discard ${name}`} onClick={() => discardFile(file)} />
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function Networks(): JSX.Element {
  const entries = entriesOf(keys.value);
  const picker = useRef<HTMLInputElement>(null);
  const examples = gallery.flatMap((group) => group.examples.map((example) => example.name));
  const offered = [OPEN, ...examples].filter((entry) => !entries.includes(entry));
  const options = [
    { value: '', label: 'Add a network…' },
    ...offered.map((entry) => ({ value: entry, label: labelOf(entry) })),
    { value: BENCHMARKS.join(), label: 'All ten benchmarks' },
  ];
  const remove = (entry: string) => setEntries(entries.filter((other) => other !== entry));
  return (
    <div class="row">
      <ul class="compare-networks" aria-label="Networks in the experiment">
        {entries.map((entry) => (
          <li key={entry}>
            <span class="clipped">{labelOf(entry)}</span>
            {entries.length > 1 && (
              <IconButton
                small
                icon="close"
                label={`Remove ${labelOf(entry)}`}
                onClick={() => remove(entry)}
              />
            )}
          </li>
        ))}
      </ul>
      <Select
        hideLabel
        label="Add a network"
        value=""
        options={options}
        onChange={(chosen) => setEntries([...entries, ...chosen.split(',')])}
      />
      <Button icon="open" onClick={() => picker.current?.click()}>
        Add files…
      </Button>
      <input
        hidden
        multiple
        type="file"
        name="compare-files"
        ref={picker}
        onChange={({ currentTarget }) => {
          readFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
    </div>
  );
}

const setSamples = (text: string): void => setKeys({ samples: parseSampleCounts(text).join(',') });

function WholeField(props: { name: string; label: string; min: number; usual?: number }): JSX.Element {
  const { name, usual, ...field } = props;
  const given = Number(keys.value[name] || usual);
  return (
    <NumberField
      integer
      {...field}
      width={7}
      placeholder="auto"
      value={Number.isNaN(given) ? undefined : given}
      onChange={(value) => setKeys({ [name]: String(value) })}
      onClear={() => setKeys({ [name]: undefined })}
    />
  );
}

/** The paper's experiments fix the networks and the sample counts, and leave the rest open. */
export function Setup({ own }: { own: boolean }): JSX.Element {
  const samples = (keys.value.samples ?? String(DEFAULT_SAMPLES)).replaceAll(',', ', ');
  return (
    <div class="stack compare-setup">
      {own && <Networks />}
      {own && <SetAside />}
      {own && unkept.value && (
        <p class="small muted">
          This tab’s storage is full or blocked, so a reload keeps only the files in the experiment on show.
        </p>
      )}
      <div class="row">
        {own && (
          <TextField
            label="Samples a run (one count or several)"
            width={28}
            value={samples}
            onChange={setSamples}
          />
        )}
        <WholeField name="runs" label="Runs" min={1} usual={DEFAULT_RUNS} />
        <WholeField name="beta" label="β, the arcs to hold" min={0} />
        <WholeField name="seed" label="Random seed" min={0} usual={DEFAULT_SEED} />
      </div>
      <Checkbox
        label="Add a fourth method: Adaptive, which is Layercut’s own"
        checked={keys.value.adaptive === '1'}
        onChange={(on) => setKeys({ adaptive: on ? '1' : undefined })}
      />
    </div>
  );
}
