import { dot, line, type PlotOptions, ruleX } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { Asked } from '../../analysis/asked';
import { FIRST_LOOK_SECONDS, isSettled, type Suggestion, searchDoubling } from '../../analysis/doubling';
import { spendingKey, suggestionFor } from '../../analysis/findings';
import { spendingOf } from '../../analysis/study';
import type { WeakPoints } from '../../analysis/weak-points';
import type { Result } from '../../engine/result';
import { triedPlan } from '../../network/scenario';
import { isRange } from '../../report/answer-digits';
import { MOST_NAMED } from '../../report/listing';
import {
  adviceOf,
  bestStep,
  doublingText,
  gainOver,
  hasBounds,
  isEstimated,
  standing,
  suggestionListing,
} from '../../report/suggestion';
import { findOptions } from '../findings/answers';
import { JobStatus } from '../findings/job-status';
import { ListingTable } from '../findings/listing-table';
import { scenario, study } from '../state/network';
import { toast } from '../state/notices';
import { takeBack, tryChange } from '../state/scenario';
import { Button } from '../ui/button';
import { Chart } from '../ui/chart';
import { useJob } from '../ui/job';
import { Numbers } from '../ui/numbers';
import { tickText } from './axis';
import { COLOUR, FRAME } from './curve-plot';
import { SpendingFields } from './spending-fields';

function plotOptions(asked: Asked, suggestion: Suggestion): PlotOptions {
  const [{ steps, spending }, estimated] = [suggestion, isEstimated(suggestion)];
  const base = steps[0].result;
  const { title, byFailures } = standing(asked, base);
  // A share of an estimate would have an error of its own.
  const inShares = byFailures && !estimated;
  const scaled = asked.repaired ? asked.engine.core.downtimePerYear : (gain: number) => gain;
  const unit = inShares ? ', %' : asked.repaired ? ', hours' : '';
  const points = steps.map(({ cost, result, proven }) => {
    const { gain = 0, low, high, share = 0 } = gainOver(asked, suggestion, result);
    return {
      cost,
      proven,
      known: !isRange(base) && !isRange(result),
      gain: inShares ? 100 * share : scaled(gain),
      low: scaled(low),
      high: scaled(high),
    };
  });
  // A gain that is only a range has its bar, and no point.
  const values = points.filter(({ known }) => known);
  const last = points
    .slice(-1)
    .filter(({ known }) => known)
    .map((point) => ({ ...point, cost: spending.budget }));
  const whole = (tick: number) => (Number.isInteger(tick) ? String(tick) : '');
  const course = { x: 'cost', stroke: COLOUR };
  return {
    ...FRAME,
    height: 190,
    marginLeft: inShares ? 40 : 60,
    marginRight: 20,
    x: spending.costs
      ? { label: 'Spent', ticks: 5, tickFormat: tickText }
      : { label: 'Parts doubled', ticks: Math.min(spending.budget, 8), tickFormat: whole },
    y: {
      label: `${title} ${byFailures ? 'removed' : 'gained'}${unit}`,
      zero: true,
      nice: true,
      ticks: 4,
      tickFormat: inShares ? undefined : tickText,
      grid: true,
    },
    marks: [
      estimated ? ruleX(points.slice(1), { ...course, y1: 'low', y2: 'high' }) : null,
      line([...values, ...last], { ...course, y: 'gain', strokeWidth: 2, curve: 'step-after' }),
      dot(values, { ...course, y: 'gain', r: 3.5, fill: ({ proven }) => (proven ? COLOUR : 'var(--paper)') }),
    ],
  };
}

interface DoublingProps {
  asked: Asked;
  result: Result;
  weak: WeakPoints;
  stale: boolean;
}

function Suggested({ asked, stale, suggestion }: DoublingProps & { suggestion: Suggestion }): JSX.Element {
  const { action, effect } = adviceOf(asked, suggestion, 2 * MOST_NAMED);
  const options = useCallback(() => plotOptions(asked, suggestion), [asked, suggestion]);
  const { parts } = bestStep(suggestion);
  const plan = triedPlan(scenario.value);
  const tried = plan?.parts.join() === parts.join() ? plan : undefined;
  const toggle = () => {
    const { otherRoute } = suggestion.spending;
    const refusal = !stale && (tried ? takeBack(tried) : tryChange({ kind: 'double', parts, otherRoute }));
    if (refusal) toast(refusal);
  };
  const found = suggestion.steps.length > 1;
  const bars = hasBounds(suggestion) ? 'the gains that the ranges allow' : '95% intervals';
  return (
    <>
      <div class="apart analyse-advice">
        <p class="callout" data-testid="advice">
          <strong>{action}</strong> <Numbers text={effect} />
        </p>
        {found && (
          <Button small class="no-print" onClick={toggle}>
            {tried ? 'Take it back' : 'Try it'}
          </Button>
        )}
      </div>
      {found && (
        <>
          <Chart
            label="Gain against spending. The table gives the values."
            options={options}
            caption={
              isEstimated(suggestion) ? `${doublingText(asked)} The bars are ${bars}.` : doublingText(asked)
            }
            fileName="gain"
          />
          <ListingTable listing={suggestionListing(asked, suggestion)} testId="doubling" />
        </>
      )}
    </>
  );
}

export function DoublingPanel(props: DoublingProps): JSX.Element {
  const { asked, result, weak, stale } = props;
  const spending = spendingOf(study.value);
  const job = useJob<Suggestion | undefined>(
    async (signal, report) => {
      const first = await searchDoubling(asked, spending, { signal, seconds: FIRST_LOOK_SECONDS });
      if (isSettled(first)) return first;
      report(0, first);
      return suggestionFor(asked, spending, result, findOptions(signal, report));
    },
    [asked, spendingKey(spending), result],
  );
  const suggestion = job.state.value.value;
  return (
    <div class="stack analyse-mending">
      {/* A stale table's rows may be other parts by now. */}
      <div inert={stale}>
        <SpendingFields asked={asked} weak={weak} spending={spending} />
      </div>
      <JobStatus job={job} doing={suggestion ? 'Looking for better' : 'Searching'} />
      {suggestion && <Suggested {...props} suggestion={suggestion} />}
    </div>
  );
}
