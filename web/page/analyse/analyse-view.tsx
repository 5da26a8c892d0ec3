import './analyse.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Asked } from '../../analysis/asked';
import { type Marks, reachMarks } from '../../drawing/marks';
import { hasAgeingParts, lacksOnlyHours } from '../../network/gaps';
import { isAnswerable, isOverTime } from '../../network/mission';
import { PART_LISTS, partsIn } from '../../network/parts';
import { missionTime } from '../../network/time-unit';
import { rankingMarks } from '../../report/ranking';
import { superCutMarks } from '../../report/super-cut';
import { gapMarks, MissingFigures } from '../editor/missing-figures';
import { QuestionFields } from '../editor/question-fields';
import { isAwaited, useAnswers } from '../findings/answers';
import { JobStatus } from '../findings/job-status';
import { useLatestLife, useLives } from '../findings/lives';
import { engine } from '../state/engine';
import { dragging } from '../state/mission';
import { network as realNetwork, shownNetwork } from '../state/network';
import { panel as chosenPanel, PANELS, panelKey } from '../state/panel';
import { setKeys } from '../state/route';
import { Button } from '../ui/button';
import { Segmented } from '../ui/segmented';
import { useHeld } from '../ui/use-held';
import { BaselineBox } from '../what-if/baseline-box';
import { BaselineVerdict, ScenarioVerdict } from '../what-if/comparison';
import { ScenarioBox } from '../what-if/scenario-box';
import { Curves } from './curves';
import { Estimates } from './estimates';
import { GraphPanel } from './graph-panel';
import { Headline } from './headline';
import { useShading, WeakestNodes } from './node-reach';
import { ReportDialog } from './report-dialog';
import { StandInNote, standInFor } from './stand-in';
import { Timeline } from './timeline';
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
  if (isAnswerable(network)) return <Analysis />;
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
  const [panel, overTime, lacksHours] = [
    chosenPanel.value,
    isOverTime(realNetwork.value),
    lacksOnlyHours(realNetwork.value),
  ];
  const lives = useLives(overTime || (panel === 'curves' && hasAgeingParts(realNetwork.value)));
  const latest = useLatestLife(lives.real);
  const standIn =
    lacksHours && latest.shown ? standInFor(latest.shown.network, latest.shown.life) : undefined;
  const isTimed = !lacksHours || (standIn !== undefined && !latest.stale);
  const { real, shown } = useAnswers(lacksHours ? (standIn?.hours ?? 0) : undefined, isTimed);
  const { asked, job: answer } = shown;
  const { network } = asked;
  // What takes long, or cannot be drawn again without a blink, waits for the end of a drag.
  const settled = useHeld(shown, dragging.value);
  const supposing = asked !== real.asked;
  const mending = useMending(real, panel === 'importance');
  const shading = useShading(settled.asked, isTimed);
  const reach = shading.job.state.value.value?.reach;
  const marks = useMemo(() => {
    if (reach) return reachMarks(reach.works);
    // Over time the graph shows the parts ageing, and a super-cut would leap about on it.
    if (panel !== 'importance') return overTime && panel === 'curves' ? {} : superCutMarks(asked);
    // The graph is the scenario's, and the ranking is not.
    const ranked = supposing ? {} : mendingMarks(asked, mending);
    const heat = standIn && `${ranked.legend?.heat}, after ${missionTime(network, standIn.hours)}`;
    return heat ? { ...ranked, legend: { heat } } : ranked;
  }, [asked, reach, panel, mending.measure, mending.stale]);
  const ofChances = lacksHours ? [] : [real.job, answer, ...(panel === 'importance' ? [mending.job] : [])];
  const awaited = [...(overTime ? [lives.real.job, lives.shown.job] : []), ...ofChances].find(isAwaited);
  // The report is at no time but the user's.
  const posed = useMemo(() => ({ engine, network: realNetwork.value }), [realNetwork.value]);
  const [reporting, setReporting] = useState(false);
  return (
    <div
      class="split analyse"
      data-over-time={overTime || undefined}
      data-dragging={dragging.value || undefined}
    >
      <GraphPanel network={shownNetwork.value} marks={marks}>
        {overTime && (
          <Timeline
            lives={lives}
            standIn={standIn?.hours}
            mending={panel === 'importance' ? mending : undefined}
          />
        )}
      </GraphPanel>
      <div class="split-text stack analyse-text">
        <Heading />
        <Headline answer={shown} life={lives.shown} />
        <ScenarioBox />
        {supposing && <ScenarioVerdict {...{ real, shown, lives }} />}
        <BaselineBox>
          <BaselineVerdict real={real} life={lives.real} />
        </BaselineBox>
        {network.alsoTo === 'all' && (
          <WeakestNodes {...shading}>{standIn && <StandInNote {...standIn} />}</WeakestNodes>
        )}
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
        {standIn && panel !== 'curves' && <StandInNote {...standIn} />}
        {standIn && panel !== 'curves' && <JobStatus job={real.job} doing="Computing" />}
        {panel === 'estimates' && (standIn || !lacksHours) && (
          <div data-stale={settled.asked !== asked || undefined}>
            <Estimates network={settled.asked.packed} answer={settled.job.state.value} />
          </div>
        )}
        {panel === 'importance' && <WeakPointsPanel {...mending} />}
        {panel === 'curves' && (
          <Curves
            network={settled.asked.network}
            lives={lives}
            longRun={asked.repaired ? answer.state.value.value : undefined}
            note={standIn && <StandInNote {...standIn} />}
          />
        )}
      </div>
      {reporting && <ReportDialog asked={posed} awaited={awaited} onClose={() => setReporting(false)} />}
    </div>
  );
}
