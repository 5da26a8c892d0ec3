// Tick labels for the plots of this view.

import { superscript } from '../../network/names';

/** 0.25, or 2.5×10⁻⁸ where zeros would be hard to count. */
export function tickText(value: number): string {
  const rounded = Number(value.toPrecision(10));
  if (rounded === 0 || (rounded >= 1e-4 && rounded < 1e4))
    return rounded.toLocaleString('en', { maximumSignificantDigits: 10 });
  const [digits, exponent = ''] = rounded.toExponential().split('e');
  return `${digits === '1' ? '' : `${digits}×`}10${superscript(Number(exponent))}`;
}

/** The powers of ten from `low` to `high`, thinned to at most `most`. */
export function powersOfTen(low: number, high: number, most: number): number[] {
  const [first, last] = [Math.ceil(Math.log10(low) - 1e-9), Math.floor(Math.log10(high) + 1e-9)];
  const step = Math.ceil((last - first + 1) / most) || 1;
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) =>
    Number(`1e${last - index * step}`),
  );
}
