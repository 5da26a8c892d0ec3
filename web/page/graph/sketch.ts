// The simplified drawing of a large network: a few batched strokes, with no object for each arc.
import { distance, ORIGIN, type Point } from '../../drawing/geometry';
import { type ArcLook, arcLook, nodeLook } from '../../drawing/looks';
import { arcWidth, type GraphScene, isTerminal, radiusOf } from '../../drawing/scene';

function drawArcs(scene: GraphScene, context: CanvasRenderingContext2D): void {
  const { figure, marks, palette, sizes, toScreen, width, height } = scene;
  const colour = sizes.room < 12 ? palette.ruleStrong : palette.arc;
  const plain = { look: { ...arcLook({}, palette), colour }, path: new Path2D() };
  const batches = new Map<string, { look: ArcLook; path: Path2D }>([['', plain]]);
  const batchOf = (look: ArcLook) => {
    const key = Object.values(look).join();
    const batch = batches.get(key) ?? { look, path: new Path2D() };
    batches.set(key, batch);
    return batch;
  };
  figure.curves.forEach((curve, index) => {
    const [from, to] = [toScreen(curve.from), toScreen(curve.to)];
    if (Math.max(from.x, to.x) < 0 || Math.min(from.x, to.x) > width) return;
    if (Math.max(from.y, to.y) < 0 || Math.min(from.y, to.y) > height) return;
    const mark = marks.arc?.(index);
    const { path } = mark ? batchOf(arcLook(mark, palette)) : plain;
    path.moveTo(from.x, from.y);
    const control = toScreen(curve.control);
    if (curve.bend === 0 || distance(from, to) < 8) path.lineTo(to.x, to.y);
    else path.quadraticCurveTo(control.x, control.y, to.x, to.y);
  });
  const stroke = (path: Path2D, colour: string, lineWidth: number, opacity: number) => {
    Object.assign(context, { strokeStyle: colour, lineWidth, globalAlpha: opacity });
    context.stroke(path);
  };
  for (const { look, path } of [...batches.values()].sort((a, b) => a.look.weight - b.look.weight)) {
    if (look.glow) stroke(path, palette.glow, 12 * sizes.unit, 0.5);
    context.setLineDash(look.dashed ? [4, 3] : []);
    // Browsers draw a line of at most one device pixel many times faster than a wider one.
    const lineWidth = look.weight > 1 ? arcWidth(look.weight, sizes) : 1 / devicePixelRatio;
    stroke(path, look.colour, lineWidth, look.opacity);
    context.setLineDash([]);
  }
  context.globalAlpha = 1;
}

function drawNodes(scene: GraphScene, context: CanvasRenderingContext2D): void {
  const { figure, marks, palette, sizes, toScreen, width, height } = scene;
  const disc = ({ x, y }: Point, radius: number, fill: string, ring: string) => {
    Object.assign(context, {
      fillStyle: fill,
      strokeStyle: ring,
      lineWidth: Math.max(1.2, sizes.stroke * 0.85),
    });
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  };
  const draw = (node: number) => {
    const mark = marks.node?.(node);
    const terminal = isTerminal(figure, node);
    if (!terminal && !mark && sizes.room < 24) return;
    const at = toScreen(figure.points[node] ?? ORIGIN);
    if (at.x < -30 || at.y < -30 || at.x > width + 30 || at.y > height + 30) return;
    const look = nodeLook(mark ?? {}, palette);
    const radius = radiusOf(sizes, terminal, look.size);
    if (look.glow) disc(at, radius + 6 * sizes.unit, palette.glow, palette.glow);
    if (terminal) disc(at, radius + 3.5 * sizes.unit, palette.paper, look.ring);
    context.setLineDash(look.dashed ? [3, 2] : []);
    // Thousands of shaded nodes in rings of ink would be all ink.
    disc(at, radius, look.fill, mark?.shade !== undefined && sizes.room < 24 ? look.fill : look.ring);
    context.setLineDash([]);
  };
  for (const node of [...figure.points.keys(), ...figure.shape.roles.keys()]) draw(node);
}

export function drawSketch(scene: GraphScene, context: CanvasRenderingContext2D): void {
  drawArcs(scene, context);
  drawNodes(scene, context);
}
