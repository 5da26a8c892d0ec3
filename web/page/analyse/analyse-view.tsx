import './analyse.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Marks, reachMarks } from '../../drawing/marks';
import { gapsOf } from '../../network/gaps';
import type { Network } from '../../network/model';
import type { Asked } from '../../report/asked';
import { rankingMarks } from '../../report/ranking';
import { superCutMarks } from '../../report/super-cut';
import { gapMarks, MissingFigures } from '../editor/missing-figures';
import { QuestionFields } from '../editor/question-fields';
import { network as openNetwork } from '../state/network';
import { keys, setKeys } from '../state/route';
import { Button } from '../ui/button';
import { Segmented } from '../ui/segmented';
import { Curves } from './curves';
import { Estimates } from './estimates';
import { useAnswer, useAsked } from './findings';
import { GraphPanel } from './graph-panel';
import { Headline } from './headline';
import { useShading, WeakestNodes } from './node-reach';
import { ReportDialog } from './report-dialog';
import { type Mending, useMending, WeakPointsPanel } from './weak-points';
import { WhatIf } from './what-if';

/** By the value of the link key `panel`. */
const PANELS = [
  { value: 'estimates', label: 'Estimators' },
  { value: 'importance', label: 'What to mend first' },
  { value: 'curves', label: 'Curves' },
] as const;

/** An earlier edit's ranking is drawn only for the moment, and only while the parts keep their numbers. */
function mendingMarks({ network }: Asked, { shown, stale, measure }: Mending): Marks {
  if (!shown || !measure?.places.length) return {};
  const { arcs, nodes } = shown.asked.network;
  const fits =
    shown.result.exact && arcs.length === network.arcs.length && nodes.length === network.nodes.length;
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
  const network = openNetwork.value;
  const marks = useMemo(() => gapMarks(network), [network]);
  if (gapsOf(network).length === 0) return <Analysis network={network} />;
  return (
    <div class="split analyse">
      <GraphPanel network={network} marks={marks} />
      <div class="split-text stack analyse-text">
        <Heading />
        <MissingFigures />
      </div>
    </div>
  );
}

function Analysis({ network }: { network: Network }): JSX.Element {
  const asked = useAsked(network);
  const panel = PANELS.find(({ value }) => value === keys.value.panel)?.value ?? 'estimates';
  const answer = useAnswer(asked);
  const mending = useMending(asked, answer, panel === 'importance');
  const shading = useShading(asked);
  const reach = shading.job.state.value.value?.reach;
  const marks = useMemo(() => {
    if (reach) return reachMarks(reach.works);
    return panel === 'importance' ? mendingMarks(asked, mending) : superCutMarks(asked);
  }, [asked, reach, panel === 'importance', mending.measure, mending.stale]);
  const [reporting, setReporting] = useState(false);
  return (
    <div class="split analyse">
      <GraphPanel network={network} marks={marks} />
      <div class="split-text stack analyse-text">
        <Heading />
        <Headline asked={asked} job={answer} />
        <WhatIf asked={asked} answer={answer} />
        {network.alsoTo === 'all' && <WeakestNodes {...shading} />}
        <div class="analyse-panels no-print">
          <Segmented
            label="What to show"
            value={panel}
            options={PANELS}
            onChange={(next) => setKeys({ panel: next === 'estimates' ? undefined : next })}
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
      {reporting && <ReportDialog asked={asked} onClose={() => setReporting(false)} />}
    </div>
  );
}
