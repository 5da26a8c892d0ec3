// One run of a sampling method, on the lesson's random numbers.

import type { RunTrace, TraceSettings, Trial } from '../../engine/calls/paper-traces';
import type { PaperMethod } from '../../engine/calls/sampling';
import { type Text, t } from '../../text/prose';
import { reliabilityText } from '../framework/notation';
import { type Subject, seedOf } from '../framework/subject';
import { R } from '../framework/symbols';
import { paged } from '../framework/table';
import {
  MARKS,
  PAPER_BETA,
  PAPER_TRIALS,
  PRINTED_RUNS,
  type PrintedRun,
  TABLE_5_RHO,
} from './worked-example';

/** A trial shows a column for each ρ and each state. */
export const MOST_SAMPLED = 64;

export interface LessonRun extends RunTrace {
  readonly settings: TraceSettings;
  /** What the paper prints, if this is the very run of its example. */
  readonly printed: PrintedRun | undefined;
  trial(index: number): Trial;
}

export const samplesOf = (subject: Subject): number => subject.settings.nsim ?? PAPER_TRIALS;

/** Whether ρ comes from Table 5, as far as that goes. */
export const replaysPaper = (subject: Subject): boolean =>
  subject.isFigure1 && subject.settings.seed === undefined;

export function runOf(subject: Subject, method: PaperMethod, beta = 0): LessonRun {
  const { core, packed } = subject;
  const [samples, replayed] = [samplesOf(subject), replaysPaper(subject)];
  const settings = { method, samples, beta, seed: seedOf(subject), given: replayed ? TABLE_5_RHO : [] };
  const onPaper =
    replayed &&
    subject.isPaperExample &&
    samples === PAPER_TRIALS &&
    (method !== 'bat-mcs' || beta === PAPER_BETA);
  return {
    ...core.traceRun(packed, settings),
    settings,
    printed: onPaper ? PRINTED_RUNS[method] : undefined,
    trial: paged(samples, (begin, end) => core.traceTrials(packed, settings, begin, end)),
  };
}

export const estimateNote = ({ printed }: LessonRun): string | undefined =>
  printed &&
  `The paper prints ${printed.estimate}. Its ${printed.table} gives No for two connected vectors, and its count of passes differs from ours.`;

/** The estimate, with the paper's mark. */
export function estimateText(run: LessonRun): Text {
  const note = estimateNote(run);
  return t`${reliabilityText(run.estimate)}${note ? { note } : undefined}`;
}

/** A sentence that gives the exact value, where there is one. */
export function exactSentence(subject: Subject): Text {
  const { exact, isPaperExample } = subject;
  return exact
    ? t` The exact ${R} is ${reliabilityText(exact.works)}${isPaperExample ? MARKS.exact : undefined}.`
    : [];
}
