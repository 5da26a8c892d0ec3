// The two studies that need computing of their own. Each starts when it is shown and stops when it is not.

import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import { type Choices, choiceTables, cutVerdict, studyChoices } from '../../experiments/choices';
import { studyConvergence } from '../../experiments/convergence';
import type { Evaluation } from '../../experiments/evaluation';
import { engine } from '../state/engine';
import { keys, setKeys } from '../state/route';
import { Chart } from '../ui/chart';
import { Select } from '../ui/fields';
import { useJob } from '../ui/job';
import { ResultsTable } from './results-table';
import { betaPlot, convergencePlot, cutPlot } from './study-plots';

/** The result for these inputs, or the words to show in its place. */
function useStudy<T extends object>(
  task: (signal: AbortSignal) => Promise<T>,
  inputs: unknown[],
): T | string {
  const { value, error } = useJob(task, inputs).state.value;
  return value ?? error ?? 'Computing…';
}

/** An index into the design's networks. */
function focused({ design }: Evaluation): number {
  const index = Number(keys.value.focus) - 1;
  return design.subjects[index] ? index : 0;
}

function Lead({ evaluation, children }: { evaluation: Evaluation; children: string }): JSX.Element {
  const options = evaluation.design.subjects.map(({ name }, value) => ({ value, label: name }));
  const focus = (index: number) => setKeys({ focus: String(index + 1) });
  return (
    <div class="apart compare-title">
      <p class="prose">{children}</p>
      {options.length > 1 && (
        <Select
          hideLabel
          label="Network to plot"
          value={focused(evaluation)}
          options={options}
          onChange={focus}
        />
      )}
    </div>
  );
}

const Waiting = ({ words }: { words: string }): JSX.Element => <p class="muted compare-waiting">{words}</p>;

function ConvergenceChart({ study }: { study: Evaluation }): JSX.Element {
  const options = useCallback((width: number) => convergencePlot(study, width), [study]);
  if (study.cases.every(({ summaries: { mcs } }) => !mcs.rootMeanSquareError && !mcs.observedVariance)) {
    return <Waiting words="The runs show no error on this network, so there is nothing to plot." />;
  }
  return (
    <div class="compare-narrow">
      <Chart
        label="Each method’s error against the sample count, on logarithmic axes"
        options={options}
        fileName="layercut-error-by-samples"
        caption={`${study.cases[0]?.name}. Each symbol sums up ${study.design.runs} fresh runs. The lines are the true values, where they are known.`}
      />
    </div>
  );
}

export function ConvergenceStudy({ evaluation }: { evaluation: Evaluation }): JSX.Element {
  const { design } = evaluation;
  const index = focused(evaluation);
  const study = useStudy((signal) => studyConvergence(engine, design, index, signal), [design, index]);
  return (
    <>
      <Lead evaluation={evaluation}>
        Every method needs a hundred times the samples for a tenth of the error. A better method runs lower on
        this plot, not steeper.
      </Lead>
      {typeof study === 'string' ? <Waiting words={study} /> : <ConvergenceChart study={study} />}
    </>
  );
}

function ChoiceCharts({ choices }: { choices: Choices }): JSX.Element {
  const byCut = useCallback(() => cutPlot(choices), [choices]);
  const byBeta = useCallback(() => betaPlot(choices), [choices]);
  if (choices.byBeta.length === 0)
    return <p class="muted">{choices.name} has no true variance to plot: it is 0, or out of reach.</p>;
  return (
    <div class="compare-pair">
      <Chart
        label="The true variance of cBAT-MCS on each layer-cut. The table below gives the numbers."
        options={byCut}
        fileName="layercut-variance-by-cut"
        caption={`${choices.name}: cBAT-MCS on each layer-cut.`}
      />
      <Chart
        label="The true variance of BAT-MCS against β. The table below gives the numbers."
        options={byBeta}
        fileName="layercut-variance-by-beta"
        caption={`${choices.name}: BAT-MCS at each β. The ring is the β used above.`}
      />
    </div>
  );
}

export function ChoicesStudy({ evaluation }: { evaluation: Evaluation }): JSX.Element {
  const study = useStudy((signal) => studyChoices(engine, evaluation.cases, signal), [evaluation]);
  if (typeof study === 'string') return <Waiting words={study} />;
  const shown = study[focused(evaluation)];
  return (
    <>
      <Lead evaluation={evaluation}>{cutVerdict(study)}</Lead>
      {shown && <ChoiceCharts choices={shown} />}
      {choiceTables(study).map((table) => (
        <ResultsTable key={table.fileName} table={table} />
      ))}
    </>
  );
}
