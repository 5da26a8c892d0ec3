import type { Network } from '../network/model';
import { cached } from '../network/plumbing';

/** A network's shape by node index, with directions ignored. */
export interface Topology {
  readonly source: number;
  readonly sink: number;
  /** Every source and then every sink, unless all nodes are sinks: then none is singled out. */
  readonly roles: ReadonlyMap<number, 'source' | 'sink' | 'source, sink'>;
  /** For each arc, its two nodes. */
  readonly ends: readonly (readonly [number, number])[];
  readonly neighbours: readonly (readonly number[])[];
}

export const topology = cached((network: Network): Topology => {
  const indices = new Map(network.nodes.map(({ id }, index) => [id, index]));
  const at = (id: string): number => indices.get(id) ?? 0;
  const ends = network.arcs.map(({ from, to }) => [at(from), at(to)] as const);
  const neighbours = network.nodes.map((): number[] => []);
  for (const [from, to] of ends) {
    neighbours[from]?.push(to);
    neighbours[to]?.push(from);
  }
  const { source, sink, alsoFrom = [], alsoTo = [] } = network;
  const sources = new Set([source, ...alsoFrom].map(at));
  const sinks = new Set(alsoTo === 'all' ? [] : [sink, ...alsoTo].map(at));
  const roleOf = (node: number) =>
    !sinks.has(node) ? 'source' : sources.has(node) ? 'source, sink' : 'sink';
  const roles = new Map([...sources, ...sinks].map((node) => [node, roleOf(node)] as const));
  return { source: at(source), sink: at(sink), roles, ends, neighbours };
});

/** Visits every node that `starts` lead to, nearest first. `enter` says whether a node is new. */
export function spread(
  neighbours: Topology['neighbours'],
  starts: readonly number[],
  enter: (node: number, from: number) => boolean,
): number[] {
  const order = [...starts];
  for (const from of order) {
    for (const node of neighbours[from] ?? []) if (enter(node, from)) order.push(node);
  }
  return order;
}
