// Everything that the layers of a drawing need to know, and the sizes that they share.
import { type MapFrame, type Network, nodeName } from '../network/model';
import { risksOf } from '../network/risks';
import { along, type Curve, curves } from './curves';
import { bearing, clamp, distance, ORIGIN, type Point, toward } from './geometry';
import { nodeLook } from './looks';
import { type Marks, withLitMembers } from './marks';
import type { Palette } from './palette';
import { placement, positionsWithin, typicalLength } from './positions';
import { type Topology, topology } from './topology';

/** Beyond this many arcs or nodes the drawing is simplified, and beyond the second it is left out. */
export const MOST_IN_FULL = 1000;
export const MOST_DRAWN = 30_000;

export const elementCount = ({ nodes, arcs }: Network): number => Math.max(nodes.length, arcs.length);

/** A network with its places, in drawing units. */
export interface PlacedNetwork {
  readonly network: Network;
  readonly shape: Topology;
  readonly points: readonly Point[];
  readonly curves: readonly Curve[];
  /** How much room a typical node has. */
  readonly spacing: number;
  /** Whether the names may go inside their nodes: all are short, and this is no map, where nodes must stay small. */
  readonly shortNames: boolean;
  readonly simplified: boolean;
  /** The places of the nodes of the network that this one is drawn within, which may be itself. */
  readonly whole: readonly Point[];
  /** The points that a view of the whole must hold. */
  readonly extent: readonly Point[];
  readonly map: MapFrame | undefined;
}

/** Towns cluster, so nodes on a map are drawn smaller than its typical arc would allow. */
const MAP_CROWDING = 1.4;

/** A name longer than this does not fit inside a node. */
const SHORT_NAME = 3;

const hasShortNames = ({ nodes }: Network): boolean =>
  nodes.every((node) => nodeName(node).length <= SHORT_NAME);

/** A network that was derived from another is drawn `within` it: at its places, and at its scale. */
export function placeNetwork(network: Network, within: Network = network): PlacedNetwork {
  const { points: whole, map } = placement(within);
  const [shape, wholeShape] = [topology(network), topology(within)];
  const points = within === network ? whole : positionsWithin(network, within);
  const lines = curves(shape, points, map !== undefined);
  const bent = (
    within === network ? lines : [...lines, ...curves(wholeShape, whole, map !== undefined)]
  ).filter(({ bend }) => bend);
  // In a dense network the arcs are long beside the gaps between nodes.
  const crowding = Math.sqrt(Math.max(1, within.arcs.length / within.nodes.length / 2));
  return {
    network,
    shape,
    points,
    curves: lines,
    spacing: typicalLength(wholeShape, whole) / crowding / (map ? MAP_CROWDING : 1),
    shortNames: !map && hasShortNames(within),
    simplified: elementCount(network) > MOST_IN_FULL,
    whole,
    extent: [...whole, ...points, ...bent.map((curve) => along(curve, 0.5))],
    map,
  };
}

/** The same network at the same sizes, with its nodes elsewhere. */
export const movedTo = (placed: PlacedNetwork, points: readonly Point[]): PlacedNetwork =>
  points === placed.points
    ? placed
    : { ...placed, points, curves: curves(placed.shape, points, placed.map !== undefined) };

/** The room, as in `Sizes`, from which every node is named, every arc is named, every p is given, and every risk is named. */
export const ROOM_FOR = { names: 26, arcs: 58, p: 84, risks: 84 };

/** In sixteenths of a rem, from a terminal's rim to its outer ring. */
export const RING_GAP = 4;

/** In pixels, whatever the zoom: zooming in makes room, and room brings out larger nodes and then labels. */
export interface Sizes {
  /** The network's `spacing` as it is on screen, in sixteenths of a rem. */
  readonly room: number;
  /** Pixels in a sixteenth of a rem. */
  readonly unit: number;
  readonly radius: number;
  readonly terminalRadius: number;
  readonly stroke: number;
  readonly type: number;
  readonly namesInside: boolean;
}

export function sizesAt({ spacing, shortNames }: PlacedNetwork, zoom: number, unit: number): Sizes {
  const room = (spacing * zoom) / unit;
  const namesInside = shortNames && room >= 48;
  const radius = namesInside ? clamp(7 + room * 0.065, 10, 23) : clamp(room * 0.11, 1, 9);
  return {
    room,
    unit,
    radius: radius * unit,
    terminalRadius: Math.max(radius, 5.5) * unit,
    stroke: clamp(0.75 + room * 0.011, 0.8, 2.4) * unit,
    type: clamp(10 + room * 0.036, 12, 19) * unit,
    namesInside,
  };
}

export const isTerminal = ({ shape }: PlacedNetwork, node: number): boolean => shape.roles.has(node);

/** Where the others' names are inside them, that of a merged node may still be too long. */
export function namedInside({ placed, sizes }: GraphScene, node: number): boolean {
  return sizes.namesInside && nodeName(placed.network.nodes[node] ?? { id: '' }).length <= SHORT_NAME;
}

/** A node that holds its name is large already, and grows less with its shade. */
export const radiusOf = (sizes: Sizes, terminal: boolean, size: number): number =>
  (terminal ? sizes.terminalRadius : size > 1 ? Math.max(sizes.radius, 2 * sizes.unit) : sizes.radius) *
  (sizes.namesInside ? size ** 0.3 : size);

export const nodeRadius = ({ placed, marks, palette, sizes }: GraphScene, node: number): number =>
  radiusOf(sizes, isTerminal(placed, node), nodeLook(marks.node?.(node) ?? {}, palette).size);

/** A marked arc stands out even where plain ones are hairlines. */
export const arcWidth = (weight: number, { stroke, unit }: Sizes): number =>
  weight * (weight > 1.5 ? Math.max(stroke, 1.4 * unit) : stroke);

/** What a view asks to be shown. */
export interface GraphContent {
  readonly placed: PlacedNetwork;
  readonly marks: Marks;
  readonly palette: Palette;
  /** Each arc's p. */
  readonly p: readonly number[];
  readonly nodeP: readonly number[];
  readonly riskP: readonly number[];
  /** Whether parts show importances or shades, whose numbers a p beside them would be mistaken for. */
  readonly graded: boolean;
}

export function contentOf(asked: Omit<GraphContent, 'graded'>): GraphContent {
  const { placed, marks } = asked;
  const [{ arcs, nodes }, risks] = [placed.network, risksOf(placed.network)];
  return {
    ...asked,
    marks: withLitMembers(marks, placed.network),
    graded:
      arcs.some((_, index) => marks.arc?.(index)?.heat !== undefined) ||
      nodes.some((_, index) => (marks.node?.(index)?.heat ?? marks.node?.(index)?.shade) !== undefined) ||
      risks.some((_, index) => marks.risk?.(index)?.heat !== undefined),
  };
}

/** The content in one view of it. */
export interface GraphScene extends GraphContent {
  readonly sizes: Sizes;
  readonly width: number;
  readonly height: number;
  readonly toScreen: (point: Point) => Point;
}

export function inView({ toScreen, width, height }: GraphScene, point: Point): boolean {
  const { x, y } = toScreen(point);
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

/** An arc in pixels, from rim to rim, as Cytoscape draws it. */
export function curveOnScreen(scene: GraphScene, arc: number): Curve {
  const { placed, toScreen } = scene;
  const { control: middle = ORIGIN, bend = 0 } = placed.curves[arc] ?? {};
  const control = toScreen(middle);
  const [from = control, to = control] = (placed.shape.ends[arc] ?? []).map((node) => {
    const centre = toScreen(placed.points[node] ?? ORIGIN);
    const rim = Math.min(nodeRadius(scene, node), 0.9 * distance(centre, control));
    return toward(centre, bearing(centre, control), rim);
  });
  return { from, control, to, bend };
}
