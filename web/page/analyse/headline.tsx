import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { answerAlone } from '../../analysis/findings';
import { lacksOnlyHours } from '../../network/gaps';
import { isOverTime } from '../../network/mission';
import { hasRisks } from '../../network/risks';
import { answerInFull, chanceNames, methodText, readoutsOf, warningsOf } from '../../report/answer';
import { isRough } from '../../report/answer-digits';
import { sharingText } from '../../report/risks';
import { withUnitsJoined } from '../../text/digits';
import { MissionField, takesMission } from '../editor/mission-field';
import {
  type Answering,
  askedInBrief,
  findOptions,
  isAwaited,
  useLatest,
  wantsTime,
} from '../findings/answers';
import { JobStatus, MoreTime } from '../findings/job-status';
import type { Living } from '../findings/lives';
import { dragging } from '../state/mission';
import { network } from '../state/network';
import { announce } from '../state/notices';
import { paragraphs } from '../ui/callouts';
import { useJob } from '../ui/job';
import { Numbers } from '../ui/numbers';
import { LifeHeadline, LifeLine } from './life-headline';
import { Readouts } from './readouts';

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

function ChanceHeadline({ asked, job, children }: Answering & { children: ComponentChildren }): JSX.Element {
  const { value, status } = job.state.value;
  const current = useMemo(
    () => value && { result: value, readouts: readoutsOf(asked, value), warnings: warningsOf(asked, value) },
    [asked, value],
  );
  const { shown, stale } = useLatest(current, isAwaited(job));
  const sharing = useSharing({ asked, job });
  const explained = shown && (stale || status !== 'running');
  const aside = sharing.shown && !sharing.stale ? [sharing.shown] : [];
  useEffect(() => {
    const [first] = current?.readouts ?? [];
    if (status === 'done' && !dragging.value) announce(`${first?.name} ${first?.value}.`);
  }, [job, status, dragging.value]);
  return (
    <>
      <Readouts
        asked={askedInBrief(asked)}
        readouts={shown?.readouts ?? chanceNames(asked).map((name) => ({ name }))}
        stale={stale}
        rough={shown && isRough(shown.result)}
        inFull={shown && (() => [answerInFull(asked, shown.result), ...aside])}
      />
      {children}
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
    </>
  );
}

/** The chance that was asked for, or the lifetime where no time was given to ask it at. */
export function Headline({ answer, life }: { answer: Answering; life: Living }): JSX.Element {
  const timed = takesMission(network.value);
  const box = useRef<HTMLElement>(null);
  // Notes come and go with the time, and must not shake the ranking while that is being watched.
  const isDragging = dragging.value;
  useLayoutEffect(() => {
    if (box.current) box.current.style.minHeight = isDragging ? `${box.current.offsetHeight}px` : '';
  });
  return (
    <section class="analyse-headline" ref={box} aria-label="The answer" data-mission={timed || undefined}>
      {timed && <MissionField />}
      {lacksOnlyHours(network.value) ? (
        <LifeHeadline {...life} />
      ) : (
        <ChanceHeadline {...answer}>{isOverTime(network.value) && <LifeLine {...life} />}</ChanceHeadline>
      )}
    </section>
  );
}
