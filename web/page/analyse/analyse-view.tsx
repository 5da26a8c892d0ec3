import './analyse.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Asked } from '../../analysis/asked';
import { type Marks, reachMarks } from '../../drawing/marks';
import { gapsOf } from '../../network/gaps';
import { PART_LISTS, partsIn } from '../../network/parts';
import { rankingMarks } from '../../report/ranking';
import { superCutMarks } from '../../report/super-cut';
import { gapMarks, MissingFigures } from '../editor/missing-figures';
import { QuestionFields } from '../editor/question-fields';
import { isAwaited, useAnswers } from '../findings/answers';
import { network as realNetwork, shownNetwork } from '../state/network';
import { panel as chosenPanel, PANELS, panelKey } from '../state/panel';
import { setKeys } from '../state/route';
import { Button } from '../ui/button';
import { Segmented } from '../ui/segmented';
import { BaselineBox } from '../what-if/baseline-box';
import { BaselineVerdict, ScenarioVerdict } from '../what-if/comparison';
import { ScenarioBox } from '../what-if/scenario-box';
import { Curves } from './curves';
import { Estimates } from './estimates';
import { GraphPanel } from './graph-panel';
import { Headline } from './headline';
import { useShading, WeakestNodes } from './node-reach';
import { ReportDialog } from './report-dialog';
import { type Mending, useMending, WeakPointsPanel } from './weak-points';

/** An earlier edit's ranking is drawn only for the moment, and only while the parts keep their numbers. */
function mendingMarks({ network }: Asked, { shown, stale, measure }: Mending): Marks {
  if (!shown || !measure?.places.length) return {};
  const fits =
    shown.result.exact &&
    PART_LISTS.every((list) => partsIn(shown.asked.network, list).length === partsIn(network, list).length);
  return stale && !fits ? {} : rankingMarks(shown.asked, measure);
}

const Heading = (): JSX.Element => (
  <>
    <h2 class="visually-hidden">Analyse</h2>
    <div class="no-present no-print">
      <QuestionFields />
    </div>
  </>
);

export function AnalyseView(): JSX.Element {
  const network = realNetwork.value;
  const marks = useMemo(() => gapMarks(network), [network]);
  if (gapsOf(network).length === 0) return <Analysis />;
  return (
    <div class="split analyse">
      <GraphPanel network={shownNetwork.value} marks={marks} />
      <div class="split-text stack analyse-text">
        <Heading />
        <MissingFigures />
        <ScenarioBox />
        <BaselineBox />
      </div>
    </div>
  );
}

/** The answer, the estimates and the curves are the scenario's. All advice is about the real network. */
function Analysis(): JSX.Element {
  const { real, shown } = useAnswers();
  const { asked, job: answer } = shown;
  const [{ network }, panel] = [asked, chosenPanel.value];
  const supposing = asked !== real.asked;
  const mending = useMending(real, panel === 'importance');
  const shading = useShading(asked);
  const reach = shading.job.state.value.value?.reach;
  const marks = useMemo(() => {
    if (reach) return reachMarks(reach.works);
    if (panel !== 'importance') return superCutMarks(asked);
    // The graph is the scenario's, and the ranking is not.
    return supposing ? {} : mendingMarks(asked, mending);
  }, [asked, reach, panel === 'importance', mending.measure, mending.stale]);
  const jobs = [real.job, answer, ...(panel === 'importance' ? [mending.job] : [])];
  const awaited = jobs.find(isAwaited);
  const [reporting, setReporting] = useState(false);
  return (
    <div class="split analyse">
      <GraphPanel network={network} marks={marks} />
      <div class="split-text stack analyse-text">
        <Heading />
        <Headline {...shown} />
        <ScenarioBox />
        {supposing && <ScenarioVerdict {...{ real, shown }} />}
        <BaselineBox>
          <BaselineVerdict {...real} />
        </BaselineBox>
        {network.alsoTo === 'all' && <WeakestNodes {...shading} />}
        <div class="apart analyse-panels no-print">
          <Segmented
            label="What to show"
            value={panel}
            options={PANELS}
            onChange={(next) => setKeys({ panel: panelKey(next) })}
          />
          <Button
            kind="quiet"
            icon="print"
            class="no-present"
            aria-label="Report"
            onClick={() => setReporting(true)}
          >
            <span class="analyse-roomy">Report</span>
          </Button>
        </div>
        {panel === 'estimates' && <Estimates network={asked.packed} answer={answer.state.value} />}
        {panel === 'importance' && <WeakPointsPanel {...mending} />}
        {panel === 'curves' && <Curves network={network} />}
      </div>
      {reporting && <ReportDialog asked={real.asked} awaited={awaited} onClose={() => setReporting(false)} />}
    </div>
  );
}
