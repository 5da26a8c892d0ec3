import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pack } from '../../../web/engine/pack';
import { exampleNetwork } from '../../../web/network/examples';
import { formatFragment, parseFragment } from '../../../web/network/link';
import { Refusal } from '../../../web/network/refusal';
import * as edit from '../../../web/page/editor/operations';
import { positions } from '../../../web/page/graph/positions';
import { core } from '../../support/engine';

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
    expect(() => edit.deleteNode(edit.blankNetwork(), 0)).toThrow('needs a source and a sink');
  });

  it('swaps the terminals when the sink is made the source', () => {
    expect(edit.setTerminal(bridge, 'source', '4')).toMatchObject({ source: '4', sink: '1' });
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
    const repaired = edit.changeArc(bridge, 0, { mtbf: 990, mttr: 10, failureRate: 0.001 });
    expect(core.arcProbabilities(pack(repaired))[0]).toBe(0.99);
    expect(edit.changeArc(repaired, 0, { p: 0.5 }).arcs[0]).toStrictEqual({
      from: '1',
      to: '2',
      p: 0.5,
      failureRate: 0.001,
    });
    expect(core.arcProbabilities(pack(edit.setAllProbabilities(repaired, 0.3)))).toEqual(Array(5).fill(0.3));
  });

  it('gives a new arc the p that all the others share', () => {
    expect(edit.addArc(edit.setAllProbabilities(bridge, 0.99), '1', '4').arcs[5].p).toBe(0.99);
    expect(edit.addArc(bridge, '1', '4').arcs[5].p).toBe(0.9);
  });
});

it('leaves a network that the core takes and a link carries, after any run of edits', () => {
  const id = (network, at) => network.nodes[at % network.nodes.length].id;
  const steps = [
    (network, a, b) => edit.addNode(network, { x: a * 7, y: b * 7 }),
    (network, a, b) => edit.addArc(network, id(network, a), id(network, b)),
    (network, a, b) => edit.moveNode(network, a % network.nodes.length, { x: b, y: -a }),
    (network, a, b) => edit.renameNode(network, a % network.nodes.length, ['1', 't', '__proto__', ''][b % 4]),
    (network, a) => edit.deleteNode(network, a % network.nodes.length),
    (network, a) => edit.deleteArc(network, a % 4),
    (network, a, b) => edit.moveArc(network, a % 4, b % 4),
    (network, a, b) => edit.changeArc(network, a % 4, { directed: b % 2 === 0, from: id(network, b) }),
    (network, a, b) => edit.setTerminal(network, b % 2 ? 'source' : 'sink', id(network, a)),
    edit.laidOutAgain,
  ];
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...steps), fc.nat(60), fc.nat(60)), { maxLength: 40, size: 'max' }),
      (run) => {
        let network = edit.blankNetwork();
        for (const [step, a, b] of run) {
          try {
            network = step(network, a, b);
          } catch (error) {
            if (!(error instanceof Refusal)) throw error;
          }
        }
        expect(core.arcProbabilities(pack(network))).toHaveLength(network.arcs.length);
        expect(parseFragment(formatFragment(network)).network).toEqual(network);
      },
    ),
  );
});
