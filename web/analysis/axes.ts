// What a curve may run over: what each axis needs of a network, and its usual points.

import type { DemandLevels } from '../engine/calls/decisions';
import { Deadline } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import { unlessOverBudget } from '../engine/over-budget';
import { type PackedNetwork, pack } from '../engine/pack';
import { DEFAULT_GOAL, DEFAULT_SEED, type RunOptions } from '../engine/settings';
import { amountOf } from '../network/figure';
import { type Blanks, checkStated, gapsOf, hasAgeingParts, hasRepairTimes, lackText } from '../network/gaps';
import type { Network } from '../network/model';
import { withOverrides } from '../network/nodes';
import { inPartOrder, numbered, partName } from '../network/parts';
import { hasCapacity } from '../network/question';
import { roundTo } from '../text/digits';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { type CurveAxis, type CurvePoint, curve } from './curve';
import { atTheStart, axisEnd, type Lifetime } from './lifetime';

/** Each point of a curve is a solution of its own. */
const MOST_DEMANDS = 25;
const MOST_POINTS = 1000;
/** After so many mean repair times, a part is within 1% of the way to its availability in the long run. */
const SETTLING_REPAIRS = 5;
/** The most of a curve's time that goes on finding where it ends: exactly, or else from so many lives. */
const SPAN_SHARE = { exact: 0.25, sampled: 0.05 };
const SPAN_LIVES = 2000;

export const evenly = (end: number): number[] =>
  Array.from({ length: 21 }, (_, index) => roundTo((end * index) / 20, 12));

/** Up to so many arcs, a hundred solutions are hardly felt. */
const MOST_ARCS_FINE = 60;

/** For a plot, where they come cheaply: every hundredth of the axis, and more at the start, which early failures bend. */
export function finePoints(
  network: Network,
  life: Lifetime | undefined,
  until: number,
): number[] | undefined {
  if (!life?.exact || network.arcs.length > MOST_ARCS_FINE) return undefined;
  const hundredths = [0, 0.05, 0.2, 0.5, ...Array.from({ length: 100 }, (_, index) => index + 1)];
  return hundredths.map((share) => roundTo((until * share) / 100, 12));
}

const longestRepair = (network: Network): number =>
  inPartOrder(network).reduce(
    (most, { law }) => Math.max(most, law?.kind === 'repaired' ? amountOf(law.mttr) : 0),
    0,
  );

function lacksRepairs(network: Network): string | undefined {
  if (!hasRepairTimes(network)) return 'parts with an MTTR, and this network has none';
  const gap = gapsOf({ ...network, hours: undefined }).find(({ lacks }) => lacks !== 'figure');
  if (!gap) return undefined;
  const first = partName(network, numbered(network, { arcs: [], nodes: [], [gap.of]: gap.parts })[0] ?? 0);
  return `an MTTR for every part that ages, and ${quote(first)} has ${gap.lacks === 'mttr' ? lackText(network, gap) : 'none'}`;
}

interface Axis {
  /** What the axis needs, where the network lacks it. */
  needs(network: Network): string | undefined;
  /** With a stand-in for the figure that the axis replaces. */
  along(network: Network): Network;
  readonly greatest?: number;
}

const WITHOUT_REPAIR: Axis = {
  needs: (network) =>
    hasAgeingParts(network)
      ? undefined
      : 'parts with a failure rate, an MTBF or a life, and this network has none',
  along: atTheStart,
};

const AXES: Record<CurveAxis, Axis> = {
  p: {
    needs: () => undefined,
    along: (network) => withOverrides(network, { p: 0.5 }),
    greatest: 1,
  },
  time: WITHOUT_REPAIR,
  availability: {
    needs: lacksRepairs,
    along: ({ hours, ...network }) => network,
  },
  demand: {
    needs: ({ arcs, alsoTo }) => {
      if (!arcs.some(hasCapacity)) return 'arcs with a capacity, and this network has none';
      return alsoTo && 'a single sink, and this network has several';
    },
    along: (network) => withOverrides(network, { demand: network.demand ?? 0 }),
  },
  hazard: WITHOUT_REPAIR,
};

export const AXIS_NAMES = Object.keys(AXES).join(', ');

export interface CurveRequest {
  readonly over: CurveAxis;
  /** The axis's usual points, unless given. */
  readonly at?: readonly number[] | undefined;
  /** Without `at`, the hours at which a curve over time ends. Without either, the system's own life decides. */
  readonly until?: number | undefined;
}

/** Refuses a curve that has no meaning for the network, or that it lacks the figures for. */
export function checkCurve(network: Network, { over, at }: CurveRequest, blanks?: Blanks): void {
  if (!Object.hasOwn(AXES, over))
    throw new Refusal(`A curve runs over one of ${AXIS_NAMES}, unlike ${quote(over)}.`);
  const { needs, along, greatest } = AXES[over];
  const lack = needs(network);
  if (lack) throw new Refusal(`A curve over ${over} needs ${lack}.`);
  if (at && !(at.length > 0 && at.length <= MOST_POINTS))
    throw new Refusal(`A curve has from 1 to ${MOST_POINTS} points, unlike ${at.length}.`);
  const stray = at?.find((point) => !(point >= 0 && point <= (greatest ?? Number.MAX_VALUE)));
  const range = greatest ? `from 0 to ${greatest}` : 'a number, 0 or more';
  if (stray !== undefined)
    throw new Refusal(`A point of a curve over ${over} must be ${range}, unlike ${stray}.`);
  checkStated(along(network), blanks);
}

export interface CurveFindings {
  readonly over: CurveAxis;
  readonly points: readonly CurvePoint[];
  /** How many more were asked for, which the time did not reach. */
  readonly leftOut: number;
  /** Where the core chose the demands. */
  readonly levels?: DemandLevels | undefined;
}

/** Where a curve over time ends: once it has made nearly all of its fall. */
async function usualEnd(
  engine: Engine,
  network: Network,
  packed: PackedNetwork,
  over: CurveAxis,
  { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, signal }: RunOptions,
): Promise<number> {
  const axis = over === 'availability' ? over : 'time';
  const limits = { seconds: SPAN_SHARE.exact * seconds };
  const exact = await unlessOverBudget(engine.call('exactSpan', [packed, axis, limits], { signal }));
  if (axis === 'availability') return axisEnd(network, exact || SETTLING_REPAIRS * longestRepair(network));
  const sampling = { seed, samples: SPAN_LIVES, seconds: SPAN_SHARE.sampled * seconds };
  return axisEnd(network, exact ?? (await engine.call('sampledLife', [packed, sampling], { signal })).span);
}

export async function findCurve(
  engine: Engine,
  network: Network,
  { over, at, until }: CurveRequest,
  options: RunOptions,
): Promise<CurveFindings> {
  const packed = pack(AXES[over].along(network));
  const { signal, seconds } = options;
  const deadline = seconds === undefined ? undefined : new Deadline(seconds);
  const levels =
    at || over !== 'demand'
      ? undefined
      : await engine.call('demandLevels', [packed, MOST_DEMANDS], { signal });
  const wanted =
    at ??
    levels?.levels ??
    evenly(over === 'p' ? 1 : until || (await usualEnd(engine, network, packed, over, options)));
  const points = await curve(engine, packed, over, wanted, {
    ...options,
    seconds: deadline?.share(1).seconds,
  });
  return { over, levels, points, leftOut: wanted.length - points.length };
}
