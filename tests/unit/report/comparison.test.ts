import { expect, test } from 'vitest';
import { ask } from '../../../web/analysis/asked';
import { alignedWith, baselineFromKey, baselineKey } from '../../../web/analysis/baseline';
import { followed } from '../../../web/analysis/study';
import { exampleNetwork } from '../../../web/network/examples';
import { changesFrom } from '../../../web/report/changes';
import { differenceText, otherQuestionText } from '../../../web/report/comparison';
import { engine } from '../../support/engine';
import { arc } from '../../support/laws';
import { estimate, networkOf, plant } from './support';

const bridge = exampleNetwork('bridge');
const exact = (value) => estimate(value, value, value, 'exact');

test.each([
  [exact(0.2), exact(0.15), 'Better: 0.05 less unreliability (−25%).'],
  [exact(1e-19), exact(3e-18), 'Worse: 2.9e-18 more unreliability (30 times as much).'],
  [exact(0.3), estimate(0.1, 0.0998, 0.1002), /95% interval 0\.1998 to 0\.2002\.$/],
  [exact(0.2), exact(0.2), 'No difference.'],
  [exact(0), exact(0.5), 'Worse: 0.5 more unreliability.'],
  [exact(0.9), exact(0.7), 'Better: 0.2 more reliability.'],
  [
    estimate(0.2, 0.17, 0.23),
    estimate(0.21, 0.17, 0.25),
    /^Too close to call.* from 0\.06 more unreliability to 0\.04 less\.$/,
  ],
  [
    estimate(0.2, 0.17, 0.23),
    estimate(0.1, 0.06, 0.14),
    /^Better, by more than noise: 0\.1 less .*0\.05 to 0\.15\.$/,
  ],
  [
    exact(1e-3),
    estimate(1e-5, 1e-7, 4e-4),
    /^Better, by more than noise: 0\.0006 to 0\.001 less unreliability\.$/,
  ],
])('a difference is worded to what the two answers support (%#)', (before, after, words) => {
  expect(differenceText(ask(engine, bridge), before, after)).toMatch(words);
});

test('changes are found whatever the order of the arcs, from a baseline that came through a link', () => {
  const [first, second, third, ...rest] = plant.arcs;
  const arcs = [
    ...rest.toReversed(),
    { ...first, from: first.to, to: first.from },
    arc(second.from, second.to, 0),
    arc('Core1', 'Plant', 0.99),
  ];
  const current = { ...plant, arcs };
  const baseline = alignedWith(current, baselineFromKey(`${baselineKey(plant)}).`));
  expect(changesFrom(baseline, current)).toMatchObject([
    { name: 'DC-East – Core2', change: 'failed (was MTBF 15000 h, MTTR 8 h)', part: 4 },
    { name: 'Core1 – Plant', change: 'added, with p 0.99', part: 5 },
    { name: `${third.from} – ${third.to}`, change: expect.stringMatching(/^removed \(had MTBF/) },
  ]);
});

test('a twin that is the very same object counts as added', () => {
  const current = { ...bridge, arcs: [...bridge.arcs, bridge.arcs[0]] };
  expect(changesFrom(alignedWith(current, bridge), current)).toMatchObject([
    { part: 5, change: 'added, with p 0.9' },
  ]);
});

test('renaming a node or asking another question changes nothing, as the baseline follows', () => {
  const line = (middle, question) =>
    networkOf({
      source: 's',
      arcs: [
        { from: 's', to: middle, p: 0.9 },
        { from: middle, to: 't', p: 0.8 },
      ],
      ...question,
    });
  const current = line('renamed', { sink: 'renamed', alsoTo: 'all' });
  const before = line('u', { sink: 't' });
  const baseline = followed({ scenario: [], baseline: before }, before, current).baseline;
  expect(baseline).toMatchObject({ sink: 'renamed', alsoTo: 'all' });
  expect(changesFrom(baseline, current)).toEqual([]);
  expect(otherQuestionText(current, baseline)).toBeUndefined();
});

test('a baseline without the new sink keeps its own question, and says so', () => {
  const current = { ...bridge, sink: 'new', nodes: [...bridge.nodes, { id: 'new' }] };
  expect(otherQuestionText(current, alignedWith(current, bridge))).toMatch(/whether 1 reaches 4\.$/);
});

test('an example is a baseline by its name, and a damaged key is refused', () => {
  expect(baselineKey(bridge)).toBe('bridge');
  expect(() => baselineFromKey(baselineKey(plant).slice(0, -3))).toThrow(/damaged/);
});
