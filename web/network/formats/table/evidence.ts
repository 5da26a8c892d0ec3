// Whether two columns really hold the ends of arcs. Any table has two columns; in a network, nodes recur.
import { type Row, TOP } from './row';

type Cells = { readonly cells: readonly string[] };

/** How often each name stands in these columns. */
export function usesIn(rows: readonly Cells[], ...columns: number[]) {
  const uses = new Map<string | undefined, number>();
  for (const { cells } of rows) for (const at of columns) uses.set(cells[at], (uses.get(cells[at]) ?? 0) + 1);
  return uses;
}

/** Whether some name stands at the start of one arc and at the end of another. */
export function sharesNodes(rows: readonly Cells[], from: number, to: number): boolean {
  const [starts, ends] = [new Set<string>(), new Set<string>()];
  return rows.some(({ cells: { [from]: start, [to]: end } }) =>
    start && end && start !== end ? starts.add(start).has(end) || ends.add(end).has(start) : false,
  );
}

/** Whether most of the first rows pass the test in this column. */
export const mostly = (rows: readonly Row[], column: number, test: (cell: string) => boolean): boolean =>
  rows.slice(0, TOP).filter(({ cells }) => test(cells[column] ?? '')).length * 2 > Math.min(TOP, rows.length);

export const DECIMAL = /^-?\d*[.,]\d*[1-9]\d*$|\d%$/;
const DATE =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?\/\d\d?\/\d\d|\d\d?[- ]\p{L}{3,9}\.?[- ]\d{2,4}|\p{L}{3,9}\.? \d\d?,? \d{4})([ T]\d\d?:.*)?$|^\d\d?:\d\d(:\d\d)?$/u;
const NO_NODES = [
  ['dates or times', DATE],
  ['sums of money', /^-?\p{Sc} ?-?[\d.,]+$|^-?[\d.,]+ ?\p{Sc}$/u],
] as const;

/** What these columns hold, where that shows that they hold no nodes. */
export const otherContent = (rows: readonly Row[], ...columns: number[]): string | undefined =>
  NO_NODES.find(([, pattern]) => columns.some((at) => mostly(rows, at, (cell) => pattern.test(cell))))?.[0];

/** 1, 2, 3, … or 0, 1, 2, … down the rows. */
export const numbersRows = (rows: readonly Row[], column: number): boolean =>
  rows.every(({ cells }, at) => cells[column] === String(at + Number(rows[0]?.cells[column] !== '0')));
