// A table of an experiment's results, and the ways that it rounds them.
import { METHOD_NAMES } from '../engine/methods';
import { exponential, padded, roundTo } from '../text/digits';
import type { Cell, Column, Table } from '../text/table';
import type { StudyMethod } from './methods';
import { defined } from './statistics';

type StudyColumn = Column & { readonly head: string };

/** A string among its cells names the row. */
export interface StudyTable extends Table<StudyColumn> {
  readonly fileName: string;
  readonly notes: readonly string[];
  /** The last row sums up the others. */
  readonly hasTotal?: boolean;
}

export const columnsOf = (heads: readonly string[], group?: string): StudyColumn[] =>
  heads.map((head) => ({ head, group }));

/** The network's name, and then a column for each method in each group. */
export function methodColumns(methods: readonly StudyMethod[], ...groups: string[]): StudyColumn[] {
  const names = methods.map((method) => METHOD_NAMES[method]);
  return [{ head: 'Network' }, ...groups.flatMap((group) => columnsOf(names, group))];
}

type Format = (value: number) => string;

export const withExponent: Format = (value) => (value === 0 ? '0' : exponential(value, 3));

/** Three digits, so that a column lines up. */
export const threeDigits: Format = (value) =>
  Math.abs(value) < 1e-3 || Math.abs(value) >= 999.5 ? withExponent(value) : padded(roundTo(value, 3), 3);

export const numberCell = (value: number | undefined, format: Format): Cell =>
  value === undefined ? { value: null, text: '–' } : { value, text: format(value) };

/** Marks the best of some rival values, with any that prints the same, unless all do. */
export function rivals(values: readonly (number | undefined)[], format: Format, pick = Math.min): Cell[] {
  const cells = values.map((value) => numberCell(value, format));
  if (new Set(defined(values).map(format)).size < 2) return cells;
  const best = format(pick(...defined(values)));
  return cells.map((cell) => ({ ...cell, best: cell.text === best }));
}
