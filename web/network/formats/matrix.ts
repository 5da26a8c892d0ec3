// Adjacency matrices, bare or with the nodes' names along the top and perhaps down the side.
import { isFraction, isMissing, isProbability, parseNumber } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { type Draft, type Format, refusalAt } from '../reading/draft';
import { headerOf } from './table/header';
import { noteSkipped, type Row, TOP, withoutMargin } from './table/row';
import { splitText } from './table/split-text';

interface Matrix {
  readonly titles: readonly Row[];
  readonly rows: readonly Row[];
  readonly names?: readonly string[];
  /** 1 where each row starts with its node's name. */
  readonly margin: number;
}

const cellOf = ({ rows, margin }: Matrix, i: number, j: number): string => rows[i]?.cells[j + margin] ?? '';

/** A blank is 0, and anything that is no number is NaN. */
const entryOf = (text: string): number =>
  text === '0' || isMissing(text) ? 0 : (parseNumber(text) ?? Number.NaN);

/** R heads a matrix's columns V1, V2, … or [,1], [,2], …, and its rows 1, 2, … or [1,], [2,], …. */
const bareName = (name = ''): string => name.replace(/^[VX](?=\d+$)|^\[,?(?=\d)|,?\]$/g, '').toLowerCase();

/** The matrix under a row of names, if that is what `head` is. */
function namedSquare(titles: readonly Row[], { cells: head }: Row, rows: readonly Row[]): Matrix | undefined {
  const size = rows.length;
  const names = head.slice(-size);
  const corner = head.length > size ? head[0] : '';
  const distinct = new Set(names.map(bareName));
  if (size < 2 || head.length > size + 1 || distinct.size < size || distinct.has('')) return undefined;
  if (
    parseNumber(corner ?? '') !== undefined ||
    names.some(isFraction) ||
    rows.some((row) => row.cells.length > size + 1)
  )
    return undefined;

  const sides = rows.map((row) => bareName(row.cells[0]));
  const sided = {
    titles,
    rows,
    names: sides.map((_, at) => rows[at]?.cells[0]?.replace(/^\[(\d+),\]$/, '$1') ?? ''),
    margin: 1,
  };
  const misplaced = rows.find((_, at) => sides[at] !== bareName(names[at]));
  if (!misplaced && (hasIdleDiagonal(sided) || (!corner && size > 2))) return sided;
  if (
    misplaced &&
    head[0] === '' &&
    new Set(sides).size === size &&
    sides.every((name) => distinct.has(name))
  ) {
    throw refusalAt(
      misplaced.place,
      'the rows of an adjacency matrix must come in the order of its columns.',
    );
  }
  const topped = { titles, rows, names, margin: 0 };
  const full = head.length === size && rows.every((row) => row.cells.length === size);
  return full && hasIdleDiagonal(topped) && !strayEntry(topped) && !headerOf(head, false)?.certain
    ? topped
    : undefined;
}

/** The square of cells that starts at this row, if there is one. */
function squareAt(all: readonly Row[], start: number): Matrix | undefined {
  const [head, size] = [all[start], all.length - start];
  if (!head || size < 2 || Math.abs(head.cells.length - size) > 1) return undefined;
  const [titles, rows] = [all.slice(0, start), all.slice(start)];
  // A blank diagonal leaves the last row one cell short.
  const isFull = ({ cells }: Row, at: number) =>
    cells.length === size || (at === size - 1 && cells.length === at && head.cells[0] === '');
  const bare = rows.every(isFull) ? { titles, rows, margin: 0 } : undefined;
  return namedSquare(titles, head, rows.slice(1)) ?? bare;
}

const hasDiagonalOf = (entry: number, matrix: Matrix): boolean =>
  matrix.rows.every((_, i) => entryOf(cellOf(matrix, i, i)) === entry);

/** Zeros say that no node has a loop, and ones that each reaches itself. Neither says anything of the network. */
const hasIdleDiagonal = (matrix: Matrix): boolean => hasDiagonalOf(0, matrix) || hasDiagonalOf(1, matrix);

function strayEntry(
  matrix: Matrix,
  test: (entry: number, i: number, j: number) => boolean = isProbability,
): [number, number] | undefined {
  for (let i = 0; i < matrix.rows.length; i++) {
    for (let j = 0; j < matrix.rows.length; j++)
      if (!test(entryOf(cellOf(matrix, i, j)), i, j)) return [i, j];
  }
  return undefined;
}

/** A square that breaks the rules is still a matrix, to be refused as one, where it could not be a list of arcs. */
function isMatrix(matrix: Matrix): boolean {
  if (matrix.names) return true;
  // Words along the top that name no nodes are a table's header, however square the table happens to be.
  if (matrix.rows[0]?.cells.every((cell) => Number.isNaN(entryOf(cell)))) return false;
  const [zeroDiagonal, small] = [hasDiagonalOf(0, matrix), matrix.rows.length < 4];
  if (zeroDiagonal && (!small || !strayEntry(matrix))) return true;
  const symmetric = !strayEntry(matrix, (entry, i, j) => entry === entryOf(cellOf(matrix, j, i)));
  const fractions = matrix.rows.some(({ cells }) => cells.slice(0, 2).some(isFraction));
  if (!small) return symmetric || !strayEntry(matrix) || fractions;
  const binary = matrix.rows.length === 3 && !strayEntry(matrix, (entry) => entry === 0 || entry === 1);
  if (binary || (fractions && !strayEntry(matrix))) return true;
  return symmetric && zeroDiagonal && matrix.rows.length === 3;
}

function squaresOf(all: readonly Row[]): Matrix[] {
  const rows = withoutMargin(all);
  const isTitle = ({ cells }: Row) =>
    cells.some((cell) => /^\p{L}{2}/u.test(cell)) &&
    cells.filter(Boolean).length !== rows.at(-1)?.cells.length;
  const titles = rows.slice(0, TOP).findIndex((row) => !isTitle(row) && row.cells.filter(Boolean).length > 1);
  return Array.from({ length: titles + 1 }, (_, start) => squareAt(rows, start) ?? []).flat();
}

function checkEntries(matrix: Matrix): void {
  const diagonal = hasDiagonalOf(1, matrix) ? 1 : 0;
  const [i, j] =
    strayEntry(matrix, (entry, row, column) =>
      row === column ? entry === diagonal : isProbability(entry),
    ) ?? [];
  const row = matrix.rows[i ?? -1];
  if (!row || i === undefined || j === undefined) return;
  const rule =
    i === j
      ? 'has only zeros on its diagonal, or only ones'
      : 'holds probabilities from 0 to 1, or only 0 and 1';
  throw refusalAt(
    row.place,
    `an adjacency matrix ${rule}, but row ${i + 1}, column ${j + 1} is ${quote(cellOf(matrix, i, j))}.`,
  );
}

function readMatrix(matrix: Matrix, draft: Draft): void {
  checkEntries(matrix);
  noteSkipped(matrix.titles, 'above the table as a title', draft);
  const ids = matrix.names ?? matrix.rows.map((_, i) => String(i + 1));
  const binary = !strayEntry(matrix, (entry) => entry === 0 || entry === 1);
  const blankBelow = ids.every((_, i) => ids.every((_, j) => j >= i || !cellOf(matrix, i, j)));
  const half = blankBelow || ids.every((_, i) => ids.every((_, j) => j <= i || !cellOf(matrix, i, j)));
  for (const [i, { place }] of matrix.rows.entries()) {
    draft.mention(ids[i] ?? '', place);
    for (const [j, to] of ids.entries()) {
      const entry = entryOf(cellOf(matrix, i, j));
      if (entry === 0 || i === j) continue;
      const mirrored = entry === entryOf(cellOf(matrix, j, i));
      if (mirrored && j < i) continue;
      const fields = new Map(binary ? [] : [['p', cellOf(matrix, i, j)]]);
      draft.add({ from: ids[i] ?? '', to, directed: !mirrored && !half, fields, place });
    }
  }
  draft.notes.push(
    `The table was read as an adjacency matrix${matrix.names ? '' : ', with nodes numbered from 1'}.`,
  );
  if (hasDiagonalOf(1, matrix)) draft.notes.push('The ones on its diagonal add no arcs.');
  if (half) draft.notes.push('Half of the matrix is blank, so its links are two-way.');
  if (draft.arcs.some((arc) => arc.directed)) {
    draft.notes.push(
      'The matrix is not symmetric: an entry that differs from its mirror image is a one-way arc, from row to column.',
    );
  }
}

/** A matrix that lacks rows: names along the top after an empty corner, and the same names down the side. */
export function refuseBrokenMatrix(rows: readonly Row[]): void {
  const [head, [corner, ...top] = []] = [rows[0], rows[0]?.cells];
  const names = new Set(top);
  if (
    !head ||
    corner !== '' ||
    top.length < 2 ||
    !rows.slice(1).every(({ cells }) => names.has(cells[0] ?? ''))
  )
    return;
  throw refusalAt(
    head.place,
    `this looks like an adjacency matrix of ${top.length} nodes, which needs as many rows below it, not ${rows.length - 1}.`,
  );
}

/** Reads rows that another format has split into cells, and says whether they were a matrix. */
export function readMatrixRows(rows: readonly Row[], draft: Draft): boolean {
  const found = squaresOf(rows).find(isMatrix);
  if (found) readMatrix(found, draft);
  return found !== undefined;
}

export const matrix: Format = {
  names: ['matrix', 'adjacency'],
  title: 'an adjacency matrix',
  recognises: (file) => squaresOf(splitText(file).rows).some(isMatrix),
  read(file, draft) {
    const squares = squaresOf(splitText(file).rows);
    const found = squares.find(isMatrix) ?? squares[0];
    if (!found)
      throw new Refusal('An adjacency matrix must be square: as many cells in each row as there are rows.');
    readMatrix(found, draft);
  },
};
