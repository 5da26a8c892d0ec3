// The arcs' names and probabilities on a drawing.

import { formatP } from '../../network/numbers';
import { along, type Curve, distanceToCurve } from './curves';
import { bearing, distance, middleOf, type Point, toward } from './geometry';
import { type ArcMark, arcLook } from './marks';
import { arcWidth, inView, type Scene } from './scene';
import { MOST_LABELS, type Places, type Run, type Typesetter } from './typesetter';

/** The room, as in `Sizes`, from which every arc is named, and from which every p is given. */
const ROOM_FOR = { arcs: 58, p: 84 };

/** In pixels. The label of a shorter arc would only hide it. */
const SHORTEST_NAMED = 16;

/** The centre of a label that stays `gap` from the line through a point, square to this direction. */
const beside = (point: Point, angle: number, gap: number, half: Point): Point =>
  toward(point, angle, gap + Math.abs(Math.cos(angle)) * half.x + Math.abs(Math.sin(angle)) * half.y);

const SHARES = [0.5, 0.38, 0.62, 0.28, 0.72];

/**
 * Beside the arc's middle, on the side that faces away from the rest of the figure, or else further along;
 * never where the label would seem to belong to one of the `rivals`.
 */
function besideArc(curve: Curve, rivals: readonly Curve[], centre: Point, gap: number): Places {
  const right = bearing(curve.from, curve.to) + Math.PI / 2;
  const middle = along(curve, 0.5);
  const offCentre = Math.cos(right) * (middle.x - centre.x) + Math.sin(right) * (middle.y - centre.y);
  const upOrRight = Math.cos(right) * 0.1 - Math.sin(right);
  const side = curve.bend || (Math.abs(offCentre) > 1 ? offCentre : upOrRight);
  const angles = side > 0 ? [right, right + Math.PI] : [right + Math.PI, right];
  return function* (half) {
    for (const share of SHARES) {
      for (const angle of angles) {
        const spot = beside(along(curve, share), angle, gap, half);
        const own = distanceToCurve(spot, curve);
        if (rivals.every((rival) => rival === curve || distanceToCurve(spot, rival) > own * 1.25)) yield spot;
      }
    }
  };
}

const urgency = (mark: ArcMark): number => (mark.current ? 2 : 0) + (mark.cut ? 1 : 0) + (mark.heat ?? 0);

/** The arcs to name, the most pressing first, with their curves in pixels. */
function arcsToName(scene: Scene, all: boolean): { curve: Curve; index: number; mark: ArcMark }[] {
  const { figure, marks, toScreen } = scene;
  const wanted = figure.curves.flatMap((curve, index) => {
    const mark = marks.arc?.(index) ?? {};
    if (!(all || urgency(mark) > 0.3) || !inView(scene, along(curve, 0.5))) return [];
    const [from, control, to] = [toScreen(curve.from), toScreen(curve.control), toScreen(curve.to)];
    if (distance(from, to) < SHORTEST_NAMED) return [];
    return [{ curve: { from, control, to, bend: curve.bend }, index, mark }];
  });
  return wanted.sort((a, b) => urgency(b.mark) - urgency(a.mark)).slice(0, all ? MOST_LABELS : 8);
}

export function letterArcs(scene: Scene, setter: Typesetter): void {
  const { figure, palette, sizes, p } = scene;
  // Long node names take the room first.
  const room = figure.curves.length <= 16 ? Infinity : sizes.room / (figure.shortNames ? 1 : 1.7);
  const wanted = arcsToName(scene, room >= ROOM_FOR.arcs);
  const centre = scene.toScreen(middleOf(figure.points));
  // Labels keep off the other arcs, where there are few enough to check.
  const rivals = wanted.length <= 60 ? wanted.map(({ curve }) => curve) : [];
  for (const curve of rivals) {
    const steps = Math.min(40, distance(curve.from, curve.to) / 9);
    for (let step = 1; step < steps; step++) setter.reserve(along(curve, step / steps), 0.5, curve);
  }
  for (const { curve, index, mark } of wanted) {
    const colour = mark.cut ? palette.cut : mark.state === 'failed' ? palette.fails : palette.ink;
    const name: Run[] = [
      { text: 'a', colour, style: 'italic' },
      { text: String(index + 1), colour, style: 'subscript' },
    ];
    const value = mark.label ?? (room >= ROOM_FOR.p ? formatP(p[index] ?? 1) : '');
    const full = value ? [...name, { text: `\u2002${value}`, colour: palette.muted }] : name;
    // Cytoscape starts a curve at the node's rim, so it bulges a little more than ours.
    const bulge = curve.bend === 0 ? 0 : sizes.radius * 0.3;
    const gap = arcWidth(arcLook(mark, palette).weight, sizes) / 2 + sizes.type * 0.3 + bulge;
    const aside = besideArc(curve, rivals, centre, gap);
    const upon = () => SHARES.map((share) => along(curve, share));
    const length = distance(curve.from, curve.to) - 2 * sizes.radius;
    const covers = (half: Point) =>
      Math.min(
        (half.x * length) / Math.abs(curve.to.x - curve.from.x),
        (half.y * length) / Math.abs(curve.to.y - curve.from.y),
      );
    // A label upon its arc must leave most of the arc to be seen.
    const uponIfShort: Places = (half) => (covers(half) < length * 0.2 ? upon() : []);
    const attempts = [full, name].flatMap((runs) => [
      () => setter.place(runs, sizes.type, aside, { owner: curve }),
      () => setter.place(runs, sizes.type, uponIfShort, { owner: curve, plate: true }),
    ]);
    const placed = attempts.some((attempt) => attempt());
    if (!placed && (room === Infinity || urgency(mark) >= 1)) {
      setter.place(name, sizes.type, besideArc(curve, [], centre, gap), { insist: true });
    }
  }
}
