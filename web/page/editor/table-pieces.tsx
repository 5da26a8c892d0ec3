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

/** In rem. Where figures would have less each, they take more lines. */
const NARROWEST = 3.5;

/**
 * What makes each row of a table take several lines, where its columns need more rem than the frame has. The first line
 * holds the `names`, which are so many columns, and the figures among the `columns` follow.
 */
export function useStacking(
  frame: RefObject<HTMLElement | null>,
  rooms: readonly number[],
  names: number,
  columns: readonly ArcColumn[],
): Pick<ComponentProps<'table'>, 'style'> & { 'data-stacked'?: 'two' | 'more' } {
  const width = (useRoom(frame)?.width ?? Infinity) / 16;
  if (rooms.reduce((sum, room) => sum + room, BUTTON) <= width) return {};
  const figures = columns.slice(columns.indexOf('p')).filter((column) => column !== 'risks').length;
  const lines = Math.ceil(figures / Math.max(4, Math.floor((width - 2 * BUTTON) / NARROWEST)));
  return {
    'data-stacked': lines > 1 ? 'more' : 'two',
    style: { '--names': names, '--figures': Math.ceil(figures / lines) },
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

/** The cells of a node's or a risk's figures. */
export const figureCells = (hit: Hit, name: string, columns: readonly FigureColumn[]): JSX.Element[] =>
  columns.map((column) => (
    <td key={column} data-column={column}>
      <FigureField {...{ hit, column }} label={`${figureTitle(hit.kind, column)} of ${name}`} />
    </td>
  ));
