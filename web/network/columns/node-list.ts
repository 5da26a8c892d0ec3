// A draft's nodes, with their labels, positions and figures.
import { parseNumber } from '../../text/numbers';
import { counted, quote, quoteSome } from '../../text/wording';
import { type FlatNode, nodeFrom, UNSTATED_P } from '../flat';
import { hasFigures } from '../law';
import { checkSize } from '../limits';
import { type Point, projected } from '../map-frame';
import type { NetworkNode } from '../model';
import { type Draft, fieldOf, type Item, refusalAt } from '../reading/draft';
import { wordsIn } from '../words/vocabulary';
import { isInService, noteColumns } from './arc-list';
import { type Column, cellOf, isFigure, type Listing } from './column';
import { FigureReader } from './figures';
import { joinComponents } from './repeats';

const PLACES = {
  label: /^(label|(node |site |station |bus )?name)$/,
  x: /^x( coord(inate)?)?$/,
  y: /^y( coord(inate)?)?$/,
  longitude: /^(longitude|lon|lng|long)( deg)?$/,
  latitude: /^(latitude|lat)( deg)?$/,
};

/** "Label" or "Position", for a column that is used as that. */
export function placeOf(heading: string): string | undefined {
  const [kind] = Object.entries(PLACES).find(([, pattern]) => pattern.test(wordsIn(heading))) ?? [];
  return kind && (kind === 'label' ? 'Label' : 'Position');
}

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

function lawsOf(
  { items, columns, tabular }: Pick<Listing, 'items' | 'columns' | 'tabular'>,
  draft: Draft,
): NetworkNode['law'][] {
  const reader = new FigureReader(columns, draft.ownFormat);
  const [component] = reader.columns('component');
  if (component) joinComponents(items, component, reader, draft);
  const figures = items.map(
    (item): Partial<FlatNode> => (isInService(item, reader) ? reader.own(item) : { p: 0 }),
  );
  // A blank under a column that gives other nodes a figure may be an oversight.
  const inColumn = tabular && columns.some(({ meaning }) => isFigure(meaning?.figure));
  const laws = items.map((item, at) => {
    const given = figures[at] ?? {};
    const { law } = nodeFrom(
      { id: '', ...given, ...(inColumn && !hasFigures(given) && { p: UNSTATED_P }) },
      draft.version,
    );
    reader.noteBlank(law, item, 'nodes', draft);
    return law;
  });
  const failing = figures.filter((given) => hasFigures(given) && given.p !== 1).length;
  const used = quoteSome(
    columns.flatMap(({ heading, meaning }) => (meaning && meaning.figure !== 'risks' ? heading : [])),
  );
  if (failing > 0) draft.notes.push(`${counted(failing, 'node')} can fail, by ${used}.`);
  return laws;
}

/** The nodes that the file lists, then those that only its arcs name. */
export function readNodes(listing: Listing, ends: ReadonlySet<string>, draft: Draft): NetworkNode[] {
  const columns = listing.columns.filter(({ meaning, settled }) => !meaning && !settled);
  const positions = positionsOf(listing.items, columns, draft);
  const named = listing.takenAs('name').map(({ heading }) => heading);
  const placing = new Set([
    ...named,
    ...Object.values(PLACES).flatMap((pattern) => headingsOf(columns, pattern)),
  ]);
  const rest = { ...listing, columns: listing.columns.filter(({ heading }) => !placing.has(heading)) };
  const laws = lawsOf(rest, draft);
  noteColumns(rest, draft);
  const labels = named.concat(
    headingsOf(columns, PLACES.label).sort((a, b) => Number(/name/i.test(a)) - Number(/name/i.test(b))),
  );
  const listed = [...draft.nodes].map(([id, item], at): NetworkNode => {
    const label = labels.map((heading) => fieldOf(item, heading)).find(Boolean);
    return {
      id,
      ...(label && { label }),
      ...positions[at],
      ...(laws[at] && { law: laws[at] }),
      ...draft.membership(item),
    };
  });
  const others = [...ends].filter((id) => !draft.nodes.has(id));
  checkSize(listed.length + others.length, 0);
  return listed.concat(others.map((id) => ({ id })));
}
