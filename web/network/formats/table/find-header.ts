// Which row is a table's header, and which two columns are the ends of its arcs.
import { isMissing, isNumber } from '../../../text/numbers';
import { Refusal } from '../../../text/refusal';
import { quote, quoteSome } from '../../../text/wording';
import { indexOfColumn } from '../../columns/assign';
import { meaningOf } from '../../columns/headings';
import { mappedPairs } from '../../columns/roles';
import type { ReadingChoices } from '../../reading/draft';
import { countsRows, holdsDecimals, sharesNodes } from './evidence';
import { type Header, headerOf, isAttribute, isNodeHeader, mayHoldNodes, UNNAMED } from './header';
import { type Row, TOP } from './rows';

export interface Headed extends Header {
  readonly titles: readonly Row[];
  readonly head: Row;
  readonly body: readonly Row[];
}

const sameCells = (a: Row, b: Row): boolean =>
  a.cells.length === b.cells.length && a.cells.every((cell, at) => cell === b.cells[at]);

function headedAt(rows: readonly Row[], head: Row, header: Header): Headed {
  const at = rows.indexOf(head);
  // Tables that were joined repeat their header.
  return {
    ...header,
    titles: rows.slice(0, at),
    head,
    body: rows.slice(at + 1).filter((row) => !sameCells(row, head)),
  };
}

/** A header in words that we do not know still shows: as text above numbers, or as words that never come again. */
function isForeignHeader({ cells }: Row, below: readonly Row[], loose: boolean): boolean {
  const body = below.slice(0, TOP);
  if (cells.length >= TOP || cells.some(isNumber) || !body.some((row) => row.cells.length === cells.length))
    return false;
  const overNumbers = (cell: string, at: number) =>
    at > 1 &&
    /^\p{L}/u.test(cell) &&
    !isMissing(cell) &&
    (!loose || meaningOf(cell) !== undefined) &&
    body.filter((row) => isNumber(row.cells[at] ?? '')).length * 2 >
      body.filter((row) => row.cells[at]).length;
  if (cells.some(overNumbers)) return true;
  const words = cells.every((cell) => /^\D{3,}$|^[^ -~]+$/.test(cell));
  const recurs = () => below.some((row) => row.cells.some((cell) => cells.includes(cell)));
  return !loose && (isNodeHeader(cells) || (words && body.length > 1 && !recurs()));
}

export function findHeader(rows: readonly Row[], loose: boolean): Headed | undefined {
  const top = rows.slice(0, TOP);
  const filled = ({ cells }: Row) => cells.filter(Boolean).length;
  const firstFull = top.findIndex((row) => filled(row) > 1);
  const usualWidth = top.map(filled).sort((a, b) => a - b)[top.length >> 1] ?? 0;
  const firstWide = top.findIndex((row) => filled(row) >= Math.max(2, usualWidth));
  let unnamed: Headed | undefined;
  for (const [at, head] of top.entries()) {
    const foreign = () => at === firstWide && isForeignHeader(head, rows.slice(at + 1), loose);
    const header = headerOf(head.cells, loose) ?? (foreign() ? UNNAMED : undefined);
    if (!header || (!header.named && (unnamed || at > firstWide))) continue;
    const table = headedAt(rows, head, header);
    const names = header.named
      ? [head.cells[header.from], head.cells[header.to]]
      : head.cells.slice(0, 2).filter(Boolean);
    const areNodes = () =>
      table.body.length === 0 || table.body.some((row) => row.cells.some((cell) => names.includes(cell)));
    const mayFollowTitle = head.cells.length > 2 || head.cells[header.to]?.toLowerCase() === 'target';
    if (!header.certain && !((at === firstFull || mayFollowTitle) && !areNodes())) continue;
    if (header.named && (header.certain || !unnamed)) return table;
    unnamed ??= table;
  }
  return unnamed;
}

const mappedEnds = ({ map }: ReadingChoices): (string | undefined)[] =>
  ['from', 'to'].map((end) => mappedPairs(map).findLast(([role]) => role === end)?.[1]);

const isHeading = (column?: string): column is string =>
  column !== undefined && !/^(column )?\d+$/i.test(column);

/** The first row that has the headings which the user has named for the ends. */
function mappedHead(rows: readonly Row[], choices: ReadingChoices): Row | undefined {
  const names = mappedEnds(choices).filter(isHeading);
  const has = ({ cells }: Row) => names.every((name) => indexOfColumn(name, cells) >= 0);
  return names.length > 0 ? rows.slice(0, TOP).find(has) : undefined;
}

export const namesItsEnds = (rows: readonly Row[], choices: ReadingChoices): boolean =>
  mappedEnds(choices).some(isHeading)
    ? Boolean(mappedHead(rows, choices))
    : Boolean(findHeader(rows, false)?.named);

/** Only so many columns are tried as ends, two by two. */
const MOST_CANDIDATES = 12;

/** The two neighbouring columns that name the same nodes, if only two do. */
function endsByValues({ head, body }: Headed): Partial<Header> {
  const candidates = head.cells
    .flatMap((cell, at) => (mayHoldNodes(cell) && !holdsDecimals(body, at) ? at : []))
    .slice(0, MOST_CANDIDATES);
  const pairs = candidates.slice(1).map((to, at) => ({ from: candidates[at] ?? 0, to }));
  const sharing = pairs.filter(({ from, to }) => sharesNodes(body, from, to));
  const [first] = pairs;
  if (first && pairs.length === 1 && body.length === 1 && head.cells.some(isAttribute)) return first;
  if (first && sharing[0] === first && !countsRows(body, first.from)) return first;
  return sharing.length === 1 ? (sharing[0] ?? {}) : { contested: sharing.length > 1 };
}

/** The table with its ends: as the user says, else as its header or its values show. They may stay unknown. */
export function withEnds(
  found: Headed | undefined,
  rows: readonly Row[],
  choices: ReadingChoices,
): Headed | undefined {
  const wanted = mappedEnds(choices);
  const guessed = found && !found.named ? { ...found, ...endsByValues(found) } : found;
  const [first] = rows;
  if (!first || wanted.every((end) => end === undefined)) return guessed;
  const head = mappedHead(rows, choices);
  const headless = { ...UNNAMED, titles: [], head: { ...first, cells: [] }, body: rows };
  const table = head && head !== found?.head ? headedAt(rows, head, UNNAMED) : (guessed ?? headless);
  const width = table.body
    .slice(0, TOP)
    .reduce((most, row) => Math.max(most, row.cells.length), table.head.cells.length);
  const headings = Array.from({ length: width }, (_, at) => table.head.cells[at] || `column ${at + 1}`);
  const [from = table.from, to = table.to] = wanted.map((column) => {
    const at = column === undefined ? undefined : indexOfColumn(column, headings);
    if (at !== -1) return at;
    throw new Refusal(`The table has no column ${quote(column ?? '')}. It has ${quoteSome(headings, 20)}.`);
  });
  const clash = from === to;
  return {
    ...table,
    head: table === headless ? { ...first, cells: headings } : table.head,
    from: clash && wanted[0] === undefined ? -1 : from,
    to: clash && wanted[0] !== undefined ? -1 : to,
    named: true,
    certain: true,
    contested: false,
  };
}
