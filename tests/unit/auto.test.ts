import { expect, test } from 'vitest';
import { curve, variant } from '../../web/analysis/curve';
import { importance } from '../../web/analysis/importance';
import { METHOD_NAMES } from '../../web/engine/methods';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { exampleNetwork } from '../../web/network/examples';
import { readNetwork } from '../../web/network/read';
import { stopTheClock } from '../support/clock';
import { core, engine } from '../support/engine';
import { complete, grid } from '../support/families';
import { hardCase, judged } from '../support/hard';
import { withFigures } from '../support/laws';
import { fixture } from '../support/shared';

stopTheClock();

test.each([
  ['complete-200-0.2', 'auto', 1500],
  ['strip-18-200-0.99-0.999', 'auto', 4000],
  ['layered-24-30-0.02', 'auto', 2000],
  ['gauntlet-7', 'auto', 2000],
  ['bundle-16-0.9-8-0.999-5', 'auto', 2000],
  ['bipartite-4-30-0.8-0.999', 'rare', 50_000],
  ['grid-6-30-0.35', 'rare', 40_000],
])(
  'on %s, %s is near the truth, and its interval holds it',
  { tags: 'slow' },
  async (name, method, samples) => {
    const hard = hardCase(name);
    const verdict = judged(await run(engine, pack(hard.build()), { method, samples }), hard);
    expect(verdict.covers).toBe(true);
    expect(Math.abs(Math.log(verdict.ratio))).toBeLessThan(0.4);
  },
);

test.each(['auto', 'rare'])('%s holds a complete graph under four storms within 10%%', async (method) => {
  const { network, unreliability } = fixture('answers/risks.json').find(({ sampled }) => sampled);
  const storms = pack(readNetwork(new TextEncoder().encode(JSON.stringify(network))).network);
  const result = await run(engine, storms, { method, relativeError: 0.02, workers: 1 });
  expect(result).toMatchObject({ method: 'rare', warnings: [] });
  const [low, high] = result.unreliabilityInterval.map((end) => end / unreliability);
  expect(low).toBeGreaterThan(0.9);
  expect(low).toBeLessThan(1);
  expect(high).toBeGreaterThan(1);
  expect(high).toBeLessThan(1.1);
});

test('auto solves a narrow block exactly beside one that it must sample, and says so', async () => {
  const hard = hardCase('strip-7-100-0.99-0.999-tail');
  const result = await run(engine, pack(hard.build()), { samples: 1000 });
  expect(result.unreliability / hard.unreliability).toBeCloseTo(1, 9);
  expect(result.reason).toContain('Of its 2 blocks in series, 1 was solved exactly');
});

test('auto estimates where an exact solution is out of reach, and says why', async () => {
  const result = await run(engine, pack(grid(30, 30, 0.9999)), { relativeError: 0.01 });
  expect(result).toMatchObject({ method: 'rare', reason: expect.stringMatching(/1 GB.*Failures are rare/) });
  expect(result.unreliability / 2.0004e-8).toBeCloseTo(1, 1);
});

test('a few trials of annealing give an interval that reaches to a bound, and a warning', async () => {
  const hard = hardCase('strip-8-60-0.99');
  const network = pack(hard.build());
  const result = await run(engine, network, { method: 'rare', samples: 10 });
  const bounds = await run(engine, network, { method: 'bounds' });
  expect(result.warnings.join()).toContain('guaranteed bound');
  expect(result.unreliabilityInterval[1] / bounds.unreliabilityInterval[1]).toBeCloseTo(1, 6);
});

test('an outcome that comes about in two very different ways is at least so much, and beats no worse network', async () => {
  const hard = hardCase('hub-K20-1e-12');
  const network = hard.build();
  const withoutHub = { ...network, arcs: network.arcs.slice(1) };
  const [result, worse] = await Promise.all(
    [network, withoutHub].map((each) => run(engine, pack(each), { samples: 10_000, workers: 1 })),
  );
  expect(result).toMatchObject({ kind: 'bounds', atLeast: 'reliability' });
  expect(judged(result, hard).covers).toBe(true);
  expect(result.interval[0]).toBeGreaterThan(hard.reliability / 3);
  expect(core.difference(result, worse).verdict).not.toBe('better');
});

test('a chance of failing keeps its digits over time', async () => {
  const arcs = [3e-14, 2e-18].map((failureRate) =>
    withFigures({ from: 's', to: 't' }, { p: 0.9, failureRate }),
  );
  const pair = pack({ source: 's', sink: 't', nodes: [{ id: 's' }, { id: 't' }], arcs });
  const { unreliability } = await run(engine, variant(pair, 'time', 2));
  expect(unreliability / 2.4e-31).toBeCloseTo(1, 12);
});

test('estimated importances hold where failures are rare and the network is dense', async () => {
  // Nearly every failure cuts a terminal off, so an arc at one decides when its other 38 have failed.
  const { values: arcs, errors: arcErrors } = await importance(
    engine,
    pack(complete(40, 0.6)),
    { kind: 'sampled' },
    { seconds: 1 },
  );
  expect(Math.abs(arcs[1] - 0.4 ** 38)).toBeLessThan(3 * arcErrors[1]);
  expect(arcErrors[1]).toBeLessThan(0.2 * 0.4 ** 38);
});

test('importances that sampling cannot tell from noise are withheld, with the reason', async () => {
  const found = await importance(engine, pack(grid(30, 30, 0.3)), { kind: 'sampled' }, { seconds: 0.002 });
  expect(found).toEqual({ values: [], errors: [], withheld: expect.stringContaining('noise') });
});

test('the curve against the demand is that of the six-arc bridge', async () => {
  const network = pack(exampleNetwork('flow-bridge'));
  const points = await curve(engine, network, 'demand', [1, 2]);
  expect(points[0].result.unreliability).toBeCloseTo(0.01108, 12);
  expect(points[1].result.unreliability).toBeCloseTo(0.1169275, 12);
});

test('the menus list every released method, the paper’s first', () => {
  expect(Object.keys(METHOD_NAMES).join(' ')).toBe(
    'mcs bat-mcs cbat-mcs adaptive rare exact bat bounds auto',
  );
});
