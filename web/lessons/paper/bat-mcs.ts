// Lesson 5, Tables 6 and 7: BAT lists the states of the first β arcs, and MCS draws the rest.

import type { TracedStratum } from '../../engine/calls/paper-traces';
import { grouped } from '../../text/digits';
import { abridged, cutShort, joined, t } from '../../text/prose';
import { counted } from '../../text/wording';
import { type Frame, type Lesson, type Outline, oneStep } from '../framework/frame';
import { decimal, fraction, powerOfTwo, reliabilityText, tuple, vectorText } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { BETA, estimateBy, N_PASS_X, N_SIM, N_SIM_X, PR_X, R, SUPERVECTOR } from '../framework/symbols';
import { at, cell, type LessonTable, lessonRows } from '../framework/table';
import { allocationTable, LISTED, SETTLED, SHARED, shareOf, supervectorScene } from './allocation';
import { estimateText, exactSentence, type LessonRun, MOST_SAMPLED, runOf, samplesOf } from './run';
import { deviationText, SPREAD_RUNS, SPREAD_SECTION, spreadScene, varianceOf } from './spread';
import { BAT_ORDER, supervectorColumn } from './supervectors';
import { allocationSheet, TRIAL_RULE, trialSheet } from './trial-sheet';
import { tallyNote, trials } from './trials';
import { MARKS } from './worked-example';

const [HOLD, LIST, ALLOCATE, SAMPLE, WEIGH] = [0, 1, 2, 3, 4];

/** The chosen β, or the default; never more than there are arcs. */
export function betaOf(subject: Subject): number {
  const { core, packed, settings, network } = subject;
  return Math.min(
    settings.beta ?? Math.max(1, core.defaultBeta(packed, samplesOf(subject))),
    network.arcs.length,
  );
}

const roundedUp = (stratum: TracedStratum): number => Math.ceil(shareOf(stratum));

function shareFrame(subject: Subject, run: LessonRun, table: LessonTable, row: number): Frame {
  const stratum = at(run.strata, row);
  const { samples } = run.settings;
  const [share, whole, name] = [shareOf(stratum), roundedUp(stratum), vectorText(stratum.x)];
  const picture = { states: subject.only(run.arcs, stratum.x), cut: run.arcs };
  const why =
    share < 1
      ? 'a supervector left without a trial would drop out of the estimate and bias it'
      : 'trials come whole';
  return {
    line: ALLOCATE,
    sentence: share
      ? t`Likelier supervectors get more trials: the share of ${name} is ${decimal(share)}${share === whole ? ', which needs no rounding' : t`. It is rounded up to ${whole}, because ${why}`}.`
      : t`${name} cannot happen, so it needs no trial.`,
    formula: t`${N_SIM} × ${PR_X} = ${samples} × ${decimal(stratum.probability)} = ${decimal(share)}`,
    picture,
    table: { table, row, phase: SHARED, above: SHARED, below: LISTED, focus: [2, 3] },
    quiz: {
      kind: 'count',
      prompt: t`What is the share of ${name} in ${counted(samples, 'trial')}, rounded up?`,
      hint: t`Multiply ${N_SIM} by ${PR_X}, and go up to a whole number, however small the remainder.`,
      picture,
      formula: t`${PR_X} = ${decimal(stratum.probability)}`,
      accepted: [whole],
    },
  };
}

function excessFrame(run: LessonRun, table: LessonTable): Frame {
  const { strata, settings } = run;
  const total = strata.reduce((sum, stratum) => sum + roundedUp(stratum), 0);
  const givers = strata.filter((stratum) => stratum.trials < roundedUp(stratum));
  const [giver] = givers;
  const outcome =
    giver && givers.length === 1
      ? t`from the largest, ${vectorText(giver.x)}, which misses them least and keeps ${giver.trials}`
      : t`one at a time from whichever supervector has most, and so misses one least`;
  const counts = strata.map(({ trials }) => grouped(trials));
  return {
    line: ALLOCATE,
    sentence: giver
      ? t`Rounding up has handed out ${total} trials, and there are only ${settings.samples}. The excess is taken ${outcome}.`
      : t`The shares add up to ${settings.samples} as they stand, so there is no excess to take back.`,
    formula: t`${N_SIM} = ${cutShort(counts, 12, ' + ')} = ${settings.samples}`,
    picture: { cut: run.arcs },
    table: giver ? { table, row: strata.indexOf(giver), below: SETTLED, focus: [4] } : { table },
    quiz: giver && {
      kind: 'count',
      prompt: t`Rounding up has handed out more than the ${settings.samples} trials that there are. How many does ${vectorText(giver.x)} keep?`,
      hint: t`Add up the rounded shares. The excess is taken a trial at a time, from whichever supervector has most; of equals, from the last.`,
      picture: { cut: run.arcs },
      table: { table, row: strata.indexOf(giver), phase: SHARED, above: SHARED, below: SHARED },
      accepted: [giver.trials],
    },
  };
}

/** A longer sum makes a chore of a quiz. */
const MOST_ASKED_TERMS = 8;

const passRates = (subject: Subject, { arcs, strata }: LessonRun): LessonTable => ({
  caption: 'What the trials gave',
  columns: [supervectorColumn(subject, arcs), { head: t`${PR_X}` }, { head: t`Pass rate` }],
  ...lessonRows(strata, ({ x, probability, passes, trials }) => [
    tuple(x),
    decimal(probability),
    trials ? `${passes}/${trials}` : '–',
  ]),
});

export const batMcs: Lesson = {
  id: 'bat-mcs',
  title: 'BAT-MCS',
  reference: 'Tables 6 and 7',
  motivation: 'Must every arc be left to chance?',
  idea: [
    t`Listing every state is exact but too slow; sampling is quick but noisy. BAT-MCS does some of each. It lists every state of the first ${BETA} arcs, and samples only the others.`,
    t`Each listed state, a supervector ${SUPERVECTOR}, has a probability that we know exactly, and gets trials in proportion. A pollster who asks each region in proportion to its population does the same: luck can no longer favour one region.`,
  ],
  algorithm: [
    t`Hold the first ${BETA} arcs: their states will be listed, not drawn.`,
    t`List their supervectors ${SUPERVECTOR} by BAT, each with ${PR_X}${MARKS.product}.`,
    t`Share out the trials; round up, and trim the largest.`,
    t`In each trial, draw the other arcs and test by PLSA.`,
    t`Weigh each pass rate by ${PR_X}, and add (Eq. 4).`,
  ],
  mostCoordinates: MOST_SAMPLED,
  risks: 'taken',
  legend: { cut: 'held', unknown: 'not drawn yet' },
  settings: ['nsim', 'beta'],

  script(subject) {
    const beta = betaOf(subject);
    const run = runOf(subject, 'bat-mcs', beta);
    const { arcs, strata } = run;
    const shares = allocationTable(subject, run, {
      name: run.printed && 'Table 6',
      columns: [
        { head: t`Share, ${N_SIM} × ${PR_X}`, phase: SHARED },
        { head: t`Rounded up`, phase: SHARED },
      ],
      settledAt: SETTLED,
      cells: (stratum) => [cell(decimal(shareOf(stratum))), cell(roundedUp(stratum))],
    });
    const { scene, table } = trials(subject, run, {
      caption: 'The trials of BAT-MCS',
      lines: { draw: SAMPLE, judge: SAMPLE },
      heads: [t`Pass rate`],
      cells(trial) {
        const rate = `${trial.stratumPasses}/${trial.place + 1}`;
        return [{ text: rate, note: tallyNote(run, trial, rate) }];
      },
      formula: ({ stratum, stratumPasses, place }) =>
        t`${N_PASS_X} = ${stratumPasses} after ${place + 1} of ${N_SIM_X} = ${counted(at(strata, stratum).trials, 'trial')}`,
    });
    const terms = strata
      .filter((stratum) => stratum.trials > 0)
      .map(({ probability, passes, trials }) => t`${decimal(probability, 4)} × ${fraction(passes, trials)}`);
    const finished = {
      formula: t`${estimateBy('bat-mcs')} = ${joined(abridged(terms, 8, t`…`), ' + ')} = ${estimateText(run)}`,
      picture: { cut: arcs },
      table: { table, row: table.rowCount - 1, focus: [table.columns.length - 1] },
    };
    const isCut = !subject.search(subject.coordinates.map((_, i) => (i < beta ? 0 : 1))).connected;
    const crude = runOf(subject, 'mcs');

    const scenes: Outline = [
      'Supervectors',
      oneStep('hold', () => ({
        line: HOLD,
        sentence: t`With ${BETA} = ${beta} we hold ${subject.names(arcs)}, for no better reason than that ${beta > 1 ? 'they come' : 'it comes'} first in the list of arcs. The rest will be left to chance.`,
        formula: t`${BETA} = ${beta} gives ${powerOfTwo(beta)} = ${strata.length} supervectors`,
        picture: { cut: arcs },
        table: { table: shares, phase: -1 },
      })),
      supervectorScene(subject, run, shares, LIST),
      'Allocation',
      { id: 'shares', rows: strata.length, frame: (row) => shareFrame(subject, run, shares, row) },
      oneStep('excess', () => excessFrame(run, shares)),
      'Trials',
      scene,
      oneStep('estimate', () => ({
        ...finished,
        line: WEIGH,
        quiz: terms.length <= MOST_ASKED_TERMS && {
          kind: 'number',
          prompt: t`The trials are done. What is the estimate of ${R}?`,
          hint: t`Multiply each supervector’s pass rate by its ${PR_X}, and add. The plain share of passes is not it.`,
          picture: { cut: arcs },
          table: { table: passRates(subject, run) },
          answer: run.estimate,
        },
        sentence: t`Each pass rate is weighed by the probability of its supervector, so the rounding of the shares biases nothing.${exactSentence(subject)}`,
      })),
      SPREAD_SECTION,
      spreadScene(subject, [crude, run], () => {
        const [before, after] = [crude, run].map((each) => varianceOf(subject, each));
        return {
          sentence: t`Here are ${SPREAD_RUNS} runs of each method. Both centre on ${R}. Holding arcs narrows the scatter only as far as those arcs decide the outcome: change ${BETA} and see.`,
          formula:
            before === undefined || after === undefined
              ? undefined
              : t`True standard deviation${MARKS.variance}: ${deviationText(before)} for MCS, ${deviationText(after)} for BAT-MCS`,
        };
      }),
    ];
    const summary = (): Frame => ({
      ...finished,
      sentence: t`What is listed adds no noise. But BAT-MCS takes the first arcs, whether or not they matter${isCut && at(strata, 0).trials ? t`, and spends trials on ${vectorText(at(strata, 0).x)}, which cannot pass` : ''}. The next lesson chooses its arcs with care.`,
    });
    const worksheet = {
      givens: [
        t`${N_SIM} = ${run.settings.samples} and ${BETA} = ${beta}.`,
        BAT_ORDER,
        t`A share is ${N_SIM} × ${PR_X}, rounded up. While the shares add up to more than ${N_SIM}, take one trial from the largest; of equals, from the last.`,
        TRIAL_RULE,
      ],
      tables: [allocationSheet(run, shares, false), trialSheet(subject, run, arcs)],
      results: [{ label: t`The estimate of ${R}`, value: reliabilityText(run.estimate) }],
    };
    return { scenes, summary, tables: [shares, table], worksheet };
  },
};
