// 3,000 runs of each method on the ten benchmarks, against an independent solver's answers.
import { describe, expect, test } from 'vitest';
import { BENCHMARKS, ownDesign, paperDesign } from '../../web/experiments/design';
import { evaluate } from '../../web/experiments/evaluation';
import { experimentJson } from '../../web/experiments/records';
import { runExperiment } from '../../web/experiments/run';
import { exampleNetwork } from '../../web/network/examples';
import { engine } from '../support/engine';
import { fixture } from '../support/shared';

const RUNS = 3000;
const answers = fixture('answers/benchmarks.json');
const average = (values) => values.reduce((a, b) => a + b) / values.length;

async function seriesOf(design) {
  const { results } = experimentJson(evaluate(await runExperiment(engine, design, { timed: false })));
  return results.map((series) => {
    const answer = answers[Number(series.network.split(' ')[1]) - 1];
    const errors = series.estimates.map((estimate) => estimate - answer.reliability);
    const moment = (power) => average(errors.map((error) => error ** power));
    return { ...series, answer, moment, name: `${series.method} on ${series.network} at ${series.samples}` };
  });
}

const ex1 = await seriesOf(paperDesign('ex1', { runs: RUNS }));
const tiny = await seriesOf(ownDesign(BENCHMARKS.map(exampleNetwork), [7, 23], { runs: RUNS }));

describe.each([
  ['Table 10’s sample counts', ex1, 30],
  ['7 and 23 samples', tiny, 60],
])('at %s', (_, all, count) => {
  test('every mean is within its error of the exact value', () => {
    expect(all.map(({ estimates }) => estimates.length)).toEqual(Array(count).fill(RUNS));
    for (const { moment, name } of all)
      expect(Math.abs(moment(1)), name).toBeLessThan(4 * Math.sqrt(moment(2) / RUNS));
  });

  test('the intervals cover at least 93% of the time', () => {
    for (const { intervals, answer, name } of all) {
      const covering = intervals.filter(
        ([low, high]) => low <= answer.reliability && answer.reliability <= high,
      );
      expect(covering.length / RUNS, name).toBeGreaterThanOrEqual(0.93);
    }
  });

  test('the true variance of the real allocation is the one that the runs show', () => {
    for (const { moment, trueVariance, name } of all) {
      expect(Math.abs(moment(2) - trueVariance), name).toBeLessThan(4 * Math.sqrt(moment(4) / RUNS));
    }
  });
});

test('the computed variance is the independent solver’s', () => {
  for (const { unitVariance, answer, method } of ex1) {
    expect(unitVariance / answer.unitVariance[method]).toBeCloseTo(1, 10);
  }
});

test('so is the observed one, to the 12% that 3,000 runs can show', () => {
  for (const { moment, samples, answer, method, name } of ex1) {
    expect(Math.abs((samples * moment(2)) / answer.unitVariance[method] - 1), name).toBeLessThan(0.12);
  }
});

test('runs are uncorrelated: between methods, between networks and from one to the next', () => {
  const scores = ex1.map(({ estimates, answer, moment }) => {
    const deviation = Math.sqrt(moment(2));
    return estimates.map((estimate) => (estimate - answer.reliability) / deviation);
  });
  for (const [index, a] of scores.entries()) {
    for (const b of [[...a.slice(1), a[0]], ...scores.slice(0, index)]) {
      expect(Math.abs(average(a.map((value, run) => value * b[run])))).toBeLessThan(4.5 / Math.sqrt(RUNS));
    }
  }
});
