// Rows without a header that are something other than arcs, and would be misread as arcs.
import { isFraction, isMissing, isNumber } from '../../../text/numbers';
import { Refusal } from '../../../text/refusal';
import { quote } from '../../../text/wording';
import { type Draft, refusalAt, Unclear } from '../../reading/draft';
import { sifRefusal } from '../foreign';
import { countsRows, hangsTogether, otherContent, sharesNodes } from './evidence';
import { NAME_THE_ENDS } from './headed';
import type { Row } from './rows';
import { lineOf, noteSkipped } from './titles';

export const isInteger = (text = ''): boolean => /^-?\d+$/.test(text);

const noNetwork = (why: string): Unclear =>
  new Unclear(
    `This text is no network: ${why}.`,
    'List one arc a line, such as "s a 0.9". If it is such a list, give --format edge-list.',
    { setting: 'format', unlikely: true },
  );

/** Node, relation, node: the middle word is never a node, and the third often is. */
function isSif(rows: readonly Row[]): boolean {
  const full = rows.filter(({ cells }) => cells.length > 2);
  const relations = new Set(full.map(({ cells }) => cells[1] ?? ''));
  const isRelation = (word: string) => /^\p{L}[\p{L}_-]*$/u.test(word);
  if (
    full.length * 2 < rows.length ||
    rows.some((row) => row.directed !== undefined) ||
    ![...relations].every(isRelation)
  )
    return false;
  if (
    full.some(
      ({ cells }) =>
        isFraction(cells[2] ?? '') || [cells[0], cells[2]].some((name = '') => relations.has(name)),
    )
  )
    return false;
  return sharesNodes(full, 0, 2) || [...relations].every((word) => /^(pp|pd|interacts(_with)?)$/.test(word));
}

/** A matrix that lacks rows: names along the top after an empty corner, and the same names down the side. */
export function refuseBrokenMatrix([head, ...rows]: readonly Row[]): void {
  const [corner, ...names] = head?.cells ?? [];
  if (
    !head ||
    corner !== '' ||
    names.length < 2 ||
    !rows.every(({ cells }) => names.includes(cells[0] ?? ''))
  )
    return;
  throw refusalAt(
    head.place,
    `this looks like an adjacency matrix of ${names.length} nodes, which needs as many rows below it, not ${rows.length}.`,
  );
}

/** Prose, a list of words, or another format. */
export function refuseOtherText(rows: readonly Row[], loose: boolean): void {
  if (isSif(rows)) throw sifRefusal();
  const isArcLike = ({ cells, directed }: Row) =>
    cells.length > 1 &&
    (!loose ||
      directed !== undefined ||
      cells.length < 3 ||
      /^[-+\d.,]/.test(cells[2] ?? '') ||
      isMissing(cells[2] ?? ''));
  const odd = rows.filter((row) => !isArcLike(row));
  if (odd[0] && odd.length * 2 > rows.length && !(rows.length === 1 && odd[0].cells.length === 3))
    throw new Refusal(
      `This text is no network in any format that Layercut reads. ${odd[0].place()}: ${lineOf(odd[0])} is not an arc, such as "s a 0.9".`,
    );
  const long = rows.find((row) => row.cells.length > 3);
  if (!long || !rows.every(({ cells }) => cells.every(isInteger))) return;
  const binary = rows.every(({ cells }) => cells.every((cell) => cell === '0' || cell === '1'));
  if (!binary && rows.every(({ cells }) => cells.length === long.cells.length)) return;
  throw new Unclear(
    `${long.place()}: this looks like a list of neighbours, or a matrix that is not square.`,
    'Give one arc a line, a square matrix, or --format adjacency-list.',
    { setting: 'format' },
  );
}

/** The rows without a first line that counts the nodes and the arcs, as programming contests and textbooks write. */
export function withoutCounts(rows: readonly Row[], draft: Draft): readonly Row[] {
  const isCount = ({ cells }: Row) => /^((nodes|vertices|edges|arcs|links):? )?\d+$/i.test(cells.join(' '));
  const alone = rows.slice(0, 3).findIndex((row) => !isCount(row));
  noteSkipped(rows.slice(0, Math.max(0, alone)), 'as a count of the nodes or the arcs', draft);
  if (alone > 0) return rows.slice(alone);
  const [first, ...rest] = rows;
  if (
    first?.cells.length !== 2 ||
    !first.cells.every(isInteger) ||
    first.directed !== undefined ||
    rest.length < 2
  )
    return rows;
  const names = new Set(rest.flatMap(({ cells }) => cells.slice(0, 2)));
  const highest = [...names].reduce((most, name) => Math.max(most, Number(name) || 0), 0);
  const counts = first.cells.map(Number);
  const fits = ([nodes = 0, arcs]: number[], lines: number) =>
    arcs === lines && nodes >= Math.max(names.size, highest);
  const exact = fits(counts, rest.length) || fits(counts.toReversed(), rest.length);
  const nearly =
    counts[0] === names.size && [rest.length - 1, rest.length / 2].some((lines) => fits(counts, lines));
  if (!exact && !nearly) return rows;
  const unlike = rest.every(({ cells }) => cells.length > 2) || first.cells.some((name) => !names.has(name));
  if (!exact || !unlike) {
    throw new Unclear(
      `${first.place()}: ${lineOf(first)} could be an arc, or count the nodes and the arcs.`,
      'If it counts them, delete it. If it is an arc, give --format edge-list.',
      { setting: 'format' },
    );
  }
  draft.notes.push(`Skipped the first line, ${lineOf(first)}, which counts the nodes and the arcs.`);
  return rest;
}

/** "s-a, a-t" is two arcs, not one: the second half of a cell is the first half of another. */
function holdsSeveralArcs({ cells }: Row): boolean {
  const halves = cells.map((cell) => cell.split(/ ?[-–] ?| /));
  const starts = new Set(halves.map(([start]) => start));
  return (
    cells.length > 1 &&
    halves.every(({ length }) => length === 2) &&
    halves.some(([, end]) => starts.has(end))
  );
}

/** A name after an arc's ends that is a node itself may be a further neighbour, which must not be dropped. */
function refuseFurtherNodes(rows: readonly Row[]): void {
  const nodes = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)));
  const several = rows.every(holdsSeveralArcs) && !sharesNodes(rows, 0, 1);
  const row = several
    ? rows[0]
    : rows.find(({ cells: [, , third] }) => third && !isNumber(third) && nodes.has(third));
  if (!row) return;
  throw new Unclear(
    `${row.place()}: ${lineOf(row)} names more than two nodes.`,
    'Give one arc a line, or --format adjacency-list for a node and its neighbours.',
    { setting: 'format' },
  );
}

/** Asks for some sign that the first two cells of each row are nodes. */
export function requireEvidence(rows: readonly Row[], loose: boolean): void {
  const joined = rows.some((row) => row.directed !== undefined || row.fields?.size);
  if (joined || (!loose && sharesNodes(rows, 0, 1)) || rows.every(holdsSeveralArcs)) refuseFurtherNodes(rows);
  if (joined) return;
  const other = otherContent(rows, 0) ?? otherContent(rows, 1);
  if (other) throw noNetwork(`it has ${other} where the nodes would be`);
  const shares = sharesNodes(rows, 0, 1);
  const thirdIsNode =
    !rows.some(({ cells }) => isFraction(cells[2] ?? '') || !cells[2]) && sharesNodes(rows, 1, 2);
  const numbered =
    rows.length > 2 &&
    countsRows(rows, 0) &&
    rows.some(({ cells }) => cells.length > 3 || cells[0] === cells[1]);
  if (thirdIsNode && (!shares || numbered) && !rows.every(({ cells }) => /^[01]$/.test(cells[2] ?? '')))
    throw new Unclear('The first column could hold an end of each arc, or its name.', NAME_THE_ENDS, {
      setting: 'map',
    });
  const ends = rows.flatMap(({ cells }) => cells.slice(0, 2));
  // Full names with a mark beside each have fractions too, but no name in them comes twice.
  const hasChances =
    rows.every(({ cells }) => isFraction(cells[2] ?? '')) &&
    (rows.length < 3 || new Set(ends).size < ends.length);
  const isTiny = rows.length < 3 && ends.every((name) => name.length < 4);
  if (shares || hasChances || isTiny || (ends.includes('s') && ends.includes('t'))) return;
  const decimal = ends.find((name) => isNumber(name) && !Number.isInteger(Number(name.replace(',', '.'))));
  if (decimal) throw noNetwork(`it has measurements such as ${quote(decimal)} where the nodes would be`);
  if (!hangsTogether(rows)) throw noNetwork('no name in it leads from one line to another');
}
