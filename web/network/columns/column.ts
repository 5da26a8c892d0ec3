// A column of a table, or an attribute of a graph's parts, and the values in it.
import { hasUnclearComma, isMissing, isProbability, parseGrouped, parseNumber } from '../../text/numbers';
import { messageOf } from '../../text/refusal';
import { quote } from '../../text/wording';
import { type FieldKind, KINDS } from '../fields';
import { amountOf, chanceSpelt, type Figure, type FigureField, figureIn, parseFigure } from '../figure';
import type { CapacityState } from '../law';
import { type Fields, fieldOf, type Item, refusalAt } from '../reading/draft';
import { parseStates } from '../reading/states';
import type { Meaning } from './roles';
import { timeUnitOf, wordsIn } from './vocabulary';

export interface Column {
  readonly heading: string;
  /** Its different values, without the missing ones. */
  readonly values: ReadonlySet<string>;
  /** What it is taken as; nothing where it is not used. */
  meaning?: Meaning;
  /** Whether the user said what it is. */
  mapped?: boolean;
  /** Whether its values went into the states. */
  gathered?: boolean;
}

/** A column that is in use. */
export type UsedColumn = Column & { meaning: Meaning };

/** Each attribute that the items use, in order of appearance. */
export function columnsOf(items: Iterable<Item>): Column[] {
  const columns = new Map<string, Set<string>>();
  const seen = new Set<Fields>();
  const survey = (fields: Fields): void => {
    for (const [heading, value] of fields) {
      const values = columns.get(heading) ?? new Set();
      columns.set(heading, values);
      if (!values.has(value) && !isMissing(value)) values.add(value.trim());
    }
  };
  for (const { fields, defaults } of items) {
    survey(fields);
    if (!defaults || seen.has(defaults)) continue;
    seen.add(defaults);
    survey(defaults);
  }
  return Array.from(columns, ([heading, values]) => ({ heading, values }));
}

export const allValues = ({ values }: Column, test: (text: string) => boolean): boolean =>
  values.size > 0 && [...values].every(test);

export function cellOf(item: Item, heading: string): string | undefined {
  const text = fieldOf(item, heading);
  return text === undefined || isMissing(text) ? undefined : text.trim();
}

export function chanceIn(text: string, { percent, scale = 1 }: Partial<Meaning> = {}): number | undefined {
  const value = parseNumber(percent && !text.includes('%') ? `${text}%` : text);
  return value === undefined ? undefined : value * scale;
}

export function readChance(text: string, { meaning }: UsedColumn, { place }: Item): Figure {
  const own = meaning.figure === 'q' && /\p{L}{2}/u.test(text) ? parseFigure('q', text) : undefined;
  const value = own === undefined ? chanceIn(text, meaning) : amountOf(own);
  if (isProbability(value)) {
    if (meaning.scale) return own ?? figureIn('q', parseNumber(text) ?? 0, meaning.scale);
    return own ?? chanceSpelt(meaning.percent && !text.includes('%') ? `${text}%` : text, value);
  }
  if (value === undefined)
    throw refusalAt(
      place,
      `the probability ${quote(text)} is not a number. Write it like 0.95, 0,95 or 95%.`,
    );
  const hint = value >= 2 && value <= 100 && !text.includes('%') ? ` For a percentage, write ${text}%.` : '';
  throw refusalAt(place, `the probability ${quote(text)} does not lie from 0 to 1.${hint}`);
}

/** "40 Gb/s" as its number and its unit. */
export function splitUnit(text: string): [number: string, unit: string] {
  const [, number = text, unit = ''] =
    /^(.{0,40}?\d) ?(?!e[+-]?\d)(\p{L}[^\d]{0,12}|m3.{0,4})$/iu.exec(text) ?? [];
  return [number, unit];
}

/** A time may carry its own unit, as in "3 days", or be written as a clock shows it. */
function timeIn(field: FigureField, text: string, scale: number): Figure {
  const [, hours, minutes, seconds = 0] = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  if (hours && field !== 'failureRate')
    return scale < 1 ? Number.NaN : Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600;
  const plain = parseGrouped(text);
  if (plain !== undefined) return figureIn(field, plain, scale);
  const [number, unit] = splitUnit(text);
  const foreign = field === 'failureRate' ? undefined : timeUnitOf(wordsIn(unit))?.hours;
  return (
    parseFigure(field, text) ??
    (foreign ? figureIn(field, parseGrouped(number) ?? Number.NaN, foreign) : Number.NaN)
  );
}

function checked<T>(value: T, kind: FieldKind, text: string, { heading }: Column, { place }: Item): T {
  if (hasUnclearComma(splitUnit(text)[0])) {
    throw refusalAt(
      place,
      `the comma in ${quote(text)} could mark thousands or decimals. Write ${heading} without it.`,
    );
  }
  const [what, holds] = KINDS[kind];
  if (holds(value)) return value;
  throw refusalAt(place, `${heading} must be ${what}, not ${quote(text)}.`);
}

/** An MTBF, an MTTR or a failure rate, in the unit that it is given in. */
export function readTime(text: string, column: UsedColumn, item: Item): Figure {
  const field = column.meaning.figure as FigureField;
  return checked(timeIn(field, text, column.meaning.scale ?? 1), field, text, column, item);
}

/** A capacity or a length. */
export function readAmount(text: string, column: UsedColumn, item: Item): number {
  const { figure, scale = 1 } = column.meaning;
  const value = (parseGrouped(figure === 'capacity' ? splitUnit(text)[0] : text) ?? Number.NaN) * scale;
  return checked(value, 'amount', text, column, item);
}

export function readStates(text: string, _: UsedColumn, { place }: Item): CapacityState[] {
  try {
    return parseStates(text);
  } catch (error) {
    throw refusalAt(place, messageOf(error));
  }
}
