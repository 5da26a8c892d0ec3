// Everything that the layers of a drawing need to know, and the sizes that they share.
import { type Network, nodeName } from '../../network/model';
import { type Curve, curves } from './curves';
import { clamp, type Point } from './geometry';
import type { Marks } from './marks';
import type { Palette } from './palette';
import { typicalLength } from './positions';
import { type Topology, topology } from './topology';

/** Beyond this many arcs or nodes the drawing is simplified, and beyond the second it is left out. */
export const MOST_IN_FULL = 1000;
export const MOST_DRAWN = 30_000;

export const elementCount = ({ nodes, arcs }: Network): number => Math.max(nodes.length, arcs.length);

/** A network with its places, in drawing units. */
export interface Figure {
  readonly network: Network;
  readonly shape: Topology;
  readonly points: readonly Point[];
  readonly curves: readonly Curve[];
  /** How much room a typical node has. */
  readonly spacing: number;
  /** Whether every name is short enough to go inside its node. */
  readonly shortNames: boolean;
  readonly simplified: boolean;
}

export function figureOf(network: Network, points: readonly Point[]): Figure {
  const shape = topology(network);
  // In a dense network the arcs are long beside the gaps between nodes.
  const crowding = Math.sqrt(Math.max(1, network.arcs.length / network.nodes.length / 2));
  return {
    network,
    shape,
    points,
    curves: curves(shape, points),
    spacing: typicalLength(shape, points) / crowding,
    shortNames: network.nodes.every((node) => nodeName(node).length <= 3),
    simplified: elementCount(network) > MOST_IN_FULL,
  };
}

/** The same figure at the same sizes, with its nodes elsewhere. */
export const movedTo = (figure: Figure, points: readonly Point[]): Figure =>
  points === figure.points ? figure : { ...figure, points, curves: curves(figure.shape, points) };

/** In pixels, whatever the zoom: zooming in makes room, and room brings out larger nodes and then labels. */
export interface Sizes {
  /** The figure's `spacing` as it is on screen, in sixteenths of a rem. */
  readonly room: number;
  /** Pixels in a sixteenth of a rem. */
  readonly unit: number;
  readonly radius: number;
  readonly terminalRadius: number;
  readonly stroke: number;
  readonly type: number;
  readonly namesInside: boolean;
}

export function sizesAt({ spacing, shortNames }: Figure, zoom: number, unit: number): Sizes {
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

export const isTerminal = ({ shape }: Figure, node: number): boolean =>
  node === shape.source || node === shape.sink;

/** A marked arc stands out even where plain ones are hairlines. */
export const arcWidth = (weight: number, { stroke, unit }: Sizes): number =>
  weight * (weight > 1.5 ? Math.max(stroke, 1.4 * unit) : stroke);

/** What a view asks to be shown. */
export interface Content {
  readonly figure: Figure;
  readonly marks: Marks;
  readonly palette: Palette;
  /** Each arc's p. */
  readonly p: readonly number[];
}

/** One frame on the canvas that lies over Cytoscape's. */
export interface Scene extends Content {
  readonly context: CanvasRenderingContext2D;
  readonly sizes: Sizes;
  readonly width: number;
  readonly height: number;
  readonly toScreen: (point: Point) => Point;
}

export function inView({ toScreen, width, height }: Scene, point: Point): boolean {
  const { x, y } = toScreen(point);
  return x >= 0 && y >= 0 && x <= width && y <= height;
}
