import type { Probability } from '../../engine/pack';
import { ninesOf, rounded, scientific, subscript, superscript } from '../../text/digits';
import { cutShort, type Term, term } from '../../text/prose';

/** This many significant digits, and more where it takes them to tell a probability from 1. */
export function decimal(value: number, digits = 6): string {
  const nines = ninesOf(value);
  // Closer to 1 than this, a sum differs from it by rounding alone.
  return rounded(value, nines > 12 ? digits : Math.max(digits, nines + 2), 1e-5);
}

/** "8.8 × 10⁻⁵". */
export function timesTen(value: number, digits: number): string {
  const [mantissa, power] = scientific(value, digits);
  return `${Number(mantissa)} × 10${superscript(power)}`;
}

/** A plain decimal, unless it is very small. */
export const numeral = (value: number, digits = 6): string =>
  (value === 0 || Math.abs(value) >= 1e-4 ? decimal(value, digits) : timesTen(value, digits)).replace(
    '-',
    '−',
  );

/** The chance of working, as "1 − 2 × 10⁻¹⁸" where a decimal would pass it off as certain. */
export const chance = ({ works, fails }: Probability, digits = 6): string =>
  fails > 0 && decimal(works) === '1' ? `1 − ${numeral(fails, 3)}` : numeral(works, digits);

/** The chance of working, as "(1 − 8.77 × 10⁻⁶)" where a decimal would not give the chance of failing back. */
export function faithful({ works, fails }: Probability): string {
  const lost = Math.abs(1 - Number(decimal(works)) - fails);
  return fails > 0.01 || lost <= 1e-9 * fails ? numeral(works) : `(1 − ${numeral(fails)})`;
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
export const vectorText = (x: readonly (string | number)[]): string => `(${cutShort(x, 13, ', ')})`;

export const setText = (names: readonly string[], most = 8): string =>
  names.length ? `{${cutShort(names, most, ', ')}}` : '∅';

export const product = (factors: readonly string[]): string => cutShort(factors, 7, ' × ');

export const pathName = (index: number): string => `P${subscript(index + 1)}`;
export const cutName = (index: number): string => `C${subscript(index + 1)}`;

export const fraction = (above: number, below: number): Term =>
  term(`${above}/${below}`, `\\dfrac{${above}}{${below}}`);

export const powerOfTwo = (exponent: number): Term => term(`2^${exponent}`, `2^{${exponent}}`);
