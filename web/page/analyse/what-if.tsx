import './what-if.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Result } from '../../engine/result';
import { answerFigures } from '../../report/answer';
import type { Asked } from '../../report/asked';
import { otherQuestionText } from '../../report/baseline';
import { changesListing } from '../../report/changes';
import { comparisonListing, differenceText } from '../../report/comparison';
import { counted } from '../../text/wording';
import { engine } from '../state/engine';
import { canUndo, undo } from '../state/network';
import { Button } from '../ui/button';
import { Folded } from '../ui/folded';
import { Figures } from './figures';
import { isAwaited, useAnswer, useAsked, useLatest } from './findings';
import type { Job } from './job';
import { JobStatus } from './job-status';
import { ListingTable } from './listing-table';
import { baseline, changes, pin } from './pinned';

interface Compared {
  readonly before: Result;
  readonly after: Result;
  readonly text: string;
  readonly verdict: string;
}

/** The baseline's answer and its difference from `answer`, while anything has changed. */
export function useComparison(
  asked: Asked,
  answer: Job<Result>,
): { shown?: Compared; stale: boolean; job: Job<Result> } {
  const changed = changes.value.length > 0;
  const job = useAnswer(useAsked(baseline.value ?? asked.network), changed);
  const [before, after] = [job.state.value.value, answer.state.value.value];
  const current = useMemo(() => {
    if (!changed || !before || !after) return undefined;
    const { verdict } = engine.core.difference(before, after);
    return { before, after, verdict, text: differenceText(asked, before, after) };
  }, [asked, changed, before, after]);
  return { ...useLatest(current, changed && (isAwaited(job) || isAwaited(answer))), job };
}

/** The figure that an engineer follows: the downtime where there is one, else the reliability. */
export const leadingFigure = (asked: Asked, result: Result) =>
  answerFigures(asked, result).at(asked.repaired ? -1 : 0);

export const Verdict = ({ verdict, text }: Compared): JSX.Element => (
  <span class="what-if-verdict" data-verdict={verdict} data-testid="difference">
    <Figures text={text} />
  </span>
);

/** Under the headline, once the network differs from the baseline. */
export function WhatIf({ asked, answer }: { asked: Asked; answer: Job<Result> }): JSX.Element | null {
  const { shown, stale, job } = useComparison(asked, answer);
  if (!baseline.value || changes.value.length === 0) return null;
  const figure = (result?: Result) => (result && leadingFigure(asked, result)?.value) ?? '…';
  const other = otherQuestionText(asked.network, baseline.value);
  return (
    <section class="what-if" aria-label="Comparison with the baseline">
      <p data-stale={stale || undefined} aria-live="polite">
        <span>
          <span class="muted">
            Baseline <Figures text={figure(shown?.before)} />, now{' '}
          </span>
          <Figures text={figure(shown?.after)} />.
        </span>{' '}
        {shown && <Verdict {...shown} />} {other}
      </p>
      <JobStatus job={job} doing="Computing the baseline" />
      <div class="what-if-details">
        <Folded title={counted(changes.value.length, 'change')}>
          <ListingTable listing={changesListing(changes.value)} testId="changes" />
          {shown && (
            <ListingTable listing={comparisonListing(asked, shown.before, shown.after)} testId="comparison" />
          )}
        </Folded>
        <div class="what-if-buttons no-print">
          <Button kind="quiet" small icon="undo" disabled={!canUndo.value} onClick={undo}>
            Take back
          </Button>
          <Button kind="quiet" small onClick={pin}>
            Pin as baseline
          </Button>
        </div>
      </div>
    </section>
  );
}
