import type { Network, Part } from '../network/model';
import { Refusal } from '../text/refusal';
import type { Probability } from './calls/search';

/** The figures of the arcs or of the nodes, a column each. An absent figure is NaN. */
export type PackedParts = { readonly [Figure in keyof Part]-?: Float64Array };

/** A network and its question as the core takes them: nodes and arcs are indices from 0. */
export interface PackedNetwork {
  readonly source: number;
  readonly sink: number;
  readonly alsoFrom: Uint32Array;
  readonly alsoTo: Uint32Array;
  /** NaN if there is none. */
  readonly demand: number;
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  readonly directed: Uint8Array;
  readonly arcs: PackedParts;
  readonly nodes: PackedParts;
  readonly capacity: Float64Array;
  /** The states of every arc that has any, one after another. */
  readonly stateArc: Uint32Array;
  readonly stateCapacity: Float64Array;
  readonly stateP: Float64Array;
}

/** Both chances cross, since either may be too small to follow from the other. */
export function packChances(parts: readonly Probability[]): PackedParts {
  const none = new Float64Array(parts.length).fill(Number.NaN);
  return {
    p: Float64Array.from(parts, (part) => part.works),
    q: Float64Array.from(parts, (part) => part.fails),
    mtbf: none,
    mttr: none,
    failureRate: none,
  };
}

const packed = new WeakMap<Network, PackedNetwork>();

const column = <T>(items: readonly T[], pick: (item: T) => number | undefined): Float64Array =>
  Float64Array.from(items, (item) => pick(item) ?? Number.NaN);

const packParts = (parts: readonly (Part & { states?: unknown })[]): PackedParts => ({
  p: column(parts, (part) => (part.states || part.q !== undefined ? undefined : part.p)),
  q: column(parts, (part) => part.q),
  mtbf: column(parts, (part) => part.mtbf),
  mttr: column(parts, (part) => part.mttr),
  failureRate: column(parts, (part) => part.failureRate),
});

function packAnew({ nodes, arcs, source, sink, alsoFrom = [], alsoTo = [], demand }: Network): PackedNetwork {
  const indices = new Map(nodes.map((node, index) => [node.id, index]));
  const indexOf = (id: string): number => {
    const index = indices.get(id);
    if (index === undefined) throw new Refusal(`The network has no node "${id}".`);
    return index;
  };
  const states = arcs.flatMap((arc, index) => arc.states?.map((state) => ({ ...state, index })) ?? []);
  return {
    source: indexOf(source),
    sink: indexOf(sink),
    alsoFrom: Uint32Array.from(alsoFrom, indexOf),
    alsoTo: alsoTo === 'all' ? Uint32Array.from(nodes.keys()) : Uint32Array.from(alsoTo, indexOf),
    demand: demand ?? Number.NaN,
    from: Uint32Array.from(arcs, (arc) => indexOf(arc.from)),
    to: Uint32Array.from(arcs, (arc) => indexOf(arc.to)),
    directed: Uint8Array.from(arcs, (arc) => (arc.directed ? 1 : 0)),
    arcs: packParts(arcs),
    nodes: packParts(nodes),
    capacity: column(arcs, (arc) => arc.capacity),
    stateArc: Uint32Array.from(states, (state) => state.index),
    stateCapacity: column(states, (state) => state.capacity),
    stateP: column(states, (state) => state.p),
  };
}

export function pack(network: Network): PackedNetwork {
  const result = packed.get(network) ?? packAnew(network);
  packed.set(network, result);
  return result;
}
