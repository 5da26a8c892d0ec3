// What the columns say of one arc or node: its chance of working, its repair figures, its capacity.
import { type Column, cellOf, readAmount, readChance, readStates, type UsedColumn } from '../columns/column';
import type { ColumnFigure } from '../columns/roles';
import { standInP } from '../fields';
import type { Arc, Part } from '../model';
import type { Item } from './draft';

/** A file can spell one name in endless ways; looking up a few keeps reading linear. */
const MOST_SPELLINGS = 16;

/** Below this, 1 − p keeps fewer than twelve digits of the chance of failing, which is then held as q. */
const LEAST_Q_IN_P = 1e-4;

type Reader<T> = (text: string, column: UsedColumn, item: Item) => T;

export class FigureReader {
  private readonly taken = new Map<ColumnFigure, UsedColumn[]>();
  /** How many parts got their MTBF from a failure rate. */
  derived = 0;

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

  /** As p where that loses nothing, so that the network needs no later version of the file. */
  private chances(item: Item): Part {
    const failing = this.value(item, 'q', (text, column): Part => {
      const q = readChance(text, column, item);
      const keepsQ = column.heading === 'q' || (q > 0 && q < LEAST_Q_IN_P);
      return keepsQ ? { q } : { p: Number((1 - q).toPrecision(16)) };
    });
    const p = this.value(item, 'p', readChance);
    return failing ?? (p === undefined ? {} : { p });
  }

  part(item: Item): Part {
    const chances = this.chances(item);
    const failureRate = this.value(item, 'failureRate', (text, column) => {
      const km = column.meaning.perKm ? this.value(item, 'length', readAmount) : 1;
      return km === undefined ? undefined : readAmount(text, column, item) * km;
    });
    const mttr = this.value(item, 'mttr', readAmount);
    let mtbf = this.value(item, 'mtbf', readAmount);
    const byRate =
      (mtbf ?? chances.p ?? chances.q) === undefined && mttr !== undefined && failureRate !== undefined;
    if (byRate && !Number.isFinite(1 / failureRate)) return { p: 1, failureRate };
    if (byRate) {
      mtbf = 1 / failureRate;
      this.derived++;
    }
    return {
      ...chances,
      ...(mtbf !== undefined && { mtbf }),
      ...(mttr !== undefined && { mttr }),
      ...(failureRate !== undefined && { failureRate }),
    };
  }

  /** An arc's figures. It has no p where the columns give none. */
  arc(item: Item): Partial<Arc> {
    const states = this.value(item, 'states', readStates);
    const { p, q, ...repairs } = this.part(item);
    if (states) return { p: standInP({ states }), ...repairs, states };
    const capacity = this.value(item, 'capacity', readAmount);
    return {
      ...(q === undefined ? p !== undefined && { p } : { p: standInP({ q }), q }),
      ...repairs,
      ...(capacity !== undefined && { capacity }),
    };
  }
}
