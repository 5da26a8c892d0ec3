// The first rows of what was read, with what each column was taken as, for the user to confirm or change.
import { type Draft, fieldOf } from '../reading/draft';
import { isPlainHeading } from '../words/headings';
import { type ColumnRole, ROLES, roleOf } from '../words/roles';
import type { Column, Listing } from './column';
import { placeOf } from './node-list';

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

export function previewOf(listing: Listing, draft: Draft): TablePreview {
  const { owner, table, items, key } = listing;
  const columns = [...listing.columns, ...listing.moved];
  const [rows, sheet] = [
    table?.rows ?? items,
    key ? draft.riskTables.find((each) => each.items === items)?.sheet || undefined : table?.sheet,
  ];
  const shown = listing.headings.slice(0, MOST_COLUMNS).map((heading, at): PreviewColumn => {
    const { meaning, settled, alias } = columns.find((column) => column.heading === heading) ?? {};
    const address = alias ?? (sheet && draft.tables[1] ? `${sheet}:${heading}` : heading);
    const unused = settled === 'gathered' ? 'states' : 'ignore';
    const role = at === table?.from ? 'from' : at === table?.to ? 'to' : unused;
    const title = (owner === 'nodes' && !settled && placeOf(heading)) || ROLES[role][0];
    const textIn = (row: (typeof rows)[number]) => ('cells' in row ? row.cells[at] : fieldOf(row, heading));
    const cells = rows.slice(0, ROWS_SHOWN).map((row) => textIn(row)?.slice(0, LONGEST_CELL) ?? '');
    return { heading, address, role, title, ...(meaning && roleOf(meaning)), cells };
  });
  const isPlain = ({ heading, meaning, values }: Column) =>
    values.size === 0 || heading === draft.unnamedProbability || (meaning && isPlainHeading(heading));
  const ends = draft.arcs.slice(0, ROWS_SHOWN).map(({ from, to }) => `${from} – ${to}`);
  const subjects =
    table || key ? undefined : owner === 'arcs' ? ends : [...draft[owner].keys()].slice(0, ROWS_SHOWN);
  const plain = !listing.tabular || draft.ownFormat || (table?.certain !== false && columns.every(isPlain));
  return { owner, sheet, columns: shown, rowCount: rows.length, subjects, plain };
}
