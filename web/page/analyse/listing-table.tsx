import type { ComponentChildren, JSX } from 'preact';
import type { Network } from '../../network/model';
import { partsOf } from '../../network/parts';
import type { Listing, ListingColumn, ListingRow } from '../../report/listing';
import { type TextTable, tableText } from '../../text/table-text';
import { ArcName } from '../graph/arc-name';
import { network } from '../state/network';
import { toast } from '../state/notices';
import { Button } from '../ui/button';
import { usePages } from '../ui/pager';
import { TableScroll } from '../ui/table-scroll';
import { download } from '../ui/transfer';
import { Numbers } from './numbers';
import { isPointedOut, pointOut } from './pointed';

/** "plant-likeliest-cuts" */
export const fileStem = ({ name = 'network' }: Network, title: string): string =>
  (`${name.slice(0, 60)} ${title}`.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-').toLowerCase();

export function saveCsv(title: string, table: TextTable): void {
  const name = `${fileStem(network.peek(), title)}.csv`;
  // Without the mark, Excel misreads every dash and accent.
  download(name, `\ufeff${tableText(table, 'csv')}`, 'text/csv;charset=utf-8');
  toast(`Saved ${name}`);
}

export const CsvButton = ({ title, table }: { title: string; table: () => TextTable }): JSX.Element => (
  <Button
    kind="quiet"
    small
    icon="download"
    class="analyse-csv no-print no-present"
    aria-label={`Save as CSV: ${title}`}
    onClick={() => saveCsv(title, table())}
  >
    CSV
  </Button>
);

function content({ holds }: ListingColumn, cell: ListingRow['cells'][number]): ComponentChildren {
  if (typeof cell !== 'string') {
    return cell.map((name, at) => (
      <span key={at} class="analyse-member">
        {at < cell.length - 1 ? `${name};\u2002` : name}
      </span>
    ));
  }
  if (holds === 'symbols') return cell && <ArcName index={Number(cell.slice(1)) - 1} />;
  return holds === 'figures' ? <Numbers text={cell} /> : cell;
}

interface ListingTableProps {
  listing: Listing;
  /** The network whose parts the rows name, if not the real one. */
  of?: Network;
  testId: string;
  pageSize?: number;
  /** A last column of controls. */
  controls?: { title: string; of: (row: ListingRow, index: number) => ComponentChildren };
}

/** A table of findings, a page at a time, whose names point to the graph, and which saves whole as CSV. */
export function ListingTable({
  listing,
  of = network.value,
  testId,
  pageSize = 6,
  controls,
}: ListingTableProps): JSX.Element {
  const { rows, pager } = usePages(listing.length, pageSize);
  const { columns, title } = listing;
  const naming = Math.max(
    0,
    columns.findIndex(({ holds }) => holds === 'names'),
  );
  const line = (index: number) => {
    const row = listing.row(index);
    const { cells, bar } = row;
    const parts = row.parts && partsOf(of, row.parts);
    const current = parts !== undefined && isPointedOut(parts);
    const cell = (column: ListingColumn, at: number) => {
      const inside = content(column, cells[at] ?? '');
      if (at !== naming) {
        return (
          <td key={at} data-holds={column.holds}>
            {column.bars && bar !== undefined && <span class="analyse-bar" style={{ '--share': bar }} />}
            {inside}
          </td>
        );
      }
      const pointer = parts && (
        <button
          type="button"
          class="analyse-pointer"
          title="Show on the graph"
          aria-pressed={current}
          onClick={() => pointOut(parts)}
        >
          {inside}
        </button>
      );
      return (
        <th key={at} scope="row" data-holds={column.holds}>
          {pointer ?? inside}
        </th>
      );
    };
    return (
      <tr key={index} aria-current={current}>
        {columns.map(cell)}
        {controls && <td class="analyse-controls no-print">{controls.of(row, index)}</td>}
      </tr>
    );
  };
  return (
    <div>
      <TableScroll label={title}>
        <table class="table analyse-table" data-testid={testId}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column.title} scope="col" data-holds={column.holds}>
                  {column.title === 'p' ? <i>p</i> : column.title}
                </th>
              ))}
              {controls && (
                <th scope="col" class="analyse-controls no-print">
                  {controls.title}
                </th>
              )}
            </tr>
          </thead>
          <tbody>{rows.map(line)}</tbody>
        </table>
      </TableScroll>
      <div class="analyse-table-foot">
        {pager}
        <CsvButton title={title} table={listing.full} />
      </div>
    </div>
  );
}
