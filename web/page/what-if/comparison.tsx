// One answer held against another: the scenario's against the network's, and the network's against a pinned baseline's.
import './what-if.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Asked } from '../../analysis/asked';
import { newSinglePoints } from '../../analysis/weak-points';
import type { Result } from '../../engine/result';
import { gapsOf, lacksOnlyHours } from '../../network/gaps';
import { isOverTime } from '../../network/mission';
import { partNames } from '../../network/parts';
import { readoutsOf } from '../../report/answer';
import { differenceText, otherQuestionText, SIDES } from '../../report/comparison';
import { MOST_NAMED } from '../../report/listing';
import { type Answering, isAwaited, useAnswer, useAsked, useLatest } from '../findings/answers';
import { JobStatus } from '../findings/job-status';
import { type Lives, type Living, useBaselineLife } from '../findings/lives';
import { engine } from '../state/engine';
import { dragging } from '../state/mission';
import { network, study } from '../state/network';
import { useJob } from '../ui/job';
import { Numbers } from '../ui/numbers';
import { LifeChange } from './life-change';

export interface Compared {
  readonly of: keyof typeof SIDES;
  readonly before: Result;
  readonly after: Result;
  readonly text: string;
  readonly verdict: string;
}

/** Two answers, and what their difference is of. */
interface Pair {
  readonly of: Compared['of'];
  readonly earlier: Answering;
  readonly later: Answering;
}

/** Nothing, where the two are one job. */
export function useComparison({ of, earlier, later }: Pair): { shown?: Compared; stale: boolean } {
  const differs = earlier.job !== later.job;
  const [before, after] = [earlier.job.state.value.value, later.job.state.value.value];
  const current = useMemo(() => {
    if (!differs || !before || !after) return undefined;
    const { verdict } = engine.core.difference(before, after);
    return { of, before, after, verdict, text: differenceText(earlier.asked, before, after) };
  }, [earlier.asked, differs, before, after]);
  return useLatest(current, differs && (isAwaited(earlier.job) || isAwaited(later.job)));
}

/** The pinned baseline's answer; or `real` itself, where there is no other to give. */
export function useBaseline(real: Answering): Answering {
  const { baseline } = study.value;
  const differs =
    baseline !== undefined &&
    baseline !== real.asked.network &&
    gapsOf(baseline).length === 0 &&
    !lacksOnlyHours(network.value);
  const asked = useAsked(differs ? baseline : real.asked.network);
  const job = useAnswer(asked, differs);
  return differs ? { asked, job } : real;
}

/** The readout that an engineer follows: the downtime where there is one, else the reliability. */
export const leadingReadout = (asked: Asked, result: Result) =>
  readoutsOf(asked, result).at(asked.repaired ? -1 : 0);

export const Verdict = ({ of, verdict, text }: Compared): JSX.Element => (
  <span
    class="what-if-verdict"
    data-verdict={verdict}
    data-testid={of === 'scenario' ? 'difference' : 'since'}
  >
    <Numbers text={text} />
  </span>
);

function Sentence({ asked, ...pair }: Pair & { asked: Asked }): JSX.Element {
  const { shown, stale } = useComparison(pair);
  const readout = (result?: Result) => (
    <Numbers text={(result && leadingReadout(asked, result)?.value) ?? '…'} />
  );
  const [first, second] = SIDES[pair.of];
  return (
    <p data-stale={stale || undefined} aria-live={dragging.value ? 'off' : 'polite'}>
      <span class="muted">
        {first}: {readout(shown?.before)}. {second}:{' '}
      </span>
      {readout(shown?.after)}. {shown && <Verdict {...shown} />}
    </p>
  );
}

/** The parts on which everything hangs in the scenario, and did not before. */
function NewlyAlone({ real, shown }: { real: Asked; shown: Asked }): JSX.Element | null {
  const job = useJob((signal) => newSinglePoints(real, shown, signal), [real, shown]);
  const parts = job.state.value.value;
  const current = useMemo(() => parts && partNames(shown.network, parts, MOST_NAMED), [parts]);
  const { shown: names, stale } = useLatest(current, isAwaited(job));
  if (!names?.length) return null;
  return (
    <p class="muted" data-stale={stale || undefined} data-testid="newly-alone">
      New single point{names.length > 1 && 's'} of failure: {names.join('; ')}.
    </p>
  );
}

/** What the scenario does to the answer, and over time to the MTTF. */
export function ScenarioVerdict({
  real,
  shown,
  lives,
}: {
  real: Answering;
  shown: Answering;
  lives: Lives;
}): JSX.Element {
  const hasChance = !lacksOnlyHours(network.value);
  return (
    <div class="what-if what-if-effect">
      {hasChance && <Sentence of="scenario" asked={real.asked} earlier={real} later={shown} />}
      {isOverTime(network.value) && (
        <p aria-live="polite">
          <LifeChange earlier={lives.real} later={lives.shown} />
        </p>
      )}
      <NewlyAlone real={real.asked} shown={shown.asked} />
      {hasChance && <JobStatus job={real.job} doing="Computing the network as it is" />}
      <JobStatus job={lives.real.job} doing="Computing its lifetime as it is" />
    </div>
  );
}

export function BaselineVerdict({ real, life }: { real: Answering; life: Living }): JSX.Element | null {
  const baseline = useBaseline(real);
  const earlier = useBaselineLife(life, isOverTime(network.value));
  const other = study.value.baseline && otherQuestionText(network.value, study.value.baseline);
  if (baseline === real && earlier === life) return null;
  return (
    <>
      {baseline !== real && <Sentence of="baseline" asked={real.asked} earlier={baseline} later={real} />}
      {earlier !== life && (
        <p aria-live="polite">
          <LifeChange earlier={earlier} later={life} />
        </p>
      )}
      {other && <p>{other}</p>}
      {baseline !== real && <JobStatus job={baseline.job} doing="Computing the baseline" />}
      {earlier !== life && <JobStatus job={earlier.job} doing="Computing the baseline’s lifetime" />}
    </>
  );
}
