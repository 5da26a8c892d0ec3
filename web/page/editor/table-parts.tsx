// What the tables of arcs and of nodes share.
import type { JSX } from 'preact';
import { clamp } from '../../drawing/geometry';
import { isRepairable } from '../../network/fields';
import type { Arc, Part } from '../../network/model';
import { formatP } from '../../text/numbers';
import { type ArcColumn, COLUMNS } from './columns';

/** In characters. A longer text is cut short, so that one name cannot push the figures out of sight. */
const WIDEST = 22;

/** The width in rem that a column needs for these texts. */
export function roomFor(column: ArcColumn, texts: readonly string[]): number {
  const characters = clamp(Math.max(0, ...texts.map(({ length }) => length)), COLUMNS[column].width, WIDEST);
  return characters * 0.5 + 1;
}

export function ColumnHead({ column, room }: { column: ArcColumn; room: number }): JSX.Element {
  const { title, unit } = COLUMNS[column];
  return (
    <th
      scope="col"
      class={column === 'directed' ? 'mid' : undefined}
      data-heads={column}
      style={{ '--room': `${room}rem` }}
    >
      {title.length === 1 ? <i>{title}</i> : title} {unit && <span class="editor-unit">{unit}</span>}
    </th>
  );
}

/** A p as it was typed, or rounded where it follows from other figures. */
export function pText(part: Part & Pick<Arc, 'states'>, p: number): string {
  return isRepairable(part) || part.q !== undefined || part.states ? formatP(p) : String(part.p ?? '');
}
