// What the columns say of one arc or node: its chance of working, its repair figures, its capacity.
import { lastDigit } from '../../text/numbers';
import { quote } from '../../text/wording';
import { scaled } from '../figure';
import { UNSTATED_P } from '../flat';
import { conflictIn, type Figures, givesChance, type Law, takesRepair } from '../law';
import { lackedBy } from '../life';
import type { PartList } from '../parts';
import { type Draft, fieldOf, type Item, midSentence, refusalAt } from '../reading/draft';
import { isUnlimited } from '../words/flags';
import type { ColumnFigure } from '../words/roles';
import { type Column, cellOf, OF_LIFE, TRAITS, type UsedColumn } from './column';
import { type Cells, readLife, readRedundancy } from './life-figures';
import { type Reader, readAmount, readChance, readStates, readTime } from './values';

/** A file can spell one name in endless ways; looking up a few keeps reading linear. */
const MOST_SPELLINGS = 16;

const NONE: readonly UsedColumn[] = [];

const readCapacity: Reader<number | undefined> = (text, ...where) =>
  isUnlimited(text) ? undefined : readAmount(text, ...where);
const isZero: Reader<boolean> = (text) => /^0+([.,]0*)?$/.test(text);
const fineness: Reader<number> = (text, { meaning }) =>
  lastDigit(text) * (meaning.percent ? 0.01 : (meaning.scale ?? 1));

export class FigureReader {
  private readonly taken = new Map<ColumnFigure, UsedColumn[]>();
  private readonly hasLivesOrUnits: boolean;

  constructor(
    columns: readonly Column[],
    private readonly ownFormat: boolean,
  ) {
    for (const column of columns) {
      const { meaning } = column;
      const others = meaning ? this.columns(meaning.figure) : [];
      if (!meaning || others.length >= MOST_SPELLINGS) continue;
      const used = column as UsedColumn;
      this.taken.set(
        meaning.figure,
        column.heading.toLowerCase() === 'p' ? [used, ...others] : [...others, used],
      );
    }
    this.hasLivesOrUnits = [...OF_LIFE, ...TRAITS].some((figure) => this.taken.has(figure));
  }

  columns(figure: ColumnFigure): readonly UsedColumn[] {
    return this.taken.get(figure) ?? NONE;
  }

  /** From the first column of that figure in which the item has a value. */
  value<T>(item: Item, figure: ColumnFigure, read: Reader<T>): T | undefined {
    for (const column of this.columns(figure)) {
      const given = fieldOf(item, column.heading);
      const text = given === undefined || column.values.has(given) ? given : cellOf(item, column.heading);
      if (text !== undefined) return read(text, column, item);
    }
    return undefined;
  }

  /** What the columns say of one part's law. Refuses figures that make none. */
  figures(item: Item, states?: Figures['states']): Figures {
    const constant = this.constantFigures(item);
    if (!this.hasLivesOrUnits) return constant;
    const cells: Cells = (figure, read) => this.value(item, figure, read);
    const figures = { ...constant, ...readLife(cells, constant, item), ...readRedundancy(cells, item) };
    const { p, units, standby } = figures;
    const conflict = conflictIn({
      ...figures,
      p: p === UNSTATED_P ? undefined : p,
      states,
      // In other people's tables, one unit on standby is the spare of some other row.
      units: standby && units === 1 && !this.ownFormat ? undefined : units,
    });
    if (!conflict) return figures;
    const advice =
      this.ownFormat || !figures.life || /^needs|^has standby/.test(conflict)
        ? ''
        : ' --map ignore=COLUMN leaves a column out.';
    throw refusalAt(item.place, `this part ${conflict}${advice}`);
  }

  private constantFigures(item: Item): Figures {
    const p = this.value(item, 'p', (text, column) =>
      text === UNSTATED_P ? text : readChance(text, column, item),
    );
    const q = this.value(item, 'q', readChance);
    // Of two chances that agree but for rounding, the one with more digits counts.
    const stepOf = (figure: 'p' | 'q') => this.value(item, figure, fineness) ?? 0;
    const isCoarse = p !== undefined && q !== undefined && stepOf('q') > stepOf('p');
    // Programs write two zeros where the times were not filled in.
    const isTimed = !(this.value(item, 'mtbf', isZero) && this.value(item, 'mttr', isZero));
    return {
      p,
      q: isCoarse && !this.ownFormat ? undefined : q,
      mtbf: isTimed ? this.value(item, 'mtbf', readTime) : undefined,
      mttr: isTimed ? this.value(item, 'mttr', readTime) : undefined,
      failureRate: this.value(item, 'failureRate', (text, column) => {
        const rate = readTime(text, column, item);
        if (!column.meaning.perKm) return rate;
        const km = this.value(item, 'length', readAmount);
        return km === undefined ? undefined : scaled(rate, km);
      }),
    };
  }

  /** A part that only stands in for a component never fails by itself. */
  own(item: Item, states?: Figures['states']): Figures {
    return item.standsIn ? { p: 1 } : this.figures(item, states);
  }

  /** An arc's figures and the capacity of one unit, which states replace. */
  arc(item: Item): Figures & { capacity?: number } {
    const states = this.value(item, 'states', readStates);
    const figures = this.own(item, states);
    const capacity = states
      ? undefined
      : this.value(item, 'capacity', (text, column) => {
          const given = readCapacity(text, column, item);
          if (!given || !column.meaning.ofAll) return given;
          // Spares on standby carry nothing until they take over.
          const sharing = (figures.standby ? figures.needs : figures.units) ?? 1;
          return given / sharing / (this.value(item, 'count', readAmount) || 1);
        });
    const p = figures.p === UNSTATED_P ? undefined : figures.p;
    return Object.assign(figures, { p, states }, capacity !== undefined && { capacity });
  }

  /** Keeps the place of the first part with each kind of gap, and the column that is blank there. */
  noteBlank(law: Law | undefined, item: Item, of: PartList, { blanks }: Draft): void {
    if (!law || givesChance(law) || blanks[of]?.[law.kind]) return;
    const life = law.beside?.life;
    const ways: ColumnFigure[] = life
      ? lackedBy(life)
      : ['p', 'q', 'states', 'mtbf', 'failureRate', 'length', ...OF_LIFE];
    const wanted: ColumnFigure[] = law.kind !== 'lifetime' ? ways : takesRepair(law) ? ['mttr'] : [];
    const blank = wanted
      .flatMap((figure) => this.columns(figure))
      .find(({ heading }) => !cellOf(item, heading));
    const column = blank
      ? `, ${/^column \d/.test(blank.heading) ? blank.heading : `column ${quote(blank.heading)}`}`
      : '';
    blanks[of] = { ...blanks[of], [law.kind]: midSentence(item.place) + column };
  }
}
