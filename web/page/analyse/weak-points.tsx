import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Result } from '../../engine/result';
import type { Asked } from '../../report/asked';
import type { ListingRow } from '../../report/listing';
import { hitOf, partName } from '../../report/parts';
import { type RankMeasure, rankingCaveat, rankingListing, rankMeasures } from '../../report/ranking';
import {
  cutsListing,
  outagesText,
  singlePointsText,
  trustedText,
  type WeakPoints,
  weakPointWarnings,
} from '../../report/weak-points';
import { canRestore, failPart, improvePart } from '../editor/what-if';
import { keys, setKeys } from '../state/route';
import { Button } from '../ui/button';
import { Folded } from '../ui/folded';
import { Segmented } from '../ui/segmented';
import { DoublingPanel } from './doubling';
import { Figures } from './figures';
import { answerTo, isAwaited, settled, useLatest, weakPointsOf } from './findings';
import { type Job, useJob } from './job';
import { JobStatus } from './job-status';
import { ListingTable } from './listing-table';
import { MinimalLists } from './minimal-lists';
import { whatIf } from './pinned';

interface Found {
  readonly asked: Asked;
  readonly result: Result;
  readonly weak: WeakPoints;
}

export interface Mending {
  readonly job: Job<Found>;
  readonly shown?: Found;
  readonly stale: boolean;
  readonly measures: readonly RankMeasure[];
  /** The one that the link key `rank` chooses. */
  readonly measure: RankMeasure | undefined;
}

/** It waits for the answer, since the parts' gains are shares of that. */
export function useMending(asked: Asked, answer: Job<Result>, wanted: boolean): Mending {
  const known = settled(answer);
  const job = useJob<Found>(
    async (signal, report) => {
      const result = known ?? (await answerTo(asked, { signal }));
      const weak = await weakPointsOf(asked, result, {
        signal,
        onProgress: ({ fraction }) => report(fraction),
      });
      return { asked, result, weak };
    },
    [asked, known],
    wanted && !isAwaited(answer),
  );
  const { shown, stale } = useLatest(job.state.value.value, wanted && isAwaited(job));
  const measures = useMemo(
    () => (shown?.weak.ranking ? rankMeasures(shown.asked, shown.weak.ranking) : []),
    [shown],
  );
  return {
    job,
    shown,
    stale,
    measures,
    measure: measures.find(({ key }) => key === keys.value.rank) ?? measures[0],
  };
}

function Gestures({
  asked: { network },
  row,
  stale,
}: {
  asked: Asked;
  row: ListingRow;
  stale: boolean;
}): JSX.Element {
  const [part = 0] = row.parts ?? [];
  const [hit, name] = [hitOf(network, part), partName(network, part)];
  const gesture = (verb: string, title: string, change: typeof failPart, done: string) => (
    <Button
      kind="quiet"
      small
      title={title}
      aria-label={`${verb} ${name}`}
      aria-disabled={stale}
      onClick={() => stale || whatIf((before) => change(before, hit), `${done} ${name}.`)}
    >
      {verb}
    </Button>
  );
  return (
    <>
      {canRestore(network, hit)
        ? gesture('Restore', 'Put it back as it was', failPart, 'Restored')
        : gesture('Fail', 'What if it were out of service?', failPart, 'Failed')}
      {gesture('Improve', 'What if it failed a tenth as often?', improvePart, 'Improved')}
    </>
  );
}

function Ranking({ shown, stale, measures, measure }: Mending): JSX.Element | null {
  if (!shown?.weak.ranking || !measure) return null;
  const { asked, weak } = shown;
  if (measure.places.length === 0)
    return <p class="callout">No single part was found to make a difference.</p>;
  return (
    <div class="analyse-ranking">
      <div class="analyse-measure">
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
        controls={{ title: 'What if', of: (row) => <Gestures asked={asked} row={row} stale={stale} /> }}
      />
    </div>
  );
}

function Summary({ asked, weak }: Found): JSX.Element {
  const outages = weak.ranking && outagesText(weak.ranking);
  const trusted = trustedText(asked, weak);
  return (
    <>
      <div class={weak.singlePoints.length > 0 ? 'callout warning' : 'callout'} data-testid="single-points">
        <p>
          {singlePointsText(asked, weak)} {trusted && <span class="muted">{trusted}</span>}
        </p>
        {outages && (
          <p data-testid="outages">
            <Figures text={outages} />
          </p>
        )}
      </div>
      {weakPointWarnings(weak).map((warning) => (
        <p key={warning} class="callout warning">
          {warning}
        </p>
      ))}
    </>
  );
}

/** What to mend first: the parts by what mending each would gain, which to double, and the likeliest cuts. */
export function WeakPointsPanel(mending: Mending): JSX.Element {
  const { job, shown, stale } = mending;
  return (
    <div class="stack analyse-mending">
      {job.state.value.status === 'idle' && !shown && (
        <p class="analyse-why">The ranking follows the answer.</p>
      )}
      <JobStatus job={job} doing="Ranking" />
      {shown && (
        <div class="stack analyse-mending" data-stale={stale || undefined}>
          <Summary {...shown} />
          <Ranking {...mending} />
          <div>
            <Folded
              title="Which parts to double"
              open={(keys.value.double ?? keys.value.budget) !== undefined}
            >
              <DoublingPanel {...shown} stale={stale} />
            </Folded>
          </div>
          {shown.weak.cuts.length > 0 && (
            <ListingTable listing={cutsListing(shown.asked, shown.weak)} testId="cuts" />
          )}
          <MinimalLists asked={shown.asked} />
        </div>
      )}
    </div>
  );
}
