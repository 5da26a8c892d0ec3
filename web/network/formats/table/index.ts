// Edge lists, CSV and TSV: one arc a row, with or without a header.
import { Refusal } from '../../../text/refusal';
import { type Draft, type Format, refusalAt } from '../../reading/draft';
import { judgeThirdColumn, THIRD } from '../../reading/third-column';
import { readBare } from './bare';
import { readComments, withoutTerminalRows } from './comments';
import { findHeader, type Headed, withEnds } from './find-header';
import { readHeaded } from './headed';
import { isNodeHeader } from './header';
import { refuseBrokenMatrix } from './no-arcs';
import { readNodeRows } from './node-rows';
import { readOwnRows, unguarded } from './own';
import { type Row, type Table, tableOf, withoutMargin } from './rows';
import { lineOf } from './titles';

const NAMES = ['edge-list', 'edgelist', 'edges', 'txt'] as const;

/** One spelling for each node: composed accents, a plain space where others write one, and 2 for a column of floats' 2.0. */
function tidyNames(draft: Draft): void {
  const whole = /^-?\d+(\.0+|\.\d+e\+\d\d)?$/i;
  const floats = draft.arcs.every(({ from, to }) =>
    [from, to].every((name) => whole.test(name) && Number.isSafeInteger(Number(name))),
  );
  const names = new Set(draft.arcs.flatMap(({ from, to }) => [from, to]));
  const plain = (name: string): string => {
    if (floats && name.includes('.')) return String(Number(name));
    const spaced = name.replace(/\s+/g, ' ');
    return (names.has(spaced) ? spaced : name).normalize();
  };
  const tidy = draft.ownFormat ? unguarded : plain;
  draft.arcs.forEach((arc, at) => {
    const name = draft.ownFormat ? arc.fields.get('name') : undefined;
    if (name) arc.fields.set('name', unguarded(name));
    draft.arcs[at] = { ...arc, from: tidy(arc.from), to: tidy(arc.to) };
  });
}

/** Parts a table of nodes, above or below, from the table of arcs. */
function withoutNodeTable(table: Headed): [arcs: Headed, nodes: readonly Row[]] {
  const { titles, body, from, to } = table;
  const above = titles.findIndex(({ cells }, at) => at < titles.length - 1 && isNodeHeader(cells));
  if (above >= 0) return [{ ...table, titles: titles.slice(0, above) }, titles.slice(above)];
  const uses = new Map<string | undefined, number>();
  for (const { cells } of body)
    for (const end of [cells[from], cells[to]]) uses.set(end, (uses.get(end) ?? 0) + 1);
  const isStrange = ({ cells }: Row) => [cells[from], cells[to]].every((end) => !end || uses.get(end) === 1);
  const below = body.findIndex(
    (row, at) => at > 0 && at < body.length - 1 && isStrange(row) && isNodeHeader(row.cells),
  );
  return below < 0 ? [table, []] : [{ ...table, body: body.slice(0, below) }, body.slice(below)];
}

function headerIn(
  rows: readonly Row[],
  { separator, aboveRows }: Table,
  { choices }: Draft,
): Headed | undefined {
  const loose = separator === undefined;
  const found = findHeader(rows, loose);
  // A header may be written as a comment. A row of separated cells may stop short of it.
  const excess = (aboveRows?.cells.length ?? 0) - (rows[0]?.cells.length ?? 0);
  const withAbove =
    aboveRows && !found && (loose ? excess === 0 : excess >= 0) ? [aboveRows, ...rows] : undefined;
  const commented = withAbove && findHeader(withAbove, loose);
  const isHeader = commented?.named || (commented && aboveRows?.cells[0] === '');
  return withAbove && isHeader ? withEnds(commented, withAbove, choices) : withEnds(found, rows, choices);
}

function readTable(table: Table, draft: Draft): void {
  const { separator } = table;
  const loose = separator === undefined;
  refuseBrokenMatrix(table.rows.length === 1 ? table.rows : withoutMargin(table.rows));
  const [rows, terminals] = withoutTerminalRows(readOwnRows(withoutMargin(table.rows), draft), draft);
  const comments = [...table.comments, ...terminals];
  if (rows.length === 0)
    throw new Refusal('The file is empty but for comments. List one arc a line, such as "s a 0.9".');
  if (!draft.ownFormat) draft.bothWays = 'possibly';
  const found = headerIn(rows, table, draft);
  const [headed, nodeRows] = found && !draft.ownFormat ? withoutNodeTable(found) : [found, []];
  if (headed) readHeaded(headed, loose, draft);
  const insisted = NAMES.some((name) => name === draft.choices.format?.toLowerCase());
  const titles = headed?.titles ?? readBare(rows, separator, insisted, draft);
  if (draft.table?.headings[2] === THIRD && draft.table.to < 2 && draft.table.from < 2)
    judgeThirdColumn(draft, loose);
  draft.remarks = [...comments, ...titles.map(({ cells }) => cells.join(' '))];
  tidyNames(draft);
  if (nodeRows[0] && !readNodeRows(nodeRows, draft))
    throw refusalAt(
      nodeRows[0].place,
      `${lineOf(nodeRows[0])} starts a second table, which does not list the arcs' nodes, each once.`,
    );
  readComments(comments, draft);
}

/** Rows that another format has already split into cells. */
export const readRows = (rows: Row[], draft: Draft): void =>
  readTable({ rows, separator: '', comments: [] }, draft);

export const edgeList: Format = {
  names: NAMES,
  title: 'a list of arcs',
  recognises: () => true,
  read: (file, draft) => readTable(tableOf(file), draft),
};
