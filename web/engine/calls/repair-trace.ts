// wasm/trace/repair_trace.hpp and history.hpp say what each field means.
import type { PackedNetwork, Probability } from '../pack';
import type { Worked } from './risk-trace';

export interface Repair {
  readonly mtbf: number;
  readonly mttr: number;
}

export interface RepairChain {
  readonly coordinate: number;
  readonly repair: Repair;
  readonly lambda: number;
  readonly mu: number;
  readonly settlingHours: number;
  readonly unit: Probability;
  readonly whole: Probability;
}

export interface Spell {
  readonly rho: number;
  readonly unrounded: number;
  readonly hours: number;
  readonly ends: number;
}

export interface HistoryEvent {
  readonly hours: number;
  readonly clock: number;
  readonly next: Spell;
  readonly down: readonly number[];
  readonly failed: readonly number[];
  readonly networkUp: boolean;
  readonly downHours: number;
}

export interface HistoryReading {
  readonly hours: number;
  readonly events: number;
  readonly outages: number;
  readonly downHours: number;
  readonly share: Probability;
  readonly margin: number;
  readonly expectedOutages: number;
}

export interface RepairTrace {
  readonly chains: readonly RepairChain[];
  readonly settling: readonly { readonly hours: number; readonly availability: Probability }[];
  readonly availability: Worked;
  readonly downHoursAYear: number;
  readonly decimals: number;
  readonly clocks: readonly { readonly coordinate: number; readonly unit: number; readonly repair: Repair }[];
  readonly firstSpells: readonly Spell[];
  readonly events: readonly HistoryEvent[];
  readonly shares: readonly Probability[];
  readonly firstOutage: readonly HistoryEvent[];
  readonly leaps: readonly (readonly HistoryReading[])[];
}

export interface RepairTraceCalls {
  traceRepair(
    network: PackedNetwork,
    settings: Readonly<Record<'seed' | 'mostEvents' | 'seconds', number>>,
  ): RepairTrace;
}
