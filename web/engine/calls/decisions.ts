// Here a part is a number: the arcs come first, from 0, then the nodes and the risks. A list of figures is by part.

import type { PackedNetwork, Probability } from '../pack';
import type { Result } from '../result';
import type { AnswerStanding } from './weak-points';

export interface Outages {
  readonly perYear: number;
  /** A standard error; absent where the importances are exact. */
  readonly perYearError?: number;
  /** Absent where there is no outage. */
  readonly meanHours?: number;
}

/** The lists of errors are empty where the importances are exact. */
export interface Gains {
  /** The unreliability removed by making the part perfect. */
  readonly improvement: number[];
  readonly improvementErrors: number[];
  /** The same, as a share of the unreliability. */
  readonly criticality: number[];
  readonly criticalityErrors: number[];
  /** Given where every part that comes and goes has repair figures. */
  readonly outages?: Outages;
}

/** From 1. Where other parts are too close to tell from this one, it may be anywhere from `best` to `worst`. */
export interface Place {
  readonly best: number;
  readonly worst: number;
  /** Whether its interval is clear of 0. */
  readonly sure: boolean;
}

export type RankedPlace = Place & { readonly part: number };

/** Each node's own chance of being reached, by node. */
export interface NodeReach {
  readonly works: number[];
  readonly fails: number[];
  /** The 95% intervals of `fails`. */
  readonly cutOffLow: number[];
  readonly cutOffHigh: number[];
  /** The nodes that are ever cut off, the likeliest first. */
  readonly weakest: (Place & { readonly node: number })[];
  /** 0 where it is exact. */
  readonly samples: number;
}

export interface Difference {
  /** The rise in reliability, and its 95% interval. Where an answer is a pair of bounds, there are only the ends. */
  readonly gain?: number;
  readonly low: number;
  readonly high: number;
  /** The gain as a share of the unreliability before; absent where that was 0, or without a gain. */
  readonly share?: number;
  /** Only exact answers are ever the same. */
  readonly verdict: 'better' | 'worse' | 'same' | 'unclear';
}

export interface ExactDoubling {
  readonly parts: number[];
  readonly cost: number;
  readonly value: Probability;
  /** Nothing does better for less than the next entry costs; or, for the last, within the budget. */
  readonly proven: boolean;
}

/** How far picking by importance has got; wasm/decisions/picking.hpp says what each field means. */
export interface Picked {
  readonly parts: readonly number[];
  readonly cost: number;
  readonly rounds: number;
  readonly withheld?: string | undefined;
}

type WithIntervals = Pick<
  Result,
  'kind' | 'atLeast' | 'reliability' | 'unreliability' | 'interval' | 'unreliabilityInterval'
>;

type Column = readonly number[];

/** The demands at which to draw the reliability, which falls in steps as the demand grows. */
export interface DemandLevels {
  /** From 0 to past the greatest flow, with the network's own demand among them. */
  readonly levels: number[];
  /** Absent where the flow has no limit. */
  readonly greatestFlow?: number | undefined;
  /** Whether every step is at a level, so that a demand between two has the answer of the higher. */
  readonly complete: boolean;
}

export interface DecisionCalls {
  /** In hours. */
  downtimePerYear(unreliability: number): number;
  /** From Birnbaum importances and their standard errors, of which there may be none. */
  gains(
    network: PackedNetwork,
    importance: Column,
    errors: Column,
    result: Pick<Result, 'unreliability' | 'standardError'>,
  ): Gains;
  /** The parts whose value is above 0, greatest first. */
  rankParts(values: Column, errors: Column): RankedPlace[];
  /** Exact where that takes at most `seconds` of effort, else sampled. Reports progress. */
  reachOfNodes(network: PackedNetwork, seed: number, seconds: number): NodeReach;
  partChances(network: PackedNetwork): { works: number[]; fails: number[] };
  /** The parts whose failure alone stops the system, be they said to fail or not. Call it on a worker. */
  singlePoints(network: PackedNetwork): number[];
  /** With every part that can work at its best. */
  canWork(network: PackedNetwork): boolean;
  difference(before: WithIntervals, after: WithIntervals): Difference;
  /**
   * The best parts to double for each cost up to the budget, from none on. An infinite cost bars a part. Reports
   * progress, and is over budget where exact solutions would take more than `seconds` of effort.
   */
  bestDoubling(network: PackedNetwork, costs: Column, budget: number, seconds: number): ExactDoubling[];
  /** One more round of picking, or nothing when all is picked. `left` is the time that a deadline leaves. */
  pickFurther(
    network: PackedNetwork,
    costs: Column,
    budget: number,
    before: Picked,
    answer: AnswerStanding,
    settings: { seed: number; seconds: number; left?: number | undefined },
  ): (Picked & { readonly shares: number }) | undefined;
  /** Whether a choice that was picked may be advised. */
  isAdvised(nothingDoubled: WithIntervals, choice: WithIntervals): boolean;
  /** The index of the answer with the narrowest interval. */
  narrowest(answers: readonly WithIntervals[]): number;

  /** About `most` levels, or fewer. */
  demandLevels(network: PackedNetwork, most: number): DemandLevels;
}
