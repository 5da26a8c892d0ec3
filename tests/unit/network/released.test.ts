// What a released Layercut wrote must open for ever. Add samples here; never change one.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readStudy } from '../../../web/analysis/study';
import { pack } from '../../../web/engine/pack';
import { exampleNetwork } from '../../../web/network/examples';
import { flatten } from '../../../web/network/flat';
import { formatFragment, parseFragment } from '../../../web/network/link';
import { readNetwork } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';
import { core } from '../../support/engine';
import { fixture } from '../../support/shared';

const sample = (name) => readFileSync(`tests/fixtures/released/${name}`);

const FORMS = ['json', 'csv', 'graphml', 'dot', 'link'];

const opened = (name, form) =>
  form === 'link'
    ? parseFragment(String(sample(`${name}.link`))).network
    : readNetwork(sample(`${name}.${form}`)).network;

describe.each([1, 2, 3])('version %d', (version) => {
  const { layercut, ...saved } = fixture(`released/version-${version}.json`);
  // Version 1 wrote a p that only stood in beside an MTBF and an MTTR.
  const arcs = saved.arcs.map((arc) => (arc.mtbf && arc.mttr ? { ...arc, p: undefined } : arc));

  test.each(FORMS)('its %s opens as it was saved', (form) => {
    expect(flatten(opened(`version-${version}`, form))).toEqual({ ...saved, arcs });
  });

  test('its link keeps its keys', () => {
    expect(parseFragment(String(sample(`version-${version}.link`))).keys).toEqual({
      lesson: 'mcs',
      step: '3',
    });
  });
});

// The unreliabilities are those that the release printed: in the long run, and with --hours 100.
describe.each([
  ['version-1', 0.010508300530549375, 0.010009899950500166],
  ['version-2', 0.000011998560172887259, 0.00019980013326849157],
  ['version-2-gaps', 0.01745424836601307, 0.043005005661956315],
])('%s', (name, longRun, mission) => {
  test.each(FORMS)('gives the values that it gave, from its %s and once saved again', (form) => {
    const network = opened(name, form);
    const saved = readNetwork(writeNetwork(network, 'json')).network;
    for (const each of [network, saved, parseFragment(formatFragment(network)).network]) {
      expect(core.solveExact(pack(each)).fails / longRun).toBeCloseTo(1, 13);
      expect(core.solveExact(pack({ ...each, hours: 100 })).fails / mission).toBeCloseTo(1, 13);
    }
  });
});

describe.each([2, 3])('a link of version %d with a study', (version) => {
  const { network, keys } = parseFragment(String(sample(`version-${version}-study.link`)));
  const { study, problems } = readStudy(network, keys);
  const { layercut, ...before } = fixture('released/version-2.json');

  test('opens its network on its map, with its baseline, budget and costs', () => {
    expect(flatten(network)).toEqual({
      ...before,
      arcs: before.arcs.with(0, { ...before.arcs[0], p: 0.95 }),
    });
    expect(flatten(study.baseline).arcs).toEqual(before.arcs);
    expect([problems, study.budget, study.costs.other]).toEqual([[], 50, 30]);
    expect(Object.fromEntries(study.costs.byPart)).toEqual({ 0: 40, 5: 7 });
  });

  if (version >= 3) {
    test('opens its scenario', () => {
      expect(study.scenario).toMatchObject([
        { kind: 'fail', part: 1 },
        { kind: 'improve', part: 5, times: 2 },
        { kind: 'double', parts: [0] },
        { kind: 'link', arc: { from: 's', to: '"u"', capacity: 2, law: { figure: 0.9 } } },
      ]);
    });
  }
});

test('a link to an example keeps its check', () => {
  expect(parseFragment('#check=8f42&example=benchmark-10').network.name).toBe('Benchmark 10');
});

test.each(Object.entries(fixture('released/examples.json')))(
  'the example %s is what it was',
  (name, expected) => {
    const { source, sink, arcs } = flatten(exampleNetwork(name));
    const listed = arcs.map(({ from, to, p, directed }) => `${from}${directed ? '>' : '~'}${to}:${p}`);
    expect(`${source} to ${sink}: ${listed.join(' ')}`).toBe(expected);
  },
);
