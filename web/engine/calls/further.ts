// The lessons that go beyond R. Their headers in wasm/trace say what each field means.
import type { CapacityState } from '../../network/law';
import type { PackedNetwork } from '../pack';
import type { Interval } from './sampling';
import type { Probability } from './search';

export interface ImportanceRow {
  readonly own: Probability;
  readonly ifWorks: Probability;
  readonly ifFailed: Probability;
  readonly birnbaum: number;
  readonly improvement: number;
}

export interface ImportanceRanking {
  readonly reliability: Probability;
  /** By coordinate. */
  readonly rows: readonly ImportanceRow[];
  /** With all ties; empty where the measure is 0 for every part. */
  readonly mostImportant: readonly number[];
  readonly bestToMend: readonly number[];
}

export interface ImportanceTrace {
  readonly given: ImportanceRanking;
  /** With `mendedPart` made just reliable enough to be most important and no longer best to mend. */
  readonly mended?: ImportanceRanking;
  readonly mendedPart: number;
}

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
  readonly parts: readonly Probability[];
  readonly exact: Probability;
  readonly expectedFailures: number;
  readonly seesNone: number;
  readonly crudeTrialsNeeded: number;
  readonly cuts: readonly { parts: number[]; allFail: number }[];
  readonly total: number;
  readonly shares: readonly number[];
  readonly likeliest: number;
  readonly overlap?: ForcedFailure;
  readonly shown: readonly ForcedFailure[];
  readonly crude: readonly RareRun[];
  readonly allCuts: readonly RareRun[];
  readonly oneCut: readonly RareRun[];
}

export interface FlowVector {
  /** Indices into the trace's `states`. */
  readonly x: readonly number[];
  readonly raised?: number;
  readonly probability: number;
  /** Infinite along a path of unlimited arcs; the next two are then empty. */
  readonly maximum: number;
  readonly flows: readonly number[];
  readonly minimumCut: readonly number[];
  readonly meets: boolean;
  readonly sum: number;
}

export interface FlowTrace {
  /** By coordinate. A node has capacity 0 or 1, for failed or working. */
  readonly states: readonly (readonly CapacityState[])[];
  readonly count: number;
  readonly firstToMeet?: number;
  readonly levels: readonly { amount: number; exactly: number; atLeast: number; meets: boolean }[];
}

export interface FurtherCalls {
  /** Refuses more than `most` vectors. */
  traceFlow(network: PackedNetwork, most: number): FlowTrace;
  traceFlowVectors(network: PackedNetwork, begin: number, end: number): FlowVector[];
  /** Each of its exact solutions may take `seconds`. */
  traceImportance(network: PackedNetwork, seconds: number): ImportanceTrace;
  traceRare(
    network: PackedNetwork,
    settings: Readonly<Record<'seed' | 'runs' | 'trials' | 'trialsShown' | 'mostCuts', number>>,
  ): RareTrace;
}
