// Naming a node as a user would, and changing the terminals or the probabilities of a network.
import { type Network, type NetworkNode, nodeName } from './model';
import { Refusal } from './refusal';
import { quote, quoteSome } from './wording';

export interface Overrides {
  /** An id or a unique label. */
  readonly source?: string;
  readonly sink?: string;
  /** Replaces every arc's probability, and its MTBF and MTTR. */
  readonly p?: number;
}

const loosely = (name: string): string => name.normalize().trim().toLowerCase();

/** The node with this id; else the only one with this label; else the only one but for letter case. */
export function findNode({ nodes }: Pick<Network, 'nodes'>, name: string): NetworkNode {
  const loose = loosely(name);
  const tests: ((node: NetworkNode) => boolean)[] = [
    (node) => node.id === name,
    (node) => node.label === name,
    (node) => loosely(node.id) === loose || loosely(nodeName(node)) === loose,
  ];
  for (const test of tests) {
    const found = nodes.filter(test);
    if (found.length > 1) {
      const ids = quoteSome(found.map((node) => node.id));
      throw new Refusal(`${found.length} nodes are called ${quote(name)}. Give one of their ids: ${ids}.`);
    }
    if (found[0]) return found[0];
  }
  throw new Refusal(`The network has no node ${quote(name)}. It has ${quoteSome(nodes.map(nodeName))}.`);
}

/** The very same object where the overrides change nothing. */
export function withOverrides(network: Network, overrides: Overrides): Network {
  const terminal = (role: 'source' | 'sink'): string => {
    const name = overrides[role];
    return name === undefined ? network[role] : findNode(network, name).id;
  };
  const [source, sink, p] = [terminal('source'), terminal('sink'), overrides.p];
  if (source === sink)
    throw new Refusal(`The source and the sink are both ${quote(source)}; they must differ.`);
  if (p !== undefined && !(p >= 0 && p <= 1))
    throw new Refusal(`A probability lies from 0 to 1, unlike ${p}.`);
  const keepsArcs =
    p === undefined || network.arcs.every((arc) => arc.p === p && (arc.mtbf ?? arc.mttr) === undefined);
  if (keepsArcs && source === network.source && sink === network.sink) return network;
  const arcs = keepsArcs ? network.arcs : network.arcs.map(({ mtbf, mttr, ...arc }) => ({ ...arc, p }));
  return { ...network, source, sink, arcs };
}
