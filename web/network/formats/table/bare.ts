// A list with no header. After any title, every row must be two nodes and perhaps figures, and the nodes must recur.
import { isFraction, isMissing, isNumber } from '../../../text/numbers';
import { Refusal } from '../../../text/refusal';
import { quote } from '../../../text/wording';
import { type Draft, refusalAt } from '../../reading/draft';
import { assuming, query, Unclear } from '../../reading/queries';
import { sifRefusal } from '../foreign';
import { DECIMAL, numbersRows, otherContent, sharesNodes, usesIn } from './evidence';
import { askForEnds } from './headed';
import { asEndsFirst } from './notations';
import type { Page } from './regions';
import { addArcs, headingsOf, lineOf, noteSkipped, type Row, TOP } from './row';
import { hasArrow } from './words';

const FORMAT = { setting: 'format' } as const;
const INSIST = 'List one arc a line, such as "s a 0.9". If it is such a list, give --format edge-list.';
const AN_ARC = { ...FORMAT, value: 'edge-list', label: 'It is an arc' };

const isInteger = (text = ''): boolean => /^-?\d+$/.test(text);
const isWord = (text = ''): boolean => !/^[-+\d.,#]/.test(text) && !isMissing(text);

/** The rows at the top that name no node of the rows below, and are unlike them. */
function titlesOf(rows: readonly Row[]): readonly Row[] {
  if (rows[0]?.cells.length === 3 && isFraction(rows[0].cells[2] ?? '')) return [];
  const [uses, later] = [usesIn(rows, 0, 1), rows.slice(Math.min(TOP, Math.ceil(rows.length / 2)))];
  const figured = later.every(({ cells }) => isNumber(cells[2] ?? ''));
  const numbered = later.every(({ cells }) => isInteger(cells[0]) && isInteger(cells[1]));
  const lettered = later.some(({ cells: [from = ''] }) => from.length < 3 && uses.get(from) !== 1);
  const isTitle = ({ cells: [from = '', to = '', ...rest], directed }: Row): boolean => {
    const strange = [from, to].filter((name) => uses.get(name) === 1 && !/^([st]|-?\d+)$/i.test(name)).length;
    if (!to) return strange > 0;
    if (strange === 0 || (directed !== undefined && !rest[1] && strange < 2)) return false;
    if (rest.some(isWord)) return numbered || strange === 2;
    const isUnlike = figured || numbered || (lettered && from.length > 1 && to.length > 3);
    return !rest[0] && (strange === 2 ? isUnlike : figured && numbered);
  };
  return rows.slice(0, later.length && rows.findIndex((row) => row === later[0] || !isTitle(row)));
}

/** How many rows at the top count the nodes and the arcs, as programming contests and textbooks write. */
function countsIn([first, ...rest]: readonly Row[], draft: Draft): number {
  const isCount = (row?: Row) => /^((nodes|vertices|edges|arcs|links):?,)?\d+$/i.test(String(row?.cells));
  if (isCount(first)) return isCount(rest[0]) ? 2 : 1;
  const counts = first?.cells.length === 2 && first.directed === undefined ? first.cells.map(Number) : [];
  const [lines, exact] = [rest.length, counts.includes(rest.length)];
  if (!first || lines < 2 || !(exact || counts[1] === lines - 1 || counts[1] === lines / 2)) return 0;
  const [names, nodes = 0] = [usesIn(rest, 0, 1), counts[counts[0] === lines && counts[1] !== lines ? 1 : 0]];
  const least = [...names.keys()].reduce((most, name) => Math.max(most, Number(name) || 0), names.size);
  if (!(nodes >= least) || (!exact && nodes !== names.size)) return 0;
  const unlike = rest.every(({ cells }) => cells[2]) || first.cells.some((name) => !names.has(name));
  if ((exact && unlike) || draft.choices.assume?.includes('counts-first')) return 1;
  const text = `${first.place()}: ${lineOf(first)} could be an arc, or count the nodes and the arcs.`;
  throw query(text, [...assuming('counts-first'), AN_ARC]);
}

/** Prose, SIF's "node relation node", or rows that name more than two nodes. */
function refuseOtherText(rows: readonly Row[], loose: boolean): void {
  const worded = rows.filter(({ cells }) => cells[2] && !isNumber(cells[2]));
  const isSif = rows.every(({ cells }) => cells[2] && /^(pp|pd|interacts(_with)?)$/.test(cells[1] ?? ''));
  const mayBeSif = worded.length * 2 >= rows.length && rows.every(({ directed }) => directed === undefined);
  const skipsOne = mayBeSif && sharesNodes(worded, 0, 2) && ![0, 2].some((at) => sharesNodes(rows, at, 1));
  if (isSif || skipsOne) throw sifRefusal();
  const isProse = ({ cells, directed }: Row) => loose && directed === undefined && isWord(cells[2]);
  const odd = rows.filter((row) => row.cells.length < 2 || isProse(row));
  const prose = odd.length * 2 > rows.length && (rows[1] || odd[0]?.cells.length !== 3) && odd[0];
  const noArc = prose && `${prose.place()}: ${lineOf(prose)} is not an arc, such as "s a 0.9".`;
  if (noArc) throw new Refusal(`This text is no network in any format that Layercut reads. ${noArc}`);
  const long = rows.find(({ cells }) => cells.length > 3);
  const all = (pattern: RegExp) => rows.every(({ cells }) => cells.every((cell) => pattern.test(cell)));
  const isUneven = () => rows.some(({ cells }) => cells.length !== long?.cells.length);
  const ragged = long && (all(/^[01]$/) || (all(/^-?\d+$/) && isUneven()));
  // "s-a, a-t" is two arcs: the second half of a cell is the first half of another.
  const halves = ({ cells }: Row) => cells.map((cell) => ({ cells: cell.split(/ ?[-–] ?| /) }));
  const chained = rows.every((row) => sharesNodes(halves(row), 0, 1)) && !sharesNodes(rows, 0, 1);
  const mayList = worded[0]?.directed !== undefined || (!loose && sharesNodes(rows, 0, 1));
  const nodes = usesIn(worded[0] && mayList ? rows : [], 0, 1);
  const row = ragged ? long : chained ? rows[0] : worded.find(({ cells }) => nodes.has(cells[2]));
  const what = ragged ? 'is a list of neighbours, or a matrix but not square' : 'names more than two nodes';
  const advice = 'Give one arc a line, a square matrix, or --format adjacency-list.';
  if (row) throw new Unclear(`${row.place()}: ${lineOf(row)} ${what}.`, advice, FORMAT);
}

/** Why the first two cells of each row seem to be no nodes, if they do. */
function lackOfEvidence(rows: readonly Row[]): string | undefined {
  if (rows.some((row) => row.directed !== undefined || row.fields?.size)) return undefined;
  const [other, shares] = [otherContent(rows, 0, 1), sharesNodes(rows, 0, 1)];
  if (other) return `it has ${other} where the nodes would be`;
  const thirds = (test: (cell: string) => unknown) => rows.every(({ cells }) => test(cells[2] ?? ''));
  const numbered = rows[2] && numbersRows(rows, 0) && rows.some(({ cells: [a, b, , d] }) => d || a === b);
  const mayBeEnds = thirds((cell) => cell && !isFraction(cell)) && !thirds((cell) => /^[01]$/.test(cell));
  if ((!shares || numbered) && mayBeEnds && sharesNodes(rows, 1, 2))
    throw askForEnds('The first column could hold an end of each arc, or its name.');
  const uses = usesIn(shares ? [] : rows, 0, 1);
  const [names, few] = [[...uses.keys()].map(String), rows.length < 3];
  // Full names with a mark beside each have fractions too, but no name in them comes twice.
  if (shares || (thirds(isFraction) && (few || names.length < 2 * rows.length))) return undefined;
  if ((uses.has('s') && uses.has('t')) || (few && names.every((name) => name.length < 4))) return undefined;
  const decimal = names.find((name) => DECIMAL.test(name));
  if (decimal) return `it has measurements such as ${quote(decimal)} where the nodes would be`;
  const isAlone = ({ cells }: Row) => rows[1] && uses.get(cells[0]) === 1 && uses.get(cells[1]) === 1;
  return rows.some(isAlone) ? 'no name in it leads from one line to another' : undefined;
}

/** What is left when a line in some other notation is split as an arc: half a bracket, or a list. */
const isDebris = (name: string, { directed }: Row): boolean =>
  name.match(/[([{]/g)?.length !== name.match(/[)\]}]/g)?.length ||
  /[:,;]$|^[=|:]+$|^\|.*\|/.test(name) ||
  (directed !== undefined && /^[[{]|(^|[\s(-])0[.,]\d|\(\.\d/.test(name));

function faultOf(row: Row, separator?: string): string | undefined {
  const [from = '', to = '', third, fourth] = row.cells;
  if (!from || !to) return `${lineOf(row)} is not an arc, which needs two nodes: "a b", "a-b" or "a -> b".`;
  if (row.directed !== undefined && row.cells.some((cell) => hasArrow(cell) || / [-–] /.test(cell)))
    return 'this line joins more than two nodes. Give one arc a line.';
  const fraction = [from, to].find((name) => isFraction(name) || (!third && /[\s-]0[.,]\d+$/.test(name)));
  const missing = fourth ? 'An adjacency matrix must be square.' : 'Is a node or a separator missing?';
  if (fraction) return `${quote(fraction)} stands where a node should. ${missing}`;
  const broken =
    row.quoted || /^\w+$/.test(from + to) ? undefined : [from, to].find((name) => isDebris(name, row));
  if (broken) return `${quote(broken)} is hardly a node's name. Write the arc as "a b", or quote the name.`;
  if (separator !== ',' || third !== '0' || !isInteger(fourth)) return undefined;
  return `"0,${fourth}" could be one number or two cells. Write 0.${fourth}, or add a header.`;
}

/** Returns the titles above the arcs. Where the user has named this format, no evidence for it is asked. */
export function readBare({ rows: all, separator, sheet }: Page, draft: Draft): readonly Row[] {
  const insisted = /^(edge-?list|edges|txt)$/i.test(draft.choices.format ?? '');
  const split = asEndsFirst(all, separator);
  const titles = titlesOf(split);
  const start = titles.length + (insisted ? 0 : countsIn(split.slice(titles.length), draft));
  noteSkipped(split.slice(titles.length, start), 'as a count of the nodes or the arcs', draft);
  const [rows, headings] = [split.slice(start), headingsOf(['', ''], split.slice(start))];
  if (!insisted) refuseOtherText(rows, separator === undefined);
  const table = { sheet, headings, rows, from: 0, to: 1, certain: true, first: draft.arcs.length };
  draft.tables.push(table);
  const lack = !insisted && lackOfEvidence(rows);
  if (lack) throw new Unclear(`This text is no network: ${lack}.`, INSIST, { ...FORMAT, unlikely: true });
  const faulty = rows.find((row) => faultOf(row, separator));
  if (faulty) throw refusalAt(faulty.place, faultOf(faulty, separator) ?? '');
  addArcs(rows, table, draft);
  return titles;
}
