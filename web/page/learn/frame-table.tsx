import './table.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Steps } from '../../lessons/framework/steps';
import {
  at,
  type LessonCell,
  type LessonTable,
  PAGE_ROWS,
  range,
  type TableState,
  tableTitle,
  visibleCells,
} from '../../lessons/framework/table';
import { grouped } from '../../text/digits';
import { presenting } from '../state/modes';
import { NumberField } from '../ui/fields';
import { Pager } from '../ui/pager';
import { TableScroll } from '../ui/table-scroll';
import { goToStep } from './player';
import { PaperMark, RichText, Words } from './rich-text';
import { fitWidth, keepInView } from './table-fit';

/** Each head keeps room for its column's longest cell in these rows, so that nothing shifts as they fill in. */
export function TableHead({ table, rows }: { table: LessonTable; rows: readonly number[] }): JSX.Element {
  const room = useMemo(() => {
    const cells = rows.map((index) => table.row(index));
    return table.columns.map((_, column) =>
      cells
        .map((row) => at(row, column).text.replace(/\d/g, '0'))
        .reduce((longest, text) => (text.length > longest.length ? text : longest), ''),
    );
  }, [table, rows[0]]);
  return (
    <thead>
      <tr>
        {table.columns.map(({ head, narrow, pinned }, index) => (
          <th key={index} scope="col" data-room={room[index]} data-narrow={narrow} data-kept={pinned}>
            <RichText text={head} />
          </th>
        ))}
      </tr>
    </thead>
  );
}

interface CellsProps {
  table: LessonTable;
  cells: readonly (LessonCell | undefined)[];
  focus?: readonly number[];
}

export function Cells({ table, cells, focus }: CellsProps): JSX.Element {
  return (
    <>
      {cells.map((cell, column) => (
        <td
          key={column}
          data-tone={cell?.tone}
          data-narrow={table.columns[column]?.narrow}
          data-kept={table.columns[column]?.pinned}
          data-focus={focus?.includes(column) || undefined}
        >
          {cell && <Words text={cell.text} />}
          {cell?.note && <PaperMark note={cell.note} />}
        </td>
      ))}
    </>
  );
}

/** A frame's table, a page at a time. It follows the current row, and a click on a row goes there. */
export function FrameTable({ steps, state }: { steps: Steps; state: TableState }): JSX.Element {
  const { table, row } = state;
  const host = useRef<HTMLDivElement>(null);
  const [turned, setTurned] = useState<{ state: TableState; page: number }>();
  const page = turned?.state === state ? turned.page : Math.floor((row ?? 0) / PAGE_ROWS);
  const first = page * PAGE_ROWS;
  const rows = range(Math.min(PAGE_ROWS, table.rowCount - first), first);
  const scroller = () => host.current?.querySelector<HTMLElement>('.table-scroll');
  useLayoutEffect(() => {
    const element = scroller();
    if (!element) return;
    const refit = () => fitWidth(element);
    refit();
    addEventListener('resize', refit);
    return () => removeEventListener('resize', refit);
  }, [table, page, presenting.value]);
  useLayoutEffect(() => {
    const element = scroller();
    if (!element) return;
    keepInView(element);
    const observer = new ResizeObserver(() => keepInView(element));
    observer.observe(element);
    return () => observer.disconnect();
  }, [state, page]);

  const { place } = table;
  const choose =
    place &&
    ((index: number) => {
      // With the focus left on the table, the arrow keys would scroll it instead of stepping.
      scroller()?.blur();
      goToStep(steps, steps.stepOf(place(index)));
    });
  return (
    <div class="learn-table-area learn-column" ref={host}>
      <TableScroll label={tableTitle(table)}>
        <table
          class="table learn-table"
          aria-label={tableTitle(table)}
          data-wide={table.columns.length > 10 || undefined}
          data-short={(table.rowCount <= 6 && table.columns.length <= 6) || undefined}
          data-pinned={/^(\d+|\(.{1,10}\))$/.test(at(table.row(first), 0).text) || undefined}
          data-clickable={choose && true}
        >
          <TableHead table={table} rows={rows} />
          <tbody>
            {rows.map((index) => (
              <tr
                key={index - first}
                aria-current={index === row ? 'step' : undefined}
                data-group={table.opensGroup?.(index) || undefined}
                onClick={() => choose?.(index)}
              >
                <Cells
                  table={table}
                  cells={visibleCells(state, index)}
                  focus={index === row ? state.focus : undefined}
                />
              </tr>
            ))}
          </tbody>
        </table>
      </TableScroll>
      {table.rowCount > PAGE_ROWS && (
        <div class="learn-pages learn-inline">
          <Pager
            page={page}
            pageSize={PAGE_ROWS}
            total={table.rowCount}
            onPage={(to) => setTurned({ state, page: to })}
          />
          {choose && (
            <NumberField
              label="Go to row"
              value={row === undefined ? undefined : row + 1}
              min={1}
              max={table.rowCount}
              integer
              width={grouped(table.rowCount).length}
              onChange={(number) => choose(number - 1)}
            />
          )}
        </div>
      )}
    </div>
  );
}
