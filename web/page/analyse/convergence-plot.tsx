import { areaY, dot, line, type PlotOptions, ruleX, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { Result } from '../../engine/result';
import { AT_LEAST_RANGE } from '../../report/answer';
import { isRange } from '../../report/answer-digits';
import { outward, roundTo } from '../../text/digits';
import { Chart } from '../ui/chart';
import { powersOfTen, tickText } from './axis';
import { FRAME, plotted } from './curve-plot';
import type { Trace } from './traces';

interface ConvergenceProps {
  traces: readonly Trace[];
  exact: Result | undefined;
  bounds: Result | undefined;
}

/** So that the methods differ by more than colour. The table's keys use the same. */
export const DASHES: Partial<Record<Result['method'], string>> = { mcs: '2 3', 'bat-mcs': '6 3' };

/** The scale fits the intervals over this last stretch of the samples; earlier ones run off it. */
const FITTED_SPAN = 100;

function options({ traces, exact, bounds }: ConvergenceProps, width: number): PlotOptions {
  const points = traces.flat();
  const most = Math.max(...points.map((point) => point.samples));
  // Close to 1, the ticks of a reliability would be rows of nines.
  const failures = ((exact ?? points.at(-1))?.reliability ?? 0) > 0.99;
  const value = (result: Result) => plotted({ at: result.samples, result }, failures).value;
  const range = (result: Result) => (failures ? result.unreliabilityInterval : result.interval);
  const fitted = traces.flatMap((trace) =>
    trace.filter((point) => point.samples * FITTED_SPAN >= (trace.at(-1)?.samples ?? 0)),
  );
  const extent = [...fitted.flatMap(range), ...(exact ? [value(exact)] : [])];
  // A bound that is nearly in view is let in; a far one would flatten the rest, and is named at the edge.
  const spread = Math.max(...extent) - Math.min(...extent);
  const near = (bound: number) => Math.abs(bound - (extent.at(-1) ?? 0)) < 1.2 * spread;
  extent.push(...(bounds ? range(bounds).filter(near) : []));
  const [least, greatest] = [Math.min(...extent), Math.max(...extent)];
  const margin = Math.max((greatest - least) / 8, greatest * 1e-9);
  const [low, high] = [Math.max(0, least - margin), Math.min(1, greatest + margin)];
  const first = Math.min(most / 10, Math.max(most / 1e4, Math.min(...points.map((point) => point.samples))));

  const limits = (bounds ? range(bounds) : []).map((at, side) => ({
    at: Math.max(low, Math.min(high, at)),
    inView: at >= low && at <= high,
    label: `${side ? 'upper' : 'lower'} bound ${tickText(outward(at, 4, side === 1))}${at > high ? ' ↑' : at < low ? ' ↓' : ''}`,
    // Each label keeps inside the frame, and the two keep apart.
    below: side ? at > high - margin / 2 : at > low + margin / 2,
  }));
  const course = { x: 'samples', clip: true };
  const band = { ...course, y1: (point: Result) => range(point)[0], y2: (point: Result) => range(point)[1] };
  // On the left, so that no label hides where the estimates end.
  const note = { frameAnchor: 'left', stroke: 'var(--paper)', strokeWidth: 4, paintOrder: 'stroke' } as const;
  return {
    ...FRAME,
    height: width < 480 ? 220 : 250,
    marginLeft: 16 + 6.5 * tickText(roundTo(high, 2 + Math.round(Math.log10(high / (high - low))))).length,
    marginRight: 16,
    x: {
      type: 'log',
      domain: [first, most * 1.1],
      label: 'Samples',
      ticks: powersOfTen(first, most, 6),
      tickFormat: tickText,
    },
    y: {
      domain: [low, high],
      label: failures ? 'Unreliability' : 'Reliability',
      ticks: 5,
      // Plot's own format gives every tick the same number of decimals.
      tickFormat: high < 0.001 ? tickText : undefined,
      grid: true,
    },
    marks: [
      ...traces.map((trace) =>
        areaY(trace, { ...band, fill: `var(--${trace[0]?.method})`, fillOpacity: 0.11 }),
      ),
      ruleY(
        limits.filter(({ inView }) => inView),
        { y: 'at', stroke: 'var(--muted)', strokeDasharray: '1 3' },
      ),
      ruleY(exact ? [value(exact)] : [], { stroke: 'var(--ink)' }),
      ...traces.flatMap((trace) => {
        const method = trace[0]?.method ?? 'mcs';
        const [stroke, strokeDasharray] = [`var(--${method})`, DASHES[method]];
        return [
          line(trace, { ...course, y: value, stroke, strokeWidth: 1.8, strokeDasharray }),
          dot(trace.slice(-1), { ...course, y: value, stroke, fill: stroke, r: 2.5 }),
          ruleX(trace.slice(-1).filter(isRange), { ...band, stroke, strokeDasharray, marker: 'tick-x' }),
        ];
      }),
      ...limits.map(({ at, label, below }) =>
        text([label], { ...note, y: at, dx: exact ? 44 : 4, dy: below ? 9 : -9, fill: 'var(--muted)' }),
      ),
      text(exact ? ['exact'] : [], { ...note, y: exact && value(exact), dx: 4, dy: -8, fill: 'var(--ink)' }),
    ],
  };
}

function bandsText(points: readonly Result[]): string {
  const doubted = points.filter(({ atLeast }) => atLeast).length;
  if (doubted === points.length) return `The band runs ${AT_LEAST_RANGE}`;
  if (doubted > 0)
    return `Bands are 95% intervals, but where the answer is only “at least” so much they run ${AT_LEAST_RANGE}`;
  return `Bands are 95% intervals${points.some(isRange) ? ', with no line where they are too wide to give one value' : ''}`;
}

/** Each estimate with its interval, as the samples grow. */
export function ConvergencePlot(props: ConvergenceProps): JSX.Element {
  return (
    <Chart
      label="Each estimate with its interval, against the number of samples. The table gives the latest values."
      options={useCallback((width) => options(props, width), [props.traces, props.exact, props.bounds])}
      caption={`${bandsText(props.traces.flat())}. The bounds are guaranteed.`}
      fileName="convergence"
    />
  );
}
