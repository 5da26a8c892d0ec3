import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { exampleNetwork } from '../../../web/network/examples';
import { ARC_FIELDS, KINDS, NODE_FIELDS } from '../../../web/network/fields';
import { flatten } from '../../../web/network/flat';
import { readNetwork } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';
import { Refusal } from '../../../web/text/refusal';
import { networks } from './arbitrary';
import { workbookOf } from './workbook';

const SAVED = ['json', 'csv', 'graphml', 'dot'];

test.each(SAVED)('any network with any names reopens the same from %s', (format) => {
  fc.assert(
    fc.property(networks, (network) => {
      expect(readNetwork(Buffer.from(writeNetwork(network, format))).network).toEqual(network);
    }),
    { numRuns: Number(process.env.RUNS ?? 150) },
  );
});

test('no cell of a saved CSV is a formula', () => {
  fc.assert(
    fc.property(networks, (network) => {
      const cells = Papa.parse(writeNetwork(network, 'csv'), { delimiter: ',' }).data.flat();
      expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
    }),
  );
});

const samples = [
  ...['inputs', 'misread'].flatMap((folder) =>
    readdirSync(`tests/fixtures/${folder}`).map((file) => readFileSync(`tests/fixtures/${folder}/${file}`)),
  ),
  Buffer.from(
    workbookOf({
      Lines: [
        ['from', 'to', 'p'],
        ['s', 't', 0.5],
      ],
    }),
  ),
  ...SAVED.map((format) => Buffer.from(writeNetwork(exampleNetwork('one-way'), format))),
];
const insertion = fc.oneof(
  fc
    .constantFrom(...'"\'[]{}<>,;:-\\&#\n\t 0.'.split(''), '->', 'null', '1e999', '__proto__', '<!--', '')
    .map((text) => Buffer.from(text)),
  fc.uint8Array({ maxLength: 3 }),
);
const edits = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.constantFrom(0, 0, 1, 3, 20, 9999), insertion), {
  minLength: 1,
  maxLength: 3,
});

const hasSoundFigures = (part) =>
  [...ARC_FIELDS, ...NODE_FIELDS].every(
    ({ key, kind }) => part[key] === undefined || KINDS[kind][1](part[key]),
  );

function expectSound(network) {
  const { nodes, arcs, source, sink } = flatten(network);
  const ids = new Set(nodes.map((node) => node.id));
  expect(ids.size).toBe(nodes.length);
  expect(ids.has(source) && ids.has(sink) && source !== sink).toBe(true);
  expect(arcs.filter(({ from, to }) => !(ids.has(from) && ids.has(to) && from !== to))).toEqual([]);
  expect(nodes.filter(({ x = 0, y = 0 }) => !Number.isFinite(x + y))).toEqual([]);
  expect(
    [...arcs, ...nodes.filter(({ p }) => p !== 'unstated')].filter((part) => !hasSoundFigures(part)),
  ).toEqual([]);
}

test('any mutated file gives a sound network or a refusal', () => {
  fc.assert(
    fc.property(fc.noBias(fc.constantFrom(...samples)), edits, (sample, changes) => {
      const mutated = changes.reduce((bytes, [position, cut, added]) => {
        const at = position % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
      }, sample);
      try {
        expectSound(readNetwork(mutated).network);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 150) * 10 },
  );
});
