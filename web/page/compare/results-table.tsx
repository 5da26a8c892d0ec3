import type { JSX } from 'preact';
import type { StudyTable } from '../../experiments/table';
import { grouped } from '../../text/digits';
import { type Cell, firstRows, opensGroup } from '../../text/table';
import { tableText } from '../../text/table-text';
import { paragraphs } from '../ui/callouts';
import { Menu } from '../ui/menu';
import { TableScroll } from '../ui/table-scroll';
import { download } from '../ui/transfer';

function Typeset({ text, mark, best }: Cell): JSX.Element {
  const [digits = '', exponent] = text.replaceAll('-', '−').split(/e\+?/);
  return (
    <>
      {/^\d{4,}$/.test(digits) ? grouped(Number(digits)) : digits}
      {exponent && (
        <span class="compare-power">
          ×10<sup>{exponent}</sup>
        </span>
      )}
      <span class="compare-mark">{mark}</span>
      {best && <span class="visually-hidden"> (best)</span>}
    </>
  );
}

function tableRow(cells: readonly (Cell | string)[], starts: readonly boolean[]): JSX.Element {
  const shown = (cell: Cell | string, column: number) => {
    if (typeof cell === 'string') return <th scope="row">{cell}</th>;
    const classes = ['num', (cell.best || cell.mark === '**') && 'best', starts[column] && 'compare-first'];
    return (
      <td class={classes.filter(Boolean).join(' ')}>
        <Typeset {...cell} />
      </td>
    );
  };
  return <tr>{cells.map(shown)}</tr>;
}

export function ResultsTable({ table }: { table: StudyTable }): JSX.Element {
  const { caption, columns, hasTotal, notes, fileName } = table;
  const starts = columns.map((_, index) => opensGroup(columns, index));
  const rows = firstRows(table);
  const total = hasTotal && rows.pop();
  const saved = [
    { label: 'CSV', run: () => download(`${fileName}.csv`, tableText(table, 'csv'), 'text/csv') },
    { label: 'LaTeX', run: () => download(`${fileName}.tex`, tableText(table, 'latex')) },
  ];
  const marked = rows.some((row) => row.some((cell) => typeof cell !== 'string' && cell.mark));
  return (
    <div class={starts.length < 6 ? 'compare-table compare-narrow' : 'compare-table'}>
      <div class="apart compare-table-head">
        <h4>{caption}</h4>
        <div class="no-print no-present">
          <Menu small kind="quiet" icon="download" label="Save table" items={saved} />
        </div>
      </div>
      <TableScroll label={caption}>
        <table class={marked ? 'table compare-marked' : 'table'}>
          <thead>
            {starts.includes(true) && (
              <tr>
                {[...new Set(columns.map(({ group }) => group))].map((group) => {
                  const span = columns.filter((column) => column.group === group).length;
                  return group ? (
                    <th key={group} scope="colgroup" colSpan={span} class="compare-group compare-first">
                      <span>{group}</span>
                    </th>
                  ) : (
                    <td key="" colSpan={span} />
                  );
                })}
              </tr>
            )}
            <tr>
              {columns.map(({ head }, column) => (
                <th key={column} scope="col" class={column > 0 ? 'num' : undefined}>
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{rows.map((cells) => tableRow(cells, starts))}</tbody>
          {total && <tfoot>{tableRow(total, starts)}</tfoot>}
        </table>
      </TableScroll>
      {paragraphs(notes, 'compare-note')}
    </div>
  );
}
