// The reliability against the demand: a staircase, of which only what was computed is drawn as a line.
import { type PlotOptions, rect, ruleX, ruleY, text } from '@observablehq/plot';
import type { CurvePoint } from '../../analysis/curve';
import type { DemandLevels } from '../../engine/calls/decisions';
import { tickText } from './axis';
import { BAND, COLOUR, FRAME, type Plotted, plotted, pointMarks, RELIABILITY_AXIS } from './curve-plot';

/** The demands above `from`, up to `at`. There is no value where the curve may step between the two. */
export interface Stretch extends Plotted {
  readonly from: number;
  readonly isLevel: boolean;
}

/** Exact values that differ by less than this share differ only by rounding. */
const SAME = 1e-12;

/** A greater demand is never likelier to be met, so between two levels the curve lies between their answers. */
export function stretchesOf(
  points: readonly CurvePoint[],
  { complete, greatestFlow }: DemandLevels,
): Stretch[] {
  return points.slice(1).map((point, index) => {
    const previous = points[index] as CurvePoint;
    const [start, end] = [plotted(previous), plotted(point)];
    const isEqual =
      previous.result.exact && point.result.exact && start.value - end.value <= SAME * end.value;
    if (complete || isEqual || start.at >= (greatestFlow ?? Infinity))
      return { ...end, from: start.at, isLevel: true };
    const [low, high] = [Math.min(start.low, end.low), Math.max(start.high, end.high)];
    return { from: start.at, at: end.at, value: Number.NaN, low, high, isLevel: false };
  });
}

/** The axis runs this far past the greatest flow, or past the demand, so that the last step stands clear of the edge. */
const OVERHANG = 1.08;
/** A demand of more than this many times the greatest flow would squeeze the curve flat, and is named at the edge. */
const FARTHEST = 3;

export function demandPlot(
  label: string,
  found: readonly CurvePoint[],
  levels: DemandLevels,
  demand: number,
): PlotOptions {
  const { greatestFlow } = levels;
  const isFar = demand > FARTHEST * (greatestFlow || Infinity);
  const points = found.map((point) => plotted(point)).filter(({ at }) => !isFar || at < demand);
  const end = Math.max(
    ...points.map(({ at }) => at),
    OVERHANG * Math.max(greatestFlow ?? 0, isFar ? 0 : demand),
  );
  // Past the greatest flow nothing changes, so the last stretch runs to the edge.
  const stretches = stretchesOf(found, levels).map((each, index, all) =>
    index === all.length - 1 ? { ...each, at: end } : each,
  );
  const risers = stretches.map(({ from, value }, index) => ({ from, value, top: points[index]?.value }));
  const place = isFar ? end : demand;
  const textAnchor = place > 0.8 * end ? 'end' : place < 0.35 * end ? 'start' : 'middle';
  return {
    ...FRAME,
    marginTop: FRAME.marginTop + 14,
    x: { label, domain: [0, end], tickFormat: tickText, ticks: 5 },
    y: RELIABILITY_AXIS,
    marks: [
      rect(stretches, { x1: 'from', x2: 'at', y1: 'low', y2: 'high', ...BAND }),
      ruleX(isFar ? [] : [demand], { stroke: 'var(--ink)', strokeDasharray: '3 3' }),
      ruleX(risers, { x: 'from', y1: 'value', y2: 'top', stroke: COLOUR }),
      ruleY(stretches, { x1: 'from', x2: 'at', y: 'value', stroke: COLOUR, strokeWidth: 2 }),
      ...pointMarks(points),
      text([`current demand ${tickText(demand)}${isFar ? ' →' : ''}`], {
        x: place,
        frameAnchor: 'top',
        lineAnchor: 'bottom',
        textAnchor,
        dy: -7,
        fill: 'var(--ink)',
      }),
    ],
  };
}

/** What lies between the points, and past them. */
export function demandCaption(points: readonly CurvePoint[], levels: DemandLevels): string {
  const { greatestFlow } = levels;
  const between = stretchesOf(points, levels).some(({ isLevel }) => !isLevel)
    ? 'Between two points, the steps lie in the shaded box. '
    : '';
  if (greatestFlow === undefined) return `${between}Some route has no limit, so the curve never drops to 0.`;
  if (greatestFlow === 0) return 'No flow gets through, even with every part at its best.';
  return `${between}No demand above the greatest flow, ${tickText(greatestFlow)}, can be met.`;
}
