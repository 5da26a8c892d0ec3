// A lesson's table as something to take away: text for a file, or rows for a printed page.
import { grouped } from '../../text/digits';
import { rowsOf, type Table } from '../../text/table';
import { type LessonTable, PAGE_ROWS, range, tableTitle } from '../framework/table';

/** The rows to take: all of them, or, of a table longer than `most`, that many from the page of `row`. */
export function excerpt(table: LessonTable, row: number, most: number): { rows: number[]; title: string } {
  const { rowCount } = table;
  if (rowCount <= most) return { rows: range(rowCount), title: tableTitle(table) };
  const first = Math.min(row - (row % PAGE_ROWS), rowCount - most);
  const [from, to, all] = [first + 1, first + most, rowCount].map((count) => grouped(count));
  return { rows: range(most, first), title: `${tableTitle(table)} (rows ${from} to ${to} of ${all})` };
}

/** Rows of a table in a file, and on paper. */
export const MOST_EXPORTED = 8192;
export const MOST_PRINTED = 256;

export function exported(table: LessonTable, row: number): Table {
  const { rows, title } = excerpt(table, row, MOST_EXPORTED);
  return { caption: title, columns: table.columns, ...rowsOf(rows, (index) => table.row(index)) };
}
