import type { Method } from '../methods';
import type { PackedNetwork } from '../pack';
import type { Choice, Estimate, SolvedBlocks } from './sampling';

/** A run ends at the first of these that it meets. */
export interface StopRule {
  readonly samples?: number | undefined;
  readonly seconds?: number | undefined;
  /** The standard error, as a fraction of the smaller of reliability and unreliability. */
  readonly relativeError?: number | undefined;
}

/** What stands in for an estimate that the clock has stopped; wasm/solvers/fallbacks.hpp says what each field means. */
export interface Fallbacks {
  readonly runs: {
    readonly method: Method;
    readonly warning: string;
    readonly seconds?: number | undefined;
    readonly patience?: number | undefined;
  }[];
  readonly seconds: number;
  readonly furtherSeconds: number;
}

export interface SolverEntry {
  readonly name: Method;
  readonly title: string;
  /** Whether `beginSolving` has work to do. */
  readonly begins: boolean;
  /** Whether it may draw samples. */
  readonly samples: boolean;
  /** For a run that is told nothing. */
  readonly usual: StopRule;
}

export interface SolverRequest {
  readonly method: Method;
  readonly samples: number;
  readonly beta?: number | undefined;
  /** The budget for solving exactly. It is counted in effort, not by a clock. */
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
  fallbacks(method: Method, arcs: number): Fallbacks;
}
