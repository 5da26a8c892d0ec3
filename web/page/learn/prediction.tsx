import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Question } from '../../lessons/frame';
import type { Answer } from '../../lessons/predict';
import { Button } from '../ui/button';
import { RichText, Words } from './rich-text';

interface AskProps<Kind extends Question['kind']> {
  question: Question & { kind: Kind };
  onAnswer: (answer: Answer) => void;
}

function submitting(run: () => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    run();
  };
}

const Check = (): JSX.Element => (
  <Button type="submit" kind="primary" small>
    Check
  </Button>
);

function AskNumber({ onAnswer }: AskProps<'number'>): JSX.Element {
  const [text, setText] = useState('');
  const check = () => onAnswer(Number(text));
  return (
    <form onSubmit={submitting(check)}>
      <input
        type="number"
        class="input input-number"
        aria-label="Your answer"
        min={0}
        step={1}
        required
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <Check />
    </form>
  );
}

function AskSwitches({ question, onAnswer }: AskProps<'vector' | 'set'>): JSX.Element {
  const [states, setStates] = useState(question.start);
  const digits = question.kind === 'vector';
  return (
    <form onSubmit={submitting(() => onAnswer(states))}>
      <fieldset class={`learn-switches ${digits ? 'learn-states' : ''}`} aria-label="Your answer">
        {question.labels.map((label, index) => (
          <button
            key={index}
            type="button"
            role="switch"
            aria-checked={states[index] === 1}
            aria-label={label}
            onClick={() => setStates(states.with(index, states[index] ? 0 : 1))}
          >
            <Words text={label} /> {digits && <b>{states[index]}</b>}
          </button>
        ))}
      </fieldset>
      <Check />
    </form>
  );
}

/** A question, with the controls for its kind of answer. */
export function Ask({ question, onAnswer }: AskProps<Question['kind']>): JSX.Element {
  return (
    <>
      <p>
        <RichText text={question.prompt} />
      </p>
      {question.kind === 'choice' ? (
        <div class="row">
          {question.options.map((option, index) => (
            <Button key={index} small onClick={() => onAnswer(index)}>
              {option}
            </Button>
          ))}
        </div>
      ) : question.kind === 'number' ? (
        <AskNumber question={question} onAnswer={onAnswer} />
      ) : (
        <AskSwitches question={question} onAnswer={onAnswer} />
      )}
    </>
  );
}
