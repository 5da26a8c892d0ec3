// Ups and downs over time: a line for each part, and one for the network, which is high while it is up.
import { dot, type Markish, type PlotOptions, rect, ruleX, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { Strip, Strips } from '../../../lessons/framework/diagram';
import { at, range } from '../../../lessons/framework/table';
import { grouped } from '../../../text/digits';
import { cutShort } from '../../../text/prose';
import { counted } from '../../../text/wording';
import { Chart } from '../../ui/chart';
import type { Room } from '../../ui/use-room';
import { MOST_HEIGHT } from './plots';
import { textWidth } from './text-width';

/** In pixels: the least and the most for a row, and the room for the axis. */
const [LOWEST_ROW, HIGHEST_ROW, AXIS] = [15, 76, 22];
/** Of a row's height: how far the line stands from its middle. */
const SWING = 0.27;

/** As many parts as fit, in their order: first the current one, and then those that failed last. */
function fitting(parts: readonly Strip[], most: number): readonly Strip[] {
  const claim = ({ current, down }: Strip) => (current ? Number.MAX_VALUE : (down.at(-1)?.[0] ?? -1));
  const kept = parts.toSorted((a, b) => claim(b) - claim(a)).slice(0, Math.max(1, most));
  return parts.filter((part) => kept.includes(part));
}

function stripMarks(
  strip: Strip,
  row: number,
  { window: [from, to], now, whole }: Strips,
  name: string,
): Markish[] {
  const [up, down, isWhole] = [row - SWING, row + SWING, strip === whole];
  const isDown = strip.down.some(([, end]) => end > now);
  const spells = strip.down.map(([start, end]) => [Math.max(from, start), Math.min(now, end)] as const);
  const turns = [from, ...spells.flat(), now];
  const ups = range(spells.length + 1).map((spell) => turns.slice(2 * spell, 2 * spell + 2));
  const stroke = (colour: string) => ({ stroke: `var(--${colour})`, strokeWidth: isWhole ? 2 : 1.3 });
  const wash = isWhole ? 'var(--wash)' : strip.current && 'var(--current-wash)';
  return [
    wash ? rect([row], { y1: row - 0.5, y2: row + 0.5, fill: wash }) : null,
    rect(spells, { x1: '0', x2: '1', y1: up, y2: down, fill: 'var(--fails)', fillOpacity: 0.25 }),
    ruleY(ups, { x1: '0', x2: '1', y: up, ...stroke('works') }),
    ruleY(spells, { x1: '0', x2: '1', y: down, ...stroke('fails') }),
    // A repair that is too short for the scale still shows, as a spike.
    ruleX(turns.slice(1, isDown ? -2 : -1), { y1: up, y2: down, ...stroke('fails') }),
    now < to
      ? dot([[now, isDown ? down : up]], { r: 3.5, fill: isDown ? 'var(--fails)' : 'var(--works)' })
      : null,
    text([name], {
      y: row,
      frameAnchor: 'left',
      textAnchor: 'end',
      dx: -8,
      fontSize: 13,
      fontWeight: isWhole ? 600 : 400,
    }),
  ];
}

function plotOf(diagram: Strips, width: number, room: number): PlotOptions {
  const { window, parts, whole } = diagram;
  const shown = fitting(parts, Math.floor((room - AXIS) / LOWEST_ROW) - 1);
  const rows = [...shown, whole];
  const names = rows.map(({ name }) => cutShort(Array.from(name), 14, ''));
  const marginLeft = Math.max(...names.map(textWidth)) + 14;
  const tick = (hours: number) => `${grouped(hours, 15)} h`;
  const tickWidth = textWidth(tick(Math.round(window[1])));
  const marks = rows.map((strip, row) => stripMarks(strip, row, diagram, at(names, row)));
  const left = parts.length - shown.length;
  return {
    height: Math.min(room, rows.length * HIGHEST_ROW + AXIS),
    marginTop: 0,
    marginLeft,
    marginRight: tickWidth / 2,
    marginBottom: AXIS,
    x: {
      domain: window,
      ticks: Math.max(1.5, (width - marginLeft) / (tickWidth + 60)),
      tickFormat: tick,
      label: null,
    },
    y: { domain: [rows.length - 0.5, -0.5], axis: null },
    marks: [
      marks,
      left
        ? text([`+${left} more`], {
            frameAnchor: 'bottom-left',
            dx: -marginLeft,
            dy: 17,
            fill: 'var(--muted)',
          })
        : null,
    ],
  };
}

export function StripsPlot({ diagram, room }: { diagram: Strips; room: Room }): JSX.Element {
  const height = Math.min(MOST_HEIGHT, room.height);
  const options = useCallback((width: number) => plotOf(diagram, width, height), [diagram, height]);
  const words = [diagram.whole, ...diagram.parts].map(
    ({ name, down }) => `${name}: down ${counted(down.length, 'time')}`,
  );
  return <Chart label={`Ups and downs over time. ${words.join('. ')}.`} options={options} />;
}
