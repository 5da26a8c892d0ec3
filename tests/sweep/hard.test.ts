// A short seeded part of the benchmark's sweep: about a second of work for each network.
import { expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { resultOf } from '../../web/engine/result';
import { core } from '../support/engine';
import { freshCases } from '../support/fresh-families';
import { hardCase, hardCases, judged } from '../support/hard';

const SEEDS = [1, 2, 3];

/** The first tasks of a run. Each is at most a fiftieth of a second by the core's own count of work. */
const TASKS = 30;

function verdictsOn(network, truth) {
  core.openEstimator(network, { method: 'rare', samples: 1e12 });
  const samples = core.taskEnds(0, 1e12)[TASKS];
  return SEEDS.map((seed) => judged(resultOf(core.summarize(core.draw(seed, 0, samples)), {}), truth));
}

test('the intervals of rare hold on every hard network', { timeout: 600_000 }, () => {
  const verdicts = [...hardCases, ...freshCases].flatMap(({ name, build, ...given }) => {
    const network = pack(build());
    const solved = () => {
      const { works, fails } = core.solveExact(network);
      return { reliability: works, unreliability: fails };
    };
    const own = verdictsOn(network, 'reliability' in given ? given : solved());
    for (const { arms } of own) expect(arms, name).toBeLessThanOrEqual(3);
    return own;
  });
  expect(verdicts.filter(({ covers }) => covers).length / verdicts.length).toBeGreaterThanOrEqual(0.93);
});

test('an estimate that is moved up to a guaranteed bound takes its interval with it', () => {
  const hard = hardCase('layered-150-2-0.2');
  core.openEstimator(pack(hard.build()), { method: 'rare', samples: 1e12 });
  const result = resultOf(core.summarize(core.draw(19, 0, 3056)), {});
  expect(result.unreliability / result.unreliabilityInterval[0]).toBeCloseTo(1, 9);
  expect(judged(result, hard).arms).toBeLessThanOrEqual(3);
});
