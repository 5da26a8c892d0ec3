// The one model of a table, for lessons, experiments and findings. `table-text.ts` writes it out.
import type { Text } from './prose';

/** Its text is plain, whoever wrote it. A bare string stands for a cell with nothing more to it. */
export interface Cell {
  /** As it is shown. */
  readonly text: string;
  /** The number that `text` rounds, which CSV and Markdown give in full; null where it is not known. */
  readonly value?: number | null;
  /** It is the best among its rivals. */
  readonly best?: boolean;
  /** A footnote sign. */
  readonly mark?: string | undefined;
}

export interface Column {
  readonly head: string | Text;
  /** A head that it shares with its neighbours. */
  readonly group?: string;
}

export interface Table<OwnColumn extends Column = Column, OwnCell extends Cell | string = Cell | string> {
  readonly caption: string;
  readonly columns: readonly OwnColumn[];
  /** Rows are made when they are asked for, so there may be billions. */
  readonly rowCount: number;
  row(index: number): readonly OwnCell[];
}

export const cellOf = <OwnCell extends Cell>(cell: OwnCell | string): Partial<OwnCell> & Cell =>
  (typeof cell === 'string' ? { text: cell } : cell) as Partial<OwnCell> & Cell;

export const opensGroup = (columns: readonly Column[], index: number): boolean =>
  columns[index]?.group !== undefined && columns[index].group !== columns[index - 1]?.group;

/** A table's rows, one for each item. */
export const rowsOf = <Item, Row>(items: readonly Item[], row: (item: Item, index: number) => Row) => ({
  rowCount: items.length,
  row: (index: number): Row => row(items[index] as Item, index),
});

export const firstRows = <Row>(
  table: { rowCount: number; row(index: number): Row },
  most = Infinity,
): Row[] => Array.from({ length: Math.min(most, table.rowCount) }, (_, index) => table.row(index));

export type Field<Item> = readonly [
  head: string,
  value: (item: Item, index: number) => string | number | boolean | undefined,
];

/** A table to save, with a row for each item and every digit of each field. A field that is `false` is left out. */
export function tableOf<Item>(items: readonly Item[], fields: readonly (Field<Item> | false)[]): Table {
  const kept = fields.filter((field) => field !== false);
  return {
    caption: '',
    columns: kept.map(([head]) => ({ head })),
    ...rowsOf(items, (item, index) => kept.map(([, value]) => String(value(item, index) ?? ''))),
  };
}
