// The line of each arc: straight, unless it would lie on another arc or run through a node.
import { bearing, between, distance, distanceToSegment, ORIGIN, type Point, toward } from './geometry';
import type { Topology } from './topology';

/** A quadratic Bézier curve. */
export interface Curve {
  readonly from: Point;
  readonly control: Point;
  readonly to: Point;
  /** How far `control` lies to the right of the straight way. */
  readonly bend: number;
}

/** Looking for nodes in the way takes nodes × arcs steps. */
const MOST_CHECKS = 20_000;

/** How far an arc bends, and all those between two nodes together, in its own lengths. On a map a wide bend would seem to be a route. */
const BEND = { drawn: { each: 0.4, all: 1.4 }, mapped: { each: 0.16, all: 0.32 } };

export function curves({ ends }: Topology, points: readonly Point[], onMap = false): Curve[] {
  const pairOf = ([a, b]: readonly [number, number]) => Math.min(a, b) * points.length + Math.max(a, b);
  const counts = new Map<number, number>();
  const ranks = ends.map((pair) => {
    const rank = counts.get(pairOf(pair)) ?? 0;
    counts.set(pairOf(pair), rank + 1);
    return rank;
  });
  const { each, all } = BEND[onMap ? 'mapped' : 'drawn'];
  const obstacles = points.length * ends.length <= MOST_CHECKS ? points : [];
  return ends.map((pair, arc) => {
    const [from, to] = [points[pair[0]] ?? ORIGIN, points[pair[1]] ?? ORIGIN];
    const length = distance(from, to);
    const [count, rank] = [counts.get(pairOf(pair)) ?? 1, ranks[arc] ?? 0];
    const [start, end] = [between(from, to, 0.15), between(from, to, 0.85)];
    const blocked = obstacles.some((point) => distanceToSegment(point, start, end) < length * 0.025);
    const offset = blocked ? -1 - rank : rank - (count - 1) / 2;
    const bend = offset * length * Math.min(each, all / count) * (pair[0] < pair[1] ? 1 : -1);
    const control = toward(between(from, to, 0.5), bearing(from, to) + Math.PI / 2, bend);
    return { from, control, to, bend };
  });
}

/** The point this share of the way along. */
export const along = ({ from, control, to }: Curve, share: number): Point =>
  between(between(from, control, share), between(control, to, share), share);

/** The piece between two shares of the way. */
export function stretchOf(curve: Curve, start: number, end: number): Curve {
  const { from, control, to, bend } = curve;
  return {
    from: along(curve, start),
    control: between(between(from, control, start), between(control, to, start), end),
    to: along(curve, end),
    bend: bend * (end - start) ** 2,
  };
}

export function distanceToCurve(point: Point, curve: Curve): number {
  const pieces = curve.bend === 0 ? 1 : 8;
  let least = Infinity;
  for (let piece = 0; piece < pieces; piece++) {
    least = Math.min(
      least,
      distanceToSegment(point, along(curve, piece / pieces), along(curve, (piece + 1) / pieces)),
    );
  }
  return least;
}
