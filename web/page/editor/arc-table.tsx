// The arcs as a table that works like a spreadsheet, by keyboard alone.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../../network/wording';
import { network } from '../state/network';
import { errorNotice, showError, toast } from '../state/notices';
import { usePages } from '../ui/pager';
import { TableScroll } from '../ui/table-scroll';
import { ArcRow, NewArcRow, repairColumns } from './arc-rows';
import { type Column, isBlock, namesOf, pastedRows, writeRows } from './cells';
import { moveArc } from './operations';
import { act, edit, remove, selection } from './session';

interface Cell {
  readonly row: number;
  readonly column: string;
  /** Which of the cell's controls. */
  readonly control: number;
}

const CONTROLS = 'input, button';

function cellOf(target: EventTarget | null): Cell | undefined {
  const cell = target instanceof Element ? target.closest<HTMLElement>('[data-column]') : null;
  if (!cell) return undefined;
  const control = [...cell.querySelectorAll(CONTROLS)].indexOf(target as Element);
  return { row: Number(cell.parentElement?.dataset.row), column: cell.dataset.column ?? '', control };
}

function onPaste(event: ClipboardEvent): void {
  const [cell, text] = [cellOf(event.target), event.clipboardData?.getData('text/plain') ?? ''];
  if (!cell || !isBlock(text)) return;
  event.preventDefault();
  event.stopPropagation();
  const start = cell.column === 'order' || cell.column === 'delete' ? 'from' : (cell.column as Column);
  let count = 0;
  const refusal = edit((before) => {
    const rows = pastedRows(text, start);
    count = rows.length;
    return writeRows(before, cell.row, rows);
  });
  errorNotice.value = undefined;
  if (refusal) showError(`Nothing was pasted. ${refusal}`);
  else toast(`Pasted ${counted(count, 'row')}`);
}

export function ArcTable({ withRepairs }: { withRepairs: boolean }): JSX.Element {
  const { nodes, arcs } = network.value;
  const { rows, pager, reveal } = usePages(arcs.length, 25);
  const names = useMemo(() => namesOf({ nodes }), [nodes]);
  const table = useRef<HTMLTableElement>(null);
  const [wanted, setWanted] = useState<Cell>();
  const goTo = (cell: Cell) => {
    if (cell.row < 0 || cell.row > network.peek().arcs.length) return;
    reveal(cell.row);
    setWanted(cell);
  };
  useLayoutEffect(() => {
    const row = wanted && table.current?.querySelector(`[data-row="${wanted.row}"]`);
    const cell = row?.querySelector(`[data-column="${wanted?.column}"]`) ?? row;
    cell
      ?.querySelectorAll<HTMLElement>(CONTROLS)
      [cell === row ? 0 : Math.max(0, wanted?.control ?? 0)]?.focus();
  }, [wanted]);
  const chosen = selection.value?.kind === 'arc' ? selection.value.index : undefined;
  useLayoutEffect(() => void (chosen !== undefined && reveal(chosen)), [chosen]);

  const move = (cell: Cell, step: number) => {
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
  const extra = withRepairs ? repairColumns : [];
  return (
    <div>
      <TableScroll label="Arcs">
        <table class="table editor-table" ref={table} onKeyDown={onKeyDown} onPaste={onPaste}>
          <thead>
            <tr>
              <th scope="col">Arc</th>
              <th scope="col">From</th>
              <th scope="col">To</th>
              <th scope="col">
                <i>p</i>
              </th>
              <th scope="col" class="mid">
                One-way
              </th>
              {extra.map(({ title, unit }) => (
                <th key={title} scope="col">
                  {title} <span class="editor-unit">{unit}</span>
                </th>
              ))}
              <th scope="col" colSpan={2}>
                <span class="visually-hidden">Move or delete</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((index) => {
              const arc = arcs[index];
              const onMove = (step: number) =>
                move({ row: index, column: 'order', control: Math.max(0, step) }, step);
              return (
                arc && (
                  <ArcRow
                    key={index}
                    {...{ arc, index, names, withRepairs, onMove }}
                    onDelete={() => deleteRow(index)}
                  />
                )
              );
            })}
          </tbody>
          <NewArcRow span={3 + extra.length} onAdded={reveal} />
        </table>
      </TableScroll>
      {pager}
    </div>
  );
}
