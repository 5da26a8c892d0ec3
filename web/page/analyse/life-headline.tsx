// The system's lifetime: the whole answer while there is no mission, and a line under the answer once there is one.
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import {
  LIFE_MEASURES,
  lifeAskedText,
  lifeInFull,
  lifeMethodText,
  lifeNotes,
  lifeReadouts,
} from '../../report/lifetime';
import { RepairTimes } from '../editor/missing-figures';
import { JobStatus, MoreTime } from '../findings/job-status';
import { type Living, useLatestLife } from '../findings/lives';
import { announce } from '../state/notices';
import { paragraphs } from '../ui/callouts';
import { Numbers } from '../ui/numbers';
import { Readouts } from './readouts';

/** What each means, short enough for three abreast on a phone. */
const BRIEFLY = { mttf: 'mean time to failure', b10: '10% fail by then', median: 'half fail by then' };

export function LifeHeadline(living: Living): JSX.Element {
  const { network, job } = living;
  const { shown, stale } = useLatestLife(living);
  const readouts = shown && lifeReadouts(shown.network, shown.life);
  const { status } = job.state.value;
  useEffect(() => {
    if (status === 'done') announce(`${readouts?.[0]?.name} ${readouts?.[0]?.value}.`);
  }, [job, status]);
  return (
    <>
      <Readouts
        asked={lifeAskedText(network)}
        readouts={LIFE_MEASURES.map(({ key, name }, at) => {
          const { notes = [], ...readout } = readouts?.[at] ?? { name };
          return { ...readout, notes: [BRIEFLY[key], ...notes.slice(1)] };
        })}
        led
        stale={stale}
        inFull={shown && (() => [lifeInFull(shown.network, shown.life)])}
      />
      {shown && (
        <div class="analyse-why" data-stale={stale || undefined}>
          <p>{[lifeMethodText(shown.life), ...lifeNotes(shown.network, shown.life)].join(' ')}</p>
          {paragraphs(shown.life.warnings, 'callout warning')}
          {!stale && shown.life.warnings.length > 0 && <MoreTime />}
        </div>
      )}
      <JobStatus job={job} doing="Computing the lifetime" />
      <RepairTimes />
    </>
  );
}

export function LifeLine(living: Living): JSX.Element {
  const { shown, stale } = useLatestLife(living);
  const readouts = shown && lifeReadouts(shown.network, shown.life);
  return (
    <div>
      <p class="analyse-life" data-stale={stale || undefined}>
        {LIFE_MEASURES.map(({ key, name, meaning }, at) => (
          <span key={key}>
            <span class="muted" title={meaning}>
              {name.replace(' life', '')}
            </span>{' '}
            <span title={readouts?.[at]?.full} data-testid={readouts && !stale ? key : undefined}>
              <Numbers text={readouts?.[at]?.[shown?.life.exact ? 'value' : 'full'] ?? '…'} />
            </span>
          </span>
        ))}
      </p>
      {paragraphs(shown?.life.warnings ?? [], 'callout warning')}
      <JobStatus job={living.job} doing="Computing the lifetime" />
    </div>
  );
}
