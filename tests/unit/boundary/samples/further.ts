import { bridge, packed } from '../networks';

export default (core) => {
  core.traceImportance(bridge, 1);
  core.traceRare(bridge, { seed: 1, runs: 2, trials: 10, trialsShown: 2, mostCuts: 100 });
  core.traceFlow(packed('flow-bridge'), 1000);
  core.traceFlowVectors(packed('flow-bridge'), 0, 2);
};
