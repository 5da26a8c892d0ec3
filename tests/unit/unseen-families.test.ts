import { expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { core } from '../support/engine';
import { funnels, outlets, shortcuts, strands, subscribers, unseenCases } from '../support/unseen-families';

/** Small members, with p on every arc that is not given a chance of its own. */
function smallMembers(p) {
  const dense = { size: 3, tie: p, inner: p, node: 0.999 };
  const loose = { size: 2, tie: p, node: 0.9999 };
  const kinds = [
    [1, { 0: 0.0001, 4: 0.9999 }],
    [2, { 0: 0.01, 1: 0.29, 3: 0.7 }],
  ];
  return [
    strands([
      [dense, loose, dense],
      [loose, loose],
    ]),
    outlets([loose, dense], kinds, 4),
    subscribers(
      [loose, dense],
      [
        { size: 2, tie: p },
        { size: 3, tie: p, inner: 0.6 },
      ],
    ),
    shortcuts([
      { ...loose, exit: p },
      { ...dense, entry: 0.001 },
      { ...loose, entry: p, exit: 0.002 },
    ]),
    funnels(
      [
        [2, p],
        [2, 0.9],
      ],
      p,
      [
        [3, p],
        [1, 0.7],
      ],
    ),
  ];
}

test.each([0.00001, 0.4, 0.99999])('the recursions agree with the exact solver at p = %d', (p) => {
  for (const [index, { reliability, unreliability, build }] of smallMembers(p).entries()) {
    const { works, fails } = core.solveExact(pack(build()));
    expect(reliability / works, `family ${index + 1}`).toBeCloseTo(1, 11);
    expect(unreliability / fails, `family ${index + 1}`).toBeCloseTo(1, 11);
  }
});

test('the two chances of every unseen network add up to 1, and one is rare', () => {
  expect(unseenCases).toHaveLength(15);
  for (const { name, reliability, unreliability } of unseenCases) {
    expect(reliability + unreliability, name).toBeCloseTo(1, 11);
    expect(Math.min(reliability, unreliability), name).toBeLessThan(1e-6);
  }
});
