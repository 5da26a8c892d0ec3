// Results as text, to the digits that their error justifies.

import type { Chance } from '../engine/calls/sampling';
import { type Result, smallerSide } from '../engine/result';
import { exponential, exponentOf, outward, roundTo } from '../text/digits';

const EXACT_DIGITS = 10;
/** Past this many decimals a row of nines is written as 1 − U. */
const MOST_DECIMALS = 20;

/** `value` down to the decimal place 10^place; with an exponent when it is small. */
function toPlace(value: number, place: number): string {
  if (value === 0) return '0';
  const exponent = exponentOf(value);
  if (exponent < -4) return exponential(value, 1 + Math.min(15, Math.max(0, exponent - place)));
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

function boundText(value: number, complement: number, place: number, upper: boolean): string {
  const [direct, smaller] = [value <= complement, Math.min(value, complement)];
  const last = Math.min(place, exponentOf(smaller) - 1);
  const bound = outward(smaller, exponentOf(smaller) - last + 1, direct === upper);
  return direct ? toPlace(bound, last) : probabilityText(1, bound, last);
}

const withoutTrailingZeros = (text: string): string =>
  text.replace(/(\.\d*?)0+(?=e|$)/, '$1').replace(/\.(?=e|$)/, '');

/** To so many significant digits, without trailing zeros. */
export const significant = (value: number, digits: number): string =>
  withoutTrailingZeros(toPlace(value, value === 0 ? 0 : exponentOf(value) - digits + 1));

/** A range as it is said. */
export interface RangeWords {
  /** What stands where a value would: "0.1 to 0.3", or "at least 0.1". */
  readonly claim: string;
  /** The guaranteed end, where the claim leaves it out: "at most 0.3". */
  readonly limit?: string;
}

/** Of a chance, or of what grows with it, from its two ends as text. */
export function rangeWords({ atLeast }: Result, of: Chance, low: string, high: string): RangeWords {
  if (!atLeast) return { claim: `${low} to ${high}` };
  return atLeast === of
    ? { claim: `at least ${low}`, limit: `at most ${high}` }
    : { claim: `at most ${high}`, limit: `at least ${low}` };
}

/** To follow the claim. */
export const limitText = (limit: string): string => `and ${limit}, guaranteed`;

export const inOneLine = ({ claim, limit }: RangeWords): string =>
  limit ? `${claim} (${limitText(limit)})` : claim;

type ResultText = Readonly<Record<Chance | 'standardError' | 'interval' | 'unreliabilityInterval', string>>;

/** With every digit that is known. */
export function resultText(result: Result): ResultText {
  const { reliability, unreliability, standardError, interval, unreliabilityInterval } = result;
  // Its standard error says nothing of the digits of its sampled end.
  if (result.atLeast) return { ...briefText(result), standardError: significant(standardError, 2) };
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
    result.kind === 'bounds' && standardError > 0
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

/** A headline has this many digits of the smaller chance, and no fewer decimals than `HEADLINE_DECIMALS`. */
const HEADLINE_DIGITS = 3;
const HEADLINE_DECIMALS = 4;
/** Nobody can count a longer row of nines at a glance. */
const MOST_NINES = 9;

/**
 * Whether an answer is only a range, so that no single number should stand for it: an interval wider than the
 * value, bounds that differ in a headline's digits, or "at least" so much. The middle of two bounds is no estimate.
 */
export function isRough(result: Result): boolean {
  const { value, low, high } = smallerSide(result);
  if (result.atLeast) return true;
  return high - low > (result.kind === 'bounds' ? value / 10 ** HEADLINE_DIGITS : value);
}

/** Whether a plot or a table has no value to give for an answer: it is rough, or two bounds, however close. */
export function isRange(result: Result): boolean {
  const { low, high } = smallerSide(result);
  return isRough(result) || (result.kind === 'bounds' && low < high);
}

/** A chance and its complement, given the smaller one, already rounded. */
function briefPair(smaller: number, digits: number): [smaller: string, larger: string] {
  if (smaller === 0 || smaller === 1) return [String(smaller), String(1 - smaller)];
  const text = significant(smaller, digits);
  if (exponentOf(smaller) < -MOST_NINES) return [text, `1 − ${text}`];
  return [text, withoutTrailingZeros(probabilityText(1, smaller, exponentOf(smaller) - digits + 1))];
}

/** An answer in as many digits as a person can use, and no more than its error supports. */
export function briefText(result: Result) {
  const { value, low, high, fails } = smallerSide(result);
  const rough = isRough(result);
  const usable = Math.max(HEADLINE_DIGITS, exponentOf(value) + 1 + HEADLINE_DECIMALS);
  const known = high > low ? exponentOf(Math.max(value, high)) - exponentOf((high - low) / 12) + 1 : usable;
  // Where a range spans powers of ten, its first digits are all that anyone reads.
  const digits = result.atLeast && high > 10 * low ? 2 : Math.max(2, Math.min(usable, known));
  const [least, most] = [
    briefPair(outward(low, digits, false), digits),
    briefPair(outward(high, digits, true), digits),
  ];
  const [ofFailing, ofWorking] = fails ? ([0, 1] as const) : ([1, 0] as const);
  const ends = [
    [least[0], most[0]],
    [most[1], least[1]],
  ] as const;
  const ranges = {
    reliability: rangeWords(result, 'reliability', ...ends[ofWorking]),
    unreliability: rangeWords(result, 'unreliability', ...ends[ofFailing]),
  };
  const single = briefPair(roundTo(value, digits), digits);
  const worst = roundTo(result.unreliabilityInterval[1], EXACT_DIGITS);
  return {
    /** The claims of the ranges, where the answer is rough. */
    reliability: rough ? ranges.reliability.claim : single[ofWorking],
    unreliability: rough ? ranges.unreliability.claim : single[ofFailing],
    /** Rounded outward. */
    interval: inOneLine(ranges.reliability),
    unreliabilityInterval: inOneLine(ranges.unreliability),
    ranges,
    /** How many nines the reliability starts with, even at the low end of its interval. */
    nines: worst > 0 ? Math.floor(1e-12 - Math.log10(worst)) : 0,
  };
}

/** With every digit that is known; or its range, where no value can stand for it. */
export const reliabilityText = (result: Result): string =>
  isRange(result) ? briefText(result).interval : resultText(result).reliability;

export const unreliabilityText = (result: Result): string =>
  isRange(result) ? briefText(result).unreliabilityInterval : resultText(result).unreliability;
