// A table that goes with the arcs, under the rule for columns: it is taken as their nodes, passed over, or asked about.
import { isErrorCell, isNumber } from '../../../text/numbers';
import { quote } from '../../../text/wording';
import { isFigure, Listing } from '../../columns/column';
import { lookOf } from '../../columns/pass-over';
import type { Draft } from '../../reading/draft';
import { meaningOf } from '../../words/headings';
import { headsLife } from '../../words/life-headings';
import { anyOf, someOf, wordsIn } from '../../words/vocabulary';
import { mostly, sharesNodes, usesIn } from './evidence';
import { isNodeHeader, mayBeId, namesNodes } from './header';
import type { Region } from './regions';
import { fieldsOf, filledIn, headingsOf, noteSkipped, type Row, TOP } from './row';

/** Sheets of what stands at the nodes, and of results. Their rows are neither nodes nor arcs. */
const EQUIPMENT = someOf('load|s?gen|generator|shunt|ext grid|stor(ag)?e|ward|motor|demand|res(ult)?|cost');
const SWITCHES = someOf('switch|breaker|valve|tie|open|off|outage|schalter');
const ARCS = anyOf('(line|link|edge|branch|cable|pipe|pump|trafo|transformer|leitung)(e?s|en| 3 w)?');

export function tableIn({ rows, sheet = '' }: Region, isHeader = isNodeHeader) {
  const named = rows.slice(0, TOP).findIndex(({ cells }) => isHeader(cells));
  const at = named < 0 ? rows.findIndex((row) => filledIn(row) > 1) : named;
  const [head, body] = [rows[at]?.cells ?? [], rows.slice(at + 1)];
  // A row of units has no numbers, and at most a dash or the like for a key.
  const first = body[0]?.cells;
  const units = /[\p{L}\p{N}]/u.test(first?.[0] ?? '') || first?.some(isNumber) ? undefined : first;
  const [name, headings] = [wordsIn(sheet), headingsOf(head, body, units)];
  return { titles: rows.slice(0, Math.max(0, at)), head, body: body.slice(units ? 1 : 0), headings, name };
}

/** Declares the nodes, if one of the first columns lists them. Several tables may each say something of a node. */
export function takeAsNodes(region: Region, ends: ReadonlySet<string>, draft: Draft): boolean {
  const [{ titles, head, body, headings, name }, { sheet = '', wanted }] = [tableIn(region), region];
  const isNamed = wanted ? doubtAbout(region, ends, draft) !== MORE_ARCS : name.split(' ').some(namesNodes);
  if (!head[1] || (!wanted && EQUIPMENT.test(name)) || !(isNamed || isNodeHeader(head))) return false;
  const idOf = (cell = '') => (ends.has(cell) ? cell : cell.normalize().replace(/^(\d+)\.0$/, '$1'));
  // Numbers that count the rows of any sheet would match numbered nodes.
  const isKey = (cell: string, at: number) => mayBeId(cell) && !(sheet && mostly(body, at, isNumber));
  const keys = head.slice(0, 4).map((cell, at) => isNamed || namesNodes(cell) || isKey(cell, at));
  const knownIn = (at: number) => [...usesIn(body, at).keys()].filter((cell) => ends.has(idOf(cell))).length;
  const known = keys.map((mayBe, at) => (mayBe ? knownIn(at) : 0));
  const [key, seen] = [known.indexOf(Math.max(...known)), new Set<string>()];
  const isListed = (row: Row, id = idOf(row.cells[key])) =>
    ends.has(id) || (id && filledIn(row) > 1 && !/^total/i.test(id) && !isErrorCell(id));
  const listed = body.filter((row) => isListed(row));
  if ((known[key] ?? 0) * 2 <= (isNamed ? 0 : Math.min(listed.length, ends.size))) return false;
  for (const row of listed) {
    const id = idOf(row.cells[key]);
    draft.mention(id, row.place);
    const fields = seen.size < seen.add(id).size ? draft.nodes.get(id)?.fields : undefined;
    if (!fields) draft.assumed(() => `${row.place()}: the node ${quote(id)} has a second row.`, 'first-row');
    // A second value under the same heading is kept beside the first, so that a disagreement shows.
    for (const [heading, text] of fieldsOf(row, headings, key))
      fields?.set((fields.get(heading) ?? text) === text ? heading : `${heading} (sheet ${sheet})`, text);
  }
  noteSkipped([...titles, ...body.filter((row) => !isListed(row))], 'beside the table of nodes', draft);
  return draft.nodeTables.push({ sheet, key: head[key] ?? '' }) > 0;
}

export const MORE_ARCS = 'may hold more arcs';

/** What a table that was not taken seems to hold, if that could change the answer. */
export function doubtAbout(region: Region, ends: ReadonlySet<string>, draft: Draft): string | undefined {
  const [{ head, body, headings, name }, { rows }] = [tableIn(region), region];
  const first = EQUIPMENT.test(name) ? [] : [...headings.slice(0, 8).keys()];
  const isWord = (at: number) => !mostly(body, at, isNumber) || namesNodes(head[at] ?? '');
  const ofNodes = first.filter((at) => rows.slice(-TOP).some(({ cells }) => ends.has(cells[at] ?? '')));
  const joins = (at: number) => ofNodes.includes(at + 1) && (isWord(at) || sharesNodes(rows, at, at + 1));
  if (ofNodes.some(joins) || (ARCS.test(name) && ofNodes.length > 0)) return MORE_ARCS;
  if (body.length > 0 && SWITCHES.test(name)) return 'may switch links off, or add some';
  const arcNames = new Set(draft.tables.flatMap((table) => [...usesIn(table.rows, 0, 1, 2, 3).keys()]));
  const mayBeKey = (at: number) => isWord(at) || draft.tables[0]?.headings.includes(headings[at] ?? '');
  const isOfArcs = first.some((at) => mayBeKey(at) && mostly(body, at, (cell) => arcNames.has(cell)));
  const items = body.map((row) => ({ place: row.place, fields: fieldsOf(row, headings) }));
  const listing = new Listing('nodes', [name], items, true);
  const doubted = listing.columns.slice(0, TOP).find((column) => {
    const [look, isNamed] = [lookOf(column, listing, new Set()), isFigure(meaningOf(column.heading)?.figure)];
    if (ofNodes.some(isWord) || (isOfArcs && look !== 'figure')) return look;
    const isLetter = /^[pq]\b/.test(wordsIn(column.heading));
    return look === 'figure' && draft.choices.p === undefined && (isOfArcs || (isNamed && !isLetter));
  });
  if (!doubted && headsLife(headings) && draft.choices.p === undefined)
    return 'has the figures of lives, which may bear on the answer';
  return doubted && `has the column ${quote(doubted.heading)}, which may bear on the answer`;
}
