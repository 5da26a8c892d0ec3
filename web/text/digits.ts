// Numbers as text. Only this file formats by locale, by significant digits or with an exponent.

/** To so many significant digits, as a number. */
export const roundTo = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** "4,941". With `digits`, to at most so many significant digits; without, to at most three decimals. */
export const grouped = (value: number, digits?: number): string =>
  value.toLocaleString('en', digits === undefined ? undefined : { maximumSignificantDigits: digits });

/** "1.2M", or "1.2 million". */
export const compact = (count: number, compactDisplay: 'short' | 'long', digits?: number): string =>
  count.toLocaleString('en', { notation: 'compact', compactDisplay, maximumSignificantDigits: digits });

/** "0.50" and "1,200": exactly so many significant digits, without an exponent. */
export const padded = (value: number, digits: number): string =>
  value.toLocaleString('en', { minimumSignificantDigits: digits, maximumSignificantDigits: digits });

/** "2.50e-8", to so many significant digits; by default all that the number has. */
export const exponential = (value: number, digits?: number): string =>
  value.toExponential(digits === undefined ? undefined : digits - 1);

/** The same in two pieces: "2.50" and −8. */
export function scientific(value: number, digits?: number): [mantissa: string, power: number] {
  const [mantissa = '', power] = exponential(value, digits).split('e');
  return [mantissa, Number(power)];
}

export const exponentOf = (value: number): number => scientific(value)[1];

const ROUND_LEADS = [1, 2, 5];

/** The least number that is no less than `value`, and is one of the `leads` times a power of ten. */
export const roundUp = (value: number, leads: readonly number[] = ROUND_LEADS): number =>
  [...leads, 10].map((lead) => Number(`${lead}e${exponentOf(value)}`)).find((each) => each >= value) ?? value;

export const roundDown = (value: number): number =>
  ROUND_LEADS.map((lead) => Number(`${lead}e${exponentOf(value)}`)).findLast((each) => each <= value) ??
  value;

/** To so many significant digits, without trailing zeros, and with an exponent below `least`. */
export function rounded(value: number, digits: number, least = 1e-4): string {
  const short = roundTo(value, digits);
  return short !== 0 && Math.abs(short) < least ? exponential(short) : String(short);
}

/** A guaranteed bound must still hold once it is rounded to so many significant digits. */
export function outward(bound: number, digits: number, upper: boolean): number {
  const [mantissa, power] = scientific(bound);
  const units = Number(`${mantissa}e${digits - 1}`);
  return Number(`${upper ? Math.ceil(units) : Math.floor(units)}e${power - digits + 1}`);
}

/** Which end of a range a number is. Rounding must not move it into the range. */
export type End = 'low' | 'high';

export const roundedAs = (value: number, digits: number, end?: End): string =>
  rounded(end ? outward(value, digits, end === 'high') : value, digits);

/** How many nines a probability starts with. */
export const ninesOf = (p: number): number => (p < 1 ? Math.floor(-Math.log10(1 - p)) : 0);

/** Four decimals, and more where it takes them to tell p from 1 or from 0. */
export const formatP = (p: number): string =>
  String(p < 0.01 ? roundTo(p, 3) : Number(p.toFixed(Math.max(4, ninesOf(p) + 2))));

/** A share that is not quite the whole is never written as 100%. */
export function percentText(share: number, digits = 3): string {
  const text = rounded(100 * share, digits);
  return text === '100' && share < 1 - 1e-9 ? `>${100 - 10 ** (2 - digits)}%` : `${text}%`;
}

const UNITS = [
  ['days', 48 * 3600, 86_400],
  ['h', 2 * 3600, 3600],
  ['min', 120, 60],
  ['s', 1, 1],
] as const;

export function durationText(seconds: number, digits = 3, end?: End): string {
  const [unit, , size] =
    UNITS.find(([, least]) => seconds >= least) ?? (seconds ? ['ms', 0, 0.001] : ['s', 0, 1]);
  return `${roundedAs(seconds / size, digits, end)} ${unit}`;
}

/** So that no line ends between a number and its unit. */
export const withUnitsJoined = (text: string): string =>
  text.replace(/(?<=\d) (?=(ms|s|min|h|days|GB)\b)/g, '\u00a0');

export const subscript = (whole: number): string =>
  String(whole).replace(/\d/g, (digit) => String.fromCharCode(0x2080 + Number(digit)));

export const superscript = (whole: number): string =>
  String(whole).replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻');
