import type { PackedNetwork, Probability } from '../pack';
import type { PaperMethod } from './sampling';

/** X: 1 for working and 0 for failed. Its coordinates are the arcs in order, the nodes that can fail, and the risks. */
export type StateVector = readonly number[];

export interface Coordinate {
  readonly probability: Probability;
  /** Both are absent for an arc. */
  readonly node?: number;
  readonly risk?: number;
}

export interface TracedLayer {
  readonly nodes: number[];
  /** The working arcs that lead into this layer from the one before. */
  readonly arcs: number[];
}

export interface SearchTrace {
  /** The last holds the sink, or is empty. */
  readonly layers: TracedLayer[];
  readonly connected: boolean;
  /** If connected: the arcs of a shortest working path, from the source. */
  readonly path: number[];
  /** If not: the failed coordinates that stop the search. */
  readonly blocking: number[];
}

export interface BatRow {
  readonly x: StateVector;
  /** The coordinate that BAT flips next. The last vector has none. */
  readonly firstFailed?: number;
  readonly probability: number;
  readonly connected: boolean;
  /** Pr(X) summed over the connected vectors so far, this one included. */
  readonly sum: number;
}

export interface Supervector {
  /** The states of the fixed arcs alone. */
  readonly x: StateVector;
  readonly probability: number;
}

export interface TraceSettings {
  readonly method: PaperMethod;
  readonly samples: number;
  /** For BAT-MCS. */
  readonly beta: number;
  readonly seed: number;
  /** ρ for the first trials, trial after trial; the seed gives the rest. */
  readonly given: readonly number[];
}

export interface TracedStratum extends Supervector {
  /** Its proportional share of the trials, before any rounding. */
  readonly share: number;
  readonly trials: number;
  readonly passes: number;
}

export interface RunTrace {
  /** The fixed arcs. */
  readonly arcs: number[];
  /** In BAT order, with those that got no trial. cBAT-MCS has no zero vector. */
  readonly strata: TracedStratum[];
  /** `works` sums the strata's probabilities; `fails` is that of the zero vector that was left out. */
  readonly mass: Probability;
  readonly normalizationFactor: number;
  readonly passes: number;
  /** How many different vectors the trials drew. */
  readonly distinct: number;
  readonly estimate: number;
}

export interface Trial {
  /** An index into the run's strata, and this trial's place there, from 0. */
  readonly stratum: number;
  readonly place: number;
  /** One for each coordinate. Those of the fixed arcs go unused. */
  readonly rho: number[];
  readonly x: StateVector;
  readonly connected: boolean;
  /** Passes so far, this trial included: in the run, and in its stratum. */
  readonly passes: number;
  readonly stratumPasses: number;
  /** The first trial that drew this vector, if that was an earlier one. */
  readonly repeats?: number;
}

/** Ranges run from `begin` up to but not including `end`, and count from 0. */
export interface PaperTraceCalls {
  coordinates(network: PackedNetwork): Coordinate[];
  traceSearch(network: PackedNetwork, x: StateVector): SearchTrace;
  /** Always the same: `count` different vectors, or all where there are no more. */
  practiceVectors(length: number, count: number): StateVector[];
  traceBat(network: PackedNetwork, begin: number, end: number): BatRow[];
  traceSupervectors(
    network: PackedNetwork,
    arcs: readonly number[],
    begin: number,
    end: number,
  ): Supervector[];
  traceRun(network: PackedNetwork, settings: TraceSettings): RunTrace;
  traceTrials(network: PackedNetwork, settings: TraceSettings, begin: number, end: number): Trial[];
  /** z of Eq. 3, for a confidence such as 0.95. */
  criticalValue(confidence: number): number;
}
