import type { PackedNetwork } from '../pack';

/** Arcs and nodes whose joint failure stops the system, with the others at their best and none to spare. */
export interface MinimalCut {
  readonly arcs: number[];
  readonly nodes: number[];
  readonly allFail: number;
}

/** Birnbaum's importance: R with a part working, less R with it failed. By arc index and by node index. */
export interface Importance {
  readonly arcs: readonly number[];
  readonly nodes: readonly number[];
  /** Standard errors; absent where the values are exact. */
  readonly arcErrors?: readonly number[];
  readonly nodeErrors?: readonly number[];
  /** Why no values can be given that are worth trusting. The lists are then empty. */
  readonly withheld?: string;
}

/**
 * These take a while, so call them on a worker. `seconds` is a budget of work, not a clock, so a seed always
 * gives the same result.
 */
export interface PartCalls {
  /** Likeliest first. There are none where the system cannot work, or where no failure stops it. */
  likeliestCuts(network: PackedNetwork, count: number): MinimalCut[];
  /** Exact where that fits the time, else estimated. Reports progress. */
  importance(network: PackedNetwork, seed: number, seconds: number): Importance;
}
