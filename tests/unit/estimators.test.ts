import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PAPER_METHODS } from '../../web/engine/calls/sampling';
import { curve } from '../../web/engine/curve';
import { importance, ranked } from '../../web/engine/importance';
import { inspect } from '../../web/engine/inspect';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { exampleNetwork } from '../../web/network/examples';
import { withOverrides } from '../../web/network/nodes';
import { readNetwork } from '../../web/network/read';
import { core, engine } from '../support/engine';
import { runNative } from '../support/native';
import { describeShared, fixture, sharedPath } from '../support/shared';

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

describe.each(PAPER_METHODS)('%s', (method) => {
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
    const timed = await run(engine, example('dodecahedron'), { method, seconds: 0.1 });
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
    expect(one.standardError / one.unreliability).toBeGreaterThan(0.007);
  });
});

const chance = fc.oneof(
  fc.constantFrom(0, 1),
  fc.integer({ min: 1, max: 99 }).map((n) => n / 100),
  fc.constant(0.9),
);
const ids = ['s', 't', 'a', 'b', 'c'];
const smallNetwork = fc.record({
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
});

test('every method agrees with BAT on networks with one-way arcs and failing nodes', async () => {
  const agrees = async (network, samples) => {
    const truth = core.enumerate(pack(network)).fails;
    for (const method of [...PAPER_METHODS, 'rare', 'exact', 'auto', 'bounds']) {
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

test('auto estimates where an exact solution is out of reach, and says why', async () => {
  const result = await run(engine, example('grid-30x30', 0.9999), { relativeError: 0.01 });
  expect(result.method).toBe('rare');
  expect(result.reason).toContain('1 GB');
  expect(result.unreliability / 2.0004e-8).toBeCloseTo(1, 1);
});

test('importance is estimated, with errors, where it cannot be exact', async () => {
  const [first] = ranked(await importance(engine, example('grid-30x30'), { seconds: 1 }));
  // A corner's arc decides when its twin has failed, and the rest works.
  expect(first.importance).toBeCloseTo(0.11, 1);
  expect(first.standardError).toBeGreaterThan(0);
});

test('the curve against p is the polynomial of the bridge', async () => {
  for (const { at: p, result } of await curve(engine, example('bridge'), 'p', [0, 0.3, 0.9, 1])) {
    expect(result.reliability).toBeCloseTo(2 * p ** 2 + 2 * p ** 3 - 5 * p ** 4 + 2 * p ** 5, 12);
  }
});

describeShared('cBAT-MCS on real networks', () => {
  test('agrees with every exact value within its error, and its intervals cover', () => {
    const answers = fixture('answers/real-networks.json');
    let covered = 0;
    for (const [seed, { file, source, sink, p, unreliability }] of answers.entries()) {
      const { network } = readNetwork(readFileSync(sharedPath(file)), { source, sink, p });
      const [estimate] = core.estimateRuns(pack(network), { method: 'cbat-mcs', samples: 200_000 }, seed, 1);
      expect(Math.abs(estimate.value.fails - unreliability), file).toBeLessThanOrEqual(
        4.5 * estimate.standardError + 1e-12,
      );
      if (estimate.fails.low - 1e-12 <= unreliability && unreliability <= estimate.fails.high + 1e-12)
        covered++;
    }
    expect(covered / answers.length).toBeGreaterThanOrEqual(0.93);
  });
});
