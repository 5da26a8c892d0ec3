import type { JSX } from 'preact';
import { betaOf } from '../../lessons/bat-mcs';
import type { Lesson } from '../../lessons/frame';
import { LESSONS } from '../../lessons/index';
import { samplesOf } from '../../lessons/run';
import { RANGES } from '../../lessons/settings';
import { setKeys } from '../state/route';
import { Button } from '../ui/button';
import { NumberField } from '../ui/fields';
import { Menu } from '../ui/menu';
import { Tex } from '../ui/tex';
import { changeSettings, lesson, openLesson, predicting, subject } from './lesson-state';

const COURSE = [undefined, ...LESSONS].map((target, number) => ({
  target,
  label: target ? `${number}. ${target.title}` : 'Introduction',
  run: () => openLesson(target),
}));

/** Tabs where there is room, and a menu on a phone. */
export function LessonList(): JSX.Element {
  const current = COURSE.find(({ target }) => target === lesson.value);
  return (
    <nav class="learn-lessons" aria-label="Lessons">
      <div class="learn-tabs">
        {COURSE.map((entry) => (
          <button
            key={entry.label}
            type="button"
            aria-current={entry === current ? 'page' : undefined}
            onClick={entry.run}
          >
            {entry.label}
          </button>
        ))}
      </div>
      <Menu kind="quiet" small label={current?.label ?? 'Lessons'} items={COURSE} />
    </nav>
  );
}

/** Short enough to write on a whiteboard, and never the one in use. */
function newSeed(old: number | undefined): number {
  const seed = 2 + Math.floor(Math.random() * 9998);
  return seed === old ? newSeed(old) : seed;
}

function RandomNumbers(): JSX.Element {
  const { settings, isFigure1 } = subject.value;
  return (
    <>
      <Button
        kind="quiet"
        small
        icon="dice"
        title={settings.seed === undefined ? undefined : `The seed is ${settings.seed}`}
        onClick={() => changeSettings({ seed: String(newSeed(settings.seed)) })}
      >
        New random numbers
      </Button>
      {isFigure1 && settings.seed !== undefined && (
        <Button
          kind="quiet"
          small
          icon="undo"
          aria-label="Back to the paper’s numbers"
          onClick={() => changeSettings({ seed: undefined })}
        >
          Paper’s
        </Button>
      )}
    </>
  );
}

/** The settings that this lesson has. */
export function Tools({ lesson: { settings } }: { lesson: Lesson }): JSX.Element | null {
  if (!settings.length) return null;
  const { length } = subject.value.network.arcs;
  const samples = samplesOf(subject.value);
  const set = (key: string) => (value: number) => changeSettings({ [key]: String(value) });
  const label = (tex: string, words: string) => (
    <>
      <span aria-hidden="true">
        <Tex tex={tex} />
      </span>
      <span class="visually-hidden">{words}</span>
    </>
  );
  return (
    <fieldset class="learn-tools learn-inline" aria-label="Settings">
      {settings.includes('beta') && (
        <NumberField
          label={label('\\beta', 'β, the arcs to fix')}
          value={betaOf(subject.value)}
          {...RANGES.beta}
          max={Math.min(RANGES.beta.max, length)}
          width={2}
          onChange={set('beta')}
        />
      )}
      {settings.includes('nsim') && (
        <>
          <NumberField
            label={label('N_\\mathrm{sim}', 'Nsim, the number of trials')}
            value={samples}
            {...RANGES.nsim}
            width={Math.max(4, samples.toLocaleString('en').length)}
            onChange={set('nsim')}
          />
          <RandomNumbers />
        </>
      )}
    </fieldset>
  );
}

export function PredictButton(): JSX.Element {
  return (
    <Button
      small
      class="learn-predict"
      pressed={predicting.value}
      onClick={() => setKeys({ predict: predicting.value ? undefined : '1' })}
    >
      Predict first
    </Button>
  );
}
