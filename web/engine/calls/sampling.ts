import type { Method } from '../methods';
import type { PackedNetwork, Probability } from '../pack';

export const PAPER_METHODS = ['mcs', 'bat-mcs', 'cbat-mcs'] as const;
export type PaperMethod = (typeof PAPER_METHODS)[number];
export type SamplingMethod = PaperMethod | 'adaptive' | 'rare' | 'auto';

export const MOST_SAMPLES = 1e12;

export interface SamplingSettings {
  readonly method: SamplingMethod;
  /** Nsim; for a run that may stop sooner, the most that it could draw. */
  readonly samples: number;
  readonly beta?: number | undefined;
}

export interface TimedSettings extends SamplingSettings {
  /** The time allowed, which decides whether a very large network can be annealed. */
  readonly seconds?: number | undefined;
}

export interface Interval {
  readonly low: number;
  readonly high: number;
}

/**
 * `exact`: nothing was left to chance. `sampled`: the intervals hold the truth in 95 runs of 100. `bounds`: the truth may
 * lie anywhere in the intervals, and the value does not stand for it.
 */
export type AnswerKind = 'exact' | 'sampled' | 'bounds';

export type Chance = 'reliability' | 'unreliability';

export interface Estimate {
  readonly value: Probability;
  readonly standardError: number;
  /** The intervals of the reliability and of the unreliability. */
  readonly works: Interval;
  readonly fails: Interval;
  readonly kind: AnswerKind;
  /** Of bounds that come from sampling: the chance of which the trials may have missed some. */
  readonly atLeast?: Chance | undefined;
  readonly warnings: string[];
}

/** Sums over trials. The tally of two sets of trials is the sum of theirs, entry by entry. */
export type Tally = number[];

/** The method that answers; for `auto`, one sentence or two on why. */
export interface Choice {
  readonly method: Method;
  readonly reason: string;
}

/** For each block of the reduced network, its reliability where that is known exactly. */
export type SolvedBlocks = readonly (Probability | undefined)[];

export interface SamplingCalls {
  /** Prepares the estimator that the next three calls use, in place of the one before. */
  openEstimator(network: PackedNetwork, settings: TimedSettings, solved?: SolvedBlocks): Choice;
  /** Where the next few tasks of a run of `total` trials end, the first starting at `begin`. */
  taskEnds(begin: number, total: number): number[];
  /** Trials `begin` to `end`: a whole run, or one or more of its tasks. */
  draw(seed: number, begin: number, end: number): Tally;
  summarize(tally: Tally): Estimate;

  /** Independent whole runs, on this thread. */
  estimateRuns(network: PackedNetwork, settings: SamplingSettings, seed: number, runs: number): Estimate[];
  /** Eq. 3. The confidence is a fraction, such as 0.95. */
  sampleSize(reliability: number, relativeError: number, confidence: number): number;
  defaultBeta(network: PackedNetwork, samples: number): number;
}
