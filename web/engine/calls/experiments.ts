import type { PackedNetwork } from '../pack';
import type { Estimate, SamplingSettings } from './sampling';

/** Nsim × Var of a method's estimate. */
export interface TrueVariance {
  /** If each supervector had exactly its share of the trials. It does not depend on Nsim. */
  readonly proportional: number;
  /** With the trials as they are really shared out at this Nsim, rounding included. */
  readonly actual: number;
}

export interface RunRequest extends SamplingSettings {
  /** Whole numbers that name the run. Different paths give independent runs. */
  readonly seedPath: readonly number[];
}

export interface TimedRun {
  /** The seed with which `sample` gives this very estimate. */
  readonly seed: number;
  readonly estimate: Estimate;
  /** Of one run, without preparing the estimator; 0 if it was not timed. */
  readonly seconds: number;
  /** Of preparing it, once for all runs of a method. For `adaptive` this holds the pilot. */
  readonly preparation: number;
}

export interface ExperimentCalls {
  /**
   * At each sample count; the settings hold the least. It is over budget past `seconds` of effort. For cBAT-MCS, `cut`
   * picks a layer-cut in place of the super-cut.
   */
  trueVariances(
    network: PackedNetwork,
    settings: SamplingSettings,
    counts: readonly number[],
    seconds: number,
    cut?: number,
  ): TrueVariance[];
  /**
   * Makes the runs in order; they must share a sample count and β. Given `leastSeconds`, each is timed, and
   * repeated until that long and ten ticks of the clock have passed. A long run reports its progress.
   */
  timedRuns(network: PackedNetwork, runs: readonly RunRequest[], leastSeconds?: number): TimedRun[];
}
