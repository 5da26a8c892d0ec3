// A draft's nodes, with their labels, positions and probabilities.
import { checkSize } from '../limits';
import type { NetworkNode } from '../model';
import { parseNumber } from '../numbers';
import { messageOf } from '../refusal';
import { counted, quote } from '../wording';
import { plainName, surveyFields } from './columns';
import { type Draft, fieldOf, type Item, refusalAt } from './draft';
import { firstField, probabilityNames, probabilityOf } from './figures';

type Point = { readonly x: number; readonly y: number } | undefined;

/** Longitude and latitude as a map with north up, sized so that neighbours lie about as far apart as in the examples. */
function projected(places: readonly Point[]): Point[] {
  const known = places.filter((place) => place !== undefined);
  const range = (axis: 'x' | 'y'): [number, number] => [
    known.reduce((least, place) => Math.min(least, place[axis]), Infinity),
    known.reduce((most, place) => Math.max(most, place[axis]), -Infinity),
  ];
  const [[west, east], [south, north]] = [range('x'), range('y')];
  const narrowing = Math.max(0.2, Math.cos(((south + north) / 2) * (Math.PI / 180)));
  const scale = (200 * Math.sqrt(known.length)) / Math.max((east - west) * narrowing, north - south, 1e-9);
  const round = (degrees: number): number => Math.round(degrees * scale * 10) / 10;
  return places.map(
    (place) => place && { x: round((place.x - west) * narrowing), y: round(north - place.y) },
  );
}

function positionsOf(
  items: readonly Item[],
  spelt: (...names: string[]) => string[],
  strict: boolean,
): Point[] {
  const coordinate = (item: Item, names: string[]): number | undefined => {
    const field = firstField(item, names);
    const value = field && parseNumber(field.text);
    if (value !== undefined && Math.abs(value) < 1e12) return value;
    if (field && strict) throw refusalAt(item.place, `${quote(field.text)} is no value for ${field.name}.`);
    return undefined;
  };
  const points = (xs: string[], ys: string[]): Point[] =>
    items.map((item) => {
      const [x, y] = [coordinate(item, xs), coordinate(item, ys)];
      return x === undefined || y === undefined ? undefined : { x, y };
    });
  const drawn = points(spelt('x'), spelt('y'));
  const mapped = points(spelt('longitude', 'lon', 'lng', 'long'), spelt('latitude', 'lat'));
  return mapped.filter(Boolean).length > drawn.filter(Boolean).length ? projected(mapped) : drawn;
}

function probabilitiesOf(draft: Draft, items: readonly Item[], names: string[]): (number | undefined)[] {
  try {
    const values = items.map((item) => probabilityOf(item, names));
    const failing = values.filter((p) => p !== undefined && p < 1).length;
    if (failing > 0)
      draft.notes.push(`${counted(failing, 'node')} can fail, by the attribute ${quote(names[0] ?? '')}.`);
    return values;
  } catch (error) {
    if (draft.ownFormat) throw error;
    // In a power grid, say, a node's P is no probability at all.
    draft.notes.push(
      `The nodes' ${quote(names[0] ?? '')} was not used, so no node fails. ${messageOf(error)}`,
    );
    return [];
  }
}

/** Names that a slip of the hand may have split into two nodes. */
function noteLookAlikes(draft: Draft, ids: readonly string[]): void {
  const seen = new Map<string, string>();
  for (const id of ids) {
    const key = id
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s/g, '')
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
  const names = [...surveyFields(items, () => true).keys()];
  const spelt = (...wanted: string[]) =>
    wanted.flatMap((plain) => names.find((name) => plainName(name) === plain) ?? []);
  const positions = positionsOf(items, spelt, draft.ownFormat);
  const probabilities = probabilitiesOf(draft, items, probabilityNames(names));
  const labelNames = spelt('label', 'name');
  const listed = [...draft.nodes].map(([id, item], at): NetworkNode => {
    const label = labelNames.map((name) => fieldOf(item, name)).find(Boolean);
    const p = probabilities[at];
    return { id, ...(label && { label }), ...positions[at], ...(p !== undefined && { p }) };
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
