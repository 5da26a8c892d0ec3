// What the tables of parts share.

import type { ComponentProps, JSX, RefObject } from 'preact';
import { clamp } from '../../drawing/geometry';
import { type Hit, partsIn } from '../../network/parts';
import { network } from '../state/network';
import { IconButton } from '../ui/button';
import { Head } from '../ui/data-table';
import { Checkbox, TextField } from '../ui/fields';
import { Icon } from '../ui/icon';
import { useRoom } from '../ui/use-room';
import { COLUMNS, figureTitle, type NodeColumn, type PartColumn } from './columns';
import { finishGathering, gathering, isGathered, toggleGathered } from './gathering';
import { type Figured, figureText, setFigure } from './part-figures';
import { select, selectedIndex } from './session';

/** In characters. A longer text is cut short, so that one name cannot push the figures out of sight. */
const WIDEST = 22;

/** In rem, for a row's button, or an arc's number. */
export const BUTTON = 2.25;

/** The width in rem that a column needs for these texts, with a little to spare for wide letters. */
export function roomFor(column: PartColumn, texts: readonly string[]): number {
  const characters = clamp(
    Math.max(0, ...texts.map(({ length }) => length + 0.5)),
    COLUMNS[column].width,
    WIDEST,
  );
  return characters * 0.5 + 1;
}

/**
 * What makes each row of a table take two lines, where its columns need more rem than the frame has. The first line
 * holds the `names`, which are so many columns.
 */
export function useStacking(
  frame: RefObject<HTMLElement | null>,
  rooms: readonly number[],
  names: number,
): Pick<ComponentProps<'table'>, 'style'> & { 'data-stacked'?: true } {
  const width = (useRoom(frame)?.width ?? Infinity) / 16;
  const needed = rooms.reduce((sum, room) => sum + room, BUTTON);
  return needed > width ? { 'data-stacked': true, style: { '--names': names } } : {};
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

/** The cells of a node's or a risk's figures. One that is empty shows what that stands for. */
export function figureCells(hit: Figured, name: string, columns: readonly NodeColumn[]): JSX.Element[] {
  const isSure = !partsIn(network.value, `${hit.kind}s`)[hit.index]?.law;
  return columns.map((column) => (
    <td key={column} data-column={column}>
      <TextField
        hideLabel
        numeric
        label={`${figureTitle(hit.kind, column)} of ${name}`}
        placeholder={column === 'units' || (column === 'p' && isSure) ? '1' : undefined}
        value={figureText(hit, column)}
        onChange={(text) => setFigure(hit, column, text)}
      />
    </td>
  ));
}
