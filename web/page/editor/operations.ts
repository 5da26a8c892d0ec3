// Edits of a network, as pure functions. An edit that cannot be made is refused, with the reason.

import type { Point } from '../../drawing/geometry';
import { placement } from '../../drawing/positions';
import { isRepairable } from '../../network/fields';
import { checkSize } from '../../network/limits';
import { type Arc, DEFAULT_P, type Network, type NetworkNode, nodeName } from '../../network/model';
import { withOverrides } from '../../network/nodes';
import { Refusal } from '../../text/refusal';
import { patched, withFigures } from './figures';
import { terminalsOf, withTerminals } from './question';

/** The least that a network can be. It has no places, so it lays itself out until a node is placed by hand. */
export const blankNetwork = (): Network => ({
  source: 's',
  sink: 't',
  nodes: [{ id: 's' }, { id: 't' }],
  arcs: [],
});

export const renameNetwork = (network: Network, name: string): Network =>
  patched(network, { name: name.trim() || undefined });

export const setAllProbabilities = (network: Network, p: number): Network => withOverrides(network, { p });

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

/** A node that cannot fail carries no p. */
function changedNode(node: NetworkNode, patch: Partial<NetworkNode>): NetworkNode {
  const next = withFigures(node, patch);
  return patch.p === 1 ? patched(next, { p: undefined }) : next;
}

export const changeNode = (
  network: Network,
  index: number,
  patch: Partial<Omit<NetworkNode, 'id'>>,
): Network => ({
  ...network,
  nodes: network.nodes.map((node, at) => (at === index ? changedNode(node, patch) : node)),
});

export const setAllNodeProbabilities = (network: Network, p: number): Network => ({
  ...network,
  nodes: network.nodes.map((node) => changedNode(node, { p })),
});

export const moveNode = (network: Network, index: number, to: Point): Network =>
  changeNode(pinned(network), index, place(to));

/** Adds a node as the last, named with the lowest free number. */
export function addNode(network: Network, at: Point): Network {
  checkSize(network.nodes.length + 1, 0);
  const taken = new Set(network.nodes.flatMap((node) => [node.id, nodeName(node)]));
  let number = 1;
  while (taken.has(String(number))) number++;
  const held = pinned(network);
  return { ...held, nodes: [...held.nodes, { id: String(number), ...place(at) }] };
}

/** A node known by its id takes the new name as its id, where that is free; any other takes it as its label. */
export function renameNode(network: Network, index: number, typed: string): Network {
  const [node, name] = [network.nodes[index], typed.trim()];
  if (name === '') throw new Refusal('A node needs a name.');
  if (!node || name === nodeName(node)) return network;
  if (node.label !== undefined || network.nodes.some(({ id }) => id === name)) {
    return changeNode(network, index, { label: name === node.id ? undefined : name });
  }
  const renamed = (id: string) => (id === node.id ? name : id);
  const { source, sink } = terminalsOf(network);
  const arcs = network.arcs.map((arc) =>
    arc.from === node.id || arc.to === node.id
      ? { ...arc, from: renamed(arc.from), to: renamed(arc.to) }
      : arc,
  );
  return withTerminals(
    { ...network, nodes: network.nodes.with(index, { ...node, id: name }), arcs },
    { source: source.map(renamed), sink: sink.map(renamed) },
  );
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
  return withTerminals({ ...network, nodes, arcs }, { source, sink });
}

export function changedArc(arc: Arc, patch: Partial<Arc>): Arc {
  const next = withFigures(arc, { ...patch, directed: (patch.directed ?? arc.directed) || undefined });
  if (next.from === next.to) throw new Refusal('An arc must join two different nodes.');
  return next;
}

export const changeArc = (network: Network, index: number, patch: Partial<Arc>): Network => ({
  ...network,
  arcs: network.arcs.map((arc, at) => (at === index ? changedArc(arc, patch) : arc)),
});

/** The p that all arcs share, if they do. */
export function commonP({ arcs }: Network): number | undefined {
  const p = arcs[0]?.p;
  const outright = (arc: Arc) => !isRepairable(arc) && arc.q === undefined && !arc.states;
  return arcs.every((arc) => arc.p === p && outright(arc)) ? p : undefined;
}

/** A new arc is like the others where two or more are all alike. */
export const newArcP = (network: Network): number =>
  (network.arcs.length > 1 ? commonP(network) : undefined) ?? DEFAULT_P;

/**
 * The arc that a drawn one takes after: the middle one by its chance of working, unless the arcs have nothing but a p.
 * Beside links with repair times or capacities, one with p = 0.9 and no limit would be no fair trial.
 */
export function typicalArc({ arcs }: Network, p: readonly number[]): number | undefined {
  const figured = [...arcs.keys()].filter((index) => {
    const arc = arcs[index] as Arc;
    return p[index] !== 0 && (isRepairable(arc) || (arc.q ?? arc.capacity ?? arc.states) !== undefined);
  });
  if (figured.length * 2 <= arcs.length) return undefined;
  return figured.sort((a, b) => (p[a] ?? 0) - (p[b] ?? 0))[(figured.length - 1) >> 1];
}

/** The new arc is two-way, and has the figures of the arc `like`, if one is given. */
export function addArc(network: Network, from: string, to: string, like = -1): Network {
  checkSize(0, network.arcs.length + 1);
  const { name, directed, ...figures }: Partial<Arc> = network.arcs[like] ?? {};
  return {
    ...network,
    arcs: [...network.arcs, changedArc({ p: newArcP(network), ...figures, from, to }, {})],
  };
}

export const deleteArc = (network: Network, index: number): Network => ({
  ...network,
  arcs: network.arcs.toSpliced(index, 1),
});

/** Renumbers the arcs, so that the one at `index` comes to be at `target`. */
export function moveArc(network: Network, index: number, target: number): Network {
  const arc = network.arcs[index];
  if (!arc || target === index || !network.arcs[target]) return network;
  return { ...network, arcs: network.arcs.toSpliced(index, 1).toSpliced(target, 0, arc) };
}
