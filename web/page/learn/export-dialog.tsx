import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { asTextTable, MOST_EXPORTED, MOST_PRINTED } from '../../lessons/handout';
import type { Steps } from '../../lessons/steps';
import { type TableState, tableTitle } from '../../lessons/table';
import { type TableFormat, tableText } from '../../network/table-text';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Select } from '../ui/fields';
import { Segmented } from '../ui/segmented';
import { copyText, download } from '../ui/transfer';
import { printHandout } from './handout';

const FORMATS = {
  csv: { label: 'CSV', extension: 'csv' },
  markdown: { label: 'Markdown', extension: 'md' },
  latex: { label: 'LaTeX', extension: 'tex' },
} as const;

interface ExportProps {
  steps: Steps;
  state: TableState;
}

function ExportDialog({ steps, state, onClose }: ExportProps & { onClose: () => void }): JSX.Element {
  const { tables, lesson } = steps;
  const shown = tables.findIndex(({ caption }) => caption === state.table.caption);
  const [chosen, setChosen] = useState(shown);
  const [filling, setFilling] = useState<'filled' | 'blank'>('filled');
  const [format, setFormat] = useState<TableFormat>('csv');
  const [table, blank] = [tables[chosen] ?? state.table, filling === 'blank'];
  const row = chosen === shown ? (state.row ?? 0) : 0;
  const text = () => tableText(asTextTable(table, row, blank), format);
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
    printHandout({ tables: whole ? tables : [table], blank, around: { table, row } });
  };
  return (
    <Dialog title="Copy, save or print" onClose={onClose}>
      <div class="stack">
        <Select
          label="Table"
          value={chosen}
          options={tables.map((each, value) => ({ value, label: tableTitle(each) }))}
          onChange={setChosen}
        />
        <div class="row">
          <Segmented
            label="Answers"
            value={filling}
            options={[
              { value: 'filled', label: 'Filled in' },
              { value: 'blank', label: 'Blank exercise' },
            ]}
            onChange={setFilling}
          />
        </div>
        {table.rowCount > MOST_PRINTED && (
          <p class="callout">
            This table has {table.rowCount.toLocaleString('en')} rows. A file takes up to{' '}
            {MOST_EXPORTED.toLocaleString('en')} and a handout {MOST_PRINTED}, from the current page on.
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
        <div class="row">
          <Button icon="print" onClick={() => print(false)}>
            Print this table
          </Button>
          <Button icon="print" onClick={() => print(true)}>
            Print the whole lesson
          </Button>
        </div>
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
