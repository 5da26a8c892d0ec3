import { expect, test } from 'vitest';
import { formatCosts, parseCosts, readCosts } from '../../../web/analysis/costs';
import { suggestDoubling, withTried } from '../../../web/analysis/doubling';
import { NO_STUDY, readStudy, spendingOf, studyKeys, withSpending } from '../../../web/analysis/study';
import { exampleNetwork } from '../../../web/network/examples';
import { withScenario } from '../../../web/network/scenario';
import { adviceOf, bestStep, costsListing, suggestionListing } from '../../../web/report/suggestion';
import { tableText } from '../../../web/text/table-text';
import { stopTheClock } from '../../support/clock';
import { arc, withFigures, withP } from '../../support/laws';
import { answered, networkOf, plant } from './support';

stopTheClock();

async function suggested(network, spending, options) {
  const { asked, result } = await answered(network, options);
  const suggestion = await suggestDoubling(asked, spending, result, options);
  return { asked, suggestion, best: bestStep(suggestion) };
}

test('the plant is best served by a twin for one uplink and one for its last link', async () => {
  const { asked, suggestion, best } = await suggested(plant, { budget: 2 });
  expect(best.parts).toEqual([3, 5]);
  expect(adviceOf(asked, suggestion)).toEqual({
    action: 'Double Core1 – Agg; Agg – Plant.',
    effect:
      'Downtime a year goes from 23 min to 4.49 s, a gain of 22.9 min. Proven best among all ways to double up to 2 parts; each twin is taken to fail independently of its part.',
  });
});

test('a part with no cost is left alone, and a budget too small for any says so', async () => {
  const costs = parseCosts(plant, 'a1=1,a5=10');
  expect((await suggested(plant, { budget: 10, costs })).suggestion.steps.map(({ parts }) => parts)).toEqual([
    [],
    [0],
    [4],
  ]);
  const { asked, suggestion } = await suggested(plant, { budget: 0.5, costs });
  expect(adviceOf(asked, suggestion).effect).toBe('No choice gains anything with a budget of 0.5.');
});

test.each([
  ['a flow', exampleNetwork('flow-bridge')],
  ['every node', { ...exampleNetwork('bridge'), alsoTo: 'all' }],
  [
    'repaired nodes',
    { ...plant, nodes: plant.nodes.map((node) => withFigures(node, { mtbf: 900, mttr: 3 })) },
  ],
  ['failing nodes', { ...plant, nodes: plant.nodes.map((node) => withP(node, 0.99)) }],
])('trying the suggestion gives what it promised, for %s', async (_, network) => {
  const { best } = await suggested(network, { budget: 2 });
  expect(best).toMatchObject({ proven: true, cost: 2 });
  const { result } = await answered(withScenario(network, [{ kind: 'double', parts: best.parts }]));
  expect(result.unreliability / best.result.unreliability).toBeCloseTo(1, 9);
});

test('a network too wide for a search gets an estimate, and no claim of proof', async () => {
  // Only its relative error ends a run, so the seed fixes every sample.
  const wide = exampleNetwork('complete-20');
  const tail = arc(wide.sink, 'end', 0.8);
  const network = { ...wide, sink: 'end', nodes: [...wide.nodes, { id: 'end' }], arcs: [...wide.arcs, tail] };
  const { asked, suggestion, best } = await suggested(
    network,
    { budget: 1 },
    { seconds: 0.3, relativeError: 0.005 },
  );
  expect(best).toMatchObject({ parts: [190], proven: false });
  expect(best.result.unreliabilityInterval[1]).toBeGreaterThan(0.039);
  expect(best.result.unreliabilityInterval[0]).toBeLessThan(0.05);
  expect(adviceOf(asked, suggestion).effect).toMatch(/95% interval .* Not proven best/);
  const [low, high] = suggestionListing(asked, suggestion).row(1)[3].text.split(' to ').map(Number);
  // The tail's twin removes 0.2 − 0.2² of the unreliability.
  expect([low <= 0.16, high >= 0.16]).toEqual([true, true]);
});

test.each([
  [
    [4],
    'a1=1,a5=10',
    10,
    /^It costs 10\..* Proven best among all ways to double the parts that have a cost within a budget of 10;/,
  ],
  [[0], 'a1=1,a5=10', 10, /^It costs 1\..* Another choice does better with a budget of 10;/],
  [[0, 4], 'a1=1,a5=10', 10, /^It costs 11\..* It goes beyond a budget of 10;/],
  [[1, 4], 'a1=1,a5=10', 10, /^Not every part of it has a cost\./],
])(
  'the tried plan %j is advised at today’s costs, and called best only if it is',
  async (parts, list, budget, words) => {
    const { asked, suggestion } = await suggested(plant, { budget, costs: parseCosts(plant, list) });
    const advised = await withTried(asked, suggestion, parts);
    const { result } = await answered(withScenario(plant, [{ kind: 'double', parts }]));
    expect(advised.tried.result.unreliability / result.unreliability).toBeCloseTo(1, 9);
    expect(adviceOf(asked, advised).effect).toMatch(words);
  },
);

const awkward = networkOf({
  source: 'a1',
  sink: 'x=1, 50%',
  arcs: [{ from: 'a1', to: 'x=1, 50%', p: 0.9, name: 'L-17' }],
});

test('costs of parts with awkward names come back from a link and from their CSV', () => {
  const costs = {
    byPart: new Map([
      [0, 2.5],
      [1, 7],
      [2, 1e6],
    ]),
    other: 3,
  };
  const spending = { budget: 12.5, costs };
  expect(spendingOf(readStudy(awkward, studyKeys(awkward, withSpending(NO_STUDY, spending))).study)).toEqual(
    spending,
  );
  expect(readCosts(awkward, tableText(costsListing(awkward, [0, 1, 2], costs).full(), 'csv')).byPart).toEqual(
    costs.byPart,
  );
  expect(formatCosts(awkward, readCosts(awkward, 'L-17;2,5\r\n*;4\r\n'))).toBe('arc:1=2.5,*=4');
});

test.each([
  ['a1=2', /"a1" names several parts/],
  ['a9=2', /"a9", which is no part/],
  ['L-17=0', /above 0, unlike "0"/],
  ['L-17=2,arc:1=3', /given twice/],
  ['L-17=1,500', /PART=COST.*"500"/],
])('the costs %s are refused', (list, cause) => {
  expect(() => parseCosts(awkward, list)).toThrow(cause);
});
