// An experiment's results, set as a short paper: the verdict, the charts, the tables, then the studies beyond the paper.

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { PAPER_EXPERIMENTS } from '../../experiments/design';
import type { Evaluation } from '../../experiments/evaluation';
import { errorsTable, networksTable, testsTable } from '../../experiments/paper-tables';
import type { StudyTable } from '../../experiments/table';
import { coverageTable, efficiencyTable, varianceTable } from '../../experiments/variance-tables';
import { verdictOf } from '../../experiments/verdict';
import { paragraphs } from '../ui/callouts';
import { Chart } from '../ui/chart';
import { boxPlots, estimatePanel, runtimePanel } from './box-plots';
import { ChoicesStudy, ConvergenceStudy } from './computed-studies';
import { ResultsTable } from './results-table';
import { variancePlot } from './study-plots';
import { type Tab, Tabs } from './tabs';

/** A method's name is not to be broken at its hyphen. */
const unbroken = (sentence: string) =>
  sentence
    .split(/(c?BAT-MCS)/)
    .map((piece, index) => (index % 2 ? <span class="unbroken">{piece}</span> : piece));

export function Report({ evaluation, running }: { evaluation: Evaluation; running: boolean }): JSX.Element {
  const { design, cases } = evaluation;
  const { verdict, variances, estimates, runtimes } = useMemo(
    () => ({
      verdict: verdictOf(evaluation),
      variances: (width: number) => variancePlot(evaluation, width),
      estimates: (width: number) => boxPlots(design.methods, cases.map(estimatePanel), width),
      runtimes: (width: number) => boxPlots(design.methods, cases.map(runtimePanel), width),
    }),
    [evaluation],
  );
  const numbered = (letter: string) =>
    design.paper ? `Figure ${PAPER_EXPERIMENTS[design.paper].printedAs}${letter}. ` : '';
  const file = `layercut-${design.paper ?? 'experiment'}`;
  const tableTab = (value: string, label: string, table: (of: Evaluation) => StudyTable): Tab => ({
    value,
    label,
    show: () => <ResultsTable table={table(evaluation)} />,
  });
  const studyTab = (value: string, label: string, Study: typeof ChoicesStudy): Tab => ({
    value,
    label,
    show: () =>
      running ? <p class="muted">This study follows the runs above.</p> : <Study evaluation={evaluation} />,
  });
  return (
    <article aria-busy={running}>
      <section class="compare-verdict">
        <div class="prose">
          <h3>{unbroken(verdict.headline)}</h3>
          {verdict.sentences.map((sentence, index) => (
            <p key={index}>{unbroken(sentence)}</p>
          ))}
        </div>
        {cases.some(({ summaries }) => summaries.mcs.trueVariance || summaries.mcs.observedVariance) && (
          <Chart
            label="Each method’s variance on each network. The table of variances below gives the numbers."
            options={variances}
            fileName={`${file}-variance`}
            caption="Shorter is better. Bars are computed exactly; symbols are what the runs showed, which is rough unless they are many."
          />
        )}
      </section>
      <div class={cases.length <= 2 ? 'compare-pair' : undefined}>
        <section class="compare-section">
          <h3>Estimates</h3>
          <Chart
            label="Box plots of the estimates, by network and method. Table 12 gives their errors."
            options={estimates}
            fileName={`${file}-estimates`}
            caption={`${numbered('a')}Each box holds the middle half of one method’s estimates of the reliability R, so a shorter box is a better method. The dashed line is the exact value, where it is known. Every panel has its own scale.`}
          />
        </section>
        <section class="compare-section">
          <h3>Runtime</h3>
          <Chart
            label="Box plots of the time of a run, by network and method. The efficiency table gives the medians."
            options={runtimes}
            fileName={`${file}-runtime`}
            caption={`${numbered('b')}The time of one run on one worker, without preparation. A short run is repeated until it can be timed. The scales need not start at 0, and a run beyond one is drawn at its edge.`}
          />
        </section>
      </div>
      <section class="compare-section">
        <h3>Could it be chance?</h3>
        <div class="compare-evidence">{paragraphs(verdict.evidence)}</div>
      </section>
      <Tabs
        title="The paper’s tables"
        name="table"
        tabs={[
          tableTab('9', 'Networks', networksTable),
          tableTab('11', 'p-values', testsTable),
          tableTab('12', 'Errors', errorsTable),
        ]}
      />
      <Tabs
        title="Beyond the paper"
        name="study"
        tabs={[
          tableTab('variance', 'Variance', varianceTable),
          tableTab('efficiency', 'Efficiency', efficiencyTable),
          tableTab('coverage', 'Error bars', coverageTable),
          studyTab('convergence', 'Error by samples', ConvergenceStudy),
          studyTab('choices', 'β and the cut', ChoicesStudy),
        ]}
      />
    </article>
  );
}
