import './compare.css';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { type Design, sameDesign } from '../../experiments/design';
import { expectedSeconds } from '../../experiments/schedule';
import { MissingFigures } from '../editor/missing-figures';
import { Problem } from '../ui/callouts';
import { ExperimentPicker } from './experiment-picker';
import { amendFile } from './gathered';
import { type Lacking, lacking, linkedDesign, OPEN } from './linked-design';
import { Report } from './report';
import { RunBar } from './run-bar';
import { forget, session, start } from './session';

/** Of one worker. A longer experiment waits to be asked for. */
const SHORT_SECONDS = 4;

function sessionFor(design: Design | string) {
  const held = session.value;
  return held && typeof design !== 'string' && sameDesign(held.design, design) ? held : undefined;
}

const Missing = ({ entry, network }: Lacking): JSX.Element =>
  entry === OPEN ? (
    <MissingFigures />
  ) : (
    <MissingFigures network={network} onChange={(filled) => amendFile(entry, filled)} />
  );

export function CompareView(): JSX.Element {
  const design = linkedDesign.value;
  const current = sessionFor(design);
  useLayoutEffect(() => {
    if (sessionFor(design)) return;
    forget();
    if (typeof design !== 'string' && expectedSeconds(design) < SHORT_SECONDS) start(design);
  }, [design]);
  const problem = typeof design === 'string' ? design : current?.problem;
  return (
    <div class="page compare">
      <header class="compare-head">
        <ExperimentPicker>
          {typeof design !== 'string' && <RunBar design={design} session={current} />}
        </ExperimentPicker>
        {lacking.value && <Missing {...lacking.value} />}
        <Problem text={problem} />
      </header>
      {current?.evaluation && <Report evaluation={current.evaluation} running={current.running} />}
    </div>
  );
}
