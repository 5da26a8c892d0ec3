import { type Law, statesOf } from './law';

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
  /** The mission time: the answer is the chance of lasting this many hours without repair. */
  readonly hours?: number;
  /** Present only where the nodes' x and y are a map. */
  readonly map?: MapFrame;
  /** Every node that an arc or a terminal names, once. */
  readonly nodes: readonly NetworkNode[];
  /** In the order a1, a2, …, without loops. */
  readonly arcs: readonly Arc[];
  /** Every risk that an arc or a node names, once. A network without any leaves it out. */
  readonly risks?: readonly Risk[];
}

/** longitude = west + x / xPerDegree, and latitude = north − y / yPerDegree. */
export interface MapFrame {
  readonly west: number;
  readonly north: number;
  readonly xPerDegree: number;
  readonly yPerDegree: number;
}

export type Role = 'source' | 'sink';

/** Anything that can fail: an arc, a node or a risk. */
export interface Part {
  /** A node without one never fails. */
  readonly law?: Law;
}

/** A cause that parts share. Its law gives the chance that it does not strike, and has no states. */
export interface Risk extends Part {
  readonly id: string;
  readonly law: Law;
}

/** An arc or a node. It works when it works itself, and none of its risks has struck. */
export interface Member extends Part {
  /** Ids, each once. A part without any leaves it out. */
  readonly risks?: readonly string[];
}

export interface NetworkNode extends Member {
  readonly id: string;
  /** What to show in place of the id. Labels may repeat. */
  readonly label?: string;
  /** Drawing coordinates; y grows downward. */
  readonly x?: number;
  readonly y?: number;
}

export interface Arc extends Member {
  readonly name?: string;
  readonly from: string;
  readonly to: string;
  readonly law: Law;
  readonly directed?: boolean;
  /** What it carries when it works. With a demand, an arc with neither this nor states in its law is unlimited. */
  readonly capacity?: number;
}

/** The arc under another law. States that go leave their greatest capacity, and states that come replace it. */
export function withLaw({ capacity, ...arc }: Arc, law: Law): Arc {
  const greatest = statesOf(arc.law)?.reduce((most, state) => Math.max(most, state.capacity), 0);
  const kept = statesOf(law) ? undefined : (greatest ?? capacity);
  return { ...arc, law, ...(kept !== undefined && { capacity: kept }) };
}

export const nodeName = (node: NetworkNode): string => node.label ?? node.id;

/** The network with the law of every part that has one changed. Capacities stay as they are. */
export function withEachLaw(network: Network, change: (law: Law) => Law): Network {
  const changed = <Each extends Part>(part: Each): Each =>
    part.law ? { ...part, law: change(part.law) } : part;
  const { arcs, nodes, risks } = network;
  return { ...network, arcs: arcs.map(changed), nodes: nodes.map(changed), risks: risks?.map(changed) };
}
