// Which labels a drawing carries, and where each would best go. Cytoscape's own labels have one style each,
// and overprint one another.
import { nodeName } from '../../network/model';
import { along, type Curve } from './curves';
import { bearing, distance, ORIGIN, type Point, toward } from './geometry';
import { formatP } from './labels';
import { type ArcMark, arcLook, nodeLook } from './marks';
import { arcWidth, isTerminal, type Scene } from './scene';
import { type Places, type Run, Typesetter } from './typesetter';

/** The room, as in `Sizes`, from which every node is named, every arc is named, and every p is given. */
const ROOM_FOR = { nodes: 26, arcs: 58, p: 84 };

/** More labels than this cannot be read at once, and would slow panning. */
const MOST_LABELS = 160;

const shortened = (name: string): string => (name.length > 24 ? `${[...name].slice(0, 22).join('')}…` : name);

/** The centre of a label whose edge is `gap` from a point, in this direction. */
const beside = (point: Point, angle: number, gap: number, half: Point): Point =>
  toward(point, angle, gap + Math.abs(Math.cos(angle)) * half.x + Math.abs(Math.sin(angle)) * half.y);

/** Below, above, to the sides or on a diagonal: first those farthest from the node's arcs. */
function aroundNode({ figure, toScreen }: Scene, node: number, gap: number): Places {
  const at = figure.points[node] ?? ORIGIN;
  const arcs = (figure.shape.neighbours[node] ?? []).map((other) =>
    bearing(at, figure.points[other] ?? ORIGIN),
  );
  const crowding = (angle: number) => arcs.reduce((most, arc) => Math.max(most, Math.cos(arc - angle)), 0.68);
  const angles = [2, 6, 0, 4, 1, 3, 7, 5].map((eighth) => (eighth * Math.PI) / 4);
  angles.sort((a, b) => crowding(a) - crowding(b));
  return (half) => angles.map((angle) => beside(toScreen(at), angle, gap, half));
}

/** Beside the arc's middle, on the side that faces away from the rest of the figure, or else further along. */
function besideArc({ toScreen }: Scene, curve: Curve, centre: Point, gap: number): Places {
  const right = bearing(curve.from, curve.to) + Math.PI / 2;
  const middle = along(curve, 0.5);
  const offCentre = Math.cos(right) * (middle.x - centre.x) + Math.sin(right) * (middle.y - centre.y);
  const upOrRight = Math.cos(right) * 0.1 - Math.sin(right);
  const side = curve.bend || (Math.abs(offCentre) > 1 ? offCentre : upOrRight);
  const angles = side > 0 ? [right, right + Math.PI] : [right + Math.PI, right];
  return function* (half) {
    for (const share of [0.5, 0.36, 0.64, 0.26, 0.74]) {
      for (const angle of angles) yield beside(toScreen(along(curve, share)), angle, gap, half);
    }
  };
}

function inView({ toScreen, width, height }: Scene, point: Point): boolean {
  const { x, y } = toScreen(point);
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

function captionOf({ figure, marks, palette, sizes }: Scene, index: number): Run[] {
  const node = figure.network.nodes[index];
  const { layer, label, current } = marks.node?.(index) ?? {};
  const terminal = isTerminal(figure, index);
  const roomy = sizes.room >= ROOM_FOR.nodes;
  const parts: Run[][] = [];
  if (terminal) {
    parts.push([
      { text: index === figure.shape.source ? 'source' : 'sink', colour: palette.ink, style: 'bold' },
    ]);
  }
  if (node && !sizes.namesInside && (terminal || current || (roomy && !figure.shortNames))) {
    parts.push([{ text: shortened(nodeName(node)), colour: palette.ink }]);
  }
  if (layer !== undefined && roomy) {
    const colour = palette.accent;
    parts.push([
      { text: 'L', colour, style: 'italic' },
      { text: String(layer), colour, style: 'subscript' },
    ]);
  }
  const figures = label ?? (roomy && (node?.p ?? 1) < 1 ? formatP(node?.p ?? 1) : undefined);
  if (figures) parts.push([{ text: figures, colour: palette.muted }]);
  return parts.flatMap((runs, at) => (at === 0 ? runs : [{ text: '\u2002', colour: palette.ink }, ...runs]));
}

function letterArcs(scene: Scene, setter: Typesetter): void {
  const { figure, marks, palette, sizes, p } = scene;
  const mean = (axis: 'x' | 'y') =>
    figure.points.reduce((sum, point) => sum + point[axis], 0) / figure.points.length;
  const centre = { x: mean('x'), y: mean('y') };
  const urgency = (mark: ArcMark) => (mark.current ? 2 : 0) + (mark.cut ? 1 : 0) + (mark.heat ?? 0);
  const few = figure.curves.length <= 16;
  const wanted = figure.curves.flatMap((curve, index) => {
    const mark = marks.arc?.(index) ?? {};
    const named = few || sizes.room >= ROOM_FOR.arcs || urgency(mark) > 0.3;
    return named && inView(scene, along(curve, 0.5)) ? [{ curve, index, mark }] : [];
  });
  // Labels keep off the other arcs, where there are few enough to check.
  for (const curve of wanted.length <= 60 ? wanted.map((each) => each.curve) : []) {
    const steps = Math.min(40, distance(scene.toScreen(curve.from), scene.toScreen(curve.to)) / 9);
    for (let step = 1; step < steps; step++) setter.reserve(scene.toScreen(along(curve, step / steps)), 0.5);
  }
  const most = sizes.room >= ROOM_FOR.arcs || few ? MOST_LABELS : 8;
  for (const { curve, index, mark } of wanted
    .sort((a, b) => urgency(b.mark) - urgency(a.mark))
    .slice(0, most)) {
    const colour = mark.cut ? palette.cut : mark.state === 'failed' ? palette.fails : palette.ink;
    const name: Run[] = [
      { text: 'a', colour, style: 'italic' },
      { text: String(index + 1), colour, style: 'subscript' },
    ];
    const value = mark.label ?? (few || sizes.room >= ROOM_FOR.p ? formatP(p[index] ?? 1) : '');
    const full = value ? [...name, { text: `\u2002${value}`, colour: palette.muted }] : name;
    const gap = arcWidth(arcLook(mark, palette).weight, sizes) / 2 + sizes.type * 0.32;
    const places = besideArc(scene, curve, centre, gap);
    if (!setter.place(full, sizes.type, places))
      setter.place(name, sizes.type, places, few || urgency(mark) >= 1);
  }
}

export function drawLettering(scene: Scene): void {
  const { figure, marks, palette, sizes, toScreen } = scene;
  const setter = new Typesetter(scene);
  const visible = [...figure.points.keys()].filter((node) => inView(scene, figure.points[node] ?? ORIGIN));
  const reach = (node: number) =>
    isTerminal(figure, node) ? sizes.terminalRadius + 4 * sizes.unit : sizes.radius;
  for (const index of visible) {
    const [node, at] = [figure.network.nodes[index], toScreen(figure.points[index] ?? ORIGIN)];
    if (sizes.room >= ROOM_FOR.nodes || isTerminal(figure, index)) setter.reserve(at, reach(index) * 0.8);
    if (!node || !sizes.namesInside) continue;
    const text = nodeName(node);
    const size = Math.min(sizes.type * 1.1, (sizes.radius * 2.7) / Math.max(2.2, text.length + 0.3));
    setter.write([{ text, colour: nodeLook(marks.node?.(index) ?? {}, palette).text }], size, at, false);
  }
  const caption = (node: number, insist: boolean) => {
    const runs = captionOf(scene, node);
    const size = Math.max(sizes.type * 0.88, (insist ? 13 : 11.5) * sizes.unit);
    if (runs.length > 0)
      setter.place(runs, size, aroundNode(scene, node, reach(node) + 3 * sizes.unit), insist);
  };
  const leading = (node: number) => isTerminal(figure, node) || marks.node?.(node)?.current === true;
  const degree = (node: number) => figure.shape.neighbours[node]?.length ?? 0;
  for (const node of visible.filter(leading)) caption(node, true);
  const others = visible.filter((node) => !leading(node)).sort((a, b) => degree(b) - degree(a));
  for (const node of others.slice(0, MOST_LABELS)) caption(node, false);
  letterArcs(scene, setter);
}
