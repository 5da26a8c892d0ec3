// A table of nodes that goes with a table of arcs: above or below it, or on another sheet.
import type { Draft } from '../../reading/draft';
import { isNodeHeader } from './header';
import { type Row, TOP } from './rows';
import { noteSkipped } from './titles';

/** Declares the nodes, and says whether the rows were a table of the arcs' nodes, each once. */
export function readNodeRows(rows: readonly Row[], draft: Draft): boolean {
  const at = rows.slice(0, TOP).findIndex(({ cells }) => isNodeHeader(cells));
  const head = rows[at]?.cells;
  if (!head) return false;
  const ends = new Set(draft.arcs.flatMap(({ from, to }) => [from, to]));
  const isNode = (row: Row, column: number) => ends.has(row.cells[column]?.normalize() ?? '');
  const below = rows.slice(at + 1);
  const known = head.slice(0, 4).map((_, column) => below.filter((row) => isNode(row, column)).length);
  const column = known.indexOf(Math.max(...known));
  const isListed = (row: Row) =>
    isNode(row, column) || (row.cells[column] && row.cells.filter(Boolean).length > 1);
  const body = below.filter(isListed);
  const ids = body.map(({ cells }) => cells[column]?.normalize() ?? '');
  if ((known[column] ?? 0) * 2 <= body.length || new Set(ids).size < ids.length) return false;
  body.forEach(({ cells, place }, row) => {
    const fields = cells.flatMap((cell, index) =>
      index === column ? [] : [[head[index] || `column ${index + 1}`, cell] as const],
    );
    draft.declare(ids[row] ?? '', { place, fields: new Map(fields) });
  });
  noteSkipped(
    [...rows.slice(0, at), ...below.filter((row) => !isListed(row))],
    'beside the table of nodes',
    draft,
  );
  return true;
}
