import { expect, test } from 'vitest';
import { exampleNetwork } from '../../../web/network/examples';
import { flatArc } from '../../../web/network/flat';
import { hasAgeingParts, hasRepairTimes } from '../../../web/network/gaps';
import { withOverrides } from '../../../web/network/nodes';
import { criterionText, questionNotes } from '../../../web/network/question';
import { readNetwork } from '../../../web/network/read';
import { sameNetwork } from '../../../web/network/same';
import { withFigures } from '../../support/laws';

const [bridge, abilene, flows] = ['bridge', 'abilene', 'flow-bridge'].map(exampleNetwork);

test.each([
  [{}, 'Seattle reaches New York'],
  [{ alsoFrom: ['denver', '1'] }, 'Seattle or Denver reaches New York'],
  [{ alsoTo: ['Houston', 'Atlanta'] }, 'Seattle reaches New York, Houston and Atlanta'],
  [{ alsoTo: ['2', '3', '4', '5'] }, 'Seattle reaches New York, Sunnyvale, Los Angeles and 2 more'],
  [{ allTerminal: true }, 'Seattle reaches every node'],
  [
    { alsoFrom: ['2'], demand: 2.5 },
    'a flow of at least 2.5 gets from Seattle and Sunnyvale together to New York',
  ],
])('%j asks whether %s', (overrides, text) => {
  const asked = withOverrides(abilene, overrides);
  expect(criterionText(asked)).toBe(text);
  expect(sameNetwork(asked, abilene)).toBe(Object.keys(overrides).length === 0);
});

test.each([
  [{ alsoFrom: ['9'] }, /further source.*no node "9"/],
  [{ alsoTo: '2' }, /list of nodes/],
  [{ demand: -1 }, /demand must be a number of 0 or more/],
  [{ demand: Number.NaN }, /unlike NaN/],
  [{ hours: -1 }, /mission time must be/],
  [{ hours: 100 }, /needs parts with a failure rate/],
  [{ missingP: 2 }, /unlike 2/],
  [{ p: Infinity }, /unlike Infinity/],
  [{ demand: 1, alsoTo: ['2'] }, /demand goes with one sink/],
  [{ demand: 1, allTerminal: true }, /demand goes with one sink/],
  [{ demand: 1, alsoFrom: ['4'] }, /cannot also be a source/],
])('%o is refused, of an example and of a file', (overrides, message) => {
  expect(() => withOverrides(bridge, overrides)).toThrow(message);
  expect(() => readNetwork('1 2\n2 3\n3 4', overrides)).toThrow(message);
});

test('an arc with no capacity is noted as unlimited, however the demand arrives', () => {
  const arcs = '"arcs":[{"from":"s","to":"a","capacity":2},{"from":"a","to":"t"}]';
  const unlimited = /1 arc \(the first: "a – t"\).*unlimited/;
  expect(readNetwork(`{"layercut":2,"demand":1,${arcs}}`).notes.join()).toMatch(unlimited);
  expect(readNetwork(`{"layercut":2,${arcs}}`, { demand: 1 }).notes.join()).toMatch(unlimited);
  expect(readNetwork(`{"layercut":2,${arcs}}`).notes.join()).not.toMatch(unlimited);
  expect(questionNotes(flows)).toEqual([]);
});

test('one p for every arc leaves each its largest capacity, and a demand can be taken away', () => {
  const { arcs, demand } = withOverrides(flows, { p: 0.5, demand: null });
  expect([flatArc(arcs[0]), demand]).toEqual([
    { from: 's', to: 'a', directed: true, p: 0.5, capacity: 3 },
    undefined,
  ]);
});

test('repair figures count on a node as on an arc', () => {
  const network = { ...bridge, nodes: bridge.nodes.with(1, withFigures({ id: '2' }, { mtbf: 9, mttr: 1 })) };
  expect([bridge, network].flatMap((each) => [hasRepairTimes(each), hasAgeingParts(each)])).toEqual([
    false,
    false,
    true,
    true,
  ]);
});
