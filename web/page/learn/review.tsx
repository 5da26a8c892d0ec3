import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Steps } from '../../lessons/framework/steps';
import { answerText, solutionOf } from '../../lessons/practice/marking';
import { quizAfter, revealingStep } from '../../lessons/practice/predict';
import { scoreOf } from '../../lessons/practice/score';
import { grouped } from '../../text/digits';
import { Button } from '../ui/button';
import { nextLesson, openLesson, practising, setPractice } from './lesson-state';
import { goToStep } from './player';
import { anotherLikeIt, attempts, startAgain } from './practice-state';
import { RichText, Words } from './rich-text';

function Missed({ steps, step }: { steps: Steps; step: number }): JSX.Element | null {
  const [quiz, attempt] = [quizAfter(steps, step), attempts.value[step]];
  if (!quiz || !attempt) return null;
  const revealing = revealingStep(step, quiz);
  const solution = answerText(steps.subject, quiz, solutionOf(quiz));
  const yours = attempt.said.length ? `You said ${attempt.said.join(', then ')}` : 'You asked to be shown';
  const see = () => {
    if (practising.peek()) setPractice(undefined);
    goToStep(steps, revealing);
  };
  return (
    <li>
      <p>
        <RichText text={quiz.prompt} />
      </p>
      <p>
        <span data-tone="fails">
          <Words text={`${yours}${attempt.outcome === 'second' ? ' at first' : ''}.`} />
        </span>{' '}
        <b>
          <Words text={`Answer: ${solution}.`} />
        </b>{' '}
        <span>
          <RichText text={steps.frame(revealing).sentence} />
        </span>{' '}
        <button type="button" class="link-button" onClick={see}>
          See step {grouped(revealing)}
        </button>
      </p>
    </li>
  );
}

/** The end of a set: the score, what was missed and why, and the way to another. */
export function Review({ steps }: { steps: Steps }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  const { first, second, asked } = scoreOf(attempts.value);
  const next = nextLesson.value;
  const missed = Object.entries(attempts.value).filter(([, { outcome }]) => outcome !== 'first');
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <section class="learn-review" aria-label="Your score">
      <h3 tabIndex={-1} ref={heading} data-testid="score">
        {asked ? `${first} of ${asked} right at the first try` : 'There is nothing to ask on this network'}
        {second > 0 && <span class="muted">, and {second} at the second</span>}
      </h3>
      <p class="row">
        <Button kind="primary" icon="dice" onClick={() => anotherLikeIt(steps)}>
          Another like it
        </Button>
        {missed.length > 0 && <Button onClick={() => startAgain(steps)}>The same again</Button>}
        {practising.value && next && <Button onClick={() => openLesson(next)}>Next: {next.title}</Button>}
      </p>
      {missed.length > 0 && (
        <ul class="learn-list" aria-label="To look at again">
          {missed.map(([step]) => (
            <Missed key={step} steps={steps} step={Number(step)} />
          ))}
        </ul>
      )}
    </section>
  );
}
