import { bridge } from '../networks';

export default (core) => {
  const settings = { method: 'cbat-mcs', samples: 100 };

  core.trueVariances(bridge, settings, [100, 200], 1, 0);
  core.timedRuns(bridge, [{ ...settings, seedPath: [1] }], 0.001);
};
