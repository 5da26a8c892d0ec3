// A table of arcs under a header, with its columns in any order.
import { isMissing, isNumber } from '../../../text/numbers';
import { quote } from '../../../text/wording';
import { meaningOf } from '../../columns/headings';
import { plainName } from '../../columns/vocabulary';
import { type Draft, type Fields, refusalAt, Unclear } from '../../reading/draft';
import { otherContent } from './evidence';
import type { Headed } from './find-header';
import { isNodeHeader } from './header';
import { type Row, TOP } from './rows';
import { lineOf, noteSkipped, noteTitles } from './titles';

export const NAME_THE_ENDS = 'If it does list arcs, give --map from=COLUMN and --map to=COLUMN.';

/** R's write.table gives each row a name, and that column no header. */
function withoutRowNames({ head, body }: Headed, loose: boolean): readonly Row[] {
  const longer = body.every(
    (row) => row.cells.length === head.cells.length + 1 && /^\d+$/.test(row.cells[0] ?? ''),
  );
  const named = longer && loose && body.every((row) => row.quoted);
  const counting =
    longer &&
    body.length > 2 &&
    body.every((row, at) => row.cells[0] === String(at + 1) && row.cells.at(-2) !== '0');
  return named || (counting && meaningOf(head.cells.at(-1) ?? '')?.figure === 'p')
    ? body.map((row) => ({ ...row, cells: row.cells.slice(1) }))
    : body;
}

const DATA_TYPE =
  /^(u?int(eger)?\d*|float\d*|double|real|num(ber|eric)?|str(ing)?|text|chr|dbl|bool(ean)?|factor|object|-+)$/i;
const UNIT = /^([[(<].*[\])>]|(1 ?)?[^\d]+(\^?-?[123])?)$/;

/** Units or types under the header: no number where the rows below have numbers, and ends that are no nodes. */
function isUnitsRow({ cells }: Row, below: readonly Row[], { from, to }: Headed): boolean {
  const ends = [cells[from] ?? '', cells[to] ?? ''];
  const isNumeric = (at: number) =>
    below.slice(0, TOP).filter((row) => isNumber(row.cells[at] ?? '')).length * 2 >
    Math.min(TOP, below.length);
  const overNumbers = cells.filter((cell, at) => cell && isNumeric(at));
  const typed = ends.every((end) => end === '' || DATA_TYPE.test(end) || /^[[(<]/.test(end));
  if (
    !cells.every((cell) => cell === '' || UNIT.test(cell)) ||
    (overNumbers.every(isMissing) && !(typed && ends[0]))
  )
    return false;
  // One leaf with a slip in its figure must not pass for units.
  const plausible = typed || ends[0] === ends[1] || isNumeric(from) || overNumbers.length > 1;
  return (
    plausible &&
    !below.some((row) => [row.cells[from], row.cells[to]].some((end) => end && ends.includes(end)))
  );
}

/** Each column's heading, with its unit, and unlike every other. */
function headingsOf({ head, body, from, to }: Headed, units?: Row): string[] {
  // A column of probabilities after "from,to" needs no name.
  const width = head.cells.length === 2 && body.some(({ cells }) => cells.length > 2) ? 3 : head.cells.length;
  const seen = new Set<string>();
  return Array.from({ length: width }, (_, at) => {
    const name = head.cells[at]?.replace(/\s+/g, ' ');
    const unit = at === from || at === to ? undefined : units?.cells[at]?.replace(/^[[(<]|[\])>]$/g, '');
    const whole = unit && unit !== name && !DATA_TYPE.test(unit) ? (name ? `${name} (${unit})` : unit) : name;
    const key = plainName(whole ?? '') + (whole?.includes('%') ? '%' : '');
    const repeated = key !== '' && seen.size === seen.add(key).size;
    const matters = () =>
      !/^(name|inService|)$/.test(meaningOf(whole ?? '')?.figure ?? '') ||
      [from, to].some((end) => plainName(head.cells[end] ?? '') === key);
    if (repeated && matters())
      throw refusalAt(head.place, `two columns are called ${quote(key)}. Rename one.`);
    return repeated ? `${whole} (column ${at + 1})` : key ? (whole ?? '') : `column ${at + 1}`;
  });
}

function checkEnds({ head, body, from, to, contested }: Headed, draft: Draft): void {
  const ask = (question: string, unlikely = true) =>
    new Unclear(question, NAME_THE_ENDS, { setting: 'map', unlikely });
  if (from >= 0 && to >= 0) {
    const [other] =
      draft.choices.map?.from === undefined ? [from, to].flatMap((at) => otherContent(body, at) ?? []) : [];
    if (other) throw ask(`This table is no network: it has ${other} where the nodes would be.`);
    return;
  }
  if (contested || from >= 0 || to >= 0)
    throw ask('It is not clear which two columns are the ends of the arcs.', false);
  if (isNodeHeader(head.cells))
    throw ask(
      'This is a table of nodes, with no arcs between them. Open the table of edges or links that goes with it.',
    );
  throw ask(`This table is no network: under ${lineOf(head)}, no two columns name the same nodes.`);
}

/** Subheadings, totals and footnotes: rows that lack an end, and name no node. */
function asidesIn({ body, from, to }: Headed): Set<Row> {
  const whole = ({ cells }: Row) => cells[from] && cells[to];
  const nodes = new Set(body.filter(whole).flatMap(({ cells }) => [cells[from], cells[to]]));
  const last = body.findLastIndex(whole);
  const isAside = ({ cells }: Row, at: number) => {
    const filled = cells.filter(Boolean);
    if (nodes.has(cells[from]) || nodes.has(cells[to])) return false;
    const isTotal = /^((sub|grand )?tota(l|ls|le)|summe?|gesamt|average|mean|count)\b/i.test(filled[0] ?? '');
    return isTotal || filled.length === 1 || (at > last && !cells[from] && !cells[to]);
  };
  return new Set(body.filter((row, at) => !whole(row) && last >= 0 && isAside(row, at)));
}

function checkTitles({ head, body, titles, from, to }: Headed): void {
  const nodes = new Set(body.flatMap((row) => [row.cells[from], row.cells[to]]));
  const stray = titles.find(
    (row) =>
      row.cells.length === head.cells.length &&
      row.cells[from] &&
      nodes.has(row.cells[from]) &&
      nodes.has(row.cells[to]),
  );
  if (stray)
    throw refusalAt(
      stray.place,
      `${lineOf(stray)} looks like an arc, but stands above the header. Put the header first.`,
    );
}

export function readHeaded(found: Headed, loose: boolean, draft: Draft): void {
  const { head, from, to } = found;
  const [first, ...rest] = withoutRowNames(found, loose);
  const units =
    first && !draft.ownFormat && rest.length > 0 && isUnitsRow(first, rest, found) ? first : undefined;
  const table = { ...found, body: units || !first ? rest : [first, ...rest] };
  const headings = headingsOf(table, units);
  const asides = asidesIn(table);
  const rows = table.body.filter((row) => !asides.has(row));
  const certain = table.certain && !table.contested && !units && asides.size === 0;
  draft.table = { headings, rows, from, to, certain };
  checkEnds(table, draft);
  checkTitles(table);
  noteTitles(table.titles, draft);
  if (rows.length === 0 && !draft.ownFormat)
    throw refusalAt(head.place, 'the table is empty below its header.');
  if (!table.certain || table.contested)
    draft.notes.push(
      `Took ${lineOf(head)} as the header, with arcs from ${quote(headings[from] ?? '')} to ${quote(headings[to] ?? '')}.`,
    );
  if (units) draft.notes.push(`Took ${lineOf(units)}, under the header, as the columns' units.`);
  noteSkipped([...asides], 'with no arc', draft);
  for (const { cells, place, ...row } of rows) {
    if (cells.length > headings.length) {
      throw refusalAt(
        place,
        `this row has ${cells.length} cells, and the header ${head.cells.length}. Put quotes around a name or a number that holds the separator.`,
      );
    }
    const fields: Fields = new Map(row.fields);
    cells.forEach((cell, at) => {
      // An empty header on the left is over row numbers.
      const isNumbering = !plainName(head.cells[at] ?? '') && at < Math.min(from, to) && /^\d+$/.test(cell);
      if (cell && at !== from && at !== to && !isNumbering) fields.set(headings[at] ?? '', cell);
    });
    draft.add({
      from: cells[from] ?? '',
      to: cells[to] ?? '',
      directed: row.directed ?? false,
      fields,
      place,
    });
  }
}
