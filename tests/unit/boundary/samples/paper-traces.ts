import { bridge, detailed } from '../networks';

export default (core) => {
  const settings = { method: 'bat-mcs', samples: 16, beta: 2, seed: 1, given: [] };
  core.coordinates(detailed);
  core.traceSearch(bridge, [1, 1, 1, 1, 1]);
  core.practiceVectors(5, 3);
  core.traceBat(bridge, 0, 32);
  core.traceSupervectors(bridge, [0, 1], 0, 4);
  core.traceRun(bridge, settings);
  core.traceTrials(bridge, settings, 0, 16);
  core.criticalValue(0.95);
};
