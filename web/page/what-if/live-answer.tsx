import './what-if.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Result } from '../../engine/result';
import { lacksOnlyHours } from '../../network/gaps';
import { isOverTime } from '../../network/mission';
import { SIDES } from '../../report/comparison';
import { LIFE_MEASURES, lifeAskedText, lifeReadouts } from '../../report/lifetime';
import { askedInBrief, isAwaited, useAnswers, useLatest } from '../findings/answers';
import { type Lives, type Living, useBaselineLife, useLatestLife, useLives } from '../findings/lives';
import { network, scenario, study } from '../state/network';
import { pin } from '../state/scenario';
import { Button } from '../ui/button';
import { Numbers } from '../ui/numbers';
import { leadingReadout, useBaseline, useComparison, Verdict } from './comparison';
import { LifeChange } from './life-change';

function kindText({ kind, atLeast }: Result, running: boolean): string {
  if (kind === 'exact') return 'Exact.';
  if (running) return 'Estimating…';
  if (atLeast) return 'The truth may be far from this limit.';
  return kind === 'bounds' ? 'Guaranteed bounds.' : 'Estimated.';
}

/** The first `count` of the MTTF, B10 and the median. Where it `leads`, the MTTF is the answer. */
function LifeFigures({ life, count, leads }: { life: Living; count: number; leads: boolean }): JSX.Element {
  const { shown, stale } = useLatestLife(life);
  const readouts = shown && lifeReadouts(shown.network, shown.life);
  return (
    <>
      {LIFE_MEASURES.slice(0, count).map(({ key, name }, at) => (
        <div key={key} class={leads && at === 0 ? undefined : 'muted'} data-stale={stale || undefined}>
          <dt class="eyebrow">
            {name}
            {at === 0 && scenario.value.length > 0 && ', what if'}
          </dt>
          <dd
            title={readouts?.[at]?.full}
            data-testid={readouts && !stale ? (leads && at === 0 ? 'live-answer' : key) : undefined}
          >
            <Numbers text={readouts?.[at]?.value ?? '…'} />
          </dd>
        </div>
      ))}
    </>
  );
}

/** A scenario's beside the network's own, or else the network's beside a pinned baseline's. */
function LiveChance({ life }: { life: Living | undefined }): JSX.Element {
  const answers = useAnswers();
  const { asked, job } = answers.shown;
  const { value, status, error } = job.state.value;
  const current = useMemo(
    () => value && { readout: leadingReadout(asked, value), result: value },
    [asked, value],
  );
  const { shown, stale } = useLatest(current, isAwaited(job));
  const baseline = useBaseline(answers.real);
  const of = scenario.value.length > 0 ? 'scenario' : 'baseline';
  const earlier = of === 'scenario' ? answers.real : baseline;
  const comparison = useComparison({ of, earlier, later: answers.shown });
  const before = comparison.shown && leadingReadout(asked, comparison.shown.before);
  return (
    <>
      <dl>
        <div data-stale={stale || undefined}>
          <dt class="eyebrow">
            {shown?.readout?.name ?? 'Reliability'}
            {of === 'scenario' && ', what if'}
          </dt>
          <dd title={shown?.readout?.full} data-testid={current && 'live-answer'}>
            <Numbers text={shown?.readout?.value ?? '…'} />
          </dd>
        </div>
        {before && (
          <div class="muted">
            <dt class="eyebrow">{SIDES[of][0]}</dt>
            <dd title={before.full}>
              <Numbers text={before.value} />
            </dd>
          </div>
        )}
        {life && <LifeFigures life={life} count={1} leads={false} />}
      </dl>
      <p aria-live="polite" aria-busy={status === 'running'} data-stale={comparison.stale || undefined}>
        {error ??
          (comparison.shown ? (
            <Verdict {...comparison.shown} />
          ) : (
            <span class="muted">
              {shown && `${kindText(shown.result, status === 'running')} ${askedInBrief(asked)}.`}
            </span>
          ))}
      </p>
    </>
  );
}

function LiveLifetime({ lives: { real, shown } }: { lives: Lives }): JSX.Element {
  const { shown: latest } = useLatestLife(shown);
  const baseline = useBaselineLife(real, real === shown);
  const earlier = real === shown ? baseline : real;
  const { status, error } = shown.job.state.value;
  return (
    <>
      <dl>
        <LifeFigures life={shown} count={LIFE_MEASURES.length} leads />
      </dl>
      <p aria-live="polite" aria-busy={status === 'running'}>
        {error ??
          (earlier === shown ? (
            <span class="muted">
              {latest && `${latest.life.exact ? 'Exact.' : 'Estimated.'} ${lifeAskedText(shown.network)}.`}
            </span>
          ) : (
            <>
              <span class="muted">Without repair. </span>
              <LifeChange earlier={earlier} later={shown} />
            </>
          ))}
      </p>
    </>
  );
}

/** The answer while editing: a chance, or the lifetime where there is no time to ask one at. */
export function LiveAnswer(): JSX.Element {
  const overTime = isOverTime(network.value);
  const lives = useLives(overTime);
  return (
    <section class="live-answer" aria-label="The answer as you edit">
      {lacksOnlyHours(network.value) ? (
        <LiveLifetime lives={lives} />
      ) : (
        <LiveChance life={overTime ? lives.shown : undefined} />
      )}
      {!study.value.baseline && network.value.arcs.length > 0 && (
        <Button
          kind="quiet"
          small
          class="no-print"
          title="Compare further edits with the network as it is now"
          onClick={pin}
        >
          Pin
        </Button>
      )}
    </section>
  );
}
