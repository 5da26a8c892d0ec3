import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Frame, Question } from '../../lessons/frame';
import { type Answer, answerText, isRight, questionAfter, revealingStep } from '../../lessons/predict';
import type { Steps } from '../../lessons/steps';
import { plain } from '../../lessons/text';
import { announce } from '../state/notices';
import { goTo, setKeys } from '../state/route';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { nextLesson, openLesson, predicting } from './lesson-state';
import { Ask } from './prediction';
import { RichText } from './rich-text';

interface Marked {
  readonly steps: Steps;
  /** The step that shows the result. */
  readonly step: number;
  readonly right: boolean;
  readonly words: string;
}

function Onward(): JSX.Element {
  const next = nextLesson.value;
  return (
    <Button kind="primary" onClick={() => (next ? openLesson(next) : goTo('compare'))}>
      {next ? `Next: ${next.title}` : 'Next: compare the methods'}
      <Icon name="forward" />
    </Button>
  );
}

/** The step's sentence, and in "Predict first" the question that comes next and the mark for the last answer. */
export function Narration({ steps, step, frame }: { steps: Steps; step: number; frame: Frame }): JSX.Element {
  const [last, setLast] = useState<Marked>();
  const place = useRef<HTMLElement>(null);
  const marked = last?.steps === steps && last.step === step ? last : undefined;
  const question = predicting.value ? questionAfter(steps, step) : undefined;
  const isEnd = step === steps.count;
  const said = [marked?.words, plain(frame.sentence), question && plain(question.prompt)]
    .filter(Boolean)
    .join(' ');
  useEffect(() => announce(`Step ${step}. ${said}`), [step, said]);
  useEffect(() => setLast((before) => (before?.step === step ? before : undefined)), [step]);

  const mark = (asked: Question, answer: Answer) => {
    const [right, revealing] = [isRight(asked, answer), revealingStep(step, asked)];
    setLast({
      steps,
      step: revealing,
      right,
      words: right ? 'Right.' : `Not quite: you said ${answerText(asked, answer)}.`,
    });
    setKeys({ step: String(revealing) });
    // The control that had the focus is about to go.
    place.current?.focus({ preventScroll: true });
  };
  return (
    <>
      <div class="learn-narration">
        <p class="learn-sentence" data-testid="sentence">
          {marked && (
            <b class="learn-marked" data-right={marked.right}>
              <Icon name={marked.right ? 'check' : 'close'} /> {marked.words}{' '}
            </b>
          )}
          {isEnd && <b>To take away. </b>}
          <RichText text={frame.sentence} />
        </p>
        {isEnd && <Onward />}
      </div>
      {predicting.value && (
        <section
          class="learn-question"
          aria-label="Predict first"
          tabIndex={-1}
          ref={place}
          data-open={question && true}
        >
          {question ? (
            <Ask
              key={`${steps.lesson.id} ${step} ${plain(frame.sentence)}`}
              question={question}
              onAnswer={(answer) => mark(question, answer)}
            />
          ) : (
            <p class="muted">{isEnd ? 'That was the last question.' : 'Go forward to the next question.'}</p>
          )}
        </section>
      )}
    </>
  );
}
