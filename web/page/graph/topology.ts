import type { Network } from '../../network/model';

/** A network's shape by node index, with directions ignored. */
export interface Topology {
  readonly source: number;
  readonly sink: number;
  /** For each arc, its two nodes. */
  readonly ends: readonly (readonly [number, number])[];
  readonly neighbours: readonly (readonly number[])[];
}

const known = new WeakMap<Network, Topology>();

function build(network: Network): Topology {
  const indices = new Map(network.nodes.map(({ id }, index) => [id, index]));
  const at = (id: string): number => indices.get(id) ?? 0;
  const ends = network.arcs.map(({ from, to }) => [at(from), at(to)] as const);
  const neighbours = network.nodes.map((): number[] => []);
  for (const [from, to] of ends) {
    neighbours[from]?.push(to);
    neighbours[to]?.push(from);
  }
  return { source: at(network.source), sink: at(network.sink), ends, neighbours };
}

export function topology(network: Network): Topology {
  const result = known.get(network) ?? build(network);
  known.set(network, result);
  return result;
}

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
