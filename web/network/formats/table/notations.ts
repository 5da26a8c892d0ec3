// The ways to write an arc that only the other rows tell apart from a name: `a-b`, `a -> b, 0.9`, `Depot -> Bus 1`.
import { isNumber } from '../../../text/numbers';
import { type Row, TOP } from './row';
import { hasArrow, splitFields, splitWords } from './words';

/** Among separated cells, a row may still be written as in an edge list. */
function splitFirstCell(row: Row, separator: string): Row {
  const cells = separator === '\t' ? row.cells.filter(Boolean) : row.cells;
  const [first = '', second = '', third = ''] = cells;
  // networkx puts its dictionary after the separator, without quoting the commas in it.
  if (third.startsWith('{'))
    return { ...row, cells: [first, second], fields: splitFields(` ${cells.slice(2, TOP).join(', ')}`)[1] };
  if (third && /^(<?-+>?|[→←↔])$/.test(second)) {
    const { directed, cells: order } = splitWords(`0 ${second} 1`);
    const ends = order[0] === '0' ? [first, third] : [third, first];
    return { ...row, cells: [...ends, ...cells.slice(3)], directed };
  }
  if (!hasArrow(first) && (cells.length > 1 || separator !== '\t')) return { ...row, cells };
  const words = splitWords(first);
  return { ...row, ...words, cells: [...words.cells, ...cells.slice(1)] };
}

/** The rows with the two ends in their first two cells. */
export function asEndsFirst(all: readonly Row[], separator?: string): Row[] {
  const rows = separator === undefined ? all : all.map((row) => splitFirstCell(row, separator));
  // A hyphen stays inside a name where the row has a second node without it.
  const halves = ({ cells, directed, quoted }: Row) =>
    directed === undefined && !quoted && /^([^-–]+)[-–]([^-–]+)$/.exec(cells[0] ?? '')?.slice(1);
  const clearly = (row: Row) =>
    halves(row) && /^(0?[.,]\d|1[.,]0|\d+([.,]\d+)?%)[^.]*$|^$/.test(row.cells[1] ?? '');
  const numberFollows = (row: Row) => halves(row) && row.cells.length === 2 && isNumber(row.cells[1] ?? '');
  const joins = rows.some(clearly) || rows.every(numberFollows);
  const starts = new Set(rows.filter((row) => row.directed !== undefined).map(({ cells }) => cells[0]));
  return rows.map((row) => {
    const ends = joins && (clearly(row) || numberFollows(row)) && halves(row);
    if (ends)
      return { ...row, cells: [...ends.map((end) => end.trim()), ...row.cells.slice(1)], directed: false };
    // `Depot -> Bus 1` ends in a name, not a figure, if another arc starts at `Bus 1`.
    const name = row.directed === undefined ? '' : row.cells.slice(1, 3).join(' ');
    return name && starts.has(name) ? { ...row, cells: row.cells.toSpliced(1, 2, name) } : row;
  });
}
