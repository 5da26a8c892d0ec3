import './findings.css';
import type { JSX } from 'preact';
import { durationText } from '../../text/digits';
import { Button } from '../ui/button';
import { Problem } from '../ui/callouts';
import type { Watched } from '../ui/job';
import { allowMoreTime, nextAllowance } from './answers';

/** Computes the answer, and all that follows from it, again. */
export const MoreTime = ({ small = true }: { small?: boolean }): JSX.Element => (
  <Button
    small={small}
    class="findings-more-time no-print"
    title={`Up to ${durationText(nextAllowance())} for each finding`}
    onClick={allowMoreTime}
  >
    Allow more time
  </Button>
);

/** For a job that starts by itself: its progress with Cancel, or why it stopped with a way to start again. */
export function JobStatus({ job, doing }: { job: Watched; doing: string }): JSX.Element | null {
  const { status, fraction, error } = job.state.value;
  if (status === 'idle' || status === 'done') return null;
  const running = status === 'running';
  return (
    <div class="findings-status" data-running={running || undefined}>
      {running && <span class="small muted">{doing}</span>}
      {running && <progress aria-label={doing} value={fraction} />}
      {status === 'cancelled' && <span class="small muted">Stopped early.</span>}
      <Problem text={error} />
      <Button key="button" small onClick={running ? job.cancel : job.start}>
        {running ? 'Stop' : 'Try again'}
      </Button>
    </div>
  );
}
