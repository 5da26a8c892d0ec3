// Lays out a whole network from its arcs alone.
import { bearing, boxAround, distance, ORIGIN, type Point, toward } from './geometry';
import { stressLayout } from './stress-layout';
import { spread, type Topology } from './topology';

/** The length of a typical arc. */
export const ARC_LENGTH = 120;

/** Up to this many nodes, the layout is built around the terminals. */
const SMALL = 30;

/** The source's component comes first and the sink's last. */
function components({ neighbours, source, sink }: Topology): number[][] {
  const seen = new Set<number>();
  const enter = (node: number) => seen.size < seen.add(node).size;
  const componentOf = (node: number) => (enter(node) ? [spread(neighbours, [node], enter)] : []);
  const [first, last] = [componentOf(source), componentOf(sink)];
  return [...first, ...neighbours.flatMap((_, node) => componentOf(node)), ...last];
}

/** Source left and sink right: level with each other, unless they are too close to set the whole drawing's direction. */
function turned(
  points: readonly Point[],
  source: Point | undefined,
  sink: Point | undefined,
): readonly Point[] {
  if (!source || !sink) return points;
  const level = points.length <= SMALL || distance(source, sink) > 0.6 * boxAround(points).width;
  const angle = level ? bearing(source, sink) : Math.PI * Number(source.x > sink.x);
  const result = points.map((point) =>
    toward(ORIGIN, bearing(source, point) - angle, distance(source, point)),
  );
  // The source's first arc leads upward, as a1 does in a textbook.
  return (result[1]?.y ?? 0) > 0 ? result.map(({ x, y }) => ({ x, y: -y })) : result;
}

function layOutComponent(shape: Topology, component: readonly number[]): readonly Point[] {
  const within = new Map(component.map((node, index) => [node, index]));
  const near = component.map((node) =>
    [...new Set(shape.neighbours[node])].map((other) => within.get(other) ?? 0),
  );
  const [source, sink] = [within.get(shape.source), within.get(shape.sink)];
  const small = component.length <= SMALL && source !== undefined && sink !== undefined;
  const points = stressLayout(near, small ? [source, sink] : undefined);
  return turned(points, points[source ?? -1], points[sink ?? -1]);
}

/** A point for each node. Components that no arc joins are set in rows, with the sink's to the right of them all. */
export function layOut(shape: Topology): Point[] {
  const laidOut = components(shape).map((nodes) => {
    const points = layOutComponent(shape, nodes);
    return { nodes, points, box: boxAround(points) };
  });
  const area = laidOut.reduce((sum, { box }) => sum + (box.width + 1) * (box.height + 1), 0);
  const rowWidth = laidOut.reduce((widest, { box }) => Math.max(widest, box.width), 1.5 * Math.sqrt(area));
  const result = shape.neighbours.map(() => ORIGIN);
  let [left, top, right, rowHeight] = [0, 0, 0, 0];
  for (const { nodes, points, box } of laidOut) {
    if (nodes[0] === shape.sink) [left, top] = [right, 0];
    else if (left > rowWidth) [left, top, rowHeight] = [0, top + rowHeight + 1, 0];
    points.forEach(({ x, y }, index) => {
      result[nodes[index] ?? 0] = {
        x: Math.round((left + x - box.left) * ARC_LENGTH),
        y: Math.round((top + y - box.top) * ARC_LENGTH),
      };
    });
    left += box.width + 1;
    right = Math.max(right, left);
    rowHeight = Math.max(rowHeight, box.height);
  }
  return result;
}
