import { expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { exampleNetwork } from '../../web/network/examples';
import { core } from '../support/engine';
import { withP } from '../support/laws';

const BUDGET = 9;

/** Every set of arcs that fits the budget, with its cost. */
function* choices(costs, first = 0, chosen = [], spent = 0) {
  yield { chosen, spent };
  for (let arc = first; arc < costs.length; arc++) {
    if (spent + costs[arc] <= BUDGET) yield* choices(costs, arc + 1, [...chosen, arc], spent + costs[arc]);
  }
}

const cases = Array.from({ length: 10 }, (_, at) => [
  [at + 1, 'two terminals', {}],
  [at + 1, 'every node', { alsoTo: 'all' }],
]).flat();

test.each(cases)('on benchmark %i, for %s, no choice beats the curve', (number, _, question) => {
  const given = exampleNetwork(`benchmark-${number}`);
  const chances = [0.9999, 0.3, 0.9, 0.6, 0.99];
  const arcs = given.arcs.map((arc, at) => withP(arc, chances[(at * number + at * at) % 5]));
  const network = { ...given, ...question, arcs };
  const costs = arcs.map((_, at) => 1.25 + ((7 * at + number) % 9) / 4);
  const curve = core.bestDoubling(pack(network), [...costs, ...network.nodes.map(() => 1)], BUDGET, 10);
  expect(curve.every(({ proven }) => proven)).toBe(true);
  const reached = new Set();
  for (const { chosen, spent } of choices(costs)) {
    const { fails } = core.solveExact(
      pack({ ...network, arcs: [...arcs, ...chosen.map((arc) => arcs[arc])] }),
    );
    const best = curve.findLast(({ cost }) => cost <= spent);
    expect(fails / best.value.fails).toBeGreaterThan(1 - 1e-8);
    if (fails / best.value.fails < 1 + 1e-8) reached.add(best);
  }
  expect(reached.size).toBe(curve.length);
});
