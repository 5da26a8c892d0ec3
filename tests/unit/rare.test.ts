import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { sample } from '../../web/engine/sample';
import { exampleNetwork } from '../../web/network/examples';
import { readNetwork } from '../../web/network/read';
import { core, engine } from '../support/engine';
import { describeShared, fixture, sharedPath } from '../support/shared';

const withP = (network, p) => pack({ ...network, arcs: network.arcs.map((arc) => ({ ...arc, p })) });
const bridge = pack(exampleNetwork('bridge'));

function expectAnswer(bytes, { source, sink, p, unreliability }, mostError) {
  const network = withP(readNetwork(bytes, { source, sink }).network, p);
  const [{ value, standardError }] = core.estimateRuns(network, { method: 'rare', samples: 20_000 }, 1, 1);
  expect(Math.abs(value.fails - unreliability)).toBeLessThan(4 * standardError + 1e-12 * unreliability);
  expect(standardError / unreliability).toBeLessThan(mostError);
  const { fails } = core.bounds(network);
  expect(fails.low).toBeLessThanOrEqual(unreliability);
  expect(fails.high).toBeGreaterThanOrEqual(unreliability);
}

test.each(fixture('answers/families.json'))('rare and the bounds agree with $file at p = $p', (answer) => {
  expectAnswer(readFileSync(`tests/fixtures/${answer.file}`), answer, 0.01);
});

describeShared('on real networks', () => {
  test('rare and the bounds agree with every answer', { timeout: 120_000 }, () => {
    for (const answer of fixture('answers/real-networks.json')) {
      expectAnswer(readFileSync(sharedPath(answer.file)), answer, 0.03);
    }
  });
});

test('a seed gives the same rare estimate on one worker and on two', async () => {
  const network = withP(exampleNetwork('grid-8x8'), 0.9);
  const on = (workers) => sample(engine, network, { method: 'rare', seed: 7, samples: 50_000, workers });
  expect((await on(2)).estimate).toEqual((await on(1)).estimate);
});

test('the likeliest cuts of the bridge are its four minimal cuts in order', () => {
  const cuts = core.likeliestCuts(bridge, 10);
  expect(cuts.map(({ arcs }) => arcs)).toEqual([
    [3, 4],
    [1, 2, 3],
    [0, 1],
    [0, 2, 4],
  ]);
  expect(cuts[0].allFail).toBeCloseTo(0.4 * 0.5, 12);
});

test('estimated importances of the bridge agree with the worked example', () => {
  const { arcs, arcErrors } = core.estimateImportance(bridge, 1, 0.05);
  for (const [arc, truth] of fixture('answers/worked-example.json').birnbaum.entries()) {
    expect(Math.abs(arcs[arc] - truth)).toBeLessThan(4 * arcErrors[arc]);
    expect(arcErrors[arc]).toBeLessThan(0.005);
  }
});

test('the choice of estimator follows how rare failures are, and says why', () => {
  const grid = exampleNetwork('grid-50x50');
  expect(core.chooseEstimator(withP(grid, 0.55)).method).toBe('cbat-mcs');
  expect(core.chooseEstimator(withP(grid, 0.999999))).toEqual({
    method: 'rare',
    reason: expect.stringContaining('Failures are rare'),
  });
});
