import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { answerAlone } from '../../analysis/findings';
import { hasRisks } from '../../network/risks';
import {
  answerInFull,
  askedText,
  chanceNames,
  methodText,
  type Readout,
  readoutsOf,
  warningsOf,
} from '../../report/answer';
import { isRough } from '../../report/answer-digits';
import { sharingText } from '../../report/risks';
import { withUnitsJoined } from '../../text/digits';
import { type Answering, findOptions, isAwaited, useLatest, wantsTime } from '../findings/answers';
import { JobStatus, MoreTime } from '../findings/job-status';
import { scenario } from '../state/network';
import { announce } from '../state/notices';
import { changeText } from '../state/scenario';
import { IconButton } from '../ui/button';
import { paragraphs } from '../ui/callouts';
import { useJob } from '../ui/job';
import { Numbers } from '../ui/numbers';
import { copyText } from '../ui/transfer';

function Shown({ readout, stale }: { readout: Partial<Readout>; stale: boolean }): JSX.Element {
  const { key, name, value = '…', full, notes = [] } = readout;
  return (
    <div>
      <dt class="eyebrow">{name}</dt>
      <dd class="analyse-number" title={full} data-testid={stale ? undefined : key}>
        <Numbers text={value} />
      </dd>
      {notes.map((note) => (
        <dd key={note} class="small muted">
          <Numbers text={note} />
        </dd>
      ))}
    </div>
  );
}

/** An answer that is pasted elsewhere must not pass for the real network's. */
const supposed = (): string[] =>
  scenario.value.length > 0 ? [`What if: ${scenario.value.map(changeText).join('; ')}.`] : [];

/** What the sharing of risks costs. It waits for the answer, and so takes no time from that. */
function useSharing({ asked, job: answer }: Answering): { shown?: string; stale: boolean } {
  const { status, value } = answer.state.value;
  const shares = hasRisks(asked.network);
  const job = useJob(
    (signal) => answerAlone(asked, findOptions(signal)),
    [answer],
    shares && status === 'done',
  );
  const alone = job.state.value.value;
  const current = useMemo(() => value && alone && sharingText(asked, value, alone), [value, alone]);
  return useLatest(current, shares && (status === 'done' ? isAwaited(job) : isAwaited(answer)));
}

export function Headline({ asked, job }: Answering): JSX.Element {
  const { value, status } = job.state.value;
  const current = useMemo(
    () => value && { result: value, readouts: readoutsOf(asked, value), warnings: warningsOf(asked, value) },
    [asked, value],
  );
  const { shown, stale } = useLatest(current, isAwaited(job));
  const sharing = useSharing({ asked, job });
  const readouts = shown?.readouts ?? chanceNames(asked).map((name) => ({ name }));
  const supposing = scenario.value.length > 0 && <em>, in this scenario</em>;
  const explained = shown && (stale || status !== 'running');
  const copy = () => {
    const aside = sharing.shown && !sharing.stale ? [sharing.shown] : [];
    if (value) void copyText([...supposed(), answerInFull(asked, value), ...aside].join('\n'));
  };
  useEffect(() => {
    const [first] = current?.readouts ?? [];
    if (status === 'done') announce(`${first?.name} ${first?.value}.`);
  }, [job, status]);
  return (
    <section class="analyse-headline" aria-label="The answer">
      <p>
        {askedText(asked)}
        {supposing}:
      </p>
      <div class="apart analyse-readouts" data-stale={stale || undefined}>
        <dl data-rough={(shown && isRough(shown.result)) || undefined}>
          {readouts.map((readout) => (
            <Shown key={readout.name} readout={readout} stale={stale} />
          ))}
        </dl>
        {shown && (
          <IconButton
            small
            icon="copy"
            class="no-print no-present"
            label="Copy the answer in full"
            onClick={copy}
          />
        )}
      </div>
      {explained && (
        <div class="analyse-why" data-stale={stale || undefined}>
          <p>{withUnitsJoined(methodText(shown.result))}</p>
          {paragraphs(shown.warnings, 'callout warning')}
          {status === 'done' && wantsTime(shown.result) && <MoreTime />}
        </div>
      )}
      {sharing.shown && (
        <p class="analyse-sharing" data-stale={sharing.stale || undefined} data-testid="sharing">
          <Numbers text={sharing.shown} />
        </p>
      )}
      <JobStatus job={job} doing="Computing" />
    </section>
  );
}
