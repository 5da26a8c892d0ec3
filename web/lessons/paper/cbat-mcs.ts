import { cutShort, t } from '../../text/prose';
import { counted } from '../../text/wording';
import { type Frame, type Lesson, type Outline, oneStep, type Script } from '../framework/frame';
import { decimal, reliabilityText, vectorText } from '../framework/notation';
import type { Subject } from '../framework/subject';
import {
  ALL_FAIL,
  estimateBy,
  GAMMA,
  N_PASS,
  N_PASS_X,
  N_SIM,
  PR_X,
  R,
  SUPER_CUT,
  SUPERVECTOR,
} from '../framework/symbols';
import { at, cell, type LessonTable } from '../framework/table';
import { allocationTable, LISTED, SHARED, shareOf, supervectorScene } from './allocation';
import { comparison } from './comparison';
import { estimateText, exactSentence, type LessonRun, MOST_SAMPLED, runOf } from './run';
import { CUT_RULES, checkWidth, choiceFrame, cutTable, cutText, familySize, WEIGH } from './super-cut';
import { BAT_ORDER } from './supervectors';
import { allocationSheet, roundingRule, TRIAL_RULE, trialSheet } from './trial-sheet';
import { tallyNote, trials } from './trials';

const [CUT, LIST, NORMALIZE, ALLOCATE, SAMPLE, MULTIPLY] = [0, 1, 2, 3, 4, 5];

/** The core lists the supervectors of this many arcs, and draws those of a wider cut. */
const WIDEST_CUT = 10;

function shareFrame(subject: Subject, run: LessonRun, table: LessonTable, row: number): Frame {
  const stratum = at(run.strata, row);
  const [share, name] = [shareOf(stratum), vectorText(stratum.x)];
  const picture = { states: subject.only(run.arcs, stratum.x), cut: run.arcs };
  const whole = share === stratum.trials;
  return {
    line: ALLOCATE,
    sentence: whole
      ? t`Each trial stands for a probability of ${decimal(run.normalizationFactor)}, and ${name} has ${decimal(stratum.probability)}, so it gets exactly ${counted(share, 'trial')}.`
      : t`The share of ${name} is ${decimal(share)}, and this run gives it ${counted(stratum.trials, 'trial')}. Shares are rounded at random so as to be right on average, which keeps the estimate unbiased.`,
    formula: t`${PR_X} / ${GAMMA} = ${decimal(stratum.probability)} / ${decimal(run.normalizationFactor)} = ${decimal(share)}`,
    picture,
    table: { table, row, below: LISTED, focus: [2, 3] },
    quiz: {
      kind: 'count',
      prompt: t`${whole ? 'How' : 'About how'} many of the ${counted(run.settings.samples, 'trial')} go to ${name}?`,
      hint: t`Each trial stands for a probability of ${GAMMA}. How many times does that go into ${PR_X}?`,
      picture,
      formula: t`${PR_X} = ${decimal(stratum.probability)}, ${GAMMA} = ${decimal(run.normalizationFactor)}`,
      accepted: [stratum.trials, Math.floor(share), Math.ceil(share)],
    },
  };
}

/** Where there is no path, or the super-cut always fails. */
function nothingToSample(arcs: readonly number[]): Script {
  const cause = arcs.length
    ? `No arc of the super-cut ${cutText(arcs)} ever works`
    : 'The sink is out of reach even with every arc working';
  const summary = (): Frame => ({
    line: CUT,
    sentence: t`${cause}. No supervector is left to sample, and cBAT-MCS knows without a single trial that the reliability is 0.`,
    formula: t`${GAMMA} = 0, so ${R} = 0`,
    picture: { cut: arcs },
  });
  return { scenes: [], summary, tables: [] };
}

export const cbatMcs: Lesson = {
  id: 'cbat-mcs',
  title: 'cBAT-MCS',
  reference: 'Table 8',
  motivation: 'Which arcs are best to hold?',
  idea: [
    t`Those of the super-cut ${SUPER_CUT}: a few arcs that every path must cross, and that are likely to fail together. When they do, the network is down for certain, so that case needs no trials at all.`,
    t`The cut-based method, cBAT-MCS, spends every trial on the other supervectors, in proportion to their probabilities. Each trial then stands for the same slice of probability, ${GAMMA}, and the estimate is simply ${GAMMA} times the number of passes.`,
  ],
  algorithm: [
    t`Find the super-cut ${SUPER_CUT}.`,
    t`List its supervectors ${SUPERVECTOR}, all but the zero vector.`,
    t`Divide their total probability by ${N_SIM}: this is ${GAMMA}.`,
    t`Give each supervector ${PR_X} / ${GAMMA} trials.`,
    t`In each trial, draw the other arcs and test by PLSA.`,
    t`Estimate ${R} as ${GAMMA} · ${N_PASS} (Eq. 13).`,
  ],
  mostCoordinates: MOST_SAMPLED,
  legend: { cut: 'super-cut', unknown: 'not drawn yet' },
  settings: ['nsim'],

  script(subject) {
    const inspection = subject.core.inspect(subject.packed);
    const arcs = inspection.layerCuts[inspection.superCut]?.arcs ?? [];
    checkWidth(arcs, WIDEST_CUT);
    const run = runOf(subject, 'cbat-mcs');
    const { strata, mass, settings } = run;
    if (mass.works === 0) return nothingToSample(arcs);
    const gamma = decimal(run.normalizationFactor);
    const shares = allocationTable(subject, run, {
      columns: [{ head: t`Share, ${PR_X} / ${GAMMA}`, phase: SHARED }],
      settledAt: SHARED,
      cells: (stratum) => [cell(decimal(shareOf(stratum)))],
    });
    const { scene, table } = trials(subject, run, {
      caption: 'The trials of cBAT-MCS',
      lines: { draw: SAMPLE, judge: SAMPLE },
      heads: [t`${N_PASS_X}`],
      cells: (trial) => [
        { ...cell(trial.stratumPasses), note: tallyNote(run, trial, String(trial.stratumPasses)) },
      ],
      formula: ({ passes }, index) =>
        t`${N_PASS} = ${passes} after ${index + 1} of ${counted(settings.samples, 'trial')}`,
    });
    const product = t`${estimateBy('cbat-mcs')} = ${GAMMA} · ${N_PASS} = ${gamma} × `;
    const result = t`${product}${run.passes} = ${estimateText(run)}`;
    const passes = strata.map((stratum) => stratum.passes);
    const ending = comparison(subject, run, result);
    const cuts = cutTable(subject, inspection);
    const cutTexts = inspection.layerCuts.map((cut) => cutText(cut.arcs, 4));
    const picture = { cut: arcs };

    const scenes: Outline = [
      'Cut',
      oneStep('cuts', () => ({
        line: CUT,
        sentence: t`PLSA splits the network into ${inspection.layers.length} layers, and the arcs from one layer to the next make a cut. We want a small cut that is likely to fail whole.`,
        formula: t`Layer-cuts: ${cutShort(cutTexts, 5, ', ')}`,
        picture: { layers: inspection.layers },
        table: { table: cuts, phase: WEIGH },
      })),
      oneStep('choose', () => ({ ...choiceFrame(inspection, cuts), line: CUT })),
      'Superfamily',
      oneStep('zero', () => ({
        line: LIST,
        sentence: t`With probability ${decimal(mass.fails)} the whole cut fails, and the network with it. That verdict is certain, so the zero vector is left out and gets no trial.`,
        formula: familySize(arcs),
        picture: { ...picture, states: subject.only(arcs, 0) },
        table: { table: shares, phase: -1 },
      })),
      supervectorScene(subject, run, shares, LIST),
      'Allocation',
      oneStep('gamma', () => ({
        line: NORMALIZE,
        sentence: t`These supervectors hold a probability of ${decimal(mass.works)} in all. Spread evenly over ${counted(settings.samples, 'trial')}, that is ${gamma} a trial: the normalization factor ${GAMMA}.`,
        formula: t`${GAMMA} = (1 − ${ALL_FAIL}) / ${N_SIM} = (1 − ${decimal(mass.fails)}) / ${settings.samples} = ${gamma}`,
        picture,
        table: { table: shares, phase: LISTED },
        quiz: {
          kind: 'number',
          prompt: t`There are ${counted(settings.samples, 'trial')} for these supervectors. What is ${GAMMA}, the probability that one trial stands for?`,
          hint: t`Add up ${PR_X}, or take the chance that the whole cut fails from 1, and divide by the number of trials.`,
          picture,
          table: { table: shares, phase: LISTED },
          answer: run.normalizationFactor,
        },
      })),
      { id: 'shares', rows: strata.length, frame: (row) => shareFrame(subject, run, shares, row) },
      'Trials',
      scene,
      oneStep('estimate', () => ({
        line: MULTIPLY,
        quiz: {
          kind: 'number',
          prompt: t`${run.passes} of ${counted(settings.samples, 'trial')} passed. What is the estimate of ${R}?`,
          hint: t`Each pass is worth ${GAMMA}. The plain share of passes would forget that the whole cut can fail.`,
          picture,
          formula: t`${GAMMA} = ${gamma}`,
          table: { table },
          answer: run.estimate,
        },
        sentence: t`Every pass is worth the same ${gamma}, whichever supervector it came from, so one multiplication gives the estimate.${exactSentence(subject)}`,
        formula:
          strata.length > 1 ? t`${product}(${cutShort(passes, 7, ' + ')}) = ${estimateText(run)}` : result,
        picture,
        table: { table, row: table.rowCount - 1, focus: [table.columns.length - 1] },
      })),
      ...ending.scenes,
    ];
    const worksheet = {
      givens: [t`${N_SIM} = ${settings.samples}.`, ...CUT_RULES, BAT_ORDER, ...roundingRule(run), TRIAL_RULE],
      tables: [cuts, allocationSheet(run, shares, true), trialSheet(subject, run, [])],
      results: [
        { label: t`${SUPER_CUT}`, value: cutText(arcs, Infinity) },
        { label: t`${GAMMA}`, value: gamma },
        { label: t`${N_PASS}`, value: String(run.passes) },
        { label: t`The estimate of ${R}`, value: reliabilityText(run.estimate) },
      ],
    };
    return { scenes, summary: ending.summary, tables: [cuts, shares, table, ending.table], worksheet };
  },
};
