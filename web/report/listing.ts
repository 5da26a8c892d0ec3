// A table of findings, which the page, the report and the terminal each set in their own way.

import type { Asked } from '../analysis/asked';
import type { Result } from '../engine/result';
import type { Network } from '../network/model';
import { kindOf, type PartNumber, partName, partNames, partSymbol } from '../network/parts';
import { type Cell, type Column, type Field, rowsOf, type Table } from '../text/table';
import { isRange } from './answer-digits';

export interface ListingColumn extends Column {
  readonly head: string;
  /** Users' `names` stay as they are. In `numbers`, 2e-8 may be set as a power of ten; in `symbols`, a3 as a₃. */
  readonly holds: 'names' | 'numbers' | 'symbols';
}

export interface ListingCell extends Cell {
  /** Those that the text lists, each of which is best kept on one line. */
  readonly names?: readonly string[];
  /** What the text names, for pointing it out on the graph. */
  readonly parts?: readonly PartNumber[] | undefined;
  /** From 0 to 1. */
  readonly bar?: number;
}

export interface Listing extends Table<ListingColumn, ListingCell | string> {
  /** Every row, with every digit. */
  full(): Table;
}

/** A column, with how an item is shown in it. */
export type Shown<Item> = readonly [
  head: string,
  holds: ListingColumn['holds'],
  cell: (item: Item, index: number) => ListingCell | string,
];

/** A listing's columns, and a row for each item. */
export const listed = <Item>(items: readonly Item[], columns: readonly Shown<Item>[]) => ({
  columns: columns.map(([head, holds]) => ({ head, holds })),
  ...rowsOf(items, (item, index) => columns.map(([, , cell]) => cell(item, index))),
});

/** A part by its name, and by its symbol if it is an arc. */
export const partColumns = <Item>(network: Network, partOf: (item: Item) => PartNumber): Shown<Item>[] => [
  ['Part', 'names', (item) => ({ text: partName(network, partOf(item)), parts: [partOf(item)] })],
  [
    'Arc',
    'symbols',
    (item) => (kindOf(network, partOf(item)) === 'arc' ? partSymbol(network, partOf(item)) : ''),
  ],
];

/** A sentence or a cell with more names than this is not read. */
export const MOST_NAMED = 6;

export function partsCell(network: Network, parts: readonly PartNumber[], most = MOST_NAMED): ListingCell {
  const names = partNames(network, parts, most);
  return { text: names.join('; '), names, parts };
}

/** A set of parts, by symbol and by name. */
export const partsFields = (network: Network): Field<{ readonly parts: readonly PartNumber[] }>[] => [
  ['parts', ({ parts }) => parts.map((part) => partSymbol(network, part)).join(' ')],
  ['names', ({ parts }) => partNames(network, parts).join('; ')],
];

/** Of a range, an export gives only the ends. */
const unlessRange = (result: Result, value: number): number | undefined =>
  isRange(result) ? undefined : value;

type Answered = { readonly result: Result };

export const downtimeField = ({ engine, repaired }: Asked): Field<Answered> | false =>
  repaired && [
    'downtime hours a year',
    ({ result }) => unlessRange(result, engine.core.downtimePerYear(result.unreliability)),
  ];

/** An answer with its method and its error. */
export const RESULT_FIELDS: readonly Field<Answered>[] = [
  ['method', ({ result }) => result.method],
  ['reliability', ({ result }) => unlessRange(result, result.reliability)],
  ['unreliability', ({ result }) => unlessRange(result, result.unreliability)],
  ['standard error', ({ result }) => unlessRange(result, result.standardError)],
  ['reliability low', ({ result }) => result.interval[0]],
  ['reliability high', ({ result }) => result.interval[1]],
  ['unreliability low', ({ result }) => result.unreliabilityInterval[0]],
  ['unreliability high', ({ result }) => result.unreliabilityInterval[1]],
  ['samples', ({ result }) => result.samples],
  ['kind', ({ result }) => result.kind],
  ['at least', ({ result }) => result.atLeast],
];
