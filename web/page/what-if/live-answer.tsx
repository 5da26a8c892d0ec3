import './what-if.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Result } from '../../engine/result';
import { askedText } from '../../report/answer';
import { SIDES } from '../../report/comparison';
import { isAwaited, useAnswers, useLatest } from '../findings/answers';
import { network, scenario, study } from '../state/network';
import { pin } from '../state/scenario';
import { Button } from '../ui/button';
import { Numbers } from '../ui/numbers';
import { leadingReadout, useBaseline, useComparison, Verdict } from './comparison';

function kindText({ kind, atLeast }: Result, running: boolean): string {
  if (kind === 'exact') return 'Exact.';
  if (running) return 'Estimating…';
  if (atLeast) return 'The truth may be far from this limit.';
  return kind === 'bounds' ? 'Guaranteed bounds.' : 'Estimated.';
}

/** The answer while editing: a scenario's beside the network's own, or else the network's beside a pinned baseline's. */
export function LiveAnswer(): JSX.Element {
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
    <section class="live-answer" aria-label="The answer as you edit">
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
      </dl>
      <p aria-live="polite" aria-busy={status === 'running'} data-stale={comparison.stale || undefined}>
        {error ??
          (comparison.shown ? (
            <Verdict {...comparison.shown} />
          ) : (
            <span class="muted">
              {shown && `${kindText(shown.result, status === 'running')} ${askedText(asked)}.`}
            </span>
          ))}
      </p>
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
