// A network's reliability by any method.
import { unlessRefused } from '../network/refusal';
import type { SamplingMethod } from './calls/sampling';
import type { Engine } from './engine';
import type { PackedNetwork } from './pack';
import { certain, type Result, resultOf } from './result';
import { relativeErrorOf, type Sampled, type StopRule, sample } from './sample';
import { checkSettings, DEFAULT_SAMPLES, DEFAULT_SEED, type RunOptions, type Settings } from './settings';

/** What `auto` and `rare` aim for when told nothing. */
export const DEFAULT_GOAL = { relativeError: 0.001, seconds: 5 } as const;
/** A relative error may be out of a method's reach, so without another limit it gets this one. */
const PATIENCE_SECONDS = 60;

function stopRule({ method = 'auto', samples, seconds, relativeError }: Settings): StopRule {
  if (samples !== undefined || seconds !== undefined) return { samples, seconds, relativeError };
  if (relativeError !== undefined) return { relativeError, seconds: PATIENCE_SECONDS };
  return method === 'auto' || method === 'rare' ? DEFAULT_GOAL : { samples: DEFAULT_SAMPLES };
}

class Run {
  readonly #seed: number;

  constructor(
    readonly engine: Engine,
    readonly network: PackedNetwork,
    readonly options: RunOptions,
  ) {
    this.#seed = options.seed ?? DEFAULT_SEED;
  }

  async estimate(method: SamplingMethod, rule: StopRule): Promise<Result> {
    const { beta, workers, signal, onProgress, relativeError } = this.options;
    const seed = this.#seed;
    const convert = ({ estimate, samples, seconds }: Sampled) =>
      resultOf(estimate, { method, samples, seed, seconds });
    const sampled = await sample(this.engine, this.network, {
      ...{ method, seed, beta, workers, signal, ...rule },
      onProgress: onProgress && ((soFar, fraction) => onProgress({ fraction, soFar: convert(soFar) })),
    });
    const result = convert(sampled);
    if (relativeError === undefined || relativeErrorOf(sampled.estimate) <= relativeError) return result;
    const missed = `The run ended before reaching a relative error of ${relativeError}. Allow it more time or samples.`;
    return { ...result, warnings: [...result.warnings, missed] };
  }

  /** The methods that are one call on one worker. */
  compute(method: 'bat' | 'exact' | 'bounds', seconds?: number, predictedSeconds?: number): Promise<Result> {
    const { network, options } = this;
    return this.engine.withWorkers(1, options.signal, async ([worker]) => {
      worker.onProgress = (fraction) => options.onProgress?.({ fraction, predictedSeconds });
      await worker.ready;
      worker.onProgress(0);
      const started = performance.now();
      const calls = {
        bat: async () => certain(await worker.call('enumerate', network)),
        exact: async () => certain(await worker.call('solveExact', network, { seconds })),
        bounds: async () => {
          const { works, fails } = await worker.call('bounds', network);
          const value = { works: (works.low + works.high) / 2, fails: (fails.low + fails.high) / 2 };
          const narrower = value.works < value.fails ? works : fails;
          const standardError = (narrower.high - narrower.low) / 2;
          return { value, standardError, works, fails, exact: false, warnings: [] };
        },
      };
      const estimate = await calls[method]();
      const spent = (performance.now() - started) / 1000;
      return resultOf(estimate, { method, samples: 0, seed: this.#seed, seconds: spent });
    });
  }

  async exact(): Promise<Result> {
    const { signal, onProgress, seconds } = this.options;
    const cost = onProgress && (await this.engine.call('predictExact', [this.network], { signal }));
    return this.compute('exact', seconds, cost?.feasible ? cost.seconds : undefined);
  }

  async auto(): Promise<Result> {
    const { engine, network, options } = this;
    const budget = options.seconds ?? DEFAULT_GOAL.seconds;
    const started = performance.now();
    const cost = await engine.call('predictExact', [network], { signal: options.signal });
    // Half the budget, as the prediction may be out, and an estimate must then still be made.
    if (cost.feasible && cost.seconds <= budget / 2) {
      const result = await unlessRefused(this.compute('exact', 0.75 * budget, cost.seconds));
      if (result) return { ...result, reason: 'The network is narrow enough to solve exactly.' };
    }
    const choice = await engine.call('chooseEstimator', [network], { signal: options.signal });
    const rule = stopRule(options);
    const spent = (performance.now() - started) / 1000;
    const seconds = rule.seconds && Math.max(rule.seconds - spent, rule.seconds / 4);
    const result = await this.estimate(choice.method, { ...rule, seconds });
    const obstacle = cost.feasible
      ? `would take about ${cost.seconds.toPrecision(2)} s, too long for a budget of ${budget} s`
      : 'would need more than 1 GB';
    return { ...result, reason: `An exact solution ${obstacle}. ${choice.reason}` };
  }
}

export async function run(engine: Engine, network: PackedNetwork, options: RunOptions = {}): Promise<Result> {
  checkSettings(options);
  const job = new Run(engine, network, options);
  const { method = 'auto' } = options;
  if (method === 'auto' || method === 'exact') return job[method]();
  if (method === 'bat' || method === 'bounds') return job.compute(method);
  return job.estimate(method, stopRule(options));
}
