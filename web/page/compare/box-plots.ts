// Figures 4 to 6: a panel for each network, with a box plot for each method. Networks differ far more than methods do, so each
// panel has a scale of its own. Plot's facets share one, so values are brought to 0 to 1 and the ticks drawn here.
import { barY, dot, type PlotOptions, ruleX, ruleY, text, tickY } from '@observablehq/plot';
import type { EvaluatedCase } from '../../experiments/evaluation';
import { type ByMethod, byMethod, type StudyMethod } from '../../experiments/methods';
import { boxOf, defined, quantiles } from '../../experiments/statistics';
import { exponentOf, rounded, roundUp } from '../../text/digits';
import { COLOUR, shortened } from './plot-style';

interface Panel {
  readonly title: string;
  /** What the axis measures. */
  readonly unit: string;
  readonly values: ByMethod<readonly number[]>;
  readonly exact?: number | undefined;
  /** Values that must be in view. Others are drawn at the edge. */
  readonly shown: readonly number[];
}

export function estimatePanel({ label, exact, runs }: EvaluatedCase): Panel {
  // Past four nines the ticks of R would be too long to read.
  const side = ((exact ?? runs.mcs[0]?.value)?.fails ?? 1) < 1e-4 ? 'fails' : 'works';
  const values = byMethod((method) => runs[method].map((run) => run.value[side]));
  const ends = Object.values(values).flatMap((series) => quantiles(series, [0, 1]));
  const shown = defined([...ends, exact?.[side]]);
  return { title: label, unit: side === 'works' ? 'R' : '1 − R', values, exact: exact?.[side], shown };
}

export function runtimePanel({ label, runs, summaries }: EvaluatedCase): Panel {
  const typical = summaries.mcs.seconds ?? 0;
  const [unit, size] = typical < 1e-3 ? ['μs', 1e-6] : typical < 1 ? ['ms', 1e-3] : ['s', 1];
  const values = byMethod((method) => runs[method].map((run) => run.seconds / size));
  // One run that the system interrupted would flatten all the boxes.
  const shown = Object.values(values)
    .filter(({ length }) => length > 0)
    .map(boxOf)
    .flatMap(({ least, most }) => [least, most]);
  return { title: label, unit, values, shown };
}

function scaleOf({ shown }: Panel) {
  const [least, most] = shown.length > 0 ? [Math.min(...shown), Math.max(...shown)] : [0, 1];
  const padding = most - least > 1e-9 * most ? (most - least) * 0.06 : most * 1e-3 || 0.5;
  const [low, span] = [least - padding, most - least + 2 * padding];
  const step = roundUp(span / 4.5);
  const first = Math.ceil(Math.max(0, low) / step);
  const ticks = Array.from({ length: 5 }, (_, index) => (first + index) * step).filter(
    (tick) => tick <= low + span,
  );
  const decimals = Math.max(0, -exponentOf(step));
  const name = (tick: number) => (most < 1e-3 || decimals > 9 ? rounded(tick, 9) : tick.toFixed(decimals));
  return { place: (value: number) => (value - low) / span, ticks, name };
}

const SHORT_NAMES: ByMethod<string> = {
  mcs: 'MCS',
  'bat-mcs': 'BAT',
  'cbat-mcs': 'cBAT',
  adaptive: 'Adapt.',
};
const PANEL = { leastWidth: 50, methodWidth: 40, mostWidth: 540, height: 140, loneRowHeight: 260, gap: 62 };
const LETTER_WIDTH = 6.4;

export function boxPlots(
  methods: readonly StudyMethod[],
  panels: readonly Panel[],
  width: number,
): PlotOptions {
  const fitting = Math.max(
    1,
    Math.min(5, Math.floor(width / (PANEL.leastWidth + PANEL.methodWidth * methods.length))),
  );
  const rows = Math.ceil(panels.length / fitting);
  const columns = Math.ceil(panels.length / rows);
  const laidOut = panels.map((panel, index) => ({
    ...panel,
    ...scaleOf(panel),
    at: { column: index % columns, row: Math.floor(index / columns) },
  }));
  const ticks = laidOut.flatMap(({ ticks, place, name, at }) =>
    ticks.map((tick) => ({ ...at, y: place(tick), name: name(tick) })),
  );
  // Plot's own box mark sorts every run again for each of its parts, which is too slow while results come in.
  const boxes = laidOut.flatMap(({ values, place, at }) =>
    methods
      .filter((method) => values[method].length > 0)
      .map((method) => ({
        ...at,
        method,
        ...boxOf(values[method].map(place)),
      })),
  );
  const outliers = boxes.flatMap((box) => {
    const pixels = new Set(box.outliers.map((y) => Math.round(Math.min(1, y) * PANEL.height)));
    return [...pixels].map((pixel) => ({ ...box, y: pixel / PANEL.height }));
  });
  const exact = laidOut.flatMap(({ exact, place, at }) =>
    exact === undefined ? [] : { ...at, y: place(exact) },
  );
  const names = laidOut.flatMap(({ at }) => methods.map((method) => ({ ...at, method })));

  const gutter = 12 + LETTER_WIDTH * Math.max(4, ...ticks.map(({ name }) => name.length));
  const pitch = Math.min(PANEL.mostWidth, width / columns);
  const letters = Math.floor((pitch - 12) / (LETTER_WIDTH + 0.4));
  const heads = laidOut.map(({ at, title, unit }) => ({ ...at, unit, title: shortened(title, letters - 6) }));
  const facet = { fx: 'column', fy: 'row' };
  const common = { ...facet, x: 'method', stroke: 'method' };
  const small = { ...facet, fill: 'var(--muted)', fontSize: 11 };
  const above = { frameAnchor: 'top-left', lineAnchor: 'bottom', dy: -10 } as const;
  return {
    height: Math.max(PANEL.loneRowHeight, rows * (PANEL.height + PANEL.gap) - 12),
    marginTop: 28,
    marginBottom: PANEL.gap - 40,
    marginLeft: gutter,
    marginRight: width - columns * pitch,
    axis: null,
    // A band scale would pad even a lone panel.
    fx: { paddingInner: columns > 1 ? gutter / pitch : 0, paddingOuter: 0, round: false },
    fy: { paddingInner: rows > 1 ? PANEL.gap / (PANEL.height + PANEL.gap) : 0, paddingOuter: 0 },
    x: { type: 'band', domain: methods, paddingInner: 0.45, paddingOuter: 0.3 },
    y: { domain: [0, 1], clamp: true },
    color: COLOUR,
    marks: [
      ruleY(ticks, { ...facet, y: 'y', stroke: 'var(--rule)' }),
      text(ticks, { ...small, y: 'y', text: 'name', frameAnchor: 'left', textAnchor: 'end', dx: -4 }),
      text(heads, { ...facet, ...above, text: 'title', fontWeight: 600 }),
      text(heads, { ...small, ...above, text: 'unit', textAnchor: 'end', dx: -8 }),
      ruleX(boxes, { ...common, y1: 'least', y2: 'low' }),
      ruleX(boxes, { ...common, y1: 'high', y2: 'most' }),
      barY(boxes, { ...common, y1: 'low', y2: 'high', fill: 'method', fillOpacity: 0.25, strokeWidth: 0.75 }),
      tickY(boxes, { ...common, y: 'middle', strokeWidth: 2 }),
      dot(outliers, { ...common, y: 'y', r: 2, strokeWidth: 1 }),
      ruleY(exact, { ...facet, y: 'y', strokeDasharray: '4 3' }),
      text(names, {
        ...small,
        x: 'method',
        text: ({ method }: { method: StudyMethod }) => SHORT_NAMES[method],
        fill: 'method',
        frameAnchor: 'bottom',
        lineAnchor: 'top',
        dy: 5,
      }),
    ],
  };
}
