// A table of risks beside the arcs: their figures, their members, or both.
import { isNumber } from '../../../text/numbers';
import { indexOfColumn } from '../../columns/column';
import { namesIn, tidyName } from '../../columns/risks/names';
import { likeness } from '../../reading/doubtful-names';
import type { Draft } from '../../reading/draft';
import { meaningOf } from '../../words/headings';
import { headsLife } from '../../words/life-headings';
import {
  ANY_RISK,
  COMMON_MODE,
  membersNamed,
  namesRisks,
  type RiskHeading,
  riskHeadingOf,
  riskKindOf,
} from '../../words/risk-headings';
import { mappedPairs } from '../../words/roles';
import { tableIn } from './companions';
import { mostly } from './evidence';
import { givesFigure, givesFigures, isRiskHeader, mayBeId, namesNodes } from './header';
import type { Region } from './regions';
import { fieldsOf, filledIn, noteSkipped, type Row, TOP } from './row';

/** A risk's name stands in one of so many first columns. */
const KEYS = 12;

/** A column of the arcs or the nodes that may name risks. */
interface Naming {
  readonly of: RiskHeading;
  readonly names: ReadonlySet<string>;
}

function namingIn(
  headings: readonly string[],
  cellsAt: (at: number) => string[],
  mapped: readonly number[] = [],
) {
  return headings.flatMap((heading, at): Naming[] => {
    if (!namesRisks(heading) && !mapped.includes(at)) return [];
    const names = [...new Set(cellsAt(at))].flatMap((cell) => [cell, ...namesIn(cell)]);
    return [{ of: riskKindOf(heading), names: new Set(names.filter(Boolean).map(likeness)) }];
  });
}

const mappedTo = (
  role: string,
  headings: readonly string[],
  names: readonly string[],
  { choices }: Draft,
): number[] =>
  mappedPairs(choices.map).flatMap(([given, address]) =>
    given === role ? indexOfColumn(address, headings, names) : [],
  );

function namingOf(draft: Draft): Naming[] {
  const names = ['arcs', 'nodes', ...[...draft.tables, ...draft.nodeTables].map(({ sheet = '' }) => sheet)];
  const ofItems = [draft.tables[0] ? [] : draft.arcs, [...draft.nodes.values()]].flatMap((items) => {
    const headings = [...new Set(items.flatMap(({ fields }) => [...fields.keys()]))];
    const cellsAt = (at: number) => items.map(({ fields }) => fields.get(headings[at] ?? '') ?? '');
    return namingIn(headings, cellsAt, mappedTo('risks', headings, names, draft));
  });
  const ofTables = draft.tables.flatMap(({ headings, rows, from, to }) => {
    const cellsAt = (at: number) => rows.map(({ cells }) => cells[at] ?? '');
    const others = headings.map((heading, at) => (at === from || at === to ? '' : heading));
    return namingIn(others, cellsAt, mappedTo('risks', headings, names, draft));
  });
  const ofMembers = draft.riskTables.flatMap(({ headings, key, items }) =>
    givesFigures(headings)
      ? []
      : namingIn([key], () => items.map(({ fields }) => fields.get(key) ?? ''), [0]),
  );
  return [...ofTables, ...ofItems, ...ofMembers];
}

const isIn = ({ of, names }: Naming, cell: string): boolean =>
  names.has(likeness(tidyName(cell))) || names.has(likeness(cell).replace(likeness(of.label), ''));

/** The table's column of risks' names, by its heading, or by the name of its sheet or its title. */
function keyOf(region: Region, naming: readonly Naming[]) {
  const table = tableIn(region, (cells) => isRiskHeader(cells) || cells === region.headed?.head.cells);
  const { titles, head, body } = table;
  const title = [...titles.map(({ cells }) => cells.join(' ')).reverse(), region.sheet ?? '']
    .map(riskHeadingOf)
    .find(Boolean);
  const keys = head.slice(0, KEYS).map((cell, at) => {
    const isNamed = namesRisks(cell) || naming.some(({ of }) => of.kind === riskKindOf(cell).kind);
    const of = isNamed ? riskKindOf(cell) : title;
    const mayBe =
      isNamed || (!givesFigure(cell) && !membersNamed(cell) && (title || !mostly(body, at, isNumber)));
    const fitting = naming.filter(
      (each) => each.of.kind === of?.kind || !naming.some((other) => other.of.kind === of?.kind),
    );
    const known = mayBe
      ? body.filter(({ cells }) => fitting.some((each) => isIn(each, cells[at] ?? ''))).length
      : 0;
    return {
      at,
      of,
      known,
      isNamed: Boolean(isNamed),
      mayBe: isNamed || (title && mayBeId(cell) && !namesNodes(cell)),
    };
  });
  const [key] = keys
    .filter(({ known, mayBe }) => known > 0 || mayBe)
    .sort((a, b) => b.known - a.known || Number(b.isNamed) - Number(a.isNamed));
  return key && { ...table, ...key };
}

/** A table of ducts may say where each runs, and so look like one of arcs. */
export function listsRisks(region: Region, regions: readonly Region[]): boolean {
  const naming = regions.flatMap(({ headed }) => {
    if (!headed?.named || headed === region.headed || namesRisks(headed.head.cells[0] ?? '')) return [];
    return namingIn(headed.head.cells, (at) => headed.body.map(({ cells }) => cells[at] ?? ''));
  });
  const key = naming[0] && region.headed?.named ? keyOf(region, naming) : undefined;
  if (!key?.of || key.known === 0) return false;
  const isFirst = key.head.slice(0, key.at).every((cell) => !mayBeId(cell) && !membersNamed(cell));
  const isOnce = new Set(key.body.map(({ cells }) => cells[key.at])).size === key.body.length;
  return key.at < (region.headed?.from ?? 0) && isFirst && isOnce;
}

/** The columns whose cells mostly list the names of arcs or nodes. */
function columnsOfParts(headings: readonly string[], body: readonly Row[], draft: Draft): string[] {
  const names = draft.ends();
  for (const table of draft.tables)
    for (const [at, heading] of table.headings.entries())
      if (meaningOf(heading)?.figure === 'name')
        for (const { cells } of table.rows) names.add(cells[at] ?? '');
  const lists = (heading: string) => (cell: string) =>
    (membersNamed(heading) || !isNumber(cell)) &&
    namesIn(cell, (name) => names.has(name)).some((name) => name && names.has(name));
  return headings
    .slice(0, TOP)
    .filter((heading, at) => mostly(body, at, (cell) => Boolean(lists(heading)(cell))));
}

/** Power systems list each common mode by its lines alone. Such a table gains a first column, of names. */
function withNames(region: Region): Region {
  const { titles, head, body } = tableIn(region, givesFigures);
  const columns = head.flatMap((cell, at) => (at < KEYS && membersNamed(cell) ? at : []));
  const texts = [
    ...head.filter(givesFigure),
    ...titles.map(({ cells }) => cells.join(' ')),
    region.sheet ?? '',
  ];
  const of = texts.map(riskHeadingOf).find((said) => said?.sure);
  if (!of || columns[0] !== 0 || head.some((cell) => namesRisks(cell)) || !givesFigures(head)) return region;
  const membersIn = ({ cells }: Row) =>
    columns.flatMap((at) => (cells[at] ?? '').split(/ ?[,;|&+] ?| and /)).filter(Boolean);
  if (!body.some((row) => membersIn(row)[1])) return region;
  const [rows, kind] = [new Set(body), of.label.length > 4 ? of.label : of.kind];
  const nameOf = (row: Row) =>
    rows.has(row) ? `${kind} of ${membersIn(row).join(' and ')}` : row.cells === head ? kind : '';
  const named = (row: Row) =>
    filledIn(row) > 1 && !titles.includes(row) ? { ...row, cells: [nameOf(row), ...row.cells] } : row;
  return { ...region, rows: region.rows.map(named) };
}

type Keyed = NonNullable<ReturnType<typeof keyOf>>;

/** In a table of sites or of links, the risk comes after the part, and a bare figure is the part's own. */
function isOfParts({ head, body, headings, name, at }: Keyed, draft: Draft): 'nodes' | 'arcs' | undefined {
  const [before, ends] = [head.slice(0, at), draft.ends()];
  const isOnce = new Set(body.map(({ cells }) => cells[at] || undefined)).add(undefined).size > body.length;
  // Numbers that count the rows would match numbered nodes.
  const isNode = (cell: string) => ends.has(cell) && !(isNumber(cell) && isOnce);
  const areNodes = (cell: string, column: number) => mayBeId(cell) && mostly(body, column, isNode);
  if (at > 0 && (namesNodes(head[0] ?? '') || name.split(' ').some(namesNodes) || before.some(areNodes)))
    return 'nodes';
  const listing = columnsOfParts(headings.slice(0, at), body, draft);
  return before.some((cell) => membersNamed(cell)) || listing.some(mayBeId) ? 'arcs' : undefined;
}

/** Many a register has a column of lines. Without figures, its names must be those of this network's. */
function listsMembers({ headings, body, at, of, isNamed }: Keyed, draft: Draft): boolean {
  const hasFigures = givesFigures(headings);
  const ofParts = columnsOfParts(headings, body, draft).filter((heading) => heading !== headings[at]);
  const isAbout = hasFigures || of?.kind === ANY_RISK || of?.kind === COMMON_MODE;
  return (
    (isAbout ? headings : ofParts).some((heading) => membersNamed(heading)) ||
    (hasFigures && isNamed && ofParts.length > 0)
  );
}

/** Parts must name its risks, or it must list their members. */
function isOfRisks(
  table: Keyed,
  { sheet = '', wanted }: Region,
  naming: readonly Naming[],
  draft: Draft,
): boolean {
  const { body, headings, at, of, known } = table;
  const [hasFigures, parts] = [givesFigures(headings), isOfParts(table, draft)];
  const isOwn = (heading: string) => givesFigure(heading) && !riskHeadingOf(heading);
  if (
    parts === 'nodes' ||
    (parts &&
      (headings.some(isOwn) || headsLife(headings.filter((heading) => !riskHeadingOf(heading)))) &&
      !wanted)
  )
    return false;
  const isNamed = of
    ? known > 0 || (hasFigures && naming.some((each) => each.of.kind === of.kind))
    : hasFigures && known * 2 > body.length;
  const mapped = mappedTo('members', headings, [sheet, headings[at] ?? '', 'risks'], draft);
  return (
    isNamed ||
    mapped.some((column) => column >= 0) ||
    (Boolean(of?.sure || wanted) && listsMembers(table, draft))
  );
}

/** Enters the table in the draft, if it is one of risks. With `mustSaySo`, its heading, title or sheet must say so. */
export function takeAsRisks(given: Region, mustSaySo: boolean, draft: Draft): boolean {
  const region = withNames(given);
  const naming = namingOf(draft);
  const table = keyOf(region, naming);
  if (!table?.head[1] || (mustSaySo && !table.of) || !isOfRisks(table, region, naming, draft)) return false;
  const [{ titles, body, headings, at, of }, { sheet = '' }] = [table, region];
  const isRemark = (row: Row) =>
    /^((sub|grand )?total|sum|average|mean)s?:?$/i.test(row.cells.find(Boolean) ?? '') ||
    (filledIn(row) === 1 && !naming.some((each) => isIn(each, row.cells[at] ?? '')));
  const remarks = [...titles, ...body.filter(isRemark)];
  noteSkipped(remarks, 'beside the table of risks', draft);
  draft.remarks.push(...remarks.slice(0, TOP).map(({ cells }) => cells.join(' ')));
  const { from = -1, to = -1 } = region.headed?.named ? region.headed : {};
  const items = body
    .filter((row) => !isRemark(row))
    .map((row) => ({ place: row.place, fields: fieldsOf(row, headings) }));
  const ends = [from, to].flatMap((end) => headings[end] ?? []);
  return draft.riskTables.push({ sheet, headings, key: headings[at] ?? '', kind: of, ends, items }) > 0;
}
