// A network as files, links and programs have it: each part's law spelt out in fields of its own.
import { type Figures, figuresOf, hasFigures, isOfLaw, lawOf, orChance } from './law';
import type { Arc, Network, NetworkNode, Risk } from './model';

export type FlatArc = Omit<Arc, 'law'> & Figures;
export type FlatNode = Omit<NetworkNode, 'law'> & Omit<Figures, 'states'>;
export type FlatRisk = Omit<Risk, 'law'> & Omit<Figures, 'states'>;

export interface FlatNetwork extends Omit<Network, 'nodes' | 'arcs' | 'risks'> {
  readonly nodes: readonly FlatNode[];
  readonly arcs: readonly FlatArc[];
  readonly risks?: readonly FlatRisk[];
}

/** The p of a node whose figure is still to come. Without it, the node would be one that never fails. */
export const UNSTATED_P = 'unstated';

/** Built by assignment, which is several times as quick as rest and spread, since every arc of a file passes through. */
function without<Whole extends object, Key extends keyof Whole>(
  whole: Whole,
  leaves: (key: string) => boolean,
) {
  const rest: Partial<Whole> = {};
  for (const key in whole) if (!leaves(key)) rest[key] = whole[key];
  return rest as Omit<Whole, Key>;
}

const isLaw = (key: string): boolean => key === 'law';

export const flatArc = (arc: Arc): FlatArc =>
  Object.assign(without<Arc, 'law'>(arc, isLaw), figuresOf(arc.law));

export const flatNode = ({ law, ...node }: NetworkNode): FlatNode => ({
  ...node,
  ...(law?.kind === 'unstated' && !law.beside && { p: UNSTATED_P }),
  ...figuresOf(law),
});

export const flatRisk = ({ law, ...risk }: Risk): FlatRisk => ({ ...risk, ...figuresOf(law) });

export const flatten = ({ risks, ...network }: Network): FlatNetwork => ({
  ...network,
  nodes: network.nodes.map(flatNode),
  arcs: network.arcs.map(flatArc),
  ...(risks?.length && { risks: risks.map(flatRisk) }),
});

/** Versions 1 and 2 define these chances for a part whose figures give none. */
const OLD_P = { arc: 0.9, node: 1 };

/** `version` is that of Layercut's own format, if the figures come from one. */
export function arcFrom(flat: FlatArc, version = Infinity): Arc {
  const law = version < 3 ? orChance(lawOf(flat), OLD_P.arc) : lawOf(flat);
  return Object.assign(without<FlatArc, keyof Figures & keyof FlatArc>(flat, isOfLaw), { law });
}

/** Spare units say that a node can fail, so without a figure it is unstated. */
export function nodeFrom(flat: FlatNode, version = Infinity): NetworkNode {
  const node = without<FlatNode, keyof Figures & keyof FlatNode>(flat, isOfLaw);
  const { units = 1, needs = 1 } = flat;
  if (!hasFigures(flat) && units === 1 && needs === 1 && !flat.standby) return node;
  const law = lawOf(flat.p === UNSTATED_P ? { ...flat, p: undefined } : flat);
  return { ...node, law: version < 3 ? orChance(law, OLD_P.node) : law };
}

export const riskFrom = (flat: FlatRisk): Risk => ({ id: flat.id, law: lawOf(flat) });

export const unflatten = ({ risks, ...flat }: FlatNetwork, version?: number): Network => ({
  ...flat,
  nodes: flat.nodes.map((node) => nodeFrom(node, version)),
  arcs: flat.arcs.map((arc) => arcFrom(arc, version)),
  ...(risks?.length && { risks: risks.map(riskFrom) }),
});
