// A network through a pen: all of a picture, and on the page the halos, and the parts of a network too large for Cytoscape.
import { groupedBy } from '../network/plumbing';
import type { Curve } from './curves';
import { bearing, distance, ORIGIN, type Point, toward } from './geometry';
import { type Halo, halosOf } from './halos';
import { type ArcLook, arcLook, type NodeLook, nodeLook, type RiskLook, riskLook, standsOut } from './looks';
import { arrowhead } from './ornaments';
import type { Palette } from './palette';
import type { Pen } from './pen';
import {
  arcWidth,
  curveOnScreen,
  type GraphScene,
  isTerminal,
  RING_GAP,
  radiusOf,
  type Sizes,
} from './scene';

/** As much of a scene as a legend's sample has. */
interface Style {
  readonly palette: Palette;
  readonly sizes: Pick<Sizes, 'stroke' | 'unit'>;
}

/** The room, as in `Sizes`, below which a sketch leaves out arrows and plain nodes, and then pales its plain arcs. */
const SKETCH_ROOM = { detail: 24, ink: 12 };

/** In pixels: how far outside the view a node may lie and still show, and the shortest arc whose bend shows. */
const MARGIN = 30;
const SHORTEST_BENT = 8;

export function paintCurves(
  pen: Pen,
  { palette, sizes }: Style,
  curves: readonly Curve[],
  look: ArcLook,
  width: number,
): void {
  if (look.glow) pen.curves(curves, { stroke: palette.glow, width: width + 10 * sizes.unit, opacity: 0.5 });
  const dash = look.dashed ? sizes.stroke * 3.2 : undefined;
  pen.curves(curves, { stroke: look.colour, width, dash, opacity: look.opacity });
}

export function paintDisc(
  pen: Pen,
  { palette, sizes }: Style,
  at: Point,
  radius: number,
  look: NodeLook,
): void {
  if (look.glow) pen.disc(at, radius + 6 * sizes.unit, { fill: palette.glow, opacity: 0.5 });
  const dash = look.dashed ? sizes.stroke * 1.8 : undefined;
  pen.disc(at, radius, {
    fill: look.fill,
    stroke: look.ring,
    width: sizes.stroke * 0.85 * look.weight,
    dash,
  });
}

/** Halos that look alike, in a few strokes. */
export function paintAlike(pen: Pen, { sizes }: Style, halos: readonly Halo[], look: RiskLook): void {
  const { colour, wash, opacity, weight, dash } = look;
  const sleeves = halos.flatMap((halo) => halo.sleeves);
  pen.curves(sleeves, { stroke: wash, width: halos[0]?.width, opacity, round: true });
  for (const { at, radius } of halos.flatMap(({ discs }) => discs))
    pen.disc(at, radius, { fill: wash, opacity });
  const width = Math.max(0.55 * sizes.stroke, 0.8 * sizes.unit) * weight;
  const ties = halos.flatMap((halo) => halo.ties);
  pen.curves(ties, { stroke: colour, width, dash: dash && dash * width, opacity: 0.85 });
  for (const knot of halos.flatMap(({ knots }) => knots))
    pen.disc(knot, 1.1 * sizes.stroke + 0.6 * width, { fill: colour });
}

const outOfView = ({ width, height }: GraphScene, a: Point, b = a): boolean =>
  Math.max(a.x, b.x) < -MARGIN ||
  Math.max(a.y, b.y) < -MARGIN ||
  Math.min(a.x, b.x) > width + MARGIN ||
  Math.min(a.y, b.y) > height + MARGIN;

/** An arc from rim to rim, and the head of a one-way arc. */
function inDetail(scene: GraphScene, arc: number, look: ArcLook): { curve: Curve; head?: Point[] } {
  const { placed, sizes } = scene;
  const curve = curveOnScreen(scene, arc);
  if (!placed.network.arcs[arc]?.directed) return { curve };
  const back = bearing(curve.to, curve.control);
  const length = sizes.stroke * 5 + arcWidth(look.weight, sizes) * 2;
  const ringed = isTerminal(placed, placed.shape.ends[arc]?.[1] ?? -1);
  const tip = toward(curve.to, back, ringed ? RING_GAP * sizes.unit : 0);
  return { curve: { ...curve, to: toward(tip, back, length / 2) }, head: arrowhead(tip, back, length) };
}

/** Arcs that look alike take one stroke, and the heaviest lie on top. */
function paintArcs(scene: GraphScene, pen: Pen, rough: boolean, hairline: number | undefined): void {
  const { placed, marks, palette, sizes, toScreen } = scene;
  const batches = new Map<string, { look: ArcLook; curves: Curve[]; heads: Point[][] }>();
  const batchOf = (look: ArcLook) => {
    const key = Object.values(look).join();
    const batch = batches.get(key) ?? { look, curves: [], heads: [] };
    batches.set(key, batch);
    return batch;
  };
  const colour = rough && sizes.room < SKETCH_ROOM.ink ? palette.ruleStrong : palette.arc;
  const plain = batchOf({ ...arcLook({}, palette), colour });
  placed.curves.forEach((line, arc) => {
    const [from, to] = [toScreen(line.from), toScreen(line.to)];
    if (outOfView(scene, from, to)) return;
    const mark = marks.arc?.(arc);
    const { look, curves, heads } = mark ? batchOf(arcLook(mark, palette)) : plain;
    if (rough) {
      const bend = line.bend && distance(from, to) >= SHORTEST_BENT ? line.bend : 0;
      curves.push({ from, control: bend ? toScreen(line.control) : from, to, bend });
      return;
    }
    const { curve, head } = inDetail(scene, arc, look);
    curves.push(curve);
    if (head) heads.push(head);
  });
  for (const { look, curves, heads } of [...batches.values()].sort((a, b) => a.look.weight - b.look.weight)) {
    const width = hairline && look.weight <= 1 ? hairline : arcWidth(look.weight, sizes);
    paintCurves(pen, scene, curves, look, width);
    for (const head of heads) pen.outlines([head], { fill: look.colour });
  }
}

/** The terminals come last, each in a second ring. */
function paintNodes(scene: GraphScene, pen: Pen, rough: boolean): void {
  const { placed, marks, palette, sizes, toScreen } = scene;
  // The few nodes of a rough sketch must stand out from its arcs.
  const style = rough ? { palette, sizes: { ...sizes, stroke: 1.4 * sizes.unit } } : scene;
  const paint = (node: number, terminal: boolean) => {
    const mark = marks.node?.(node);
    if (rough && !terminal && !mark) return;
    const at = toScreen(placed.points[node] ?? ORIGIN);
    if (outOfView(scene, at)) return;
    const look = nodeLook(mark ?? {}, palette);
    const radius = radiusOf(sizes, terminal, look.size);
    if (terminal)
      paintDisc(pen, style, at, radius + RING_GAP * sizes.unit, { ...look, fill: palette.paper, weight: 1 });
    // Thousands of shaded nodes in rings of ink would be all ink.
    const ring = rough && mark?.shade !== undefined ? look.fill : look.ring;
    paintDisc(pen, style, at, radius, { ...look, ring, glow: look.glow && !terminal });
  };
  for (const node of placed.points.keys()) if (!isTerminal(placed, node)) paint(node, false);
  for (const node of placed.shape.roles.keys()) paint(node, true);
}

/** They go under the network, the heaviest on top. Where parts are specks, only a risk that is marked has ties. */
export function paintHalos(scene: GraphScene, pen: Pen): void {
  const { marks, palette, sizes } = scene;
  const shown = halosOf(scene).flatMap((halo, risk) => {
    if (halo.width === 0) return [];
    const look = riskLook(marks.risk?.(risk) ?? {}, palette);
    const tied = standsOut(look) || sizes.room >= SKETCH_ROOM.detail;
    const knots = tied ? halo.knots.filter((knot) => !outOfView(scene, knot)) : [];
    return { look, halo: { ...halo, knots, ties: tied ? halo.ties : [] } };
  });
  const batches = [...groupedBy(shown, ({ look }) => Object.values(look).join()).values()];
  for (const batch of batches.sort(([a], [b]) => a.look.weight - b.look.weight)) {
    const halos = batch.map(({ halo }) => halo);
    paintAlike(pen, scene, halos, batch[0].look);
  }
}

/** Given a `hairline`, this is a sketch, quick enough to pan: plain arcs are that wide, and detail waits for room. */
export function paintNetwork(scene: GraphScene, pen: Pen, hairline?: number): void {
  const rough = hairline !== undefined && scene.sizes.room < SKETCH_ROOM.detail;
  paintArcs(scene, pen, rough, hairline);
  paintNodes(scene, pen, rough);
}
