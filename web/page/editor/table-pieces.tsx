// What the tables of arcs and of nodes share.

import type { JSX } from 'preact';
import { clamp } from '../../drawing/geometry';
import { fieldText } from '../../network/fields';
import { ageingRate, type Figures, figuresOf } from '../../network/law';
import type { Part } from '../../network/model';
import { formatP } from '../../text/digits';
import { network } from '../state/network';
import { COLUMNS, type PartColumn } from './columns';

/** In characters. A longer text is cut short, so that one name cannot push the figures out of sight. */
const WIDEST = 22;

/** The width in rem that a column needs for these texts. */
export function roomFor(column: PartColumn, texts: readonly string[]): number {
  const characters = clamp(Math.max(0, ...texts.map(({ length }) => length)), COLUMNS[column].width, WIDEST);
  return characters * 0.5 + 1;
}

export function ColumnHead({ column, room }: { column: PartColumn; room: number }): JSX.Element {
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

/** A figure as it was given. Where p follows from other figures, it is the core's `p`, rounded. */
export function figureCell({ law }: Part, column: keyof Figures, p = Number.NaN): string {
  const given = fieldText(column, figuresOf(law)[column]);
  const aged = network.value.hours !== undefined && ageingRate(law) !== undefined;
  if (column !== 'p' || !law || (given !== undefined && !aged)) return given ?? '';
  return Number.isNaN(p) ? '' : formatP(p);
}
