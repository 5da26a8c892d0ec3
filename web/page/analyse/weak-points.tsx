import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Asked } from '../../analysis/asked';
import { answerTo, weakPointsOf } from '../../analysis/findings';
import type { WeakPoints } from '../../analysis/weak-points';
import type { Result } from '../../engine/result';
import { kindOf, partName } from '../../network/parts';
import { changeTo } from '../../network/scenario';
import { improvedText } from '../../report/changes';
import {
  chosenMeasure,
  type RankMeasure,
  rankingCaveat,
  rankingListing,
  rankMeasures,
} from '../../report/ranking';
import {
  cutsListing,
  outagesText,
  singlePointsText,
  trustedText,
  weakPointWarnings,
} from '../../report/weak-points';
import { tryLink } from '../editor/trial-link';
import { type Answering, findOptions, isAwaited, useLatest, wantsTime } from '../findings/answers';
import { JobStatus, MoreTime } from '../findings/job-status';
import { ListingTable } from '../findings/listing-table';
import { dragging } from '../state/mission';
import { scenario, study } from '../state/network';
import { toast } from '../state/notices';
import { keys, setKeys } from '../state/route';
import { improve, toggleFailure } from '../state/scenario';
import { Button } from '../ui/button';
import { paragraphs } from '../ui/callouts';
import { Folded } from '../ui/folded';
import { type Job, useJob } from '../ui/job';
import { Numbers } from '../ui/numbers';
import { Segmented } from '../ui/segmented';
import { useHeld } from '../ui/use-held';
import { DoublingPanel } from './doubling';
import { MinimalLists } from './minimal-lists';

interface Found {
  readonly asked: Asked;
  readonly result: Result;
  readonly weak: WeakPoints;
}

export interface Mending {
  readonly job: Job<Found>;
  readonly shown?: Found;
  readonly stale: boolean;
  readonly measures: readonly RankMeasure[] | undefined;
  /** The one that the link key `rank` chooses. */
  readonly measure: RankMeasure | undefined;
}

/** It waits for the answer, since the parts' gains are shares of that. */
export function useMending({ asked, job: answer }: Answering, wanted: boolean): Mending {
  const { status, value } = answer.state.value;
  // An answer that was stopped early has stopped changing too.
  const known = status === 'done' || status === 'cancelled' ? value : undefined;
  const job = useJob<Found>(
    async (signal, report) => {
      const result = known ?? (await answerTo(asked, findOptions(signal)));
      const weak = await weakPointsOf(asked, result, findOptions(signal, report));
      return { asked, result, weak };
    },
    [answer, known],
    wanted && !isAwaited(answer),
  );
  const { shown, stale } = useLatest(job.state.value.value, wanted && isAwaited(job));
  const measures = useMemo(
    () => shown?.weak.ranking && rankMeasures(shown.asked, shown.weak.ranking),
    [shown],
  );
  return { job, shown, stale, measures, measure: measures && chosenMeasure(measures, keys.value.rank) };
}

function gestures({ network }: Asked, part: number, stale: boolean): JSX.Element {
  const name = partName(network, part);
  const out = kindOf(network, part) === 'risk' ? 'had struck' : 'were out of service';
  const press = (change: typeof improve) => {
    const refusal = !stale && change(part);
    if (refusal) toast(refusal);
  };
  const gesture = (verb: string, title: string, change: typeof improve) => (
    <Button
      kind="quiet"
      small
      title={title}
      aria-label={`${verb} ${name}`}
      aria-disabled={stale}
      onClick={() => press(change)}
    >
      {verb}
    </Button>
  );
  return (
    <>
      {changeTo(scenario.value, 'fail', part)
        ? gesture('Restore', 'Put it back as it was', toggleFailure)
        : gesture('Fail', `What if it ${out}?`, toggleFailure)}
      {gesture('Improve', `What if it ${improvedText(network, part)}?`, improve)}
    </>
  );
}

function Ranking({ shown, stale, measures = [], measure }: Mending): JSX.Element | null {
  if (!shown?.weak.ranking || !measure) return null;
  const { asked, weak } = shown;
  if (measure.places.length === 0)
    return <p class="callout">No single part was found to make a difference.</p>;
  return (
    <div class="analyse-ranking">
      <div class="apart analyse-measure">
        <p class="analyse-why">
          {measure.meaning} {rankingCaveat(measure)}
        </p>
        <div class="no-print">
          <Segmented
            label="Rank by"
            value={measure.key}
            options={measures.map(({ key, name }) => ({ value: key, label: name }))}
            onChange={(key) => setKeys({ rank: key === measures[0]?.key ? undefined : key })}
          />
        </div>
      </div>
      <ListingTable
        listing={rankingListing(asked, weak, shown.weak.ranking, measure)}
        testId="importance"
        controls={{ title: 'What if', of: (part) => gestures(asked, part, stale) }}
      />
    </div>
  );
}

function Summary({ asked, result, weak }: Found): JSX.Element {
  const outages = weak.ranking && outagesText(weak.ranking);
  const trusted = trustedText(asked, weak);
  return (
    <>
      <div class={weak.singlePoints?.length ? 'callout warning' : 'callout'} data-testid="single-points">
        <p>
          {singlePointsText(asked, weak)} {trusted && <span class="muted">{trusted}</span>}
        </p>
        {outages && (
          <p data-testid="outages">
            <Numbers text={outages} />
          </p>
        )}
      </div>
      {paragraphs(weakPointWarnings(weak), 'callout warning')}
      {!weak.ranking && !wantsTime(result) && <MoreTime />}
    </>
  );
}

/** What to mend first: the parts by what mending each would gain, which to double, and the likeliest cuts. */
export function WeakPointsPanel(mending: Mending): JSX.Element {
  const { job, shown, stale } = mending;
  // A search for a plan is too slow to follow a drag.
  const planned = useHeld(shown, dragging.value);
  return (
    <div class="stack analyse-mending">
      {job.state.value.status === 'idle' && !shown && (
        <p class="analyse-why">The ranking follows the answer.</p>
      )}
      <JobStatus job={job} doing="Ranking" />
      {shown && (
        <div class="stack analyse-mending" data-stale={stale || undefined}>
          {scenario.value.length > 0 && (
            <p class="analyse-why">For the network as it is, without the scenario:</p>
          )}
          <Summary {...shown} />
          <Ranking {...mending} />
          <div class="analyse-doubling">
            <Folded
              title="Which parts to double"
              open={study.value.limit !== undefined || study.value.otherRoute}
            >
              <div data-stale={planned !== shown || undefined}>
                <DoublingPanel {...(planned ?? shown)} stale={stale || planned !== shown} />
              </div>
            </Folded>
            <Button kind="quiet" small icon="plus" class="no-print" onClick={() => tryLink()}>
              Try a new link
            </Button>
          </div>
          {Boolean(shown.weak.cuts?.length) && (
            <ListingTable listing={cutsListing(shown.asked, shown.weak)} testId="cuts" />
          )}
          <MinimalLists asked={shown.asked} />
        </div>
      )}
    </div>
  );
}
