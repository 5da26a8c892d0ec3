import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { PAPER_METHODS } from '../../engine/calls/sampling';
import type { PackedNetwork } from '../../engine/pack';
import type { Result } from '../../engine/result';
import { run } from '../../engine/run';
import { durationText, roundTo } from '../../text/digits';
import { engine } from '../state/engine';
import { keys } from '../state/route';
import { Problem } from '../ui/callouts';
import { type JobState, useJob } from '../ui/job';
import { ConvergencePlot } from './convergence-plot';
import { type Request, requestOf } from './request';
import { ResultsTable } from './results-table';
import { MoreSettings, RunForm } from './run-form';
import { runTraces, type Trace } from './traces';

/** Arc states that the kernel draws in about half a second. */
const QUICK_EFFORT = 1e10;
/** A trial that must find a flow costs about as much as this many that find a path. */
const FLOW_WEIGHT = 200;

/** Quick runs start by themselves; a link may not set a long one going. */
function isQuick({ methods, stop, amount }: Request, network: PackedNetwork): boolean {
  const fromPaper = methods.every((method) => PAPER_METHODS.some((name) => name === method));
  const weight = { connection: 1, demand: FLOW_WEIGHT }[network.question.kind];
  return fromPaper && stop === 'samples' && amount * (network.from.length + 1) * weight <= QUICK_EFFORT;
}

/** Runs the methods of one's choice, and shows them converge. */
export function Estimates({
  network,
  answer,
}: {
  network: PackedNetwork;
  answer: JobState<Result>;
}): JSX.Element {
  const request = requestOf(keys.value);
  const job = useJob<Trace[]>(
    (signal, report) => runTraces(network, request, signal, report),
    [network, request.choice, request.stop, request.amount, request.settings.seed, request.settings.beta],
    answer.status === 'done' && isQuick(request, network),
  );
  const bounds = useJob((signal) => run(engine, network, { method: 'bounds', signal }), [network]);
  const { status, value, fraction, predictedSeconds, error } = job.state.value;
  const latest = value?.flatMap((trace) => trace.slice(-1)) ?? [];
  const plotted = useMemo(
    () => value?.filter((trace) => trace.at(-1)?.samples && !trace.at(-1)?.exact),
    [value],
  );
  const running = status === 'running';
  return (
    <div class="stack analyse-estimates" data-status={status}>
      <RunForm request={request} job={job} />
      <progress
        aria-label="Progress of the run"
        value={fraction}
        style={{ visibility: running ? 'visible' : 'hidden' }}
      />
      {running && predictedSeconds !== undefined && (
        <p class="small muted">
          The exact solution should take about {durationText(roundTo(predictedSeconds, 2))}.
        </p>
      )}
      <Problem text={error} />
      {status === 'idle' && <p class="muted">Press Run to compare this with the answer above.</p>}
      {plotted && plotted.length > 0 && (
        <ConvergencePlot
          traces={plotted}
          exact={answer.value?.exact ? answer.value : undefined}
          bounds={bounds.state.value.value}
        />
      )}
      {latest.length > 0 && <ResultsTable results={latest} />}
      {status === 'cancelled' && (
        <p class="small muted" role="status">
          Cancelled{latest.length > 0 && '; these are the results so far'}.
        </p>
      )}
      <MoreSettings request={request} />
    </div>
  );
}
