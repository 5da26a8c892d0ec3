import './quiz.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Subject } from '../../lessons/framework/subject';
import { candidatesOf, memberName } from '../../lessons/practice/candidates';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { type OpenQuiz, pick, submit } from './practice-state';
import { RichText, Words } from './rich-text';

function Picks({ subject, open }: { subject: Subject; open: OpenQuiz }): JSX.Element {
  const { quiz, draft } = open;
  const digits = quiz.kind === 'vector';
  return (
    <fieldset class={`learn-switches ${digits ? 'learn-states' : ''}`} aria-label="Your answer">
      {candidatesOf(subject, quiz).map((index) => (
        <button
          key={index}
          type="button"
          role="switch"
          aria-checked={digits ? draft[index] === 1 : draft.includes(index)}
          aria-label={memberName(subject, quiz, index)}
          onClick={() => pick(index)}
        >
          <Words text={memberName(subject, quiz, index)} /> {digits && <b>{draft[index]}</b>}
        </button>
      ))}
    </fieldset>
  );
}

/** What is said to an answer that leaves the quiz open. */
export function rejoinder({ marking }: OpenQuiz): string {
  if (marking?.verdict !== 'wrong') return marking?.remark ?? '';
  return `Not yet. ${marking.remark ?? ''}`.trim();
}

/** A quiz, with the controls for its kind of answer, and the hint once it is due. */
export function Ask({ subject, open }: { subject: Subject; open: OpenQuiz }): JSX.Element {
  const { quiz, draft, said, marking } = open;
  const [text, setText] = useState('');
  const isTyped = quiz.kind === 'count' || quiz.kind === 'number';
  const check = (event: Event) => {
    event.preventDefault();
    submit(isTyped ? text : draft);
  };
  return (
    <form class="learn-quiz" aria-label="Question" onSubmit={check}>
      <p class="learn-sentence" data-testid="prompt">
        <RichText text={quiz.prompt} />
      </p>
      {marking && (
        <p class="learn-hint" data-testid="hint">
          <b data-tone={marking.verdict === 'wrong' ? 'fails' : undefined}>
            <Icon name={marking.verdict === 'wrong' ? 'close' : 'info'} /> <Words text={rejoinder(open)} />
          </b>{' '}
          {said.length > 0 && <RichText text={quiz.hint} />}
        </p>
      )}
      <div class="learn-answer">
        {quiz.kind === 'choice' ? (
          <fieldset class="learn-switches" aria-label="Your answer">
            {quiz.options.map((option, index) => (
              <button key={index} type="button" onClick={() => submit(index)}>
                <Words text={option} />
              </button>
            ))}
          </fieldset>
        ) : (
          <>
            {isTyped ? (
              // Not of type "number", which would refuse a fraction, and in many places a decimal comma.
              <input
                type="text"
                class="input"
                aria-label="Your answer"
                placeholder={quiz.kind === 'count' ? 'A whole number' : 'Decimal or fraction'}
                inputMode={quiz.kind === 'count' ? 'numeric' : 'text'}
                autocomplete="off"
                maxLength={40}
                value={text}
                onInput={(event) => setText(event.currentTarget.value)}
              />
            ) : (
              <Picks subject={subject} open={open} />
            )}
            <Button type="submit" kind="primary" small>
              {said.length ? 'Try again' : 'Check'}
            </Button>
          </>
        )}
        <Button kind="quiet" small class="learn-give-up" onClick={() => submit()}>
          Show me
        </Button>
      </div>
    </form>
  );
}
