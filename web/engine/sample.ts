// One run of an estimator, spread over workers.

import {
  type Choice,
  type Estimate,
  MOST_SAMPLES,
  type SamplingMethod,
  type SolvedBlocks,
  type Tally,
} from './calls/sampling';
import type { StopRule } from './calls/solvers';
import type { CoreWorker } from './core-worker';
import type { Engine } from './engine';
import type { PackedNetwork } from './pack';
import type { RunOptions } from './settings';

interface SampleOptions extends Omit<RunOptions, 'method' | 'onProgress'> {
  readonly method: SamplingMethod;
  readonly seed: number;
  /** What `beginSolving` has done already. */
  readonly solved?: SolvedBlocks | undefined;
  /** The seconds that that took, which count toward the time. */
  readonly spent?: number | undefined;
  /** Hears the run so far. Each is the very result of a run of that many samples. */
  readonly onProgress?: ((soFar: Sampled, fraction: number) => void) | undefined;
}

export interface Sampled extends Choice {
  readonly estimate: Estimate;
  readonly samples: number;
  /** With the time to prepare, and without that to start workers. */
  readonly seconds: number;
}

/** Where preparing has used the time up, sampling still gets this share of it, or of a second. */
const LEAST_SHARE = 0.25;

export const relativeErrorOf = ({ standardError, value }: Estimate): number =>
  standardError === 0 ? 0 : standardError / Math.min(value.works, value.fails);

/** How far a run is toward its end; 1 or more when it is there. */
function fractionDone({ estimate, samples, seconds }: Sampled, rule: StopRule): number {
  if (estimate.kind === 'exact') return 1;
  return Math.max(
    samples / (rule.samples ?? MOST_SAMPLES),
    seconds / (rule.seconds ?? Number.POSITIVE_INFINITY),
    rule.relativeError === undefined ? 0 : (rule.relativeError / relativeErrorOf(estimate)) ** 2,
  );
}

/**
 * Tasks are handed out as workers come free, but added up strictly in order. So the sums, and the task at
 * which a relative error is met, do not depend on the number of workers.
 */
async function drive(
  workers: [CoreWorker, ...CoreWorker[]],
  choice: Choice,
  options: SampleOptions,
  elapsed: () => number,
): Promise<Sampled> {
  const total = options.samples ?? MOST_SAMPLES;
  const ends = await workers[0].call('taskEnds', 0, total);
  const finished = new Map<number, { end: number; tally: Tally }>();
  let handedOut = 0;
  let sum: Tally = [];
  let summed = 0;
  let result: Sampled | undefined;
  let planning: Promise<unknown> | undefined;
  let judging = Promise.resolve();

  const judge = async (summary: Promise<Estimate>, samples: number, seconds: number) => {
    const soFar = { ...choice, estimate: await summary, samples, seconds };
    if (result) return;
    const fraction = fractionDone(soFar, options);
    options.onProgress?.(soFar, Math.min(1, fraction));
    if (fraction >= 1) result = soFar;
  };

  const addUp = (worker: CoreWorker) => {
    for (let task = finished.get(summed); task; task = finished.get(summed)) {
      finished.delete(summed);
      sum = task.tally.map((value, index) => value + (sum[index] ?? 0));
      summed = task.end;
      const verdict = [worker.call('summarize', sum), summed, elapsed()] as const;
      judging = Promise.all([judging, verdict[0]]).then(() => judge(...verdict));
      // A failure also reaches the caller through the worker's next call, or the last await below.
      judging.catch(() => {});
    }
  };

  const work = async (worker: CoreWorker) => {
    while (!result && handedOut < total && (handedOut === 0 || elapsed() < (options.seconds ?? Infinity))) {
      const end = ends.shift();
      if (end === undefined) {
        planning ??= worker.call('taskEnds', handedOut, total).then((more) => {
          ends.push(...more);
          planning = undefined;
        });
        await planning;
        continue;
      }
      const begin = handedOut;
      handedOut = end;
      finished.set(begin, { end, tally: await worker.call('draw', options.seed, begin, end) });
      addUp(worker);
    }
  };

  // Two tasks wait at each worker, so that a busy main thread leaves none idle.
  await Promise.all([...workers, ...workers].map(work));
  const seconds = elapsed();
  await judging;
  return result ?? { ...choice, estimate: await workers[0].call('summarize', sum), samples: summed, seconds };
}

export function sample(engine: Engine, network: PackedNetwork, options: SampleOptions): Promise<Sampled> {
  const { method, samples = MOST_SAMPLES, beta } = options;
  const settings = { method, samples, beta, seconds: options.seconds };
  return engine.withWorkers(options.workers ?? engine.defaultWorkers, options.signal, async (workers) => {
    await Promise.all(workers.map((worker) => worker.ready));
    const started = performance.now();
    const elapsed = () => (options.spent ?? 0) + (performance.now() - started) / 1000;
    const open = (worker: CoreWorker) => worker.call('openEstimator', network, settings, options.solved);
    const [choice] = await Promise.all([open(workers[0]), ...workers.slice(1).map(open)]);
    const seconds =
      options.seconds && Math.max(options.seconds, elapsed() + Math.min(options.seconds, 1) * LEAST_SHARE);
    const result = await drive(workers, choice, { ...options, seconds }, elapsed);
    return result.estimate.kind === 'exact' ? { ...result, samples: options.samples ?? 0 } : result;
  });
}
