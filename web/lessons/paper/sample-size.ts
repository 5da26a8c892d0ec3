// The calculator for Eq. 3.
import { grouped } from '../../text/digits';
import { type Term, t } from '../../text/prose';
import { oneStep, type Scene } from '../framework/frame';
import { decimal, percent } from '../framework/notation';
import { RANGES } from '../framework/settings';
import type { Subject } from '../framework/subject';
import { EPSILON, N_SIM, R } from '../framework/symbols';
import { type LessonTable, lessonRows } from '../framework/table';

const texNumber = (value: number, digits?: number): string =>
  decimal(value, digits).replace(/e(-\d+)$/, '\\cdot10^{$1}');

export function sampleSize(subject: Subject): { scene: Scene; table: LessonTable } {
  const { core, settings } = subject;
  const known = Number(decimal(subject.exact?.works ?? 0, 4));
  const {
    r = known >= RANGES.r.min && known <= RANGES.r.max ? known : 0.9,
    epsilon = 0.01,
    confidence = 0.95,
  } = settings;
  const needed = (error: number) => core.sampleSize(r, error, confidence);
  const errors = [epsilon * 10, epsilon, epsilon / 10, epsilon / 100].filter((error) => error <= 1);
  const table: LessonTable = {
    caption: `Trials needed at R = ${decimal(r)}, with ${percent(confidence)} confidence`,
    columns: [{ head: t`Relative error ${EPSILON}` }, { head: t`${N_SIM} by Eq. 3`, phase: 0 }],
    ...lessonRows(errors, (error) => [percent(error), grouped(needed(error))]),
  };
  const z = core.criticalValue(confidence);
  const general: Term = {
    text: 'z²(1 − R)/(ε²R)',
    tex: '\\dfrac{z^2(1-R)}{\\varepsilon^2R}',
    meaning:
      'Eq. 3. ε is the relative error allowed, and z is how many standard deviations the confidence level spans.',
  };
  const filled: Term = {
    text: `${decimal(z, 4)}² × (1 − ${decimal(r)})/(${decimal(epsilon)}² × ${decimal(r)})`,
    tex: `\\dfrac{${texNumber(z, 4)}^2\\times(1-${texNumber(r)})}{(${texNumber(epsilon)})^2\\times${texNumber(r)}}`,
  };
  const scene = oneStep('sample-size', () => ({
    sentence: t`To come within ${percent(epsilon)} of ${R} = ${decimal(r)} in ${percent(confidence)} of runs takes ${needed(epsilon)} trials. The error is squared in Eq. 3, so each further digit costs a hundred times as many.`,
    formula: t`${N_SIM} ≥ ${general} = ${filled} ≈ ${needed(epsilon)}`,
    table: { table, row: errors.indexOf(epsilon), below: Infinity },
    calculator: { r, epsilon, confidence },
    quiz: {
      kind: 'choice',
      prompt: t`You want an error ten times smaller. How many times as many trials does that take?`,
      hint: t`The error falls with the square root of the number of trials.`,
      options: ['About 3', '10', '100', '1,000'],
      answer: 2,
    },
  }));
  return { scene, table };
}
