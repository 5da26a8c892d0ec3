// A table of findings, which the page, the report and the terminal each set in their own way.

import type { Asked } from '../analysis/asked';
import { isRange } from '../engine/digits';
import type { Result } from '../engine/result';
import type { TextTable } from '../text/table-text';

export interface ListingColumn {
  readonly title: string;
  /** Users' `names` stay as they are. In `figures`, 2e-8 may be set as a power of ten; in `symbols`, a3 as a₃. */
  readonly holds: 'names' | 'figures' | 'symbols';
  /** Whether the rows' bars stand in this column. */
  readonly bars?: boolean;
}

export interface ListingRow {
  /** A list is of names, each of which is best kept on one line. */
  readonly cells: readonly (string | readonly string[])[];
  /** What the row is about, for pointing it out on the graph. */
  readonly parts?: readonly number[];
  /** From 0 to 1. */
  readonly bar?: number;
}

export interface Listing {
  readonly title: string;
  readonly columns: readonly ListingColumn[];
  /** Rows are worded when they are shown, as there may be a hundred thousand. */
  readonly length: number;
  row(index: number): ListingRow;
  /** Every row, with every digit. */
  full(): TextTable;
}

export const cellText = (cell: ListingRow['cells'][number]): string =>
  typeof cell === 'string' ? cell : cell.join('; ');

export const firstRows = (listing: Listing, most: number): ListingRow[] =>
  Array.from({ length: Math.min(most, listing.length) }, (_, index) => listing.row(index));

/** A listing's length and rows, from the items that they word. */
export const rowsOf = <Item>(
  items: readonly Item[],
  row: (item: Item) => ListingRow,
): Pick<Listing, 'length' | 'row'> => ({ length: items.length, row: (index) => row(items[index] as Item) });

type FullColumn<Item> = readonly [
  title: string,
  value: (item: Item) => string | number | boolean | undefined,
];

/** For export. A column that is `false` is left out. */
export function fullTable<Item>(
  items: readonly Item[],
  columns: readonly (FullColumn<Item> | false)[],
): TextTable {
  const kept = columns.filter((column) => column !== false);
  return {
    columns: kept.map(([title]) => title),
    rows: items.map((item) => kept.map(([, value]) => String(value(item) ?? ''))),
  };
}

/** Of a range, an export gives only the ends. */
const unlessRange = (result: Result, value: number): number | undefined =>
  isRange(result) ? undefined : value;

export const downtimeColumn = <Item>(
  { engine, repaired }: Asked,
  of: (item: Item) => Result,
): FullColumn<Item> | false =>
  repaired && [
    'downtime hours a year',
    (item) => unlessRange(of(item), engine.core.downtimePerYear(of(item).unreliability)),
  ];

/** An answer with its method and its error. */
export const resultColumns = <Item>(of: (item: Item) => Result): FullColumn<Item>[] => [
  ['method', (item) => of(item).method],
  ['reliability', (item) => unlessRange(of(item), of(item).reliability)],
  ['unreliability', (item) => unlessRange(of(item), of(item).unreliability)],
  ['standard error', (item) => unlessRange(of(item), of(item).standardError)],
  ['reliability low', (item) => of(item).interval[0]],
  ['reliability high', (item) => of(item).interval[1]],
  ['unreliability low', (item) => of(item).unreliabilityInterval[0]],
  ['unreliability high', (item) => of(item).unreliabilityInterval[1]],
  ['samples', (item) => of(item).samples],
  ['kind', (item) => of(item).kind],
  ['at least', (item) => of(item).atLeast],
];
