// A row of cells, and the headings over them.
import { counted, quote } from '../../../text/wording';
import { checkColumns } from '../../limits';
import type { Draft, DraftTable, Fields, Place } from '../../reading/draft';
import type { Words } from './words';

export interface Row extends Words {
  readonly place: Place;
  /** How many cells it had in a text, with the empty ones at its end. */
  readonly width?: number;
}

/** How far down a header may stand, and how many rows show what a column holds. */
export const TOP = 100;

export const filledIn = ({ cells }: Row): number => cells.filter(Boolean).length;

export const lineOf = (row: Row): string => quote(row.cells.filter(Boolean).join(' '));

export function noteSkipped(rows: readonly Row[], why: string, { notes }: Draft): void {
  const lines = rows.slice(0, 4).map(lineOf).join(', ') + (rows.length > 4 ? ', …' : '');
  if (rows.length > 0) notes.push(`Skipped ${counted(rows.length, 'line')} ${why}: ${lines}.`);
}

/** The rows without the empty columns to their left, as a table in the middle of a sheet has. */
export function withoutMargin(rows: readonly Row[]): readonly Row[] {
  const indent = ({ cells }: Row) => cells.findIndex(Boolean);
  if (rows.some((row) => row.cells[0] && filledIn(row) > 1)) return rows;
  const margin = rows.reduce((least, row) => Math.min(least, filledIn(row) > 1 ? indent(row) : least), TOP);
  const cut = (row: Row) => row.cells.slice(Math.min(margin, indent(row)));
  return rows.map((row) => ({ ...row, cells: cut(row), width: row.width && row.width - margin }));
}

export const DATA_TYPE =
  /^(u?int(eger)?\d*|float\d*|double|real|num(ber|eric)?|str(ing)?|text|chr|dbl|bool(ean)?|factor|object|-+)$/i;

/** Each column's heading, with its unit, and unlike every other. */
export function headingsOf(head: readonly string[], body: readonly Row[], units: readonly string[] = []) {
  const seen = new Set<string>();
  const length = body.reduce((most, { cells }) => Math.max(most, cells.length), head.length);
  checkColumns(length);
  return Array.from({ length }, (_, at) => {
    const [name = '', unit] = [head[at]?.replace(/\s+/g, ' '), units[at]?.replace(/^[[(<]|[\])>]$/g, '')];
    const whole = unit && unit !== name && !DATA_TYPE.test(unit) ? (name ? `${name} (${unit})` : unit) : name;
    if (!/[\p{L}\p{N}%]/u.test(whole)) return `column ${at + 1}`;
    return seen.size === seen.add(whole).size ? `${whole} (column ${at + 1})` : whole;
  });
}

/** The row's cells by their headings, but for the `keys`. */
export function fieldsOf({ cells, fields }: Row, headings: readonly string[], ...keys: number[]): Fields {
  const all: Fields = fields ? new Map(fields) : new Map();
  for (const [at, cell] of cells.entries()) if (cell && !keys.includes(at)) all.set(headings[at] ?? '', cell);
  return all;
}

export function addArcs(rows: readonly Row[], { headings, from, to }: DraftTable, draft: Draft): void {
  for (const row of rows) {
    const [{ cells, place, directed = false }, fields] = [row, fieldsOf(row, headings, from, to)];
    draft.add({ from: cells[from] ?? '', to: cells[to] ?? '', directed, fields, place });
  }
}
