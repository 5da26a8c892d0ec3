// Whether a vector is connected, as every lesson draws it, words it and asks it.
import type { SearchTrace, StateVector } from '../engine/calls/trace';
import type { Picture, Question } from './frame';
import type { Subject } from './subject';
import type { Cell, Column } from './table';
import { t } from './text';

export const verdictPicture = (x: StateVector, { layers, path, blocking }: SearchTrace): Picture => ({
  states: x,
  reached: layers.flatMap((layer) => layer.nodes),
  path,
  current: blocking,
});

/** The evidence, as a clause: "a₂ and a₅ lead from the source to the sink". */
export function evidence(subject: Subject, { connected, path, blocking, layers }: SearchTrace): string {
  if (connected)
    return `${subject.names(path)} ${path.length > 1 ? 'lead' : 'leads'} from the source to the sink`;
  if (layers.length === 1) return 'the source itself has failed';
  const reached = layers.flatMap((layer) => layer.nodes).sort((a, b) => a - b);
  const part = reached.length > 1 ? subject.nodeSet(reached) : 'the source';
  if (!blocking.length) return `no arc leads on from ${part}`;
  return `${subject.names(blocking)} ${blocking.length > 1 ? 'have' : 'has'} failed, so nothing leads on from ${part}`;
}

export const verdictQuestion = (connected: boolean): Question => ({
  kind: 'choice',
  prompt: t`Does the source reach the sink?`,
  options: ['Yes', 'No'],
  answer: connected ? 0 : 1,
});

export const verdictColumn = (phase: number): Column => ({ head: t`Connected?`, phase });

/** `printed` is the paper's verdict, where it gives one. */
export function verdictCell(subject: Subject, x: StateVector, connected: boolean, printed = connected): Cell {
  const word = (verdict: boolean) => (verdict ? 'Yes' : 'No');
  return {
    text: word(connected),
    tone: connected ? 'works' : 'fails',
    note:
      printed === connected
        ? undefined
        : `The paper prints ${word(printed)} here, but ${evidence(subject, subject.search(x))}.`,
  };
}
