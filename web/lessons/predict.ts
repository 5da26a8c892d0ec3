// "Predict first": the question that stands before the next step, and the marking of an answer.
import type { StateVector } from '../engine/calls/trace';
import type { Question } from './frame';
import { setText, tuple } from './notation';
import type { Steps } from './steps';

/** The index of a choice, a number, or the state of each switch. */
export type Answer = number | StateVector;

export const questionAfter = (steps: Steps, step: number): Question | undefined =>
  step < steps.count ? steps.frame(step + 1).question : undefined;

/** The step that shows the result of the question after `step`, and gives its reason. */
export const revealingStep = (step: number, question: Question): number => step + 1 + (question.ahead ?? 0);

/** How far one may go from `step` towards `goal` without passing a new question. */
export function stopForQuestion(steps: Steps, step: number, goal: number): number {
  let next = Math.min(step + 1, goal);
  while (next < goal && !questionAfter(steps, next)) next++;
  return next;
}

export function isRight(question: Question, answer: Answer): boolean {
  if (question.kind === 'number') return question.accepted.includes(Number(answer));
  return String(question.answer) === String(answer);
}

export function answerText(question: Question, answer: Answer): string {
  if (typeof answer === 'number')
    return (question.kind === 'choice' && question.options[answer]) || String(answer);
  return question.kind === 'set' ? setText(question.labels.filter((_, i) => answer[i])) : tuple(answer);
}
