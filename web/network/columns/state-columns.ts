// States that a table spreads over several columns, or several rows, gathered into one cell an arc.

import { quoteSome } from '../../text/wording';
import { SUM_TOLERANCE } from '../fields';
import { groupedBy } from '../plumbing';
import type { Draft, DraftArc, Item } from '../reading/draft';
import { ROLES } from '../words/roles';
import { wordsIn } from '../words/vocabulary';
import { Column, cellOf, type Listing } from './column';
import { chanceIn } from './values';

const sumsToOne = (texts: readonly (string | undefined)[]): boolean =>
  Math.abs(texts.reduce((sum, text) => sum + (chanceIn(text ?? '0') ?? Number.NaN), 0) - 1) <= SUM_TOLERANCE;

const CHANCE = /^(?:p|pr|prob|probability)(?: of)?(?: (?:cap|capacity|state))? (\d+(?: \d+)?)$/;
const CAPACITY = /^(?:c|cap|capacity|state) (\d+)$/;
const COUNTER = /^(state|level)( (no|id))?$/;

/** The columns whose headings match, by their number. */
function numbered(columns: readonly Column[], pattern: RegExp): Map<string, Column> {
  const words = ({ heading }: Column) => wordsIn(heading).replace(/^state (\d+) (.*)/, '$2 $1');
  const found = columns.filter((column) => !column.settled && pattern.test(words(column)));
  return new Map(found.map((column) => [words(column).replace(pattern, '$1').replace(' ', '.'), column]));
}

/** "capacity 1, p 1, capacity 2, p 2", or "P(0), P(4), P(10)", whose headings are the capacities. */
function fromColumns({ columns, items }: Listing, { notes }: Draft): Column[] | undefined {
  const [chances, capacities] = [numbered(columns, CHANCE), numbered(columns, CAPACITY)];
  const paired = [...chances.keys()].every((number) => capacities.has(number));
  const chancesOf = (arc: Item) => [...chances.values()].map(({ heading }) => cellOf(arc, heading));
  if (chances.size < 2 || !(paired || (chances.has('0') && items.map(chancesOf).some(sumsToOne)))) return;
  for (const arc of items) {
    const capacity = (key: string) => (paired ? cellOf(arc, capacities.get(key)?.heading ?? '') : key);
    const pairs = [...chances].map(([key, { heading }]) => [capacity(key), cellOf(arc, heading)]);
    const given = pairs.filter(([amount, p]) => p !== undefined || (paired && amount !== undefined));
    if (given.length > 0) arc.fields.set('states', JSON.stringify(given));
  }
  const used = [...(paired ? capacities.values() : []), ...chances.values()];
  const names = used.map(({ heading }) => heading);
  const how = paired ? '' : ', whose headings give the capacities';
  notes.push(`Each arc's states come from ${quoteSome(names, 12)}${how}.`);
  return used;
}

/** A row for each state: rows with the same ends and name, and different capacities whose chances sum to 1. */
function fromRows(listing: Listing<DraftArc>, { notes }: Draft): Column[] | undefined {
  const [[capacity], [p]] = [listing.takenAs('capacity'), listing.takenAs('p')];
  const [name] = listing.takenAs('name');
  if (!capacity || !p) return undefined;
  const keyOf = (arc: DraftArc) => `${arc.from}\n${arc.to}\n${name && cellOf(arc, name.heading)}`;
  const groups = groupedBy(listing.items, keyOf);
  const cells = (rows: readonly DraftArc[], { heading }: Column) => rows.map((row) => cellOf(row, heading));
  const counters = listing.columns.filter((each) => !each.settled && COUNTER.test(wordsIn(each.heading)));
  // Parallel arcs also share their ends, but one of no capacity would be pointless.
  const areStates = (rows: DraftArc[]) =>
    new Set(cells(rows, capacity)).size === rows.length &&
    (cells(rows, capacity).map(Number).includes(0) || ((name ?? counters[0]) && sumsToOne(cells(rows, p))));
  const several = [...groups.values()].filter((rows) => rows.length > 1);
  if (several.filter(areStates).length * 2 <= several.length) return undefined;
  for (const rows of several) {
    const chances = cells(rows, p).map((text = '') => String(chanceIn(text, p.meaning) ?? text));
    const pairs = cells(rows, capacity).map((text, at) => [text, chances[at]]);
    rows[0].fields.set('states', JSON.stringify(pairs));
  }
  listing.items = [...groups.values()].map(([first]) => first);
  notes.push('Rows with the same ends are read as the states of one arc.');
  return counters;
}

export function gatherStates(listing: Listing<DraftArc>, draft: Draft): void {
  if (!listing.table || draft.ownFormat || listing.headings.includes('states')) return;
  const used = fromColumns(listing, draft) ?? fromRows(listing, draft);
  for (const column of used ?? []) Object.assign(column, { meaning: undefined, settled: 'gathered' });
  if (used) listing.columns.push(Object.assign(new Column('states'), { meaning: ROLES.states[1] }));
}
