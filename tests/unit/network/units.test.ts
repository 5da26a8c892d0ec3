// A node of several like units, of which one is enough.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findWeakPoints } from '../../../web/analysis/weak-points';
import { readNetwork as readForProgram, solve } from '../../../web/api';
import { pack } from '../../../web/engine/pack';
import { doubled, improved } from '../../../web/network/better-law';
import { unflatten } from '../../../web/network/flat';
import { checkStated, withMissing } from '../../../web/network/gaps';
import { changedLaw, figuresOf, lawOf, lawText } from '../../../web/network/law';
import { readNetwork } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';
import { changeNode } from '../../../web/page/editor/operations';
import { assumptionsOf } from '../../../web/report/assumptions';
import { core } from '../../support/engine';
import { answered } from '../report/support';

const chain = (figures, more = {}) => ({
  source: 's',
  sink: 't',
  nodes: [{ id: 's' }, { id: 'u', ...figures }, { id: 't' }],
  arcs: [
    { from: 's', to: 'u', p: 1 },
    { from: 'u', to: 't', p: 1 },
  ],
  ...more,
});

const file = (network, layercut = 3) => JSON.stringify({ layercut, ...network }, undefined, 1);
const solved = (flat) => core.solveExact(pack(unflatten(flat)));
const expectClose = (found, wanted) => expect(Math.abs(found - wanted)).toBeLessThanOrEqual(1e-11 * wanted);

describe('the chance of a node with units', () => {
  test.each([
    [{ p: 0.9, units: 3 }, undefined, 0.999, 1e-3],
    [{ q: 1e-100, units: 2 }, undefined, 1, 1e-200],
    [{ p: '0.99999999999999999', units: 2 }, undefined, 1, 1e-34],
    [{ p: 1e-30, units: 4 }, undefined, 4e-30, 1],
    [{ p: 1e-6, units: 1e6 }, undefined, 0.6321207427683549, 0.3678792572316451],
    [{ p: 0, units: 2 }, undefined, 0, 1],
    [{ mtbf: 90, mttr: 10, units: 2 }, undefined, 0.99, 0.01],
    [{ failureRate: 1e-20, units: 2 }, 1000, 1, 1e-34],
    [{ mtbf: 1, mttr: 1, units: 2 }, 100, 2 * Math.exp(-100), 1],
    [{ p: 0.9, units: 2 }, 1000, 0.99, 0.01],
  ])('keeps its digits for %j after %s hours', (figures, hours, works, fails) => {
    const found = solved(chain(figures, { hours }));
    expectClose(found.works, works);
    expectClose(found.fails, fails);
  });

  test('follows 2e^−λt − e^−2λt over time, whichever mission time the network has', () => {
    const times = [0, 10, 500, 5000];
    for (const hours of [undefined, 77]) {
      const network = unflatten(chain({ mtbf: 1000, mttr: 8, units: 2 }, { hours }));
      const curve = core.exactCurve(pack(network), 'time', times);
      for (const [at, time] of times.entries())
        expectClose(curve[at].works, 2 * Math.exp(-time / 1000) - Math.exp(-time / 500));
    }
  });

  test('is refused by the core where the count is not whole', () => {
    for (const units of [0, 1.5, 1e7]) expect(() => solved(chain({ p: 0.9, units }))).toThrow(/whole number/);
  });
});

/** A bridge whose middle is a node with units, and the same with an arc for each unit in that node's place. */
function bridges(figures, units, more) {
  const line = (from, to, mtbf) => ({ from, to, mtbf, mttr: 20, directed: true, capacity: 2 });
  const around = (entry, exit) => [
    ...[line('s', entry, 300), line('s', 'v', 400), line('v', entry, 500)],
    ...[line(exit, 't', 600), line('v', 't', 700)],
  ];
  const nodes = (...others) => [{ id: 's' }, { id: 't' }, { id: 'v' }, ...others];
  const spelt = Array.from({ length: units }, () => ({ from: 'in', to: 'out', directed: true, ...figures }));
  return [
    { nodes: nodes({ id: 'u', ...figures, units }), arcs: around('u', 'u') },
    { nodes: nodes({ id: 'in' }, { id: 'out' }), arcs: [...around('in', 'out'), ...spelt] },
  ].map((shape) => unflatten({ source: 's', sink: 't', ...shape, ...more }));
}

async function findings(network) {
  const { asked, result } = await answered(network);
  return { asked, result, weak: await findWeakPoints(asked, result) };
}

test('units have the answer, the importances and the outages of as many arcs side by side', async () => {
  const figures = fc.record({
    mtbf: fc.integer({ min: 1, max: 2000 }),
    mttr: fc.integer({ min: 0, max: 90 }),
  });
  const question = fc.constantFrom({}, { hours: 250 }, { demand: 4 });
  await fc.assert(
    fc.asyncProperty(figures, fc.integer({ min: 2, max: 5 }), question, async (each, units, more) => {
      const [counted, spelt] = await Promise.all(bridges(each, units, more).map(findings));
      const [ours, theirs] = [counted.weak.ranking, spelt.weak.ranking];
      expectClose(counted.result.unreliability, spelt.result.unreliability);
      for (const arc of [0, 1, 2, 3, 4]) expect(ours.birnbaum[arc]).toBeCloseTo(theirs.birnbaum[arc], 12);
      // One perfect unit makes the node perfect.
      expect(ours.improvement.at(-1)).toBeCloseTo(theirs.improvement[5], 12);
      expect(ours.outages === undefined).toBe('hours' in more);
      expectClose(ours.outages?.perYear ?? 0, theirs.outages?.perYear ?? 0);
    }),
    { numRuns: 20 },
  );
});

test('a pair is out 2 × 0.1 / 100 times an hour, for half a repair, and the report says whose figures those are', async () => {
  const { asked, weak } = await findings(unflatten(chain({ mtbf: 90, mttr: 10, units: 2 })));
  expectClose(weak.ranking.outages.perYear, 8760 * 0.002);
  expectClose(weak.ranking.outages.meanHours, 5);
  expect(assumptionsOf(asked.network, weak).slice(1).join(' ')).toMatch(
    /^1 node has 2 units, each with repair figures; .* Its figures are those of one unit/,
  );
});

describe('a law with units', () => {
  const pump = lawOf({ failureRate: '2 per year', mttr: 8 });

  test('keeps its figures when it is doubled, and again', () => {
    expect(lawText(doubled(doubled(pump)))).toBe('4 units, each with failure rate 2 per year, MTTR 8 h');
    expect(doubled(undefined)).toBeUndefined();
    expect(() => doubled(lawOf({ p: 0.1, units: 600_000 }))).toThrow('at most 1,000,000 units');
  });

  test('is, once doubled, what the search for parts to double took it to be', () => {
    const network = unflatten(chain({ mtbf: 50, mttr: 25, units: 3 }));
    expectClose(core.partChances({ ...pack(network), doubled: [3] }).fails[3], 3 ** -6);
    expectClose(solved(chain(figuresOf(doubled(network.nodes[1].law)))).fails, 3 ** -6);
  });

  test('keeps its units when a figure is typed or improved', () => {
    const pair = doubled(pump);
    expect(figuresOf(changedLaw(pair, { p: 0.9 }))).toEqual({ p: 0.9, units: 2 });
    expect(figuresOf(changedLaw(pair, { mtbf: 100 }))).toEqual({ mtbf: 100, mttr: 8, units: 2 });
    expect(figuresOf(improved(pair))).toEqual({ failureRate: '0.2 per year', mttr: 8, units: 2 });
    for (const units of [1, undefined]) expect(changedLaw(pair, { units })).toEqual(pump);
  });

  test('is edited a cell at a time', () => {
    const edited = (figures, patch) => changeNode(unflatten(chain(figures)), 1, patch).nodes[1].law;
    expect(lawText(edited({ p: 0.9 }, { units: 3 }))).toBe('3 units, each with p 0.9');
    expect(lawText(edited({ p: 0.9, units: 3 }, { p: 1 }))).toBe('3 units, each with p 1');
    expect(lawText(edited({ p: 'unstated' }, { units: 3 }))).toBe('3 units, each with no figure');
    expect(edited({ p: 0.9, units: 3 }, { p: undefined })).toBeUndefined();
    expect(edited({}, { units: 1 })).toBeUndefined();
    expect(() => edited({}, { units: 2 })).toThrow('never fails');
  });
});

describe('units in a file', () => {
  test.each([0, 1.5, -2, 'two', '1,000', '200%', true, 1_000_001, 1e300])(
    '%j is refused with its place',
    (units) => {
      expect(() => readNetwork(file(chain({ p: 0.9, units })))).toThrow(
        /Line \d+, at nodes\[1\].*units must be a whole number from 1 to 1,000,000/,
      );
    },
  );

  test.each(['csv', 'graphml', 'dot'])('a bad count in %s is refused with its line', (format) => {
    const text = writeNetwork(unflatten(chain({ p: 0.9, units: 77 })), format);
    expect(readNetwork(text).notes.join()).not.toMatch(/no part of the format|not used/i);
    const line = text.split('\n').findIndex((each) => each.includes('77')) + 1;
    expect(() => readNetwork(text.replace('77', '7.7'))).toThrow(new RegExp(`Line ${line}\\b.*whole number`));
  });

  test('ask for the figure that they lack, and outlast its coming', () => {
    const { network } = readNetwork(file(chain({ units: 2 })));
    expect(() => checkStated(network)).toThrow('The node "u" has no probability');
    expectClose(core.solveExact(pack(withMissing(network, 'nodes', 0.9))).fails, 0.01);
  });

  test('are not taken from version 2', () => {
    expect(readNetwork(file(chain({ p: 0.9, units: 2 }), 2)).network.nodes[1].law).toEqual(lawOf({ p: 0.9 }));
  });

  test('reach a program, and come back from it', async () => {
    const { network } = readForProgram(file(chain({ mtbf: '1 year', mttr: '1 year', units: 3 })));
    expect(network.nodes[1]).toMatchObject({ mtbf: 8760, units: 3 });
    expectClose((await solve(structuredClone(network))).unreliability, 1 / 8);
    await expect(solve(chain({ p: 0.9, units: 1.5 }))).rejects.toThrow(
      /nodes\[1\]\.units must be a whole number/,
    );
  });
});
