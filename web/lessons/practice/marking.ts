// Marking an answer. Whether a set is a path or a cut is for the core to say.

import { grouped } from '../../text/digits';
import { decimal, setText, tuple } from '../framework/notation';
import type { Quiz } from '../framework/quiz';
import type { Subject } from '../framework/subject';
import { at, range } from '../framework/table';
import { memberName } from './candidates';
import { closeness, readingsOf } from './typed-answer';

/** The index of a choice, typed text, a vector, or the members of a set. */
export type Answer = number | string | readonly number[];

export interface Marking {
  /** An unclear answer costs no try. */
  readonly verdict: 'right' | 'wrong' | 'unclear';
  /** What is amiss, without saying what is right. */
  readonly remark?: string;
}

type Routing = Quiz & { kind: 'path' | 'cut' | 'path-or-cut' };

const RIGHT: Marking = { verdict: 'right' };
const wrong = (remark?: string): Marking => ({ verdict: 'wrong', remark });
const unclear = (remark: string): Marking => ({ verdict: 'unclear', remark });

const sameSet = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((member) => b.includes(member));

const hasSpare = (picked: readonly number[], holds: (set: readonly number[]) => boolean): boolean =>
  picked.some((_, index) => holds(picked.toSpliced(index, 1)));

const LISTED = wrong('That one is listed already.');

/** The failed coordinate that takes this one out: itself, or a risk that has struck. */
const whyOut = (subject: Subject, { picture }: Routing, coordinate: number): number | undefined =>
  [coordinate, ...subject.risksOver(coordinate)].find((each) => picture?.states?.[each] === 0);

/** A path is named by its arcs, and takes its nodes along. */
function markPath(subject: Subject, quiz: Routing, picked: readonly number[]): Marking {
  const { picture, known = [] } = quiz;
  const isArc = (coordinate: number) => subject.isArc(coordinate);
  for (const coordinate of picked) {
    const cause = whyOut(subject, quiz, coordinate);
    if (cause === undefined) continue;
    const why = cause === coordinate ? 'has failed' : `${subject.name(cause)} has taken out`;
    return wrong(`A path cannot use ${subject.name(coordinate)}, which ${why}.`);
  }
  const leads = (set: readonly number[]) =>
    subject.search(
      range(subject.size).map((i) => (isArc(i) ? +set.includes(i) : (picture?.states?.[i] ?? 1))),
    ).connected;
  const arcs = picked.filter(isArc);
  if (!leads(arcs)) return wrong('Those arcs do not lead from the source to the sink.');
  if (hasSpare(arcs, leads)) return wrong('That holds a path, and more than the path needs.');
  return known.some((set) => sameSet(set.filter(isArc), arcs)) ? LISTED : RIGHT;
}

function markCut(subject: Subject, quiz: Routing, picked: readonly number[]): Marking {
  const { picture, minimal, known = [] } = quiz;
  const working = picked.find(
    (each) => picture?.states?.[each] === 1 && whyOut(subject, quiz, each) === undefined,
  );
  if (working !== undefined)
    return wrong(`Here ${subject.name(working)} ${subject.verb(working, true)}, so it cuts nothing.`);
  const cuts = (set: readonly number[]) =>
    !subject.search(range(subject.size).map((i) => +!set.includes(i))).connected;
  if (!cuts(picked)) return wrong('If only those failed, the source would still reach the sink.');
  if (minimal && hasSpare(picked, cuts)) return wrong('That is a cut, but a part of it would do.');
  return known.some((set) => sameSet(set, picked)) ? LISTED : RIGHT;
}

function markRoute(subject: Subject, quiz: Routing, picked: readonly number[]): Marking {
  if (!picked.length && quiz.answer.length) return unclear('Pick something first, on the graph or here.');
  if (quiz.kind === 'path') return markPath(subject, quiz, picked);
  if (quiz.kind === 'cut') return markCut(subject, quiz, picked);
  const failed = picked.filter((coordinate) => whyOut(subject, quiz, coordinate) !== undefined);
  if (!failed.length) return markPath(subject, quiz, picked);
  if (failed.length === picked.length) return markCut(subject, quiz, picked);
  return wrong('That mixes what works with what has failed.');
}

function markTyped(quiz: Quiz & { kind: 'count' | 'number' }, text: string): Marking {
  const readings = readingsOf(text);
  if (quiz.kind === 'count') {
    const whole = readings.filter(({ value }) => Number.isInteger(value));
    if (!whole.length) return unclear('Type a whole number.');
    return whole.some(({ value }) => quiz.accepted.includes(value)) ? RIGHT : wrong();
  }
  if (!readings.length) return unclear('Type a number: a decimal, a fraction or a percentage.');
  const found = readings.map((reading) => closeness(reading, quiz.answer));
  if (found.includes('right')) return RIGHT;
  return found.includes('rough') ? unclear('Give more digits than that.') : wrong();
}

export function mark(subject: Subject, quiz: Quiz, answer: Answer): Marking {
  const members = typeof answer === 'object' ? answer : [];
  switch (quiz.kind) {
    case 'choice':
    case 'vector':
      return String(quiz.answer) === String(answer) ? RIGHT : wrong();
    case 'count':
    case 'number':
      return markTyped(quiz, String(answer));
    case 'set':
      return [quiz.answer, ...(quiz.alternatives ?? [])].some((set) => sameSet(set, members))
        ? RIGHT
        : wrong();
    default:
      return markRoute(subject, quiz, members);
  }
}

/** The answer that the lesson goes on with. */
export function solutionOf(quiz: Quiz): Answer {
  if (quiz.kind === 'count') return grouped(at(quiz.accepted, 0));
  return quiz.kind === 'number' ? decimal(quiz.answer) : quiz.answer;
}

export function answerText(subject: Subject, quiz: Quiz, answer: Answer): string {
  if (typeof answer === 'string') return answer.trim();
  if (typeof answer === 'number') return quiz.kind === 'choice' ? `“${quiz.options[answer]}”` : '';
  if (quiz.kind === 'vector') return tuple(answer);
  const name = (member: number) => memberName(subject, quiz, member);
  return answer.length ? setText(answer.toSorted((a, b) => a - b).map(name), 12) : 'none';
}
