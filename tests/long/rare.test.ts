import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { withOverrides } from '../../web/network/nodes';
import { readNetwork } from '../../web/network/read';
import { core } from '../support/engine';
import { describeShared, fixture, sharedPath } from '../support/shared';

const withP = (network, p) => pack(withOverrides(network, { p }));

function expectAnswer(bytes, { source, sink, p, unreliability }, mostError) {
  const network = withP(readNetwork(bytes, { source, sink }).network, p);
  const [{ value, standardError }] = core.estimateRuns(network, { method: 'rare', samples: 20_000 }, 1, 1);
  expect(Math.abs(value.fails - unreliability)).toBeLessThan(4 * standardError + 1e-12 * unreliability);
  expect(standardError / unreliability).toBeLessThan(mostError);
  const { fails } = core.beginSolving(network, { method: 'bounds', samples: 1 }, false).answer;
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
