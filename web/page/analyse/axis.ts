// Tick labels for the plots of this view.

import { grouped, roundTo, scientific, superscript } from '../../text/digits';

/** 0.25, or 2.5×10⁻⁸ where zeros would be hard to count. */
export function tickText(value: number): string {
  const rounded = roundTo(value, 10);
  if (rounded === 0 || (rounded >= 1e-4 && rounded < 1e4)) return grouped(rounded, 10);
  const [digits, power] = scientific(rounded);
  return `${digits === '1' ? '' : `${digits}×`}10${superscript(power)}`;
}

/** The powers of ten from `low` to `high`, thinned to at most `most`. */
export function powersOfTen(low: number, high: number, most: number): number[] {
  const [first, last] = [Math.ceil(Math.log10(low) - 1e-9), Math.floor(Math.log10(high) + 1e-9)];
  const step = Math.ceil((last - first + 1) / most) || 1;
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) =>
    Number(`1e${last - index * step}`),
  );
}
