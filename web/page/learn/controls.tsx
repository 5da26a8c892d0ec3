import type { JSX } from 'preact';
import type { Steps } from '../../lessons/framework/steps';
import { grouped } from '../../text/digits';
import { setKeys } from '../state/route';
import { Button, IconButton } from '../ui/button';
import { Select } from '../ui/fields';
import { byRow } from './lesson-state';
import { goToStep, move, playing, speed, togglePlaying } from './player';

const SPEEDS = [0.5, 1, 2, 4, 10].map((value) => ({ value, label: `${value}×` }));

/** First, back, play, forward, last, the scrubber, and how far and how fast a move goes. */
export function Controls({ steps, step }: { steps: Steps; step: number }): JSX.Element {
  const [at, count] = [grouped(step), grouped(steps.count)];
  // A disabled button would drop the keyboard's focus on reaching either end.
  const [atStart, atEnd] = [step === 1, step === steps.count];
  return (
    <fieldset class="learn-controls" aria-label="Steps">
      <div class="learn-buttons">
        <IconButton
          icon="first"
          label="First step"
          aria-disabled={atStart}
          onClick={() => goToStep(steps, 1)}
        />
        <IconButton icon="back" label="Back" aria-disabled={atStart} onClick={() => move(steps, -1)} />
        <IconButton
          icon={playing.value ? 'pause' : 'play'}
          label={playing.value ? 'Pause' : 'Play'}
          onClick={() => togglePlaying(steps)}
        />
        <IconButton
          kind="primary"
          class="learn-forward"
          icon="forward"
          label="Forward"
          aria-disabled={atEnd}
          onClick={() => move(steps, 1)}
        />
        <IconButton
          icon="last"
          label="Last step"
          aria-disabled={atEnd}
          onClick={() => goToStep(steps, steps.count)}
        />
      </div>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`Step ${at} of ${count}`}
        min={1}
        max={steps.count}
        value={step}
        onInput={(event) => goToStep(steps, event.currentTarget.valueAsNumber)}
      />
      <span class="learn-count" data-testid="step" style={{ minWidth: `${2 * count.length + 2}ch` }}>
        {at} / {count}
      </span>
      <div class="learn-pace">
        <Button
          kind="quiet"
          small
          pressed={byRow.value}
          onClick={() => setKeys({ by: byRow.value ? undefined : 'row' })}
        >
          <span class="learn-roomy">A row at a time</span>
          <span class="learn-tight">By row</span>
        </Button>
        <Select
          label="Speed"
          hideLabel
          value={speed.value}
          options={SPEEDS}
          onChange={(value) => {
            speed.value = value;
          }}
        />
      </div>
    </fieldset>
  );
}
