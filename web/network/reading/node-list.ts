// A draft's nodes, with their labels, positions and figures.
import { parseNumber } from '../../text/numbers';
import { messageOf } from '../../text/refusal';
import { counted, quote, quoteSome } from '../../text/wording';
import { meaningOfColumn } from '../columns/assign';
import { type Column, cellOf, columnsOf } from '../columns/column';
import { wordsIn } from '../columns/vocabulary';
import { type FlatNode, nodeFrom, UNSTATED_P } from '../flat';
import { hasFigures } from '../law';
import { checkSize } from '../limits';
import { type Point, projected } from '../map-frame';
import type { NetworkNode } from '../model';
import { isInService, noteColumns } from './arc-list';
import { type Draft, fieldOf, type Item, refusalAt } from './draft';
import { FigureReader } from './figures';

const PLACES = {
  label: /^(label|(node |site |station |bus )?name)$/,
  x: /^x( coord(inate)?)?$/,
  y: /^y( coord(inate)?)?$/,
  longitude: /^(longitude|lon|lng|long)( deg)?$/,
  latitude: /^(latitude|lat)( deg)?$/,
};

/** The headings of each kind above, of which only a few are looked at, so that reading stays linear. */
const headingsOf = (columns: readonly Column[], pattern: RegExp): string[] =>
  columns.flatMap(({ heading }) => (pattern.test(wordsIn(heading)) ? heading : [])).slice(0, 4);

function positionsOf(
  items: readonly Item[],
  columns: readonly Column[],
  draft: Draft,
): (Point | undefined)[] {
  const coordinates = (pattern: RegExp): (number | undefined)[] => {
    const headings = headingsOf(columns, pattern);
    return items.map((item) => {
      const text = headings.map((heading) => cellOf(item, heading)).find(Boolean);
      const value = text === undefined ? undefined : parseNumber(text);
      if (value !== undefined && Math.abs(value) < 1e12) return value;
      if (text && draft.ownFormat)
        throw refusalAt(item.place, `${quote(text)} is no value for ${headings[0]}.`);
      return undefined;
    });
  };
  const points = (xs: (number | undefined)[], ys: (number | undefined)[]) =>
    xs.map((x, at) => (x === undefined || ys[at] === undefined ? undefined : { x, y: ys[at] }));
  const drawn = points(coordinates(PLACES.x), coordinates(PLACES.y));
  const mapped = points(coordinates(PLACES.longitude), coordinates(PLACES.latitude));
  if (mapped.filter(Boolean).length <= drawn.filter(Boolean).length) return drawn;
  const drawing = projected(mapped);
  draft.map = drawing.map;
  return drawing.points;
}

const NODE_FIGURES = ['p', 'q', 'mtbf', 'mttr', 'failureRate', 'inService'];

function assignFigures(items: readonly Item[], columns: readonly Column[], draft: Draft): void {
  for (const column of columns) {
    const meaning = meaningOfColumn(column, draft, false);
    if (meaning && NODE_FIGURES.includes(meaning.figure) && !meaning.perKm) column.meaning = meaning;
  }
  const has = (figure: string) => columns.some(({ meaning }) => meaning?.figure === figure);
  const bare = columns.find(({ meaning }) => meaning?.figure === 'failureRate' && !meaning.scale);
  if (bare && items[0] && has('mttr') && !has('mtbf') && !has('p') && !draft.ownFormat)
    throw refusalAt(
      items[0].place,
      `the nodes' ${quote(bare.heading)} names no unit. Add "per year" or "per hour" to it.`,
    );
  const chances = columns.filter(({ meaning }) => meaning?.figure === 'p' || meaning?.figure === 'q');
  try {
    const reader = new FigureReader(chances);
    for (const item of items) reader.figures(item);
  } catch (error) {
    if (draft.ownFormat) throw error;
    // In a power grid, say, a node's P is no probability at all.
    draft.notes.push(
      `The nodes' ${quote(chances[0]?.heading ?? '')} was not used, so no node fails by it. ${messageOf(error)}`,
    );
    for (const column of chances) column.meaning = undefined;
  }
}

function lawsOf(items: readonly Item[], columns: readonly Column[], draft: Draft): NetworkNode['law'][] {
  assignFigures(items, columns, draft);
  const reader = new FigureReader(columns);
  const figures = items.map(
    (item): Partial<FlatNode> => (isInService(item, reader) ? reader.figures(item) : { p: 0 }),
  );
  // A blank under a column that gives other nodes a figure may be an oversight.
  const inColumn =
    draft.table &&
    !draft.ownFormat &&
    columns.some(({ meaning }) => meaning && meaning.figure !== 'inService');
  const laws = items.map((item, at) => {
    const given = figures[at] ?? {};
    const { law } = nodeFrom(
      { id: '', ...(inColumn && !hasFigures(given) ? { p: UNSTATED_P } : given) },
      draft.version,
    );
    reader.noteBlank(law, item, 'nodes', draft);
    return law;
  });
  const failing = figures.filter((given) => hasFigures(given) && given.p !== 1).length;
  const used = quoteSome(columns.flatMap(({ heading, meaning }) => (meaning ? heading : [])));
  if (failing > 0) draft.notes.push(`${counted(failing, 'node')} can fail, by ${used}.`);
  return laws;
}

/** Names that a slip of the hand may have split into two nodes. */
function noteLookAlikes(draft: Draft, ids: readonly string[]): void {
  const seen = new Map<string, string>();
  for (const id of ids) {
    const key = id
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s|\.$/g, '')
      .replace(/^0+(?=\d)/, '');
    const twin = seen.get(key);
    seen.set(key, id);
    if (twin === undefined) continue;
    draft.notes.push(`${quote(twin)} and ${quote(id)} look alike, but are read as two nodes.`);
    return;
  }
}

/** The nodes that the file lists, then those that only its arcs name. */
export function readNodes(draft: Draft): NetworkNode[] {
  const items = [...draft.nodes.values()];
  const columns = columnsOf(items);
  const positions = positionsOf(items, columns, draft);
  const placing = new Set(Object.values(PLACES).flatMap((pattern) => headingsOf(columns, pattern)));
  const rest = columns.filter(({ heading }) => !placing.has(heading));
  const laws = lawsOf(items, rest, draft);
  noteColumns(rest, 'nodes', draft);
  const labels = headingsOf(columns, PLACES.label).sort(
    (a, b) => Number(/name/i.test(a)) - Number(/name/i.test(b)),
  );
  const listed = [...draft.nodes].map(([id, item], at): NetworkNode => {
    const label = labels.map((heading) => fieldOf(item, heading)).find(Boolean);
    return { id, ...(label && { label }), ...positions[at], ...(laws[at] && { law: laws[at] }) };
  });
  const others = new Set<string>();
  for (const { from, to } of draft.arcs)
    for (const id of [from, to]) if (!draft.nodes.has(id)) others.add(id);
  checkSize(listed.length + others.size, 0);
  const nodes = listed.concat([...others].map((id) => ({ id })));
  noteLookAlikes(
    draft,
    nodes.map((node) => node.id),
  );
  return nodes;
}
