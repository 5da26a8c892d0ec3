import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Frame } from '../../lessons/framework/frame';
import type { Steps } from '../../lessons/framework/steps';
import { LESSONS, PAPER_LESSONS } from '../../lessons/index';
import { answerText, solutionOf } from '../../lessons/practice/marking';
import { quizAfter } from '../../lessons/practice/predict';
import { plain } from '../../text/prose';
import { announce } from '../state/notices';
import { goTo } from '../state/route';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { nextLesson, openLesson, practising, predicting, setPractice } from './lesson-state';
import { type OpenQuiz, openQuiz, type Settled, settled } from './practice-state';
import { Ask, rejoinder } from './prediction';
import { RichText, Words } from './rich-text';

function Onward({ steps, frame, isEnd }: { steps: Steps; frame: Frame; isEnd: boolean }): JSX.Element {
  const next = LESSONS.find(({ id }) => id === frame.leadsTo) ?? nextLesson.value;
  return (
    <div class="learn-onward">
      {isEnd && <Button onClick={() => setPractice('set')}>Practise it</Button>}
      {steps.lesson === PAPER_LESSONS.at(-1) && (
        <Button onClick={() => goTo('compare')}>Compare the methods</Button>
      )}
      <Button kind="primary" onClick={() => (next ? openLesson(next) : goTo('analyse'))}>
        {isEnd ? 'Next' : 'Go to'}: {next?.title ?? 'Analyse'}
        <Icon name="forward" />
      </Button>
    </div>
  );
}

function markInWords({ subject }: Steps, { quiz, answer, outcome }: Settled): string {
  const [own, shown] = [answer, solutionOf(quiz)].map((each) =>
    each === undefined ? '' : answerText(subject, quiz, each),
  );
  const isOneOfMany = quiz.kind === 'set' ? (quiz.alternatives?.length ?? 0) > 1 : /path|cut/.test(quiz.kind);
  if (outcome === 'missed') return `${isOneOfMany ? 'One' : 'The'} answer is ${shown}.`;
  const right = outcome === 'first' ? 'Right' : 'Right, at the second try';
  return isOneOfMany && own !== shown ? `${right}: ${own} will do, and here is another.` : `${right}.`;
}

const spoken = (open: OpenQuiz): string =>
  open.marking
    ? `${rejoinder(open)} ${open.said.length ? plain(open.quiz.hint) : ''}`
    : `Question. ${plain(open.quiz.prompt)} ${plain(open.quiz.formula ?? [])}`;

/** The step's sentence, after the mark for the last answer; or the quiz that is open. */
export function Narration({ steps, step, frame }: { steps: Steps; step: number; frame: Frame }): JSX.Element {
  const place = useRef<HTMLElement>(null);
  const [open, last] = [openQuiz.value, settled.value];
  const marked = last && markInWords(steps, last);
  const isEnd = step === steps.count;
  const said = open ? spoken(open) : `${marked ?? `Step ${step}.`} ${plain(frame.sentence)}`;
  useEffect(() => announce(said), [said, open?.marking]);
  useLayoutEffect(() => {
    // Answering removes the control that had the focus. From here, Tab leads to the next thing to do.
    const field =
      practising.peek() && !matchMedia('(pointer: coarse)').matches && place.current?.querySelector('input');
    if (open || last) (field || place.current)?.focus({ preventScroll: true });
  }, [open?.step, last]);
  return (
    <section
      class="learn-narration"
      aria-label="This step"
      tabIndex={-1}
      ref={place}
      data-open={open && true}
    >
      {open ? (
        <Ask key={open.step} subject={steps.subject} open={open} />
      ) : (
        <>
          <p class="learn-sentence" data-testid="sentence">
            {marked && (
              <b data-tone={last.outcome === 'missed' ? 'fails' : 'works'}>
                <Icon name={last.outcome === 'missed' ? 'close' : 'check'} /> <Words text={marked} />{' '}
              </b>
            )}
            {isEnd && <b>To take away. </b>}
            <RichText text={frame.sentence} />
            {predicting.value && quizAfter(steps, step) && (
              <span class="small muted learn-roomy"> A question comes next.</span>
            )}
          </p>
          {(isEnd || frame.leadsTo) && !practising.value && (
            <Onward steps={steps} frame={frame} isEnd={isEnd} />
          )}
        </>
      )}
    </section>
  );
}
