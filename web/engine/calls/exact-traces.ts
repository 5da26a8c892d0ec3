// The exact methods that a student can follow by hand. Their headers in wasm/trace say what each field means.
import type { PackedNetwork, Probability } from '../pack';

export interface NamedArc {
  /** The arc's index in the open network. Those that reductions make are numbered on from there. */
  readonly name: number;
  readonly from: number;
  readonly to: number;
  readonly directed: boolean;
  readonly probability: Probability;
}

/** What is left of a network. Nodes keep their indices. */
export interface SmallerNetwork {
  readonly nodes: readonly { node: number; members: number[]; probability: Probability }[];
  readonly arcs: readonly NamedArc[];
  /** They are equal once a sure path joins them. */
  readonly source: number;
  readonly sink: number;
  /** R, once nothing is left to work out. */
  readonly value?: Probability;
}

export interface TracedReduction {
  readonly rule: 'never-works' | 'leads-nowhere' | 'parallel' | 'series' | 'sure' | 'terminals';
  readonly taken: readonly NamedArc[];
  /** The node between two arcs in series, or the failing terminals. */
  readonly nodes: readonly number[];
  readonly made?: NamedArc;
}

export interface ReductionTrace {
  /** The network before each reduction, and after the last. */
  readonly networks: readonly SmallerNetwork[];
  readonly reductions: readonly TracedReduction[];
}

export interface SeriesParallelTrace {
  readonly whole: ReductionTrace;
  /** Where that gets stuck: one of the arcs left, and the reductions that follow without it. */
  readonly inTheWay?: number;
  readonly without: ReductionTrace;
}

export interface FactoringPivot {
  /** As in the link. */
  readonly number: number;
  /** One of the two: an index into the arcs that are left, or a node. */
  readonly arc?: number;
  readonly node?: number;
  readonly probability: Probability;
}

export interface FactoringCase {
  /** From the network that its parent's pivot leaves. */
  readonly reduced: ReductionTrace;
  readonly merged: boolean;
  readonly pivots: readonly FactoringPivot[];
  readonly pivot?: FactoringPivot;
  /** The cases in which the pivot works and has failed; none at a leaf. */
  readonly children: readonly number[];
  readonly value: Probability;
}

export interface MinimalSet {
  /** Coordinates: the arcs, then the nodes that can fail. */
  readonly coordinates: readonly number[];
  /** A path works when all its parts do, and a cut fails when all its parts do. */
  readonly probability: Probability;
  /** Of the list so far. At its end, it bounds R: from above for paths, and from below for cuts. */
  readonly asIfIndependent: Probability;
}

export interface MinimalSets {
  /** Smallest first. There are none where no path exists. */
  readonly sets: readonly MinimalSet[];
  /** The path that is likeliest to work, or the cut that is likeliest to fail. */
  readonly likeliest: number;
}

export interface UnionTerm {
  readonly paths: readonly number[];
  readonly coordinates: readonly number[];
  readonly probability: number;
  readonly sum: number;
}

export interface DisjointProduct {
  readonly path: number;
  readonly working: readonly number[];
  readonly failed: readonly number[];
  readonly probability: number;
  readonly sum: number;
}

export interface UnionTrace {
  readonly paths: readonly MinimalSet[];
  /** For single paths, pairs, and so on. */
  readonly levels: readonly { terms: number; total: number; sum: number }[];
  readonly products: readonly DisjointProduct[];
}

export interface DiagramArrow {
  /** A state of the next level, or an outcome. */
  readonly to: number | 'connected' | 'cut-off';
  readonly first: boolean;
  readonly carries: number;
  readonly arrived: number;
}

export interface DiagramState {
  readonly reached: readonly number[];
  readonly leading: readonly number[];
  readonly failed: readonly number[];
  readonly groups: readonly (readonly number[])[];
  readonly oneWay: readonly (readonly [number, number])[];
  readonly probability: number;
  readonly vectors: number;
  /** By the state of the level's part: failed, working. */
  readonly arrows: readonly DiagramArrow[];
}

export interface DiagramLevel {
  readonly coordinate: number;
  readonly frontier: readonly number[];
  readonly states: readonly DiagramState[];
  readonly settled: Probability;
}

/** Each throws a Refusal where its result would be longer than `most`. */
export interface ExactTraceCalls {
  traceSeriesParallel(network: PackedNetwork): SeriesParallelTrace;
  /** Each case comes before its children. `pivots` has a number for each fork in turn; 0 leaves the choice open. */
  traceFactoring(network: PackedNetwork, pivots: readonly number[], most: number): FactoringCase[];
  /** These two may take some seconds on a large network. They refuse more than 2,000 parts. */
  minimalPaths(network: PackedNetwork, most: number): MinimalSets;
  minimalCuts(network: PackedNetwork, most: number): MinimalSets;
  /** Up to 20 paths, and `most` disjoint products. */
  traceUnion(network: PackedNetwork, most: number): UnionTrace;
  traceUnionTerms(network: PackedNetwork, begin: number, end: number): UnionTerm[];
  traceFrontier(network: PackedNetwork, most: number): DiagramLevel[];
}
