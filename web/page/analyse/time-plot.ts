// The plots over time: R(t) with the marks of the system's life, the hazard rate, and A(t).
import { areaY, dot, line, type Markish, type PlotOptions, ruleX, ruleY, text } from '@observablehq/plot';
import type { Result } from '../../engine/result';
import { grouped } from '../../text/digits';
import type { TimeCurve } from '../findings/lives';
import { tickText } from './axis';
import { BAND, COLOUR, FRAME, type Plotted, plotted } from './curve-plot';

/** At the sides, in sixteenths of a rem. What is dragged lies between them. */
export const TIME_FRAME = { ...FRAME, marginLeft: 56, marginRight: 24 } as const;

const MUTED = 'var(--muted)';
const LABEL = { stroke: 'var(--plot-background, #fff)', strokeWidth: 4 } as const;
const SMOOTH = { x: 'at', curve: 'monotone-x', clip: true } as const;

/** A chance that stays above this would be a flat line on the whole scale. */
const LEAST_ENLARGED = 0.8;
/** Below this, ticks would be rows of nines, so the chance of failing is drawn instead. */
const LEAST_IN_NINES = 1e-4;

const NAMES = {
  time: ['R(t)', '1 − R(t)'],
  availability: ['A(t)', '1 − A(t)'],
} as const;

export interface TimeMarks {
  /** The curve of the network as it is, behind a scenario's. */
  readonly beside?: TimeCurve | undefined;
  readonly mission?: number | undefined;
  readonly longRun?: Result | undefined;
}

const inUnit = ({ unit }: TimeCurve, points: readonly Plotted[]): Plotted[] =>
  points.map((point) => ({ ...point, at: point.at / unit.hours }));

const course = (points: readonly Plotted[], clip = false): Markish[] => [
  areaY(points, { ...SMOOTH, y1: 'low', y2: 'high', ...BAND }),
  line(points, { ...SMOOTH, clip, y: 'value', stroke: COLOUR, strokeWidth: 2 }),
];

/** Words beside a point, on the side that has the room. */
function labelAt(x: number, y: number, words: string, toLeft: boolean, more: object = {}): Markish {
  const side = { textAnchor: toLeft ? 'end' : 'start', dx: toLeft ? -6 : 6 } as const;
  return text([[x, y]], { text: () => words, fill: 'var(--ink)', ...LABEL, ...side, ...more });
}

/** Where a line through the points is, for a rule to end on. */
function heightAt(points: readonly Plotted[], at: number): number {
  const next = Math.max(
    1,
    points.findIndex((point) => point.at >= at),
  );
  const [a, b] = [points[next - 1], points[next]];
  return a && b ? a.value + ((b.value - a.value) * (at - a.at)) / (b.at - a.at) : Number.NaN;
}

/** A rule up to the curve, with its name under that where there is room. */
function meanMarks(x: number, foot: number, height: number, toLeft: boolean): Markish[] {
  const isLow = (height - foot) / (1 - foot) < 0.28;
  return [
    ruleX([x], { y1: foot, y2: height, stroke: MUTED, strokeDasharray: '2 3' }),
    isLow
      ? labelAt(x, height, 'MTTF', false, { dx: 2, dy: -8 })
      : labelAt(x, foot, 'MTTF', toLeft, { dy: -14, dx: toLeft ? -4 : 4 }),
  ];
}

/** B10 and the median lie on R(t), with their names above it. */
function lifeMarks({ life, unit, until }: TimeCurve, points: readonly Plotted[], foot: number): Markish[] {
  if (!life) return [];
  const within = (hours: number) => hours > 0 && hours <= until;
  const quantiles = (
    [
      ['B10', life.b10.value, 0.9],
      ['median', life.median.value, 0.5],
    ] as const
  ).filter(([, hours, chance]) => within(hours) && chance >= foot);
  const [mean, x] = [life.mttf.value, life.mttf.value / unit.hours];
  const last = points.at(-1);
  return [
    ...quantiles.flatMap(([name, hours, chance]) => [
      labelAt(hours / unit.hours, chance, name, hours > 0.88 * until, { dy: hours > 0.88 * until ? 6 : -5 }),
      dot([[hours / unit.hours, chance]], { r: 3.25, fill: COLOUR }),
    ]),
    ...(within(mean) && last ? meanMarks(x, foot, heightAt(points, x), mean > 0.15 * until) : []),
    mean === Infinity && last
      ? labelAt(last.at, last.high, 'may last for ever', true, { dx: 0, dy: -10, fill: MUTED })
      : null,
  ];
}

function chancePlot(curve: TimeCurve, { beside, longRun }: TimeMarks): PlotOptions {
  const all = [...curve.points, ...(beside?.points ?? [])];
  const worst = Math.max(...all.map(({ result }) => result.unreliabilityInterval[1]));
  const ofFailing = worst > 0 && worst < LEAST_IN_NINES;
  const enlarged = worst > 0 && worst < 1 - LEAST_ENLARGED;
  const drawn = ({ points }: TimeCurve) =>
    inUnit(
      curve,
      points.map((point) => plotted(point, ofFailing)),
    );
  const [points, foot] = [drawn(curve), enlarged && !ofFailing ? 1 - 1.25 * worst : 0];
  const level = longRun && (ofFailing ? longRun.unreliability : longRun.reliability);
  const end = curve.until / curve.unit.hours;
  return {
    y: {
      label: NAMES[curve.over === 'availability' ? 'availability' : 'time'][ofFailing ? 1 : 0],
      domain: [foot, ofFailing ? 1.15 * worst : 1],
      tickFormat: tickText,
    },
    marks: [
      ruleY([foot], { stroke: 'var(--rule-strong)' }),
      beside ? line(drawn(beside), { ...SMOOTH, y: 'value', stroke: MUTED, strokeDasharray: '5 4' }) : null,
      level === undefined ? null : ruleY([level], { stroke: MUTED, strokeDasharray: '2 3' }),
      level === undefined
        ? null
        : labelAt(0, level, 'in the long run', false, { dy: ofFailing ? -9 : 10, fill: MUTED }),
      ...course(points),
      ...(ofFailing || !(end > 0) ? [] : lifeMarks(curve, points, foot)),
    ],
  };
}

/** Room above the highest rate. */
const HEADROOM = 1.15;
/** A rate that starts at infinity sets the scale only from this share of the axis on, or the rest would lie flat. */
const STEEP_START = 0.01;

function hazardPlot(curve: TimeCurve): PlotOptions {
  const { unit, until } = curve;
  const rates = curve.points.flatMap(({ at, hazard }) => {
    const [value = 0, low = 0, high = 0] = hazard
      ? [hazard.value, hazard.low, hazard.high].map((rate) => rate * unit.hours)
      : [];
    return hazard && Number.isFinite(value) ? { at, value, low, high } : [];
  });
  const unbounded = curve.points[0]?.hazard?.value === Infinity;
  const counted = rates.filter(({ at }) => !unbounded || at >= STEEP_START * until);
  const top = HEADROOM * Math.max(0, ...counted.map(({ value, high }) => Math.min(high, 1.5 * value))) || 1;
  const points = inUnit(curve, rates).map((point) => ({ ...point, high: Math.min(point.high, 10 * top) }));
  const [first] = points;
  const rise =
    unbounded && first && first.value < top
      ? [
          [first.at, first.value],
          [0, top],
        ]
      : [];
  return {
    y: { label: `Hazard rate, failures per ${unit.name}`, domain: [0, top], tickFormat: tickText },
    marks: [
      ruleY([0], { stroke: 'var(--rule-strong)' }),
      ...course(points, true),
      line(rise, { stroke: COLOUR, strokeWidth: 2, strokeDasharray: '2 4' }),
      unbounded ? labelAt(0, top, '↑ infinite at 0', false, { dx: 12, dy: 8, fill: MUTED }) : null,
    ],
  };
}

/** A mission beyond the end of the axis is not marked. */
export function timePlot(
  curve: TimeCurve,
  marks: TimeMarks,
  width: number,
  height: number = FRAME.height,
): PlotOptions {
  const { unit, until, over } = curve;
  const { y, marks: own = [] } = over === 'hazard' ? hazardPlot(curve) : chancePlot(curve, marks);
  const mission = marks.mission !== undefined && marks.mission <= until ? [marks.mission / unit.hours] : [];
  const isWhole = until / unit.hours >= 10 && until / unit.hours < 1e6;
  return {
    ...TIME_FRAME,
    height,
    x: {
      label: `${unit.name.replace(/^./, (first) => first.toUpperCase())}s${over === 'availability' ? ', with repair' : ', without repair'}`,
      domain: [0, until / unit.hours],
      ticks: width < 450 ? 4 : 6,
      tickFormat: isWhole ? (tick: number) => grouped(tick) : tickText,
    },
    y: {
      ...y,
      ticks: height < 200 ? 2 : 5,
      grid: true,
      labelArrow: 'none',
      labelOffset: over === 'hazard' ? undefined : 36,
    },
    marks: [
      ruleX(mission, { stroke: 'var(--ink)' }),
      text(mission, {
        x: (at) => at,
        text: () => 'mission',
        frameAnchor: 'top',
        dy: -14,
        ...LABEL,
        fill: 'var(--ink)',
      }),
      ...own,
    ],
  };
}
