// What the columns say of one arc or node: its chance of working, its repair figures, its capacity.
import { quote } from '../../text/wording';
import {
  type Column,
  cellOf,
  readAmount,
  readChance,
  readStates,
  readTime,
  type UsedColumn,
} from '../columns/column';
import type { ColumnFigure } from '../columns/roles';
import { scaled } from '../figure';
import { UNSTATED_P } from '../flat';
import type { Owner } from '../gaps';
import { type Figures, givesChance, type Law } from '../law';
import { type Draft, type Item, midSentence } from './draft';

/** A file can spell one name in endless ways; looking up a few keeps reading linear. */
const MOST_SPELLINGS = 16;

type Reader<T> = (text: string, column: UsedColumn, item: Item) => T;

export class FigureReader {
  private readonly taken = new Map<ColumnFigure, UsedColumn[]>();

  constructor(columns: readonly Column[]) {
    for (const column of columns) {
      const { meaning } = column;
      const others = meaning ? this.columns(meaning.figure) : [];
      if (!meaning || others.length >= MOST_SPELLINGS) continue;
      const used = { ...column, meaning };
      this.taken.set(
        meaning.figure,
        column.heading.toLowerCase() === 'p' ? [used, ...others] : [...others, used],
      );
    }
  }

  columns(figure: ColumnFigure): readonly UsedColumn[] {
    return this.taken.get(figure) ?? [];
  }

  /** From the first column of that figure in which the item has a value. */
  value<T>(item: Item, figure: ColumnFigure, read: Reader<T>): T | undefined {
    for (const column of this.columns(figure)) {
      const text = cellOf(item, column.heading);
      if (text !== undefined) return read(text, column, item);
    }
    return undefined;
  }

  /** What the columns say of one part's law. */
  figures(item: Item): Figures {
    return {
      p: this.value(item, 'p', (text, column) =>
        text === UNSTATED_P ? text : readChance(text, column, item),
      ),
      q: this.value(item, 'q', readChance),
      mtbf: this.value(item, 'mtbf', readTime),
      mttr: this.value(item, 'mttr', readTime),
      failureRate: this.value(item, 'failureRate', (text, column) => {
        const rate = readTime(text, column, item);
        if (!column.meaning.perKm) return rate;
        const km = this.value(item, 'length', readAmount);
        return km === undefined ? undefined : scaled(rate, km);
      }),
    };
  }

  /** An arc's figures and its capacity, which states replace. */
  arc(item: Item): Figures & { capacity?: number } {
    const states = this.value(item, 'states', readStates);
    const capacity = states ? undefined : this.value(item, 'capacity', readAmount);
    const { p, ...figures } = this.figures(item);
    return {
      p: p === UNSTATED_P ? undefined : p,
      ...figures,
      states,
      ...(capacity !== undefined && { capacity }),
    };
  }

  /** Keeps the place of the first part with each kind of gap, and the column that is blank there. */
  noteBlank(law: Law | undefined, item: Item, of: Owner, { blanks }: Draft): void {
    if (!law || givesChance(law) || blanks[of]?.[law.kind]) return;
    const wanted: ColumnFigure[] =
      law.kind === 'lifetime' ? ['mttr'] : ['p', 'q', 'states', 'mtbf', 'failureRate', 'length'];
    const blank = wanted
      .flatMap((figure) => this.columns(figure))
      .find(({ heading }) => !cellOf(item, heading));
    const column = blank
      ? `, ${/^column \d/.test(blank.heading) ? blank.heading : `column ${quote(blank.heading)}`}`
      : '';
    blanks[of] = { ...blanks[of], [law.kind]: midSentence(item.place) + column };
  }
}
