import { describe, expect, it } from 'vitest';
import { flatten, unflatten } from '../../../web/network/flat';
import { membersOf } from '../../../web/network/risks';
import { writeRows } from '../../../web/page/editor/cells';
import { riskFields } from '../../../web/page/editor/columns';
import {
  addArc,
  deleteArc,
  deleteNode,
  moveArc,
  renameNode,
  setAllNodeProbabilities,
  setAllProbabilities,
} from '../../../web/page/editor/operations';
import { pastedRows } from '../../../web/page/editor/pasted-cells';
import {
  addRisk,
  deleteRisk,
  leaveRisk,
  renameRisk,
  riskReader,
  risksCell,
  setMembers,
  setNodeRisks,
  setRiskFigures,
  withMissingRiskFigures,
} from '../../../web/page/editor/risk-operations';
import { searchParts } from '../../../web/page/graph/search';

const ring = unflatten({
  source: 's',
  sink: 't',
  nodes: [{ id: 's' }, { id: 'u', risks: ['flood'] }, { id: 'v' }, { id: 't' }],
  arcs: [
    { from: 's', to: 'u', p: 0.9, risks: ['duct'] },
    { from: 's', to: 'v', p: 0.9, risks: ['duct'] },
    { from: 'u', to: 't', p: 0.9, risks: ['flood'] },
    { from: 'v', to: 't', p: 0.9 },
  ],
  risks: [
    { id: 'duct', p: 0.99 },
    { id: 'flood', mtbf: 1000, mttr: 10 },
  ],
});

/** "duct: s-u s-v", for each risk. */
const shared = (network) =>
  (network.risks ?? []).map(({ id }) => {
    const has = ({ risks = [] }) => risks.includes(id);
    const arcs = network.arcs.filter(has).map(({ from, to }) => `${from}-${to}`);
    return `${id}: ${[...arcs, ...network.nodes.filter(has).map((node) => node.id)].join(' ')}`;
  });

describe('editing risks', () => {
  it('makes one with a fresh name and no figure', () => {
    const twice = addRisk(renameRisk(addRisk(ring, [2, 3]), 0, 'r2'), [0, 6]);
    expect(shared(twice).slice(2)).toEqual(['R1: u-t v-t', 'R3: s-u v']);
    expect(flatten(twice).risks.at(-1)).toEqual({ id: 'R3' });
  });

  it('renames one in its parts, and refuses a name that is taken or empty', () => {
    expect(shared(renameRisk(ring, 1, ' storm '))).toEqual(['duct: s-u s-v', 'storm: u-t u']);
    expect(shared(renameRisk(ring, 0, 'Duct'))[0]).toBe('Duct: s-u s-v');
    expect(() => renameRisk(ring, 1, 'Duct')).toThrow('Another risk is called');
    expect(() => renameRisk(ring, 1, ' ')).toThrow('needs a name');
  });

  it('gains and loses parts', () => {
    expect(shared(setMembers(ring, 0, [1, 3, 5]))[0]).toBe('duct: s-v v-t u');
    expect(shared(leaveRisk(ring, 1, 5))[1]).toBe('flood: u-t');
    expect(shared(setNodeRisks(ring, 1, 'DUCT; new'))).toEqual(['duct: s-u s-v u', 'flood: u-t', 'new: u']);
  });

  it('leaves no trace of the last one', () => {
    expect(JSON.stringify(deleteRisk(deleteRisk(ring, 1), 0))).not.toMatch(/risks/);
    expect(JSON.stringify(deleteNode(deleteNode(ring, 1), 0))).not.toMatch(/risks/);
  });

  it('deletes one with its last part, and no sooner', () => {
    expect(shared(deleteArc(ring, 0))).toEqual(['duct: s-v', 'flood: u-t u']);
    expect(shared(deleteArc(deleteArc(ring, 0), 0))).toEqual(['flood: u-t u']);
    const idle = { ...ring, risks: [...ring.risks, { ...ring.risks[0], id: 'spare' }] };
    expect(shared(deleteArc(idle, 3)).at(-1)).toBe('spare: ');
  });

  it('keeps them through edits of other things', () => {
    const edits = [
      (network) => setAllProbabilities(network, 0.5),
      (network) => setAllNodeProbabilities(network, 1),
      (network) => moveArc(network, 3, 0),
      (network) => addArc(network, 's', 't'),
      (network) => renameNode(renameNode(network, 1, 'duct'), 1, 'u'),
    ];
    for (const edit of edits)
      expect([shared(edit(ring)), edit(ring).risks]).toEqual([shared(ring), ring.risks]);
  });

  it('gives figures only to those that lack them, and keeps a repair time that was given', () => {
    const begun = setRiskFigures(addRisk(addRisk(ring, [0, 1]), [2, 3]), { mttr: 5 }, 3);
    expect(flatten(withMissingRiskFigures(begun, { mtbf: 500, mttr: 2 })).risks).toEqual([
      ...flatten(ring).risks,
      { id: 'R1', mtbf: 500, mttr: 2 },
      { id: 'R2', mtbf: 500, mttr: 5 },
    ]);
  });

  it('asks a new one for the kind of figure that the answer rests on', () => {
    const asked = (network) => riskFields(network, { kind: 'unstated' });
    expect([deleteRisk(ring, 1), ring, { ...ring, hours: 10 }].map(asked)).toEqual([
      ['p'],
      ['mtbf', 'mttr'],
      ['mtbf'],
    ]);
  });
});

describe('cells that name risks', () => {
  const paste = (text, columns = ['from', 'to', 'p']) => writeRows(ring, 0, pastedRows(text, columns));

  it('reads a list, in which a known id may hold a comma', () => {
    const read = riskReader(renameRisk(renameRisk(ring, 1, 'Rhine, north'), 0, 'Duct 7'));
    expect(read('duct7; x ,X, 7')).toEqual(['Duct 7', 'x']);
    expect(['', ' - ', 'none'].map(read)).toEqual([undefined, undefined, undefined]);
    for (const risks of [['Rhine, north'], ['Duct 7', 'Rhine, north']])
      expect(read(risksCell({ risks }))).toEqual(risks);
  });

  it('keeps each risk with its arc when the table is pasted in another order', () => {
    expect(shared(paste('v\tt\t0.8\nu\tt\t0.8\ns\tv\t0.8\nu\ts\t0.8'))).toEqual([
      'duct: s-v u-s',
      'flood: u-t u',
    ]);
  });

  it('gives no risk to other links that are pasted over its arcs', () => {
    expect(shared(paste('u\tv\t0.8\ns\tt\t0.8'))).toEqual(['flood: u-t u']);
  });

  it('keeps the risks of an arc that has one end retyped', () => {
    expect(shared(writeRows(ring, 0, [{ to: 't' }]))[0]).toBe('duct: s-t s-v');
  });

  it('takes a pasted column, whose new names are risks without figures', () => {
    const pasted = paste('bridge\n\nbridge, duct\nbridge', ['risks']);
    expect(shared(pasted)).toEqual(['duct: u-t', 'flood: u', 'bridge: s-u u-t v-t']);
    expect(flatten(pasted).risks.at(-1)).toEqual({ id: 'bridge' });
    expect(membersOf(pasted)).toHaveLength(3);
  });

  it('knows the column by its heading', () => {
    expect(shared(paste('From\tTo\tSRLG\ns\tu\tA\ns\tv\tA'))).toEqual(['flood: u-t u', 'A: s-u s-v']);
    expect(shared(paste('Duct 1\nDuct 1', ['risks']))).toEqual(['flood: u-t u', 'Duct 1: s-u s-v']);
    // A first cell that comes again is a name.
    expect(shared(paste('Tower\n\nTower', ['risks']))).toEqual(['flood: u', 'Tower: s-u u-t']);
    expect(shared(paste('Duct\nA\nA', ['risks']))).toEqual(['flood: u-t u', 'A: s-u s-v']);
  });
});

it('finds a risk by its name', () => {
  expect(searchParts(ring, 'Flo')).toEqual([{ kind: 'risk', index: 1, whole: false }]);
});
