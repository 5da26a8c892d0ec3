// How long the system lasts without repair: its MTTF, B10 and median life.

import type { ExactLimits } from '../engine/calls/exact';
import type { LifeSampling, SystemLife } from '../engine/calls/lifetime';
import { inTime, type StageOptions } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import { drawsSamples } from '../engine/methods';
import { unlessOverBudget } from '../engine/over-budget';
import { pack } from '../engine/pack';
import {
  checkSettings,
  DEFAULT_GOAL,
  DEFAULT_SEED,
  PATIENCE_SECONDS,
  type RunSettings,
} from '../engine/settings';
import { type Blanks, checkStated } from '../network/gaps';
import type { Network } from '../network/model';
import { timeUnitFor } from '../network/time-unit';
import { roundTo, roundUp } from '../text/digits';

export type { Measure } from '../engine/calls/lifetime';

export interface Lifetime extends SystemLife {
  readonly exact: boolean;
  readonly seed: number;
  /** A round number of hours by which R(t) has made nearly all of its fall: the end of an axis. Always above 0. */
  readonly span: number;
}

/** The shares of the time for an exact attempt, and for sampling where that is declined. */
const EXACT_SHARE = 0.8;
const SAMPLING_SHARE = 0.5;
/** More than a lifetime needs even where no two times share a pass. */
const MOST_SOLUTIONS = 300;
/** For sampling after the clock has stopped a longer attempt. */
export const HASTY_SECONDS = 0.1;
/** That attempt is stopped so much sooner, for this and a fresh worker. */
const SPARED_SECONDS = 0.4;

/** The network when new. Its lifetime is the same whatever its mission. */
export const atTheStart = (network: Network): Network => ({ ...network, hours: 0 });

/** Refuses a network that lacks any figure but a mission time or repair times. */
export const checkLifetime = (network: Network, blanks?: Blanks): void =>
  checkStated(atTheStart(network), blanks);

/** The end of an axis that holds a span: a round number of the user's unit of time. */
export function axisEnd(network: Network, span: number): number {
  const unit = timeUnitFor(network, span / 4).hours;
  return roundTo(unit * roundUp(span / unit || 1, [1, 1.2, 1.6, 2, 3, 4, 5, 6, 8]), 12);
}

/**
 * For an exact answer that takes many solutions. Unless the user sets the time, it is begun wherever `auto` would solve
 * the network once, and then has the time to finish.
 */
export function exactLimits({ seconds }: RunSettings): ExactLimits {
  if (seconds !== undefined) return { seconds: EXACT_SHARE * seconds };
  const solutionSeconds = EXACT_SHARE * DEFAULT_GOAL.seconds;
  return { solutionSeconds, seconds: MOST_SOLUTIONS * solutionSeconds };
}

/** A count or an error that the user asks for is waited for, as in any run. */
export function lifeSampling({
  seed = DEFAULT_SEED,
  seconds,
  samples,
  relativeError,
}: RunSettings): LifeSampling {
  const usual = (samples ?? relativeError) === undefined;
  return {
    ...{ seed, samples, relativeError: usual ? DEFAULT_GOAL.relativeError : relativeError },
    seconds:
      seconds === undefined && !usual ? PATIENCE_SECONDS : SAMPLING_SHARE * (seconds ?? DEFAULT_GOAL.seconds),
  };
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
  const { method = 'auto', seconds } = options;
  const packed = pack(atTheStart(network));
  const sampling = lifeSampling(options);
  const found = (life: SystemLife): Lifetime => ({
    ...life,
    exact: life.samples === 0,
    seed: sampling.seed,
    span: axisEnd(network, life.span),
  });
  if (method !== 'bounds' && !drawsSamples(method))
    return found(await engine.call('exactLife', [packed, { seconds }], options));

  const best = async (timed: StageOptions) =>
    ((method === 'auto' || method === 'bounds') &&
      (await unlessOverBudget(engine.call('exactLife', [packed, exactLimits(options)], timed)))) ||
    engine.call('sampledLife', [packed, sampling], timed);
  const life = await inTime({ ...options, deadline: options.deadline?.sparing(SPARED_SECONDS) }, best);
  return found(
    life ?? (await engine.call('sampledLife', [packed, { ...sampling, seconds: HASTY_SECONDS }], options)),
  );
}
