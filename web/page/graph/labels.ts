// How arcs and probabilities are written in plain text.

export const subscript = (number: number): string =>
  String(number).replace(/\d/g, (digit) => String.fromCharCode(0x2080 + Number(digit)));

/** "a₁" for the arc at index 0. */
export const arcName = (index: number): string => `a${subscript(index + 1)}`;

/** Four decimals, and more where it takes them to tell p from 1 or from 0. */
export function formatP(p: number): string {
  if (p < 0.01) return String(Number(p.toPrecision(3)));
  const nines = p < 1 ? Math.floor(-Math.log10(1 - p)) : 0;
  return String(Number(p.toFixed(Math.max(4, nines + 2))));
}
