// Where the arcs' captions and ornaments go.

import { arcCaptions } from './captions';
import { along, type Curve, distanceToCurve } from './curves';
import { gaugeRadius } from './gauges';
import { bearing, distance, middleOf, type Point, toward } from './geometry';
import { sleeveWidth } from './halos';
import { arcLook } from './looks';
import type { ArcMark } from './marks';
import { hasOrnament, ornamentOf } from './ornaments';
import type { Pen } from './pen';
import { arcWidth, curveOnScreen, type GraphScene, inView, ROOM_FOR } from './scene';
import { MOST_LABELS, type Places, type Typesetter, touching } from './typesetter';

/** In pixels. The label of a shorter arc would only hide it. */
const SHORTEST_NAMED = 16;

/** The centre of a label that stays `gap` from the line through a point, square to this direction. */
const beside = (point: Point, angle: number, gap: number, half: Point): Point =>
  toward(point, angle, gap + Math.abs(Math.cos(angle)) * half.x + Math.abs(Math.sin(angle)) * half.y);

const SHARES = [0.5, 0.38, 0.62, 0.28, 0.72];
const DIAGONALS = [7, 5, 1, 3].map((eighth) => (eighth * Math.PI) / 4);

/**
 * Beside the arc's middle, on the side that faces away from the rest of the network, or else further along;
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

const urgency = ({ current, cut, picked, flow, heat = 0 }: ArcMark): number =>
  (current ? 2 : 0) + (cut || picked ? 1 : 0) + (flow?.amount ? 0.5 : 0) + heat;

/** The arcs in view that pass a test and are long enough to carry anything, with their curves in pixels. */
function arcsInView(scene: GraphScene, wanted: (mark: ArcMark) => boolean) {
  return scene.placed.curves.flatMap((line, index) => {
    const mark = scene.marks.arc?.(index) ?? {};
    if (!wanted(mark) || !inView(scene, along(line, 0.5))) return [];
    if (distance(scene.toScreen(line.from), scene.toScreen(line.to)) < SHORTEST_NAMED) return [];
    const look = arcLook(mark, scene.palette);
    const width = arcWidth(look.weight, scene.sizes);
    return [{ curve: curveOnScreen(scene, index), index, mark, colour: look.colour, width }];
  });
}

export function drawOrnaments(scene: GraphScene, pen: Pen): void {
  for (const { curve, index, mark, colour, width } of arcsInView(scene, hasOrnament)) {
    // A one-way arc has its arrow already.
    const shown = scene.placed.network.arcs[index]?.directed ? { ...mark, flow: undefined } : mark;
    pen.outlines([ornamentOf(shown, curve, width)], { fill: colour });
  }
}

/** With `pressing`, only the few arcs that the marks single out in a crowded drawing; otherwise, only a roomy one's. */
export function letterArcs(scene: GraphScene, setter: Typesetter, pressing: boolean): void {
  const { placed, sizes } = scene;
  // Long node names take the room first.
  const room = placed.curves.length <= 16 ? Infinity : sizes.room / (placed.shortNames ? 1 : 1.7);
  if (pressing === room >= ROOM_FOR.arcs) return;
  const wanted = arcsInView(scene, (mark) => !pressing || urgency(mark) > 0.3)
    .sort((a, b) => urgency(b.mark) - urgency(a.mark))
    .slice(0, pressing ? 8 : MOST_LABELS);
  const centre = scene.toScreen(middleOf(placed.points));
  // Labels keep off the other arcs, where there are few enough to check.
  const rivals = wanted.length <= 60 ? wanted.map(({ curve }) => curve) : [];
  for (const curve of rivals) {
    const steps = Math.min(40, distance(curve.from, curve.to) / 9);
    for (let step = 1; step < steps; step++) setter.reserve(along(curve, step / steps), 0.5, curve);
  }
  for (const { curve, index, mark, width } of wanted) {
    const captions = arcCaptions(scene, index, mark, room);
    const sleeve = placed.network.arcs[index]?.risks ? 0.7 * sleeveWidth(sizes) : 0;
    const gauge = mark.wear === undefined ? 0 : 2 * gaugeRadius(sizes);
    const gap =
      Math.max(width, sleeve, gauge) / 2 + sizes.type * 0.3 + (hasOrnament(mark) ? 2 + width / 3 : 0);
    const aside = besideArc(curve, rivals, centre, gap);
    const upon = () =>
      (hasOrnament(mark) || gauge ? SHARES.slice(3) : SHARES).map((share) => along(curve, share));
    const length = distance(curve.from, curve.to);
    const covers = (half: Point) =>
      Math.min(
        (half.x * length) / Math.abs(curve.to.x - curve.from.x),
        (half.y * length) / Math.abs(curve.to.y - curve.from.y),
      );
    // A label upon its arc must leave most of the arc to be seen.
    const uponIfShort: Places = (half) =>
      covers(half) < length * 0.2 && half.x < length * 0.4 ? upon() : [];
    const written = captions.some(
      (words) =>
        setter.place(words, sizes.type, aside, {}) ||
        setter.place(words, sizes.type, uponIfShort, { owner: curve, plate: true }),
    );
    if (!written && ((room === Infinity && !scene.graded) || urgency(mark) >= 1)) {
      // A place on a diagonal, further out, may clear the names of the arc's ends.
      const anywhere: Places = (half) => [
        ...besideArc(curve, [], centre, gap)(half),
        ...DIAGONALS.map((angle) => touching(along(curve, 0.5), angle, gap + sizes.type, half)),
      ];
      setter.place(captions.at(-1) ?? [], sizes.type, anywhere, { insist: true });
    }
  }
}
