import './findings.css';
import type { ComponentChildren, JSX } from 'preact';
import type { Network } from '../../network/model';
import { type PartNumber, partsOf } from '../../network/parts';
import type { Listing, ListingCell, ListingColumn } from '../../report/listing';
import { cellOf, type Table } from '../../text/table';
import { tableText } from '../../text/table-text';
import { ArcName } from '../graph/arc-name';
import { network } from '../state/network';
import { toast } from '../state/notices';
import { Button } from '../ui/button';
import { DataTable, Head } from '../ui/data-table';
import { Numbers } from '../ui/numbers';
import { usePages } from '../ui/pager';
import { download } from '../ui/transfer';
import { isPointedOut, pointOut } from './pointed';

/** "plant-likeliest-cuts" */
export const fileStem = ({ name = 'network' }: Network, title: string): string =>
  (`${name.slice(0, 60)} ${title}`.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-').toLowerCase();

export function saveCsv(title: string, table: Table): void {
  const name = `${fileStem(network.peek(), title)}.csv`;
  // Without the mark, Excel misreads every dash and accent.
  download(name, `\ufeff${tableText(table, 'csv')}`, 'text/csv;charset=utf-8');
  toast(`Saved ${name}`);
}

export const CsvButton = ({ title, table }: { title: string; table: () => Table }): JSX.Element => (
  <Button
    kind="quiet"
    small
    icon="download"
    class="findings-csv no-print no-present"
    aria-label={`Save as CSV: ${title}`}
    onClick={() => saveCsv(title, table())}
  >
    CSV
  </Button>
);

function content({ holds }: ListingColumn, { text, names }: ListingCell): ComponentChildren {
  if (names) {
    return names.map((name, at) => (
      <span key={at} class="findings-member">
        {at < names.length - 1 ? `${name};\u2002` : name}
      </span>
    ));
  }
  if (holds === 'symbols') return text && <ArcName index={Number(text.slice(1)) - 1} />;
  return holds === 'numbers' ? <Numbers text={text} /> : text;
}

interface ListingTableProps {
  listing: Listing;
  /** The network whose parts the rows name, if not the real one. */
  of?: Network;
  testId: string;
  pageSize?: number;
  /** A last column of controls, for rows that each name one part. */
  controls?: { title: string; of: (part: PartNumber) => ComponentChildren };
}

/** A table of findings, a page at a time, whose names point to the graph, and which saves whole as CSV. */
export function ListingTable(props: ListingTableProps): JSX.Element {
  const { listing, of = network.value, testId, pageSize = 6, controls } = props;
  const { rows, pager } = usePages(listing.rowCount, pageSize);
  const { columns, caption } = listing;
  const naming = Math.max(
    0,
    columns.findIndex(({ holds }) => holds === 'names'),
  );
  const line = (index: number) => {
    const cells = listing.row(index).map(cellOf);
    const named = cells[naming]?.parts;
    const parts = named && partsOf(of, named);
    const current = parts !== undefined && isPointedOut(parts);
    const cell = (column: ListingColumn, at: number) => {
      const { bar, ...own } = cells[at] ?? { text: '' };
      const inside = content(column, own);
      if (at !== naming) {
        return (
          <td key={at} data-holds={column.holds}>
            {bar !== undefined && <span class="findings-bar" style={{ '--share': bar }} />}
            {inside}
          </td>
        );
      }
      const pointer = parts && (
        <button
          type="button"
          class="findings-pointer"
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
        {controls && <td class="findings-controls no-print">{controls.of(named?.[0] ?? 0)}</td>}
      </tr>
    );
  };
  const heads = columns.map(({ head, holds }) => (
    <Head key={head} data-holds={holds}>
      {head === 'p' ? <i>p</i> : head}
    </Head>
  ));
  if (controls) heads.push(<Head class="findings-controls no-print">{controls.title}</Head>);
  return (
    <div>
      <DataTable label={caption} class="findings-table" data-testid={testId} heads={heads}>
        {rows.map(line)}
      </DataTable>
      <div class="findings-table-foot">
        {pager}
        <CsvButton title={caption} table={listing.full} />
      </div>
    </div>
  );
}
