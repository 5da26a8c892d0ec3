// What the tables of arcs and of nodes share.

import type { ComponentChildren, JSX } from 'preact';
import { clamp } from '../../drawing/geometry';
import { fieldText } from '../../network/fields';
import { ageingRate, type Figures, figuresOf } from '../../network/law';
import type { Part } from '../../network/model';
import type { Hit } from '../../network/parts';
import { formatP } from '../../text/digits';
import { network } from '../state/network';
import { IconButton } from '../ui/button';
import { Head } from '../ui/data-table';
import { COLUMNS, type PartColumn } from './columns';
import { select, selectedIndex } from './session';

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
    <Head
      class={column === 'directed' ? 'mid' : undefined}
      data-column={column}
      style={{ '--room': `${room}rem` }}
    >
      {title.length === 1 ? <i>{title}</i> : title} {unit && <span class="editor-unit">{unit}</span>}
    </Head>
  );
}

interface PartRowProps extends Hit {
  /** For the button that deletes it. */
  name: string;
  onDelete: () => void;
  children: ComponentChildren;
}

/** The part is selected when the focus enters its row. */
export const PartRow = ({ kind, index, name, onDelete, children }: PartRowProps): JSX.Element => (
  <tr
    data-row={index}
    aria-current={selectedIndex(kind) === index || undefined}
    onFocusIn={() => select({ kind, index })}
  >
    {children}
    <td data-column="delete">
      <IconButton small icon="trash" label={`Delete ${name}`} onClick={onDelete} />
    </td>
  </tr>
);

/** A figure as it was given. Where p follows from other figures, it is the core's `p`, rounded. */
export function figureCell({ law }: Part, column: keyof Figures, p = Number.NaN): string {
  const given = fieldText(column, figuresOf(law)[column]);
  const aged = network.value.hours !== undefined && ageingRate(law) !== undefined;
  if (column !== 'p' || !law || (given !== undefined && !aged)) return given ?? '';
  return Number.isNaN(p) ? '' : formatP(p);
}
