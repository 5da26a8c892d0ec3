// What a released Layercut wrote must open for ever. Add samples here; never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exampleNetwork } from '../../../web/network/examples';
import { parseFragment } from '../../../web/network/link';
import { readNetwork } from '../../../web/network/read';
import { fixture } from '../../support/shared';

const { layercut, ...network } = fixture('released/version-1.json');
const sample = (extension) => readFileSync(`tests/fixtures/released/version-1.${extension}`);

test.each(['json', 'csv', 'graphml', 'dot'])('a %s file of version 1 opens as it was saved', (extension) => {
  expect(readNetwork(sample(extension)).network).toEqual(network);
});

test('links of version 1 open as they were shared', () => {
  expect(parseFragment(String(sample('link')))).toEqual({ network, keys: { lesson: 'mcs', step: '3' } });
  expect(parseFragment('#check=8f42&example=benchmark-10').network.name).toBe('Benchmark 10');
});

test.each(Object.entries(fixture('released/examples.json')))(
  'the example %s is what it was',
  (name, expected) => {
    const { source, sink, arcs } = exampleNetwork(name);
    const listed = arcs.map(({ from, to, p, directed }) => `${from}${directed ? '>' : '~'}${to}:${p}`);
    expect(`${source} to ${sink}: ${listed.join(' ')}`).toBe(expected);
  },
);
