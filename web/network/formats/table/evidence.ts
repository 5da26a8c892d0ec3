// Whether two columns really hold the ends of arcs. Any table has two columns; in a network, nodes recur.
import { isNumber } from '../../../text/numbers';
import type { Row } from './rows';

/** Whether some name stands at the start of one arc and at the end of another. */
export function sharesNodes(rows: readonly Pick<Row, 'cells'>[], from: number, to: number): boolean {
  const arcs = rows.filter(({ cells }) => cells[from] && cells[to] && cells[from] !== cells[to]);
  const starts = new Set(arcs.map(({ cells }) => cells[from]));
  return arcs.some(({ cells }) => starts.has(cells[to]));
}

/** Whether the rows, as arcs between their first two cells, make one piece. */
export function hangsTogether(rows: readonly Row[]): boolean {
  const neighbours = new Map<string, string[]>();
  const join = (one: string, other: string) =>
    neighbours.get(one)?.push(other) ?? neighbours.set(one, [other]);
  for (const [from = '', to = ''] of rows.map(({ cells }) => cells)) {
    join(from, to);
    join(to, from);
  }
  const reached = new Set([rows[0]?.cells[0] ?? '']);
  for (const node of reached) for (const next of neighbours.get(node) ?? []) reached.add(next);
  return reached.size === neighbours.size;
}

const DATE =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?\/\d\d?\/\d\d|\d\d?[- ]\p{L}{3,9}\.?[- ]\d{2,4}|\p{L}{3,9}\.? \d\d?,? \d{4})([ T]\d\d?:.*)?$|^\d\d?:\d\d(:\d\d)?$/u;
const MONEY = /^-?\p{Sc} ?-?[\d.,]+$|^-?[\d.,]+ ?\p{Sc}$/u;

/** What a column holds, where that shows that it holds no nodes. */
export function otherContent(rows: readonly Row[], column: number): string | undefined {
  const mostly = (test: (cell: string) => boolean) =>
    rows.slice(0, 100).filter(({ cells }) => test(cells[column] ?? '')).length * 2 >
    Math.min(100, rows.length);
  if (mostly((cell) => DATE.test(cell))) return 'dates or times';
  return mostly((cell) => MONEY.test(cell)) ? 'sums of money' : undefined;
}

export const holdsDecimals = (rows: readonly Row[], column: number): boolean =>
  rows.some(({ cells }) => /[.,]\d*[1-9]|%/.test(cells[column] ?? '') && isNumber(cells[column] ?? ''));

/** 1, 2, 3, … or 0, 1, 2, … down the rows. */
export function countsRows(rows: readonly Row[], column: number): boolean {
  const first = rows[0]?.cells[column] === '0' ? 0 : 1;
  return rows.every(({ cells }, at) => cells[column] === String(first + at));
}
