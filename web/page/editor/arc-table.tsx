// The arcs as a table that works like a spreadsheet, by keyboard alone.

import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { blankNetwork } from '../../network/examples';
import { isHtml } from '../../network/formats/html';
import { sameNetwork } from '../../network/same';
import { Refusal } from '../../text/refusal';
import { counted, quote } from '../../text/wording';
import { declinePaste } from '../files/opening';
import { changeNetwork, network } from '../state/network';
import { errorNotice, notice, showNotice, toast } from '../state/notices';
import { DataTable, Head } from '../ui/data-table';
import { usePages } from '../ui/pager';
import { isSeveralCells } from '../ui/transfer';
import { ArcRow, cellText, NewArcRow } from './arc-rows';
import { namesOf, type TypedRow, withKnownNames, writeRows } from './cells';
import type { ArcColumn } from './columns';
import { moveArc } from './operations';
import { pastedRows } from './pasted-cells';
import { act, lostRisks, remove, selectedIndex } from './session';
import { BUTTON, ColumnHead, LastHead, roomFor, useStacking } from './table-pieces';

interface CellAddress {
  readonly row: number;
  readonly column: string;
  /** Which of the cell's controls. */
  readonly control: number;
}

const CONTROLS = 'input, button';

/** A notice lists no more names than this. */
const MOST_NOTED = 8;

function cellOf(target: EventTarget | null): CellAddress | undefined {
  const cell = target instanceof Element ? target.closest<HTMLElement>('td[data-column]') : null;
  if (!cell) return undefined;
  const control = [...cell.querySelectorAll(CONTROLS)].indexOf(target as Element);
  return { row: Number(cell.parentElement?.dataset.row), column: cell.dataset.column ?? '', control };
}

function paste(first: number, rows: readonly TypedRow[]): void {
  const before = network.peek();
  const known = withKnownNames(before, rows);
  changeNetwork(writeRows(before, first, known.rows));
  const after = network.peek();
  const lost = lostRisks(before, after);
  const pasted = `Pasted ${counted(rows.length, 'row')}${lost ? ` and deleted ${lost}` : ''}`;
  if (known.read.size === 0) {
    toast(pasted);
    return;
  }
  const keepAsTyped = () => {
    notice.value = undefined;
    if (network.peek() !== after) return toast('The network has changed since. Undo, and paste again.');
    act(() => writeRows(before, first, rows), 'Made new nodes.');
  };
  showNotice({
    title: `${pasted}, with ${counted(known.read.size, 'name')} read as nodes that were there.`,
    lines: [...known.read].slice(0, MOST_NOTED).map(([typed, name]) => `${quote(typed)} is ${quote(name)}.`),
    actions: [{ label: 'Make new nodes instead', run: keepAsTyped }],
  });
}

/** Cells that meet neither terminal of a blank network are no part of it, but a network of their own. */
function meetTerminal(rows: readonly TypedRow[]): boolean {
  const { source, sink } = network.peek();
  return withKnownNames(network.peek(), rows).rows.some(({ from = '', to = '' }) =>
    [from.trim(), to.trim()].some((end) => end === source || end === sink),
  );
}

/** What is not taken here goes on to the page, which opens it as a network. */
function onPaste(event: ClipboardEvent, columns: readonly ArcColumn[]): void {
  const [cell, text] = [cellOf(event.target), event.clipboardData?.getData('text/plain') ?? ''];
  const start = columns.indexOf(cell?.column as ArcColumn);
  if (!cell || start < 0 || !isSeveralCells(text) || isHtml(text)) return;
  const blank = sameNetwork(network.peek(), blankNetwork());
  errorNotice.value = undefined;
  try {
    const rows = pastedRows(text, columns.slice(start));
    if (blank && !meetTerminal(rows)) return;
    paste(cell.row, rows);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (blank) return;
    declinePaste(text, error.message);
  }
  event.preventDefault();
}

export function ArcTable({ columns }: { columns: readonly ArcColumn[] }): JSX.Element {
  const { nodes, arcs } = network.value;
  const { rows, pager, reveal } = usePages(arcs.length, 25, selectedIndex('arc'));
  const names = useMemo(() => namesOf({ nodes }), [nodes]);
  const frame = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState<CellAddress>();
  const goTo = (cell: CellAddress) => {
    if (cell.row < 0 || cell.row > network.peek().arcs.length) return;
    reveal(cell.row);
    setWanted(cell);
  };
  useLayoutEffect(() => {
    const row = wanted && frame.current?.querySelector(`[data-row="${wanted.row}"]`);
    const cell = row?.querySelector(`[data-column="${wanted?.column}"]`) ?? row;
    cell
      ?.querySelectorAll<HTMLElement>(CONTROLS)
      [cell === row ? 0 : Math.max(0, wanted?.control ?? 0)]?.focus();
  }, [wanted]);

  const move = (cell: CellAddress, step: number) => {
    const target = cell.row + step;
    if (!arcs[cell.row] || !arcs[target]) return;
    act((before) => moveArc(before, cell.row, target), `a${cell.row + 1} is now a${target + 1}.`);
    goTo({ ...cell, row: target });
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const cell = cellOf(event.target);
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!cell || !step) return;
    event.preventDefault();
    if (!event.altKey) return goTo({ ...cell, row: cell.row + step });
    // What is half typed belongs to the arc that moves, and leaving the field commits it.
    (event.target as HTMLElement).blur();
    goTo(cell);
    move(cell, step);
  };
  const deleteRow = (row: number) => {
    remove({ kind: 'arc', index: row });
    goTo({ row: Math.max(0, Math.min(row, arcs.length - 2)), column: 'delete', control: 0 });
  };
  const movable = columns.includes('directed');
  const texts = (column: ArcColumn) =>
    rows.map((index) => (arcs[index] ? cellText(arcs[index], index, column, names) : ''));
  const rooms = columns.map((column) => roomFor(column, texts(column)));
  const first = columns.indexOf('p');
  const stacking = useStacking(frame, movable ? [] : [BUTTON, ...rooms], first, columns.slice(first));
  const whose = arcs.some(({ law }) => law.units) ? 'of a unit' : undefined;
  const heads = (
    <>
      <Head>Arc</Head>
      {columns.map((column, at) => (
        <ColumnHead
          key={column}
          column={column}
          unit={column === 'p' || column === 'capacity' ? whose : undefined}
          room={rooms[at] ?? 0}
        />
      ))}
      <LastHead colSpan={movable ? 2 : 1} does={movable ? 'Move or delete' : 'Delete'} />
    </>
  );
  const row = (index: number) => {
    const arc = arcs[index];
    const onMove = (step: number) => move({ row: index, column: 'order', control: Math.max(0, step) }, step);
    const actions = { onMove: movable ? onMove : undefined, onDelete: () => deleteRow(index) };
    return arc && <ArcRow key={index} {...{ arc, index, names, columns }} {...actions} />;
  };
  const span = columns.length + (movable ? 3 : 2);
  return (
    <div ref={frame}>
      <DataTable
        label="Arcs"
        class="editor-table editor-arcs"
        {...stacking}
        heads={heads}
        foot={<NewArcRow {...{ names, columns }} width={span} onAdded={reveal} />}
        onKeyDown={onKeyDown}
        onPaste={(event) => onPaste(event, columns)}
      >
        {rows.map(row)}
      </DataTable>
      {pager}
    </div>
  );
}
