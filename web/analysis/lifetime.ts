// How long the system lasts without repair: its MTTF, B10 and median life.

import type { SystemLife } from '../engine/calls/lifetime';
import { inTime, type StageOptions } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import { drawsSamples } from '../engine/methods';
import { unlessOverBudget } from '../engine/over-budget';
import { pack } from '../engine/pack';
import { checkSettings, DEFAULT_GOAL, DEFAULT_SEED } from '../engine/settings';
import { type Blanks, checkStated } from '../network/gaps';
import type { Network } from '../network/model';

export type { Measure } from '../engine/calls/lifetime';

export interface Lifetime extends SystemLife {
  readonly exact: boolean;
  readonly seed: number;
  /** A round number of hours by which R(t) has made nearly all of its fall: the end of an axis. Always above 0. */
  readonly span: number;
}

/** The network when new. Its lifetime is the same whatever its mission. */
const atTheStart = (network: Network): Network => ({ ...network, hours: 0 });

/** Refuses a network that lacks any figure but a mission time or repair times. */
export const checkLifetime = (network: Network, blanks?: Blanks): void =>
  checkStated(atTheStart(network), blanks);

/** The least round number that is at least so many hours. */
function roundedUp(hours: number): number {
  const power = Math.floor(Math.log10(hours));
  return (
    [1, 2, 3, 4, 5, 6, 8, 10].map((lead) => Number(`${lead}e${power}`)).find((end) => end >= hours) ?? hours
  );
}

/**
 * Exact where that fits the time, and else sampled. A method that samples always does, and one that is exact refuses
 * what does not fit. It always answers: a caller that can do without stops it with `inTime`.
 */
export async function findLifetime(
  engine: Engine,
  network: Network,
  options: StageOptions = {},
): Promise<Lifetime> {
  checkSettings(options);
  checkLifetime(network);
  const {
    method = 'auto',
    seed = DEFAULT_SEED,
    seconds = DEFAULT_GOAL.seconds,
    samples,
    relativeError,
  } = options;
  const packed = pack(atTheStart(network));
  const exactly = (timed: StageOptions) => engine.call('exactLife', [packed, { seconds }], timed);
  const exact = !drawsSamples(method)
    ? await exactly(options)
    : method === 'auto' && (await inTime(options, (timed) => unlessOverBudget(exactly(timed))));
  const life =
    exact || (await engine.call('sampledLife', [packed, { seed, seconds, samples, relativeError }], options));
  return { ...life, exact: !!exact, seed, span: roundedUp(life.span || 1) };
}
