// What the charts share: each method's colour and shape, and a key that is saved with the plot.

import { dot, type Markish, type ScaleOptions, text } from '@observablehq/plot';
import { METHOD_NAMES } from '../../engine/methods';
import { type ByMethod, STUDY_METHODS, type StudyMethod } from '../../experiments/methods';
import { superscript } from '../../text/digits';

export const COLOUR = { domain: STUDY_METHODS, range: STUDY_METHODS.map((method) => `var(--${method})`) };

const SHAPES = { mcs: 'square', 'bat-mcs': 'triangle', 'cbat-mcs': 'circle', adaptive: 'diamond' } as const;
export const SHAPE = { domain: STUDY_METHODS, range: STUDY_METHODS.map((method) => SHAPES[method]) };

/** The room that `methodKey` needs above the frame. */
export const KEY_MARGIN = 30;

const KEY_WIDTHS: ByMethod<number> = { mcs: 50, 'bat-mcs': 72, 'cbat-mcs': 77, adaptive: 68 };

/** It ends at the frame's right edge, since long names may take the left of a narrow plot. */
export const methodKey = (methods: readonly StudyMethod[]): Markish[] =>
  methods.flatMap((method, index) => {
    const place = {
      frameAnchor: 'top-right',
      dx: methods.slice(index).reduce((dx, each) => dx - KEY_WIDTHS[each], 12),
      dy: -18,
      fill: `var(--${method})`,
    } as const;
    return [
      dot([0], { ...place, symbol: SHAPES[method], r: 4 }),
      text([METHOD_NAMES[method]], { ...place, dx: place.dx + 9, lineAnchor: 'middle', textAnchor: 'start' }),
    ];
  });

export const shortened = (name: string, most: number): string =>
  name.length > most
    ? `${name.slice(0, Math.ceil(most / 2) - 1)}…${name.slice(-Math.floor(most / 2))}`
    : name;

/** A logarithmic axis for these values, ticked at the powers of ten. It is widened until it shows two. */
export function logAxis(values: readonly number[]): ScaleOptions {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const low = Math.ceil(Math.log10(least) - 0.3);
  const high = Math.max(low + 1, Math.floor(Math.log10(most) + 0.3));
  return {
    type: 'log',
    domain: [Math.min(least, 10 ** low), Math.max(most, 10 ** high)],
    inset: 10,
    ticks: Array.from({ length: high - low + 1 }, (_, index) => 10 ** (low + index)),
    tickFormat: (tick: number) => `10${superscript(Math.round(Math.log10(tick)))}`,
    grid: true,
  };
}
