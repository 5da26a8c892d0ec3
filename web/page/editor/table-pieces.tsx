// What the tables of parts share.

import type { ComponentProps, JSX } from 'preact';
import { clamp } from '../../drawing/geometry';
import { fieldText } from '../../network/fields';
import { ageingRate, type Figures, figuresOf } from '../../network/law';
import type { Part } from '../../network/model';
import type { Hit } from '../../network/parts';
import { formatP } from '../../text/digits';
import { network } from '../state/network';
import { IconButton } from '../ui/button';
import { Head } from '../ui/data-table';
import { Checkbox } from '../ui/fields';
import { Icon } from '../ui/icon';
import { COLUMNS, type PartColumn } from './columns';
import { finishGathering, gathering, isGathered, toggleGathered } from './gathering';
import { select, selectedIndex } from './session';

/** In characters. A longer text is cut short, so that one name cannot push the figures out of sight. */
const WIDEST = 22;

/** The width in rem that a column needs for these texts. */
export function roomFor(column: PartColumn, texts: readonly string[]): number {
  const characters = clamp(Math.max(0, ...texts.map(({ length }) => length)), COLUMNS[column].width, WIDEST);
  return characters * 0.5 + 1;
}

export function ColumnHead(props: {
  column: PartColumn;
  room: number;
  unit?: string | undefined;
}): JSX.Element {
  const { column, room, unit = COLUMNS[column].unit } = props;
  const { title } = COLUMNS[column];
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

interface PartRowProps extends Hit, ComponentProps<'tr'> {
  /** For the button that deletes it. */
  name: string;
  onDelete: () => void;
}

/** The part is selected when the focus enters its row. While several are being chosen, a box replaces its button. */
export function PartRow({ kind, index, name, onDelete, children, ...row }: PartRowProps): JSX.Element {
  const hit = { kind, index };
  const ticked = gathering.value !== undefined && kind !== 'risk';
  return (
    <tr
      {...row}
      data-row={index}
      aria-current={selectedIndex(kind) === index || undefined}
      onFocusIn={() => gathering.value || select(hit)}
    >
      {children}
      {ticked ? (
        <td
          data-column="delete"
          class="editor-tick"
          onKeyDown={({ key }) => key === 'Enter' && finishGathering()}
        >
          <Checkbox
            hideLabel
            label={`Choose ${name}`}
            checked={isGathered(hit)}
            onChange={() => toggleGathered(hit)}
          />
        </td>
      ) : (
        <td data-column="delete">
          <IconButton small icon="trash" label={`Delete ${name}`} onClick={onDelete} />
        </td>
      )}
    </tr>
  );
}

/** Over the rows' buttons, or their boxes. */
export const LastHead = ({ does, colSpan }: { does: string; colSpan?: number }): JSX.Element => (
  <Head colSpan={colSpan} class="num">
    {gathering.value ? <Icon name="together" /> : null}
    <span class="visually-hidden">{gathering.value ? 'Choose' : does}</span>
  </Head>
);

/** A figure as it was given. Where p follows from other figures, it is the core's `p`, rounded. */
export function figureCell({ law }: Part, column: keyof Figures, p = Number.NaN): string {
  const given = fieldText(column, figuresOf(law)[column]);
  const aged = network.value.hours !== undefined && ageingRate(law) !== undefined;
  if (column !== 'p' || !law || (given !== undefined && !aged)) return given ?? '';
  return Number.isNaN(p) ? '' : formatP(p);
}
