// Where each node is drawn.

import type { MapFrame, Network, NetworkNode } from '../network/model';
import { cached } from '../network/plumbing';
import { boxAround, distance, middleOf, ORIGIN, type Point, quantile, sunflower } from './geometry';
import { ARC_LENGTH, layOut } from './layout';
import { spread, type Topology, topology } from './topology';

/** The search for free places stops after this many comparisons. */
const MOST_CHECKS = 4_000_000;

type Sparse = (Point | undefined)[];

/** The median length of the arcs whose ends are placed apart. */
export function typicalLength({ ends }: Topology, points: Readonly<Sparse>): number {
  const lengths = ends.map(([from, to]) => {
    const [a, b] = [points[from], points[to]];
    return a && b ? distance(a, b) : 0;
  });
  const apart = lengths.filter((length) => length > 0);
  return quantile(apart, 0.5) ?? ARC_LENGTH;
}

/** Metres, say, become drawing units. What is already near that scale stays as it is, and so does a map. */
function rescaled(given: Sparse, isMap: boolean): Sparse | undefined {
  const placed = given.filter((point) => point !== undefined);
  const { left, top, width, height } = boxAround(placed);
  const spacing = Math.max(width, height) / Math.sqrt(placed.length);
  const factor = (1.5 * ARC_LENGTH) / spacing;
  // With most places missing, or all the same, the rest say little about the whole.
  if (placed.length * 3 < given.length || !(factor > 0 && factor < Infinity)) return undefined;
  if (isMap || (spacing >= 15 && spacing <= 2500 && Math.abs(left) + Math.abs(top) < 1e6)) return given;
  return given.map((point) => point && { x: (point.x - left) * factor, y: (point.y - top) * factor });
}

/** A node without a place goes to a free one among its neighbours, or below the drawing if it has none. */
function filledIn({ neighbours }: Topology, given: Readonly<Sparse>, gap: number): Point[] {
  const points = [...given];
  const added: number[] = [];
  const enter = (node: number, from: number) => {
    if (points[node]) return false;
    points[node] = points[from];
    return added.push(node) > 0;
  };
  const placed = given.flatMap((point, node) => (point ? [node] : []));
  spread(neighbours, placed, enter);
  const amongNeighbours = (node: number) =>
    middleOf((neighbours[node] ?? []).map((other) => points[other] ?? ORIGIN));
  for (let round = 0; round < 10; round++) for (const node of added) points[node] = amongNeighbours(node);
  const turns = Math.min(60, MOST_CHECKS / (added.length * points.length));
  for (const node of added) {
    const centre = points[node] ?? ORIGIN;
    const crowded = (spot: Point) =>
      points.some((point, other) => other !== node && point && distance(point, spot) < gap * 0.55);
    for (let turn = 1; turn < turns && crowded(points[node] ?? ORIGIN); turn++) {
      points[node] = sunflower(centre, turn, gap * 0.4);
    }
  }
  const box = boxAround(points.filter((point) => point !== undefined));
  return points.map((point) => point ?? { x: box.left, y: box.top + box.height + gap });
}

/** Nodes in one place, as the routers of one city often are, are spread around it. */
function separated(points: readonly Point[], gap: number): Point[] {
  const cellOf = ({ x, y }: Point) => `${Math.round((x * 20) / gap)} ${Math.round((y * 20) / gap)}`;
  /** For each cell that holds a node, how many places around it have been tried. */
  const tried = new Map<string, number>();
  return points.map((point) => {
    const home = cellOf(point);
    let spot = point;
    while (tried.has(cellOf(spot))) {
      const turn = (tried.get(home) ?? 0) + 1;
      tried.set(home, turn);
      spot = sunflower(point, turn, gap * 0.4);
    }
    tried.set(cellOf(spot), 0);
    return spot;
  });
}

const ownPlace = ({ x, y }: NetworkNode): Point | undefined =>
  x === undefined || y === undefined ? undefined : { x, y };

/** The `map` is the network's, unless too few of its nodes have places and it was laid out instead. */
export const placement = cached((network: Network): { points: readonly Point[]; map?: MapFrame } => {
  const shape = topology(network);
  const given = rescaled(network.nodes.map(ownPlace), network.map !== undefined);
  if (!given) return { points: separated(layOut(shape), ARC_LENGTH) };
  const gap = Math.max(typicalLength(shape, given), ARC_LENGTH / 20);
  return { points: separated(filledIn(shape, given, gap), gap), map: network.map };
});

/**
 * A point for each node, by index: the network's own coordinates where it has them, and otherwise a layout
 * with the source on the left. The same network always gives the same points.
 */
export const positions = (network: Network): readonly Point[] => placement(network).points;

/** The places that `original` gives the nodes of a network derived from it. A new node keeps its own. */
export function positionsWithin(network: Network, original: Network): readonly Point[] {
  const points = positions(original);
  const places = new Map(original.nodes.map(({ id }, index) => [id, points[index]]));
  const given = network.nodes.map((node) => places.get(node.id) ?? ownPlace(node));
  return given.some(Boolean) ? filledIn(topology(network), given, ARC_LENGTH) : positions(network);
}
