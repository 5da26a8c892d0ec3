import type { Network } from '../network/model';
import type { Core } from './core';
import { pack } from './pack';
import type { Structure } from './result';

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
    warnings: found.connected
      ? []
      : [network.alsoTo ? 'No path leads to one of the sinks, so the reliability is 0.' : NO_PATH],
  };
}
