// A network's reliability by any method. The core chooses and computes; this schedules its workers.

import { MOST_SAMPLES, type SamplingMethod } from './calls/sampling';
import type { Fallbacks, Outset, StopRule } from './calls/solvers';
import { GRACE_SECONDS, inTime, type StageOptions, unlessLate } from './deadline';
import type { Engine } from './engine';
import { beginsAlone, drawsSamples, usualRule } from './methods';
import type { PackedNetwork } from './pack';
import { type Result, resultOf } from './result';
import { relativeErrorOf, type Sampled, sample } from './sample';
import { checkSettings, DEFAULT_SEED, PATIENCE_SECONDS, type RunOptions, type RunSettings } from './settings';

function stopRule({ method = 'auto', samples, seconds, relativeError }: RunSettings): StopRule {
  if (samples !== undefined || seconds !== undefined) return { samples, seconds, relativeError };
  if (relativeError !== undefined) return { relativeError, seconds: PATIENCE_SECONDS };
  return usualRule(method);
}

const warned = (result: Result, warning: string): Result => ({
  ...result,
  warnings: [...result.warnings, warning],
});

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
    const settings = { method, samples, beta, seconds };
    const outset = await worker.call('beginSolving', network, settings, !!onProgress);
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
  if (outset.answer) return convert({ ...outset, estimate: outset.answer, samples: 0 });

  const missed = `The run ended before reaching a relative error of ${relativeError}. Allow it more time or samples.`;
  const checked = ({ estimate }: Sampled, result: Result): Result =>
    relativeError === undefined || relativeErrorOf(estimate) <= relativeError
      ? result
      : warned(result, missed);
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

const fallbacksFor = (
  { core }: Engine,
  network: PackedNetwork,
  { method = 'auto' }: RunSettings,
): Fallbacks => core.fallbacks(method, network.from.length);

async function fallBack(engine: Engine, network: PackedNetwork, options: StageOptions): Promise<Result> {
  const { seed, signal, deadline } = options;
  const results = await Promise.all(
    fallbacksFor(engine, network, options).runs.map(async ({ method, warning, seconds = 0, patience }) => {
      const quick = { method, seed, signal };
      // Waiting for one that is slow must not cost a stage the others too.
      const limit = patience && Math.min(patience, Math.max(0, deadline?.untilStop ?? Infinity) + seconds);
      const result = await (limit
        ? runUntil(engine, network, { ...quick, seconds, workers: 1 }, limit)
        : runToTheEnd(engine, network, quick));
      return result ? [warned(result, warning)] : [];
    }),
  );
  return results.flat()[engine.core.narrowest(results.flat())] as Result;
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
    (options.deadline?.untilStop ?? seconds + GRACE_SECONDS) - fallbacksFor(engine, network, options).seconds;
  return (await runUntil(engine, network, options, limit)) ?? fallBack(engine, network, options);
}

/** Nothing, where the deadline leaves no time even for a fallback. */
export const runInTime = (
  engine: Engine,
  network: () => PackedNetwork,
  options: StageOptions,
): Promise<Result | undefined> =>
  inTime(options, (timed) => {
    const packed = network();
    return run(engine, packed, {
      ...timed,
      deadline: timed.deadline?.sparing(fallbacksFor(engine, packed, timed).furtherSeconds),
    });
  });
