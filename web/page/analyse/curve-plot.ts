// What the plots of all curves share, and those that have no steps: against p, and over time.
import { areaY, dot, line, type Markish, type PlotOptions, ruleX } from '@observablehq/plot';
import type { CurvePoint } from '../../analysis/curve';
import { AT_LEAST_RANGE } from '../../report/answer';
import { isRange } from '../../report/answer-digits';
import { powersOfTen, tickText } from './axis';

export const COLOUR = 'var(--accent)';
export const BAND = { fill: COLOUR, fillOpacity: 0.2 } as const;

export const FRAME = {
  height: 290,
  marginLeft: 48,
  marginRight: 28,
  marginTop: 26,
  marginBottom: 38,
} as const;
export const RELIABILITY_AXIS = { label: 'Reliability', domain: [0, 1], ticks: 5, grid: true } as const;

/** A point as it is drawn. A range has no value, and NaN breaks a line there. */
export interface Plotted {
  readonly at: number;
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

export function plotted({ at, result }: CurvePoint, ofFailing = false): Plotted {
  const [low, high] = ofFailing ? result.unreliabilityInterval : result.interval;
  const value = ofFailing ? result.unreliability : result.reliability;
  return { at, value: isRange(result) ? Number.NaN : value, low, high };
}

/** A dot for each value, and a bar for each range. A bar's ends show even where it is too short to. */
export const pointMarks = (points: readonly Plotted[]): Markish[] => [
  ruleX(
    points.filter(({ value }) => Number.isNaN(value)),
    { x: 'at', y1: 'low', y2: 'high', stroke: COLOUR, strokeWidth: 1.25, marker: 'tick-x' },
  ),
  dot(points, { x: 'at', y: 'value', fill: COLOUR, r: 2.5 }),
];

const joinedMarks = (points: readonly Plotted[], curve: 'linear' | 'monotone-x'): Markish[] => [
  areaY(points, { x: 'at', y1: 'low', y2: 'high', curve, ...BAND }),
  line(points, { x: 'at', y: 'value', curve, stroke: COLOUR, strokeWidth: 2 }),
  ...pointMarks(points),
];

export const reliabilityPlot = (label: string, points: readonly CurvePoint[]): PlotOptions => ({
  ...FRAME,
  x: { label, tickFormat: tickText, ticks: 5 },
  y: RELIABILITY_AXIS,
  marks: joinedMarks(
    points.map((point) => plotted(point)),
    'monotone-x',
  ),
});

/** The scale is logarithmic, so a range that starts at 0 runs down to the foot of the plot. */
export function ninesPlot(label: string, found: readonly CurvePoint[]): PlotOptions {
  const points = found.map((point) => plotted(point, true)).filter(({ high }) => high > 0);
  const least = Math.min(0.1, ...points.map(({ low, high }) => low || high / 10));
  return {
    ...FRAME,
    x: { label, tickFormat: tickText, type: 'point', padding: 0.1 },
    y: {
      label: 'Unreliability',
      type: 'log',
      domain: [least, 1],
      ticks: powersOfTen(least, 1, 7),
      tickFormat: tickText,
      grid: true,
    },
    marks: joinedMarks(
      points.map((point) => ({ ...point, low: point.low || least })),
      'linear',
    ),
  };
}

/** What the dots, the bars and the band stand for. */
export function pointsCaption(points: readonly CurvePoint[]): string {
  const results = points.map(({ result }) => result);
  if (results.every(({ exact }) => exact)) return 'Every point is exact.';
  const ranges = results.filter(isRange);
  const kinds = [
    ranges.some(({ kind, atLeast }) => kind === 'bounds' && !atLeast) && 'guaranteed bounds',
    ranges.some(({ atLeast }) => atLeast) && AT_LEAST_RANGE,
    ranges.some(({ kind }) => kind === 'sampled') && 'the 95% interval of a rough estimate',
  ].filter(Boolean);
  return [
    results.some((result) => !result.exact && !isRange(result)) && 'Estimated; the band is the 95% interval.',
    kinds.length > 0 && `A bar or dash gives only a range: ${kinds.join(', or ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
