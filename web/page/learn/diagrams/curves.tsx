// Lines against time, with shaded areas and marks, under a key.
import { areaY, dot, line, type Markish, type PlotOptions, ruleX, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { Curve, CurveAxis, CurveMark, Curves } from '../../../lessons/framework/diagram';
import { numeral } from '../../../lessons/framework/notation';
import { at, range } from '../../../lessons/framework/table';
import { exponential, exponentOf, grouped, roundTo, superscript } from '../../../text/digits';
import { Chart } from '../../ui/chart';
import type { Room } from '../../ui/use-room';
import { Words } from '../rich-text';
import { LETTERING, MOST_HEIGHT } from './plots';
import { textWidth } from './text-width';

const MAIN = { stroke: 'var(--accent)', strokeWidth: 2.4, strokeDasharray: 'none' };
const OTHERS = [
  ['ink', '6 4'],
  ['mcs', '1.5 3.5'],
  ['risk', '9 3 2 3'],
  ['cut', '3 3'],
  ['muted', '14 4'],
].map(([colour, strokeDasharray]) => ({ stroke: `var(--${colour})`, strokeWidth: 1.5, strokeDasharray }));
const GUIDE = { stroke: 'var(--rule-strong)', strokeDasharray: '2 3' };

/** A line keeps its look while the lines after it come and go. */
const strokeOf = ({ main }: Curve, index: number) => (main ? MAIN : at(OTHERS, index % OTHERS.length));

/** Lower than this, the label of the x axis moves in beside its ticks. */
const CRAMPED = 200;
const KEY_LINE = 18;

const tick = (value: number): string =>
  value >= 1 && value < 1e7 ? grouped(value, 8) : value < 1 ? numeral(value) : exponential(value);

const share = (value: number, { domain: [least, most] }: CurveAxis) => (value - least) / (most - least);

/** Every one on the axis, or every other where they would touch. */
function powersOfTen({ domain: [least, most] }: CurveAxis, width: number): number[] {
  const [first, last] = [Math.ceil(Math.log10(least)), Math.floor(Math.log10(most))];
  const powers = range(last - first + 1, first).map((power) => Number(`1e${power}`));
  return powers.filter((_, index) => width / powers.length > 56 || index % 2);
}

function lineMarks(curve: Curve, index: number, floor: number): Markish[] {
  const shape = { curve: curve.stepped ? 'step-after' : 'linear', clip: true } as const;
  const area = { x: '0', y1: floor, y2: '1', fill: 'var(--accent)', fillOpacity: 0.16, ...shape };
  return [
    curve.shaded ? areaY(curve.points, area) : null,
    line(curve.points, { ...strokeOf(curve, index), ...shape }),
  ];
}

/** A label stands on the side of its mark that has the room. */
function pointMarks({ x, y, label, guided }: CurveMark, axes: Curves, width: number): Markish[] {
  const [[left, right], [floor, top]] = [axes.x.domain, axes.y.domain];
  const point = [[x ?? right, y ?? top]] as [[number, number]];
  const isLeftward = (1 - share(x ?? right, axes.x)) * width < textWidth(label ?? '') + 10;
  const words = text(point, {
    text: () => label,
    textAnchor: isLeftward ? 'end' : 'start',
    dx: isLeftward ? -7 : 7,
    dy: share(y ?? top, axes.y) > 0.97 ? 10 : -9,
    ...LETTERING,
  });
  if (x === undefined || y === undefined)
    return [x === undefined ? ruleY([y], GUIDE) : ruleX([x], GUIDE), words];
  return [
    guided ? [ruleX([x], { y1: floor, y2: y, ...GUIDE }), ruleY([y], { x1: left, x2: x, ...GUIDE })] : null,
    dot(point, { r: 4, fill: 'var(--accent)', stroke: 'var(--paper)' }),
    words,
  ];
}

function plotOf(diagram: Curves, width: number, height: number): PlotOptions {
  const { x, y, lines, band, marks = [] } = diagram;
  const isCramped = height < CRAMPED;
  // An axis that starts above 0 needs more digits to tell its ticks apart.
  const [least, most] = y.domain;
  const digits = 2 + Math.round(Math.log10(most / (most - least)));
  const marginLeft = 14 + textWidth(tick(roundTo(least + 0.85 * (most - least), digits)));
  const marginRight = isCramped ? textWidth(x.label) + 24 : 20;
  const inner = width - marginLeft - marginRight;
  const isOnPlot = (mark: CurveMark) => mark.x === undefined || share(mark.x, x) <= 1;
  return {
    height,
    marginTop: 6,
    marginLeft,
    marginRight,
    marginBottom: isCramped ? 20 : 36,
    x: {
      domain: x.domain,
      type: x.isLog ? 'log' : 'linear',
      ticks: x.isLog ? powersOfTen(x, inner) : Math.max(2, inner / 90),
      tickFormat: x.isLog && x.domain[1] >= 1e7 ? (value) => `10${superscript(exponentOf(value))}` : tick,
      label: isCramped ? null : x.label,
      labelAnchor: 'center',
      labelArrow: 'none',
    },
    y: { domain: y.domain, insetTop: 2, ticks: Math.max(2, height / 70), tickFormat: tick, label: null },
    marks: [
      ruleY([y.domain[0]], { stroke: 'var(--rule-strong)' }),
      ruleX([x.domain[0]], { stroke: 'var(--rule-strong)' }),
      isCramped
        ? text([x.label], { frameAnchor: 'bottom-right', textAnchor: 'start', dx: 26, dy: 17, fontSize: 12 })
        : null,
      band && areaY(band, { x: '0', y1: '1', y2: '2', fill: 'var(--accent)', fillOpacity: 0.14, clip: true }),
      lines.map((curve, index) => lineMarks(curve, index, y.domain[0])),
      marks.filter(isOnPlot).map((mark) => pointMarks(mark, diagram, inner)),
    ],
  };
}

function inWords({ x, y, lines, marks = [] }: Curves): string {
  const courses = lines.flatMap(({ label, points }) => {
    const ends = [points[0], points.at(-1)].flatMap((point) => (point ? numeral(point[1], 3) : []));
    return label && ends.length ? `${label} goes from ${ends.join(' to ')}` : [];
  });
  return `${[`${y.label} against ${x.label}`, ...courses, ...marks.flatMap(({ label }) => label ?? [])].join('. ')}.`;
}

export function CurvesPlot({ diagram, room }: { diagram: Curves; room: Room }): JSX.Element {
  const { y, lines } = diagram;
  const keyWidth = lines.reduce(
    (sum, { label }) => sum + (label ? textWidth(label) + 40 : 0),
    textWidth(y.label),
  );
  const height = Math.min(MOST_HEIGHT, room.height - KEY_LINE * Math.ceil(keyWidth / room.width));
  const options = useCallback((width: number) => plotOf(diagram, width, height), [diagram, height]);
  return (
    <div class="diagram-curves">
      <p aria-hidden="true">
        <span>{y.label}</span>
        {lines.map((curve, index) => {
          const { stroke, strokeWidth, strokeDasharray } = strokeOf(curve, index);
          return (
            curve.label && (
              <span key={index}>
                <svg viewBox="0 0 22 4" aria-hidden="true">
                  <path d="M0 2h22" style={{ stroke, strokeWidth, strokeDasharray }} />
                </svg>
                <Words text={curve.label} />
              </span>
            )
          );
        })}
      </p>
      <Chart label={inWords(diagram)} options={options} />
    </div>
  );
}
