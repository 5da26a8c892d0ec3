/** The network that every other part shares. Treat it as immutable: caches key on its identity. */
export interface Network {
  readonly name?: string;
  /** Node ids; they differ. */
  readonly source: string;
  readonly sink: string;
  /** Further sources: any that works will do. */
  readonly alsoFrom?: readonly string[];
  /** Further sinks, or every node: each must work and be reached. */
  readonly alsoTo?: readonly string[] | 'all';
  /** The flow that must reach the sink. Not with `alsoTo`. */
  readonly demand?: number;
  /** Present only where the nodes' x and y are a map. */
  readonly map?: MapFrame;
  /** Every node that an arc or a terminal names, once. */
  readonly nodes: readonly NetworkNode[];
  /** In the order a1, a2, …, without loops. */
  readonly arcs: readonly Arc[];
}

/** longitude = west + x / xPerDegree, and latitude = north − y / yPerDegree. */
export interface MapFrame {
  readonly west: number;
  readonly north: number;
  readonly xPerDegree: number;
  readonly yPerDegree: number;
}

export type Role = 'source' | 'sink';

/** What can be said of anything that can fail, an arc or a node. */
export interface Part {
  /** The chance that it works, unless the figures below say otherwise; 1 if absent. */
  readonly p?: number;
  /** The chance that it fails, where that has more digits than p could hold. It takes the place of p. */
  readonly q?: number;
  /** Mean hours between failures and to repair. Given both, the core uses their availability as p. */
  readonly mtbf?: number;
  readonly mttr?: number;
  /** Failures an hour, for R(t). */
  readonly failureRate?: number;
}

export interface CapacityState {
  readonly capacity: number;
  readonly p: number;
}

export interface NetworkNode extends Part {
  readonly id: string;
  /** What to show in place of the id. Labels may repeat. */
  readonly label?: string;
  /** Drawing coordinates; y grows downward. */
  readonly x?: number;
  readonly y?: number;
}

export interface Arc extends Part {
  readonly name?: string;
  readonly from: string;
  readonly to: string;
  readonly p: number;
  readonly directed?: boolean;
  /** What it carries when it works. With a demand, an arc with neither this nor states is unlimited. */
  readonly capacity?: number;
  /** In place of p and the capacity. Their probabilities sum to 1. */
  readonly states?: readonly CapacityState[];
}

/** The probability of an arc that was given none. */
export const DEFAULT_P = 0.9;

export const nodeName = (node: NetworkNode): string => node.label ?? node.id;
