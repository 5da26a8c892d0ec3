// The partial sums of inclusion and exclusion, and the error bars of repeated runs.
import { dot, line, type PlotOptions, ruleX, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { ErrorBars, PartialSums } from '../../../lessons/framework/diagram';
import { numeral } from '../../../lessons/framework/notation';
import { range } from '../../../lessons/framework/table';
import { exponential, subscript } from '../../../text/digits';
import { Chart } from '../../ui/chart';
import type { Room } from '../../ui/use-room';
import { textWidth } from './text-width';

/** Taller than this, a plot only grows emptier. */
export const MOST_HEIGHT = 380;
export const LETTERING = { fontSize: 13, fill: 'var(--ink)', stroke: 'var(--paper)' };

const truthMarks = (value: number, label: string) => [
  ruleY([value], { stroke: 'var(--ink)', strokeDasharray: '4 3' }),
  text([value], {
    y: (y) => y,
    text: () => label,
    frameAnchor: 'right',
    textAnchor: 'start',
    dx: 5,
    ...LETTERING,
  }),
];

export function PartialSumsPlot({ diagram, room }: { diagram: PartialSums; room: Room }): JSX.Element {
  const { sums, count, exact } = diagram;
  const options = (width: number): PlotOptions => {
    const points = sums.map((sum, index) => ({ x: index + 1, y: sum }));
    const labelled = width / count > 62 ? points : points.slice(-1);
    const side = (parity: number) =>
      text(
        labelled.filter(({ x }) => x % 2 === parity),
        { x: 'x', y: 'y', text: ({ y }) => numeral(y, 4), dy: parity ? -12 : 13, ...LETTERING },
      );
    const truth = `R = ${numeral(exact, 4)}`;
    const height = Math.min(MOST_HEIGHT, room.height);
    return {
      height,
      marginTop: 6,
      marginLeft: 44,
      marginRight: textWidth(truth) + 12,
      marginBottom: 24,
      x: {
        domain: [0.5, count + 0.5],
        ticks: range(count, 1).filter((x) => width / count > 34 || x % 2),
        tickFormat: (x) => `S${subscript(x)}`,
        label: null,
      },
      y: { label: null, inset: 20, ticks: height / 55 },
      marks: [
        ...truthMarks(exact, truth),
        line(points, { x: 'x', y: 'y', stroke: 'var(--accent)', strokeWidth: 1.2 }),
        dot(points, { x: 'x', y: 'y', r: 4, fill: 'var(--accent)' }),
        side(0),
        side(1),
      ],
    };
  };
  const label = `The partial sums are ${sums.map((sum) => numeral(sum, 4)).join(', ')}. R is ${numeral(exact)}.`;
  return <Chart label={label} options={useCallback(options, [diagram, room.height])} />;
}

/** The least span of the axis, as a share of the truth. Below it there is only rounding to see. */
const LEAST_SPAN = 1e-4;

export function ErrorBarsPlot({ diagram, room }: { diagram: ErrorBars; room: Room }): JSX.Element {
  const { runs, bars, exact } = diagram;
  const rows = runs.map((run, index) => {
    const { low, high, holdsTruth } = bars
      ? run[bars]
      : { low: run.estimate, high: run.estimate, holdsTruth: true };
    const colour = holdsTruth ? 'var(--accent)' : 'var(--fails)';
    return {
      x: index + 1,
      y: run.estimate / exact,
      low: low / exact,
      high: high / exact,
      holdsTruth,
      colour,
    };
  });
  const options = (): PlotOptions => {
    const domain = [
      Math.min(1 - LEAST_SPAN, ...rows.map(({ low }) => low)),
      Math.max(1 + LEAST_SPAN, ...rows.map(({ high }) => high)),
    ];
    const height = Math.min(MOST_HEIGHT, room.height);
    const [covering, missing] = [rows.filter((row) => row.holdsTruth), rows.filter((row) => !row.holdsTruth)];
    return {
      height,
      marginTop: 22,
      marginLeft: 52,
      marginRight: 48,
      marginBottom: 22,
      x: {
        domain: [0.3, runs.length + 0.7],
        ticks: [1, 5, 10, 15, 20],
        tickFormat: (x) => (x === 1 ? 'run 1' : String(x)),
        label: null,
      },
      y: {
        domain,
        inset: 7,
        ticks: Math.max(2, height / 55),
        tickFormat: (y) => (y < 1e5 ? String(y) : exponential(y, 1)),
        label: `Estimate ÷ true Q${missing.length ? '    (× marks a bar that misses)' : ''}`,
        labelArrow: 'none',
      },
      color: { type: 'identity' },
      marks: [
        ...truthMarks(1, 'true Q'),
        ruleX(rows, { x: 'x', y1: 'low', y2: 'high', stroke: 'colour', strokeWidth: 1.6 }),
        dot(covering, { x: 'x', y: 'y', r: 3.2, fill: 'colour' }),
        dot(missing, { x: 'x', y: 'y', r: 3.6, symbol: 'times', stroke: 'colour', strokeWidth: 1.8 }),
      ],
    };
  };
  const held = bars ? ` ${rows.filter((row) => row.holdsTruth).length} of their error bars cover it.` : '';
  const label = `The estimates of ${runs.length} runs, against the true value of ${numeral(exact, 4)}.${held}`;
  return <Chart label={label} options={useCallback(options, [diagram, room.height])} />;
}
