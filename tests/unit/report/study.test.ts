import { describe, expect, it } from 'vitest';
import { baselineFromKey } from '../../../web/analysis/baseline';
import { parseCosts } from '../../../web/analysis/costs';
import { followed, NO_STUDY, readStudy, studyKeys } from '../../../web/analysis/study';
import { exampleNetwork } from '../../../web/network/examples';
import { chance, lawOf } from '../../../web/network/law';
import { formatFragment, parseFragment } from '../../../web/network/link';
import { withChange, withScenario } from '../../../web/network/scenario';
import { writeRows } from '../../../web/page/editor/cells';
import * as edit from '../../../web/page/editor/operations';
import { ask, setAside } from '../../../web/page/editor/question';
import { changesFrom, scenarioChanges } from '../../../web/report/changes';
import { followedNotes } from '../../../web/report/notes';
import { answered } from './support';

const [bridge, water] = ['bridge', 'water'].map(exampleNetwork);
const studyOf = (network, keys) => readStudy(network, keys).study;
const reliability = async (network, scenario) =>
  (await answered(withScenario(network, studyOf(network, { scenario }).scenario))).result.reliability;

describe('a scenario', () => {
  const one = (figures) => ({
    source: 's',
    sink: 't',
    nodes: [{ id: 's' }, { id: 't' }],
    arcs: [{ from: 's', to: 't', law: lawOf(figures) }],
  });

  it.each([
    [{ p: 0.9 }, 'improve a1', 0.99],
    [{ q: 0.25 }, 'improve a1 2', 0.9975],
    [{ mtbf: 90, mttr: 100 }, 'improve a1', 0.9],
    [{ p: 0.9 }, 'fail n2', 0],
    [{ p: 0.9 }, 'improve a1,improve a1', 0.999],
    [{ p: 0.9 }, 'double a1,link n2 n1 p=0.5 directed', 0.99],
    [{ p: 0.9 }, 'fail a1,link n2 n1 mtbf=3 days mttr=24', 0.75],
    // Whatever their order, the twin is improved and not failed.
    [{ p: 0.9 }, 'fail a1,double a1,improve a1', 0.99],
    [{ p: 0.9 }, 'improve a1,double a1,fail a1', 0.99],
  ])('on an arc with %j, %s gives %d', async (figures, scenario, expected) => {
    expect(await reliability(one(figures), scenario)).toBeCloseTo(expected, 14);
  });

  it('keeps every nine that is added', () => {
    const { scenario } = studyOf(bridge, { scenario: 'improve a1 9' });
    expect(withScenario(withScenario(bridge, scenario), scenario).arcs[0].law.figure).toBe(1e-19);
  });

  it('doubles a node that ages, for whatever mission time is asked later', async () => {
    const ageing = {
      ...one({ p: 1 }),
      hours: 10,
      nodes: [{ id: 's', law: lawOf({ failureRate: 0.01 }) }, { id: 't' }],
    };
    const kept = withScenario(ageing, studyOf(ageing, { scenario: 'double n1' }).scenario);
    expect((await answered({ ...kept, hours: 100 })).result.unreliability).toBeCloseTo(
      Math.expm1(-1) ** 2,
      14,
    );
  });

  it.each([
    ['fail a6', /no part "a6"/],
    ['fail a0', /no part "a0"/],
    ['fail a1 a2', /written like/],
    ['mend a1', /written like/],
    ['improve n2', /never fails/],
    ['improve a1 9,improve a1', /as good as perfect/],
    ['double', /no such part/],
    ['link n1 n1 p=0.9', /joins two nodes/],
    ['link a1 n2 p=0.9', /joins two nodes/],
    ['link n1 n4', /needs its p/],
    ['link n1 n4 mtbf=100', /needs its p/],
    ['link n1 n4 p=9', /from 0 to 1/],
    ['link n1 n4 states=0:0.5', /cannot be read/],
    ['link n1 n4 colour=red', /no field/],
  ])('with %s is refused whole', (entry, cause) => {
    const { study, problems } = readStudy(bridge, { scenario: `fail a2,${entry}` });
    expect([study.scenario, problems]).toEqual([[], [expect.stringMatching(cause)]]);
  });

  it('says that a trial link without a capacity is unlimited, once there is a demand', () => {
    const { scenario } = studyOf(bridge, { scenario: 'link n1 n4 p=0.9,link n1 n4 p=0.9 capacity=2' });
    const words = (network) => scenarioChanges(network, scenario).map(({ change }) => change);
    expect(words(bridge)).toEqual(['added, with p 0.9', 'added, with p 0.9, capacity 2']);
    expect(words({ ...bridge, demand: 3 })[0]).toBe('added, with p 0.9, unlimited capacity');
    expect(words({ ...bridge, demand: 3 })[1]).toBe('added, with p 0.9, capacity 2');
  });

  it('travels in a link, which is refused wherever it is cut before the end of its network', () => {
    const states = [0, 2.5].map((capacity) => ({ capacity, p: 0.5 }));
    const scenario = [
      { kind: 'link', arc: { from: 'Lake', to: 'Mill', law: lawOf({ states }), directed: true } },
      {
        kind: 'link',
        arc: { from: 'Lake', to: 'Mill', law: lawOf({ failureRate: '2 per year', mttr: 8 }), capacity: 3 },
      },
      { kind: 'improve', part: 10, times: 2 },
      { kind: 'double', parts: [1, 12] },
    ].reduce((so, change) => withChange(water, so, change), []);
    const link = formatFragment(water, studyKeys(water, { scenario }));
    expect(studyOf(water, parseFragment(link).keys).scenario).toEqual(scenario);
    for (let length = 1; length < link.length; length++)
      expect(() => parseFragment(link.slice(0, length))).toThrow();
  });
});

describe('a study follows its parts', () => {
  const study = studyOf(water, {
    scenario: 'fail a2,link n1 n9 p=0.5',
    budget: '9',
    costs: 'Booster=60,Main pump=40,Wells=7',
  });
  const keysAfter = (after) => {
    const { scenario, costs } = studyKeys(after, followed(study, water, after));
    return [scenario, costs];
  };
  const rows = water.arcs.map(({ from, to, name }) => ({ from, to, name, p: '0.9' }));

  it.each([
    ['a move', edit.moveArc(water, 10, 0), 'fail a3,link n1 n9 p=0.5', 'arc:1=60,arc:3=40,node:Wells=7'],
    [
      'a renaming',
      edit.renameNode(water, 2, 'Bore'),
      'fail a2,link n1 n9 p=0.5',
      'arc:11=60,arc:2=40,node:Bore=7',
    ],
    ['a deletion', edit.deleteNode(water, 1), 'link n1 n8 p=0.5', 'arc:9=60,node:Wells=7'],
    ['the loss of a trial link’s end', edit.deleteNode(water, 8), 'fail a2', 'arc:2=40,node:Wells=7'],
    [
      'another end',
      edit.changeArc(water, 1, { to: 'Mill' }),
      'fail a2,link n1 n9 p=0.5',
      'arc:11=60,arc:2=40,node:Wells=7',
    ],
    [
      'the table pasted upside down',
      writeRows(water, 0, rows.toReversed()),
      'fail a10,link n1 n9 p=0.5',
      'arc:1=60,arc:10=40,node:Wells=7',
    ],
    [
      'another link pasted over a row',
      writeRows(water, 1, [{ from: 'Mill', to: 'Lake', name: 'New' }]),
      'link n1 n9 p=0.5',
      'arc:11=60,node:Wells=7',
    ],
  ])('through %s', (_, after, ...keys) => expect(keysAfter(after)).toEqual(keys));

  it('among parallel arcs that have no names', () => {
    const twins = { ...bridge, arcs: [0.5, 0.9].map((p) => ({ from: '1', to: '4', law: chance(p) })) };
    const priced = { ...NO_STUDY, costs: parseCosts(twins, 'a1=5') };
    const partAfter = (after) => [...followed(priced, twins, after).costs.byPart.keys()];
    expect(
      [edit.setAllProbabilities(twins, 0.9), edit.moveArc(twins, 0, 1), edit.deleteArc(twins, 0)].map(
        partAfter,
      ),
    ).toEqual([[0], [1], []]);
  });
});

describe('a name that was given up', () => {
  const secret = edit.changeNode(water, 3, { label: 'Barracks' });

  it('is in neither the network nor its baseline, even if another node takes the name of one that was deleted', () => {
    const edits = [
      (network) => edit.renameNode(network, 3, 'A'),
      (network) => edit.changeArc(network, 10, { name: 'P1', mttr: 2 }),
      (network) => edit.deleteNode(network, 5),
      (network) => edit.renameNode(network, 4, 'Square'),
      (network) => edit.renameNode(network, 0, 'A'),
    ];
    let [network, study] = [secret, { ...NO_STUDY, baseline: secret }];
    for (const change of edits) {
      const after = change(network);
      [network, study] = [after, followed(study, network, after)];
    }
    const baseline = baselineFromKey(studyKeys(network, study).baseline);
    expect(JSON.stringify([network, baseline]).match(/Barracks|Market|Booster|"Mill"|Lake/g)).toBeNull();
    expect(changesFrom(baseline, network).filter(({ part }) => part === undefined)).toHaveLength(4);
  });

  it('is left out of the notes of reading', () => {
    const notes = [
      'The source is "Barracks", and the sink "School".',
      'The first is "Works → Market", not "Marketplace".',
    ];
    expect(followedNotes(notes, secret, edit.renameNode(secret, 3, 'A'))).toEqual([
      'The source is […], and the sink "School".',
      'The first is […], not "Marketplace".',
    ]);
  });
});

it('keeps the sources, sinks and demand of a question through every other', () => {
  let [network, aside] = [water, undefined];
  const choose = (asking) => {
    [network, aside] = [ask(network, asking, aside), setAside(network, asking, aside)];
    return network;
  };
  network = { ...choose('demand'), demand: 17 };
  for (const asking of ['pair', 'all', 'sources', 'pair']) choose(asking);
  expect(choose('sinks')).toEqual(water);
  expect(choose('demand')).toMatchObject({ alsoFrom: ['Wells'], demand: 17 });
});
