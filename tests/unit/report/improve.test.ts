// In a flow, improving an arc and ranking it measure the same thing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findWeakPoints } from '../../../web/analysis/weak-points';
import { pack } from '../../../web/engine/pack';
import { improved } from '../../../web/network/better-law';
import { KINDS } from '../../../web/network/fields';
import { unflatten } from '../../../web/network/flat';
import { lawOf, lawText, statesOf } from '../../../web/network/law';
import { withLaw } from '../../../web/network/model';
import { parseStates } from '../../../web/network/states';
import { core } from '../../support/engine';
import { answered } from './support';

const IDS = ['s', 't', 'u', 'v'];

/** In any order, and written to seven decimals, so that they may miss 1. One of them carries something. */
const states = fc
  .uniqueArray(fc.nat(4), { minLength: 2, maxLength: 4 })
  .chain((capacities) =>
    fc.tuple(...capacities.map((each) => fc.tuple(fc.constant(each), fc.integer({ min: 1, max: 99 })))),
  )
  .map((weighted) => {
    const total = weighted.reduce((sum, [, weight]) => sum + weight, 0);
    return weighted.map(([capacity, weight]) => ({ capacity, p: Number((weight / total).toFixed(7)) }));
  });

const flows = (beside, more = {}) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.shuffledSubarray(IDS, { minLength: 2, maxLength: 2 }), states, fc.boolean()), {
        minLength: 2,
        maxLength: 5,
      }),
      states,
      fc.integer({ min: 1, max: 4 }),
    )
    .map(([arcs, direct, demand]) =>
      unflatten({
        ...{ source: 's', sink: 't', demand, nodes: IDS.map((id) => ({ id })), ...more },
        arcs: [[['s', 't'], direct, false], ...arcs].map(([[from, to], states, directed]) => ({
          ...{ from, to, states, directed, ...beside },
        })),
      }),
    );

/** Calls `check` with each arc's law, its ranked improvement, and a function that gives what Improve gains. */
async function forEveryArc(networks, check) {
  let gaining = 0;
  await fc.assert(
    fc.asyncProperty(networks, async (network) => {
      const { asked, result } = await answered(network);
      const { ranking } = await findWeakPoints(asked, result);
      for (const [at, arc] of network.arcs.entries()) {
        gaining += Number(ranking.improvement[at] > 1e-4);
        check(arc.law, ranking.improvement[at], () => {
          const law = improved(arc.law);
          expect(KINDS.states[1](statesOf(law))).toBe(true);
          const arcs = network.arcs.with(at, withLaw(arc, law));
          return result.unreliability - core.solveExact(pack({ ...network, arcs })).fails;
        });
      }
    }),
    { numRuns: 30 },
  );
  expect(gaining).toBeGreaterThan(15);
}

const dropsToNothing = (law) => statesOf(law).some(({ capacity }) => capacity === 0);

test('Improve gains nine tenths of the ranked improvement, and refuses an arc that never drops to 0', () =>
  forEveryArc(flows({}), (law, ranked, gain) => {
    if (dropsToNothing(law)) return expect(gain()).toBeCloseTo(0.9 * ranked, 13);
    expect(ranked).toBe(0);
    expect(gain).toThrow('never drops to capacity 0');
  }));

test('a rate beside the states changes nothing of that in the long run', () =>
  forEveryArc(flows({ failureRate: 0.001 }), (_, ranked, gain) =>
    expect(gain()).toBeCloseTo(0.9 * ranked, 13),
  ));

test.each([
  ['repair figures', { mtbf: 90, mttr: 10 }, {}, 10 / 100, 10 / 910],
  ['a rate, on a mission', { failureRate: 0.001 }, { hours: 200 }, 1 - Math.exp(-0.2), 1 - Math.exp(-0.02)],
])(
  'beside %s, it gains the share of the outages that a tenth of the rate removes',
  (_, beside, more, before, after) =>
    forEveryArc(flows(beside, more), (_law, ranked, gain) =>
      expect(gain()).toBeCloseTo((1 - after / before) * ranked, 13),
    ),
);

const lawWith = (text, beside = {}) => lawOf({ states: parseStates(text), ...beside });

test.each([
  ['0:0.1 4:0.3 10:0.6', 'states 0: 0.01 / 4: 0.33 / 10: 0.66'],
  ['0:0.25 5:0.75', 'states 0: 0.025 / 5: 0.975'],
  ['0:0.3 1:0.2 2:0.5', 'states 0: 0.03 / 1: 0.277142857142857 / 2: 0.692857142857143'],
  ['0:1e-20 1:1e-10 2:0.9999999999', 'states 0: 1e-21 / 1: 1e-10 / 2: 0.9999999999'],
])('the states %s keep tidy digits', (given, wanted) => {
  expect(lawText(improved(lawWith(given)))).toBe(wanted);
});

test('states still sum to 1 after forty improvements', () => {
  let law = lawWith('0:0.3333333 1:0.3333333 2:0.3333333');
  for (let round = 0; round < 40; round++) law = improved(law);
  const [nothing, low, high] = statesOf(law).map(({ p }) => p);
  expect(nothing * 3e40).toBeCloseTo(1, 12);
  expect(low + high).toBeCloseTo(1, 14);
  expect(low).toBeCloseTo(0.5, 13);
});

test('an arc that carries nothing, or is repaired at once, is refused with the reason', () => {
  expect(() => improved(lawWith('0:1 3:0'))).toThrow('never carries anything');
  expect(() => improved(lawWith('0:0 1:0.5 3:0.5'))).toThrow('never drops to capacity 0');
  expect(() => improved(lawWith('0:0.5 3:0.5', { mtbf: 9, mttr: '0 days' }))).toThrow('never drops');
  expect(lawText(improved(lawWith('0:0.5 3:0.5', { mttr: 0 })))).toBe('states 0: 0.05 / 3: 0.95, MTTR 0 h');
});
