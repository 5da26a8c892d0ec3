// The first rows of what was read, with what each column was taken as, for the user to confirm or change.
import { type Draft, fieldOf } from '../reading/draft';
import type { Column } from './column';
import { isPlainHeading } from './headings';
import { type ColumnRole, ROLES, roleOf } from './roles';

/** Enough rows to recognise a column by, and few enough to leave room for the network under them. */
const ROWS_SHOWN = 4;
const MOST_COLUMNS = 60;
const LONGEST_CELL = 60;

export interface PreviewColumn {
  readonly heading: string;
  readonly role: ColumnRole;
  /** The role in words, with the unit that the heading names. */
  readonly title: string;
  readonly cells: readonly string[];
}

export interface TablePreview {
  readonly columns: readonly PreviewColumn[];
  readonly rowCount: number;
  /** Whether the format itself says where arcs end, so that the ends cannot be mapped. */
  readonly fixedEnds: boolean;
  /** Whether every column is used, under a name that can mean nothing else. */
  readonly plain: boolean;
}

function roleOfColumn(column: Column | undefined): Pick<PreviewColumn, 'role' | 'title'> {
  if (column?.meaning) return roleOf(column.meaning);
  const role = column?.gathered ? 'states' : 'ignore';
  return { role, title: ROLES[role][0] };
}

export function previewOf(draft: Draft, columns: readonly Column[] = []): TablePreview | undefined {
  const { table, arcs } = draft;
  if (!table && columns.length === 0) return undefined;
  const names = columns.slice(0, MOST_COLUMNS).map(({ heading }) => heading);
  const { headings = ['from', 'to', ...names], from = 0, to = 1, certain = true } = table ?? {};
  const rows =
    table?.rows.slice(0, ROWS_SHOWN).map(({ cells }) => cells) ??
    arcs
      .slice(0, ROWS_SHOWN)
      .map((arc) => [arc.from, arc.to, ...names.map((name) => fieldOf(arc, name) ?? '')]);
  const shown = headings.slice(0, MOST_COLUMNS).map((heading, at): PreviewColumn => {
    const cells = rows.map((row) => (row[at] ?? '').slice(0, LONGEST_CELL));
    const end = at === from ? 'from' : at === to && 'to';
    if (end) return { heading, role: end, title: ROLES[end][0], cells };
    return { heading, ...roleOfColumn(columns.find((column) => column.heading === heading)), cells };
  });
  const isPlain = ({ heading, meaning, values }: Column) =>
    values.size === 0 ||
    heading === draft.unnamedProbability ||
    (meaning !== undefined && isPlainHeading(heading));
  return {
    columns: shown,
    rowCount: table?.rows.length ?? arcs.length,
    fixedEnds: !table,
    plain: !table || draft.ownFormat || (certain && columns.every(isPlain)),
  };
}
