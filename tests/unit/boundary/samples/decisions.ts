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
  const nothing = { parts: [], cost: 0, rounds: 0 };
  core.pickFurther(bridge, byPart(1), 2, nothing, answer(0.2), { seed: 1, seconds: 1 });
  core.pickFurther(bridge, byPart(1), 2, { ...nothing, withheld: 'late' }, answer(0.2), {
    seed: 1,
    seconds: 1,
    left: 1,
  });
  core.isAdvised({ ...answer(0.2), atLeast: 'reliability' }, answer(0.1));
  core.narrowest([answer(0.2), answer(0.1)]);

  core.demandLevels(packed('flow-bridge'), 10);
  core.demandLevels({ ...bridge, question: { kind: 'demand', amount: 1 } }, 10);
};
