// The paper's Tables 9, 11 and 12, computed for any experiment.
import { METHOD_NAMES } from '../engine/methods';
import { exampleNote } from '../network/examples';
import { type Analysis, PAIRS, type Test } from './analysis';
import type { Case } from './results';
import { SIGNIFICANCE } from './statistics';
import { type Figure, figure, methodGroup, perMethod, rivals, type StudyTable, scientific } from './table';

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
    ...counts.map((count) => figure(count, String)),
    figure(exact?.works, (value) => (value < 1e-4 ? scientific(value) : value.toFixed(10))),
    figure(exact?.fails, scientific),
  ];
}

export function networksTable({ cases, design }: Analysis): StudyTable {
  const benchmarks = design.subjects.some(({ name }) => /^Benchmark \d+$/.test(name));
  const caveats = design.subjects.flatMap(({ name, network }) => {
    const note = exampleNote(network);
    return note ? [`${name}. ${note}`] : [];
  });
  return {
    fileName: 'table-9',
    title: 'Table 9. The networks and their settings',
    groups: [
      { columns: ['Network', 'n', 'Arcs', 'm', 'Shortest path', 'b', 'β', 'Nsim', 'Exact R', '1 − R'] },
    ],
    rows: cases.map(networkRow),
    notes: [
      'As in the paper, m counts a two-way arc twice. The super-cut has b arcs.',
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

const pText = (p: number): string => (p >= 0.001 || p === 0 ? p.toFixed(3) : p.toExponential(0));

export function testsTable({ cases, thresholds }: Analysis): StudyTable {
  const columns = PAIRS.map(([a, b]) => `${METHOD_NAMES[a]} v ${METHOD_NAMES[b]}`.replaceAll('-MCS', ''));
  const entry = (test: Test, p: number | undefined): Figure => ({
    ...figure(p, pText),
    mark: p === undefined || p >= SIGNIFICANCE ? undefined : p <= thresholds[test] ? '**' : '*',
  });
  return {
    fileName: 'table-11',
    title: 'Table 11. Pairwise p-values',
    groups: [{ columns: ['Network'] }, ...TEST_TITLES.map(([, title]) => ({ title, columns }))],
    rows: cases.map(({ label, comparisons }) => [
      label,
      ...TEST_TITLES.flatMap(([test]) => comparisons.map((comparison) => entry(test, comparison[test]))),
    ]),
    notes: [
      '*\u00a0Below 0.05, as one test in twenty is by chance. **\u00a0Still significant after Holm’s correction for all ' +
        'the tests in its group. A dash: too few runs, or no spread to test.',
      'The paper does not name its test; ours is Welch’s. Unbiased methods share one mean, so it is the test ' +
        'on the variances that can tell them apart. BAT and cBAT stand for BAT-MCS and cBAT-MCS.',
    ],
  };
}

export function errorsTable({ cases }: Analysis): StudyTable {
  const figures = cases.map(({ summaries }) => {
    const ofMean = perMethod((method) => summaries[method].errorOfMean).map(
      (error) => error && Math.abs(error),
    );
    const absolute = perMethod((method) => summaries[method].meanAbsoluteError);
    return [...rivals(absolute, scientific), ...rivals(ofMean, scientific)];
  });
  const wins = figures[0]?.map((_, column) =>
    figure(figures.filter((row) => row[column]?.best).length, String),
  );
  return {
    fileName: 'table-12',
    title: 'Table 12. Errors against the exact reliability',
    groups: [{ columns: ['Network'] }, methodGroup('Mean absolute error'), methodGroup('Error of the mean')],
    rows: cases.map(({ label }, index) => [label, ...(figures[index] ?? [])]),
    total: wins && cases.length > 1 ? ['Times best', ...wins] : undefined,
    notes: [
      'The best in each row is marked. The mean absolute error is that of a typical run. The error of the mean ' +
        'is what is left after averaging the runs, and who wins it is largely luck.',
    ],
  };
}
