/** The network that every other part shares. Treat it as immutable: caches key on its identity. */
export interface Network {
  readonly name?: string;
  /** Node ids; they differ. */
  readonly source: string;
  readonly sink: string;
  /** Every node that an arc or a terminal names, once. */
  readonly nodes: readonly NetworkNode[];
  /** In the order a1, a2, …, without loops. */
  readonly arcs: readonly Arc[];
}

export type Role = 'source' | 'sink';

export interface NetworkNode {
  readonly id: string;
  /** What to show in place of the id. Labels may repeat. */
  readonly label?: string;
  /** Drawing coordinates; y grows downward. */
  readonly x?: number;
  readonly y?: number;
  /** The chance that the node works; 1 if absent. */
  readonly p?: number;
}

export interface Arc {
  readonly from: string;
  readonly to: string;
  /** The chance that the arc works, unless it has both `mtbf` and `mttr`. */
  readonly p: number;
  readonly directed?: boolean;
  /** Mean hours between failures and to repair. Given both, the core uses their availability as p. */
  readonly mtbf?: number;
  readonly mttr?: number;
  /** Failures an hour, for R(t). */
  readonly failureRate?: number;
}

/** The probability of an arc that was given none. */
export const DEFAULT_P = 0.9;

export const nodeName = (node: NetworkNode): string => node.label ?? node.id;
