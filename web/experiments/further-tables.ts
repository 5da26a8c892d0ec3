// Tables that the paper lacks.
import type { Analysis } from './analysis';
import { defined, ratio } from './statistics';
import { figure, methodGroup, perMethod, rivals, type StudyTable, scientific, threeDigits } from './table';

export function varianceTable({ cases }: Analysis): StudyTable {
  const rows = cases.map(({ label, samples, truth, summaries }) => {
    const observed = perMethod((method) => ratio(summaries[method].observedVariance, 1 / samples));
    const actual = perMethod((method) => truth[method]?.actual);
    return [label, ...rivals(actual, scientific), ...rivals(observed, scientific)];
  });
  return {
    fileName: 'variance',
    title: 'Variance of an estimate, times Nsim',
    groups: [{ columns: ['Network'] }, methodGroup('True'), methodGroup('Observed')],
    rows,
    notes: [
      'The true variance is computed from the exact reliability given each supervector, for the trials as they ' +
        'are really shared out at this Nsim. A dash stands where that is out of reach, or runs are too few.',
    ],
  };
}

export function efficiencyTable({ cases }: Analysis): StudyTable {
  const times = defined(cases.flatMap(({ summaries }) => perMethod((method) => summaries[method].seconds)));
  const [unit, size] = Math.min(...times) < 1e-3 ? ['μs', 1e-6] : ['ms', 1e-3];
  const rows = cases.map(({ label, summaries }) => {
    const seconds = perMethod((method) => ratio(summaries[method].seconds, size));
    const efficiencies = perMethod((method) => summaries[method].efficiency);
    return [label, ...rivals(seconds, threeDigits), ...rivals(efficiencies, scientific, Math.max)];
  });
  return {
    fileName: 'efficiency',
    title: 'Efficiency: 1 / (variance × time)',
    groups: [
      { columns: ['Network'] },
      methodGroup(`Median run, ${unit}`),
      methodGroup('Efficiency, per second'),
    ],
    rows,
    notes: [
      'Twice the efficiency reaches the same error in half the time. The variance is the true one where it is ' +
        'known, else the observed. A variance of 0 has no efficiency.',
    ],
  };
}

export function coverageTable({ cases }: Analysis): StudyTable {
  const rows = cases.map(({ label, summaries, runs }) => [
    label,
    ...perMethod((method) =>
      figure(ratio(summaries[method].covered, runs[method].length / 100), (share) => share.toFixed(1)),
    ),
    ...perMethod((method) => figure(summaries[method].standardScore, (score) => score.toFixed(2))),
  ]);
  return {
    fileName: 'coverage',
    title: 'Whether the error bars are honest',
    groups: [
      { columns: ['Network'] },
      methodGroup('Intervals that hold R, %'),
      methodGroup('Mean less R, in standard errors'),
    ],
    rows,
    notes: [
      'A 95% interval should hold the exact R in 95% of runs or more. An unbiased method’s mean lies within two ' +
        'standard errors of R nineteen times in twenty.',
    ],
  };
}
