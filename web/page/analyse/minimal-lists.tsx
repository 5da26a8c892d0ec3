import type { JSX } from 'preact';
import type { Asked } from '../../analysis/asked';
import { isTwoTerminal } from '../../network/question';
import { MOST_LISTED, minimalSetTable } from '../../report/minimal-lists';
import { JobStatus } from '../findings/job-status';
import { saveCsv } from '../findings/listing-table';
import { Button } from '../ui/button';
import { type Job, useJob } from '../ui/job';

const CALLS = { paths: 'minimalPaths', cuts: 'minimalCuts' } as const;

const useList = ({ engine, network, packed }: Asked, kind: keyof typeof CALLS): Job<void> =>
  useJob(
    async (signal) => {
      const { sets } = await engine.call(CALLS[kind], [packed, MOST_LISTED], { signal });
      saveCsv(`Minimal ${kind}`, minimalSetTable(network, engine.core.coordinates(packed), kind, sets));
    },
    [packed],
    false,
  );

/** Saves every minimal path, or every minimal cut, between two terminals. */
export function MinimalLists({ asked }: { asked: Asked }): JSX.Element | null {
  const [paths, cuts] = [useList(asked, 'paths'), useList(asked, 'cuts')];
  if (!isTwoTerminal(asked.network)) return null;
  return (
    <div class="no-print no-present">
      <div class="row small muted">
        Save as CSV:
        <Button kind="quiet" small icon="download" onClick={paths.start}>
          Every minimal path
        </Button>
        <Button kind="quiet" small icon="download" onClick={cuts.start}>
          Every minimal cut
        </Button>
      </div>
      <JobStatus job={paths} doing="Listing the paths" />
      <JobStatus job={cuts} doing="Listing the cuts" />
    </div>
  );
}
