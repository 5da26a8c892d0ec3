import { bridge, detailed } from '../networks';

export default (core) => {
  const limits = { seconds: 1 };
  core.enumerate(bridge);
  core.predictExact(bridge);
  core.solveExact(bridge, limits);
  core.exactImportance(detailed, limits);
  core.exactCurve(detailed, 'time', [0, 100], limits);
  core.solveExact({ ...detailed, variant: { axis: 'time', at: 100 }, doubled: [0] });
};
