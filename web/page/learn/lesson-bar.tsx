import './bar.css';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Lesson } from '../../lessons/framework/frame';
import { Steps } from '../../lessons/framework/steps';
import { LESSON_GROUPS, LESSONS, PAPER_LESSONS } from '../../lessons/index';
import { presenting } from '../state/modes';
import { Button, IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Icon } from '../ui/icon';
import { Menu } from '../ui/menu';
import { Algorithm } from './algorithm';
import { Course } from './course';
import { lesson, openLesson, practising, predicting, setPractice, steps } from './lesson-state';
import { Sections } from './panel';
import { openQuiz, shownStep } from './practice-state';
import { StepCode } from './step-code';
import { Tools } from './tools';

/** While presenting, the bar and the settings are out of sight until they are asked for. */
export const barShown = signal(false);

const labelOf = (target: Lesson | undefined): string =>
  target ? `${LESSONS.indexOf(target) + 1}. ${target.title}` : 'Introduction';

/** The paper's lessons as tabs, and each further group as a menu. */
function Tabs(): JSX.Element {
  const current = lesson.value;
  return (
    <div class="learn-tabs">
      {[undefined, ...PAPER_LESSONS].map((target) => (
        <button
          key={labelOf(target)}
          type="button"
          aria-current={target === current ? 'page' : undefined}
          onClick={() => openLesson(target)}
        >
          {labelOf(target)}
        </button>
      ))}
      {LESSON_GROUPS.slice(1).map(({ title, lessons }) => {
        const isCurrent = current && lessons.includes(current);
        return (
          <div key={title} aria-current={isCurrent ? 'page' : undefined}>
            <Menu
              kind="quiet"
              small
              label={isCurrent ? labelOf(current) : title}
              items={lessons.map((target) => ({ label: labelOf(target), run: () => openLesson(target) }))}
            />
          </div>
        );
      })}
    </div>
  );
}

/** In place of the tabs where they do not fit. */
function CourseButton(): JSX.Element {
  const [open, setOpen] = useState(false);
  const choose = (target?: Lesson) => {
    setOpen(false);
    openLesson(target);
  };
  return (
    <>
      <Button
        kind="quiet"
        small
        class="learn-course-button"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <span>{labelOf(lesson.value)}</span>
        <Icon name="chevron" />
      </Button>
      {open && (
        <Dialog title="Lessons" onClose={() => setOpen(false)}>
          <Button small onClick={() => choose()}>
            Introduction
          </Button>
          <Course onChoose={choose} />
        </Dialog>
      )}
    </>
  );
}

/** What a small screen has no room for beside the graph. */
function AboutButton({ shown }: { shown: Steps }): JSX.Element {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <IconButton
        small
        class="learn-about-button"
        icon="info"
        label="Algorithm and settings"
        onClick={() => setOpen(true)}
      />
      {open && (
        <Dialog title="Algorithm and settings" onClose={close}>
          <div class="stack learn-about">
            <Algorithm
              lesson={shown.lesson}
              line={openQuiz.value ? undefined : shown.frame(shownStep.value).line}
            />
            <Tools lesson={shown.lesson} />
            {!practising.value && <Sections steps={shown} onChoose={close} />}
          </div>
        </Dialog>
      )}
    </>
  );
}

export function LessonBar(): JSX.Element {
  const shown = steps.value;
  const toggle = () => {
    barShown.value = !barShown.value;
  };
  return (
    <>
      {presenting.value && (
        <IconButton
          class="learn-bar-button"
          small
          icon="more"
          label="Lessons and settings"
          pressed={barShown.value}
          onClick={toggle}
        />
      )}
      <StepCode />
      <div class={barShown.value ? 'learn-bar' : 'learn-bar no-present'}>
        <nav class="learn-lessons" aria-label="Lessons">
          <Tabs />
          <CourseButton />
        </nav>
        {shown instanceof Steps && (
          <>
            <AboutButton shown={shown} />
            <Button
              small
              title="Go through the lesson, and answer before each result is shown"
              pressed={predicting.value}
              onClick={() => setPractice(predicting.value ? undefined : '1')}
            >
              Predict first
            </Button>
            <Button
              small
              title="A short set of questions, with a score"
              pressed={practising.value}
              onClick={() => setPractice(practising.value ? undefined : 'set')}
            >
              Practise
            </Button>
          </>
        )}
      </div>
    </>
  );
}
