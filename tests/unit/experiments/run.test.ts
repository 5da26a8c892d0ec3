import { expect, test } from 'vitest';
import { PAPER_METHODS } from '../../../web/engine/calls/sampling';
import { pack } from '../../../web/engine/pack';
import { sample } from '../../../web/engine/sample';
import { ownDesign, paperDesign, sameDesign, totalSamples } from '../../../web/experiments/design';
import { runExperiment } from '../../../web/experiments/run';
import { parseSampleCounts } from '../../../web/experiments/sample-counts';
import { tasksOf } from '../../../web/experiments/schedule';
import { exampleNetwork } from '../../../web/network/examples';
import { engine } from '../../support/engine';

const bridge = exampleNetwork('bridge');
const estimatesOf = ({ cases }) =>
  cases.flatMap(({ runs }) => PAPER_METHODS.map((method) => runs[method].map((run) => run.value.works)));

test('the presets are those of Table 10', () => {
  const counts = (name) => paperDesign(name).subjects.flatMap(({ samples }) => samples);
  expect(counts('ex1')).toEqual([990, 990, 999, 990, 990, 999, 990, 990, 999, 999]);
  expect(counts('Ex2').slice(1, 3)).toEqual([99_000, 99_900]);
  expect(totalSamples(paperDesign('ex3'))).toBe(90 * (6 * 9_900_000 + 4 * 9_990_000));
});

test('a seed gives the same estimates with any number of workers, timed or not, and another seed does not', async () => {
  const run = async (seed, options) =>
    estimatesOf(
      await runExperiment(engine, ownDesign([bridge, bridge], [23, 5000], { runs: 8, seed }), options),
    );
  const one = await run(5, { workers: 1 });
  expect(await run(5, { workers: 3, timed: false })).toEqual(one);
  expect(await run(6, { timed: false })).not.toEqual(one);
  expect(one.slice(0, 6)).not.toEqual(one.slice(6));
});

test('a run’s own seed repeats it outside the experiment, also where it is long enough to report progress', async () => {
  const network = exampleNetwork('grid-20x20');
  const samples = 6e6;
  const { cases } = await runExperiment(engine, ownDesign([network], [samples], { runs: 1 }));
  const [{ seed, value, seconds }] = cases[0].runs['cbat-mcs'];
  expect((await sample(engine, pack(network), { method: 'cbat-mcs', samples, seed })).estimate.value).toEqual(
    value,
  );
  expect(seconds).toBeGreaterThan(0);
});

test('cancelling keeps the runs that are done, and they are those of the whole experiment', async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0.1 && controller.abort();
  const design = ownDesign([bridge], [100], { runs: 1000 });
  const part = await runExperiment(engine, design, { signal: controller.signal, onProgress, workers: 1 });
  const kept = part.cases[0].runs.mcs.length;
  expect(part.complete).toBe(false);
  expect(kept).toBeGreaterThanOrEqual(100);
  expect(kept).toBeLessThan(500);
  const whole = estimatesOf(await runExperiment(engine, design, { timed: false }));
  expect(estimatesOf(part)).toEqual(whole.map((estimates) => estimates.slice(0, kept)));
});

test('the methods take turns, and turns at going first', () => {
  for (const samples of [990, 1e10]) {
    const design = ownDesign([bridge], [samples], { runs: 3 });
    const order = [...tasksOf(design, [{ network: bridge, samples }])].flatMap((task) => task.runs);
    expect(order.map(({ method }) => method[0]).join('')).toBe('mbcbcmcmb');
  }
});

test('a β that one network cannot take is refused by that network’s name', async () => {
  const design = ownDesign([exampleNetwork('benchmark-10'), bridge], [1000], { beta: 6 });
  await expect(runExperiment(engine, design)).rejects.toThrow(/"Bridge".*5 arcs/);
});

test.each([
  [{ runs: 0 }, /runs/],
  [{ runs: 2.5 }, /runs/],
  [{ runs: 1e9 }, /limit/],
  [{ seed: -1 }, /seed/],
])('%o is refused', (settings, cause) => {
  expect(() => paperDesign('ex1', settings)).toThrow(cause);
});

test('an edited network makes another design', () => {
  expect(sameDesign(ownDesign([bridge]), ownDesign([bridge]))).toBe(true);
  expect(sameDesign(ownDesign([bridge]), ownDesign([{ ...bridge, sink: '3' }]))).toBe(false);
});

test('sample counts are read as people type them', () => {
  expect(parseSampleCounts('7,23')).toEqual([7, 23]);
  expect(parseSampleCounts('990,999,1000')).toEqual([990, 999, 1000]);
  expect(parseSampleCounts('1,000, 10,000; 1e6')).toEqual([1000, 10_000, 1e6]);
  for (const text of ['', 'many', '-5', '0', '100,000,5'])
    expect(() => parseSampleCounts(text)).toThrow(/counts/);
});
