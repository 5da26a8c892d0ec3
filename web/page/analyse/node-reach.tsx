import type { ComponentChildren, JSX } from 'preact';
import type { Asked } from '../../analysis/asked';
import { nodeReachOf } from '../../analysis/findings';
import type { NodeReach } from '../../engine/calls/decisions';
import { nodeReachListing, nodeReachText } from '../../report/node-reach';
import { allowed, findOptions, isAwaited, useLatest } from '../findings/answers';
import { JobStatus } from '../findings/job-status';
import { ListingTable } from '../findings/listing-table';
import { keys, setKeys } from '../state/route';
import { Checkbox } from '../ui/fields';
import { useJob } from '../ui/job';
import { Numbers } from '../ui/numbers';

export function useShading(asked: Asked, ready: boolean) {
  const wanted = asked.network.alsoTo === 'all' && keys.value.shade === 'reach';
  const job = useJob<{ asked: Asked; reach: NodeReach }>(
    async (signal, report) => ({ asked, reach: await nodeReachOf(asked, findOptions(signal, report)) }),
    [asked, wanted, allowed.value],
    wanted && ready,
  );
  return { wanted, job };
}

/** Where every node must be reached: the choice to shade each by its own chance of that, and then the weakest. */
export function WeakestNodes({
  wanted,
  job,
  children,
}: ReturnType<typeof useShading> & { children: ComponentChildren }): JSX.Element {
  const { shown, stale } = useLatest(job.state.value.value, wanted && isAwaited(job));
  return (
    <div class="stack analyse-mending">
      <div class="no-print">
        <Checkbox
          label="Show each node’s own chance of being reached"
          checked={wanted}
          onChange={(on) => setKeys({ shade: on ? 'reach' : undefined })}
        />
      </div>
      {wanted && children}
      <JobStatus job={job} doing="Computing node by node" />
      {shown && (
        <div data-stale={stale || undefined}>
          {shown.reach.weakest.length > 0 && (
            <ListingTable
              listing={nodeReachListing(shown.asked, shown.reach)}
              of={shown.asked.network}
              testId="weakest"
            />
          )}
          <p class="analyse-why">
            <Numbers text={nodeReachText(shown.reach)} />
          </p>
        </div>
      )}
    </div>
  );
}
