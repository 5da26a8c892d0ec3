// Answering quizzes: each one on the way through a lesson ("Predict first"), or a set of them ("Practise").
import { batch, computed, effect, signal } from '@preact/signals';
import type { Quiz } from '../../lessons/framework/frame';
import { Steps } from '../../lessons/framework/steps';
import { variantOf } from '../../lessons/practice/another';
import { type Answer, answerText, type Marking, mark } from '../../lessons/practice/marking';
import { practiceSet, quizAfter, revealingStep } from '../../lessons/practice/predict';
import { type Attempt, type Attempts, scoreOf } from '../../lessons/practice/score';
import { formatFragment } from '../../network/link';
import { checksum } from '../../network/link/checksum';
import { showNetwork } from '../state/follow-link';
import { newlyOpened } from '../state/network';
import { arrivals, keys, setKeys } from '../state/route';
import { newSeed, practising, predicting, steps } from './lesson-state';
import { earlierFragments, progress, record } from './progress';

/** A quiz that is open, after the step `step`. */
export interface OpenQuiz {
  readonly step: number;
  readonly quiz: Quiz;
  /** The switches that are on, or the members that are picked. */
  readonly draft: readonly number[];
  readonly said: readonly string[];
  /** That of the last answer, if there was one. */
  readonly marking?: Marking;
  /** A quiz that was met before does not change the score. */
  readonly scored: boolean;
}

/** A quiz that was just settled, while the step with its solution is on show. */
export interface Settled extends Attempt {
  readonly quiz: Quiz;
  readonly answer?: Answer;
  readonly step: number;
}

const TRIES = 2;

/** A double click must not use up both tries. */
const REPEATED: Marking = { verdict: 'unclear', remark: 'That was your first answer.' };

const trying = signal<OpenQuiz | undefined>(undefined);
const lastSettled = signal<Settled | undefined>(undefined);
const walked = signal<Attempts>({});

/**
 * The step that the learner is reading before going on to its quiz. A link opens on the quiz itself,
 * unless it leads to the lesson's opening.
 */
export const reading = signal<number | undefined>(1);

const current = computed(() => (steps.value instanceof Steps ? steps.value : undefined));
const linkedStep = computed(() => current.value?.read(keys.value.step) ?? 1);

effect(() => {
  void [current.value, predicting.value, practising.value, arrivals.value];
  batch(() => {
    [trying.value, lastSettled.value, reading.value, walked.value] = [undefined, undefined, 1, {}];
  });
});

/** The steps that the quizzes of the set follow. */
export const quizSet = computed(() => (practising.value && current.value ? practiceSet(current.value) : []));

const keyOn = (fragment: string): string =>
  checksum(JSON.stringify([fragment, current.value?.subject.settings, quizSet.value]));

const setKey = computed(() => (current.value ? keyOn(formatFragment(current.value.subject.network)) : ''));
const keptSet = computed(() => progress.value[current.value?.lesson.id ?? '']?.set);

// A set that an earlier version stored gets its present key at once, since a reload loses that version's link.
effect(() => {
  const [shown, kept] = practising.value ? [current.value, keptSet.value] : [];
  void arrivals.value;
  if (!shown || !kept || kept.key === setKey.value) return;
  if (earlierFragments(shown.subject.network).map(keyOn).includes(kept.key))
    record(shown.lesson, { set: { ...kept, key: setKey.value } });
});

export const attempts = computed((): Attempts => {
  if (!practising.value) return walked.value;
  return keptSet.value?.key === setKey.value ? keptSet.value.attempts : {};
});

function keepAttempts(shown: Steps, next: Attempts): void {
  if (!practising.peek()) {
    walked.value = next;
    return;
  }
  const isComplete = quizSet.peek().every((step) => next[step]);
  record(shown.lesson, {
    set: { key: setKey.peek(), attempts: next },
    ...(isComplete && { score: scoreOf(next) }),
  });
}

export const settled = computed(() => {
  const last = lastSettled.value;
  return practising.value || (last?.step === linkedStep.value && last.step === reading.value)
    ? last
    : undefined;
});

const askedAfter = computed((): number | undefined => {
  if (!practising.value)
    return predicting.value && reading.value !== linkedStep.value ? linkedStep.value : undefined;
  if (settled.value) return undefined;
  return trying.value?.step ?? quizSet.value.find((step) => !attempts.value[step]);
});

export const openQuiz = computed((): OpenQuiz | undefined => {
  const step = askedAfter.value;
  if (step === undefined || !current.value) return undefined;
  if (trying.value?.step === step) return trying.value;
  const quiz = quizAfter(current.value, step);
  const draft = quiz?.kind === 'vector' ? quiz.start : [];
  return quiz && { step, quiz, draft, said: [], scored: !attempts.value[step] };
});

/** In a set the link's step is left as it was, to come back to. */
export const shownStep = computed(() =>
  practising.value
    ? (settled.value?.step ?? openQuiz.value?.step ?? current.value?.count ?? 1)
    : linkedStep.value,
);

/** Flips a digit of the vector, or takes a member in or out. */
export function pick(index: number): void {
  const open = openQuiz.peek();
  if (!open) return;
  const { quiz, draft } = open;
  const without = draft.filter((member) => member !== index);
  const members = without.length < draft.length ? without : [...draft, index];
  trying.value = { ...open, draft: quiz.kind === 'vector' ? draft.with(index, +!draft[index]) : members };
}

/** Without an answer, the learner gives up and sees the solution. */
export function submit(answer?: Answer): void {
  const [open, shown] = [openQuiz.peek(), current.peek()];
  if (!open || !shown) return;
  const { quiz, step } = open;
  const text = answer === undefined ? '' : answerText(shown.subject, quiz, answer);
  const judged = answer === undefined ? undefined : mark(shown.subject, quiz, answer);
  const marking = judged?.verdict === 'wrong' && open.said.includes(text) ? REPEATED : judged;
  const isWrong = marking?.verdict === 'wrong';
  const said = isWrong ? [...open.said, text] : open.said;
  const outcome = marking?.verdict !== 'right' ? 'missed' : said.length ? 'second' : 'first';
  batch(() => {
    trying.value = { ...open, said, marking };
    if (marking?.verdict === 'unclear') return;
    // A wrong first try is kept at once, so that a reload does not give it back.
    if (open.scored) keepAttempts(shown, { ...attempts.peek(), [step]: { outcome, said } });
    if (isWrong && said.length < TRIES) return;
    const revealing = revealingStep(step, quiz);
    trying.value = undefined;
    lastSettled.value = { quiz, answer, outcome, said, step: revealing };
    reading.value = revealing;
    if (!practising.peek()) setKeys({ step: String(revealing) });
  });
}

export function leaveSolution(): void {
  lastSettled.value = undefined;
}

export function startAgain(shown: Steps): void {
  batch(() => {
    keepAttempts(shown, {});
    setKeys({ step: '1' });
  });
}

export function anotherLikeIt({ lesson, subject }: Steps): void {
  const variant = variantOf(lesson, subject.network, newSeed(subject.settings.seed));
  batch(() => {
    setKeys({ ...variant.keys, step: '1' });
    if (variant.network !== subject.network) showNetwork(newlyOpened(variant.network));
  });
}
