import type { Core } from '../engine/core';
import { pack } from '../engine/pack';
import type { Structure } from '../engine/result';
import { gapsOf } from '../network/gaps';
import { orChance } from '../network/law';
import type { Network, Part } from '../network/model';
import { hasRisks, risksOf } from '../network/risks';

/** Figures only break ties among the smallest layer-cuts, so parts that lack one need only be alike. */
export function shapeOf(network: Network): Network {
  const alike = <Each extends Part>(part: Each): Each =>
    part.law ? { ...part, law: orChance(part.law, 0.5) } : part;
  return gapsOf(network).length === 0
    ? network
    : {
        ...network,
        arcs: network.arcs.map(alike),
        nodes: network.nodes.map(alike),
        risks: network.risks?.map(alike),
      };
}

export function inspect(core: Core, network: Network): Structure {
  const found = core.inspect(pack(shapeOf(network)));
  const layerCuts = found.layerCuts.map((cut) => cut.arcs.map((arc) => arc + 1));
  return {
    nodes: network.nodes.length,
    arcs: network.arcs.length,
    ...(hasRisks(network) && { risks: risksOf(network).length }),
    source: network.source,
    sink: network.sink,
    layers: found.layers.map((layer) => layer.flatMap((node) => network.nodes[node]?.id ?? [])),
    layerCuts,
    superCut: layerCuts[found.superCut] ?? [],
    warnings: found.connected
      ? []
      : [
          `No path leads from the source to ${network.alsoTo ? 'one of the sinks' : 'the sink'}, so the reliability is 0.`,
        ],
  };
}
