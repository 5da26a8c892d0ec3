import type { JSX } from 'preact';
import type { Frame, Lesson } from '../../lessons/frame';
import { LESSONS } from '../../lessons/index';
import { RANGES } from '../../lessons/settings';
import { SPREAD_RUNS } from '../../lessons/spread';
import type { Steps } from '../../lessons/steps';
import { setKeys } from '../state/route';
import { Button } from '../ui/button';
import { NumberField } from '../ui/fields';
import { ExportButton } from './export-dialog';
import { Switches } from './figure';
import { LessonTable } from './lesson-table';
import { goToStep } from './player';
import { RichText } from './rich-text';
import { SpreadPlot } from './spread-plot';

export const lessonNumber = (lesson: Lesson): number => LESSONS.indexOf(lesson) + 1;

export function Parts({ steps, step }: { steps: Steps; step: number }): JSX.Element {
  const current = steps.parts.findLast(({ first }) => first <= step);
  return (
    <nav class="learn-parts no-present" aria-label="Parts of this lesson">
      {steps.parts.map((part) => (
        <button
          key={part.name}
          type="button"
          aria-current={part === current ? 'step' : undefined}
          onClick={() => goToStep(steps, part.first)}
        >
          {part.name}
        </button>
      ))}
    </nav>
  );
}

export function Opening({ steps }: { steps: Steps }): JSX.Element {
  const { lesson } = steps;
  return (
    <div class="learn-opening prose">
      <p class="eyebrow">
        Lesson {lessonNumber(lesson)} · {lesson.reference} of the paper
      </p>
      <h3>{lesson.question}</h3>
      {lesson.idea.map((paragraph, index) => (
        <p key={index}>
          <RichText text={paragraph} />
        </p>
      ))}
      <p>
        <Button kind="primary" onClick={() => goToStep(steps, 2)}>
          Begin
        </Button>
      </p>
    </div>
  );
}

const CALCULATOR_LABELS = {
  r: 'Reliability R',
  epsilon: 'Relative error ε',
  confidence: 'Confidence',
} as const;

function Calculator({ inputs }: { inputs: NonNullable<Frame['calculator']> }): JSX.Element {
  return (
    <div class="learn-calculator">
      {(['r', 'epsilon', 'confidence'] as const).map((key) => (
        <NumberField
          key={key}
          label={CALCULATOR_LABELS[key]}
          value={inputs[key]}
          {...RANGES[key]}
          width={9}
          onChange={(value) => setKeys({ [key]: String(value) })}
        />
      ))}
    </div>
  );
}

/** The frame's table or plot, under its caption. */
export function Panel({ steps, frame }: { steps: Steps; frame: Frame }): JSX.Element {
  const { table: state, spread, calculator, toggle } = frame;
  const { subject } = steps;
  return (
    <div class="learn-panel">
      <div class="learn-caption">
        <h3>
          {state?.table.name && <b>{state.table.name}. </b>}
          {spread
            ? `The estimates of ${SPREAD_RUNS.toLocaleString('en')} runs`
            : (state?.table.caption ?? 'Nothing to sample')}
        </h3>
        {state && <ExportButton steps={steps} state={state} />}
      </div>
      {calculator && <Calculator inputs={calculator} />}
      {state && <LessonTable steps={steps} state={state} />}
      {spread && <SpreadPlot subject={subject} spread={spread} />}
      {toggle && state?.table === steps.tables[0] && <Switches subject={subject} toggle={toggle} />}
    </div>
  );
}
