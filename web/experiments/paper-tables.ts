// The paper's Tables 9, 11 and 12, computed for any experiment.

import { METHOD_NAMES } from '../engine/methods';
import { exampleNote } from '../network/examples';
import { risksOf } from '../network/risks';
import { exponential } from '../text/digits';
import { type Cell, rowsOf } from '../text/table';
import { counted } from '../text/wording';
import type { Evaluation, Test } from './evaluation';
import { pairsOf } from './methods';
import { capitalized, reliabilityMeaning } from './phrases';
import type { Case } from './results';
import { SIGNIFICANCE } from './statistics';
import { columnsOf, methodColumns, numberCell, rivals, type StudyTable, withExponent } from './table';

const RECONSTRUCTED =
  'The benchmarks are reconstructions: small graphs that have the printed R to ten digits and the printed b. ' +
  'Their node numbers and arc order are ours.';

function networkRow({ name, network, layerCuts, superCut, exact, samples, beta }: Case) {
  const m = network.arcs.reduce((sum, arc) => sum + (arc.directed ? 1 : 2), 0);
  const counts = [
    network.nodes.length,
    network.arcs.length,
    m,
    layerCuts || undefined,
    superCut.length,
    beta,
    samples,
  ];
  return [
    name,
    ...counts.map((count) => numberCell(count, String)),
    numberCell(exact?.works, (value) => (value < 1e-4 ? withExponent(value) : value.toFixed(10))),
    numberCell(exact?.fails, withExponent),
  ];
}

export function networksTable({ cases, design }: Evaluation): StudyTable {
  const benchmarks = design.subjects.some(({ name }) => /^Benchmark \d+$/.test(name));
  const caveats = design.subjects.flatMap(({ name, network }) => {
    const meaning = reliabilityMeaning(network);
    const asked = meaning && `R is ${meaning}.`;
    const risks = risksOf(network).length;
    const shared = risks > 0 ? `It also has ${counted(risks, 'shared risk')}.` : '';
    return [exampleNote(network), asked, shared].flatMap((note) => (note ? `${name}. ${note}` : []));
  });
  return {
    fileName: 'table-9',
    caption: `Table 9. The networks and their settings${design.paper ? `, in the paper’s ${capitalized(design.paper)}` : ''}`,
    columns: columnsOf(['Network', 'n', 'Arcs', 'm', 'Shortest path', 'b', 'β', 'Nsim', 'Exact R', '1 − R']),
    ...rowsOf(cases, networkRow),
    notes: [
      'n is the number of nodes, and m of arcs, with a two-way arc counted twice as in the paper. The super-cut has ' +
        'b arcs, BAT-MCS holds β, and a run draws Nsim samples. R is the reliability.',
      ...(cases.some(({ exact }) => !exact) ? ['A dash stands where the exact value is out of reach.'] : []),
      ...(benchmarks ? [RECONSTRUCTED] : []),
      ...caveats,
    ],
  };
}

const TEST_TITLES: readonly (readonly [Test, string])[] = [
  ['reliabilityP', 'Reliability (Welch)'],
  ['runtimeP', 'Runtime (Welch)'],
  ['varianceP', 'Variance (Brown–Forsythe)'],
];

const pText = (p: number): string => (p >= 0.001 || p === 0 ? p.toFixed(3) : exponential(p, 1));

export function testsTable({ cases, design, thresholds }: Evaluation): StudyTable {
  const pairs = pairsOf(design.methods).map(([a, b]) =>
    `${METHOD_NAMES[a]} v ${METHOD_NAMES[b]}`.replaceAll('-MCS', ''),
  );
  const entry = (test: Test, p: number | undefined): Cell => ({
    ...numberCell(p, pText),
    mark: p === undefined || p >= SIGNIFICANCE ? undefined : p <= thresholds[test] ? '**' : '*',
  });
  return {
    fileName: 'table-11',
    caption: 'Table 11. Pairwise p-values',
    columns: [{ head: 'Network' }, ...TEST_TITLES.flatMap(([, title]) => columnsOf(pairs, title))],
    ...rowsOf(cases, ({ label, comparisons }) => [
      label,
      ...TEST_TITLES.flatMap(([test]) => comparisons.map((comparison) => entry(test, comparison[test]))),
    ]),
    notes: [
      'A p-value is the chance of so large a difference if the two methods were really alike. ' +
        '*\u00a0Below 0.05, as one in twenty is by luck. **\u00a0Small enough to stand even among all the tests of its ' +
        'group (Holm’s correction). A dash: too few runs, or no scatter to test.',
      'Welch’s test compares two averages; the paper does not name its own. All the methods aim at one value, so it ' +
        'is Brown–Forsythe’s test, of their scatter, that can tell them apart. BAT and cBAT stand for BAT-MCS and cBAT-MCS.',
    ],
  };
}

export function errorsTable({ cases, design: { methods } }: Evaluation): StudyTable {
  const cells = cases.map(({ summaries }) => {
    const ofMean = methods
      .map((method) => summaries[method].errorOfMean)
      .map((error) => error && Math.abs(error));
    const absolute = methods.map((method) => summaries[method].meanAbsoluteError);
    return [...rivals(absolute, withExponent), ...rivals(ofMean, withExponent)];
  });
  const wins = (cells[0] ?? []).map((_, column) =>
    numberCell(cells.filter((row) => row[column]?.best).length, String),
  );
  const hasTotal = cases.length > 1;
  const labels = [...cases.map(({ label }) => label), ...(hasTotal ? ['Times best'] : [])];
  return {
    fileName: 'table-12',
    caption: 'Table 12. Errors against the exact reliability',
    columns: methodColumns(methods, 'Mean absolute error', 'Error of the mean'),
    ...rowsOf(labels, (label, index) => [label, ...(cells[index] ?? wins)]),
    hasTotal,
    notes: [
      'The best in each row is marked. The mean absolute error is that of a typical run. The error of the mean ' +
        'is what is left after averaging the runs, and who wins it is largely luck.',
    ],
  };
}
