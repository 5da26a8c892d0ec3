// A lesson's table, which is filled in step by step.
import type { Text } from '../../text/prose';
import { type Cell, type Column, rowsOf, type Table } from '../../text/table';

/** A step, by its row in a scene. Without a phase, the row's last step. */
export interface Place {
  readonly scene: string;
  readonly row: number;
  readonly phase?: number;
}

export interface LessonCell extends Cell {
  readonly tone?: 'works' | 'fails' | 'muted' | 'cut' | 'struck';
  /** What the paper prints here, and why ours differs. */
  readonly note?: string | undefined;
}

export interface LessonColumn extends Column {
  readonly head: Text;
  /** The phase that fills it in. A column without one is filled in from the start. */
  readonly phase?: number;
  /** An exercise supplies it, as it does the columns without a phase. */
  readonly given?: boolean;
  /** It holds one digit. */
  readonly narrow?: boolean;
  /** It stays in view while a wide table scrolls. */
  readonly pinned?: boolean;
}

export interface LessonTable extends Table<LessonColumn, LessonCell> {
  /** The paper's name for it, where this is the paper's example. */
  readonly name?: string | undefined;
  /**
   * How many rows it has is part of the answer, so a quiz hides the later ones, and a sheet gives only
   * numbered rows, with some to spare.
   */
  readonly openEnded?: boolean;
  /** Whether a new group of rows begins here. */
  opensGroup?(index: number): boolean;
  /** Where a click on the row leads. */
  place?(index: number): Place;
}

/** A table as far as it has been filled in. */
export interface TableState {
  readonly table: LessonTable;
  /** The current row. Without one, every row is filled in up to `phase`. */
  readonly row?: number;
  /** How far the current row is filled in; by default all the way. */
  readonly phase?: number;
  /** The same for the rows above it, by default all the way, and below it, by default not at all. */
  readonly above?: number;
  readonly below?: number;
  /** The current row, while it is being rewritten. */
  readonly draft?: readonly LessonCell[];
  /** The columns of the current row that this step is about. */
  readonly focus?: readonly number[];
}

export const PAGE_ROWS = 64;

/** A row as a frame shows it: undefined stands for a cell that is not filled in yet. */
export function visibleCells(state: TableState, index: number): (LessonCell | undefined)[] {
  const { table, row = index, phase = Infinity, above = Infinity, below = -1, draft } = state;
  const reached = index === row ? phase : index < row ? above : below;
  const cells = index === row && draft ? draft : table.row(index);
  return table.columns.map((column, i) => ((column.phase ?? -1) <= reached ? cells[i] : undefined));
}

export const tableTitle = ({ name, caption }: LessonTable): string =>
  name ? `${name}. ${caption}` : caption;

/** The item at an index that must exist. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`A lesson has no item ${index} among ${items.length}.`);
  return item;
}

export const range = (count: number, from = 0): number[] => Array.from({ length: count }, (_, i) => from + i);

/** Reaching a row costs more than making it, so several pages are fetched at once. */
const FETCHED_ROWS = 8 * PAGE_ROWS;

/** Reads a long trace a stretch at a time, and keeps the last few stretches. */
export function paged<T>(count: number, fetch: (begin: number, end: number) => T[]): (index: number) => T {
  const stretches = new Map<number, T[]>();
  return (index) => {
    const begin = index - (index % FETCHED_ROWS);
    const stretch = stretches.get(begin) ?? fetch(begin, Math.min(count, begin + FETCHED_ROWS));
    if (stretches.size > 4) stretches.clear();
    stretches.set(begin, stretch);
    return at(stretch, index - begin);
  };
}

type Content = LessonCell | string | number;

export const cell = (content: Content): LessonCell =>
  typeof content === 'object' ? content : { text: String(content) };

/** A table's rows, one for each item. */
export const lessonRows = <Item>(items: readonly Item[], row: (item: Item, index: number) => Content[]) =>
  rowsOf(items, (item, index) => row(item, index).map(cell));

export const stateCell = (state: number): LessonCell => (state ? cell(1) : { text: '0', tone: 'fails' });

export const yesOrNo = (holds: boolean): LessonCell =>
  holds ? { text: 'Yes', tone: 'works' } : { text: 'No', tone: 'fails' };
