// The tables on one sheet or in one text, which may stand under or beside each other.

import { isNumber } from '../../../text/numbers';
import type { Draft } from '../../reading/draft';
import { meaningOf } from '../../words/headings';
import { headsLife } from '../../words/life-headings';
import { namesRisks } from '../../words/risk-headings';
import { DECIMAL, usesIn } from './evidence';
import {
  findHeader,
  givesFigure,
  givesFigures,
  type Headed,
  headerOf,
  headsMembers,
  isNodeHeader,
  isRiskHeader,
  withMappedEnds,
} from './header';

import { filledIn, headingsOf, type Row, TOP, withoutMargin } from './row';
import type { SplitText } from './split-text';

/** A text, or a workbook's sheet. */
export interface Page extends SplitText {
  readonly sheet?: string;
  readonly hidden?: boolean;
  /** Whether the user has asked for it to be read as well. */
  readonly wanted?: boolean;
}

export interface Region extends Page {
  readonly headed?: Headed;
}

const mayBeHeader = (row: Row): boolean =>
  !/\d\d/.test(`${row.cells[0]} ${row.cells[1]}`) && !row.cells.some(isNumber) && filledIn(row) > 1;

/** A row can be no arc if it heads numbers with a figure's name, or gives figures by duct or by a column of the arcs. */
function headersOfFigures(rows: readonly Row[], worded: ReadonlySet<Row>, ofArcs: ReadonlySet<Row>): Row[] {
  const headings = new Set([...ofArcs].slice(0, TOP).flatMap(({ cells }) => cells.filter(Boolean)));
  const isPlain = (cell: string) =>
    cell.length > 3 && givesFigure(cell) && (!meaningOf(cell)?.doubtful || /prob|rate|common/i.test(cell));
  return rows.filter((row, at) => {
    // The row under a header of arcs may be its second line.
    if (!worded.has(row) || ofArcs.has(row) || ofArcs.has(rows[at - 1] as Row)) return false;
    const { cells } = row;
    if (
      cells.some((cell, column) => column > 0 && isNumber(rows[at + 1]?.cells[column] ?? '') && isPlain(cell))
    )
      return true;
    if (headsLife(cells) && rows[at + 1]?.cells.some(isNumber)) return true;
    return (headings.has(cells[0] ?? '') || isRiskHeader(cells)) && givesFigures(cells.slice(1));
  });
}

/** A table starts at a header whose words are no other row's names, with the titles just above it. */
function stacked(rows: readonly Row[]): (readonly Row[])[] {
  const all = rows.filter(mayBeHeader);
  const [firsts, seconds] = [usesIn(all, 0), usesIn(all, 1)];
  const worded = all.filter(({ cells: [first, second] }) => !(seconds.has(first) && firsts.has(second)));
  const ofArcs = new Set(worded.filter(({ cells }) => headerOf(cells, false)?.certain));
  const ofFigures = ofArcs.size > 0 ? headersOfFigures(rows, new Set(all), ofArcs) : [];
  const sure = new Set([...ofArcs, ...ofFigures]);
  const ofOthers = worded.filter(
    ({ cells }) => isNodeHeader(cells) || (ofArcs.size > 0 && isRiskHeader(cells)),
  );
  if (ofOthers.length === 0 && sure.size < 2) return [rows];
  const data = rows.filter((row) => !sure.has(row));
  const uses = usesIn(data, 0, 1, 2);
  const usedBy = ({ cells: [a, b] }: Row) => Math.max(uses.get(a || '\n') ?? 0, uses.get(b || '\n') ?? 0);
  const isHead = (row: Row) => usedBy(row) === (ofArcs.has(row) ? 0 : 1);
  const heads = new Set([...ofFigures, ...[...ofArcs, ...ofOthers].filter(isHead)]);
  const isTitle = (row?: Row) => row && filledIn(row) === 1 && usedBy(row) < 2;
  const titled = (at: number) => at - [1, 2, 3, 4].findIndex((up) => up === 4 || !isTitle(rows[at - up]));
  const starts = rows.flatMap((row, at) => (heads.has(row) ? at : [])).slice(0, TOP);
  // What stands above a first header of arcs is its title; above one of nodes, it may be arcs without a header.
  const above = rows.slice(0, starts[0]).filter((row) => filledIn(row) > 1);
  const later = starts.slice(above[1] && !sure.has(rows[starts[0] ?? 0] as Row) ? 0 : 1).map(titled);
  return [0, ...later].map((start, at) => rows.slice(start, later[at]));
}

/** An empty column parts two tables if each side has a header of its own. */
function sideBySide(rows: readonly Row[]): (readonly Row[])[] {
  const isHeader = (cells: readonly string[]) =>
    isNodeHeader(cells) || isRiskHeader(cells) || headerOf(cells, false)?.named;
  const isGap = (cell: string, at: number, cells: string[]) =>
    !cell && at < TOP && cells[at + 1] && isHeader(cells.slice(0, at)) && isHeader(cells.slice(at + 1));
  const gap = Math.max(...rows.slice(0, 10).map(({ cells }) => cells.findIndex(isGap)));
  if (gap < 0 || rows.some(({ cells }) => cells[gap])) return [rows];
  const side = (from: number, to?: number) =>
    rows.map(({ cells, place }) => ({ cells: cells.slice(from, to), place, width: Infinity }));
  return [side(0, gap).filter(filledIn), ...sideBySide(side(gap + 1).filter(filledIn))];
}

/** A header may be written as a comment. A row of separated cells may stop short of it. */
function withCommentedHeader({ rows, separator, aboveRows }: Page, hasRisks: boolean): readonly Row[] {
  const loose = separator === undefined;
  const excess = (aboveRows?.cells.length ?? 0) - (rows[0]?.cells.length ?? 0);
  if (!aboveRows || !(loose ? excess === 0 : excess >= 0) || findHeader(rows, loose)) return rows;
  const commented = findHeader([aboveRows, ...rows], loose);
  const isHeader =
    commented?.named ||
    (commented && aboveRows.cells[0] === '') ||
    (hasRisks && isRiskHeader(aboveRows.cells));
  return isHeader ? [aboveRows, ...rows] : rows;
}

const isRowOfFigures = (row?: Row): boolean =>
  row !== undefined &&
  /^\D/.test(row.cells[0] ?? '') &&
  row.cells.every((cell, at) => at === 0 || /^([\d.]|$)/.test(cell)) &&
  givesFigure(row.cells[0] ?? '');

/** A table of risks may lie on its side, with their names in a row, and a row for each figure. */
function upright(rows: readonly Row[]): readonly Row[] {
  const start = rows.findIndex(
    ({ cells }, at) =>
      isRowOfFigures(rows[at + 1]) &&
      namesRisks(cells[0] ?? '')?.sure &&
      !cells.some((cell) => DECIMAL.test(cell)),
  );
  const head = rows[start];
  if (!head) return rows;
  const after = rows.findIndex((row, at) => at > start && !isRowOfFigures(row));
  const end = after < 0 ? rows.length : after;
  const lying = rows.slice(start, end);
  const turned = headingsOf(head.cells, lying).map((_, at) => ({
    cells: lying.map(({ cells }) => cells[at] ?? ''),
    place: () => `${head.place()}, column ${at + 1}`,
  }));
  return [...rows.slice(0, start), ...turned.filter(filledIn), ...rows.slice(end)];
}

export const arcsNameRisks = ({ rows, aboveRows }: Page): boolean =>
  [aboveRows, ...rows.slice(0, TOP)].some((row) => row && headsMembers(row.cells));

/** With `hasRisks`, a table of them is looked for in forms that could otherwise be arcs. */
export function regionsOf(page: Page, { choices, ownFormat }: Draft, hasRisks: boolean): Region[] {
  const whole = withCommentedHeader(page, hasRisks);
  const parted = () =>
    sideBySide(withoutMargin(whole))
      .map((rows) => (hasRisks ? upright(rows) : rows))
      .flatMap(stacked)
      .map(withoutMargin);
  return (ownFormat ? [whole] : parted()).map((rows) => {
    const found = findHeader(rows, page.separator === undefined);
    return { ...page, rows, headed: withMappedEnds(rows, choices, page.sheet, found) };
  });
}
