// Reliability against a common p, against time, or against the demand.

import type { Measure, SampledPoint } from '../engine/calls/lifetime';
import { Deadline, inTime, type StageOptions } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import { unlessOverBudget } from '../engine/over-budget';
import type { CurveKind, PackedNetwork } from '../engine/pack';
import { exactResult, type Result, resultOf } from '../engine/result';
import { run } from '../engine/run';
import { DEFAULT_GOAL, DEFAULT_SEED, type RunOptions } from '../engine/settings';
import { exactLimits, HASTY_SECONDS, lifeSampling } from './lifetime';

export type CurveAxis = CurveKind | 'hazard' | 'demand';

export interface CurvePoint {
  readonly at: number;
  readonly result: Result;
  /** On the curve of the hazard, whose `result` is R(t): failures an hour. It may be Infinity at 0 hours. */
  readonly hazard?: Measure;
}

/** The network as it is at one point of a curve. */
export const variant = (network: PackedNetwork, axis: CurveAxis, at: number): PackedNetwork =>
  axis === 'demand'
    ? { ...network, question: { kind: axis, amount: at } }
    : { ...network, variant: { axis: axis === 'hazard' ? 'time' : axis, at } };

/** Up to so many points of R(t) are better served by a run each than by one set of lives. */
const FEW_POINTS = 3;
/** The share of the progress that drawing the lives is taken to be. */
const LIVES_SHARE = 0.5;
/** Unless the user sets the time, a rare point gets at least so many seconds, and may take more to finish its pilot. */
const RARE_SECONDS = { least: 0.3, most: 4 };

async function solved(
  engine: Engine,
  network: PackedNetwork,
  axis: CurveAxis,
  points: readonly number[],
  options: RunOptions,
): Promise<CurvePoint[] | undefined> {
  // Demands share no work, so each is left to `auto`.
  if (axis === 'demand') return undefined;
  const { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED } = options;
  const found =
    axis === 'hazard'
      ? await engine.call('exactHazards', [network, points, exactLimits(options)], options)
      : (await engine.call('exactCurve', [network, axis, points, { seconds }], options)).map((value) => ({
          value,
        }));
  return found.map(({ value, ...more }, index) => ({
    at: points[index] ?? 0,
    result: exactResult(value, seed),
    ...more,
  }));
}

/**
 * Gives R at one of so many points by `auto`, or nothing once the deadline has passed. A run that overruns its
 * share falls back on a rougher answer, at once or when its `patience` ends.
 */
function runner(
  engine: Engine,
  network: PackedNetwork,
  axis: CurveAxis,
  count: number,
  { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, workers, signal, onProgress }: RunOptions,
) {
  const share = { seconds: seconds / count, relativeError: 0.01, seed, workers };
  let done = 0;
  return async (at: number, deadline?: Deadline, patience?: Deadline): Promise<Result | undefined> => {
    const result = await inTime({ signal, deadline }, (timed) =>
      run(engine, variant(network, axis, at), { ...share, signal: timed.signal, deadline: patience }),
    );
    if (result) onProgress?.({ fraction: ++done / count });
    return result;
  };
}

const sighting = (
  hours: number,
  { reliability, unreliability, interval, unreliabilityInterval }: Result,
) => ({
  hours,
  value: { works: reliability, fails: unreliability },
  works: { low: interval[0], high: interval[1] },
  fails: { low: unreliabilityInterval[0], high: unreliabilityInterval[1] },
});

/** One set of lives gives every point. Those that it says little of then get runs of their own, while the time lasts. */
async function byLives(
  engine: Engine,
  network: PackedNetwork,
  axis: 'time' | 'hazard',
  points: readonly number[],
  options: StageOptions,
): Promise<CurvePoint[]> {
  const { seconds = DEFAULT_GOAL.seconds, deadline } = options;
  const within = (from: number, share: number): StageOptions => ({
    ...options,
    onProgress: ({ fraction }) => options.onProgress?.({ fraction: from + share * fraction }),
  });
  const sampling = lifeSampling({ seed: options.seed, seconds });
  const draw = (effort: number | undefined) => (timed: StageOptions) =>
    engine.call('sampledCurve', [network, points, { ...sampling, seconds: effort }], timed);
  const lives =
    (await inTime(within(0, LIVES_SHARE), draw(sampling.seconds))) ??
    (await draw(HASTY_SECONDS)({ signal: options.signal }));

  const timesFor = ({ rare, around }: SampledPoint, index: number): readonly number[] =>
    axis === 'hazard' && around.length > 0 ? around : rare ? [points[index] ?? 0] : [];
  const times = new Set(lives.points.flatMap(timesFor));
  const runAt = runner(engine, network, axis, times.size, {
    ...within(LIVES_SHARE, 1 - LIVES_SHARE),
    seconds: deadline ? seconds / 2 : Math.max(seconds, RARE_SECONDS.least * times.size),
  });
  const runs = new Map<number, Result | undefined>();
  for (const time of times)
    runs.set(time, await runAt(time, deadline, deadline ? undefined : new Deadline(RARE_SECONDS.most)));

  const how = { method: 'mcs', samples: lives.samples, seed: sampling.seed, seconds: 0 } as const;
  return lives.points.map(({ estimate, rare, hazard, around }, index) => {
    const at = points[index] ?? 0;
    const result = (rare && runs.get(at)) || resultOf(estimate, how);
    if (axis === 'time') return { at, result };
    const seen = around.flatMap((time) => {
      const own = runs.get(time);
      return own ? sighting(time, own) : [];
    });
    const chords = seen.length > 0 && seen.length === around.length && engine.core.hazardBetween(seen);
    return {
      at,
      result,
      hazard: chords && chords.high - chords.low < hazard.high - hazard.low ? chords : hazard,
    };
  });
}

/** Each may overrun its share of the time, so the curve may end early. It always has the first. */
async function byRuns(
  engine: Engine,
  network: PackedNetwork,
  axis: CurveAxis,
  points: readonly number[],
  options: StageOptions,
): Promise<CurvePoint[]> {
  const runAt = runner(engine, network, axis, points.length, options);
  const found: CurvePoint[] = [];
  for (const at of points) {
    const result = await runAt(at, found.length > 0 ? options.deadline : undefined);
    if (!result) break;
    found.push({ at, result });
  }
  return found;
}

const NO_HAZARD =
  'The hazard could not be found, since too little fails or survives then. Only its interval is known.';

const withDoubt = (point: CurvePoint): CurvePoint =>
  Number.isNaN(point.hazard?.value)
    ? { ...point, result: { ...point.result, warnings: [...point.result.warnings, NO_HAZARD] } }
    : point;

/** Exact where the whole curve fits the time, and else sampled. The clock limits it only where `seconds` is given. */
export async function curve(
  engine: Engine,
  network: PackedNetwork,
  axis: CurveAxis,
  points: readonly number[],
  options: RunOptions = {},
): Promise<CurvePoint[]> {
  const timed = {
    ...options,
    deadline: options.seconds === undefined ? undefined : new Deadline(options.seconds),
  };
  const exact = await unlessOverBudget(solved(engine, network, axis, points, options));
  const found =
    exact ??
    (axis === 'hazard' || (axis === 'time' && points.length > FEW_POINTS)
      ? await byLives(engine, network, axis, points, timed)
      : await byRuns(engine, network, axis, points, timed));
  return found.map(withDoubt);
}
