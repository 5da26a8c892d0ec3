// Marking an answer. Whether a set is a path or a cut is for the core to say.
import { grouped } from '../text/digits';
import { decimal, setText, tuple } from './notation';
import type { Question } from './question';
import type { Subject } from './subject';
import { at, range } from './table';
import { closeness, readingsOf } from './typed-answer';

/** The index of a choice, typed text, a vector, or the members of a set. */
export type Answer = number | string | readonly number[];

export interface Marking {
  /** An unclear answer costs no try. */
  readonly verdict: 'right' | 'wrong' | 'unclear';
  /** What is amiss, without saying what is right. */
  readonly remark?: string;
}

type Routing = Question & { kind: 'path' | 'cut' | 'path-or-cut' };

const RIGHT: Marking = { verdict: 'right' };
const wrong = (remark?: string): Marking => ({ verdict: 'wrong', remark });
const unclear = (remark: string): Marking => ({ verdict: 'unclear', remark });

const sameSet = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((member) => b.includes(member));

const hasSpare = (picked: readonly number[], holds: (set: readonly number[]) => boolean): boolean =>
  picked.some((_, index) => holds(picked.toSpliced(index, 1)));

const LISTED = wrong('That one is listed already.');

/** A path is named by its arcs, and takes its nodes along. */
function markPath(subject: Subject, { picture, known = [] }: Routing, picked: readonly number[]): Marking {
  const isArc = (coordinate: number) => coordinate < subject.network.arcs.length;
  const failed = picked.find((coordinate) => picture.states?.[coordinate] === 0);
  if (failed !== undefined) return wrong(`A path cannot use ${subject.name(failed)}, which has failed.`);
  const leads = (set: readonly number[]) =>
    subject.search(range(subject.size).map((i) => (isArc(i) ? +set.includes(i) : (picture.states?.[i] ?? 1))))
      .connected;
  const arcs = picked.filter(isArc);
  if (!leads(arcs)) return wrong('Those arcs do not lead from the source to the sink.');
  if (hasSpare(arcs, leads)) return wrong('That holds a path, and more than the path needs.');
  return known.some((set) => sameSet(set.filter(isArc), arcs)) ? LISTED : RIGHT;
}

function markCut(subject: Subject, question: Routing, picked: readonly number[]): Marking {
  const { picture, minimal, known = [] } = question;
  const working = picked.find((coordinate) => picture.states?.[coordinate] === 1);
  if (working !== undefined) return wrong(`Here ${subject.name(working)} works, so it cuts nothing.`);
  const cuts = (set: readonly number[]) =>
    !subject.search(range(subject.size).map((i) => +!set.includes(i))).connected;
  if (!cuts(picked)) return wrong('If only those failed, the source would still reach the sink.');
  if (minimal && hasSpare(picked, cuts)) return wrong('That is a cut, but a part of it would do.');
  return known.some((set) => sameSet(set, picked)) ? LISTED : RIGHT;
}

function markRoute(subject: Subject, question: Routing, picked: readonly number[]): Marking {
  if (!picked.length && question.answer.length) return unclear('Pick something first, on the graph or here.');
  if (question.kind === 'path') return markPath(subject, question, picked);
  if (question.kind === 'cut') return markCut(subject, question, picked);
  const failed = picked.filter((coordinate) => question.picture.states?.[coordinate] === 0);
  if (!failed.length) return markPath(subject, question, picked);
  if (failed.length === picked.length) return markCut(subject, question, picked);
  return wrong('That mixes what works with what has failed.');
}

function markTyped(question: Question & { kind: 'count' | 'number' }, text: string): Marking {
  const readings = readingsOf(text);
  if (question.kind === 'count') {
    const whole = readings.filter(({ value }) => Number.isInteger(value));
    if (!whole.length) return unclear('Type a whole number.');
    return whole.some(({ value }) => question.accepted.includes(value)) ? RIGHT : wrong();
  }
  if (!readings.length) return unclear('Type a number: a decimal, a fraction or a percentage.');
  const found = readings.map((reading) => closeness(reading, question.answer));
  if (found.includes('right')) return RIGHT;
  return found.includes('rough') ? unclear('Give more digits than that.') : wrong();
}

export function mark(subject: Subject, question: Question, answer: Answer): Marking {
  const members = typeof answer === 'object' ? answer : [];
  switch (question.kind) {
    case 'choice':
    case 'vector':
      return String(question.answer) === String(answer) ? RIGHT : wrong();
    case 'count':
    case 'number':
      return markTyped(question, String(answer));
    case 'set':
      return [question.answer, ...(question.alternatives ?? [])].some((set) => sameSet(set, members))
        ? RIGHT
        : wrong();
    default:
      return markRoute(subject, question, members);
  }
}

/** The answer that the lesson goes on with. */
export function solutionOf(question: Question): Answer {
  if (question.kind === 'count') return grouped(at(question.accepted, 0));
  return question.kind === 'number' ? decimal(question.answer) : question.answer;
}

export function answerText(subject: Subject, question: Question, answer: Answer): string {
  if (typeof answer === 'string') return answer.trim();
  if (typeof answer === 'number') return question.kind === 'choice' ? `“${question.options[answer]}”` : '';
  if (question.kind === 'vector') return tuple(answer);
  const name = (member: number) =>
    question.kind === 'set' ? at(question.labels, question.candidates.indexOf(member)) : subject.name(member);
  return answer.length ? setText(answer.toSorted((a, b) => a - b).map(name), 12) : 'none';
}
