import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { exampleNetwork } from '../../web/network/examples';
import { readNetwork } from '../../web/network/read';
import { Refusal } from '../../web/text/refusal';
import { core, engine } from '../support/engine';
import { isReal, networkOf } from '../support/estimates';
import { hardCases } from '../support/hard';
import { pOf, withFigures, withP } from '../support/laws';
import { describeShared, fixture, sharedPath } from '../support/shared';

const read = (path, options = {}) => readNetwork(readFileSync(path), options).network;
const readFixture = ({ file, p }) => pack(read(`tests/fixtures/${file}`, { p }));
const expectClose = (found, expected, tolerance = 1e-9, what = '') =>
  expect(Math.abs(found - expected), what).toBeLessThanOrEqual(tolerance * expected);

const bridge = exampleNetwork('bridge');

function expectAnswers(answers) {
  expect(answers.length).toBeGreaterThan(0);
  for (const answer of answers) {
    expectClose(
      core.solveExact(pack(networkOf(answer))).fails,
      answer.unreliability,
      1e-9,
      answer.file ?? answer.kind,
    );
  }
}

/** Gilbert's recursion: the source's component has some size, is connected, and has lost every arc out of it. */
function completeUnreliability(count, q) {
  const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
  const cutOff = (nodes, others) =>
    connected
      .slice(1, nodes)
      .reduce(
        (sum, chance, more) => sum + choose(others, more) * chance * q ** ((more + 1) * (nodes - more - 1)),
        0,
      );
  const connected = [0];
  for (let nodes = 1; nodes < count; nodes++) connected.push(1 - cutOff(nodes, nodes - 1));
  return cutOff(count, count - 2);
}

describe('BAT', () => {
  test('gives 0.766 for the bridge', () => expectClose(core.enumerate(pack(bridge)).works, 0.766, 1e-15));

  test.each(fixture('answers/benchmarks.json'))('agrees with the answer for $file', (answer) => {
    expectClose(core.enumerate(readFixture(answer)).works, answer.reliability, 1e-13);
  });

  test('refuses the dodecahedron and points to the exact method', () => {
    expect(() => core.enumerate(pack(exampleNetwork('dodecahedron')))).toThrow(/30 arcs.*"exact"/);
  });
});

describe('the exact method', () => {
  test.each(fixture('answers/families.json'))('solves $file at p = $p', { timeout: 60_000 }, (answer) => {
    expectClose(core.solveExact(readFixture(answer)).fails, answer.unreliability);
  });

  test('matches the answers for several terminals', () => {
    expectAnswers(fixture('answers/terminals.json').filter((answer) => !isReal(answer)));
  });

  test('matches the answers for flows', () => expectAnswers(fixture('answers/flows.json')));

  test.each(hardCases.filter(({ family }) => ['k_tree', 'halin', 'bridges'].includes(family)))(
    'solves $name, whose treewidth is small, with its importances',
    { tags: 'slow', timeout: 60_000 },
    ({ build, unreliability }) => {
      const network = build();
      const limits = { seconds: 2.5 };
      expectClose(core.solveExact(pack(network), limits).fails, unreliability);
      const { arcs } = core.exactImportance(pack(network), limits);
      const top = arcs.indexOf(Math.max(...arcs));
      const failsAt = (p) =>
        core.solveExact(
          pack({ ...network, arcs: network.arcs.map((arc, i) => (i === top ? withP(arc, p) : arc)) }),
        ).fails;
      expectClose(arcs[top], failsAt(0) - failsAt(1));
    },
  );

  test("gives Wu and Sun's value for a 10 × 10 grid whose nodes fail", { timeout: 60_000 }, () => {
    const grid = exampleNetwork('grid-10x10');
    const { works } = core.solveExact(pack({ ...grid, nodes: grid.nodes.map((node) => withP(node, 0.9)) }));
    expect(works).toBeCloseTo(0.714299, 6);
  });

  test('predicts that a wide grid will not fit, and declines it', () => {
    const grid = pack(exampleNetwork('grid-50x50'));
    expect(core.predictExact(grid)).toMatchObject({ feasible: false, width: 50 });
    expect(() => core.solveExact(grid)).toThrow(/1 GB/);
  });

  test('solves a dense network, in the work that it predicted to within a small factor', {
    timeout: 60_000,
  }, () => {
    const complete = exampleNetwork('complete-12');
    const network = pack(complete);
    const { seconds } = core.predictExact(network);
    expect(() => core.solveExact(network, { seconds: seconds / 4 })).toThrow(Refusal);
    const { fails } = core.solveExact(network, { seconds: seconds * 2 });
    expectClose(fails, completeUnreliability(12, 1 - pOf(complete.arcs[0])), 1e-11);
  });

  test('can be cancelled once it reports progress', { timeout: 60_000 }, async () => {
    const controller = new AbortController();
    const solving = engine.call('solveExact', [pack(exampleNetwork('grid-13x13'))], {
      signal: controller.signal,
      onProgress: () => controller.abort(new Error('Cancelled')),
    });
    await expect(solving).rejects.toThrow('Cancelled');
  });

  test.each([
    ['two terminals', {}],
    ['one-way arcs', { oneWay: true }],
    ['several sources', { alsoFrom: ['2'] }],
    ['several sinks', { alsoTo: ['6'] }],
    ['every node', { alsoTo: 'all' }],
    ['a demand', { demand: 2, alsoFrom: ['3'] }],
  ])('a node that never fails has R with it less R without it, for %s', (_, { oneWay, ...question }) => {
    const links = [
      '01',
      '12',
      '34',
      '45',
      '67',
      '78',
      '03',
      '36',
      '14',
      '47',
      '25',
      '58',
      '89',
      '89',
      '5a',
      'a8',
    ];
    const rows = links.map(
      ([from, to], at) =>
        `${from},${to},${0.95 - at / 50},${1 + (at % 2)},${Boolean(oneWay) && at % 3 === 0}`,
    );
    const text = ['from,to,p,capacity,directed', ...rows].join('\n');
    const { network } = readNetwork(text, { source: '0', sink: '9', ...question });
    const whole = core.enumerate(pack(network)).works;
    const expected = network.nodes.map(
      (node, at) =>
        whole - core.enumerate(pack({ ...network, nodes: network.nodes.with(at, withP(node, 0)) })).works,
    );
    expect(Math.min(...expected.slice(0, 5))).toBeGreaterThan(0);
    expect(core.exactImportance(pack(network)).nodes).toEqual(
      expected.map((value) => expect.closeTo(value, 12)),
    );
  });

  test("gives the worked example's importances", () => {
    const { birnbaum } = fixture('answers/worked-example.json');
    expect(core.exactImportance(pack(bridge)).arcs).toEqual(
      birnbaum.map((value) => expect.closeTo(value, 14)),
    );
  });
});

describe('curves', () => {
  test('R against a common p passes through the known values', () => {
    const answers = fixture('answers/families.json').filter(({ file }) => file.includes('dodecahedron'));
    const points = answers.map(({ p }) => p);
    const curve = core.exactCurve(readFixture(answers[0]), 'p', points);
    for (const [i, { unreliability }] of answers.entries()) expectClose(curve[i].fails, unreliability);
  });

  test("R(t) follows the bridge's polynomial in exp(-rate t)", () => {
    const ageing = pack({
      ...bridge,
      arcs: bridge.arcs.map((arc) => withFigures(arc, { p: pOf(arc), failureRate: 0.001 })),
    });
    const p = Math.exp(-0.5);
    const [start, later] = core.exactCurve(ageing, 'time', [0, 500]);
    expect(start).toEqual({ works: 1, fails: 0 });
    expectClose(later.works, 2 * p ** 2 + 2 * p ** 3 - 5 * p ** 4 + 2 * p ** 5);
    expectClose(core.partChances({ ...ageing, variant: { axis: 'time', at: 500 } }).works[0], p);
  });

  test('three nines are 8.76 hours a year', () => expectClose(core.downtimePerYear(0.001), 8.76));
});

describeShared('the exact method on real networks', () => {
  const answers = fixture('answers/real-networks.json');

  test('matches every answer', { timeout: 120_000 }, () => {
    for (const answer of answers) {
      expectClose(core.solveExact(pack(networkOf(answer))).fails, answer.unreliability, 1e-9, answer.file);
    }
  });

  test('matches the answers for several terminals', () => {
    expectAnswers(fixture('answers/terminals.json').filter(isReal));
  });

  test.each(['Net3', 'ky4'])('finds whether all of %s gets water, pumps and all, in little work', (name) => {
    const water = { ...read(sharedPath(`real-networks/water/${name}.inp`), { p: 0.999 }), alsoTo: 'all' };
    expect(water.arcs.some((arc) => arc.directed)).toBe(true);
    const solve = (arcs) => core.solveExact(pack({ ...water, arcs }), { seconds: 0.1 }).works;
    const works = solve(water.arcs);
    // Two-way pumps can only help, and pumps that never work only harm.
    expect(works).toBeLessThanOrEqual(solve(water.arcs.map((arc) => ({ ...arc, directed: false }))) + 1e-12);
    expect(works).toBeGreaterThan(solve(water.arcs.filter((arc) => !arc.directed)));
  });

  test("with failing nodes, Kdl's importances are the differences of two solutions", {
    timeout: 60_000,
  }, () => {
    const kdl = networkOf(answers.find(({ file }) => file.endsWith('/Kdl.gml')));
    const packed = pack({ ...kdl, nodes: kdl.nodes.map((node) => withP(node, 0.99)) });
    const { arcs, nodes } = core.exactImportance(packed);
    for (const [field, values] of Object.entries({ arcs, nodes })) {
      const index = values.indexOf([...values].sort((a, b) => b - a)[50]);
      const fixedAt = (p) => ({
        ...packed,
        [field]: { ...packed[field], p: packed[field].p.map((own, i) => (i === index ? p : own)) },
      });
      expectClose(values[index], core.solveExact(fixedAt(1)).works - core.solveExact(fixedAt(0)).works);
    }
  });
});

test.each([7, 31, 101, 611_953])('a 13 × 13 grid with failing nodes fits, shuffled by %i', (stride) => {
  const scattered = (items) => items.map((_, i) => items[(i * stride) % items.length]);
  const grid = exampleNetwork('grid-13x13');
  const nodes = scattered(grid.nodes).map((node) => withP(node, 0.9));
  expect(core.predictExact(pack({ ...grid, nodes, arcs: scattered(grid.arcs) })).bytes).toBeLessThan(8e8);
});
