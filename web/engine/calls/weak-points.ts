import type { PartNumber } from '../../network/parts';
import type { PackedNetwork, Probability } from '../pack';
import type { Result } from '../result';

/** Parts whose joint failure stops the system, with the others at their best and none to spare. */
export interface MinimalCut {
  readonly parts: readonly PartNumber[];
  readonly allFail: number;
}

/** Birnbaum's importance: R with a part working, less R with it failed. */
export interface Importance {
  /** By part. */
  readonly values: readonly number[];
  /** Standard errors; there are none where the values are exact. */
  readonly errors: readonly number[];
  /** Why no values can be given that are worth trusting. The lists are then empty. */
  readonly withheld?: string | undefined;
  /** Given where the values are exact and the answer was not. */
  readonly reliability?: Probability | undefined;
}

/** What importances need to know of the answer that they go with. */
export type AnswerStanding = Pick<Result, 'kind' | 'atLeast'>;

/** These take a while, so call them on a worker. `seconds` is a budget of effort, so a seed always gives the same result. */
export interface WeakPointCalls {
  /** Likeliest first. There are none where the system cannot work, or where no failure stops it. */
  likeliestCuts(network: PackedNetwork, count: number): MinimalCut[];
  /** Exact where that fits the time, else estimated or withheld. Reports progress. */
  importance(network: PackedNetwork, answer: AnswerStanding, seed: number, seconds: number): Importance;
}
