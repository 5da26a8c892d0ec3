// How the lessons write numbers, vectors and sets.

import type { StateVector } from '../engine/calls/paper-traces';
import { roundTo } from '../text/digits';
import { abridged, type Term } from '../text/prose';

/** This many significant digits, and more where it takes them to tell a probability from 1. */
export function decimal(value: number, digits = 6): string {
  const nines = value < 1 ? Math.floor(-Math.log10(1 - value)) : 0;
  // Closer to 1 than this, a sum differs from it by rounding alone.
  const rounded = roundTo(value, nines > 12 ? digits : Math.max(digits, nines + 2));
  return rounded !== 0 && Math.abs(rounded) < 1e-5 ? rounded.toExponential() : String(rounded);
}

/** A reliability, with at least three decimals: "0.750". */
export function reliabilityText(value: number): string {
  const text = decimal(value);
  return /^\d(\.\d\d?)?$/.test(text) ? Number(text).toFixed(3) : text;
}

export const percent = (fraction: number): string => `${decimal(fraction * 100, 4)}%`;

/** ρ to five decimals, and more where it takes them to tell it from p. */
export function rhoText(rho: number, p: number): string {
  let digits = 5;
  while (digits < 17 && Number(rho.toFixed(digits)) <= p !== rho <= p) digits++;
  return rho.toFixed(digits);
}

export const tuple = (items: readonly (string | number)[]): string => `(${items.join(', ')})`;

/** A long vector is cut short in a sentence; the table has all of it. */
export const vectorText = (x: StateVector): string => tuple(abridged<string | number>(x, 13, '…'));

export const setText = (names: readonly string[], most = 8): string =>
  names.length ? `{${abridged(names, most, '…').join(', ')}}` : '∅';

export const fraction = (above: number, below: number): Term => ({
  text: `${above}/${below}`,
  tex: `\\dfrac{${above}}{${below}}`,
});

export const powerOfTwo = (exponent: number): Term => ({ text: `2^${exponent}`, tex: `2^{${exponent}}` });
