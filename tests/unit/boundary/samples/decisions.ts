import { bridge, detailed, packed } from '../networks';

const answer = (unreliability) => ({
  ...{
    method: 'mcs',
    kind: 'sampled',
    exact: false,
    samples: 100,
    seed: 1,
    seconds: 1,
    warnings: [],
    standardError: 0.01,
  },
  ...{ reliability: 1 - unreliability, unreliability },
  interval: [0.98 - unreliability, 1.02 - unreliability],
  unreliabilityInterval: [unreliability - 0.02, unreliability + 0.02],
});

export default (core) => {
  const byPart = (value) => Array(9).fill(value);
  core.downtimePerYear(0.01);
  core.gains(detailed, byPart(0.1), byPart(0.01), answer(0.2));
  core.rankParts(byPart(0.1), byPart(0.01));
  core.reachOfNodes(detailed, 1, 1e-9);
  core.partChances(detailed);
  core.singlePoints(bridge);
  core.canWork(bridge);
  core.difference(answer(0.2), answer(0.1));
  core.difference(answer(0.2), { ...answer(0.1), kind: 'bounds' });
  core.bestDoubling(bridge, byPart(1), 2, 1);
  core.pickToDouble(bridge, byPart(0.1), byPart(1), 2, 1);
  core.doubledFigures(packed('flow-bridge'), [0]);
  core.demandLevels(packed('flow-bridge'), 10);
  core.demandLevels({ ...bridge, demand: 1 }, 10);
};
