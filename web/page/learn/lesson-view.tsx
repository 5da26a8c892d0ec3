import './dock.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Frame, Lesson } from '../../lessons/frame';
import type { Steps } from '../../lessons/steps';
import { keys, setKeys } from '../state/route';
import { Controls } from './controls';
import { Figure } from './figure';
import { Narration } from './narration';
import { lessonNumber, Opening, Panel, Parts } from './panel';
import { useLessonKeys, usePlaying } from './player';
import { RichText } from './rich-text';

function Algorithm({ lesson, line }: { lesson: Lesson; line: Frame['line'] }): JSX.Element {
  return (
    <section class="learn-algorithm" aria-label="The algorithm">
      <h2>
        Lesson {lessonNumber(lesson)}: <b>{lesson.title}</b>
      </h2>
      <ol>
        {lesson.algorithm.map((text, index) => (
          <li key={index} aria-current={index === line ? 'step' : undefined}>
            <RichText text={text} />
          </li>
        ))}
      </ol>
    </section>
  );
}

/** One frame of a lesson: graph, algorithm, table, formula and sentence, above the controls. */
export function LessonView({ steps }: { steps: Steps }): JSX.Element {
  const named = keys.value.step;
  const step = steps.read(named);
  const frame = useMemo(() => steps.frame(step), [steps, step]);
  useLessonKeys(steps);
  usePlaying(steps, step);
  // The address holds the step on show, also where the link named one that does not exist.
  useLayoutEffect(() => {
    if (named !== 'last') setKeys({ step: String(step) });
  }, [named, step]);
  return (
    <>
      <div class="learn-stage" data-opening={step === 1 || undefined}>
        <div class="learn-left">
          <Figure subject={steps.subject} picture={frame.picture} toggle={frame.toggle} />
          <Algorithm lesson={steps.lesson} line={frame.line} />
        </div>
        <div class="learn-right">
          <Parts steps={steps} step={step} />
          {step === 1 ? (
            <Opening steps={steps} />
          ) : (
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
      </div>
      <div class="learn-dock">
        <Narration steps={steps} step={step} frame={frame} />
        <Controls steps={steps} step={step} />
      </div>
    </>
  );
}
