import type { PackedNetwork } from '../pack';
import type { Interval } from './sampling';

/** The truth always lies within these, rounding included. */
export interface Bounds {
  readonly works: Interval;
  readonly fails: Interval;
  /** How many disjoint paths and cuts they rest on, after the reductions. */
  readonly paths: number;
  readonly cuts: number;
}

/** Arcs and nodes whose joint failure separates the terminals, with none to spare. */
export interface MinimalCut {
  readonly arcs: number[];
  readonly nodes: number[];
  readonly allFail: number;
}

/** Birnbaum importances and their standard errors, by index. A node that cannot fail has 0. */
export interface EstimatedImportance {
  readonly arcs: number[];
  readonly arcErrors: number[];
  readonly nodes: number[];
  readonly nodeErrors: number[];
}

export interface EstimatorChoice {
  readonly method: 'cbat-mcs' | 'rare';
  /** One sentence for the user. */
  readonly reason: string;
}

/** On a large network each of these takes some tenths of a second, so call them on a worker. */
export interface RareCalls {
  bounds(network: PackedNetwork): Bounds;
  /** Likeliest first. There are none where no path exists, or where one cannot fail. */
  likeliestCuts(network: PackedNetwork, count: number): MinimalCut[];
  /** The effort is a budget of work, not a clock, so a seed always gives the same result. Reports progress. */
  estimateImportance(network: PackedNetwork, seed: number, effortSeconds: number): EstimatedImportance;
  chooseEstimator(network: PackedNetwork): EstimatorChoice;
}
