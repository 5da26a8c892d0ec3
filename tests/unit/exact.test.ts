import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pack } from '../../web/engine/pack';
import { exampleNetwork } from '../../web/network/examples';
import { readNetwork } from '../../web/network/read';
import { Refusal } from '../../web/network/refusal';
import { core, engine } from '../support/engine';
import { describeShared, fixture, sharedPath } from '../support/shared';

const read = (path, options = {}) => readNetwork(readFileSync(path), options).network;
const readFixture = ({ file, p }) => pack(read(`tests/fixtures/${file}`, { p }));
const expectClose = (found, expected, tolerance = 1e-9, what = '') =>
  expect(Math.abs(found - expected), what).toBeLessThanOrEqual(tolerance * expected);

const bridge = exampleNetwork('bridge');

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

  test('predicts that a wide grid will not fit, and declines it', () => {
    const grid = pack(exampleNetwork('grid-50x50'));
    expect(core.predictExact(grid)).toMatchObject({ feasible: false, width: 50 });
    expect(() => core.solveExact(grid)).toThrow(/1 GB/);
  });

  test('predicts the work on a dense network to within a small factor', { timeout: 60_000 }, () => {
    const network = pack(exampleNetwork('complete-12'));
    const { seconds } = core.predictExact(network);
    expect(() => core.solveExact(network, { seconds: seconds / 4 })).toThrow(Refusal);
    expect(core.solveExact(network, { seconds: seconds * 2 }).works).toBeGreaterThan(0.9);
  });

  test('can be cancelled once it reports progress', { timeout: 60_000 }, async () => {
    const controller = new AbortController();
    const solving = engine.call('solveExact', [pack(exampleNetwork('grid-13x13'))], {
      signal: controller.signal,
      onProgress: () => controller.abort(new Error('Cancelled')),
    });
    await expect(solving).rejects.toThrow('Cancelled');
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
    const ageing = pack({ ...bridge, arcs: bridge.arcs.map((arc) => ({ ...arc, failureRate: 0.001 })) });
    const p = Math.exp(-0.5);
    const [start, later] = core.exactCurve(ageing, 'time', [0, 500]);
    expect(start).toEqual({ works: 1, fails: 0 });
    expectClose(later.works, 2 * p ** 2 + 2 * p ** 3 - 5 * p ** 4 + 2 * p ** 5);
    expectClose(core.variantProbabilities(ageing, 'time', 500)[0].works, p);
  });

  test('three nines are 8.76 hours a year', () => expectClose(core.downtimePerYear(0.001), 8.76));
});

describeShared('the exact method on real networks', () => {
  const answers = fixture('answers/real-networks.json');
  const readReal = ({ file, source, sink, p }) => read(sharedPath(file), { source, sink, p });

  test('matches every answer', { timeout: 120_000 }, () => {
    for (const answer of answers) {
      expectClose(core.solveExact(pack(readReal(answer))).fails, answer.unreliability, 1e-9, answer.file);
    }
  });

  test("with failing nodes, Kdl's importances are the differences of two solutions", {
    timeout: 60_000,
  }, () => {
    const kdl = readReal(answers.find(({ file }) => file.endsWith('/Kdl.gml')));
    const packed = pack({ ...kdl, nodes: kdl.nodes.map((node) => ({ ...node, p: 0.99 })) });
    const { arcs, nodes } = core.exactImportance(packed);
    for (const [field, values] of Object.entries({ p: arcs, nodeP: nodes })) {
      const index = values.indexOf([...values].sort((a, b) => b - a)[50]);
      const fixedAt = (p) => ({ ...packed, [field]: packed[field].map((own, i) => (i === index ? p : own)) });
      expectClose(values[index], core.solveExact(fixedAt(1)).works - core.solveExact(fixedAt(0)).works);
    }
  });
});
