// A table of arcs under a header, with its columns in any order.
import { isMissing, isNumber } from '../../../text/numbers';
import { quote } from '../../../text/wording';
import { type Draft, refusalAt } from '../../reading/draft';
import { Unclear } from '../../reading/queries';
import { GONE } from '../../words/flags';
import { someOf } from '../../words/vocabulary';
import { mostly, otherContent, usesIn } from './evidence';
import { type Headed, isNodeHeader } from './header';
import { addArcs, DATA_TYPE, filledIn, headingsOf, lineOf, noteSkipped, type Row, TOP } from './row';

const NAME_THE_ENDS = 'If it does list arcs, give --map from=COLUMN and --map to=COLUMN.';
export const askForEnds = (text: string, unlikely = false) =>
  new Unclear(text, NAME_THE_ENDS, { setting: 'map', unlikely });

/** Words by which a title, or a sheet's name, says that its rows may be no part of the network as it is. */
export const NOT_BUILT = someOf(`plan(ned)?|propos(ed|al)|future|candidate|option|alternative|scenario|
  variant|old|previous|copy|archived?|inactive|normally open|geplant|projet|${GONE.source}`);
const UNIT = /^([[(<].*[\])>]|(1 ?)?[^\d]+(\^?-?[123])?|)$/;
const TOTAL = /^((sub|grand )?tota(l|ls|le)|summe?|gesamt|average|mean|count)\b/i;

/** R's write.table gives each row a name, and that column no header. */
function withoutRowNames({ head, body }: Headed): readonly Row[] {
  const isNamed = ({ cells, quoted }: Row) => quoted && cells[head.cells.length] && isNumber(cells[0] ?? '');
  return body.every(isNamed) ? body.map((row) => ({ ...row, cells: row.cells.slice(1) })) : body;
}

/** Units or types under the header: no number where the rows below have numbers, and ends that are no nodes. */
function isUnitsRow({ cells }: Row, below: readonly Row[], { from, to }: Headed): boolean {
  const ends = [cells[from] ?? '', cells[to] ?? ''];
  if (below.length === 0 || !cells.every((cell) => UNIT.test(cell))) return false;
  const overNumbers = cells.filter((cell, at) => !isMissing(cell) && mostly(below, at, isNumber)).length;
  const typed = ends.every((end) => DATA_TYPE.test(end) || /^[[(<]/.test(end));
  const recurs = () => ends.some((end) => end && usesIn(below, from, to).has(end));
  // One leaf with a slip in its figure must not pass for units.
  return (typed || overNumbers > Number(ends[0] !== ends[1])) && !recurs();
}

function checkEnds({ head, body, from, to, claims }: Headed, { choices }: Draft): void {
  const other = choices.map?.from === undefined && otherContent(body, from, to);
  if (other) throw askForEnds(`This table is no network: it has ${other} where the nodes would be.`, true);
  if (from >= 0 && to >= 0) return;
  if (claims) throw askForEnds('It is not clear which two columns are the ends of the arcs.');
  const why = `This table is no network: under ${lineOf(head)}, no two columns name the same nodes.`;
  throw askForEnds(isNodeHeader(head.cells) ? 'This is a table of nodes, with no arcs.' : why, true);
}

/** Subheadings, totals, notes and footnotes: rows that lack an end, name no node, and are not an arc with a gap. */
function asidesIn({ titles, head, from, to }: Headed, body: readonly Row[], draft: Draft): Set<Row> {
  const whole = ({ cells }: Row) => cells[from] && cells[to];
  const partial = body.filter((row) => !whole(row));
  const nodes = usesIn(partial.length + titles.length > 0 ? body.filter(whole) : [], from, to);
  const known = ({ cells }: Row) => Number(nodes.has(cells[from])) + Number(nodes.has(cells[to]));
  const stray = titles.find((row) => row.cells.length === head.cells.length && known(row) === 2);
  if (stray) throw refusalAt(stray.place, `${lineOf(stray)} looks like an arc, but stands above the header.`);
  const last = new Set(body.slice(body.findLastIndex(whole) + 1));
  const isRemark = (row: Row) => last.has(row) || !row.cells.slice(0, head.cells.length).some(isNumber);
  const isLone = (row: Row) => filledIn(row) === 1 || TOTAL.test(row.cells.find(Boolean) ?? '');
  const isAside = (row: Row) => isLone(row) || (!row.cells[from] && !row.cells[to] && isRemark(row));
  const asides = partial.filter((row) => nodes.size > 0 && known(row) === 0 && isAside(row));
  const over = asides.filter((row) => row.cells[0] && !last.has(row)).concat(draft.tables[1] ? titles : []);
  const row = over.find((each) => NOT_BUILT.test(lineOf(each)));
  const doubt = 'may be no part of the network. If they are not, delete them.';
  if (row) draft.assumed(() => `${row.place()}: the rows under ${lineOf(row)} ${doubt}`, 'all-rows');
  return new Set(asides);
}

/** Returns the titles above the header. */
export function readHeaded(table: Headed, sheet: string | undefined, draft: Draft): readonly Row[] {
  const [{ head, from, to, claims = [] }, all] = [table, withoutRowNames(table)];
  const units = all[0] && !draft.ownFormat && isUnitsRow(all[0], all.slice(1), table) ? all[0] : undefined;
  const body = all.slice(units ? 1 : 0);
  const unitCells = units?.cells.map((cell, at) => (at === from || at === to ? '' : cell));
  const headings = headingsOf(head.cells, body, unitCells);
  const aliases = claims.flat().flatMap((at) => (at === from || at === to ? [] : (headings[at] ?? [])));
  const certain = Boolean(table.certain) && aliases.length === 0;
  const listed = { sheet, headings, rows: body, from, to, aliases, certain, first: draft.arcs.length };
  draft.tables.push(listed);
  checkEnds(table, draft);
  const asides = asidesIn(table, body, draft);
  listed.rows = body.filter((row) => !asides.has(row));
  listed.certain &&= !units && asides.size === 0;
  if (!body[0] && !draft.ownFormat) throw refusalAt(head.place, 'the table is empty below its header.');
  const ends = `from ${quote(headings[from] ?? '')} to ${quote(headings[to] ?? '')}`;
  if (!certain) draft.notes.push(`Took ${lineOf(head)} as the header, with arcs ${ends}.`);
  if (units) draft.notes.push(`Took ${lineOf(units)}, under the header, as the columns' units.`);
  noteSkipped([...asides], 'with no arc', draft);
  draft.remarks.push(...[...asides].slice(-TOP).map(({ cells }) => cells.join(' ')));
  // A separator inside a name shifts the cells of a text. A note beside the table has a gap before it, or a cell above.
  const width = sheet === undefined ? Math.max(3, head.width ?? head.cells.length) : Infinity;
  const shifted = listed.rows.find(({ cells }) => cells[width]);
  const cause = `this row has ${shifted?.cells.length} cells, and the header ${head.cells.length}.`;
  if (shifted) throw refusalAt(shifted.place, `${cause} Put quotes around a cell that holds the separator.`);
  addArcs(listed.rows, listed, draft);
  return table.titles;
}
