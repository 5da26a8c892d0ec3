// Which row is a table's header, and which two columns are the ends: as the user says, else as the headings name them,
// and only then as the values show.
import { isMissing, isNumber } from '../../../text/numbers';
import { indexOfColumn, isFigure } from '../../columns/column';
import { QUANTITIES } from '../../columns/pass-over';
import type { ReadingChoices } from '../../reading/draft';
import { meaningOf } from '../../words/headings';
import { headsLife, lifeHeadingOf } from '../../words/life-headings';
import { membersNamed, namesRisks, riskHeadingOf } from '../../words/risk-headings';
import { mappedPairs } from '../../words/roles';
import { unitWordOf } from '../../words/unit-headings';
import { anyOf, NODE, wordsIn } from '../../words/vocabulary';
import { DECIMAL, mostly, numbersRows, otherContent, sharesNodes } from './evidence';
import { filledIn, headingsOf, type Row, TOP } from './row';

const ID = '(?:id|name|no|nr|num|number|code)?';
const THING = `(?:${NODE}|no|end|endpoint|terminal|side)`;
const END = `${THING}?${ID}`;
const FROM = `from|fr|source|src|start|begin|origin|tail|upstream|sending|init|parent|von|quelle|anfangs?|depart|amont|desde|
  origen|origine|origem|inicio|inicial|van|od|от|откуда|起点|始点|首端`;
const TO = `to|target|tgt|dst|dest|destination|sink|end|head|downstream|receiving|term|child|nach|bis|ziel|ende|vers|arrivee|aval|
  hasta|destino|destinazione|fin|final|para|naar|до|куда|终点|終点|末端`;
const worded = (words: string) => `${END}(?:${words})(?:end)?${END}`;
const marked = (before: string, after: string) => `(?:${before})${THING}${ID}|${THING}${ID}(?:${after})${ID}`;

/** The names of the two ends, plainest first: an index may be called "i", and a column of provenance "source". */
const ENDS = [
  ['from', 'to'],
  [worded('from'), worded('to')],
  ['source', 'target'],
  ['de|da', 'a'],
  [marked('a|f|us|hv', '[aiu]|hv|de'), marked('[bzt]|ds|lv', '[bzjv]|lv|para')],
  [`${worded(FROM)}|d[ea]${END}`, `${worded(TO)}|do|a${THING}`],
  [marked('0', '0'), marked('1', '1')],
  [marked('1', '1'), marked('2', '2')],
  ['[nvx](id)?[1a]|u', '[nvx](id)?[2b]|v'],
  ['i', 'j'],
].map((pair) => pair.map(anyOf));

const tight = (cell: string): string => wordsIn(cell).replaceAll(' ', '');

const COUNTER = /^(|no|nr|index|key|unnamed0)$/;
const MEASURE = /^(weight|cost|length|distance|value|label|x|y|lat|lon|lng|latitude|longitude|elevation)$/;

/** Columns that are neither end of an arc. */
function isAttribute(heading: string): boolean {
  const { figure, doubtful, weak } = meaningOf(heading) ?? {};
  return figure ? figure !== 'name' && !(doubtful && weak) : MEASURE.test(tight(heading));
}

const isNoEnd = (heading: string): boolean =>
  isAttribute(heading) || meaningOf(heading)?.figure === 'name' || COUNTER.test(tight(heading));

const NODE_HEADING = anyOf(`(?:${NODE})(?:e?s)?(?:${ID}|i)`);
export const namesNodes = (heading: string): boolean => NODE_HEADING.test(tight(heading));
export const mayBeId = (cell: string) => namesNodes(cell) || /^(id|name|key|label)$/.test(tight(cell));

/** The header of a table with a row for each node. */
export const isNodeHeader = (cells: readonly string[]): boolean =>
  cells.slice(0, 2).some(mayBeId) &&
  !cells.some(isNumber) &&
  !headerOf(cells, false)?.named &&
  (headsLife(cells) ||
    cells.some((cell) => unitWordOf(cell) === 'needs') ||
    cells.filter((cell, at) => mayBeId(cell) || isAttribute(cell) || (at > 0 && namesRisks(cell)?.sure))
      .length > 1);

export const givesFigure = (heading: string): boolean =>
  isFigure((riskHeadingOf(heading)?.meaning ?? meaningOf(heading))?.figure);

/** The figures of a life are known only together, and those of a risk may bear its kind, as in "Duct shape". */
export const givesFigures = (headings: readonly string[]): boolean =>
  headings.some(givesFigure) || headsLife(headings.map((heading) => riskHeadingOf(heading)?.rest ?? heading));

/** Whether the cells head a table of risks, or one that gives the risks of each part. */
export const isRiskHeader = (cells: readonly string[]): boolean =>
  !cells.some(isNumber) &&
  cells.some((cell) => namesRisks(cell)) &&
  (givesFigures(cells) || cells.some((cell) => membersNamed(cell))) &&
  !headerOf(cells, false)?.named;

/** Whether the cells head arcs that name their risks. Elsewhere, a word such as "tower" may well be a node's name. */
export const headsMembers = (cells: readonly string[]): boolean =>
  cells.some((cell) => namesRisks(cell)?.sure) && Boolean(headerOf(cells, false)?.named);

interface Header {
  /** The columns of the ends, or -1 where that is not known. */
  readonly from: number;
  readonly to: number;
  /** Whether the ends were found by their names. */
  readonly named?: boolean;
  /** Whether the row could be nothing else. `u v` and `start end` may be arcs. */
  readonly certain?: boolean;
  /** All the columns with as good a claim to be the one end, and the other. */
  readonly claims?: readonly number[][];
}

const UNNAMED: Header = { from: -1, to: -1 };

/** What the cells say, if they are a header. `loose` is for a line split at spaces, which may be a sentence. */
export function headerOf(cells: readonly string[], loose: boolean): Header | undefined {
  if (cells.length > 1000 || cells.some(isNumber)) return undefined;
  // Further along, a letter with or without a digit is a quantity, such as X1.
  const plain = cells.map(tight).map((cell, at) => (at > 2 && /^[^a]\d?$/.test(cell) ? '' : cell));
  const find = (pattern: RegExp) => plain.flatMap((cell, at) => (pattern.test(cell) ? at : []));
  const claims = ENDS.map((pair) => pair.map(find)).find((ends) => ends.every(({ length }) => length > 0));
  const [from = -1, to = -1] = claims?.map((columns) => columns.at(-1)) ?? [];
  const described = cells.length > 2 && (cells.some(isAttribute) || headsLife(cells));
  if (!claims) return described && !loose ? UNNAMED : undefined;
  const isSentence = loose && Math.abs(from - to) > 1 && cells.length > 3;
  if (isSentence && !cells.every((cell, at) => at === from || at === to || isNoEnd(cell))) return undefined;
  const isPlain = (loose ? /^from/ : /^from|^sourcetarget$|^d[ea]a$/).test(`${plain[from]}${plain[to]}`);
  return { from, to, named: true, certain: described || isPlain, claims };
}

export interface Headed extends Header {
  readonly titles: readonly Row[];
  readonly head: Row;
  readonly body: readonly Row[];
}

/** Tables that were joined repeat their header. */
function headedAt(rows: readonly Row[], head: Row, header: Header): Headed {
  const differs = ({ cells }: Row) => cells[1] !== head.cells[1] || String(cells) !== String(head.cells);
  const at = rows.indexOf(head);
  return { ...header, titles: rows.slice(0, at), head, body: rows.slice(at + 1).filter(differs) };
}

/** A header in words that we do not know still shows: as text above numbers, or as words that never come again. */
function isForeignHeader({ cells }: Row, below: readonly Row[], loose: boolean): boolean {
  const like = below.slice(0, TOP).filter((row) => row.cells.length === cells.length);
  if (cells.length >= TOP || cells.some(isNumber) || like.length === 0) return false;
  const isWord = (cell: string) => /^\p{L}/u.test(cell) && !isMissing(cell) && (!loose || meaningOf(cell));
  if (cells.some((cell, at) => at > 1 && isWord(cell) && mostly(like, at, isNumber))) return true;
  const words = below.length > 1 && cells.every((cell) => /^\D{3,}$|^[^ -~]+$/.test(cell));
  const recurs = () => below.some((row) => row.cells.some((cell) => cells.includes(cell)));
  return !loose && (isNodeHeader(cells) || (words && !recurs()));
}

/** The neighbouring columns that name the same nodes, where there is one such pair, or the first pair is one. */
function endsByValues({ head: { cells }, body }: Headed): Partial<Header> {
  const hasDecimals = (at: number) => body.some((row) => DECIMAL.test(row.cells[at] ?? ''));
  const isOfLife = (cell: string) => headsLife(cells) && (lifeHeadingOf(cell) || unitWordOf(cell));
  const mayBeEnd = (cell: string) =>
    !isNoEnd(cell) && !isOfLife(cell) && (cell.length === 1 || !QUANTITIES.test(wordsIn(cell)));
  const candidates = cells.slice(0, 20).flatMap((cell, at) => (mayBeEnd(cell) && !hasDecimals(at) ? at : []));
  const pairs = candidates.slice(1).map((to, at) => ({ from: candidates[at] ?? 0, to }));
  const [[first], sharing] = [pairs, pairs.filter(({ from, to }) => sharesNodes(body, from, to))];
  if (first && pairs.length === 1 && body.length === 1 && (cells.some(isAttribute) || headsLife(cells)))
    return first;
  if (first && sharing[0] === first && !numbersRows(body, first.from)) return first;
  return sharing.length > 1 ? { claims: [] } : (sharing[0] ?? {});
}

/** Of several columns that claim an end, any will do if they name the same nodes, as a bus's number and its name do. */
function endsByClaims({ head, body, claims = [] }: Headed): Partial<Header> {
  if (claims.flat().length === 2) return {};
  const [froms = [], tos = []] = claims.map((columns) => columns.filter((at) => !otherContent(body, at)));
  const kinds = (...all: number[]) => new Set(body.map((row) => `${all.map((at) => row.cells[at])}`)).size;
  const differ = (all: number[]) => !all[4] && new Set(all.map((at) => head.cells[at])).size === all.length;
  const agree = (all: number[]) => differ(all) && all.every((at) => kinds(at) === kinds(...all));
  const isClear = froms.length === tos.length && agree(froms) && agree(tos);
  const [from = -1, to = -1] = isClear ? [froms.at(-1), tos.at(-1)] : [];
  return { from, to, claims: [froms, tos] };
}

/** The first row that names the ends, else the first full row if it is a header. Words that come again are nodes. */
export function findHeader(rows: readonly Row[], loose: boolean): Headed | undefined {
  const top = rows.slice(0, TOP);
  const usualWidth = top.map(filledIn).sort((a, b) => a - b)[top.length >> 1] ?? 0;
  const firstOf = (least: number) => top.findIndex((row) => filledIn(row) >= Math.max(2, least));
  const [firstFull, firstWide] = [firstOf(2), firstOf(usualWidth)];
  let unnamed: Headed | undefined;
  for (const [at, head] of top.entries()) {
    const isForeign = at === firstWide && isForeignHeader(head, rows.slice(at + 1), loose);
    const header = headerOf(head.cells, loose) ?? (isForeign ? UNNAMED : undefined);
    if (!header || (!header.named && (unnamed || at > firstWide))) continue;
    const table = headedAt(rows, head, header);
    const names = (header.named ? [header.from, header.to] : [0, 1]).flatMap((end) => head.cells[end] || []);
    const isNode = (name: string) => !table.body[0] || table.body.some(({ cells }) => cells.includes(name));
    const mayLead = at === firstFull || head.cells.length > 2 || /^target$/i.test(names[1] ?? '');
    if (!header.certain && (!mayLead || names.some(isNode))) continue;
    if (header.named && (header.certain || !unnamed)) return { ...table, ...endsByClaims(table) };
    unnamed ??= table;
  }
  return unnamed && { ...unnamed, ...endsByValues(unnamed) };
}

/** The table with the ends that the user has mapped, so far as it has those columns. */
export function withMappedEnds(rows: readonly Row[], { map }: ReadingChoices, sheet = '', found?: Headed) {
  const wanted = mappedPairs(map).filter(([role]) => role === 'from' || role === 'to');
  if (wanted.length === 0 || !rows[0]) return found;
  const named = wanted.filter(([, column]) => !/(^|:)(column )?\d+$/i.test(column));
  const has = ({ cells }: Row) => named.some(([, column]) => indexOfColumn(column, cells, [sheet]) >= 0);
  const head = found && has(found.head) ? undefined : rows.slice(0, TOP).find(has);
  const headless = { ...UNNAMED, titles: [], head: { ...rows[0], cells: [], width: Infinity }, body: rows };
  const table = head ? headedAt(rows, head, UNNAMED) : (found ?? headless);
  const headings = headingsOf(table.head.cells, table.body);
  const columns = wanted.map(([end, column]) => [end, indexOfColumn(column, headings, [sheet])] as const);
  const given = Object.fromEntries(columns.filter(([, at]) => at >= 0));
  const { from = table.from === given.to ? -1 : table.from, to = table.to } = given;
  const mapped = { ...table, from, to: to === from ? -1 : to, named: true, certain: true, claims: [] };
  return (given.from ?? given.to) === undefined ? found : mapped;
}
