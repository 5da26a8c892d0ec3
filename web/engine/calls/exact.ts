import type { PackedNetwork } from '../pack';
import type { Probability } from './search';

export interface ExactLimits {
  /** A budget of work, not a clock: the same request has the same outcome on every machine. */
  readonly seconds?: number;
}

export interface ExactCost {
  /** Whether it is expected to fit in 1 GB. */
  readonly feasible: boolean;
  /** On one worker. */
  readonly seconds: number;
  readonly bytes: number;
  /** In the fullest table. */
  readonly states: number;
  /** The most nodes that a state speaks of. */
  readonly width: number;
  /** After the reductions. */
  readonly arcsLeft: number;
}

/** Birnbaum's importance: R with a part working less R with it failed, which in a flow is capacity 0. */
export interface ExactImportance {
  readonly arcs: number[];
  readonly nodes: number[];
}

/** What a curve runs over: a p common to every arc, or hours without repair. */
export type CurveKind = 'p' | 'time';

/** The calls that solve report progress, and throw a Refusal past 1 GB or their limit. */
export interface ExactCalls {
  /** By BAT and PLSA. Refused at once where that would take too long. */
  enumerate(network: PackedNetwork): Probability;
  /** What `solveExact` would take. Quick on any network. */
  predictExact(network: PackedNetwork): ExactCost;
  solveExact(network: PackedNetwork, limits?: ExactLimits): Probability;
  exactImportance(network: PackedNetwork, limits?: ExactLimits): ExactImportance;
  /** R at each point. The limit is for the whole curve. */
  exactCurve(
    network: PackedNetwork,
    kind: CurveKind,
    points: readonly number[],
    limits?: ExactLimits,
  ): Probability[];
  /** Each part's probability at one point of a curve, so that any method can be run there. */
  variantProbabilities(
    network: PackedNetwork,
    kind: CurveKind,
    point: number,
  ): Record<'arcs' | 'nodes', Probability[]>;
}
