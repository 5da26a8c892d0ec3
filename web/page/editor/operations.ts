// Edits of a network, as pure functions. An edit that cannot be made is refused, with the reason.

import type { Point } from '../../drawing/geometry';
import { placement } from '../../drawing/positions';
import { withIds } from '../../network/correspondence';
import { complement, type Figure } from '../../network/figure';
import { hasAgeingParts } from '../../network/gaps';
import {
  chanceOfNothing,
  changedLaw,
  figuresOf,
  hasFigures,
  isOfLaw,
  type Law,
  lawOf,
  lawText,
  neverWorks,
  statesOf,
  type TypedFigures,
  UNSTATED,
} from '../../network/law';
import { checkSize } from '../../network/limits';
import { type Arc, type Network, type NetworkNode, nodeName, type Part, withLaw } from '../../network/model';
import { withOverrides } from '../../network/nodes';
import type { Hit } from '../../network/parts';
import { Refusal } from '../../text/refusal';
import { isFigureColumn } from './columns';
import { terminalsOf, withTerminals } from './question';
import { withRisksInStep } from './risk-operations';

/** An `undefined` in the patch removes that field. */
export const patched = <T extends object>(item: T, patch: Partial<T>): T =>
  Object.fromEntries(Object.entries({ ...item, ...patch }).filter(([, value]) => value !== undefined)) as T;

export type ArcPatch = Partial<Omit<Arc, 'law'>> & TypedFigures;
export type NodePatch = Partial<Omit<NetworkNode, 'id' | 'law'>> & Omit<TypedFigures, 'states'>;

/** A patch as what it says of the law, and the rest. */
function parted<Patch extends TypedFigures>(patch: Patch): [TypedFigures, Omit<Patch, keyof TypedFigures>] {
  const entries = Object.entries(patch);
  const isFigure = (key: string) => isOfLaw(key) || isFigureColumn(key);
  return [
    Object.fromEntries(entries.filter(([key]) => isFigure(key))),
    Object.fromEntries(entries.filter(([key]) => !isFigure(key))) as Patch,
  ];
}

export const renameNetwork = (network: Network, name: string): Network =>
  patched(network, { name: name.trim() || undefined });

/** A mission time goes with the last figure that depended on it. */
export function setAllProbabilities(network: Network, p: Figure): Network {
  const set = withOverrides(network, { p });
  return hasAgeingParts(set) ? set : withOverrides(set, { hours: null });
}

const place = ({ x, y }: Point): Point => ({ x: Math.round(x) + 0, y: Math.round(y) + 0 });

/** Writes every node's place, as it is drawn, into the network, so that no later edit moves it. */
export function pinned(network: Network): Network {
  const { points, map } = placement(network);
  const nodes = network.nodes.map((node, index) => {
    const point = points[index] as Point;
    return node.x === point.x && node.y === point.y ? node : { ...node, ...place(point) };
  });
  return nodes.every((node, index) => node === network.nodes[index])
    ? network
    : patched(network, { nodes, map });
}

/** The new places are no map. */
export const laidOutAgain = (network: Network): Network =>
  pinned(patched(network, { nodes: network.nodes.map(({ x, y, ...node }) => node), map: undefined }));

/** A node that cannot fail has no law. One with several units keeps them under a p of 1, and loses them with its last figure. */
function changedNode(node: NetworkNode, patch: NodePatch): NetworkNode {
  const [figures, rest] = parted(patch);
  if (Object.keys(figures).length === 0) return patched<NetworkNode>(node, rest);
  const law = changedLaw(node.law, figures);
  const [had, has] = [node.law, law].map((each) => hasFigures(figuresOf(each)));
  if (law.units && !node.law && !has)
    throw new Refusal('That node never fails, so spare units add nothing. Type its figures first.');
  // An age may come before its life, and units before a figure that is missing.
  const isAwaited = !had && (law.age !== undefined || law.units || (node.law && 'units' in figures));
  const perfect = (figures.p === 1 && !law.units) || (!has && !isAwaited);
  return patched<NetworkNode>(node, { ...rest, law: perfect ? undefined : law });
}

export const changeNode = (network: Network, index: number, patch: NodePatch): Network => ({
  ...network,
  nodes: network.nodes.map((node, at) => (at === index ? changedNode(node, patch) : node)),
});

export const setAllNodeProbabilities = (network: Network, p: Figure): Network => ({
  ...network,
  nodes: network.nodes.map((node) => changedNode(node, { p })),
});

export const moveNode = (network: Network, index: number, to: Point): Network =>
  changeNode(pinned(network), index, place(to));

function lowestFreeNumber({ nodes }: Network): string {
  const taken = new Set(nodes.flatMap((node) => [node.id, nodeName(node)]));
  let number = 1;
  while (taken.has(String(number))) number++;
  return String(number);
}

/** Adds a node as the last, named with the lowest free number. */
export function addNode(network: Network, at: Point): Network {
  checkSize(network.nodes.length + 1, 0);
  const held = pinned(network);
  return { ...held, nodes: [...held.nodes, { id: lowestFreeNumber(network), ...place(at) }] };
}

/**
 * The new name is the node's id, so that no old name lives on unseen. It is a label instead, beside a number, where
 * the node had a label and a number before or another node has that id.
 */
export function renameNode(network: Network, index: number, typed: string): Network {
  const [node, name] = [network.nodes[index], typed.trim()];
  if (name === '') throw new Refusal('A node needs a name.');
  if (!node || name === nodeName(node)) return network;
  const numbered = /^\d+$/.test(node.id);
  const taken = network.nodes.some(({ id }) => id === name);
  const labelled = name !== node.id && (taken || (numbered && node.label !== undefined));
  const id = labelled ? (numbered ? node.id : lowestFreeNumber(network)) : name;
  const renamed = changeNode(network, index, { label: labelled ? name : undefined });
  return id === node.id ? renamed : withIds(renamed, new Map([[node.id, id]]));
}

/** Its arcs go with it. If it was the only source, the first free node becomes that; if the only sink, the last. */
export function deleteNode(network: Network, index: number): Network {
  const gone = network.nodes[index]?.id;
  const nodes = network.nodes.toSpliced(index, 1);
  const arcs = network.arcs.filter(({ from, to }) => from !== gone && to !== gone);
  const terminals = terminalsOf(network);
  const source = terminals.source.filter((id) => id !== gone);
  const sink = terminals.sink.filter((id) => id !== gone && id !== source[0]);
  const taken = new Set([...source, ...sink]);
  const free = nodes.map(({ id }) => id).filter((id) => !taken.has(id));
  // Where no node is free, the other role gives up its last.
  if (source.length === 0) source.push(...(free.length > 0 ? free.slice(0, 1) : sink.splice(-1)));
  else if (sink.length === 0) sink.push(...(free.length > 0 ? free.slice(-1) : source.splice(-1)));
  return withTerminals(withRisksInStep(network, { ...network, nodes, arcs }), { source, sink });
}

/** One capacity in place of several leaves the arc as likely to work as its states made it. */
function withoutStates(law: Law): Law {
  const states = statesOf(law);
  return states
    ? lawOf({ ...figuresOf(law), states: undefined, p: complement(chanceOfNothing(states)) })
    : law;
}

export function changedArc(arc: Arc, patch: ArcPatch): Arc {
  const [figures, rest] = parted(patch);
  const law = changedLaw(patch.capacity === undefined ? arc.law : withoutStates(arc.law), figures);
  const next = patched<Arc>(withLaw(arc, law), {
    ...rest,
    ...(statesOf(law) && { capacity: undefined }),
    directed: (patch.directed ?? arc.directed) || undefined,
  });
  if (next.from === next.to) throw new Refusal('An arc must join two different nodes.');
  return next;
}

export const changeArc = (network: Network, index: number, patch: ArcPatch): Network => ({
  ...network,
  arcs: network.arcs.map((arc, at) => (at === index ? changedArc(arc, patch) : arc)),
});

/** Gives a part's law to all of its kind. Terminals keep their own, since in a block diagram they are no blocks. */
export function copyLaw(network: Network, { kind, index }: Hit): Network {
  const law = network[`${kind}s`]?.[index]?.law;
  if (!law) return network;
  if (kind === 'arc') return { ...network, arcs: network.arcs.map((arc) => withLaw(arc, law)) };
  if (kind === 'risk') return { ...network, risks: network.risks?.map((risk) => ({ ...risk, law })) };
  const terminals = new Set(Object.values(terminalsOf(network)).flat());
  return {
    ...network,
    nodes: network.nodes.map((node) => (terminals.has(node.id) ? node : { ...node, law })),
  };
}

/** The p that all these parts share, if they do. */
export function commonP(parts: readonly Part[]): Figure | undefined {
  const pOf = ({ law }: Part) =>
    !law ? 1 : law.kind === 'chance' && law.field === 'p' ? law.figure : undefined;
  const p = parts[0] && pOf(parts[0]);
  return parts.every((part) => pOf(part) === p) ? p : undefined;
}

/**
 * A new arc has the law, and the capacity, that all the others share, those that are failed aside. Where they differ,
 * or there is only one, nobody has said what the new one has.
 */
export function newArcFigures({ arcs }: Network): Pick<Arc, 'law' | 'capacity'> {
  const working = arcs.length > 1 ? arcs.filter(({ law }) => !neverWorks(law)) : [];
  const [{ law, capacity } = { law: UNSTATED }] = working;
  const text = lawText(law);
  return {
    law: working.every((arc) => arc.law === law || lawText(arc.law) === text) ? law : UNSTATED,
    ...(capacity !== undefined && working.every((arc) => arc.capacity === capacity) && { capacity }),
  };
}

/** The new arc is two-way. */
export function addArc(network: Network, from: string, to: string): Network {
  checkSize(0, network.arcs.length + 1);
  return { ...network, arcs: [...network.arcs, changedArc({ from, to, ...newArcFigures(network) }, {})] };
}

export const deleteArc = (network: Network, index: number): Network =>
  withRisksInStep(network, { ...network, arcs: network.arcs.toSpliced(index, 1) });

/** Renumbers the arcs, so that the one at `index` comes to be at `target`. */
export function moveArc(network: Network, index: number, target: number): Network {
  const arc = network.arcs[index];
  if (!arc || target === index || !network.arcs[target]) return network;
  return { ...network, arcs: network.arcs.toSpliced(index, 1).toSpliced(target, 0, arc) };
}
