import type { PackedNetwork } from '../pack';

/** The chances of working and of failing, each computed in its own right. */
export interface Probability {
  readonly works: number;
  readonly fails: number;
}

/** Nodes and arcs are indices from 0, here and in every other call. */
export interface LayerCut {
  readonly arcs: number[];
  /** Pr(0(C)). */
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
  /** Each arc's p as the core uses it, which is its availability where it has an MTBF and an MTTR. */
  /** NaN for a part that lacks a figure, in either list. */
  arcProbabilities(network: PackedNetwork): number[];
  nodeProbabilities(network: PackedNetwork): number[];
}
