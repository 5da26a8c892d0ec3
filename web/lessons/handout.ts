// A lesson's table as something to take away: text for a file, or rows for a printed page.
import type { TextTable } from '../text/table-text';
import { PAGE_ROWS, range, type Table, tableTitle } from './table';
import { plain, type Text } from './text';

/** The rows to take: all of them, or, of a table longer than `most`, that many from the page of `row`. */
export function excerpt(table: Table, row: number, most: number): { rows: number[]; title: string } {
  const { rowCount } = table;
  if (rowCount <= most) return { rows: range(rowCount), title: tableTitle(table) };
  const first = Math.min(row - (row % PAGE_ROWS), rowCount - most);
  const [from, to, all] = [first + 1, first + most, rowCount].map((count) => count.toLocaleString('en'));
  return { rows: range(most, first), title: `${tableTitle(table)} (rows ${from} to ${to} of ${all})` };
}

/** The words of a head are our own, so they need no escaping. */
function headCell(head: Text): TextTable['columns'][number] {
  if (head.every((piece) => typeof piece === 'string')) return plain(head);
  const pieces = head.map((piece) => {
    if (typeof piece === 'string')
      return piece
        .split('×')
        .map((words) => `\\mbox{${words}}`)
        .join('\\times');
    return 'tex' in piece ? `{${piece.tex}}` : '';
  });
  return { text: plain(head), tex: pieces.join('') };
}

/** Rows of a table in a file, and on paper. */
export const MOST_EXPORTED = 8192;
export const MOST_PRINTED = 256;

export function asTextTable(table: Table, row: number): TextTable {
  const { rows, title } = excerpt(table, row, MOST_EXPORTED);
  return {
    caption: title,
    columns: table.columns.map(({ head }) => headCell(head)),
    rows: rows.map((index) => table.row(index).map(({ text }) => text)),
  };
}
