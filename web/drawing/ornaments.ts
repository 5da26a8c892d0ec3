// Small shapes upon an arc that say what its colour says: a bar for a cut, a bead for a choice, an arrow for flow.
import { along, type Curve } from './curves';
import { bearing, type Point, toward } from './geometry';
import type { ArcMark } from './marks';

/** The corners of an arrowhead whose tip points away from `back`. */
export const arrowhead = (tip: Point, back: number, length: number): Point[] => [
  tip,
  toward(tip, back + 0.42, length),
  toward(tip, back, length * 0.75),
  toward(tip, back - 0.42, length),
];

export const hasOrnament = ({ cut, picked, flow }: ArcMark): boolean =>
  Boolean(cut || picked || flow?.amount);

/** The corners of the shape at the middle of an arc that is `width` wide. */
export function ornamentOf({ cut, picked, flow }: ArcMark, curve: Curve, width: number): Point[] {
  const [middle, onward] = [along(curve, 0.5), bearing(curve.from, curve.to)];
  const reach = 3.5 + width * 0.9;
  const corners = (...turns: number[]) => turns.map((turn) => toward(middle, onward + turn * Math.PI, reach));
  if (flow?.amount) {
    const ahead = onward + (flow.amount < 0 ? Math.PI : 0);
    return arrowhead(toward(middle, ahead, reach * 1.2), ahead + Math.PI, reach * 2.7);
  }
  if (cut) return corners(0.44, 0.56, 1.44, 1.56);
  return picked ? corners(0, 0.5, 1, 1.5) : [];
}
