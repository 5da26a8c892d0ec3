// Edits of a network, as pure functions. An edit that cannot be made is refused, with the reason.
import { checkSize } from '../../network/limits';
import { type Arc, DEFAULT_P, type Network, type NetworkNode, nodeName } from '../../network/model';
import { withOverrides } from '../../network/nodes';
import { Refusal } from '../../network/refusal';
import type { Point } from '../graph/geometry';
import { positions } from '../graph/positions';

/** The least that a network can be. It has no places, so it lays itself out until a node is placed by hand. */
export const blankNetwork = (): Network => ({
  source: 's',
  sink: 't',
  nodes: [{ id: 's' }, { id: 't' }],
  arcs: [],
});

/** An `undefined` in the patch removes that field. */
const patched = <T extends object>(item: T, patch: Partial<T>): T =>
  Object.fromEntries(Object.entries({ ...item, ...patch }).filter(([, value]) => value !== undefined)) as T;

export const renameNetwork = (network: Network, name: string): Network =>
  patched(network, { name: name.trim() || undefined });

/** Choosing the other terminal swaps the two. */
export function setTerminal(network: Network, role: 'source' | 'sink', id: string): Network {
  if (network[role] === id) return network;
  const { source, sink } = network;
  return id === source || id === sink
    ? { ...network, source: sink, sink: source }
    : { ...network, [role]: id };
}

export const setAllProbabilities = (network: Network, p: number): Network => withOverrides(network, { p });

const place = ({ x, y }: Point): Point => ({ x: Math.round(x) + 0, y: Math.round(y) + 0 });

/** Writes every node's place, as it is drawn, into the network, so that no later edit moves it. */
export function pinned(network: Network): Network {
  const points = positions(network);
  if (network.nodes.every(({ x, y }, index) => x === points[index]?.x && y === points[index]?.y))
    return network;
  return {
    ...network,
    nodes: network.nodes.map((node, index) => ({ ...node, ...place(points[index] as Point) })),
  };
}

export const laidOutAgain = (network: Network): Network =>
  pinned({ ...network, nodes: network.nodes.map(({ x, y, ...node }) => node) });

export const changeNode = (
  network: Network,
  index: number,
  patch: Partial<Omit<NetworkNode, 'id'>>,
): Network => ({
  ...network,
  nodes: network.nodes.map((node, at) => (at === index ? patched<NetworkNode>(node, patch) : node)),
});

export const moveNode = (network: Network, index: number, to: Point): Network =>
  changeNode(pinned(network), index, place(to));

/** Adds a node as the last, named with the lowest free number. */
export function addNode(network: Network, at: Point): Network {
  checkSize(network.nodes.length + 1, 0);
  const taken = new Set(network.nodes.flatMap((node) => [node.id, nodeName(node)]));
  let number = 1;
  while (taken.has(String(number))) number++;
  return { ...network, nodes: [...pinned(network).nodes, { id: String(number), ...place(at) }] };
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
  return {
    ...network,
    source: renamed(network.source),
    sink: renamed(network.sink),
    nodes: network.nodes.with(index, { ...node, id: name }),
    arcs: network.arcs.map((arc) => ({ ...arc, from: renamed(arc.from), to: renamed(arc.to) })),
  };
}

/** Its arcs go with it. A terminal's role passes to the first free node, for the source, or the last. */
export function deleteNode(network: Network, index: number): Network {
  const gone = network.nodes[index]?.id;
  const nodes = network.nodes.toSpliced(index, 1);
  const free = nodes.filter(({ id }) => id !== network.source && id !== network.sink);
  const source = network.source === gone ? free[0]?.id : network.source;
  const sink = network.sink === gone ? free.at(-1)?.id : network.sink;
  if (source === undefined || sink === undefined) throw new Refusal('A network needs a source and a sink.');
  return {
    ...network,
    source,
    sink,
    nodes,
    arcs: network.arcs.filter(({ from, to }) => from !== gone && to !== gone),
  };
}

/** A p of its own replaces an arc's MTBF and MTTR, which would otherwise overrule it. */
export function changedArc(arc: Arc, patch: Partial<Arc>): Arc {
  const cleared = patch.p === undefined ? {} : { mtbf: undefined, mttr: undefined };
  const next = patched(arc, {
    ...cleared,
    ...patch,
    directed: (patch.directed ?? arc.directed) || undefined,
  });
  if (next.from === next.to) throw new Refusal('An arc must join two different nodes.');
  if (next.mtbf === 0) throw new Refusal('An MTBF must be above 0.');
  return next;
}

export const changeArc = (network: Network, index: number, patch: Partial<Arc>): Network => ({
  ...network,
  arcs: network.arcs.map((arc, at) => (at === index ? changedArc(arc, patch) : arc)),
});

/** The p that all arcs share, if they do. */
export function commonP({ arcs }: Network): number | undefined {
  const p = arcs[0]?.p;
  return arcs.every((arc) => arc.p === p && (arc.mtbf === undefined || arc.mttr === undefined))
    ? p
    : undefined;
}

/** A new arc is like the others where two or more are all alike. */
export const newArcP = (network: Network): number =>
  (network.arcs.length > 1 ? commonP(network) : undefined) ?? DEFAULT_P;

export function addArc(network: Network, from: string, to: string): Network {
  checkSize(0, network.arcs.length + 1);
  return { ...network, arcs: [...network.arcs, changedArc({ from, to, p: newArcP(network) }, {})] };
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
