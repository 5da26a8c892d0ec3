// wasm/trace/importance_trace.hpp says what each field means.
import type { PackedNetwork, Probability } from '../pack';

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
  /** With `mendedCoordinate` made just reliable enough to be most important and no longer best to mend. */
  readonly mended?: ImportanceRanking;
  readonly mendedCoordinate: number;
}

export interface ImportanceTraceCalls {
  /** Each of its exact solutions may take `seconds`. */
  traceImportance(network: PackedNetwork, seconds: number): ImportanceTrace;
}
