import { bridge, packed } from '../networks';

export default (core) => {
  core.inspect(bridge);
  core.arcProbabilities(bridge);
  core.nodeProbabilities(bridge);
  core.riskProbabilities(bridge);
  core.holdNetwork(packed('flow-bridge'));
  core.heldNetworkWorks(new Uint8Array(10).fill(1), new Float64Array(6).fill(Number.NaN));
};
