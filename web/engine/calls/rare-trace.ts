// wasm/trace/rare_trace.hpp says what each field means.
import type { PackedNetwork, Probability } from '../pack';
import type { Interval } from './sampling';

export interface ForcedFailure {
  readonly cut: number;
  readonly x: readonly number[];
  readonly down: readonly number[];
  readonly score: number;
  readonly mean: number;
}

export interface ErrorBar extends Interval {
  readonly holdsTruth: boolean;
}

export interface RareRun {
  readonly events: number;
  readonly estimate: number;
  readonly usual: ErrorBar;
  readonly careful: ErrorBar;
}

export interface RareTrace {
  readonly divisor: number;
  readonly chances: readonly Probability[];
  readonly exact: Probability;
  readonly expectedFailures: number;
  readonly seesNone: number;
  readonly crudeTrialsNeeded: number;
  readonly cuts: readonly { coordinates: number[]; allFail: number }[];
  readonly total: number;
  readonly shares: readonly number[];
  readonly likeliest: number;
  readonly overlap?: ForcedFailure;
  readonly shown: readonly ForcedFailure[];
  readonly crude: readonly RareRun[];
  readonly allCuts: readonly RareRun[];
  readonly oneCut: readonly RareRun[];
}

export interface RareTraceCalls {
  traceRare(
    network: PackedNetwork,
    settings: Readonly<Record<'seed' | 'runs' | 'trials' | 'trialsShown' | 'mostCuts', number>>,
  ): RareTrace;
}
