import type { Method } from '../methods';
import type { PackedNetwork } from '../pack';
import type { Choice, Estimate, SolvedBlocks } from './sampling';

export interface SolverEntry {
  readonly name: Method;
  readonly title: string;
  /** Whether `beginSolving` has work to do. */
  readonly begins: boolean;
  /** Whether it may draw samples. */
  readonly samples: boolean;
}

export interface SolverRequest {
  readonly method: Method;
  readonly samples: number;
  readonly beta?: number | undefined;
  /** The budget for solving exactly. It is counted in work, not by a clock. */
  readonly seconds?: number | undefined;
}

export interface Outset extends Choice {
  /** Absent where sampling must follow. */
  readonly answer?: Estimate | undefined;
  /** For `openEstimator`. */
  readonly solved: SolvedBlocks;
}

export interface SolverCalls {
  /** Every method. */
  solvers(): SolverEntry[];
  /** All that one thread does of a run. It reports progress, and with `forecast` the seconds to expect. */
  beginSolving(network: PackedNetwork, request: SolverRequest, forecast: boolean): Outset;
}
