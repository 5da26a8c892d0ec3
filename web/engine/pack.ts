import type { Arc, Network } from '../network/model';
import { Refusal } from '../network/refusal';

/** A network as the core takes it: nodes and arcs are indices from 0, and an absent figure is NaN. */
export interface PackedNetwork {
  readonly source: number;
  readonly sink: number;
  readonly nodeP: Float64Array;
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  readonly directed: Uint8Array;
  readonly p: Float64Array;
  readonly mtbf: Float64Array;
  readonly mttr: Float64Array;
  readonly failureRate: Float64Array;
}

const packed = new WeakMap<Network, PackedNetwork>();

function packAnew({ nodes, arcs, source, sink }: Network): PackedNetwork {
  const indices = new Map(nodes.map((node, index) => [node.id, index]));
  const indexOf = (id: string): number => {
    const index = indices.get(id);
    if (index === undefined) throw new Refusal(`The network has no node "${id}".`);
    return index;
  };
  const figures = (pick: (arc: Arc) => number | undefined) =>
    Float64Array.from(arcs, (arc) => pick(arc) ?? Number.NaN);
  return {
    source: indexOf(source),
    sink: indexOf(sink),
    nodeP: Float64Array.from(nodes, (node) => node.p ?? 1),
    from: Uint32Array.from(arcs, (arc) => indexOf(arc.from)),
    to: Uint32Array.from(arcs, (arc) => indexOf(arc.to)),
    directed: Uint8Array.from(arcs, (arc) => (arc.directed ? 1 : 0)),
    p: figures((arc) => arc.p),
    mtbf: figures((arc) => arc.mtbf),
    mttr: figures((arc) => arc.mttr),
    failureRate: figures((arc) => arc.failureRate),
  };
}

export function pack(network: Network): PackedNetwork {
  const result = packed.get(network) ?? packAnew(network);
  packed.set(network, result);
  return result;
}
