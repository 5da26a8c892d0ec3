// Here a part is a number: the arcs come first, from 0, and then the nodes. A list of figures is by part.
import type { PackedNetwork } from '../pack';
import type { Result } from '../result';
import type { Probability } from './search';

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
export interface RankedPlace {
  readonly part: number;
  readonly best: number;
  readonly worst: number;
}

/** Each node's own chance of being reached, by node. */
export interface NodeReach {
  readonly works: number[];
  readonly fails: number[];
  /** The 95% intervals of `fails`. */
  readonly cutOffLow: number[];
  readonly cutOffHigh: number[];
  /** The nodes that are ever cut off, the likeliest first. Here `part` is a node's index. */
  readonly weakest: RankedPlace[];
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

/** A network of the same shape, in which some parts each stand for two. States are given that the arc works. */
export interface DoubledFigures {
  readonly arcs: Probability[];
  readonly nodes: Probability[];
  readonly stateArc: number[];
  readonly stateCapacity: number[];
  readonly stateP: number[];
}

type WithIntervals = Pick<
  Result,
  'kind' | 'reliability' | 'unreliability' | 'interval' | 'unreliabilityInterval'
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
  /** Exact where that takes at most `seconds` of work, else sampled. Reports progress. */
  reachOfNodes(network: PackedNetwork, seed: number, seconds: number): NodeReach;
  partChances(network: PackedNetwork): { works: number[]; fails: number[] };
  /** The parts whose failure alone stops the system, be they said to fail or not. Call it on a worker. */
  singlePoints(network: PackedNetwork): number[];
  /** With every part that can work at its best. */
  canWork(network: PackedNetwork): boolean;
  difference(before: WithIntervals, after: WithIntervals): Difference;
  /**
   * The best parts to double for each cost up to the budget, from none on. An infinite cost bars a part. Reports
   * progress, and is refused where exact solutions would take more than `seconds` of work.
   */
  bestDoubling(network: PackedNetwork, costs: Column, budget: number, seconds: number): ExactDoubling[];
  /**
   * The parts with the most gain for their cost, until `enough` is spent and never past `budget`. Given no
   * importances, it goes by the likeliest cuts.
   */
  pickToDouble(
    network: PackedNetwork,
    importance: Column,
    costs: Column,
    budget: number,
    enough: number,
  ): number[];
  doubledFigures(network: PackedNetwork, parts: Column): DoubledFigures;
  /** About `most` levels, or fewer. */
  demandLevels(network: PackedNetwork, most: number): DemandLevels;
}
