// The decision diagram: a row of states for each part, as many of the latest rows as there is room for.
import type { JSX } from 'preact';
import type { DecisionDiagram, DecisionLevel } from '../../../lessons/framework/diagram';
import { decimal } from '../../../lessons/framework/notation';
import { at } from '../../../lessons/framework/table';
import { compact, grouped } from '../../../text/digits';
import type { Room } from '../../ui/use-room';
import { textWidth } from './text-width';

const PITCH = { least: 46, most: 78 };
const [HEAD, FOOT, BOX, STUB, BOW] = [20, 30, 20, 21, 8];
/** The width of a state's chance, which is written beside it where it fits. */
const CHANCE = 44;
/** A row of more states than this is too dense for the arrows of all of them. */
const MOST_WITH_ARROWS = 48;
/** In a row of more than this, arrows are faint, so that the newest can be found. */
const MOST_IN_FULL = 12;

const short = (count: number): string => (count < 1e5 ? grouped(count) : compact(count, 'short', 2));

const marginal = (anchor: 'start' | 'end', x: number, y: number, text: string | number) => (
  <text text-anchor={anchor} x={x} y={y}>
    {text}
  </text>
);

export function DecisionsView({ diagram, room }: { diagram: DecisionDiagram; room: Room }): JSX.Element {
  const { levels, level, arrow, depth } = diagram;
  const usable = room.height - HEAD - BOX / 2 - FOOT;
  const rows = Math.min(depth, Math.max(2, 1 + Math.floor(usable / PITCH.least)));
  const pitch = Math.min(PITCH.most, usable / Math.max(1, rows - 1));
  const first = Math.max(0, levels.length - rows);
  const shown = levels.slice(first);
  const left = 8 + Math.min(70, Math.max(...shown.map(({ part }) => textWidth(part))));
  const [right, columns] = [84, { states: room.width - 46, vectors: room.width - 2 }];

  const slot = ({ size }: DecisionLevel) => Math.min(150, (room.width - left - right) / size);
  const xOf = (row: number, state: number) =>
    (left + room.width - right) / 2 + (state - (at(levels, row).size - 1) / 2) * slot(at(levels, row));
  const yOf = (row: number) => HEAD + BOX / 2 + (row - first) * pitch;
  const lettered = (each: DecisionLevel, beside = 0) => textWidth(each.longest) + 10 + beside <= slot(each);
  const reach = (row: number) =>
    lettered(at(levels, row)) ? BOX / 2 : Math.max(1, Math.min(5, slot(at(levels, row)) / 2.6));
  const target = arrow && at(at(levels, level).states, arrow.state).arrows[arrow.works];

  const arrowsOf = (row: number, state: number) =>
    at(at(levels, row).states, state).arrows.map((to, works) => {
      const lit = row === level && state === arrow?.state && works === arrow.works;
      if (!lit && at(levels, row).size > MOST_WITH_ARROWS) return null;
      const [x, y] = [xOf(row, state), yOf(row) + reach(row)];
      const line = (way: string) => (
        <path
          class="diagram-edge"
          data-failed={!works}
          data-current={lit}
          data-faint={!lit && at(levels, row).size > MOST_IN_FULL}
          d={`M${x} ${y}${way}`}
        />
      );
      if (typeof to === 'number') {
        // A state's two arrows may lead to the same place, so each bows to its own side.
        const [endX, endY] = [xOf(row + 1, to), yOf(row + 1) - reach(row + 1)];
        const bow = (works ? BOW : -BOW) / Math.hypot(endX - x, endY - y);
        return line(
          `Q${(x + endX) / 2 + bow * (endY - y)} ${(y + endY) / 2 - bow * (endX - x)} ${endX} ${endY}`,
        );
      }
      const aside = (works ? 1 : -1) * Math.min(26, slot(at(levels, row)) / 4);
      return (
        <g key={works}>
          {line(`l${aside * 0.8} ${STUB - 12}`)}
          <text class="diagram-outcome" data-outcome={to} x={x + aside} y={y + STUB - 6}>
            {to === 'connected' ? '✓' : '✗'}
          </text>
        </g>
      );
    });
  const stateOf = (row: number, state: number) => {
    const { label, chance } = at(at(levels, row).states, state);
    const lit = row === level ? state === arrow?.state : row === level + 1 && state === target;
    const [x, y, half] = [xOf(row, state), yOf(row), textWidth(label) / 2 + 4];
    if (!lettered(at(levels, row)))
      return (
        <circle key={state} class="diagram-box" data-current={lit} cx={x} cy={y} r={lit ? 5 : reach(row)} />
      );
    return (
      <g key={state}>
        <rect
          class="diagram-box"
          data-current={lit}
          x={x - half}
          y={y - BOX / 2}
          width={2 * half}
          height={BOX}
          rx={5}
        />
        <text x={x} y={y}>
          {label}
        </text>
        {lettered(at(levels, row), CHANCE) && (
          <text class="diagram-quiet" text-anchor="start" x={x + half + 4} y={y}>
            {decimal(chance, 3)}
          </text>
        )}
      </g>
    );
  };
  const summary = shown.map(
    ({ part, states, vectors }) => `before ${part}, ${states.length} against ${vectors}`,
  );
  return (
    <svg
      viewBox={`0 0 ${room.width} ${room.height}`}
      role="img"
      aria-label={`States against BAT’s vectors: ${summary.join('; ')}.`}
    >
      <g class="diagram-quiet">
        <path class="diagram-edge" data-failed d="M0 8h16" />
        {marginal('start', 20, 8, 'fails')}
        <path class="diagram-edge" d="M52 8h16" />
        {marginal('start', 72, 8, 'works')}
        {marginal('end', columns.states, 8, 'states')}
        {marginal('end', columns.vectors, 8, 'BAT')}
      </g>
      {shown.map(({ states }, index) => states.map((_, state) => arrowsOf(first + index, state)))}
      {shown.map(({ part, states, vectors }, index) => (
        <g key={part}>
          {marginal('start', 0, yOf(first + index), part.slice(0, 11))}
          {marginal('end', columns.states, yOf(first + index), states.length)}
          {marginal('end', columns.vectors, yOf(first + index), short(vectors))}
          {states.map((_, state) => stateOf(first + index, state))}
        </g>
      ))}
    </svg>
  );
}
