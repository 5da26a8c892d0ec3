// The shape of each risk's halo: a sleeve on each of its arcs, a disc behind each of its nodes, and ties between them.
// Risks that share an arc each take a stretch of it, so that no halo hides another.
import { hitOf } from '../network/parts';
import { cached, groupedBy } from '../network/plumbing';
import { membersOf } from '../network/risks';
import { along, type Curve, distanceToCurve, stretchOf } from './curves';
import {
  bearing,
  between,
  boxAround,
  distance,
  middleOf,
  ORIGIN,
  overlap,
  type Point,
  toward,
} from './geometry';
import { riskLook, standsOut } from './looks';
import {
  curveOnScreen,
  type GraphScene,
  isTerminal,
  nodeRadius,
  type PlacedNetwork,
  RING_GAP,
  type Sizes,
} from './scene';

/** A risk's hold on one of its parts. */
interface Hold {
  readonly isArc: boolean;
  readonly index: number;
  /** From −1 to 1: toward which end of the arc the risk's other parts lie. */
  readonly lean: number;
  /** Its place among the holds on this part, and their number. */
  rank: number;
  count: number;
}

interface Plan {
  readonly holds: readonly Hold[];
  readonly ties: readonly (readonly [Hold, Hold])[];
  /** Of the box that holds its parts. */
  readonly corners: readonly Point[];
}

/** The ties of more parts than this would be a thicket, and slow to find. */
const MOST_TIED = 60;

/** How far a tie's end moves from the middle of its stretch toward the other parts, in lengths of the stretch. */
const LEANING = 0.14;

/** In lengths of a tie. A straight one might lie on an arc, or be taken for one. */
const TIE_BEND = 0.22;

/** More discs about one node than this would reach its neighbours. */
const MOST_NESTED = 3;

/** With more in view than this, panning would be slow, so only the risks that stand out have halos. */
const MOST_HALOS = 1000;

const knotShare = ({ rank, count, lean }: Hold): number => (rank + 0.5 + LEANING * lean) / count;

function placeOf(
  { curves, points }: PlacedNetwork,
  { isArc, index }: Omit<Hold, 'lean'>,
  share = 0.5,
): Point {
  const curve = isArc ? curves[index] : undefined;
  return curve ? along(curve, share) : (points[index] ?? ORIGIN);
}

function holdsOf(placed: PlacedNetwork, members: readonly number[]): Hold[] {
  const holds = members.map((part) => {
    const { kind, index } = hitOf(placed.network, part);
    return { isArc: kind === 'arc', index, rank: 0, count: 1 };
  });
  const centre = middleOf(holds.map((hold) => placeOf(placed, hold)));
  return holds.map((hold) => {
    const { from = centre, to = centre } = (hold.isArc && placed.curves[hold.index]) || {};
    const nearer = (distance(centre, from) - distance(centre, to)) / (distance(from, to) || 1);
    return { ...hold, lean: Math.abs(nearer) < 0.01 ? 0 : Math.sign(nearer) * Math.abs(nearer) ** 0.25 };
  });
}

/** The shortest tree through the holds, by Prim's method. */
function tiesOf(placed: PlacedNetwork, holds: readonly Hold[]): Plan['ties'] {
  if (holds.length > MOST_TIED) return [];
  const loose = holds.map((hold) => ({
    hold,
    at: placeOf(placed, hold, knotShare(hold)),
    nearest: hold,
    gap: Infinity,
  }));
  const ties: [Hold, Hold][] = [];
  for (let last = loose.pop(); last; last = loose.sort((a, b) => b.gap - a.gap).pop()) {
    if (last.nearest !== last.hold) ties.push([last.nearest, last.hold]);
    for (const other of loose) {
      const gap = distance(last.at, other.at);
      if (gap < other.gap) Object.assign(other, { gap, nearest: last.hold });
    }
  }
  return ties;
}

const plansOf = cached((placed: PlacedNetwork): Plan[] => {
  const byRisk = membersOf(placed.network).map((members) => holdsOf(placed, members));
  for (const holds of groupedBy(byRisk.flat(), ({ isArc, index }) => `${isArc} ${index}`).values()) {
    // Parallel arcs list their risks in one order, whichever way they run, so that the ties do not cross.
    const [from = 0, to = 0] = (holds[0].isArc && placed.shape.ends[holds[0].index]) || [];
    if (from > to) holds.reverse();
    holds.sort((a, b) => a.lean - b.lean);
    for (const [rank, hold] of holds.entries()) Object.assign(hold, { rank, count: holds.length });
  }
  return byRisk.map((holds) => {
    const box = boxAround(holds.flatMap((hold) => [0, 0.5, 1].map((share) => placeOf(placed, hold, share))));
    const corners = [0, 1].map((far) => ({ x: box.left + far * box.width, y: box.top + far * box.height }));
    return { holds, ties: tiesOf(placed, holds), corners };
  });
});

/** In pixels. */
export interface Halo {
  /** Of a sleeve. */
  readonly width: number;
  readonly sleeves: readonly Curve[];
  readonly discs: readonly { readonly at: Point; readonly radius: number }[];
  readonly ties: readonly Curve[];
  /** Where the ties meet the arcs. A tie may cross other arcs, and has no knot there. */
  readonly knots: readonly Point[];
}

export const sleeveWidth = ({ room, unit }: Sizes): number => Math.min(18, 3.5 + room * 0.1) * unit;

/** It bends away from `shunned`, and passes it by at least the `berth`. */
function tieBetween(from: Point, to: Point, shunned: Point, berth: number): Curve {
  const [middle, right] = [between(from, to, 0.5), bearing(from, to) + Math.PI / 2];
  const side = Math.cos(right) * (middle.x - shunned.x) + Math.sin(right) * (middle.y - shunned.y);
  const bend = Math.max(distance(from, to) * TIE_BEND, 2 * (berth - Math.abs(side))) * (side < -0.5 ? -1 : 1);
  return { from, to, bend, control: toward(middle, right, bend) };
}

function haloOf(scene: GraphScene, { holds, ties }: Plan, risk: number): Halo {
  const { placed, marks, palette, sizes, toScreen } = scene;
  const width = sleeveWidth(sizes) * riskLook(marks.risk?.(risk) ?? {}, palette).size;
  const [arcs, nodes] = [holds.filter(({ isArc }) => isArc), holds.filter(({ isArc }) => !isArc)];
  const knotOf = (hold: Hold) =>
    hold.isArc ? along(curveOnScreen(scene, hold.index), knotShare(hold)) : toScreen(placeOf(placed, hold));
  const endsOf = ({ isArc, index }: Hold) => (isArc && placed.shape.ends[index]) || [index];
  return {
    width,
    sleeves: arcs.map(({ index, rank, count }) => {
      const curve = curveOnScreen(scene, index);
      const gap = Math.min(0.3 / count, (0.62 * width) / distance(curve.from, curve.to));
      return stretchOf(curve, rank / count + gap, (rank + 1) / count - gap);
    }),
    discs: nodes.map(({ index, rank }) => ({
      at: toScreen(placed.points[index] ?? ORIGIN),
      radius:
        nodeRadius(scene, index) +
        (isTerminal(placed, index) ? RING_GAP * sizes.unit : 0) +
        width * (0.5 + 0.25 * Math.min(rank, MOST_NESTED - 1)),
    })),
    ties: ties.map(([one, other]) => {
      // Between arcs that meet, it is drawn as an angle is marked.
      const met = endsOf(one).filter((node) => endsOf(other).includes(node));
      const corner = middleOf((met.length > 0 ? met : endsOf(one)).map((at) => placed.points[at] ?? ORIGIN));
      const [from, to] = [knotOf(one), knotOf(other)];
      const straight = { from, to, control: between(from, to, 0.5), bend: 0 };
      const berth = met.length > 0 && one.isArc && other.isArc ? sizes.radius + width * 0.7 : 0;
      return met.length > 1 ? straight : tieBetween(from, to, toScreen(corner), berth);
    }),
    knots: ties.length > 0 ? arcs.map(knotOf) : [],
  };
}

/** By risk. One that is not drawn is empty. */
export const halosOf = cached((scene: GraphScene): readonly Halo[] => {
  const { placed, marks, palette, sizes, toScreen, width, height } = scene;
  const [plans, reach] = [plansOf(placed), sizes.terminalRadius + 2 * sleeveWidth(sizes)];
  const view = { left: -reach, top: -reach, width: width + 2 * reach, height: height + 2 * reach };
  const seen = plans.map(
    ({ holds, corners }) => holds.length > 0 && overlap(view, boxAround(corners.map(toScreen))),
  );
  const isCrowded = placed.simplified && seen.filter(Boolean).length > MOST_HALOS;
  const none = { width: 0, sleeves: [], discs: [], ties: [], knots: [] };
  return plans.map((plan, risk) =>
    seen[risk] && (!isCrowded || standsOut(riskLook(marks.risk?.(risk) ?? {}, palette)))
      ? haloOf(scene, plan, risk)
      : none,
  );
});

const least = (gaps: readonly number[]): number => gaps.reduce((a, b) => Math.min(a, b), Infinity);

export const gapToTies = (point: Point, { ties }: Halo): number =>
  least(ties.map((tie) => distanceToCurve(point, tie)));

/** To its ties, the middle lines of its sleeves, or the rims of its discs. */
export const gapToHalo = (point: Point, halo: Halo): number =>
  least([
    gapToTies(point, halo),
    ...halo.sleeves.map((sleeve) => distanceToCurve(point, sleeve)),
    ...halo.discs.map(({ at, radius }) => Math.abs(distance(point, at) - radius + halo.width / 4)),
  ]);
