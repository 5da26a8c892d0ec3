// Which labels a drawing carries, and where each would best go. Cytoscape's own labels have one style each,
// and overprint one another.
import { nodeName } from '../../network/model';
import { formatP } from '../../network/numbers';
import { letterArcs } from './arc-lettering';
import { bearing, clamp, ORIGIN, type Point, toward } from './geometry';
import { nodeLook } from './marks';
import { inView, isTerminal, type Scene } from './scene';
import { MOST_LABELS, type Places, type Run, Typesetter } from './typesetter';

/** The room, as in `Sizes`, from which every node is named. */
const ROOM_FOR_NAMES = 26;

const shortened = (name: string): string => (name.length > 24 ? `${[...name].slice(0, 22).join('')}…` : name);

/** The centre of a label whose side or corner is `gap` from a point, in one of the eight directions. */
function touching(point: Point, angle: number, gap: number, half: Point): Point {
  const { x, y } = toward(point, angle, gap);
  return { x: x + Math.round(Math.cos(angle)) * half.x, y: y + Math.round(Math.sin(angle)) * half.y };
}

/** Below, above, to the sides or on a diagonal: first those farthest from the node's arcs. */
function aroundNode({ figure, toScreen, width }: Scene, node: number, gap: number): Places {
  const at = figure.points[node] ?? ORIGIN;
  const arcs = (figure.shape.neighbours[node] ?? []).map((other) =>
    bearing(at, figure.points[other] ?? ORIGIN),
  );
  // A long name needs a wider berth. Of the directions that have it, the first in the list wins.
  const harmless = figure.shortNames ? 0.85 : 0.1;
  const crowding = (angle: number) =>
    arcs.reduce((most, arc) => Math.max(most, Math.cos(arc - angle)), harmless);
  const angles = [2, 6, 0, 4, 1, 3, 7, 5].map((eighth) => (eighth * Math.PI) / 4);
  angles.sort((a, b) => crowding(a) - crowding(b));
  return (half) =>
    angles.map((angle) => {
      const { x, y } = touching(toScreen(at), angle, gap, half);
      // Straight above or below, a name at the edge of the view may slide into it.
      return { x: Math.abs(Math.cos(angle)) < 0.1 ? clamp(x, half.x + 5, width - half.x - 5) : x, y };
    });
}

function captionOf({ figure, marks, palette, sizes }: Scene, index: number): Run[] {
  const node = figure.network.nodes[index];
  const { layer, label, current } = marks.node?.(index) ?? {};
  const terminal = isTerminal(figure, index);
  const roomy = sizes.room >= ROOM_FOR_NAMES;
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

export function drawLettering(scene: Scene): void {
  const { figure, marks, palette, sizes, toScreen } = scene;
  const setter = new Typesetter(scene);
  const visible = [...figure.points.keys()].filter((node) => inView(scene, figure.points[node] ?? ORIGIN));
  const reach = (node: number) =>
    isTerminal(figure, node) ? sizes.terminalRadius + 4 * sizes.unit : sizes.radius;
  for (const index of visible) {
    const [node, at] = [figure.network.nodes[index], toScreen(figure.points[index] ?? ORIGIN)];
    if (sizes.room >= ROOM_FOR_NAMES || isTerminal(figure, index)) setter.reserve(at, reach(index) * 0.8);
    if (!node || !sizes.namesInside) continue;
    const text = nodeName(node);
    const size = Math.min(sizes.type * 1.1, (sizes.radius * 2.7) / Math.max(2.2, text.length + 0.3));
    setter.write([{ text, colour: nodeLook(marks.node?.(index) ?? {}, palette).text }], size, at, false);
  }
  const caption = (node: number, insist: boolean) => {
    const runs = captionOf(scene, node);
    const size = Math.max(sizes.type * 0.88, (insist ? 13 : 11.5) * sizes.unit);
    if (runs.length > 0)
      setter.place(runs, size, aroundNode(scene, node, reach(node) + 3 * sizes.unit), { insist });
  };
  const leading = (node: number) => isTerminal(figure, node) || marks.node?.(node)?.current === true;
  const degree = (node: number) => figure.shape.neighbours[node]?.length ?? 0;
  for (const node of visible.filter(leading)) caption(node, true);
  const others = visible.filter((node) => !leading(node)).sort((a, b) => degree(b) - degree(a));
  for (const node of others.slice(0, MOST_LABELS)) caption(node, false);
  letterArcs(scene, setter);
}
