// A network's reliability by any method. The core chooses and computes; this schedules its workers.

import { MOST_SAMPLES, type SamplingMethod } from './calls/sampling';
import type { Outset } from './calls/solvers';
import { GRACE_SECONDS, inTime, type StageOptions, unlessLate } from './deadline';
import type { Engine } from './engine';
import { beginsAlone, drawsSamples } from './methods';
import type { PackedNetwork } from './pack';
import { type Result, resultOf, smallerSide } from './result';
import { relativeErrorOf, type Sampled, type StopRule, sample } from './sample';
import { checkSettings, DEFAULT_SAMPLES, DEFAULT_SEED, type RunOptions, type RunSettings } from './settings';

/** What `auto` and `rare` aim for when told nothing. */
export const DEFAULT_GOAL = { relativeError: 0.001, seconds: 5 } as const;

/** A relative error may be out of a method's reach, so without another limit it gets this one. */
const PATIENCE_SECONDS = 60;

/** The bounds that stand in for a run that was stopped take about this long, which comes out of the grace. */
const BOUNDS_SECONDS_PER_ARC = 2.5e-6;
/** A count runs beside them for this long, and is given up if even its first samples take the longer time. */
const COUNT_SECONDS = 0.2;
const COUNT_LIMIT_SECONDS = 0.8;
/** For the count, and for the workers that replace those that were stopped. */
const STAND_IN_SECONDS = 0.45;

const OUT_OF_TIME = 'The time ran out before an estimate was ready, so';

function stopRule({ method = 'auto', samples, seconds, relativeError }: RunSettings): StopRule {
  if (samples !== undefined || seconds !== undefined) return { samples, seconds, relativeError };
  if (relativeError !== undefined) return { relativeError, seconds: PATIENCE_SECONDS };
  return method === 'auto' || method === 'rare' ? DEFAULT_GOAL : { samples: DEFAULT_SAMPLES };
}

const warned = (result: Result, warning: string): Result => ({
  ...result,
  warnings: [...result.warnings, warning],
});

function widthOf(result: Result): number {
  const { low, high } = smallerSide(result);
  return high - low;
}

/** What one worker does first, and the seconds that took. `onStart` hears when the worker is ready. */
function begin(
  engine: Engine,
  network: PackedNetwork,
  { method = 'auto', samples = MOST_SAMPLES, beta, seconds, signal, onProgress }: RunOptions,
  onStart: () => void,
): Promise<Outset & { seconds: number }> {
  return engine.withWorkers(1, signal, async ([worker]) => {
    let predictedSeconds: number | undefined;
    worker.onProgress = (fraction, predicted) => {
      predictedSeconds = predicted ?? predictedSeconds;
      onProgress?.({ fraction, predictedSeconds });
    };
    await worker.ready;
    onStart();
    if (!beginsAlone(method)) return { method, reason: '', solved: [], seconds: 0 };
    const started = performance.now();
    const outset = await worker.call(
      'beginSolving',
      network,
      { method, samples, beta, seconds },
      !!onProgress,
    );
    return { ...outset, seconds: (performance.now() - started) / 1000 };
  });
}

async function runToTheEnd(
  engine: Engine,
  network: PackedNetwork,
  options: RunOptions,
  { onStart = () => {}, onResult }: { onStart?: () => void; onResult?: (soFar: Result) => void } = {},
): Promise<Result> {
  const { method = 'auto', seed = DEFAULT_SEED, beta, workers, signal, onProgress, relativeError } = options;
  const outset = await begin(engine, network, options, onStart);
  const convert = (done: Sampled, ...reasons: string[]): Result => {
    const reason = [outset.reason, ...reasons].filter(Boolean).join(' ');
    const result = resultOf(done.estimate, { ...done, method: done.method as Result['method'], seed });
    return reason ? { ...result, reason } : result;
  };
  const checked = ({ estimate }: Sampled, result: Result): Result =>
    relativeError === undefined || relativeErrorOf(estimate) <= relativeError
      ? result
      : warned(
          result,
          `The run ended before reaching a relative error of ${relativeError}. Allow it more time or samples.`,
        );
  if (outset.answer) return convert({ ...outset, estimate: outset.answer, samples: 0 });

  const sampled = await sample(engine, network, {
    ...{ method: method as SamplingMethod, seed, beta, workers, signal, ...stopRule(options) },
    ...{ solved: outset.solved, spent: outset.seconds },
    onProgress(done, fraction) {
      const soFar = convert(done, done.reason);
      onResult?.(checked(done, soFar));
      onProgress?.({ fraction, soFar });
    },
  });
  return checked(sampled, convert(sampled, sampled.reason));
}

/** The result, or else the last estimate made before the run was stopped at `limit` seconds, if there was one. */
async function runUntil(
  engine: Engine,
  network: PackedNetwork,
  options: RunOptions,
  limit: number,
): Promise<Result | undefined> {
  let latest: Result | undefined;
  const onResult = (soFar: Result) => {
    latest = soFar;
  };
  const result = await unlessLate(options.signal, (signal, allow) =>
    runToTheEnd(engine, network, { ...options, signal }, { onStart: () => allow(limit), onResult }),
  );
  return result ?? latest;
}

/**
 * What stands in for an estimate that was not ready: the bounds, or for `auto` a short count where that says more.
 * The bounds never miss, so taking the narrower misses no more often than the count does.
 */
async function standIn(
  engine: Engine,
  network: PackedNetwork,
  { method = 'auto', seed, signal, deadline }: StageOptions,
): Promise<Result> {
  const count = { method: 'cbat-mcs', seconds: COUNT_SECONDS, workers: 1, seed, signal } as const;
  // Waiting for a slow count must not cost a stage its bounds too.
  const limit = Math.min(COUNT_LIMIT_SECONDS, Math.max(0, deadline?.untilStop ?? Infinity) + COUNT_SECONDS);
  const [bounds, counted] = await Promise.all([
    runToTheEnd(engine, network, { method: 'bounds', seed, signal }),
    method === 'auto' ? runUntil(engine, network, count, limit) : undefined,
  ]);
  return counted && widthOf(counted) < widthOf(bounds)
    ? warned(counted, `${OUT_OF_TIME} this is a short count by cBAT-MCS. Allow more time for a closer value.`)
    : warned(bounds, `${OUT_OF_TIME} these are guaranteed bounds. Allow more time for a value.`);
}

export async function run(
  engine: Engine,
  network: PackedNetwork,
  options: StageOptions = {},
): Promise<Result> {
  checkSettings(options);
  const seconds = drawsSamples(options.method ?? 'auto') ? stopRule(options).seconds : undefined;
  if (seconds === undefined) return runToTheEnd(engine, network, options);
  const limit =
    (options.deadline?.untilStop ?? seconds + GRACE_SECONDS) - BOUNDS_SECONDS_PER_ARC * network.from.length;
  return (await runUntil(engine, network, options, limit)) ?? standIn(engine, network, options);
}

/** Nothing, where the deadline leaves no time even for what stands in for an estimate. */
export const runInTime = (
  engine: Engine,
  network: () => PackedNetwork,
  options: StageOptions,
): Promise<Result | undefined> =>
  inTime(options, (timed) =>
    run(engine, network(), { ...timed, deadline: timed.deadline?.sparing(STAND_IN_SECONDS) }),
  );
