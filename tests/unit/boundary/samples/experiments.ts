import { bridge } from '../networks';

export default (core) => {
  const settings = { method: 'cbat-mcs', samples: 100 };
  core.trueVariance(bridge, { ...settings, cut: 0 }, 1);
  core.trueVariances(bridge, settings, [100, 200], 1);
  core.timedRuns(bridge, [{ ...settings, seedPath: [1] }], 0.001);
};
