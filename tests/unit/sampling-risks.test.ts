// Sampling, bounds and experiments on networks with shared risks, through the WebAssembly module.

import { describe, expect, test } from 'vitest';
import { PAPER_METHODS } from '../../web/engine/calls/sampling';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { studyChoices } from '../../web/experiments/choices';
import { ownDesign } from '../../web/experiments/design';
import { evaluate } from '../../web/experiments/evaluation';
import { experimentJson } from '../../web/experiments/records';
import { runExperiment } from '../../web/experiments/run';
import { exampleNetwork } from '../../web/network/examples';
import { stopTheClock } from '../support/clock';
import { core, engine } from '../support/engine';
import { expectEstimates, networkOf } from '../support/estimates';
import { fixture } from '../support/shared';

stopTheClock();

const answers = fixture('answers/risks.json');

test.each([...PAPER_METHODS, 'adaptive'])('%s agrees with the known answers', (method) => {
  // A standard error says little until some tens of failures have been drawn.
  const small = answers.filter(({ network }) => network.arcs.length < 10);
  expectEstimates(small, method, 200_000, 40);
});

describe('bounds', () => {
  test.each(answers)('hold on $kind, and say something', async (answer) => {
    const truth = answer.unreliability;
    const [low, high] = (await run(engine, pack(networkOf(answer)), { method: 'bounds' }))
      .unreliabilityInterval;
    expect(low).toBeLessThanOrEqual(truth * (1 + 1e-9));
    expect(high).toBeGreaterThanOrEqual(truth * (1 - 1e-9));
    expect(low).toBeGreaterThan(truth / 2);
    // Paths bound a wide network loosely, with risks or without.
    const wide = answer.network.arcs.length > 100;
    expect(high).toBeLessThan(wide ? Math.min(0.7, 1000 * truth) : 4 * truth);
  });
});

test('the layers and cuts are those of the arcs, and a cut’s chance is of their own failures', () => {
  expect(core.inspect(pack(exampleNetwork('shared-supply')))).toMatchObject({
    layerCuts: [{ arcs: [0, 1], allFail: expect.closeTo(0.05 ** 2, 12) }],
    superCut: 0,
  });
});

test('an experiment has the true variances, and says what the super-cut leaves to sampling', async () => {
  const design = ownDesign([exampleNetwork('shared-supply')], [4000], { runs: 12, adaptive: true });
  const evaluation = evaluate(await runExperiment(engine, design));
  const { results, summary } = experimentJson(evaluation);
  const [pumps, supply] = [1 - 0.05 ** 2, 0.99];
  const truth = pumps * supply;
  const variances = [
    truth * (1 - truth),
    pumps * supply * (1 - supply),
    pumps ** 2 * supply * (1 - supply),
    0,
  ];
  expect(results.map(({ unitVariance }) => unitVariance)).toEqual(
    variances.map((v) => expect.closeTo(v, 12)),
  );
  for (const { exact } of results) expect(exact).toBeCloseTo(truth, 12);
  expect(summary.join(' ')).toMatch(/fail by themselves\. That is 20% of all failures.*still samples/);
  const [{ byBeta }] = await studyChoices(engine, evaluation.cases);
  expect(byBeta.at(-1)).toBeCloseTo(variances[1] / variances[0], 12);
});
