import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { durationText, resultText } from '../../engine/digits';
import { NO_PATH } from '../../engine/inspect';
import { METHOD_NAMES } from '../../engine/methods';
import type { Result } from '../../engine/result';
import { hasRepairTimes } from '../../network/lifetimes';
import type { Network } from '../../network/model';
import { counted } from '../../network/wording';
import { engine } from '../state/engine';
import { announce } from '../state/notices';
import { Figures } from './figures';
import type { Job } from './job';
import { JobStatus } from './job-status';

interface HeadlineProps {
  network: Network;
  connected: boolean;
  job: Job<Result>;
}

function provenance(result: Result, connected: boolean): string {
  if (!connected) return NO_PATH;
  const how = result.exact
    ? 'Exact.'
    : `Estimated from ${counted(result.samples, 'sample')} (${METHOD_NAMES[result.method]}).`;
  return [how, result.reason, ...result.warnings]
    .filter(Boolean)
    .join(' ')
    .replace(/(?<=\d) (?=GB|s\b)/g, '\u00a0');
}

function Answer(props: { name: string; value?: string; interval?: string; testId: string }): JSX.Element {
  return (
    <div>
      <dt class="eyebrow">{props.name}</dt>
      <dd class="analyse-number" data-testid={props.value && props.testId}>
        {props.value ? <Figures text={props.value} /> : '…'}
      </dd>
      {props.interval && (
        <dd class="small muted">
          95%: <Figures text={props.interval} />
        </dd>
      )}
    </div>
  );
}

/** The answer of `auto`, which nobody has to ask for. */
export function Headline({ network, connected, job }: HeadlineProps): JSX.Element {
  const { value: result, status } = job.state.value;
  const text = result && resultText(result);
  const estimated = result?.exact === false ? text : undefined;
  const repaired = hasRepairTimes(network);
  useEffect(() => {
    if (status === 'done') announce(`Reliability ${text?.reliability}.`);
  }, [job, status]);
  return (
    <section class="analyse-headline" aria-label="The answer">
      <dl>
        <Answer
          name={repaired ? 'Availability' : 'Reliability'}
          value={text?.reliability}
          interval={estimated?.interval}
          testId="reliability"
        />
        <Answer
          name={repaired ? 'Unavailability' : 'Unreliability'}
          value={text?.unreliability}
          interval={estimated?.unreliabilityInterval}
          testId="unreliability"
        />
        {repaired && (
          <Answer
            name="Downtime a year"
            value={result && durationText(3600 * engine.core.downtimePerYear(result.unreliability))}
            testId="downtime"
          />
        )}
      </dl>
      {result && status !== 'running' && <p class="analyse-why">{provenance(result, connected)}</p>}
      <JobStatus job={job} doing="Computing" />
    </section>
  );
}
