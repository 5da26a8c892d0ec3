import type { ByKind } from '../../network/parts';
import type { CurveKind, PackedNetwork, Probability } from '../pack';

export interface ExactLimits {
  /** A budget of effort, not a clock: the same request has the same outcome on every machine. */
  readonly seconds?: number;
  /** A lifetime or a hazard is not begun where one solution takes longer. */
  readonly solutionSeconds?: number;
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

/** The calls that solve report progress, and throw OverBudget past 1 GB or their limit. */
export interface ExactCalls {
  /** By BAT and PLSA. Refused at once where that would take too long. */
  enumerate(network: PackedNetwork): Probability;
  /** What `solveExact` would take. Quick on any network. */
  predictExact(network: PackedNetwork): ExactCost;
  solveExact(network: PackedNetwork, limits?: ExactLimits): Probability;
  /** Birnbaum's importance: R with a part working less R with it failed, which in a flow is capacity 0. */
  exactImportance(network: PackedNetwork, limits?: ExactLimits): ByKind<number>;
  /** R at each point. The limit is for the whole curve. */
  exactCurve(
    network: PackedNetwork,
    kind: CurveKind,
    points: readonly number[],
    limits?: ExactLimits,
  ): Probability[];
}
