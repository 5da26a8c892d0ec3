// R(t) on paper. The page's plots need a DOM, which the command lacks.

import type { CurvePoint } from '../analysis/curve';
import type { Lifetime } from '../analysis/lifetime';
import { palettes } from '../drawing/palette';
import type { Network } from '../network/model';
import { countIn } from '../network/time-unit';
import { roundUp } from '../text/digits';
import { isRange } from './answer-digits';
import { html, type Markup } from './html';
import { lifeUnit } from './lifetime';

const { accent, muted, rule, ruleStrong } = palettes.light;

const [WIDTH, HEIGHT] = [760, 230];
const FRAME = { left: 44, right: WIDTH - 46, top: 26, bottom: HEIGHT - 42 };
const MOST_STEPS = 8;
const LEVELS = [0, 0.25, 0.5, 0.75, 1];

/** From 0, in steps of 1, 2 or 5 times a power of ten. */
function ticksTo(end: number): number[] {
  const step = roundUp(end / MOST_STEPS);
  return Array.from({ length: Math.floor(end / step + 1e-9) + 1 }, (_, index) => index * step);
}

const place = (coordinate: number): string => coordinate.toFixed(1);

const label = (x: number, y: number, anchor: string, text: string): Markup =>
  html`<text x="${place(x)}" y="${place(y)}" text-anchor="${anchor}">${text}</text>`;

type Spot = readonly [x: number, y: number];

const through = (spots: readonly Spot[]): string =>
  spots.map(([x, y], at) => `${at > 0 ? 'L' : 'M'}${place(x)} ${place(y)}`).join('');

const stroke = (spots: readonly Spot[], colour: string, width = 1, dashes = 'none'): Markup =>
  html`<path d="${through(spots)}" fill="none" stroke="${colour}" stroke-width="${String(width)}" stroke-dasharray="${dashes}"/>`;

/** With the B10 life, the median and the mission time marked where they fall on it. A range has a band, and no line. */
export function lifeCurveSvg(network: Network, lifetime: Lifetime, points: readonly CurvePoint[]): Markup {
  const { left, right, top, bottom } = FRAME;
  const [unit, end] = [lifeUnit(network, lifetime), points.at(-1)?.at || 1];
  const x = (hours: number) => left + ((right - left) * hours) / end;
  const y = (chance: number) => bottom - (bottom - top) * chance;
  const edge = (side: 0 | 1) => points.map(({ at, result }): Spot => [x(at), y(result.interval[side])]);
  const values = points.filter(({ result }) => !isRange(result));
  const levels = LEVELS.map(
    (level) =>
      html`${stroke(
        [
          [left, y(level)],
          [right, y(level)],
        ],
        level > 0 ? rule : ruleStrong,
      )}${label(left - 8, y(level) + 4, 'end', String(level))}`,
  );
  const ticks = ticksTo(end / unit.hours).map((count) => {
    const at = x(count * unit.hours);
    return html`${stroke(
      [
        [at, bottom],
        [at, bottom + 4],
      ],
      ruleStrong,
    )}${label(at, bottom + 18, 'middle', countIn(unit, count * unit.hours, 3))}`;
  });
  const quantile = (name: string, hours: number, chance: number) =>
    hours > 0 &&
    hours <= end &&
    html`<circle cx="${place(x(hours))}" cy="${place(y(chance))}" r="3.5" fill="${accent}"/>${label(x(hours) + 8, y(chance) - 4, 'start', name)}`;
  const { hours = Infinity } = network;
  const mission =
    hours <= end &&
    html`${stroke(
      [
        [x(hours), top - 6],
        [x(hours), bottom],
      ],
      muted,
      1,
      '4 3',
    )}${label(Math.max(x(hours), left + 30), top - 11, 'middle', 'mission')}`;
  return html`<svg viewBox="0 0 ${`${WIDTH} ${HEIGHT}`}" role="img" aria-label="The reliability against time" class="curve" fill="${muted}">
${levels}${ticks}${label(left - 8, top - 12, 'end', 'R(t)')}${label((left + right) / 2, HEIGHT - 4, 'middle', `Time, in ${unit.name}s`)}
<path d="${through([...edge(0), ...edge(1).reverse()])}" fill="${accent}" fill-opacity="0.2"/>
${mission}${stroke(
  values.map(({ at, result }) => [x(at), y(result.reliability)]),
  accent,
  2,
)}
${quantile('B10', lifetime.b10.value, 0.9)}${quantile('median', lifetime.median.value, 0.5)}
</svg>`;
}
