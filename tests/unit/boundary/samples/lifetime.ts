import { detailed } from '../networks';

export default (core) => {
  const limits = { seconds: 1, solutionSeconds: 1 };
  const sampling = { seed: 1, samples: 100, seconds: 1, relativeError: 0.1 };
  const ageing = { ...detailed, hours: 0 };
  core.exactLife(ageing, limits);
  core.exactSpan(detailed, 'availability', limits);
  core.exactHazards(ageing, [100], limits);
  core.sampledLife(ageing, { ...sampling, samples: 1 });
  const { points } = core.sampledCurve(ageing, [1000, 2000, 3000], sampling);
  core.hazardBetween(
    points.map(({ estimate: { value, works, fails } }, index) => ({
      hours: 1000 * (index + 1),
      value,
      works,
      fails,
    })),
  );
};
