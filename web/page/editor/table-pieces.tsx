// What the tables of parts share.

import type { ComponentProps, JSX, RefObject } from 'preact';
import { clamp } from '../../drawing/geometry';
import type { Hit } from '../../network/parts';
import { IconButton } from '../ui/button';
import { Head } from '../ui/data-table';
import { Checkbox } from '../ui/fields';
import { Icon } from '../ui/icon';
import { useRoom } from '../ui/use-room';
import { type ArcColumn, COLUMNS, type FigureColumn, figureTitle } from './columns';
import { FigureField } from './figure-field';
import { finishGathering, gathering, isGathered, toggleGathered } from './gathering';
import { select, selectedIndex } from './session';

/** In characters. A longer text is cut short, so that one name cannot push the figures out of sight. */
const WIDEST = 22;

/** In rem, for a row's button, or an arc's number. */
export const BUTTON = 2.25;

/** The width in rem that a column needs for these texts, with a little to spare for wide letters. */
export function roomFor(column: ArcColumn, texts: readonly string[]): number {
  const characters = clamp(
    Math.max(0, ...texts.map(({ length }) => length + 0.5)),
    COLUMNS[column].width,
    WIDEST,
  );
  return characters * 0.5 + 1;
}

/** Figures share a line while each has this much of the room that it asks for. */
const SQUEEZE = 0.88;

/** A cell's share of its line, in a table whose rows take several. */
export const shareOf = (column: ArcColumn) => ({ '--share': `var(--room-${column})` });

/**
 * What makes each row of a table take several lines, where its columns need more rem than the frame has. The first line
 * holds the `names`, which are so many columns. The figures follow; theirs are the last of the `rooms`.
 */
export function useStacking(
  frame: RefObject<HTMLElement | null>,
  rooms: readonly number[],
  names: number,
  figures: readonly ArcColumn[],
): Pick<ComponentProps<'table'>, 'style'> & { 'data-stacked'?: 'two' | 'more' } {
  const width = (useRoom(frame)?.width ?? Infinity) / 16;
  const sum = (some: readonly number[]) => some.reduce((total, room) => total + room, 0);
  if (BUTTON + sum(rooms) <= width) return {};
  const own = rooms.slice(-figures.length);
  const inLine = own.filter((_, at) => figures[at] !== 'risks');
  // What comes before the names, such as an arc's number, indents every line.
  const indent = sum(rooms.slice(0, -figures.length - names));
  const [line, widest] = [width - indent - BUTTON, Math.max(...inLine)];
  const fits = inLine.length <= 4 || SQUEEZE * sum(inLine) <= line;
  const lines = fits ? 1 : Math.ceil(inLine.length / Math.max(3, Math.floor(line / (SQUEEZE * widest))));
  return {
    'data-stacked': fits ? 'two' : 'more',
    style: {
      '--names': names,
      '--figures': Math.ceil(inLine.length / lines),
      ...Object.fromEntries(figures.map((column, at) => [`--room-${column}`, own[at]])),
    },
  };
}

export function ColumnHead(props: {
  column: ArcColumn;
  room: number;
  unit?: string | undefined;
}): JSX.Element {
  const { column, room, unit = COLUMNS[column].unit } = props;
  const { title } = COLUMNS[column];
  return (
    <Head
      class={column === 'directed' ? 'mid' : undefined}
      data-column={column}
      style={{ '--room': `${room}rem`, ...shareOf(column) }}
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

/** The cells of a node's or a risk's figures. */
export const figureCells = (hit: Hit, name: string, columns: readonly FigureColumn[]): JSX.Element[] =>
  columns.map((column) => (
    <td key={column} data-column={column} style={shareOf(column)}>
      <FigureField {...{ hit, column }} label={`${figureTitle(hit.kind, column)} of ${name}`} />
    </td>
  ));
