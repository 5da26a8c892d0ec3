// The charts that the paper lacks.
import { barX, dot, line, type PlotOptions, ruleX, ruleY, text } from '@observablehq/plot';
import { METHOD_NAMES } from '../../engine/methods';
import type { Choices } from '../../experiments/choices';
import type { Evaluation } from '../../experiments/evaluation';
import { defined, ratio } from '../../experiments/statistics';
import { threeDigits } from '../../experiments/table';
import { arcName } from '../../network/names';
import { COLOUR, KEY_MARGIN, logAxis, methodKey, SHAPE, shortened } from './plot-style';

const AXIS_MARGIN = 42;
const centred = { labelAnchor: 'center', labelArrow: 'none' } as const;
/** For a plot with the methods' key above it. */
const BY_METHOD = { marginTop: KEY_MARGIN, marginBottom: AXIS_MARGIN, color: COLOUR, symbol: SHAPE };

/** Each method's variance as a fraction of crude MCS's: the true one as a bar, the observed as a symbol. */
export function variancePlot({ cases, design: { methods } }: Evaluation, width: number): PlotOptions {
  const rows = cases.flatMap(({ summaries }, index) => {
    const crude = summaries.mcs.trueVariance ?? summaries.mcs.observedVariance;
    return methods.map((method, place) => ({
      method,
      y: index + 0.1 + (0.8 * (place + 0.5)) / methods.length,
      truth: ratio(summaries[method].trueVariance, crude),
      observed: ratio(summaries[method].observedVariance, crude),
    }));
  });
  const labels = cases.map(({ label }) => shortened(label, width < 420 ? 16 : 26));
  const rowHeight = Math.max(10 * methods.length, Math.min(72, 240 / cases.length));
  const most = Math.max(
    1.25,
    ...rows.map(({ truth = 0, observed = 0 }) => Math.max(truth, Math.min(observed, 2.5))),
  );
  return {
    ...BY_METHOD,
    height: cases.length * rowHeight + KEY_MARGIN + AXIS_MARGIN,
    marginLeft: 14 + 6.5 * Math.max(...labels.map(({ length }) => length)),
    marginRight: 10,
    x: {
      domain: [0, most],
      nice: true,
      clamp: true,
      ticks: 5,
      label: 'Scatter (variance), as a fraction of crude MCS’s',
      ...centred,
    },
    y: { domain: [cases.length, 0], axis: null },
    marks: [
      ruleY(rows, {
        y: 'y',
        x1: 0,
        x2: 'truth',
        stroke: 'method',
        strokeWidth: (rowHeight * 0.66) / methods.length,
        strokeOpacity: 0.45,
      }),
      ruleX([1], { stroke: 'var(--rule-strong)', strokeDasharray: '2 3' }),
      dot(rows, { x: 'observed', y: 'y', fill: 'method', symbol: 'method', r: rowHeight > 40 ? 4 : 2.8 }),
      text(labels, { y: (_, index) => index + 0.5, frameAnchor: 'left', textAnchor: 'end', dx: -8 }),
      ...methodKey(methods),
    ],
  };
}

/** On logarithmic axes an error that falls as 1/√Nsim is a straight line, and a better method a lower one. */
export function convergencePlot({ cases, design: { methods } }: Evaluation, width: number): PlotOptions {
  const rooted = (variance: number | undefined) => (variance ? Math.sqrt(variance) : undefined);
  const points = methods.flatMap((method) =>
    cases.map(({ samples, summaries: { [method]: summary } }) => ({
      method,
      samples,
      observed: (summary.rootMeanSquareError ?? rooted(summary.observedVariance)) || undefined,
      truth: rooted(summary.trueVariance),
    })),
  );
  const errors = defined(points.flatMap(({ observed, truth }) => [observed, truth]));
  return {
    ...BY_METHOD,
    height: Math.min(480, 1.1 * width),
    marginLeft: 56,
    x: { ...logAxis(cases.map(({ samples }) => samples)), ...centred, label: 'Samples in a run' },
    y: {
      ...logAxis(errors),
      ...centred,
      label: cases[0]?.exact ? 'Typical error (root mean square)' : 'Scatter (standard deviation)',
    },
    marks: [
      line(points, { x: 'samples', y: 'truth', stroke: 'method', strokeOpacity: 0.7 }),
      dot(points, { x: 'samples', y: 'observed', fill: 'method', symbol: 'method', r: 3.5 }),
      ...methodKey(methods),
    ],
  };
}

export function betaPlot({ byBeta, byCut, beta }: Choices): PlotOptions {
  const points = byBeta.map((variance, index) => ({ beta: index, variance }));
  const place = { x: 'beta', y: 'variance' };
  const cut = byCut.filter(({ isSuperCut, variance }) => isSuperCut && variance !== undefined);
  const cutLabel = { text: () => `${METHOD_NAMES['cbat-mcs']} on the super-cut`, fill: 'var(--cbat-mcs)' };
  return {
    height: 270,
    marginBottom: AXIS_MARGIN,
    marginLeft: 50,
    x: { type: 'point', padding: 0.3, label: 'β, the number of arcs that BAT-MCS holds', ...centred },
    y: { domain: [0, 1], grid: true, ticks: 5, label: 'Fraction of crude MCS’s variance', ...centred },
    marks: [
      ruleY(cut, { y: 'variance', stroke: 'var(--cbat-mcs)', strokeDasharray: '4 3' }),
      text(cut, { y: 'variance', frameAnchor: 'right', dy: -9, ...cutLabel }),
      line(points, { ...place, stroke: 'var(--bat-mcs)' }),
      dot(points, { ...place, fill: 'var(--bat-mcs)', symbol: 'triangle' }),
      dot(points.slice(beta, beta + 1), { ...place, stroke: 'var(--ink)', r: 8, strokeWidth: 1 }),
    ],
  };
}

export function cutPlot({ byCut }: Choices): PlotOptions {
  const bars = byCut.map(({ number, arcs, isSuperCut, variance }) => ({
    name: `Cut ${number}: ${arcs.length > 4 ? `${arcs.length} arcs` : arcs.map(arcName).join(' ')}`,
    variance,
    opacity: isSuperCut ? 0.9 : 0.35,
    words: `${variance === undefined ? 'out of reach' : threeDigits(variance)}${isSuperCut ? ', super-cut' : ''}`,
  }));
  return {
    height: Math.max(270, 22 * bars.length + 20 + AXIS_MARGIN),
    marginBottom: AXIS_MARGIN,
    marginLeft: 12 + 6 * Math.max(...bars.map(({ name }) => name.length)),
    marginRight: 96,
    x: { domain: [0, 1], grid: true, ticks: 3, label: 'Fraction of crude MCS’s variance', ...centred },
    y: {
      domain: bars.map(({ name }) => name),
      label: null,
      tickSize: 0,
      padding: bars.length < 6 ? 0.55 : 0.25,
    },
    opacity: { type: 'identity' },
    marks: [
      barX(bars, { x1: 0, x2: 'variance', y: 'name', fill: 'var(--cbat-mcs)', fillOpacity: 'opacity' }),
      text(bars, { x: ({ variance = 0 }) => variance, y: 'name', text: 'words', textAnchor: 'start', dx: 6 }),
    ],
  };
}
