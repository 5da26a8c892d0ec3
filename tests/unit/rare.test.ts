import { expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { sample } from '../../web/engine/sample';
import { exampleNetwork } from '../../web/network/examples';
import { core, engine } from '../support/engine';
import { grid, strip } from '../support/families';

const bridge = pack(exampleNetwork('bridge'));

test.each([
  ['listed cuts', grid(8, 8, 0.9)],
  ['annealing', strip(6, 40, 0.995)],
])('a seed gives the same rare estimate by %s on one worker and on two', async (_, network) => {
  const on = (workers) =>
    sample(engine, pack(network), { method: 'rare', seed: 7, samples: 10_000, workers });
  expect((await on(2)).estimate).toEqual((await on(1)).estimate);
});

test('the likeliest cuts of the bridge are its four minimal cuts in order', () => {
  const cuts = core.likeliestCuts(bridge, 10);
  expect(cuts.map(({ parts }) => parts)).toEqual([
    [3, 4],
    [1, 2, 3],
    [0, 1],
    [0, 2, 4],
  ]);
  expect(cuts[0].allFail).toBeCloseTo(0.4 * 0.5, 12);
});
