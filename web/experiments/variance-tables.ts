// Tables that the paper lacks: each method's variance, what it costs in time, and whether its error bars hold.
import { rowsOf } from '../text/table';
import type { Evaluation } from './evaluation';
import { isOwn } from './methods';
import { nameOf } from './phrases';
import { defined, ratio } from './statistics';
import { methodColumns, numberCell, rivals, type StudyTable, threeDigits, withExponent } from './table';

export function varianceTable({ cases, design: { methods } }: Evaluation): StudyTable {
  const rows = rowsOf(cases, ({ label, samples, truth, summaries }) => {
    const observed = methods.map((method) => ratio(summaries[method].observedVariance, 1 / samples));
    const actual = methods.map((method) => truth[method]?.actual);
    return [label, ...rivals(actual, withExponent), ...rivals(observed, withExponent)];
  });
  return {
    fileName: 'variance',
    caption: 'Variance of an estimate, times Nsim',
    columns: methodColumns(methods, 'True', 'Observed'),
    ...rows,
    notes: [
      'A variance is the mean square of an estimate’s error. Multiplied by Nsim, the samples in a run, it hardly ' +
        'depends on their number. The observed one is measured from the runs.',
      'The true one is computed from the exact reliability given each state of the held arcs, for the samples as ' +
        'they are really shared out. A dash stands where that is out of reach, or runs are too few.',
    ],
  };
}

export function efficiencyTable({ cases, design: { methods } }: Evaluation): StudyTable {
  const times = defined(cases.flatMap(({ summaries }) => methods.map((method) => summaries[method].seconds)));
  const [unit, size] = Math.min(...times) < 1e-3 ? ['μs', 1e-6] : ['ms', 1e-3];
  const rows = rowsOf(cases, ({ label, summaries }) => {
    const seconds = methods.map((method) => ratio(summaries[method].seconds, size));
    const efficiencies = methods.map((method) => summaries[method].efficiency);
    return [label, ...rivals(seconds, threeDigits), ...rivals(efficiencies, withExponent, Math.max)];
  });
  return {
    fileName: 'efficiency',
    caption: 'Efficiency: 1 / (variance × time)',
    columns: methodColumns(methods, `Median run, ${unit}`, 'Efficiency, per second'),
    ...rows,
    notes: [
      'Twice the efficiency reaches the same error in half the time. The variance is the true one where it is ' +
        'known, else the observed. A variance of 0 has no efficiency.',
      ...methods
        .filter(isOwn)
        .map((method) => `${nameOf(method)}’s efficiency counts its pilot, which the median run leaves out.`),
    ],
  };
}

export function coverageTable({ cases, design: { methods } }: Evaluation): StudyTable {
  const rows = rowsOf(cases, ({ label, summaries, runs }) => [
    label,
    ...methods.map((method) =>
      numberCell(ratio(summaries[method].covered, runs[method].length / 100), (share) => share.toFixed(1)),
    ),
    ...methods.map((method) => numberCell(summaries[method].standardScore, (score) => score.toFixed(2))),
  ]);
  return {
    fileName: 'coverage',
    caption: 'Whether the error bars are honest',
    columns: methodColumns(methods, 'Intervals that hold R, %', 'Mean less R, in standard errors'),
    ...rows,
    notes: [
      'A 95% interval should hold the exact R in 95% of runs or more. A standard error is the typical error of a mean; ' +
        'that of a method that aims at R lies within two of them nineteen times in twenty.',
    ],
  };
}
