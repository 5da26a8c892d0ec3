import { bridge, detailed, packed } from '../networks';

export default (core) => {
  for (const network of [bridge, detailed, packed('series'), packed('bridge', { arcs: [] })]) {
    core.traceSeriesParallel(network);
    core.traceFactoring(network, [0], 1000);
    core.traceFrontier(network, 1000);
  }
  core.minimalPaths(bridge, 10);
  core.minimalCuts(bridge, 10);
  core.traceUnion(bridge, 100);
  core.traceUnionTerms(bridge, 0, 15);
};
