import './what-if.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { askedText } from '../../report/answer';
import { network, origin } from '../state/network';
import { Button } from '../ui/button';
import { Figures } from './figures';
import { isAwaited, useAnswer, useAsked, useLatest } from './findings';
import { baseline, changes, pin, pinIfNone } from './pinned';
import { leadingFigure, useComparison, Verdict } from './what-if';

/** The answer while editing, beside the baseline's. The baseline is the network as the editing began, until another is pinned. */
export function LiveAnswer(): JSX.Element {
  const asked = useAsked(network.value);
  useLayoutEffect(() => {
    if (network.peek().arcs.length > 0) pinIfNone();
  }, [origin.value]);
  const answer = useAnswer(asked);
  const { value, status, error } = answer.state.value;
  const current = useMemo(
    () => value && { figure: leadingFigure(asked, value), exact: value.exact },
    [asked, value],
  );
  const { shown, stale } = useLatest(current, isAwaited(answer));
  const comparison = useComparison(asked, answer);
  const before = comparison.shown && leadingFigure(asked, comparison.shown.before);
  const pinnable = !baseline.value || changes.value.length > 0;
  const kind = shown?.exact ? 'Exact.' : status === 'running' ? 'Estimating…' : 'Estimated.';
  return (
    <section class="live-answer" aria-label="The answer as you edit">
      <dl>
        <div data-stale={stale || undefined}>
          <dt class="eyebrow">{shown?.figure?.name ?? 'Reliability'}</dt>
          <dd title={shown?.figure?.full} data-testid={current && 'live-answer'}>
            <Figures text={shown?.figure?.value ?? '…'} />
          </dd>
        </div>
        {before && (
          <div class="muted">
            <dt class="eyebrow">Baseline</dt>
            <dd title={before.full}>
              <Figures text={before.value} />
            </dd>
          </div>
        )}
      </dl>
      <p aria-live="polite" aria-busy={status === 'running'} data-stale={comparison.stale || undefined}>
        {error ??
          (comparison.shown ? (
            <Verdict {...comparison.shown} />
          ) : (
            <span class="muted">{shown && `${kind} ${askedText(asked)}.`}</span>
          ))}
      </p>
      {pinnable && (
        <Button
          kind="quiet"
          small
          class="no-print"
          title="Compare further changes with the network as it is now"
          onClick={pin}
        >
          Pin
        </Button>
      )}
    </section>
  );
}
