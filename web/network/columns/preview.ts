// The first rows of what was read, with what each column was taken as, for the user to confirm or change.
import { type Draft, fieldOf } from '../reading/draft';
import { placeOf } from '../reading/node-list';
import type { Column, Listing } from './column';
import { isPlainHeading } from './headings';
import { type ColumnRole, ROLES, roleOf } from './roles';

/** Enough rows to recognise a column by, and few enough to leave room for the network under them. */
const ROWS_SHOWN = 4;
const MOST_COLUMNS = 60;
const LONGEST_CELL = 60;

export interface PreviewColumn {
  readonly heading: string;
  /** How `map` names it. */
  readonly address: string;
  readonly role: ColumnRole;
  /** The role in words, with the unit that the heading names. */
  readonly title: string;
  readonly cells: readonly string[];
}

export interface TablePreview {
  readonly owner: Listing['owner'];
  readonly sheet?: string;
  readonly columns: readonly PreviewColumn[];
  readonly rowCount: number;
  /** What each row is about, where no column says so: the format itself gives the ends, or the nodes' ids. */
  readonly subjects?: readonly string[];
  /** Whether every column is used, under a name that can mean nothing else. */
  readonly plain: boolean;
}

export function previewOf(
  { owner, table, tabular, columns, headings, items }: Listing,
  draft: Draft,
): TablePreview {
  const shown = headings.slice(0, MOST_COLUMNS).map((heading, at): PreviewColumn => {
    const end = at === table?.from ? 'from' : at === table?.to ? 'to' : undefined;
    const own = `${table?.sheet && draft.tables[1] ? `${table.sheet}:` : ''}${heading}`;
    const { meaning, settled, address = own } = columns.find((column) => column.heading === heading) ?? {};
    const role = end ?? (settled === 'gathered' ? 'states' : 'ignore');
    const cellIn = (row: number) =>
      table?.rows[row]?.cells[at] ?? (items[row] && fieldOf(items[row], heading)) ?? '';
    const cells = (table?.rows ?? items)
      .slice(0, ROWS_SHOWN)
      .map((_, row) => cellIn(row).slice(0, LONGEST_CELL));
    const title = (owner === 'nodes' && !settled && placeOf(heading)) || ROLES[role][0];
    return { heading, address, role, title, ...(meaning && roleOf(meaning)), cells };
  });
  const isPlain = ({ heading, meaning, values }: Column) =>
    values.size === 0 || heading === draft.unnamedProbability || (meaning && isPlainHeading(heading));
  const ends = draft.arcs.slice(0, ROWS_SHOWN).map(({ from, to }) => `${from} – ${to}`);
  const subjects = table ? undefined : owner === 'arcs' ? ends : [...draft.nodes.keys()].slice(0, ROWS_SHOWN);
  const plain = !tabular || draft.ownFormat || (table?.certain !== false && columns.every(isPlain));
  return {
    owner,
    sheet: table?.sheet,
    columns: shown,
    rowCount: (table?.rows ?? items).length,
    subjects,
    plain,
  };
}
