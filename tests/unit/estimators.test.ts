import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { curve } from '../../web/analysis/curve';
import { importance } from '../../web/analysis/importance';
import { inspect } from '../../web/analysis/inspect';
import { PAPER_METHODS } from '../../web/engine/calls/sampling';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { mean } from '../../web/experiments/statistics';
import { exampleNetwork } from '../../web/network/examples';
import { unflatten } from '../../web/network/flat';
import { withOverrides } from '../../web/network/nodes';
import { readNetwork } from '../../web/network/read';
import { stopTheClock } from '../support/clock';
import { core, engine } from '../support/engine';
import { expectEstimates, isReal } from '../support/estimates';
import { withP } from '../support/laws';
import { runNative } from '../support/native';
import { fixture } from '../support/shared';

stopTheClock();

const example = (name, p = undefined) => pack(withOverrides(exampleNetwork(name), { p }));
const timeless = ({ seconds: _, ...result }) => result;

test.each(fixture('answers/benchmarks.json'))(
  '$file has its reliability, super-cut and β',
  async (answer) => {
    const { network } = readNetwork(readFileSync(`tests/fixtures/${answer.file}`));
    expect((await run(engine, pack(network), { method: 'bat' })).reliability).toBeCloseTo(
      answer.reliability,
      12,
    );
    expect(inspect(core, network).superCut).toEqual(answer.superCut);
    expect(core.defaultBeta(pack(network), 990)).toBe(answer.beta);
  },
);

describe.each([...PAPER_METHODS, 'adaptive'])('%s', (method) => {
  test.each([
    ['benchmark-6', 3_000_001],
    ['grid-10x10', 777_777],
    ['complete-46', 9_999, 0.05],
  ])(
    'gives one result for a seed on %s with any number of workers, and natively',
    async (name, samples, p) => {
      const network = example(name, p);
      const [one, three] = await Promise.all(
        [1, 3].map((workers) => run(engine, network, { method, samples, seed: 5, workers })),
      );
      expect(timeless(three)).toEqual(timeless(one));
      expect(one.samples).toBe(samples);
      expect(runNative('native_run', network, method, 5, samples)).toEqual([
        one.reliability,
        one.standardError,
      ]);
      expect((await run(engine, network, { method, samples, seed: 6 })).reliability).not.toBe(
        one.reliability,
      );
    },
  );

  test('run for a time gives the very result of that many samples', async () => {
    let milliseconds = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (milliseconds += 100));
    const timed = await run(engine, example('dodecahedron'), { method, seconds: 1, workers: 1 });
    const counted = await run(engine, example('dodecahedron'), { method, samples: timed.samples });
    expect(timeless(counted)).toEqual(timeless(timed));
  });

  test('stops at a relative error, at the same sample with any number of workers', async () => {
    const settings = { method, relativeError: 0.01 };
    const [one, three] = await Promise.all(
      [1, 3].map((workers) => run(engine, example('dodecahedron'), { ...settings, workers })),
    );
    expect(timeless(three)).toEqual(timeless(one));
    expect(one.standardError / one.unreliability).toBeLessThanOrEqual(0.01);
    // The error at which it stops is the one that the exact variance gives for that many samples. A few heavy
    // failures carry `adaptive`'s, which so scatters by 5% from seed to seed; its mean is held to this.
    const ratios = [];
    for (let seed = 1; seed <= (method === 'adaptive' ? 16 : 1); seed++) {
      const { samples, standardError } = await run(engine, example('dodecahedron'), { ...settings, seed });
      const [{ actual }] = core.trueVariances(example('dodecahedron'), { method, samples }, [samples], 20);
      ratios.push(standardError / Math.sqrt(actual / samples));
    }
    expect(mean(ratios)).toBeCloseTo(1, 1);
    expect(one.standardError / one.unreliability).toBeGreaterThan(0.007);
  });
});

const chance = fc.oneof(
  fc.constantFrom(0, 1),
  fc.integer({ min: 1, max: 99 }).map((n) => n / 100),
  fc.constant(0.9),
);
const ids = ['s', 't', 'a', 'b', 'c'];
const smallNetwork = fc
  .record({
    source: fc.constant('s'),
    sink: fc.constant('t'),
    nodes: fc.tuple(
      ...ids.map((id) => fc.record({ id: fc.constant(id), p: chance }, { requiredKeys: ['id'] })),
    ),
    arcs: fc.array(
      fc.record({
        from: fc.constantFrom(...ids),
        to: fc.constantFrom(...ids),
        p: chance,
        directed: fc.boolean(),
      }),
      {
        minLength: 6,
        maxLength: 12,
      },
    ),
  })
  .map((flat) => unflatten(flat));

test('every method agrees with BAT on networks with one-way arcs and failing nodes', async () => {
  const agrees = async (network, samples) => {
    const truth = core.enumerate(pack(network)).fails;
    for (const method of [...PAPER_METHODS, 'adaptive', 'rare', 'exact', 'auto', 'bounds']) {
      const { unreliability, standardError } = await run(engine, pack(network), {
        method,
        samples,
        workers: 1,
      });
      const errors = method === 'bounds' ? 1 : 5;
      expect(Math.abs(unreliability - truth), method).toBeLessThanOrEqual(errors * standardError + 1e-12);
    }
  };
  await fc.assert(fc.asyncProperty(smallNetwork, fc.integer({ min: 5000, max: 20_000 }), agrees));
});

test('a run that misses its relative error says so', async () => {
  const result = await run(engine, example('bridge'), { method: 'mcs', relativeError: 1e-4, samples: 5000 });
  expect(result.warnings.join()).toContain('before reaching a relative error');
});

test('cancelling rejects, and the next run works', async () => {
  const controller = new AbortController();
  const endless = { method: 'mcs', samples: 1e12, signal: controller.signal };
  await expect(
    run(engine, example('bridge'), { ...endless, onProgress: () => controller.abort() }),
  ).rejects.toThrow(/abort/);
  expect((await run(engine, example('bridge'))).reliability).toBeCloseTo(0.766, 12);
});

test('the curve against p is the polynomial of the bridge', async () => {
  for (const { at: p, result } of await curve(engine, example('bridge'), 'p', [0, 0.3, 0.9, 1])) {
    expect(result.reliability).toBeCloseTo(2 * p ** 2 + 2 * p ** 3 - 5 * p ** 4 + 2 * p ** 5, 12);
  }
});

test('an estimated importance is the difference of two exact values, within its error', async () => {
  // Past eight nodes a side, a grid's size changes this by less than 1 in 100,000.
  const small = exampleNetwork('grid-8x8');
  const withFirst = (p) =>
    core.solveExact(pack({ ...small, arcs: small.arcs.with(0, withP(small.arcs[0], p)) })).works;
  const { values: arcs, errors: arcErrors } = await importance(
    engine,
    example('grid-30x30'),
    { kind: 'sampled' },
    { seconds: 0.5 },
  );
  expect(Math.abs(arcs[0] - (withFirst(1) - withFirst(0)))).toBeLessThanOrEqual(4 * arcErrors[0]);
  expect(arcErrors[0]).toBeLessThan(0.02 * arcs[0]);
});

test.each([...PAPER_METHODS, 'adaptive'])('%s agrees with the answers for terminals and flows', (method) => {
  const answers = [...fixture('answers/terminals.json'), ...fixture('answers/flows.json')];
  expectEstimates(
    answers.filter((answer) => !isReal(answer)),
    method,
    5000,
    60,
  );
});

test('the layers run from every source to the farthest sink', () => {
  const found = inspect(core, { ...exampleNetwork('grid-3x3'), sink: '2', alsoFrom: ['3'], alsoTo: ['7'] });
  expect(found.layers).toEqual([
    ['1', '3'],
    ['2', '4', '6'],
    ['5', '7', '9'],
  ]);
});
