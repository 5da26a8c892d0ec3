// Studies that go beyond the paper: a fourth method, and questions other than one source and one sink.

import { describe, expect, test } from 'vitest';
import { choiceTables, studyChoices } from '../../../web/experiments/choices';
import { ownDesign, paperDesign, sameDesign } from '../../../web/experiments/design';
import { evaluate } from '../../../web/experiments/evaluation';
import { byMethod } from '../../../web/experiments/methods';
import { testsTable } from '../../../web/experiments/paper-tables';
import { experimentJson } from '../../../web/experiments/records';
import { runExperiment } from '../../../web/experiments/run';
import { efficiencyTable } from '../../../web/experiments/variance-tables';
import { exampleNetwork } from '../../../web/network/examples';
import { multiState } from '../../../web/network/examples/sketch';
import { plainRows } from '../../../web/text/table-text';
import { engine } from '../../support/engine';
import { withFigures, withP } from '../../support/laws';

const study = async (networks, settings) =>
  evaluate(await runExperiment(engine, ownDesign(networks, [2000], { runs: 12, ...settings })));

describe('the adaptive method', async () => {
  const networks = ['bridge', 'grid-5x5'].map(exampleNetwork);
  const evaluation = await study(networks, { adaptive: true });
  const [three, four] = [await study(networks), evaluation].map(experimentJson);

  test('is left out unless it is asked for', () => {
    expect(paperDesign('ex1').methods).toEqual(['mcs', 'bat-mcs', 'cbat-mcs']);
    expect(sameDesign(paperDesign('ex1'), paperDesign('ex1', { adaptive: true }))).toBe(false);
    expect(three.summary.join()).not.toMatch(/adaptive/i);
  });

  test('changes none of the paper’s runs, and is compared with each of its methods', () => {
    const papers = ({ results }) =>
      results.flatMap((each) => (each.method === 'adaptive' ? [] : each.estimates));
    expect(papers(four)).toEqual(papers(three));
    expect(four.comparisons.slice(0, 6).map(({ methods }) => methods.join())).toEqual([
      ...three.comparisons.slice(0, 3).map(({ methods }) => methods.join()),
      ...['mcs,adaptive', 'bat-mcs,adaptive', 'cbat-mcs,adaptive'],
    ]);
    expect(testsTable(evaluation).columns).toHaveLength(1 + 3 * 6);
  });

  test('is marked as Layercut’s own, with the cases that it solves outright', () => {
    expect(four.summary.join(' ')).toMatch(
      /^Adaptive is the most accurate.*Layercut’s own.*In 1 of the 2 cases it leaves nothing to chance.*Elsewhere/,
    );
    expect(four.results[3].estimates).toEqual(Array(12).fill(expect.closeTo(0.766, 12)));
    expect(plainRows(efficiencyTable(evaluation)).join() + four.summary).not.toMatch(/NaN|Infinity/);
  });

  test('pays for its pilot in its efficiency, where a method of the paper has none to pay for', () => {
    const grid = evaluation.cases[1];
    // 250 over 2,000 samples is a variance of 1/8. A run takes 2 seconds, after 6 of preparation.
    const truth = byMethod(() => ({ proportional: 250, actual: 250 }));
    const runs = byMethod((method) =>
      grid.runs[method].map((run) => ({ ...run, seconds: 2, preparation: 6 })),
    );
    const { summaries } = evaluate({ ...evaluation, cases: [{ ...grid, truth, runs }] }).cases[0];
    expect(summaries.adaptive).toMatchObject({ pilotSeconds: 6, efficiency: 1 });
    expect(summaries['cbat-mcs']).toMatchObject({ pilotSeconds: undefined, efficiency: 4 });
  });
});

const arc = (from, to, capacity) => withP({ from, to, capacity }, 0.8);
const triangle = {
  source: 's',
  sink: 't',
  nodes: [...'stu'].map((id) => ({ id })),
  arcs: [arc('s', 't', 2), arc('s', 'u', 1), arc('u', 't', 1)],
};

// Two terminals would give 0.8 + 0.2 × 0.64 = 0.928.
test.each([
  [{ alsoTo: 'all' }, 0.8 ** 3 + 3 * 0.8 ** 2 * 0.2, 's reaches every node'],
  [{ alsoFrom: ['u'] }, 1 - 0.2 ** 2, 's or u reaches t'],
  [{ demand: 3 }, 0.8 ** 3, 'a flow of at least 3 gets from s to t'],
])('a study of %o answers that question, and says so', async (question, truth, criterion) => {
  const evaluation = await study([{ ...triangle, ...question }], { adaptive: true });
  const { results, summary } = experimentJson(evaluation);
  expect(summary[1]).toBe(`Here the reliability is the chance that ${criterion}.`);
  for (const result of results) {
    expect(result).toMatchObject({ criterion, exact: expect.closeTo(truth, 12) });
    const error = result.estimates.reduce((a, b) => a + b) / 12 - truth;
    expect(Math.abs(error), result.method).toBeLessThan(4 * Math.sqrt((truth * (1 - truth)) / (12 * 2000)));
  }
  expect(results[0].unitVariance).toBeCloseTo(truth * (1 - truth), 12);
  const choices = await studyChoices(engine, evaluation.cases);
  // With all three arcs held, nothing is left to chance.
  expect(choices[0].byBeta.at(-1)).toBe(0);
  expect(
    choiceTables(choices)
      .map((table) => plainRows(table))
      .join(),
  ).not.toMatch(/NaN|Infinity/);
});

test('a study takes each part whole, at the mission time, and says so', async () => {
  const life = { law: 'weibull', shape: 2, scale: 1000 };
  const arcs = [withFigures({ from: 's', to: 't' }, { life, units: 3, needs: 2 })];
  const p = Math.exp(-0.25);
  const { results, summary } = experimentJson(await study([{ ...triangle, arcs, hours: 500 }]));
  expect(summary[1]).toContain('s reaches t after 500 hours without repair');
  expect(results[0]).toMatchObject({ hours: 500, exact: expect.closeTo(3 * p ** 2 - 2 * p ** 3, 12) });
});

test('the variances by β end where the supervectors outnumber the 1,024 samples', async () => {
  const bridge = exampleNetwork('flow-bridge');
  const arcs = [...bridge.arcs, ...bridge.arcs].map((arc) => ({
    ...arc,
    ...multiState('0:0.2 1:0.3 2:0.5'),
  }));
  const [{ byBeta }] = await studyChoices(engine, (await study([{ ...bridge, arcs }], { runs: 1 })).cases);
  // β runs from 0 to 6, since 3⁶ = 729 and 3⁷ = 2,187.
  expect(byBeta).toHaveLength(7);
});
