// A layout of one connected graph in which distances on the page follow distances in arcs: Brandes and Pich's
// pivot MDS, then stress majorization against the same pivots. It has no randomness and a bounded cost.
import type { Point } from './geometry';
import { spread, type Topology } from './topology';

type NeighbourLists = Topology['neighbours'];

/** Node–pivot pairs in one round, and in all rounds together. */
const PAIRS_A_ROUND = 200_000;
const PAIRS_IN_ALL = 6_000_000;

interface Pivot {
  readonly node: number;
  readonly hops: Float64Array;
}

const at = (values: Float64Array, index: number): number => values[index] ?? 0;

/** Each pivot is the node farthest from those before it. */
function choosePivots(neighbours: NeighbourLists, count: number): Pivot[] {
  const nearest = new Float64Array(neighbours.length).fill(Infinity);
  let node = 0;
  return Array.from({ length: count }, () => {
    const pivot = { node, hops: new Float64Array(neighbours.length).fill(-1) };
    pivot.hops[node] = 0;
    spread(neighbours, [node], (next, from) => {
      if (at(pivot.hops, next) >= 0) return false;
      pivot.hops[next] = at(pivot.hops, from) + 1;
      return true;
    });
    for (let other = 0; other < nearest.length; other++) {
      nearest[other] = Math.min(at(nearest, other), at(pivot.hops, other));
    }
    nearest.forEach((hops, other) => {
      if (hops > at(nearest, node)) node = other;
    });
    return pivot;
  });
}

/** Makes the poles seem farther apart than any other two nodes. */
function setApart(pivots: readonly Pivot[], poles: readonly [number, number]): void {
  const reach = Math.max(...pivots.map(({ hops }) => Math.max(...hops)));
  for (const { node, hops } of pivots) {
    if (poles.includes(node)) hops[poles[0] + poles[1] - node] = reach * 1.5;
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += at(a, index) * at(b, index);
  return sum;
}

function addScaled(target: Float64Array, factor: number, added: Float64Array): void {
  for (let index = 0; index < target.length; index++)
    target[index] = at(target, index) + factor * at(added, index);
}

/** The pivots' squared distances, with the mean of every row and column taken out. */
function centredSquares(pivots: readonly Pivot[], size: number): Float64Array[] {
  const ones = new Float64Array(size).fill(1);
  const mean = new Float64Array(size);
  const columns = pivots.map(({ hops }) => hops.map((count) => count * count));
  for (const column of columns) {
    addScaled(column, -dot(column, ones) / size, ones);
    addScaled(mean, 1 / columns.length, column);
  }
  for (const column of columns) addScaled(column, -1, mean);
  return columns;
}

/** The direction of greatest spread that is square to `taken`, by power iteration; of unit length. */
function mainAxis(columns: readonly Float64Array[], taken: Float64Array, phase: number): Float64Array {
  let axis = taken.map((_, index) => Math.sin(phase * (index + 1) ** 2));
  for (let round = 0; round < Math.min(60, PAIRS_IN_ALL / 4 / (columns.length * taken.length)); round++) {
    const next = new Float64Array(taken.length);
    for (const column of columns) addScaled(next, dot(column, axis), column);
    addScaled(next, -dot(next, taken), taken);
    const length = Math.sqrt(dot(next, next)) || 1;
    axis = next.map((value) => value / length);
  }
  return axis;
}

/** Moves each node in turn to the weighted mean of where the others would have it. */
function relax(
  neighbours: NeighbourLists,
  pivots: readonly Pivot[],
  xs: Float64Array,
  ys: Float64Array,
): void {
  const standsFor = neighbours.length / pivots.length;
  const sum = { x: 0, y: 0, weight: 0 };
  const pull = (node: number, other: number, hops: number, weight: number) => {
    const dx = at(xs, node) - at(xs, other);
    const dy = at(ys, node) - at(ys, other);
    const stretch = hops / (Math.sqrt(dx * dx + dy * dy) || 1);
    sum.x += weight * (at(xs, other) + dx * stretch);
    sum.y += weight * (at(ys, other) + dy * stretch);
    sum.weight += weight;
  };
  neighbours.forEach((near, node) => {
    sum.x = sum.y = sum.weight = 0;
    for (const other of near) {
      pull(node, other, 1, 1);
      // Far pivots cannot tell two neighbours of one node apart, so those keep each other at a distance.
      const siblings = neighbours[other] ?? [];
      if (standsFor === 1 || siblings.length > 12) continue;
      for (const sibling of siblings) if (sibling !== node) pull(node, sibling, 2, 0.25);
    }
    for (const { node: other, hops } of pivots) {
      const count = at(hops, node);
      if (count > 1) pull(node, other, count, Math.min(standsFor, count) / (count * count));
    }
    xs[node] = sum.x / sum.weight;
    ys[node] = sum.y / sum.weight;
  });
}

/** Arcs come out about one unit long, and the drawing at its widest along x. `poles` are drawn to its two ends. */
export function stressLayout(neighbours: NeighbourLists, poles?: readonly [number, number]): Point[] {
  const size = neighbours.length;
  if (size <= 2) return neighbours.map((_, index) => ({ x: index, y: 0 }));
  const pivots = choosePivots(neighbours, Math.min(size, Math.max(5, Math.floor(PAIRS_A_ROUND / size))));
  if (poles) setApart(pivots, poles);
  const columns = centredSquares(pivots.slice(0, 40), size);
  const first = mainAxis(columns, new Float64Array(size), 1);
  const [xs, ys] = [first, mainAxis(columns, first, 2)].map((axis, phase) => {
    const strength = columns.reduce((sum, column) => sum + dot(column, axis) ** 2, 0);
    const scale = Math.sqrt(Math.sqrt((strength * size) / columns.length) / 2);
    // The nudge parts nodes that the axes put in one place.
    return axis.map((value, index) => value * scale + 0.05 * Math.sin((phase + 3) * (index + 1) ** 2));
  }) as [Float64Array, Float64Array];
  const pairs = neighbours.reduce((sum, near) => sum + pivots.length + 4 * near.length, 0);
  for (let round = 0; round < Math.min(200, PAIRS_IN_ALL / pairs); round++) relax(neighbours, pivots, xs, ys);
  return Array.from(xs, (x, index) => ({ x, y: at(ys, index) }));
}
