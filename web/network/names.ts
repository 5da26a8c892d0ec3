// Nodes and arcs by the names that people know them by.
import { subscript } from '../text/digits';
import { type Arc, type Network, type NetworkNode, nodeName } from './model';

const directories = new WeakMap<readonly NetworkNode[], Map<string, string>>();

function directory(nodes: readonly NetworkNode[]): Map<string, string> {
  const uses = new Map<string, number>();
  const count = (name: string) => uses.set(name, (uses.get(name) ?? 0) + 1);
  for (const node of nodes) count(nodeName(node));
  const distinct = (node: NetworkNode) =>
    uses.get(nodeName(node)) === 1 || nodeName(node) === node.id
      ? nodeName(node)
      : `${node.label} (${node.id})`;
  return new Map(nodes.map((node) => [node.id, distinct(node)]));
}

/** A node's label, with its id where the label is another node's too. */
export function nameOfNode({ nodes }: Network, id: string): string {
  const names = directories.get(nodes) ?? directory(nodes);
  directories.set(nodes, names);
  return names.get(id) ?? id;
}

export const nameOfNodeAt = (network: Network, index: number): string =>
  nameOfNode(network, network.nodes[index]?.id ?? '');

/** "Oslo – Bergen", or "Oslo → Bergen" for a one-way arc. */
export const endsOf = (network: Network, { from = '', to = '', directed }: Partial<Arc> = {}): string =>
  `${nameOfNode(network, from)} ${directed ? '→' : '–'} ${nameOfNode(network, to)}`;

export const arcEnds = (network: Network, index: number): string => endsOf(network, network.arcs[index]);

/** "a₁" for the arc at index 0. */
export const arcName = (index: number): string => `a${subscript(index + 1)}`;
