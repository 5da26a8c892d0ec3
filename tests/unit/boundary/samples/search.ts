import { bridge } from '../networks';

export default (core) => {
  core.inspect(bridge);
  core.arcProbabilities(bridge);
  core.nodeProbabilities(bridge);
};
