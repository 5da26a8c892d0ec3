// wasm/trace/flow_trace.hpp says what each field means.
import type { CapacityState } from '../../network/law';
import type { PackedNetwork } from '../pack';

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

export interface FlowTraceCalls {
  /** Refuses more than `most` vectors. */
  traceFlow(network: PackedNetwork, most: number): FlowTrace;
  traceFlowVectors(network: PackedNetwork, begin: number, end: number): FlowVector[];
}
