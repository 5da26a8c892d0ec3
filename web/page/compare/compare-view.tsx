import './compare.css';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { type Design, sameDesign } from '../../experiments/design';
import { expectedSeconds } from '../../experiments/schedule';
import { MissingFigures } from '../editor/missing-figures';
import { Problem } from '../ui/callouts';
import { ExperimentPicker } from './experiment-picker';
import { amendFile } from './gathered';
import { linked, OPEN } from './linked-design';
import { Report } from './report';
import { RunBar } from './run-bar';
import { forget, session, start } from './session';

/** Of one worker. A longer experiment waits to be asked for. */
const SHORT_SECONDS = 4;

function sessionFor(design: Design | undefined) {
  const held = session.value;
  return held && design && sameDesign(held.design, design) ? held : undefined;
}

export function CompareView(): JSX.Element {
  const { design, lacking, problem } = linked.value;
  const current = sessionFor(design);
  useLayoutEffect(() => {
    if (sessionFor(design)) return;
    forget();
    if (design && expectedSeconds(design) < SHORT_SECONDS) start(design);
  }, [design]);
  return (
    <div class="page compare">
      <header class="compare-head">
        <ExperimentPicker>{design && <RunBar design={design} session={current} />}</ExperimentPicker>
        {lacking?.entry === OPEN && <MissingFigures />}
        {lacking && lacking.entry !== OPEN && (
          <MissingFigures network={lacking.network} onChange={(filled) => amendFile(lacking.entry, filled)} />
        )}
        <Problem text={problem ?? current?.problem} />
      </header>
      {current?.evaluation && <Report evaluation={current.evaluation} running={current.running} />}
    </div>
  );
}
