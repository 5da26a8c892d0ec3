import { dot, line, type PlotOptions } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useCallback, useMemo } from 'preact/hooks';
import type { Result } from '../../engine/result';
import type { Asked } from '../../report/asked';
import { type Suggestion, searchDoubling, spendingOf, withTwins } from '../../report/doubling';
import { adviceOf, bestStep, standing, suggestionListing, TWINS_ASSUMED } from '../../report/suggestion';
import type { WeakPoints } from '../../report/weak-points';
import { messageOf } from '../../text/refusal';
import { counted } from '../../text/wording';
import { keys, setKeys } from '../state/route';
import { Button } from '../ui/button';
import { PlotFigure } from '../ui/plot-figure';
import { tickText } from './axis';
import { Figures } from './figures';
import { suggestionFor } from './findings';
import { useJob } from './job';
import { JobStatus } from './job-status';
import { ListingTable } from './listing-table';
import { whatIf } from './pinned';
import { SpendingFields } from './spending-fields';

/** A first search of so much work nearly always finds the best choice; the rest of the time goes on the proof. */
const FIRST_LOOK_SECONDS = 0.25;

function plotOptions(asked: Asked, { steps, spending }: Suggestion): PlotOptions {
  const base = steps[0].result;
  const { title, byFailures: inShares } = standing(asked, base);
  const points = steps.map(({ cost, result, proven }) => {
    const { gain, share = 0 } = asked.engine.core.difference(base, result);
    return { cost, proven, gain: inShares ? 100 * share : gain };
  });
  const last = points.slice(-1).map((point) => ({ ...point, cost: spending.budget }));
  const whole = (tick: number) => (Number.isInteger(tick) ? String(tick) : '');
  return {
    height: 190,
    marginLeft: inShares ? 40 : 60,
    marginRight: 20,
    marginTop: 26,
    marginBottom: 38,
    x: spending.costs
      ? { label: 'Spent', ticks: 5, tickFormat: tickText }
      : { label: 'Parts doubled', ticks: Math.min(spending.budget, 8), tickFormat: whole },
    y: {
      label: `${title} ${inShares ? 'removed, %' : 'gained'}`,
      zero: true,
      nice: true,
      ticks: 4,
      tickFormat: inShares ? undefined : tickText,
      grid: true,
    },
    marks: [
      line([...points, ...last], {
        x: 'cost',
        y: 'gain',
        stroke: 'var(--accent)',
        strokeWidth: 2,
        curve: 'step-after',
      }),
      dot(points, {
        x: 'cost',
        y: 'gain',
        r: 3.5,
        stroke: 'var(--accent)',
        fill: ({ proven }) => (proven ? 'var(--accent)' : 'var(--paper)'),
      }),
    ],
  };
}

function Suggested({
  asked,
  suggestion,
  stale,
}: {
  asked: Asked;
  suggestion: Suggestion;
  stale: boolean;
}): JSX.Element {
  const { action, effect } = adviceOf(asked, suggestion);
  const options = useCallback(() => plotOptions(asked, suggestion), [asked, suggestion]);
  const tryOut = (parts: readonly number[]) =>
    stale || whatIf(() => withTwins(asked, parts), `Doubled ${counted(parts.length, 'part')}.`);
  const found = suggestion.steps.length > 1;
  return (
    <>
      <div class="analyse-advice">
        <p class="callout" data-testid="advice">
          <strong>{action}</strong> <Figures text={effect} />
        </p>
        {found && (
          <Button small class="no-print" onClick={() => tryOut(bestStep(suggestion).parts)}>
            Try it
          </Button>
        )}
      </div>
      {found && (
        <>
          <PlotFigure
            label="Gain against spending. The table gives the values."
            options={options}
            caption={TWINS_ASSUMED}
            fileName="gain"
          />
          <ListingTable listing={suggestionListing(asked, suggestion)} testId="doubling" />
        </>
      )}
    </>
  );
}

interface DoublingPanelProps {
  asked: Asked;
  result: Result;
  weak: WeakPoints;
  stale: boolean;
}

export function DoublingPanel({ asked, result, weak, stale }: DoublingPanelProps): JSX.Element {
  const { double, budget, costs } = keys.value;
  const spending = useMemo(() => {
    try {
      return spendingOf(asked.network, { double, budget, costs });
    } catch (error) {
      return messageOf(error);
    }
  }, [asked, double, budget, costs]);
  const job = useJob<Suggestion | undefined>(
    async (signal, report) => {
      if (typeof spending === 'string') return undefined;
      const first = await searchDoubling(asked, spending, { signal, seconds: FIRST_LOOK_SECONDS });
      if (first?.steps.every(({ proven }) => proven)) return first;
      report(0, first);
      return suggestionFor(asked, spending, result, {
        signal,
        onProgress: ({ fraction }) => report(fraction),
      });
    },
    [asked, spending, result],
  );
  if (typeof spending === 'string') {
    return (
      <div class="analyse-advice">
        <p class="callout warning" role="alert">
          {spending}
        </p>
        <Button small onClick={() => setKeys({ double: undefined, budget: undefined, costs: undefined })}>
          Start again
        </Button>
      </div>
    );
  }
  const suggestion = job.state.value.value;
  return (
    <div class="stack analyse-mending">
      <SpendingFields asked={asked} weak={weak} spending={spending} />
      <JobStatus job={job} doing={suggestion ? 'Looking for better' : 'Searching'} />
      {suggestion && <Suggested asked={asked} suggestion={suggestion} stale={stale} />}
    </div>
  );
}
