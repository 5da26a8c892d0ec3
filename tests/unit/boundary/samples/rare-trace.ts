import { bridge } from '../networks';

export default (core) =>
  core.traceRare(bridge, { seed: 1, runs: 2, trials: 10, trialsShown: 2, mostCuts: 100 });
