// Lesson 4, Table 5: crude Monte Carlo simulation.
import { type Term, t } from '../../text/prose';
import { counted } from '../../text/wording';
import { type Frame, type Lesson, type Outline, oneStep } from '../framework/frame';
import { fraction, reliabilityText } from '../framework/notation';
import { estimateBy, N_PASS, N_SIM, P, R, RHO, X } from '../framework/symbols';
import { cell } from '../framework/table';
import { estimateText, exactSentence, MOST_SAMPLED, runOf } from './run';
import { sampleSize } from './sample-size';
import { deviationText, SPREAD_RUNS, SPREAD_SECTION, spreadScene, varianceOf } from './spread';
import { trialSheet } from './trial-sheet';
import { tallyNote, trials } from './trials';
import { MARKS } from './worked-example';

const DEVIATION: Term = {
  text: '√(R(1 − R)/Nsim)',
  tex: '\\sqrt{R(1-R)/N_\\mathrm{sim}}',
  meaning: 'The square root of the variance of Eq. 2: how far a typical estimate falls from R.',
};

export const mcs: Lesson = {
  id: 'mcs',
  title: 'MCS',
  reference: 'Table 5',
  motivation: 'What can we do when there are too many vectors to list?',
  idea: [
    t`We can take a poll. Monte Carlo simulation, MCS, draws a few vectors at random, each as often as it would occur in real life, and counts how many are connected.`,
    t`To draw an arc, take a random number ${RHO} between 0 and 1. It is at most ${P} with probability exactly ${P}, and then the arc works. The share of trials that pass is an estimate of ${R}: right on average, but different in every run.`,
  ],
  algorithm: [
    t`Start with no passes.`,
    t`For each arc, draw ${RHO}. The arc works if ${RHO} ≤ ${P}.`,
    t`Test ${X} by PLSA. If it is connected, count a pass.`,
    t`After ${N_SIM} such trials, estimate ${R} as ${N_PASS} / ${N_SIM}.`,
  ],
  mostCoordinates: MOST_SAMPLED,
  risks: 'taken',
  legend: { unknown: 'not drawn yet' },
  settings: ['nsim'],

  script(subject) {
    const run = runOf(subject, 'mcs');
    const { samples } = run.settings;
    const { scene, table } = trials(subject, run, {
      caption: 'The trials of crude MCS',
      lines: { draw: 1, judge: 2 },
      heads: [t`${N_PASS}`, t`Same as`],
      cells: (trial) => [
        { ...cell(trial.passes), note: tallyNote(run, trial, String(trial.passes)) },
        { text: trial.repeats === undefined ? '' : `trial ${trial.repeats + 1}`, tone: 'muted' },
      ],
      formula: (trial, index) => t`${N_PASS} = ${trial.passes} after ${counted(index + 1, 'trial')}`,
      remark: ({ repeats }) =>
        repeats === undefined ? '' : ` Trial ${repeats + 1} drew the very same vector.`,
    });
    const formula = t`${estimateBy('mcs')} = ${N_PASS} / ${N_SIM} = ${fraction(run.passes, samples)} = ${estimateText(run)}`;
    const finished = {
      formula,
      table: { table, row: samples - 1, focus: [table.columns.length - 2] },
    };
    const repeated = samples - run.distinct;
    const calculator = sampleSize(subject);

    const scenes: Outline = [
      'Trials',
      oneStep('start', () => ({
        line: 0,
        sentence: t`We shall make ${counted(samples, 'trial')}. Each is one imagined day in the life of the network, and at its start nothing is decided.`,
        formula: t`${N_SIM} = ${samples}, ${N_PASS} = 0`,
        picture: { states: subject.only([], []) },
        table: { table, phase: -1 },
      })),
      scene,
      oneStep('estimate', () => ({
        ...finished,
        line: 3,
        quiz: {
          kind: 'number',
          prompt: t`${run.passes} of ${counted(samples, 'trial')} passed. What is the estimate of ${R}?`,
          hint: t`It is the share of the trials that passed. A fraction will do.`,
          table: { table },
          answer: run.estimate,
        },
        sentence: t`${run.passes} of ${counted(samples, 'trial')} passed, and that share is the estimate.${exactSentence(subject)}${repeated ? t` Likely vectors keep coming back: ${repeated} of the trials repeated an earlier one.` : undefined}`,
      })),
      SPREAD_SECTION,
      spreadScene(subject, [run], () => {
        const variance = varianceOf(subject, run);
        return {
          sentence: t`One run could be lucky, so here are ${SPREAD_RUNS} runs, each of ${counted(samples, 'new trial')}. They centre on ${R}, since MCS is unbiased; how widely they scatter is the error to expect from one run.`,
          formula: t`True standard deviation = ${DEVIATION}${MARKS.crudeVariance}${variance === undefined ? '' : ` = ${deviationText(variance)}`}`,
        };
      }),
      'How many trials?',
      calculator.scene,
    ];
    const summary = (): Frame => ({
      ...finished,
      sentence: t`MCS works on a network of any size, but halving its error takes four times the trials. The next two methods get more from the same trials by leaving less to chance.`,
    });
    const worksheet = {
      givens: [t`${N_SIM} = ${samples}. Each row is one trial, with its random numbers.`],
      tables: [trialSheet(subject, run, [])],
      results: [
        { label: t`${N_PASS}`, value: String(run.passes) },
        { label: t`The estimate of ${R}`, value: reliabilityText(run.estimate) },
      ],
    };
    return { scenes, summary, tables: [table, calculator.table], worksheet };
  },
};
