// A list of arcs with no header: two nodes a row, then perhaps a probability.
import { isFraction, isMissing, isNumber } from '../../../text/numbers';
import { quote } from '../../../text/wording';
import { type Draft, type Fields, refusalAt } from '../../reading/draft';
import { isInteger, refuseOtherText, requireEvidence, withoutCounts } from './no-arcs';
import { type Row, TOP } from './rows';
import { lineOf, noteTitles } from './titles';
import { hasArrow, splitFields, splitWords } from './words';

const startsAsFraction = (text = ''): boolean => /^(0?[.,]\d|1[.,]0|\d+([.,]\d+)?%)[^.]*$/.test(text);

/** Splits `a-b`. A hyphen stays inside a name where the row has a second node without it. */
function splitHyphens(rows: readonly Row[]): Row[] {
  const halves = ({ cells, directed, quoted }: Row) =>
    directed === undefined && !quoted ? /^([^-–]+)[-–]([^-–]+)$/.exec(cells[0] ?? '') : null;
  const clearly = (row: Row) => halves(row) && (row.cells.length === 1 || startsAsFraction(row.cells[1]));
  const numberFollows = (row: Row) => halves(row) && row.cells.length === 2 && isNumber(row.cells[1] ?? '');
  const joins = rows.some(clearly) || rows.every(numberFollows);
  return rows.map((row) => {
    const [, from = '', to = ''] = (joins && (clearly(row) || numberFollows(row)) && halves(row)) || [];
    return from ? { ...row, cells: [from.trim(), to.trim(), ...row.cells.slice(1)], directed: false } : row;
  });
}

/** Among separated cells, a row may still be written as in an edge list: `a -> b, 0.9`. */
function splitFirstCell(row: Row, separator: string): Row {
  const cells = separator === '\t' ? row.cells.filter(Boolean) : row.cells;
  // networkx puts its dictionary after the separator, without quoting the commas in it.
  if (cells[2]?.startsWith('{')) {
    return { ...row, cells: cells.slice(0, 2), fields: splitFields(` ${cells.slice(2, TOP).join(', ')}`)[1] };
  }
  const [first = '', second = '', ...rest] = cells;
  if (cells.length === 1 && separator !== '\t' && !hasArrow(first)) return row;
  if (/^(<?-+>?|[→←↔])$/.test(second) && rest[0]) {
    const { directed, cells: order } = splitWords(`0 ${second} 1`);
    const ends = order[0] === '0' ? [first, rest[0]] : [rest[0], first];
    return { ...row, cells: [...ends, ...rest.slice(1)], directed };
  }
  if (cells.length > 1 && !hasArrow(first)) return { ...row, cells };
  const words = splitWords(first);
  return { ...row, ...words, cells: [...words.cells, ...cells.slice(1)] };
}

/** How many rows at the top are unlike the arcs below them. */
function countTitles(rows: readonly Row[]): number {
  const uses = new Map<string, number>();
  for (const { cells } of rows)
    for (const name of cells.slice(0, 2)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const later = rows.slice(Math.min(TOP, Math.ceil(rows.length / 2)));
  const figured = later.every(({ cells }) => isNumber(cells[2] ?? ''));
  const numbered = later.every(({ cells }) => isInteger(cells[0]) && isInteger(cells[1]));
  const joined = later.some(
    ({ cells }) => (uses.get(cells[0] ?? '') ?? 0) > 1 && (cells[0]?.length ?? 0) < 3,
  );
  const isTitle = ({ cells, directed }: Row): boolean => {
    const [from = '', to = '', third = ''] = cells;
    const strange = [from, to].filter(
      (name) => uses.get(name) === 1 && !isInteger(name) && !/^[st]$/i.test(name),
    ).length;
    const wordy = from.length > 1 && to.length > 3;
    if (!to) return strange > 0;
    if (directed !== undefined && cells.length < 4 && strange < 2) return false;
    if (cells.slice(2).some((cell) => /^\p{L}/u.test(cell) && !isMissing(cell)))
      return strange > 0 && (numbered || strange === 2);
    return (
      !third &&
      (strange === 2 ? figured || numbered || (wordy && joined) : strange === 1 && figured && numbered)
    );
  };
  return later.length === 0
    ? 0
    : Math.max(
        0,
        rows.findIndex((row, at) => at >= rows.length - later.length || !isTitle(row)),
      );
}

/** What is left when a line in some other notation is split as an arc: half a bracket, or a list. */
function isDebris(name: string, { directed }: Row): boolean {
  const count = (brackets: RegExp) => name.match(brackets)?.length ?? 0;
  return (
    count(/[([{]/g) !== count(/[)\]}]/g) ||
    /[:,;]$|^[=|:]+$|^\|.*\|/.test(name) ||
    (directed !== undefined && /^[[{]|(^|[\s(-])0[.,]\d|\(\.\d/.test(name))
  );
}

function checkRow(row: Row, separator: string | undefined): void {
  const { cells, place } = row;
  const [from = '', to = '', third, fourth] = cells;
  const orMatrix = fourth === undefined ? '' : ' An adjacency matrix must be square.';
  if (!from || !to)
    throw refusalAt(
      place,
      `${lineOf(row)} is not an arc, which needs two nodes: "a b", "a-b" or "a -> b".${orMatrix}`,
    );
  if (row.directed !== undefined && cells.some((cell) => hasArrow(cell) || / [-–] /.test(cell)))
    throw refusalAt(place, 'this line joins more than two nodes. Give one arc a line.');
  const fraction = [from, to].find((name) => isFraction(name) || (!third && /[\s-]0[.,]\d+$/.test(name)));
  if (fraction)
    throw refusalAt(
      place,
      `${quote(fraction)} stands where a node should. Is a node or a separator missing?${orMatrix}`,
    );
  const broken = row.quoted ? undefined : [from, to].find((name) => isDebris(name, row));
  if (broken)
    throw refusalAt(
      place,
      `${quote(broken)} is hardly a node's name. Write the arc as "a b", or put the name in quotes.`,
    );
  if (separator === ',' && third === '0' && isInteger(fourth)) {
    throw refusalAt(
      place,
      `"0,${fourth}" could be one number or two cells. Write 0.${fourth}, or add a header.`,
    );
  }
}

/** `Depot -> Bus 1` ends in a name, not a figure, if another arc starts at `Bus 1`. */
function joinNumberedNames(rows: readonly Row[]): Row[] {
  const names = new Set(rows.map((row) => row.cells[0]));
  return rows.map((row) => {
    const [from = '', to, number, ...rest] = row.cells;
    const joined = `${to} ${number}`;
    return row.directed !== undefined && names.has(joined) ? { ...row, cells: [from, joined, ...rest] } : row;
  });
}

/** Returns the titles above the arcs. Where the user has `insisted` on this format, no evidence for it is asked. */
export function readBare(
  all: readonly Row[],
  separator: string | undefined,
  insisted: boolean,
  draft: Draft,
): readonly Row[] {
  const split = splitHyphens(
    separator === undefined ? all : all.map((row) => splitFirstCell(row, separator)),
  );
  const titles = split.slice(0, countTitles(split));
  noteTitles(titles, draft);
  const listed = joinNumberedNames(split.slice(titles.length));
  const rows = insisted ? listed : withoutCounts(listed, draft);
  const width = rows.reduce((most, { cells }) => Math.max(most, Math.min(TOP, cells.length)), 2);
  const headings = Array.from({ length: width }, (_, at) => `column ${at + 1}`);
  if (!insisted) refuseOtherText(rows, separator === undefined);
  draft.table = { headings, rows, from: 0, to: 1, certain: true };
  if (!insisted) requireEvidence(rows, separator === undefined);
  for (const row of rows) {
    checkRow(row, separator);
    const [from = '', to = '', ...others] = row.cells;
    const fields: Fields = new Map(row.fields);
    for (const [at, cell] of others.slice(0, TOP - 2).entries()) fields.set(`column ${at + 3}`, cell);
    draft.add({ from, to, directed: row.directed ?? false, fields, place: row.place });
  }
  return titles;
}
