// Nodes and arcs by the names that people know them by.

import { subscript } from '../text/digits';
import { type Arc, type Network, type NetworkNode, nodeName } from './model';
import { cached, groupedBy } from './plumbing';

const directory = cached((nodes: readonly NetworkNode[]) => {
  const namesakes = groupedBy(nodes, nodeName);
  const isPlain = (node: NetworkNode) => nodeName(node) === node.id || !namesakes.get(nodeName(node))?.[1];
  return new Map(
    nodes.map((node) => [node.id, isPlain(node) ? nodeName(node) : `${node.label} (${node.id})`]),
  );
});

/** A node's label, with its id where the label is another node's too. */
export const nameOfNode = ({ nodes }: Network, id: string): string => directory(nodes).get(id) ?? id;

export const nameOfNodeAt = (network: Network, index: number): string =>
  nameOfNode(network, network.nodes[index]?.id ?? '');

/** "Oslo – Bergen", or "Oslo → Bergen" for a one-way arc. */
export const endsOf = (network: Network, { from = '', to = '', directed }: Partial<Arc> = {}): string =>
  `${nameOfNode(network, from)} ${directed ? '→' : '–'} ${nameOfNode(network, to)}`;

export const arcEnds = (network: Network, index: number): string => endsOf(network, network.arcs[index]);

/** "a₁" for the arc at index 0. */
export const arcName = (index: number): string => `a${subscript(index + 1)}`;
