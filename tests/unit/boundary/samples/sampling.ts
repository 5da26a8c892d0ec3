import { bridge } from '../networks';

export default (core) => {
  const settings = { method: 'bat-mcs', samples: 100, beta: 2 };
  core.openEstimator(bridge, { ...settings, seconds: 5 });
  core.taskEnds(0, 100);
  core.summarize(core.draw(1, 0, 100));
  core.estimateRuns(bridge, settings, 1, 2);
  core.sampleSize(0.9, 0.01, 0.95);
  core.defaultBeta(bridge, 100);
};
