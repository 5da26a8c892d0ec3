import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { NO_STUDY } from '../../../web/analysis/study';
import { exampleNetwork } from '../../../web/network/examples';
import { flatten, unflatten } from '../../../web/network/flat';
import { deleteWork, listWork, networkIn } from '../../../web/page/state/saved-work';
import { advanced, redone, startedAt, undone } from '../../../web/page/state/undo-history';
import { WorkKeeper } from '../../../web/page/state/work-keeper';

// Browsers hold text like these. Each must stay readable, under the same key.
const FIRST_KEY = 'layercut.autosave.v1';
const VERSION_1 =
  '[{"work":"17-4","columns":["Depot line",["s","t","m"],[null,null,"Mühle"],0,1,[0,2],[2,1],[null,1],' +
  '[0,240,120.5],[0,0,-80],[null,null,0.99],[0.9,0.8],[1000],[4],[null,0.0001]]}]';
const SECOND_KEY = 'layercut.work.v2.k3x';
const VERSION_2 =
  '{"saved":1797900000000,"name":"Pipe","nodes":2,"arcs":1,"version":2,"deflated":false,"columns":' +
  '"[\\"Pipe\\",[\\"s\\",\\"t\\"],[],0,1,[0],[1],[],[],[],[],[0.9],[],[],[],' +
  '{\\"network\\":{\\"demand\\":[3]},\\"nodes\\":{},\\"arcs\\":{\\"capacity\\":[4]}}]"}';
const DEFLATED = readFileSync('tests/fixtures/released/version-2-deflated.work', 'utf8');

const THIRD_KEY = 'layercut.work.v3.m4y';
const VERSION_3 =
  '{"saved":1798600000000,"nodes":2,"arcs":2,"version":3,"deflated":false,"columns":' +
  '"[null,[\\"s\\",\\"t\\"],[],0,1,[0,0],[1,1],[],[],[],[],[],[],[],[null,\\"2 per year\\"],' +
  '{\\"network\\":{\\"hours\\":[100]},\\"nodes\\":{},\\"arcs\\":{}}]"}';

const WITH_STUDY =
  '{"saved":1798600000001,"nodes":2,"arcs":2,"version":3,"deflated":false,"study":{"scenario":"fail a2",' +
  '"baseline":"parallel","double":"2","budget":"50","costs":"arc:1=40,node:t=7","limit":"count","aside":{"demand":4}},' +
  '"columns":"[null,[\\"s\\",\\"t\\"],[],0,1,[0,0],[1,1],[],[],[],[],[0.9,0.8],[],[],[]]"}';

const DEPOT_LINE = unflatten({
  name: 'Depot line',
  source: 's',
  sink: 't',
  nodes: [
    { id: 's', x: 0, y: 0 },
    { id: 't', x: 240, y: 0 },
    { id: 'm', label: 'Mühle', x: 120.5, y: -80, p: 0.99 },
  ],
  arcs: [
    { from: 's', to: 'm', mtbf: 1000, mttr: 4 },
    { from: 'm', to: 't', p: 0.8, directed: true, failureRate: 0.0001 },
  ],
});

let stored = new Map();
let room = 0;

beforeEach(() => {
  [stored, room] = [new Map(), 5_000_000];
  let now = 1_800_000_000_000;
  vi.spyOn(Date, 'now').mockImplementation(() => now++);
  vi.stubGlobal('localStorage', {
    get length() {
      return stored.size;
    },
    key: (index) => [...stored.keys()][index],
    getItem: (key) => stored.get(key) ?? null,
    removeItem: (key) => stored.delete(key),
    setItem(key, text) {
      const next = new Map(stored).set(key, text);
      if ([...next].flat().join('').length > room) throw new Error('QuotaExceededError');
      stored = next;
    },
  });
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const named = (name, example = 'bridge') => ({ ...exampleNetwork(example), name });
const state = (origin, network, notes) => ({ origin, network, notes, study: NO_STUDY, own: true });
const names = () => listWork().map(({ name }) => name);
const networks = () => listWork().map(networkIn);

describe('work in the first form', () => {
  beforeEach(() => void stored.set(FIRST_KEY, VERSION_1));

  it('opens whole, and is left as it is', () => {
    const tab = new WorkKeeper();
    const taken = tab.take(listWork()[0]);
    const { network } = taken;
    tab.keep(taken);
    expect(network).toEqual(DEPOT_LINE);
    expect([...stored]).toEqual([[FIRST_KEY, VERSION_1]]);
  });

  it('outlasts any amount of new work', () => {
    const tab = new WorkKeeper();
    for (let count = 0; count < 30; count++) tab.keep(state(`${count}`, named(`Net ${count}`)));
    expect(names()).toHaveLength(31);
    expect(networks().at(-1)).toEqual(DEPOT_LINE);
  });

  it('moves when it is edited, and goes when it is deleted', () => {
    const tab = new WorkKeeper();
    const taken = tab.take(listWork()[0]);
    const { network } = taken;
    tab.keep({ ...taken, network: { ...network, sink: 'm' } });
    expect(networks()).toEqual([{ ...DEPOT_LINE, sink: 'm' }]);
    deleteWork(listWork()[0].id);
    expect([...stored]).toEqual([]);
  });

  it('lists a piece of version 2 once, whatever became of its copy in this form', () => {
    const { columns } = JSON.parse(VERSION_2);
    stored.set(SECOND_KEY, VERSION_2).set(FIRST_KEY, `[{"work":"k3x","columns":${columns},"copy":true}]`);
    expect(names()).toEqual(['Pipe']);
    stored.set(FIRST_KEY, stored.get(FIRST_KEY).replace(',"copy":true', ''));
    expect(names()).toEqual(['Pipe']);
    stored.set(FIRST_KEY, stored.get(FIRST_KEY).replace('Pipe', 'Changed'));
    expect(names()).toEqual(['Pipe', 'Changed']);
  });

  it.each(['', '{', 'null', '[1]', VERSION_1.slice(0, -9), VERSION_1.replace('[2,1]', '[2,7]')])(
    'gives no network from damaged text: %j',
    (text) => {
      stored.set(FIRST_KEY, text).set(SECOND_KEY, text);
      expect(networks().filter(Boolean)).toEqual([]);
    },
  );
});

describe('saved work', () => {
  it('reads the second form', () => {
    stored.set(SECOND_KEY, VERSION_2);
    const arcs = [{ from: 's', to: 't', p: 0.9, capacity: 4 }];
    const nodes = [{ id: 's' }, { id: 't' }];
    expect(networks().map(flatten)).toEqual([
      { name: 'Pipe', source: 's', sink: 't', demand: 3, nodes, arcs },
    ]);
  });

  it('reads the second form deflated, with its notes', () => {
    stored.set(SECOND_KEY, DEFLATED);
    const { network, notes } = new WorkKeeper().take(listWork()[0]);
    expect(flatten(network).arcs).toEqual(Array(13_000).fill({ from: 's', to: 't', p: 0.5 }));
    expect(notes).toEqual(['Every arc has p = 0.5.']);
  });

  it('moves a piece of the second form when it is edited, and not before', () => {
    stored.set(SECOND_KEY, VERSION_2);
    const tab = new WorkKeeper();
    const taken = tab.take(listWork()[0]);
    const { network } = taken;
    tab.keep(taken);
    expect([...stored]).toEqual([[SECOND_KEY, VERSION_2]]);
    tab.keep({ ...taken, network: { ...network, demand: 2 } });
    expect([[...stored.keys()], networks()]).toEqual([['layercut.work.v3.k3x'], [{ ...network, demand: 2 }]]);
  });

  it('reads the third form, in which an arc may have no figure', () => {
    stored.set(THIRD_KEY, VERSION_3);
    const arcs = [
      { from: 's', to: 't' },
      { from: 's', to: 't', failureRate: '2 per year' },
    ];
    const nodes = [{ id: 's' }, { id: 't' }];
    expect(networks().map(flatten)).toEqual([{ source: 's', sink: 't', hours: 100, nodes, arcs }]);
  });

  it('reads the third form with its study', () => {
    stored.set(THIRD_KEY, WITH_STUDY);
    expect(new WorkKeeper().take(listWork()[0]).study).toMatchObject({
      scenario: [{ kind: 'fail', part: 1 }],
      baseline: { name: exampleNetwork('parallel').name },
      ...{ limit: 'count', count: 2, budget: 50, aside: { demand: 4 } },
      costs: {
        byPart: new Map([
          [0, 40],
          [3, 7],
        ]),
      },
    });
  });

  it.each([
    ['states and a demand', named('Flow', 'flow-bridge')],
    ['several terminals', { ...DEPOT_LINE, alsoFrom: ['m'], alsoTo: 'all' }],
    ['20,000 arcs', named('Große Stadt 🙂', 'grid-100x100')],
  ])('holds a network with %s', (_, network) => {
    room = 300_000;
    expect(new WorkKeeper().keep(state('a', network))).toBe('kept');
    expect(networks()).toEqual([network]);
  });

  it('keeps what was assumed in reading a file', () => {
    new WorkKeeper().keep(state('a', named('File'), ['Every arc has p = 0.9.']));
    expect(new WorkKeeper().take(listWork()[0]).notes).toEqual(['Every arc has p = 0.9.']);
  });

  it('keeps the latest state of each piece, newest first', () => {
    const tab = new WorkKeeper();
    for (const name of ['a1', 'b1', 'c1', 'a2']) tab.keep(state(name[0], named(name)));
    expect(names()).toEqual(['a2', 'c1', 'b1']);
  });

  it('keeps a file that is opened twice once, and then its edit beside it', () => {
    const tab = new WorkKeeper();
    for (const work of 'ab') tab.keep(state(work, named('File')));
    expect(names()).toEqual(['File']);
    tab.keep(state('b', named('Edited')));
    expect(names()).toEqual(['Edited', 'File']);
  });

  it('gives up nothing to make room', () => {
    const tab = new WorkKeeper();
    room = 1500;
    for (const work of 'abc') expect(tab.keep(state(work, named(work)))).toBe('kept');
    const before = [...stored];
    for (const work of 'ad') expect(tab.keep(state(work, named('Large', 'grid-8x8')))).toBe('not kept');
    expect([...stored]).toEqual(before);
  });

  it('parts in two, once, when two tabs edit it', () => {
    const [one, two] = [new WorkKeeper(), new WorkKeeper()];
    one.keep(state('a', named('Start')));
    const { origin: work } = two.take(listWork()[0]);
    const keepings = [1, 2].flatMap((turn) => [
      one.keep(state('a', named(`One ${turn}`))),
      two.keep(state(work, named(`Two ${turn}`))),
    ]);
    expect(keepings).toEqual(['kept', 'apart', 'kept', 'kept']);
    expect(names()).toEqual(['Two 2', 'One 2']);
  });

  it('comes back with the next edit of a tab that still has it, after another deleted it', () => {
    const tab = new WorkKeeper();
    tab.keep(state('a', named('Start')));
    deleteWork(listWork()[0].id);
    expect(tab.keep(state('a', named('Later')))).toBe('kept');
    expect(names()).toEqual(['Later']);
  });
});

describe('the undo history', () => {
  const history = advanced(advanced(startedAt('a'), 'b'), 'c');

  it('walks back and forth, and stops at either end', () => {
    expect(undone(undone(undone(history))).present).toBe('a');
    expect(redone(redone(undone(history)))).toEqual(history);
  });

  it('forgets what was undone once something else is done', () => {
    expect(advanced(undone(history), 'd')).toEqual({ past: ['a', 'b'], present: 'd', future: [] });
  });
});
