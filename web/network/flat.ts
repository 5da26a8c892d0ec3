// A network as files, links and programs have it: each part's law spelt out in fields of its own.
import { type Figures, figuresOf, hasFigures, lawOf, orChance, UNSTATED } from './law';
import type { Arc, Network, NetworkNode } from './model';

export type FlatArc = Omit<Arc, 'law'> & Figures;
export type FlatNode = Omit<NetworkNode, 'law'> & Omit<Figures, 'states'>;

export interface FlatNetwork extends Omit<Network, 'nodes' | 'arcs'> {
  readonly nodes: readonly FlatNode[];
  readonly arcs: readonly FlatArc[];
}

/** The p of a node whose figure is still to come. Without it, the node would be one that never fails. */
export const UNSTATED_P = 'unstated';

export const flatArc = ({ law, capacity, ...arc }: Arc): FlatArc => ({
  ...arc,
  ...figuresOf(law),
  ...(capacity !== undefined && { capacity }),
});

export const flatNode = ({ law, ...node }: NetworkNode): FlatNode => ({
  ...node,
  ...(law?.kind === 'unstated' && !law.beside ? { p: UNSTATED_P } : figuresOf(law)),
});

export const flatten = (network: Network): FlatNetwork => ({
  ...network,
  nodes: network.nodes.map(flatNode),
  arcs: network.arcs.map(flatArc),
});

/** Versions 1 and 2 define these chances for a part whose figures give none. */
const OLD_P = { arc: 0.9, node: 1 };

/** `version` is that of Layercut's own format, if the figures come from one. */
export function arcFrom({ p, q, mtbf, mttr, failureRate, states, ...arc }: FlatArc, version = Infinity): Arc {
  const law = lawOf({ p, q, mtbf, mttr, failureRate, states });
  return { ...arc, law: version < 3 ? orChance(law, OLD_P.arc) : law };
}

export function nodeFrom(
  { p, q, mtbf, mttr, failureRate, ...node }: FlatNode,
  version = Infinity,
): NetworkNode {
  const figures = { p, q, mtbf, mttr, failureRate };
  if (!hasFigures(figures)) return node;
  const law = p === UNSTATED_P ? UNSTATED : lawOf(figures);
  return { ...node, law: version < 3 ? orChance(law, OLD_P.node) : law };
}

export const unflatten = (flat: FlatNetwork, version?: number): Network => ({
  ...flat,
  nodes: flat.nodes.map((node) => nodeFrom(node, version)),
  arcs: flat.arcs.map((arc) => arcFrom(arc, version)),
});
