// The number in a cell, in the unit that its column or its own text gives.
import { isProbability, parseGrouped, parseNumber } from '../../text/numbers';
import { messageOf } from '../../text/refusal';
import { quote } from '../../text/wording';
import { type FieldKind, KINDS } from '../fields';
import { amountOf, chanceSpelt, type Figure, type FigureField, figureIn, parseFigure } from '../figure';
import { type CapacityState, isFigureField } from '../law';
import { type Item, refusalAt } from '../reading/draft';
import { parseStates } from '../states';
import type { Meaning } from '../words/roles';
import { timeUnitOf, wordsIn } from '../words/vocabulary';
import type { Column, UsedColumn } from './column';

export type Reader<T> = (text: string, column: UsedColumn, item: Item) => T;

export function chanceIn(text: string, { percent, scale = 1 }: Partial<Meaning> = {}): number | undefined {
  const value = parseNumber(percent && !text.includes('%') ? `${text}%` : text);
  return value === undefined ? undefined : value * scale;
}

export const isChance = (text: string, meaning?: Meaning): boolean => isProbability(chanceIn(text, meaning));

export function readChance(text: string, { meaning }: UsedColumn, { place }: Item): Figure {
  const own = meaning.figure === 'q' && /\p{L}{2}/u.test(text) ? parseFigure('q', text) : undefined;
  const value = own === undefined ? chanceIn(text, meaning) : amountOf(own);
  if (isProbability(value)) {
    if (meaning.scale) return own ?? figureIn('q', parseNumber(text) ?? 0, meaning.scale);
    return own ?? chanceSpelt(meaning.percent && !text.includes('%') ? `${text}%` : text, value);
  }
  const how = 'Write it like 0.95, 0,95 or 95%.';
  if (value === undefined) throw refusalAt(place, `the probability ${quote(text)} is not a number. ${how}`);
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
  const each = field === 'failureRate' ? undefined : timeUnitOf(wordsIn(unit))?.hours;
  return parseFigure(field, text) ?? figureIn(field, (each && parseGrouped(number)) ?? Number.NaN, each);
}

/** The mark in a number such as "8,760" or "4.380 h", which may part thousands or decimals. */
export const unclearMark = (text: string): string | undefined =>
  /^[1-9]\d{0,2}([.,])\d{3}(?![\d.,]|e[+-]?\d)/i.exec(text)?.[1];

const ungrouped = (text: string, { thousands }: Column): string =>
  thousands && unclearMark(text) ? text.replace(thousands, '').replace(',', '.') : text;

export function checked<T>(value: T, kind: FieldKind, text: string, { heading }: Column, { place }: Item): T {
  const [what, holds] = KINDS[kind];
  if (holds(value)) return value;
  throw refusalAt(place, `${heading} must be ${what}, not ${quote(text)}.`);
}

/** A time or a failure rate, in the unit that it is given in. A life's own time is above 0, as an MTBF is. */
export function readTime(text: string, column: UsedColumn, item: Item): Figure {
  const { figure } = column.meaning;
  const field = isFigureField(figure) ? figure : 'mtbf';
  const time = timeIn(field, ungrouped(text, column), column.meaning.scale ?? 1);
  return checked(time, field, text, column, item);
}

/** A capacity, a length or a count. */
export function readAmount(text: string, column: UsedColumn, item: Item): number {
  const { figure, scale = 1 } = column.meaning;
  const plain = ungrouped(text, column);
  const value = (parseGrouped(figure === 'capacity' ? splitUnit(plain)[0] : plain) ?? Number.NaN) * scale;
  return checked(value, 'amount', text, column, item);
}

/** A whole number, also as "2.00" or "2E+00". "100%" is no count, and "1,000" and "1.000" each read in two ways. */
export function unitsIn(text: string): number {
  const plain = text.normalize('NFKC').trim();
  const count = unclearMark(plain) || /^\D|%/.test(plain) ? undefined : parseNumber(plain);
  return count !== undefined && Number.isInteger(count) ? count : Number.NaN;
}

export const readUnits = (text: string, column: UsedColumn, item: Item): number =>
  checked(unitsIn(text), 'units', text, column, item);

export function readStates(text: string, _: UsedColumn, { place }: Item): CapacityState[] {
  try {
    return parseStates(text);
  } catch (error) {
    throw refusalAt(place, messageOf(error));
  }
}
