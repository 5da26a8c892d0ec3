import type { JSX } from 'preact';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { setPractice } from './lesson-state';
import { attempts, leaveSolution, openQuiz, quizSet, settled } from './practice-state';

const SIGNS = { first: '✓', second: '2', missed: '✕' };
const WORDS = { first: 'right', second: 'right at the second try', missed: 'missed' };

/** In a set there is no stepping, which would show the answers: only how far it has come, and the way on. */
export function SetControls(): JSX.Element {
  const [set, open] = [quizSet.value, openQuiz.value];
  const outcomes = set.map((step) => (step === open?.step ? undefined : attempts.value[step]?.outcome));
  const done = outcomes.filter(Boolean).length;
  return (
    <fieldset class="learn-controls learn-set" aria-label="This set">
      <ol class="learn-list">
        {outcomes.map((outcome, index) => (
          <li
            key={index}
            data-tone={outcome && (outcome === 'missed' ? 'fails' : 'works')}
            aria-current={set[index] === open?.step ? 'step' : undefined}
          >
            <span aria-hidden="true">{outcome && SIGNS[outcome]}</span>
            <span class="visually-hidden">{outcome ? WORDS[outcome] : 'not answered'}</span>
          </li>
        ))}
      </ol>
      <span class="learn-count" data-testid="step">
        {open ? done + 1 : done} of {set.length}
      </span>
      {settled.value ? (
        <Button kind="primary" small onClick={leaveSolution}>
          {done < set.length ? 'Next question' : 'Your score'}
          <Icon name="forward" />
        </Button>
      ) : (
        <Button kind="quiet" small onClick={() => setPractice(undefined)}>
          Back to the lesson
        </Button>
      )}
    </fieldset>
  );
}
