// Moving through a lesson: by button, by key, and by itself.
import { batch, signal } from '@preact/signals';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { Steps } from '../../lessons/framework/steps';
import { quizAfter, stopForQuiz } from '../../lessons/practice/predict';
import { presenting } from '../state/modes';
import { keys, setKeys } from '../state/route';
import { ownsKey } from '../ui/keys';
import { byRow, nextLesson, openLesson, practising, predicting } from './lesson-state';
import { leaveSolution, openQuiz, reading, settled } from './practice-state';

export const playing = signal(false);
export const speed = signal(1);

/** At speed 1: time to read a sentence. */
const STEP_MILLISECONDS = 2000;

/** Read afresh, since keys may repeat faster than the page is drawn. */
const currentStep = (steps: Steps): number => steps.read(keys.peek().step);

/** Shows the step itself, and not yet any quiz that follows it. */
function show(step: number): void {
  batch(() => {
    leaveSolution();
    reading.value = step;
    setKeys({ step: String(step) });
  });
}

export function goToStep(steps: Steps, step: number): void {
  playing.value = false;
  show(steps.clamp(step));
}

/** An open quiz is passed by going forward, and closed by going back. */
function advance(steps: Steps, direction: 1 | -1, wholeRow = byRow.peek()): void {
  const step = currentStep(steps);
  const goal = wholeRow ? steps.rowStep(step, direction) : steps.clamp(step + direction);
  if (!predicting.peek()) show(goal);
  else if (direction < 0) show(openQuiz.peek() ? step : goal);
  else if (!openQuiz.peek() && quizAfter(steps, step)) reading.value = undefined;
  else {
    const stop = stopForQuiz(steps, step, goal);
    show(stop);
    if (stop < goal) reading.value = undefined;
  }
}

export function move(steps: Steps, direction: 1 | -1, wholeRow?: boolean): void {
  playing.value = false;
  advance(steps, direction, wholeRow);
}

export function togglePlaying(steps: Steps): void {
  if (playing.peek()) {
    playing.value = false;
    return;
  }
  if (currentStep(steps) === steps.count) show(1);
  else if (!openQuiz.peek()) advance(steps, 1);
  playing.value = true;
}

/** Playing waits at a quiz, and ends with the lesson. */
export function usePlaying(steps: Steps, step: number): void {
  const [on, pace, waiting] = [playing.value, speed.value, openQuiz.value !== undefined];
  useEffect(() => {
    if (step === steps.count) playing.value = false;
    if (!on || step === steps.count || waiting) return;
    const timer = setTimeout(() => advance(steps, 1), STEP_MILLISECONDS / pace);
    return () => clearTimeout(timer);
  }, [steps, step, on, pace, waiting]);
  useEffect(
    () => () => {
      playing.value = false;
    },
    [steps.lesson],
  );
}

/** Runs the command of a key that no focused control has a use for. */
export function useKeys(commands: Readonly<Record<string, () => void>>): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const { key, target, altKey, ctrlKey, metaKey } = event;
      const scrolls = key.startsWith('Arrow') && target instanceof Element && target.matches('.table-scroll');
      // A clicker has no other keys, so it keeps working after a visit to a field or a list.
      const clicker =
        key.startsWith('Page') && target instanceof Element && target.matches('main :is(input, select)');
      const command = commands[key];
      if (!command || altKey || ctrlKey || metaKey || scrolls || (ownsKey(event) && !clicker)) return;
      event.preventDefault();
      command();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
}

export function useLessonKeys(steps: Steps): void {
  const back = () => move(steps, -1);
  const forward = () => {
    // A lecturer with a clicker goes on to the next lesson without walking back to the desk.
    const next = presenting.peek() && currentStep(steps) === steps.count && nextLesson.peek();
    if (next) openLesson(next);
    else move(steps, 1);
  };
  const next = () => settled.peek() && leaveSolution();
  useKeys(
    practising.value
      ? { ArrowRight: next, PageDown: next, Enter: next }
      : {
          ArrowRight: forward,
          PageDown: forward,
          ArrowLeft: back,
          PageUp: back,
          ArrowDown: () => move(steps, 1, true),
          ArrowUp: () => move(steps, -1, true),
          Home: () => goToStep(steps, 1),
          End: () => goToStep(steps, steps.count),
          ' ': () => togglePlaying(steps),
        },
  );
}
