// Whether chance could explain an experiment's results, with each test explained where it is named.
import { counted } from '../text/wording';
import { beatenOn, type EvaluatedCase, type Evaluation, pValuesOf, type Test } from './evaluation';
import type { StudyMethod } from './methods';
import { defined, SIGNIFICANCE, sum } from './statistics';

function tally(evaluation: Evaluation, test: Test) {
  const pValues = pValuesOf(evaluation.cases, test);
  const raw = pValues.filter((p) => p < SIGNIFICANCE).length;
  return {
    tests: pValues.length,
    passed: `${raw || 'none'} of ${counted(pValues.length, 'comparison')}`,
    corrected: pValues.filter((p) => p <= evaluation.thresholds[test]).length,
  };
}

function means(evaluation: Evaluation): string | undefined {
  const { tests, passed, corrected } = tally(evaluation, 'reliabilityP');
  if (tests === 0) return undefined;
  const test = `Welch’s test asks whether two averages are further apart than chance would put them. It says so in ${passed}, where luck alone would give one in twenty. Holm’s correction raises the bar to allow for so many tries, and leaves ${corrected || 'none'}.`;
  return corrected === 0
    ? `On average the methods agree, as they should: all aim at the same value. ${test}`
    : `Some averages differ. ${test} All the methods aim at the same value, so that is chance, or too few failures for the test.`;
}

function spreads(evaluation: Evaluation): string | undefined {
  const { tests, passed, corrected } = tally(evaluation, 'varianceP');
  if (tests === 0) return undefined;
  const test = `The Brown–Forsythe test asks whether one method’s answers scatter more than another’s. It says so in ${passed}, and in ${corrected || 'none'} after the same correction.`;
  if (corrected > 0) return `The scatter does differ. ${test}`;
  return evaluation.cases.some((each) => beatenOn(each, evaluation).length > 0)
    ? `These runs are too few to prove the difference in scatter by themselves. ${test} The verdict rests on the computed variances.`
    : `The scatter shows no real difference. ${test}`;
}

function coverage({ cases, design }: Evaluation): string | undefined {
  const solved = cases.filter(({ exact }) => exact);
  if (solved.length === 0)
    return 'With no exact value within reach, errors and error bars cannot be checked.';
  const total = (count: (each: EvaluatedCase, method: StudyMethod) => number) =>
    sum(solved.flatMap((each) => design.methods.map((method) => count(each, method))));
  const runs = total((each, method) => each.runs[method].length);
  const covered = total((each, method) => each.summaries[method].covered ?? 0);
  if (runs === 0) return undefined;
  return `Each run gives an error bar, its 95% interval, that should hold the exact value nineteen times in twenty. It did in ${((100 * covered) / runs).toFixed(1)}% of ${counted(runs, 'run')}.`;
}

export const evidenceOf = (evaluation: Evaluation): string[] =>
  defined([
    ...[means, spreads, coverage].map((say) => say(evaluation)),
    evaluation.design.runs < 2 ? 'A single run shows no scatter, so nothing was tested.' : undefined,
  ]);
