import type { JSX } from 'preact';
import { ABSENT, type Entry, flattened, type StudyTable } from '../../experiments/table';
import { grouped } from '../../text/digits';
import { tableText } from '../../text/table-text';
import { Menu } from '../ui/menu';
import { TableScroll } from '../ui/table-scroll';
import { download } from '../ui/transfer';

function Typeset({ entry }: { entry: Entry }): JSX.Element {
  if (typeof entry === 'string') return <>{entry}</>;
  const [digits = '', exponent] = (entry.text ?? ABSENT).replaceAll('-', '−').split(/e\+?/);
  return (
    <>
      {/^\d{4,}$/.test(digits) ? grouped(Number(digits)) : digits}
      {exponent && (
        <span class="compare-power">
          ×10<sup>{exponent}</sup>
        </span>
      )}
      <span class="compare-mark">{entry.mark}</span>
      {entry.best && <span class="visually-hidden"> (best)</span>}
    </>
  );
}

function Row({ entries, starts }: { entries: readonly Entry[]; starts: readonly boolean[] }): JSX.Element {
  const cell = (entry: Entry, column: number) => {
    if (typeof entry === 'string') return <th scope="row">{entry}</th>;
    const classes = ['num', (entry.best || entry.mark === '**') && 'best', starts[column] && 'compare-first'];
    return (
      <td class={classes.filter(Boolean).join(' ')}>
        <Typeset entry={entry} />
      </td>
    );
  };
  return <tr>{entries.map(cell)}</tr>;
}

export function ResultsTable({ table }: { table: StudyTable }): JSX.Element {
  const { title, groups, rows, total, notes, fileName } = table;
  const starts = groups.flatMap((group) =>
    group.columns.map((_, index) => index === 0 && Boolean(group.title)),
  );
  const saved = [
    { label: 'CSV', run: () => download(`${fileName}.csv`, tableText(flattened(table), 'csv'), 'text/csv') },
    { label: 'LaTeX', run: () => download(`${fileName}.tex`, tableText(flattened(table), 'latex')) },
  ];
  const marked = rows.some((row) => row.some((entry) => typeof entry !== 'string' && entry.mark));
  return (
    <div class={starts.length < 6 ? 'compare-table compare-narrow' : 'compare-table'}>
      <div class="compare-table-head">
        <h4>{title}</h4>
        <div class="no-print no-present">
          <Menu small kind="quiet" icon="download" label="Save table" items={saved} />
        </div>
      </div>
      <TableScroll label={title}>
        <table class={marked ? 'table compare-marked' : 'table'}>
          <thead>
            {starts.includes(true) && (
              <tr>
                {groups.map((group) =>
                  group.title ? (
                    <th
                      key={group.title}
                      scope="colgroup"
                      colSpan={group.columns.length}
                      class="compare-group compare-first"
                    >
                      <span>{group.title}</span>
                    </th>
                  ) : (
                    <td key="" colSpan={group.columns.length} />
                  ),
                )}
              </tr>
            )}
            <tr>
              {groups
                .flatMap((group) => group.columns)
                .map((head, column) => (
                  <th key={column} scope="col" class={column > 0 ? 'num' : undefined}>
                    {head}
                  </th>
                ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((entries, index) => (
              <Row key={index} entries={entries} starts={starts} />
            ))}
          </tbody>
          {total && (
            <tfoot>
              <Row entries={total} starts={starts} />
            </tfoot>
          )}
        </table>
      </TableScroll>
      {notes.map((note) => (
        <p key={note} class="compare-note">
          {note}
        </p>
      ))}
    </div>
  );
}
