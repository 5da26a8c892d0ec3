import type { JSX } from 'preact';
import type { Lesson } from '../../lessons/framework/frame';
import { RANGES } from '../../lessons/framework/settings';
import { betaOf } from '../../lessons/paper/bat-mcs';
import { samplesOf } from '../../lessons/paper/run';
import { isSeeded } from '../../lessons/practice/another';
import { grouped } from '../../text/digits';
import { Button } from '../ui/button';
import { NumberField } from '../ui/fields';
import { Tex } from '../ui/tex';
import { changeSettings, newSeed, subject } from './lesson-state';

function RandomNumbers({ lesson }: { lesson: Lesson }): JSX.Element {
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
      {isFigure1 && lesson.reference && settings.seed !== undefined && (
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
export function Tools({ lesson }: { lesson: Lesson }): JSX.Element | null {
  const { settings } = lesson;
  if (!settings) return null;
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
          label={label('\\beta', 'β, the arcs to hold')}
          value={betaOf(subject.value)}
          {...RANGES.beta}
          max={Math.min(RANGES.beta.max, length)}
          width={2}
          onChange={set('beta')}
        />
      )}
      {settings.includes('nsim') && (
        <NumberField
          label={label('N_\\mathrm{sim}', 'Nsim, the number of trials')}
          value={samples}
          {...RANGES.nsim}
          width={Math.max(4, grouped(samples).length)}
          onChange={set('nsim')}
        />
      )}
      {isSeeded(lesson) && <RandomNumbers lesson={lesson} />}
    </fieldset>
  );
}
