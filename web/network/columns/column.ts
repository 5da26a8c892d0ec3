// A column of a table, or an attribute of a graph's parts, and the values in it.
import { isErrorCell, isMissing } from '../../text/numbers';
import type { PartList } from '../parts';
import { type DraftTable, type Fields, fieldOf, type Item } from '../reading/draft';
import type { RiskHeading } from '../words/risk-headings';
import type { ColumnFigure, Meaning } from '../words/roles';
import { plainName } from '../words/vocabulary';

export class Column {
  /** Its different values, without blanks and errors, and how many parts have one of them. */
  readonly values = new Set<string>();
  filled = 0;
  /** The first part whose cell is an error. */
  error?: Item;
  /** What it is taken as; nothing where it is not used. */
  meaning?: Meaning;
  /** Why it needs no query: the user said what it is, another took its place, or it went into the states. */
  settled?: 'mapped' | 'replaced' | 'gathered';
  /** What it leaves open, where other columns show that. */
  doubt?: string;
  /** What marks the thousands in a number such as "8,760". */
  thousands?: string;

  /** How `--map` names it, where its heading will not do. */
  alias?: string;

  constructor(readonly heading: string) {}

  /** Whether it holds something, and nothing has been made of it yet. */
  get isOpen(): boolean {
    return (
      !this.meaning && !this.settled && !this.doubt && (this.values.size > 0 || this.error !== undefined)
    );
  }

  /** Whether each cell ends in a unit, as "2 per year" does. */
  get hasOwnUnits(): boolean {
    return this.every((text) => /\p{L}$/u.test(text));
  }

  some(test: (text: string) => unknown): boolean {
    for (const text of this.values) if (test(text)) return true;
    return false;
  }

  every(test: (text: string) => unknown): boolean {
    return this.values.size > 0 && !this.some((text) => !test(text));
  }
}

export type UsedColumn = Column & { meaning: Meaning };

/** The arcs of one table, or of a graph, or all the nodes, with their columns. */
export class Listing<Part extends Item = Item> {
  columns: Column[];
  /** The columns that give figures of the rows' risks, and not of the rows. */
  readonly moved: Column[] = [];
  /** Whether it is made of such columns. */
  isBorrowed = false;
  /** In a table of risks: what they are, and the heading over their names. */
  riskKind?: RiskHeading;
  key?: string;
  /** Those of the ends too. */
  readonly headings: readonly string[];

  /** One of the `names` may stand before a heading, as in "nodes:Status". A graph's parts are not `tabular`. */
  constructor(
    readonly owner: PartList,
    readonly names: readonly string[],
    public items: readonly Part[],
    readonly tabular: boolean,
    readonly table?: DraftTable,
    headings = table?.headings,
  ) {
    const all = new Map(headings?.map((heading) => [heading, new Column(heading)]));
    const survey = (fields: Fields, item: Item, parts: number): void => {
      for (const [heading, value] of fields) {
        const column = all.get(heading) ?? new Column(heading);
        const known = column.values.has(value);
        if (column.filled === 0) all.set(heading, column);
        if (!known && isErrorCell(value)) column.error ??= item;
        else if (known || (!isMissing(value) && column.values.add(value.trim()))) column.filled += parts;
      }
    };
    const seen = new Set<Fields>();
    for (const item of items) {
      survey(item.fields, item, 1);
      if (item.defaults && seen.size < seen.add(item.defaults).size) survey(item.defaults, item, Infinity);
    }
    this.columns = [...all.values()].filter((_, at) => at !== table?.from && at !== table?.to);
    this.headings = [...all.keys()];
  }

  /** Moves these columns to a listing of their own. */
  ofRisks(columns: Column[]): Listing {
    this.moved.push(...columns);
    this.columns = this.columns.filter((column) => !columns.includes(column));
    return Object.assign(new Listing('risks', this.names, [], this.tabular), {
      columns,
      items: this.items,
      isBorrowed: true,
    });
  }

  takenAs(...figures: ColumnFigure[]): UsedColumn[] {
    return this.columns.filter(({ meaning }) => meaning && figures.includes(meaning.figure)) as UsedColumn[];
  }

  has(...figures: ColumnFigure[]): boolean {
    return this.takenAs(...figures).length > 0;
  }
}

export const OF_LIFE: readonly ColumnFigure[] = ['life', 'shape', 'scale', 'median', 'sigma'];
/** What else a part of any kind may have in its law. */
export const TRAITS: readonly ColumnFigure[] = ['age', 'units', 'needs', 'standby', 'spares'];

/** Whether it says how a part fails. */
export const isFigure = (figure = ''): boolean =>
  /^(p|q|mtbf|mttr|failureRate)$/.test(figure) || OF_LIFE.includes(figure as ColumnFigure);

/** A column by its heading, however that is spelt, or by its number from 1. One of `names` and a colon may come first. */
export function indexOfColumn(address: string, headings: readonly string[], names: readonly string[] = []) {
  const prefix = names.find((name) => address.toLowerCase().startsWith(`${name.toLowerCase()}:`));
  const wanted = prefix && !headings.includes(address) ? address.slice(prefix.length + 1) : address;
  const [exact, plain] = [headings.indexOf(wanted), plainName(wanted)];
  const loose = plain && exact < 0 ? headings.findIndex((heading) => plainName(heading) === plain) : exact;
  const number = Number(/^(?:column)?(\d+)$/.exec(plain)?.[1] ?? 0);
  return loose < 0 && number <= headings.length ? number - 1 : loose;
}

export function cellOf(item: Item, heading: string): string | undefined {
  const text = fieldOf(item, heading);
  return text === undefined || isMissing(text) || isErrorCell(text) ? undefined : text.trim();
}
