import './dock.css';
import './stage.css';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import type { Frame, Picture } from '../../lessons/framework/frame';
import type { Steps } from '../../lessons/framework/steps';
import { askingFrame } from '../../lessons/practice/predict';
import { keys, setKeys } from '../state/route';
import { Algorithm } from './algorithm';
import { answerOnGraph } from './answer-on-graph';
import { Controls } from './controls';
import { barShown } from './lesson-bar';
import { LessonGraph } from './lesson-graph';
import { practising } from './lesson-state';
import { Narration } from './narration';
import { Opening, Panel, Sections } from './panel';
import { useLessonKeys, usePlaying } from './player';
import { attempts, type OpenQuiz, openQuiz, settled, shownStep } from './practice-state';
import { record } from './progress';
import { Review } from './review';
import { RichText } from './rich-text';
import { SetControls } from './set-controls';
import { Tools } from './tools';

function pictureOf({ lesson }: Steps, { picture = {} }: Frame, open: OpenQuiz | undefined): Picture {
  return {
    ...picture,
    ...(open?.quiz.kind === 'vector' && { states: open.draft }),
    // Another choice would make another lesson, and so end the set.
    ...(practising.value && { choice: undefined }),
    legend: { ...lesson.legend, ...picture.legend },
  };
}

/** One frame of a lesson, on one screen: graph, algorithm, table, formula, sentence and controls. */
export function LessonView({ steps }: { steps: Steps }): JSX.Element {
  const [named, step, open, isSet] = [keys.value.step, shownStep.value, openQuiz.value, practising.value];
  const frame = useMemo(
    () => (open ? askingFrame(steps, step, open.quiz) : steps.frame(step)),
    [steps, step, open === undefined],
  );
  const isEnd = step === steps.count;
  const isReview = isEnd && !settled.value && (isSet || Object.keys(attempts.value).length > 0);
  const isOpening = step === 1 && !open;
  const isBare = !isOpening && !isReview && !frame.table && !frame.diagram && !frame.spread;
  useLessonKeys(steps);
  usePlaying(steps, step);
  // The address holds the step on show, also where the link named one that does not exist.
  useLayoutEffect(() => {
    if (named !== 'last') setKeys({ step: String(steps.read(named)) });
  }, [named, steps]);
  useEffect(() => {
    if (isEnd) record(steps.lesson, { finished: true });
  }, [isEnd, steps.lesson]);
  return (
    <div class="learn-stage" data-prose={isOpening || isReview || undefined} data-bare={isBare || undefined}>
      <div class="learn-left learn-column">
        <LessonGraph
          subject={steps.subject}
          picture={pictureOf(steps, frame, open)}
          toggle={isSet ? undefined : frame.toggle}
          overlay={open && ((marks) => answerOnGraph(steps.subject, open, marks))}
        />
        <Algorithm lesson={steps.lesson} line={frame.line} />
        <div class={barShown.value ? undefined : 'no-present'}>
          <Tools lesson={steps.lesson} />
        </div>
      </div>
      <div class="learn-right learn-column">
        {!isSet && <Sections steps={steps} />}
        {isOpening && <Opening steps={steps} />}
        {isReview && <Review steps={steps} />}
        {!isOpening && !isReview && (
          <>
            <Panel steps={steps} frame={frame} />
            <div class="learn-formula" data-testid="formula">
              <p>
                <RichText text={frame.formula ?? []} />
              </p>
            </div>
          </>
        )}
      </div>
      {!(isSet && isReview) && <Narration steps={steps} step={step} frame={frame} />}
      {isSet ? <SetControls /> : <Controls steps={steps} step={step} />}
    </div>
  );
}
