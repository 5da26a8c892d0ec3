// Results as text, to the digits that their error justifies.
import type { Result } from './result';

const EXACT_DIGITS = 10;
/** Past this many decimals a row of nines is written as 1 − U. */
const MOST_DECIMALS = 20;

const exponentOf = (value: number): number => Number(value.toExponential().split('e')[1]);

/** `value` down to the decimal place 10^place; with an exponent when it is small. */
function toPlace(value: number, place: number): string {
  if (value === 0) return '0';
  const exponent = exponentOf(value);
  if (exponent < -4) return value.toExponential(Math.min(15, Math.max(0, exponent - place)));
  return value.toFixed(Math.min(Math.max(-place, 1 - exponent, 0), 15 - exponent));
}

/** A probability whose complement is known too. Near 1 its digits come from the complement, which has them. */
function probabilityText(value: number, complement: number, place: number): string {
  if (value <= complement) return toPlace(value, place);
  if (complement === 0) return '1';
  // Far enough to show that it is not 1.
  const decimals = Math.max(-place, -exponentOf(complement));
  if (decimals > MOST_DECIMALS) return `1 − ${toPlace(complement, place)}`;
  const rest = 10n ** BigInt(decimals) - BigInt(complement.toFixed(decimals).replace('.', ''));
  return `0.${rest.toString().padStart(decimals, '0')}`;
}

/** A guaranteed bound must still hold once it is rounded to so many significant digits. */
export function outward(bound: number, digits: number, upper: boolean): number {
  const units = Number(bound.toExponential().replace(/e.*/, `e${digits - 1}`));
  return Number(`${upper ? Math.ceil(units) : Math.floor(units)}e${exponentOf(bound) - digits + 1}`);
}

function boundText(value: number, complement: number, place: number, upper: boolean): string {
  const [direct, smaller] = [value <= complement, Math.min(value, complement)];
  const last = Math.min(place, exponentOf(smaller) - 1);
  const rounded = outward(smaller, exponentOf(smaller) - last + 1, direct === upper);
  return direct ? toPlace(rounded, last) : probabilityText(1, rounded, last);
}

const withoutTrailingZeros = (text: string): string =>
  text.replace(/(\.\d*?)0+(?=e|$)/, '$1').replace(/\.(?=e|$)/, '');

/** To so many significant digits, without trailing zeros. */
export const significant = (value: number, digits: number): string =>
  withoutTrailingZeros(toPlace(value, value === 0 ? 0 : exponentOf(value) - digits + 1));

export interface ResultText {
  readonly reliability: string;
  readonly unreliability: string;
  readonly standardError: string;
  readonly interval: string;
  readonly unreliabilityInterval: string;
}

export function resultText(result: Result): ResultText {
  const { reliability, unreliability, standardError, interval, unreliabilityInterval } = result;
  const smaller = Math.min(reliability, unreliability);
  const finest = smaller === 0 ? Number.NEGATIVE_INFINITY : exponentOf(smaller) - EXACT_DIGITS + 1;
  // The place of the error's first digit, or of its second where the first is 1 or 2.
  const place =
    standardError === 0 ? Math.max(finest, -300) : Math.max(finest, exponentOf(standardError / 3));
  const text = (value: number, complement: number) => {
    if (standardError > 0) return probabilityText(value, complement, place);
    // An exact value sheds digits before it gives up its nines.
    const fits = value > complement && complement > 1e-19;
    return withoutTrailingZeros(
      probabilityText(value, complement, fits ? Math.max(place, -MOST_DECIMALS) : place),
    );
  };
  const range = ([low, high]: readonly [number, number], [least, most]: readonly [number, number]) =>
    result.method === 'bounds' && standardError > 0
      ? `${boundText(low, most, place, false)} to ${boundText(high, least, place, true)}`
      : `${text(low, most)} to ${text(high, least)}`;
  return {
    reliability: text(reliability, unreliability),
    unreliability: text(unreliability, reliability),
    standardError: significant(standardError, 2),
    interval: range(interval, unreliabilityInterval),
    unreliabilityInterval: range(unreliabilityInterval, interval),
  };
}

const UNITS = [
  ['days', 48 * 3600, 86_400],
  ['h', 2 * 3600, 3600],
  ['min', 120, 60],
  ['s', 1, 1],
] as const;

export function durationText(seconds: number): string {
  const [unit, , size] = UNITS.find(([, least]) => seconds >= least) ?? ['ms', 0, 0.001];
  return `${significant(Number((seconds / size).toPrecision(3)), 3)} ${unit}`;
}
