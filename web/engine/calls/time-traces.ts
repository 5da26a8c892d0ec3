// wasm/trace/redundancy_trace.hpp, lifetime_trace.hpp and closed_form.hpp say what each field means.
import type { PackedNetwork, Probability } from '../pack';
import type { Worked } from './risk-trace';

export interface UnitSettings {
  readonly units: number;
  readonly needs: number;
  readonly unit: Probability;
  readonly rate: number;
  readonly hours: number;
  readonly faultySwitch: number;
}

export interface UnitCount {
  readonly working: number;
  readonly ways: number;
  readonly each: number;
  readonly chance: number;
}

export interface SpareLife {
  readonly waits: readonly { readonly running: number; readonly hours: number }[];
  readonly mttf: number;
  readonly survival: Probability;
}

export interface RedundancyTrace {
  readonly counts: readonly UnitCount[];
  readonly value: Probability;
  readonly series: Probability;
  readonly parallel: Probability;
  readonly crossover?: number;
  readonly active: SpareLife;
  readonly standby: SpareLife;
  readonly meanFailures: number;
  readonly faultyMttf: number;
  readonly evenSwitch: number;
}

export interface LifeTerm {
  readonly weight: number;
  readonly scale: number;
  readonly rate: number;
  readonly power: number;
  readonly area: number;
}

export interface ClosedForm {
  readonly shape: number;
  readonly gamma: number;
  readonly terms: readonly LifeTerm[];
  readonly inTurn: boolean;
}

export interface LifetimeTrace {
  readonly times: readonly { readonly hours: number; readonly system: Worked }[];
  readonly strips: number;
  readonly closedForm?: ClosedForm;
}

export interface TwinMission {
  readonly hours: number;
  readonly one: Probability;
  readonly two: Probability;
  readonly ratio: number;
}

/** A network must have a mission time, of which they take no heed. */
export interface TimeTraceCalls {
  traceRedundancy(settings: UnitSettings): RedundancyTrace;
  /** Each of its exact solutions may take `seconds`. */
  traceLifetime(network: PackedNetwork, stepHours: number, strips: number, seconds: number): LifetimeTrace;
  traceTwin(network: PackedNetwork, missions: readonly number[]): TwinMission[];
}
