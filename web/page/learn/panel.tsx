import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Frame, Lesson } from '../../lessons/framework/frame';
import { RANGES } from '../../lessons/framework/settings';
import { limitOf, type Steps } from '../../lessons/framework/steps';
import { LESSONS } from '../../lessons/index';
import { SPREAD_RUNS } from '../../lessons/paper/spread';
import { grouped } from '../../text/digits';
import { setKeys } from '../state/route';
import { Button } from '../ui/button';
import { NumberField } from '../ui/fields';
import { Segmented } from '../ui/segmented';
import { DiagramView } from './diagrams/diagram-view';
import { ExportButton } from './export-dialog';
import { FrameTable } from './frame-table';
import { Switches } from './lesson-graph';
import { goToStep, move } from './player';
import { openQuiz, shownStep } from './practice-state';
import { RichText, Words } from './rich-text';
import { SpreadPlot } from './spread-plot';

export const lessonNumber = (lesson: Lesson): number => LESSONS.indexOf(lesson) + 1;

export function Sections({ steps, onChoose }: { steps: Steps; onChoose?: () => void }): JSX.Element {
  const current = steps.sections.findLast(({ first }) => first <= shownStep.value);
  return (
    <nav class="learn-sections no-present" aria-label="Parts of this lesson">
      {steps.sections.map((section) => (
        <button
          key={section.name}
          type="button"
          aria-current={section === current ? 'step' : undefined}
          onClick={() => {
            goToStep(steps, section.first);
            onChoose?.();
          }}
        >
          {section.name}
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
        Lesson {lessonNumber(lesson)} · {lesson.reference ? `${lesson.reference} of the paper` : lesson.title}
      </p>
      <h3>{lesson.motivation}</h3>
      {lesson.idea.map((paragraph, index) => (
        <p key={index}>
          <RichText text={paragraph} />
        </p>
      ))}
      <p class="row">
        <Button kind="primary" onClick={() => move(steps, 1, false)}>
          Begin
        </Button>
        <span class="small muted" data-testid="limit">
          {limitOf(lesson)}
        </span>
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

const VIEWS = (['Diagram', 'Table'] as const).map((value) => ({ value, label: value }));

/** The frame's diagram, table or plot, under its caption. While a quiz is open, nothing leads to its answer. */
export function Panel({ steps, frame }: { steps: Steps; frame: Frame }): JSX.Element {
  const { table: state, spread, calculator, toggle } = frame;
  const { subject } = steps;
  const [view, setView] = useState<'Diagram' | 'Table'>('Diagram');
  const diagram = view === 'Diagram' || !state ? frame.diagram : undefined;
  const table = diagram ? undefined : state?.table;
  return (
    <div class="learn-panel learn-column">
      <div class="learn-caption">
        <p>
          {table?.name && <b>{table.name}. </b>}
          <Words
            text={
              spread ? `The estimates of ${grouped(SPREAD_RUNS)} runs` : ((diagram ?? table)?.caption ?? '')
            }
          />
        </p>
        {frame.diagram && state && <Segmented label="Show" value={view} options={VIEWS} onChange={setView} />}
        {!openQuiz.value && steps.tables.length > 0 && <ExportButton steps={steps} state={state} />}
      </div>
      {calculator && <Calculator inputs={calculator} />}
      {diagram && <DiagramView subject={subject} diagram={diagram} />}
      {state && table && <FrameTable steps={steps} state={state} />}
      {spread && <SpreadPlot subject={subject} spread={spread} />}
      {toggle && state?.table === steps.tables[0] && <Switches subject={subject} toggle={toggle} />}
    </div>
  );
}
