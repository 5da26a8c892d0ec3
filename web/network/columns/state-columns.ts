// States that a table spreads over several columns, or several rows, gathered into one cell an arc.
import { isProbability } from '../../text/numbers';
import { quoteSome } from '../../text/wording';
import { SUM_TOLERANCE } from '../fields';
import type { Draft, DraftArc } from '../reading/draft';
import { type Column, cellOf, chanceIn } from './column';
import type { ColumnFigure } from './roles';
import { wordsIn } from './vocabulary';

const statesText = (pairs: readonly (readonly (string | undefined)[])[]): string => JSON.stringify(pairs);

const sumsToOne = (texts: readonly (string | undefined)[]): boolean =>
  Math.abs(texts.reduce((sum, text) => sum + (chanceIn(text ?? '0') ?? Number.NaN), 0) - 1) <= SUM_TOLERANCE;

function numbered(columns: readonly Column[], pattern: RegExp): Map<string, Column> {
  return new Map(
    columns.flatMap((column) => {
      const words = wordsIn(column.heading).replace(/^state (\d+) (.*)/, '$2 $1');
      const number = column.mapped ? undefined : pattern.exec(words)?.[1];
      return number === undefined ? [] : [[number.replace(' ', '.'), column] as const];
    }),
  );
}

/** "capacity 1, p 1, capacity 2, p 2", or "P(0), P(4), P(10)", whose headings are the capacities. */
function fromColumns(columns: readonly Column[], draft: Draft): Column[] {
  const chances = numbered(
    columns,
    /^(?:p|pr|prob|probability)(?: of)?(?: (?:cap|capacity|state))? (\d+(?: \d+)?)$/,
  );
  const capacities = numbered(columns, /^(?:c|cap|capacity|state) (\d+)$/);
  const paired = [...chances.keys()].every((number) => capacities.has(number));
  const cells = (arc: DraftArc) => [...chances.values()].map(({ heading }) => cellOf(arc, heading));
  if (chances.size < 2 || !(paired || (chances.has('0') && draft.arcs.some((arc) => sumsToOne(cells(arc))))))
    return [];
  for (const arc of draft.arcs) {
    const pairs = [...chances].map(([number, { heading }]) => [
      paired ? cellOf(arc, capacities.get(number)?.heading ?? '') : number,
      cellOf(arc, heading),
    ]);
    const given = pairs.filter(([capacity, p]) => p !== undefined || (paired && capacity !== undefined));
    if (given.length > 0) arc.fields.set('states', statesText(given));
  }
  const used = [...(paired ? capacities.values() : []), ...chances.values()];
  const how = paired ? '' : ', whose headings give the capacities';
  draft.notes.push(
    `Each arc's states come from ${quoteSome(
      used.map(({ heading }) => heading),
      12,
    )}${how}.`,
  );
  return used;
}

/** A row for each state: rows with the same ends and name, and different capacities whose chances sum to 1. */
function fromRows(columns: readonly Column[], draft: Draft): Column[] {
  const taken = (figure: ColumnFigure) => columns.find(({ meaning }) => meaning?.figure === figure);
  const [capacity, p, name] = [taken('capacity'), taken('p'), taken('name')];
  if (!capacity || !p) return [];
  const groups = new Map<string, DraftArc[]>();
  for (const arc of draft.arcs) {
    const key = JSON.stringify([arc.from, arc.to, name && cellOf(arc, name.heading)]);
    groups.get(key)?.push(arc) ?? groups.set(key, [arc]);
  }
  const cells = (rows: readonly DraftArc[], { heading }: Column) => rows.map((row) => cellOf(row, heading));
  const counter = columns.find(
    ({ heading, mapped }) => !mapped && /^(state|level)( (no|id))?$/.test(wordsIn(heading)),
  );
  // Parallel arcs also share their ends, but one of no capacity would be pointless.
  const areStates = (rows: DraftArc[]) =>
    new Set(cells(rows, capacity)).size === rows.length &&
    (cells(rows, capacity).some((text) => Number(text) === 0) ||
      (Boolean(name ?? counter) && sumsToOne(cells(rows, p))));
  const several = [...groups.values()].filter((rows) => rows.length > 1);
  if (several.filter(areStates).length * 2 <= several.length) return [];
  draft.arcs.length = 0;
  for (const rows of groups.values()) {
    const chances = cells(rows, p).map((text = '') => chanceIn(text, p.meaning));
    const [first] = rows;
    if (!first) continue;
    draft.arcs.push(first);
    if (rows.length === 1) continue;
    const pairs = cells(rows, capacity).map((text, at) => [
      text,
      isProbability(chances[at]) ? String(chances[at]) : cells(rows, p)[at],
    ]);
    first.fields.set('states', statesText(pairs));
  }
  draft.notes.push('Rows with the same ends are read as the states of one arc.');
  return counter ? [counter] : [p];
}

/** Returns the columns, with one more if states were gathered. */
export function withGatheredStates(columns: readonly Column[], draft: Draft): readonly Column[] {
  if (!draft.table || draft.ownFormat || columns.some(({ heading }) => heading === 'states')) return columns;
  const spread = fromColumns(columns, draft);
  const used = spread.length > 0 ? spread : fromRows(columns, draft);
  if (used.length === 0) return columns;
  for (const column of used)
    if (column.meaning?.figure !== 'p' || spread.length > 0)
      Object.assign(column, { meaning: undefined, mapped: true, gathered: true });
  return [...columns, { heading: 'states', values: new Set(), meaning: { figure: 'states' } }];
}
