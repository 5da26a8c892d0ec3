import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Lesson } from '../../lessons/framework/frame';
import type { Steps } from '../../lessons/framework/steps';
import { at, type TableState, tableTitle } from '../../lessons/framework/table';
import { isSeeded } from '../../lessons/practice/another';
import { exported, MOST_EXPORTED, MOST_PRINTED } from '../../lessons/practice/handout';
import { blanked, MOST_SHEETS } from '../../lessons/practice/worksheet';
import { grouped } from '../../text/digits';
import { type TableFormat, tableText } from '../../text/table-text';
import { linksStayHere } from '../files/public-address';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { NumberField, Select } from '../ui/fields';
import { Segmented } from '../ui/segmented';
import { copyText, download } from '../ui/transfer';
import { type PrintRun, printHandout } from './handout';

const FORMATS = {
  csv: { label: 'CSV', extension: 'csv' },
  markdown: { label: 'Markdown', extension: 'md' },
  latex: { label: 'LaTeX', extension: 'tex' },
} as const;

interface ExportProps {
  steps: Steps;
  state: TableState | undefined;
}

const PAGES = [
  { value: 'sheets', label: 'Sheets' },
  { value: 'keys', label: 'Answer keys' },
  { value: 'both', label: 'Both' },
] as const;

function RunFields(props: { lesson: Lesson; run: PrintRun; onChange: (run: PrintRun) => void }): JSX.Element {
  const { lesson, run, onChange } = props;
  return (
    <>
      <div class="row">
        <Segmented
          label="Print"
          value={run.pages}
          options={PAGES}
          onChange={(pages) => onChange({ ...run, pages })}
        />
        <NumberField
          label="Different sheets"
          value={run.count}
          min={1}
          max={MOST_SHEETS}
          integer
          width={4}
          onChange={(count) => onChange({ ...run, count })}
        />
        {run.count > 1 && (
          <NumberField
            label="First seed"
            value={run.firstSeed}
            min={0}
            max={1e9}
            integer
            width={6}
            onChange={(firstSeed) => onChange({ ...run, firstSeed })}
          />
        )}
      </div>
      {run.count > 1 && (
        <p class="small muted">
          Each sheet has{' '}
          {isSeeded(lesson) && !lesson.another ? 'its own random numbers' : 'a small network of its own'}. The
          same first seed gives the same sheets, so the keys can be printed later.
        </p>
      )}
    </>
  );
}

function ExportDialog({ steps, state, onClose }: ExportProps & { onClose: () => void }): JSX.Element {
  const { lesson } = steps;
  const shown = steps.tables.findIndex(({ caption }) => caption === state?.table.caption);
  const [wanted, setWanted] = useState(Math.max(0, shown));
  const [filling, setFilling] = useState<'filled' | 'blank'>('filled');
  const [format, setFormat] = useState<TableFormat>('csv');
  const [run, setRun] = useState<PrintRun>({
    count: 1,
    firstSeed: steps.subject.settings.seed ?? 2,
    pages: 'sheets',
  });
  const blank = filling === 'blank';
  const tablesFor = (how: typeof filling) =>
    how === 'blank' ? steps.worksheet.tables.map(blanked) : steps.tables;
  const tables = tablesFor(filling);
  const chosen = Math.min(wanted, tables.length - 1);
  const table = at(tables, chosen);
  // A sheet may list its tables in another order.
  const fill = (how: typeof filling) => {
    const same = tablesFor(how).findIndex(({ caption }) => caption === table.caption);
    if (same >= 0) setWanted(same);
    setFilling(how);
  };
  // An exercise begins at its first row, since later ones build on it.
  const row = chosen === shown && !blank ? (state?.row ?? 0) : 0;
  const text = () => tableText(exported(table, row), format);
  const save = () => {
    const name = `${lesson.id}-${table.name ?? table.caption}`
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/-$/, '');
    // Excel reads ρ and γ rightly only behind a byte-order mark.
    download(`${name}.${FORMATS[format].extension}`, `${format === 'csv' ? '\ufeff' : ''}${text()}`);
  };
  const print = (whole: boolean) => {
    onClose();
    printHandout({
      only: whole ? undefined : chosen,
      around: { table, row },
      exercise: blank ? run : undefined,
    });
  };
  return (
    <Dialog title="Copy, save or print" onClose={onClose}>
      <div class="stack">
        <Select
          label="Table"
          value={chosen}
          options={tables.map((each, value) => ({ value, label: tableTitle(each) }))}
          onChange={setWanted}
        />
        <div class="row">
          <Segmented
            label="Answers"
            value={filling}
            options={[
              { value: 'filled', label: 'Filled in' },
              { value: 'blank', label: 'Blank exercise' },
            ]}
            onChange={fill}
          />
        </div>
        {table.rowCount > MOST_PRINTED && (
          <p class="callout">
            This table has {grouped(table.rowCount)} rows. A file takes up to {grouped(MOST_EXPORTED)} and a
            handout {MOST_PRINTED}, from {blank ? 'the first row' : 'the current page'} on.
          </p>
        )}
        <h3>As text</h3>
        <div class="row">
          <Segmented
            label="Format"
            value={format}
            options={(Object.keys(FORMATS) as TableFormat[]).map((value) => ({
              value,
              label: FORMATS[value].label,
            }))}
            onChange={setFormat}
          />
          <Button icon="copy" onClick={() => void copyText(text())}>
            Copy
          </Button>
          <Button icon="download" onClick={save}>
            Save
          </Button>
        </div>
        <h3>As a handout</h3>
        {blank && <RunFields lesson={lesson} run={run} onChange={setRun} />}
        <div class="row">
          <Button icon="print" onClick={() => print(false)}>
            Print this table
          </Button>
          <Button icon="print" onClick={() => print(true)}>
            Print the whole lesson
          </Button>
        </div>
        {linksStayHere() && (
          <p class="small muted">
            Its QR code will work only on this computer, until you give a public address under Share.
          </p>
        )}
      </div>
    </Dialog>
  );
}

export function ExportButton(props: ExportProps): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        kind="quiet"
        small
        icon="download"
        class="no-present"
        aria-label="Copy, save or print"
        onClick={() => setOpen(true)}
      >
        <span class="learn-roomy">Copy, save or print</span>
      </Button>
      {open && <ExportDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
