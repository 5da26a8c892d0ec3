import type { PackedNetwork } from '../pack';

/** Nodes and arcs are indices from 0, here and in every other call. */
export interface LayerCut {
  readonly arcs: number[];
  /** Pr(0(C)): that every arc of the cut fails by itself, whatever its risks and nodes do. */
  readonly allFail: number;
}

export interface Inspection {
  /** PLSA's layers with every arc working, from the sources up to the farthest sink's. */
  readonly layers: number[][];
  readonly connected: boolean;
  /** Empty where no path exists, or every sink is a source. */
  readonly layerCuts: LayerCut[];
  /** An index into `layerCuts`, or -1. */
  readonly superCut: number;
}

export interface SearchCalls {
  inspect(network: PackedNetwork): Inspection;
  /** Each arc's p as the core uses it, which is its availability where it has an MTBF and an MTTR. NaN for a part that lacks a figure, in any of these lists. */
  arcProbabilities(network: PackedNetwork): number[];
  nodeProbabilities(network: PackedNetwork): number[];
  riskProbabilities(network: PackedNetwork): number[];
  /** Keeps one network in this core, for the next call. It needs no figures. */
  holdNetwork(network: PackedNetwork): void;
  /** `up` is by part. `capacities` is by arc: what each carries if it works, or NaN for its greatest. */
  heldNetworkWorks(up: Uint8Array, capacities?: Float64Array): boolean;
}
