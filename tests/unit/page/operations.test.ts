import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { positions } from '../../../web/drawing/positions';
import { pack } from '../../../web/engine/pack';
import { blankNetwork, exampleNetwork } from '../../../web/network/examples';
import { formatFragment, parseFragment } from '../../../web/network/link';
import { checkQuestion } from '../../../web/network/question';
import { withChange, withScenario } from '../../../web/network/scenario';
import * as edit from '../../../web/page/editor/operations';
import { ask, setTerminal, toggleTerminal } from '../../../web/page/editor/question';
import { Refusal } from '../../../web/text/refusal';
import { core } from '../../support/engine';
import { arc } from '../../support/laws';

const bridge = exampleNetwork('bridge');
const ends = ({ arcs }) => arcs.map(({ from, to }) => `${from}-${to}`);

describe('nodes', () => {
  it('names a new node with the lowest free number, and moves no other', () => {
    const added = edit.addNode(edit.deleteNode(bridge, 1), { x: 10.4, y: 400 });
    expect(added.nodes.at(-1)).toEqual({ id: '2', x: 10, y: 400 });
    expect(added.nodes.slice(0, 3)).toEqual(bridge.nodes.toSpliced(1, 1));
  });

  it('saves the places of all the nodes when one of a laid-out network is moved', () => {
    const bare = { ...bridge, nodes: bridge.nodes.map(({ id }) => ({ id })) };
    const moved = edit.moveNode(bare, 1, { x: 50, y: -70 });
    expect(moved.nodes.map(({ x, y }) => ({ x, y }))).toEqual(positions(bare).with(1, { x: 50, y: -70 }));
  });

  it('carries a new name into the arcs and the terminals', () => {
    const renamed = edit.renameNode(bridge, 0, ' Depot ');
    expect(renamed.source).toBe('Depot');
    expect(ends(renamed)).toEqual(['Depot-2', 'Depot-3', '2-3', '2-4', '3-4']);
  });

  it('keeps two nodes apart when they are given one name', () => {
    const renamed = edit.renameNode(bridge, 1, '3');
    expect(renamed.nodes[1]).toMatchObject({ id: '2', label: '3' });
    expect(renamed.arcs).toEqual(bridge.arcs);
  });

  it('deletes a node with its arcs, and hands on a terminal’s role', () => {
    const without = edit.deleteNode(bridge, 3);
    expect(ends(without)).toEqual(['1-2', '1-3', '2-3']);
    expect([without.source, without.sink]).toEqual(['1', '3']);
  });

  it('refuses to delete one of the last two nodes', () => {
    expect(() => edit.deleteNode(blankNetwork(), 0)).toThrow('needs a source and a sink');
  });

  it('keeps a map while nodes are moved and added, and drops it with a new layout', () => {
    const abilene = exampleNetwork('abilene');
    const changed = edit.addNode(edit.moveNode(abilene, 2, { x: 9000, y: 40 }), { x: 1, y: 2 });
    expect(changed.map).toEqual(abilene.map);
    expect(positions(changed)[2]).toEqual({ x: 9000, y: 40 });
    expect(edit.laidOutAgain(changed)).not.toHaveProperty('map');
    const mostlyUnplaced = {
      ...abilene,
      nodes: abilene.nodes.map((node, at) => (at < 2 ? node : { id: node.id })),
    };
    expect(edit.addNode(mostlyUnplaced, { x: 0, y: 0 })).not.toHaveProperty('map');
  });

  it('gives a node repair times, which a p then replaces', () => {
    const repaired = edit.changeNode(edit.changeNode(bridge, 1, { q: 0.5 }), 1, { mtbf: 99, mttr: 1 });
    expect(core.nodeProbabilities(pack(repaired))).toEqual([1, 0.99, 1, 1]);
    expect(edit.changeNode(repaired, 1, { p: 1 }).nodes).toStrictEqual(bridge.nodes);
    expect(core.nodeProbabilities(pack(edit.setAllNodeProbabilities(repaired, 0.5)))).toEqual(
      Array(4).fill(0.5),
    );
  });
});

describe('the question', () => {
  const wide = { ...bridge, alsoFrom: ['2'], alsoTo: ['3'] };
  const asked = ({ source, sink, alsoFrom, alsoTo, demand }) => ({ source, sink, alsoFrom, alsoTo, demand });

  it('swaps the terminals when the sink is made the source', () => {
    expect(setTerminal(bridge, 'source', '4')).toMatchObject({ source: '4', sink: '1' });
  });

  it('keeps what the next question has a place for, and leaves no empty field', () => {
    expect(asked(ask(wide, 'all'))).toEqual({ source: '1', sink: '4', alsoFrom: ['2'], alsoTo: 'all' });
    expect(asked(ask(wide, 'demand'))).toEqual({ source: '1', sink: '4', alsoFrom: ['2'], demand: 1 });
    expect(ask(ask(wide, 'demand'), 'pair')).toStrictEqual(bridge);
  });

  it('adds and removes terminals, but never the only one', () => {
    expect(asked(toggleTerminal(wide, 'source', '1'))).toEqual({ source: '2', sink: '4', alsoTo: ['3'] });
    expect(asked(toggleTerminal(wide, 'source', '4'))).toEqual({
      source: '1',
      sink: '3',
      alsoFrom: ['2', '4'],
    });
    expect(() => toggleTerminal(bridge, 'source', '1')).toThrow('"1" is the only source');
    expect(() => toggleTerminal(bridge, 'source', '4')).toThrow('"4" is the only sink');
  });

  it('lets any node be a source where every node is a sink', () => {
    const moved = toggleTerminal(toggleTerminal(ask(bridge, 'all'), 'source', '4'), 'source', '1');
    expect(asked(moved)).toEqual({ source: '4', sink: '3', alsoTo: 'all' });
  });

  it('follows a further terminal that is renamed or deleted', () => {
    expect(edit.renameNode(edit.renameNode(wide, 1, 'Dam'), 2, 'Town')).toMatchObject({
      alsoFrom: ['Dam'],
      alsoTo: ['Town'],
    });
    expect(asked(edit.deleteNode(wide, 0))).toEqual({ source: '2', sink: '4', alsoTo: ['3'] });
    expect(asked(edit.deleteNode(wide, 2))).toEqual({ source: '1', sink: '4', alsoFrom: ['2'] });
  });
});

describe('arcs', () => {
  it('renumbers the arcs in between when one is moved', () => {
    expect(ends(edit.moveArc(bridge, 4, 1))).toEqual(['1-2', '3-4', '1-3', '2-3', '2-4']);
  });

  it('refuses a loop', () => {
    expect(() => edit.changeArc(bridge, 0, { to: '1' })).toThrow('two different nodes');
  });

  it('lets MTBF and MTTR set p, until a p is given', () => {
    const repaired = edit.changeArc(bridge, 0, { mtbf: 990, mttr: 10 });
    expect(core.arcProbabilities(pack(repaired))[0]).toBe(0.99);
    expect(edit.changeArc(repaired, 0, { p: 0.5 }).arcs[0]).toStrictEqual(arc('1', '2', 0.5));
    expect(core.arcProbabilities(pack(edit.setAllProbabilities(repaired, 0.3)))).toEqual(Array(5).fill(0.3));
  });

  it('gives a new arc the law that all the others share, failed ones aside, and otherwise none', () => {
    const lawOfNew = (network) => edit.addArc(network, '1', '4').arcs[5].law;
    const alike = edit.setAllProbabilities(bridge, 0.999);
    expect(lawOfNew(alike)).toEqual(alike.arcs[0].law);
    expect(lawOfNew(edit.changeArc(alike, 0, { p: 0 }))).toEqual(alike.arcs[0].law);
    expect(lawOfNew(bridge)).toEqual({ kind: 'unstated' });
  });
});

it('leaves a network that the core takes and a link carries, after any run of edits', () => {
  const id = (network, at) => network.nodes[at % network.nodes.length].id;
  const figures = [
    ...[{ p: 0.5 }, { q: 1e-17 }, { q: undefined }, { mtbf: 90 }, { mttr: 3 }, { mtbf: undefined }],
    ...[{ failureRate: '2 per year' }, { p: undefined }],
    ...[{ capacity: 2 }, { states: [0, 3].map((capacity) => ({ capacity, p: 0.5 })) }, { states: undefined }],
  ];
  const steps = [
    (network, a, b) => edit.addNode(network, { x: a * 7, y: b * 7 }),
    (network, a, b) => edit.addArc(network, id(network, a), id(network, b)),
    (network, a, b) => edit.moveNode(network, a % network.nodes.length, { x: b, y: -a }),
    (network, a, b) => edit.renameNode(network, a % network.nodes.length, ['1', 't', '__proto__', ''][b % 4]),
    (network, a) => edit.deleteNode(network, a % network.nodes.length),
    (network, a) => edit.deleteArc(network, a % 4),
    (network, a, b) => edit.moveArc(network, a % 4, b % 4),
    (network, a, b) => edit.changeArc(network, a % 4, { directed: b % 2 === 0, from: id(network, b) }),
    (network, a, b) => setTerminal(network, b % 2 ? 'source' : 'sink', id(network, a)),
    (network, a, b) => toggleTerminal(network, b % 2 ? 'source' : 'sink', id(network, a)),
    (network, a) => ask(network, ['pair', 'sources', 'sinks', 'all', 'demand'][a % 5]),
    (network, a, b) => edit.changeArc(network, a % 2, figures[b % figures.length]),
    (network, a, b) => edit.changeNode(network, a % 3, figures[b % 8]),
    (network, a, b) => {
      const change = [
        { kind: 'fail', part: a % 5 },
        { kind: 'improve', part: a % 5, times: 9 },
        { kind: 'double', parts: [a % 5] },
      ][b % 3];
      return withScenario(network, withChange(network, [], change));
    },
    edit.laidOutAgain,
  ];
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...steps), fc.nat(60), fc.nat(60)), { maxLength: 40, size: 'max' }),
      (run) => {
        let network = run.length % 2 ? blankNetwork() : bridge;
        for (const [step, a, b] of run) {
          try {
            network = step(network, a, b);
          } catch (error) {
            if (!(error instanceof Refusal)) throw error;
          }
        }
        checkQuestion(network);
        expect(core.arcProbabilities(pack(network))).toHaveLength(network.arcs.length);
        expect(parseFragment(formatFragment(network)).network).toEqual(network);
      },
    ),
  );
});
