// One figure of a part, with the digits and the unit that it was given in.
import { roundTo } from '../text/digits';
import { hasUnclearComma, parseGrouped } from '../text/numbers';

/**
 * A number is a chance, hours, or failures an hour. Text keeps what a number would lose: a unit, as in "3 days",
 * "2 per year", "250 FIT" and "5 minutes per year", or digits, as in "0.99999999999999999".
 */
export type Figure = number | string;

/** A life's scale and median are times, as an age is. */
export type FigureField = 'p' | 'q' | 'mtbf' | 'mttr' | 'failureRate' | 'age';

export const HOURS_A_YEAR = 8760;

const TIMES: readonly (readonly [name: string, spelt: RegExp, hours: number])[] = [
  ['hour', /^(h|hrs?|hours?)$/, 1],
  ['year', /^(a|y|yrs?|years?)$/, HOURS_A_YEAR],
  ['day', /^(d|days?)$/, 24],
  ['minute', /^(mins?|minutes?)$/, 1 / 60],
  ['month', /^months?$/, HOURS_A_YEAR / 12],
  ['week', /^(wks?|weeks?)$/, 168],
  ['second', /^(s|secs?|seconds?)$/, 1 / 3600],
];

/** What one of a unit comes to, kept as a fraction so that a figure is rounded once. */
type Unit = readonly [name: string, times: number, over: number];

const DURATIONS = TIMES.map(([name, , hours]): Unit => [`${name}s`, hours, 1]);
const RATES = TIMES.flatMap(([name, , hours]) =>
  [1, 100, 1000, 1e6].map(
    (count): Unit => [count > 1 ? `per ${count} ${name}s` : `per ${name}`, 1, count * hours],
  ),
);
const SHARES = TIMES.flatMap(([down, , short]) =>
  TIMES.flatMap(([span, , long]): Unit[] => (short < long ? [[`${down}s per ${span}`, short, long]] : [])),
);

const UNITS: Record<FigureField, readonly Unit[]> = {
  p: [],
  q: SHARES.toSorted((a, b) => Number(b[2] === HOURS_A_YEAR) - Number(a[2] === HOURS_A_YEAR)),
  mtbf: DURATIONS,
  mttr: DURATIONS,
  failureRate: [...RATES, ['FIT', 1, 1e9]],
  age: DURATIONS,
};

const UNIT_NAMED = new Map(Object.values(UNITS).flatMap((units) => units.map((unit) => [unit[0], unit])));

/** Drops the noise of binary fractions. */
export const tidy = (value: number): number => roundTo(value, 15);

function partsOf(figure: Figure): [value: number, unit?: Unit] {
  if (typeof figure === 'number') return [figure];
  const [, digits, name = ''] = /^(\S+) ?(.*)$/.exec(figure) ?? [];
  const unit = UNIT_NAMED.get(name) ?? UNIT_NAMED.get(`${name}s`);
  return [name && !unit ? Number.NaN : Number(digits), unit];
}

export const hasUnit = (figure: unknown): figure is string =>
  typeof figure === 'string' && figure.includes(' ');

const withUnit = (value: number, unit?: Unit): Figure =>
  !unit || unit[1] === unit[2]
    ? value
    : `${value} ${value === 1 ? unit[0].replace(/^(\w+)s$/, '$1') : unit[0]}`;

/** As a chance, in hours, or in failures an hour. */
export function amountOf(figure: Figure): number {
  const [value, [, times = 1, over = 1] = []] = partsOf(figure);
  return (value * times) / over;
}

/** A value of which one is `scale` hours, or failures an hour, in its own unit where that has a name. */
export function figureIn(field: FigureField, value: number, scale = 1): Figure {
  if (scale === 1) return value;
  const unit = UNITS[field].find(([, times, over]) => Math.abs(times / over / scale - 1) < 1e-9);
  return unit ? withUnit(value, unit) : tidy(value * scale);
}

/** So many times the figure, in its own unit. */
export function scaled(figure: Figure, factor: number): Figure {
  const [value, unit] = partsOf(figure);
  return withUnit(tidy(value * factor), unit);
}

/** To so many significant digits, in its own unit. */
export function roundedFigure(figure: Figure, digits: number): Figure {
  const [value, unit] = partsOf(figure);
  return withUnit(roundTo(value, digits), unit);
}

/** A decimal from 0 to 1 as a whole number over a power of ten. */
function fractionIn(text: string): [whole: bigint, places: number] | undefined {
  const [, units, decimals = '', exponent = 0, percent] =
    /^\+?(\d{0,3})[.,]?(\d{0,400})(?:e([+-]?\d{1,3}))? ?(%)?$/i.exec(text) ?? [];
  const places = decimals.length - Number(exponent) + (percent ? 2 : 0);
  return units === undefined || places < 0 ? undefined : [BigInt(units + decimals), places];
}

/** 1 less a chance, digit by digit: 0.9 gives 0.1, and seventeen nines give 1e-17. */
export function complement(chance: Figure): number {
  const [whole, places] = fractionIn(String(chance)) ?? [];
  return whole === undefined || places === undefined
    ? 1 - amountOf(chance)
    : Number(`${10n ** BigInt(places) - whole}e-${places}`);
}

/** Digits that move the chance of failing by less than this share are the noise of another program's arithmetic. */
const LEAST_KEPT = 1e-9;

/** The chance that `text` spells and `value` rounds: the number, unless that has lost digits which count. */
export function chanceSpelt(text: string, value: number): Figure {
  const [whole, places = 0] = (value > 0.9999 && text.length > 15 && fractionIn(text)) || [];
  const rest = whole === undefined ? 0 : complement(text);
  if (rest <= 0 || Math.abs(complement(value) - rest) <= LEAST_KEPT * rest) return value;
  return `0.${String(whole).padStart(places, '0').replace(/0+$/, '')}`;
}

function unitSpelt(field: FigureField, words: string): Unit | undefined {
  const plain = words
    .toLowerCase()
    .replace(/^(failures?|faults?)\b/, '')
    .replace(/\/|\b(an?|each|every)(?= \S)/g, ' per ')
    .replace(/million/, '1000000')
    .replace(/(?<=\d)[, ](?=000)/g, '')
    .split(/\s/)
    .filter(Boolean)
    .map((word) => TIMES.find(([, spelt]) => spelt.test(word))?.[0] ?? word)
    .join(' ');
  return UNITS[field].find(([name]) => name.toLowerCase().replace(/s\b/g, '') === plain);
}

/** A figure as people type it: `99.9%`, `3 d`, `2 a year`, `2/yr`, `250 FIT`. Its range is not checked. */
export function parseFigure(field: FigureField, typed: string): Figure | undefined {
  const [, number = '', words = ''] =
    /^(.*?[\d%.])\s*((?!e[+-]?\d)[\p{L}/].{0,40})?$/iu.exec(typed.trim().slice(0, 500)) ?? [];
  const isChance = !words && (field === 'p' || field === 'q');
  const value = !isChance && hasUnclearComma(number) ? undefined : parseGrouped(number);
  const unit = words ? unitSpelt(field, words) : undefined;
  if (value === undefined || (words && !unit)) return undefined;
  return isChance ? chanceSpelt(number, value) : withUnit(value, unit);
}

/** With its unit, whichever that is: "8 h", "3 days", "0.001 per hour". */
export function figureText(field: FigureField, figure: Figure): string {
  if (typeof figure === 'string' || field === 'p' || field === 'q') return String(figure);
  return `${figure} ${field === 'failureRate' ? 'per hour' : 'h'}`;
}
