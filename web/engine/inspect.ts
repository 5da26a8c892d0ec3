import type { Network } from '../network/model';
import type { Core } from './core';
import { pack } from './pack';

/** What the paper's algorithms see in a network, with nodes by id and arcs numbered from 1. */
export interface Structure {
  readonly nodes: number;
  readonly arcs: number;
  readonly source: string;
  readonly sink: string;
  readonly layers: string[][];
  readonly layerCuts: number[][];
  /** Empty where no path exists. */
  readonly superCut: number[];
  readonly warnings: string[];
}

export const NO_PATH = 'No path leads from the source to the sink, so the reliability is 0.';

export function inspect(core: Core, network: Network): Structure {
  const found = core.inspect(pack(network));
  const layerCuts = found.layerCuts.map((cut) => cut.arcs.map((arc) => arc + 1));
  return {
    nodes: network.nodes.length,
    arcs: network.arcs.length,
    source: network.source,
    sink: network.sink,
    layers: found.layers.map((layer) => layer.flatMap((node) => network.nodes[node]?.id ?? [])),
    layerCuts,
    superCut: layerCuts[found.superCut] ?? [],
    warnings: found.connected ? [] : [NO_PATH],
  };
}
