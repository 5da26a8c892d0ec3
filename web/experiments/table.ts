// A table of results, as the page, the terminal and the saved files share it.

import { METHOD_NAMES } from '../engine/methods';
import { type Cell, rowsOf, type Table } from '../text/table';
import type { StudyMethod } from './methods';
import { defined } from './statistics';

/** A string is words, such as a network's name. */
export type Entry = string | Figure;

export interface Figure {
  readonly value: number | undefined;
  /** The value, rounded for reading. */
  readonly text: string | undefined;
  readonly best?: boolean;
  /** A footnote sign, which the table's note explains. */
  readonly mark?: string | undefined;
}

export interface ColumnGroup {
  readonly title?: string;
  readonly columns: readonly string[];
}

export interface StudyTable {
  readonly fileName: string;
  readonly title: string;
  readonly notes: readonly string[];
  readonly groups: readonly ColumnGroup[];
  readonly rows: readonly (readonly Entry[])[];
  readonly total?: readonly Entry[] | undefined;
}

export const ABSENT = '–';

export const methodGroup = (methods: readonly StudyMethod[], title: string): ColumnGroup => ({
  title,
  columns: methods.map((method) => METHOD_NAMES[method]),
});

type Format = (value: number) => string;

export const scientific: Format = (value) => (value === 0 ? '0' : value.toExponential(2));

/** Three digits, so that a column lines up. */
export const threeDigits: Format = (value) =>
  Math.abs(value) < 1e-3 || Math.abs(value) >= 999.5 ? scientific(value) : value.toPrecision(3);

export const figure = (value: number | undefined, format: Format): Figure => ({
  value,
  text: value === undefined ? undefined : format(value),
});

/** Marks the best of some rival figures, with any that prints the same, unless all do. */
export function rivals(values: readonly (number | undefined)[], format: Format, pick = Math.min): Figure[] {
  const figures = values.map((value) => figure(value, format));
  if (new Set(defined(figures.map(({ text }) => text))).size < 2) return figures;
  const best = format(pick(...defined(values)));
  return figures.map((each) => ({ ...each, best: each.text === best }));
}

const cellOf = (entry: Entry): Cell | string =>
  typeof entry === 'string' ? entry : { ...entry, text: entry.text ?? ABSENT, value: entry.value ?? null };

export const flattened = ({ title, groups, rows, total }: StudyTable): Table => ({
  caption: title,
  columns: groups.flatMap(({ title, columns }) => columns.map((head) => ({ head, group: title }))),
  ...rowsOf([...rows, ...(total ? [total] : [])], (row) => row.map(cellOf)),
});
