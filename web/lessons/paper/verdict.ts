// Whether a vector is connected, as every lesson draws it, words it and asks it.

import type { SearchTrace, StateVector } from '../../engine/calls/paper-traces';
import { t } from '../../text/prose';
import type { Picture, Quiz } from '../framework/frame';
import { vectorText } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { X } from '../framework/symbols';
import type { LessonCell, LessonColumn } from '../framework/table';
import { yesOrNo } from '../framework/table';

export const verdictPicture = (x: StateVector, { layers, path, blocking }: SearchTrace): Picture => ({
  states: x,
  reached: layers.flatMap((layer) => layer.nodes),
  path,
  current: blocking,
  legend: { current: 'blocks the way' },
});

/** The evidence, as a clause: "a₂ and a₅ lead from the source to the sink". */
export function evidence(subject: Subject, { connected, path, blocking, layers }: SearchTrace): string {
  if (connected)
    return `${subject.names(path)} ${path.length > 1 ? 'lead' : 'leads'} from the source to the sink`;
  if (layers.length === 1) {
    const risk = blocking.find((coordinate) => subject.isRisk(coordinate));
    return risk === undefined
      ? 'the source itself has failed'
      : `${subject.name(risk)} has taken out the source`;
  }
  const reached = layers.flatMap((layer) => layer.nodes).sort((a, b) => a - b);
  const side = reached.length > 1 ? subject.nodeSet(reached) : 'the source';
  if (!blocking.length) return `no arc leads on from ${side}`;
  const clause = (isRisk: boolean, word: string) => {
    const these = blocking.filter((coordinate) => subject.isRisk(coordinate) === isRisk);
    return these.length ? `${subject.names(these)} ${these.length > 1 ? 'have' : 'has'} ${word}` : [];
  };
  return `${[clause(false, 'failed'), clause(true, 'struck')].flat().join(' and ')}, so nothing leads on from ${side}`;
}

/** Every third vector is asked about with a plain yes or no, and the others for the evidence. */
export function verdictQuiz(subject: Subject, x: StateVector, row: number): Quiz {
  const { connected, path, blocking } = subject.search(x);
  const shown = { picture: { states: x }, formula: t`${X} = ${vectorText(x)}` };
  const answer = connected ? path : blocking;
  if (row % 3 === 0 || !answer.length) {
    return {
      ...shown,
      kind: 'choice',
      prompt: t`In this state, does the source reach the sink?`,
      hint: t`Start at the source, and follow only what works${subject.network.arcs.some((arc) => arc.directed) ? ', the way that its arrow points' : ''}. A dashed arc has failed.`,
      options: ['Yes', 'No'],
      answer: connected ? 0 : 1,
    };
  }
  return {
    ...shown,
    kind: 'path-or-cut',
    prompt: t`Connected or not? Pick a working path from source to sink, or else failed ${subject.noun}s that cut the sink off.`,
    hint: t`Spread from the source along working arcs. If you reach the sink, pick that one route; if you are stuck, pick everything that stops you.`,
    answer,
  };
}

export const verdictColumn = (phase: number): LessonColumn => ({ head: t`Connected?`, phase, pinned: true });

/** `printed` is the paper's verdict, where it gives one. */
export function verdictCell(
  subject: Subject,
  x: StateVector,
  connected: boolean,
  printed = connected,
): LessonCell {
  if (printed === connected) return yesOrNo(connected);
  const note = `The paper prints ${yesOrNo(printed).text} here, but ${evidence(subject, subject.search(x))}.`;
  return { ...yesOrNo(connected), note };
}
