// What a released Layercut wrote must open for ever. Add samples here; never change one.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exampleNetwork } from '../../../web/network/examples';
import { formatFragment, parseFragment } from '../../../web/network/link';
import { readNetwork } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';
import { fixture } from '../../support/shared';

const sample = (name) => readFileSync(`tests/fixtures/released/${name}`);

describe.each([1, 2])('version %d', (version) => {
  const { layercut, ...saved } = fixture(`released/version-${version}.json`);
  const network = { ...saved, arcs: saved.arcs.map((arc) => ({ p: expect.any(Number), ...arc })) };

  test.each(['json', 'csv', 'graphml', 'dot'])('a %s file opens as it was saved', (extension) => {
    expect(readNetwork(sample(`version-${version}.${extension}`)).network).toEqual(network);
  });

  test('a link opens as it was shared', () => {
    const keys = { lesson: 'mcs', step: '3' };
    expect(parseFragment(String(sample(`version-${version}.link`)))).toEqual({ network, keys });
  });
});

test('a link to an example keeps its check', () => {
  expect(parseFragment('#check=8f42&example=benchmark-10').network.name).toBe('Benchmark 10');
});

test('what needs nothing new is written as version 1 was, but for a p that only stood in', () => {
  const { layercut, ...network } = fixture('released/version-1.json');
  expect(String(sample('version-1.link'))).toContain(formatFragment(network, { lesson: 'mcs', step: '3' }));
  for (const [format, standIn, without] of [
    ['json', '"p":0.9,"mtbf"', '"mtbf"'],
    ['csv', ',0.9,no,8760', ',,no,8760'],
    ['dot', 'p="0.9", mtbf', 'mtbf'],
  ]) {
    expect(writeNetwork(network, format)).toBe(
      String(sample(`version-1.${format}`)).replace(standIn, without),
    );
  }
});

test.each(Object.entries(fixture('released/examples.json')))(
  'the example %s is what it was',
  (name, expected) => {
    const { source, sink, arcs } = exampleNetwork(name);
    const listed = arcs.map(({ from, to, p, directed }) => `${from}${directed ? '>' : '~'}${to}:${p}`);
    expect(`${source} to ${sink}: ${listed.join(' ')}`).toBe(expected);
  },
);
