import './analyse.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { pack } from '../../engine/pack';
import type { Result } from '../../engine/result';
import { run } from '../../engine/run';
import { QuestionFields } from '../editor/question-fields';
import type { Parts } from '../graph/marks';
import { engine } from '../state/engine';
import { network as openNetwork } from '../state/network';
import { keys, setKeys } from '../state/route';
import { Segmented } from '../ui/segmented';
import { Curves } from './curves';
import { Estimates } from './estimates';
import { GraphPanel } from './graph-panel';
import { Headline } from './headline';
import { useJob } from './job';
import { useWeakPoints, WeakPointsPanel } from './weak-points';

/** By the value of the link key `panel`. */
const PANELS = [
  { value: 'estimates', label: 'Estimators' },
  { value: 'importance', label: 'What to fix first' },
  { value: 'curves', label: 'Curves' },
] as const;

export function AnalyseView(): JSX.Element {
  const network = openNetwork.value;
  const packed = pack(network);
  const panel = PANELS.find(({ value }) => value === keys.value.panel)?.value ?? 'estimates';
  const { connected, superCut } = useMemo(() => {
    const found = engine.core.inspect(packed);
    return { connected: found.connected, superCut: found.layerCuts[found.superCut]?.arcs ?? [] };
  }, [packed]);
  const answer = useJob<Result>(
    (signal, report) =>
      run(engine, packed, { signal, onProgress: ({ fraction, soFar }) => report(fraction, soFar) }),
    [packed],
  );
  const weakPoints = useWeakPoints(network, panel === 'importance');
  const [pointer, setPointer] = useState<{ of: unknown; key: string; parts: Parts }>();
  const pointed = pointer?.of === network ? pointer : undefined;
  return (
    <div class="split">
      <GraphPanel
        network={network}
        superCut={superCut}
        weakPoints={panel === 'importance' ? weakPoints.state.value.value : undefined}
        pointedOut={pointed?.parts}
      />
      <div class="split-text stack analyse-text">
        <h2 class="visually-hidden">Analyse</h2>
        <div class="analyse-terminals no-present">
          <QuestionFields />
        </div>
        <Headline network={network} connected={connected} job={answer} />
        <div class="analyse-panels no-print">
          <Segmented
            label="What to show"
            value={panel}
            options={PANELS}
            onChange={(next) => setKeys({ panel: next === 'estimates' ? undefined : next })}
          />
        </div>
        {panel === 'estimates' && <Estimates network={packed} answer={answer.state.value} />}
        {panel === 'importance' && (
          <WeakPointsPanel
            network={network}
            job={weakPoints}
            shown={pointed?.key}
            onShow={(key, parts) =>
              setPointer(key === pointed?.key ? undefined : { of: network, key, parts })
            }
          />
        )}
        {panel === 'curves' && <Curves network={network} />}
      </div>
    </div>
  );
}
