// What other programs find in a saved file. That each reopens the same is among the properties.

import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { exampleNetwork } from '../../../web/network/examples';
import { readNetwork } from '../../../web/network/read';
import { SAVED_FORMATS, writeNetwork, writingNotes } from '../../../web/network/write';
import { arc } from '../../support/laws';

const [water, oneWay] = ['water', 'one-way'].map(exampleNetwork);
const pair = (name, arcs = [arc(name, 't', 0.5)]) => ({
  source: name,
  sink: 't',
  nodes: [{ id: name }, { id: 't' }],
  arcs,
});

test.each(SAVED_FORMATS)('%s makes up no p for a repairable arc', (format) => {
  expect(writeNetwork(water, format)).not.toContain('0.9');
});

test.each(['csv', 'plain-csv'])('%s writes a name that starts with a quote as any CSV would', (format) => {
  expect(Papa.parse(writeNetwork(pair('"Old" main'), format)).data[1][0]).toBe('"Old" main');
});

test('plain CSV is a header and a row an arc, and says what it leaves out', () => {
  const { data } = Papa.parse(writeNetwork(water, 'plain-csv'), { header: true, skipEmptyLines: true });
  expect(data).toHaveLength(water.arcs.length);
  expect(data[0]).toEqual({
    from: 'Lake',
    to: 'Works',
    p: '',
    directed: 'true',
    mtbf: '87600',
    mttr: '48',
    name: 'Intake',
  });
  expect(writingNotes(water, 'plain-csv')[0]).toMatch(
    /leaves out the question \(whether Lake or Wells.*repair figures.*positions/,
  );
});

test('plain CSV reopens with its arcs, parallel ones too', () => {
  for (const network of [water, exampleNetwork('backbone'), exampleNetwork('flow-bridge')])
    expect(readNetwork(writeNetwork(network, 'plain-csv')).network.arcs).toEqual(network.arcs);
  const there = arc('s', 't', 0.5);
  const twins = pair('s', [there, { ...there, from: 't', to: 's' }]);
  expect(readNetwork(writeNetwork(twins, 'plain-csv')).network.arcs).toEqual([there, there]);
});

test('GraphML never mixes directions, and says how it avoids that', () => {
  const text = writeNetwork(oneWay, 'graphml');
  expect([
    text.match(/<edge /g).length,
    /edgedefault="directed"/.test(text),
    / directed=/.test(text),
  ]).toEqual([9, true, false]);
  expect(writingNotes(oneWay, 'graphml').join()).toMatch(/networkx.*two directed edges/);
  expect(writingNotes(exampleNetwork('bridge'), 'graphml')).toEqual([]);
});
