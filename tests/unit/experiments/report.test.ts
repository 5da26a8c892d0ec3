import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { choiceTables, cutVerdict, studyChoices } from '../../../web/experiments/choices';
import { studyConvergence } from '../../../web/experiments/convergence';
import { ownDesign, paperDesign } from '../../../web/experiments/design';
import { evaluate } from '../../../web/experiments/evaluation';
import { errorsTable, networksTable, testsTable } from '../../../web/experiments/paper-tables';
import { experimentJson, runsCsv } from '../../../web/experiments/records';
import { runExperiment } from '../../../web/experiments/run';
import { coverageTable, efficiencyTable, varianceTable } from '../../../web/experiments/variance-tables';
import { verdictOf } from '../../../web/experiments/verdict';
import { exampleNetwork } from '../../../web/network/examples';
import { withOverrides } from '../../../web/network/nodes';
import { firstRows } from '../../../web/text/table';
import { tableText } from '../../../web/text/table-text';
import { engine } from '../../support/engine';
import { arc } from '../../support/laws';

const TABLES = [networksTable, testsTable, errorsTable, varianceTable, efficiencyTable, coverageTable];
const bridge = exampleNetwork('bridge');
const study = async (network, samples, settings = {}) =>
  evaluate(await runExperiment(engine, ownDesign([network], [samples], { runs: 10, ...settings })));
const textsOf = (row) => row.map((entry) => entry.text ?? entry);

describe('Ex1', async () => {
  const ex1 = evaluate(await runExperiment(engine, paperDesign('ex1')));

  test('Table 9 is the printed one, but for the eighth network, as its note says', () => {
    const table = networksTable(ex1);
    const printed = [
      '4 10 2 2 0.9784800000',
      '6 16 3 2 0.9684254700',
      '5 16 2 3 0.9976316400',
      '6 18 3 2 0.9771844050',
      '9 24 3 2 0.9648551232',
      '7 22 2 3 0.9966644040',
      '8 24 3 2 0.9751158974',
      '7 24 2 3 0.9974936737',
      '8 26 3 3 0.9962174933',
    ];
    const computed = firstRows(table).map((row) =>
      [1, 3, 4, 5, 8].map((column) => textsOf(row)[column]).join(' '),
    );
    expect(computed.toSpliced(7, 1)).toEqual(printed);
    expect(table.notes.join()).toMatch(/reconstructions.*Benchmark 6\..*Benchmark 8\./);
  });

  test('the verdict is a tie at the top, and no difference in the means', () => {
    const { headline, sentences, evidence } = verdictOf(ex1);
    expect(headline).toBe(
      'cBAT-MCS and BAT-MCS are the most accurate, with no real difference between them.',
    );
    expect(sentences.join()).toMatch(/0\.37 to 0\.73 times as many samples.*first arcs in the list/);
    expect(evidence[0]).toMatch(/^On average the methods agree/);
  });

  test('the verdict leads with no statistical name, and the evidence explains each', () => {
    const { headline, sentences, evidence } = verdictOf(ex1);
    expect([headline, ...sentences].join()).not.toMatch(/Ex1|Holm|Welch|Brown|β|Nsim|unbiased|fix/);
    expect(evidence.join()).toMatch(/Welch’s test asks.*Holm’s correction raises.*Brown–Forsythe test asks/);
  });

  test('Table 12 has the errors of the saved runs, and marks the least', () => {
    const { data } = Papa.parse(runsCsv(ex1), { header: true, dynamicTyping: true, skipEmptyLines: true });
    expect(data).toHaveLength(900);
    const errors = ['mcs', 'bat-mcs', 'cbat-mcs'].map((method) =>
      data
        .filter((run) => run.network === 'Benchmark 2' && run.method === method)
        .map((run) => run.estimate - 0.96842547),
    );
    const average = (values) => values.reduce((a, b) => a + b) / 30;
    const absolute = errors.map((values) => average(values.map(Math.abs)));
    const ofMean = errors.map((values) => Math.abs(average(values)));
    const row = errorsTable(ex1).row(1).slice(1);
    expect(textsOf(row)).toEqual([...absolute, ...ofMean].map((error) => error.toExponential(2)));
    expect(row.findIndex((entry) => entry.best)).toBe(absolute.indexOf(Math.min(...absolute)));
    expect(tableText(errorsTable(ex1), 'latex')).toMatch(/\$\\mathbf\{\d\.\d\d \\times 10\^\{-3\}\}\$/);
  });
});

test('on the bridge cBAT-MCS wins outright, and the paper’s cut is the better of the two', async () => {
  const evaluation = await study(bridge, 1000);
  expect(verdictOf(evaluation).headline).toMatch(/^cBAT-MCS is the most accurate/);
  const choices = await studyChoices(engine, evaluation.cases);
  const [{ byBeta, byCut }] = choices;
  // The worked example's variances; the first cut is BAT-MCS's two arcs, less their zero vector.
  expect(byBeta[2]).toBeCloseTo(0.166304 / 0.179244, 10);
  expect(byBeta[5]).toBe(0);
  expect(byCut[0].variance).toBeCloseTo((0.98 * 0.166304) / 0.179244, 10);
  expect(byCut[1].variance).toBeCloseTo(0.0257632 / 0.179244, 10);
  expect(cutVerdict(choices)).toMatch(/no layer-cut .* beats/);
});

test('a larger but weaker cut is found to beat the super-cut', async () => {
  const arcs = [arc('s', 'v', 0.999), arc('v', 't', 0.5), arc('v', 't', 0.5)];
  const network = { source: 's', sink: 't', nodes: [{ id: 's' }, { id: 'v' }, { id: 't' }], arcs };
  const { cases } = await study(network, 100);
  expect(cutVerdict(await studyChoices(engine, cases))).toMatch(/another layer-cut beats.*cut 2/);
});

test('the error falls as the root of the sample count', async () => {
  const { cases } = await studyConvergence(engine, ownDesign([bridge]), 0);
  expect(cases.length).toBeGreaterThan(8);
  for (const { samples, summaries } of cases) {
    expect(Math.abs(summaries.mcs.rootMeanSquareError / Math.sqrt(0.179244 / samples) - 1)).toBeLessThan(0.3);
  }
});

test.each([
  ['a single run', bridge, 100, { runs: 1 }, /single run/],
  ['two runs of one sample', bridge, 1, { runs: 2 }, /cBAT-MCS needs/],
  [
    'arcs that never fail',
    withOverrides(bridge, { p: 1 }),
    100,
    {},
    /No real difference.*Nothing is left to chance/,
  ],
  ['no path', { ...bridge, arcs: bridge.arcs.slice(0, 2) }, 100, {}, /Nothing is left to chance/],
  ['no arcs', { ...bridge, arcs: [] }, 100, {}, /Nothing is left to chance/],
  ['a cut that decides everything', exampleNetwork('parallel'), 100, {}, /needs 0 times/],
  ['failures too rare to draw', withOverrides(bridge, { p: 0.999999999 }), 100, {}, /drew no failure/],
  ['no exact value', withOverrides(exampleNetwork('grid-30x30'), { p: 0.6 }), 500, {}, /no exact value/],
  [
    'neither an exact value nor a failure',
    withOverrides(exampleNetwork('grid-30x30'), { p: 0.99999 }),
    50,
    {},
    /cannot tell/,
  ],
])('%s gives a sensible report, and no NaN', async (_, network, samples, settings, words) => {
  const evaluation = await study(network, samples, settings);
  const choices = await studyChoices(engine, evaluation.cases);
  const tables = [...TABLES.map((table) => table(evaluation)), ...choiceTables(choices)];
  const json = experimentJson(evaluation);
  const written = tables.flatMap((table) => ['csv', 'latex'].map((format) => tableText(table, format)));
  expect([...written, runsCsv(evaluation), cutVerdict(choices), ...json.summary].join()).not.toMatch(
    /NaN|Infinity|∞|undefined/,
  );
  // JSON would turn a NaN into null, and drop what is undefined.
  expect(JSON.parse(JSON.stringify(json))).toStrictEqual(json);
  expect(json.summary.join(' ')).toMatch(words);
});

test('a network’s name stays text in CSV and LaTeX', async () => {
  const evaluation = await study({ ...bridge, name: '=1+1, \\input{x}' }, 10, { runs: 1 });
  expect(runsCsv(evaluation)).toContain(`"'=1+1, \\input{x}",mcs`);
  expect(tableText(errorsTable(evaluation), 'latex')).not.toContain('\\input');
});
