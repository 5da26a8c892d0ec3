// wasm/trace/risk_trace.hpp says what each field means.
import type { PartNumber } from '../../network/parts';
import type { PackedNetwork, Probability } from '../pack';

/** One part if it has no terms, and else earlier nests in series or in parallel. */
export interface Nest {
  readonly probability: Probability;
  readonly parallel: boolean;
  readonly terms: readonly number[];
}

export interface Worked {
  readonly value: Probability;
  /** The last nest is the whole network. */
  readonly byHand?: readonly Nest[];
}

export interface RiskMember {
  readonly part: PartNumber;
  readonly risks: readonly number[];
  readonly own: Probability;
  readonly withRisks: Probability;
}

export interface MemberPair {
  /** Indices into `exposed`. */
  readonly first: number;
  readonly second: number;
  readonly risks: readonly number[];
  readonly shared: Probability;
  readonly blame: number;
  readonly ifWorks: number;
  readonly ifOut: number;
}

export interface RiskCase {
  readonly struck: readonly number[];
  /** `works` is the chance of this case. */
  readonly chance: Probability;
  readonly left: Worked;
  readonly product: number;
  readonly sum: number;
}

export interface Remedy {
  readonly value: Probability;
  readonly saves: number;
}

export interface Spare {
  readonly arc: number;
  readonly promised: Remedy;
  readonly sharing: Remedy;
  readonly apart: Remedy;
}

export interface RiskTrace {
  readonly exposed: readonly RiskMember[];
  readonly naive: Worked;
  readonly dependence?: MemberPair;
  readonly cases: readonly RiskCase[];
  readonly truth: Probability;
  readonly heaviest: number;
  readonly heaviestShare: number;
  readonly ratio: number;
  readonly perfectParts: Remedy;
  readonly without: readonly Remedy[];
  readonly bestToRemove: readonly number[];
  readonly spare?: Spare;
}

export interface RiskTraceCalls {
  /** Each of its exact solutions may take `seconds`. */
  traceRisks(network: PackedNetwork, seconds: number): RiskTrace;
}
