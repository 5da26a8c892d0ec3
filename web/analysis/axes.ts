// What a curve may run over: what each axis needs of a network, and its usual points.

import type { DemandLevels } from '../engine/calls/decisions';
import type { Engine } from '../engine/engine';
import { pack } from '../engine/pack';
import type { RunOptions } from '../engine/settings';
import { amountOf, HOURS_A_YEAR } from '../network/figure';
import { type Blanks, checkStated, gapsOf, hasAgeingParts, hasRepairTimes, lackText } from '../network/gaps';
import type { Network } from '../network/model';
import { withOverrides } from '../network/nodes';
import { inPartOrder, numbered, partName } from '../network/parts';
import { hasCapacity } from '../network/question';
import { roundTo } from '../text/digits';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { type CurveAxis, type CurvePoint, curve } from './curve';

/** Each point of a curve is a solution of its own. */
const MOST_DEMANDS = 25;
const MOST_POINTS = 1000;
/** After so many mean repair times, a part is within 1% of the way to its availability in the long run. */
const SETTLING_REPAIRS = 5;

export const evenly = (end: number): number[] =>
  Array.from({ length: 21 }, (_, index) => roundTo((end * index) / 20, 12));

/** How far a curve over time runs. */
export const usualHours = ({ hours }: Network): number => hours || HOURS_A_YEAR;

const longestRepair = (network: Network): number =>
  inPartOrder(network).reduce(
    (most, { law }) => Math.max(most, law?.kind === 'repaired' ? amountOf(law.mttr) : 0),
    0,
  );

function lacksRepairs(network: Network): string | undefined {
  if (!hasRepairTimes(network)) return 'parts with an MTTR, and this network has none';
  const gap = gapsOf({ ...network, hours: undefined }).find(({ lacks }) => lacks === 'mttr');
  if (!gap) return undefined;
  const first = partName(network, numbered(network, { arcs: [], nodes: [], [gap.of]: gap.parts })[0] ?? 0);
  return `an MTTR for every part that ages, and ${quote(first)} has ${lackText(network, gap)}`;
}

interface Axis {
  /** What the axis needs, where the network lacks it. */
  needs(network: Network): string | undefined;
  /** With a stand-in for the figure that the axis replaces. */
  along(network: Network): Network;
  /** Without it, the core finds the levels at which the curve steps. */
  usual?(network: Network): number[];
  readonly greatest?: number;
}

const WITHOUT_REPAIR: Axis = {
  needs: (network) =>
    hasAgeingParts(network)
      ? undefined
      : 'parts with a failure rate, an MTBF or a life, and this network has none',
  along: (network) => ({ ...network, hours: usualHours(network) }),
  usual: (network) => evenly(usualHours(network)),
};

const AXES: Record<CurveAxis, Axis> = {
  p: {
    needs: () => undefined,
    along: (network) => withOverrides(network, { p: 0.5 }),
    usual: () => evenly(1),
    greatest: 1,
  },
  time: WITHOUT_REPAIR,
  hazard: WITHOUT_REPAIR,
  availability: {
    needs: lacksRepairs,
    along: ({ hours, ...network }) => network,
    usual: (network) => evenly(network.hours || SETTLING_REPAIRS * longestRepair(network) || HOURS_A_YEAR),
  },
  demand: {
    needs: ({ arcs, alsoTo }) => {
      if (!arcs.some(hasCapacity)) return 'arcs with a capacity, and this network has none';
      return alsoTo && 'a single sink, and this network has several';
    },
    along: (network) => withOverrides(network, { demand: network.demand ?? 0 }),
  },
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

export async function findCurve(
  engine: Engine,
  network: Network,
  { over, at = AXES[over].usual?.(network) }: CurveRequest,
  options: RunOptions,
): Promise<CurveFindings> {
  const packed = pack(AXES[over].along(network));
  const { signal } = options;
  const levels = at ? undefined : await engine.call('demandLevels', [packed, MOST_DEMANDS], { signal });
  const wanted = at ?? levels?.levels ?? [];
  const points = await curve(engine, packed, over, wanted, options);
  return { over, levels, points, leftOut: wanted.length - points.length };
}
