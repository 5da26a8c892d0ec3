import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { isRough, withUnitsJoined } from '../../engine/digits';
import type { Result } from '../../engine/result';
import {
  type AnswerFigure,
  answerFigures,
  answerInFull,
  askedText,
  chanceNames,
  methodText,
  warningsOf,
} from '../../report/answer';
import type { Asked } from '../../report/asked';
import { announce } from '../state/notices';
import { IconButton } from '../ui/button';
import { copyText } from '../ui/transfer';
import { Figures } from './figures';
import { isAwaited, useLatest } from './findings';
import type { Job } from './job';
import { JobStatus } from './job-status';

function Figure({ figure, stale }: { figure: AnswerFigure; stale: boolean }): JSX.Element {
  const { key, name, value, full, notes } = figure;
  return (
    <div>
      <dt class="eyebrow">{name}</dt>
      <dd class="analyse-number" title={full} data-testid={stale ? undefined : key}>
        <Figures text={value} />
      </dd>
      {notes.map((note) => (
        <dd key={note} class="small muted">
          <Figures text={note} />
        </dd>
      ))}
    </div>
  );
}

export function Headline({ asked, job }: { asked: Asked; job: Job<Result> }): JSX.Element {
  const { value, status } = job.state.value;
  const current = useMemo(
    () =>
      value && { result: value, figures: answerFigures(asked, value), warnings: warningsOf(asked, value) },
    [asked, value],
  );
  const { shown, stale } = useLatest(current, isAwaited(job));
  const explained = shown && (stale || status !== 'running');
  useEffect(() => {
    const [first] = current?.figures ?? [];
    if (status === 'done') announce(`${first?.name} ${first?.value}.`);
  }, [job, status]);
  return (
    <section class="analyse-headline" aria-label="The answer">
      <p>{askedText(asked)}:</p>
      <div class="analyse-figures" data-stale={stale || undefined}>
        <dl data-rough={(shown && isRough(shown.result)) || undefined}>
          {shown?.figures.map((figure) => <Figure key={figure.key} figure={figure} stale={stale} />) ??
            chanceNames(asked).map((name) => (
              <div key={name}>
                <dt class="eyebrow">{name}</dt>
                <dd class="analyse-number">…</dd>
              </div>
            ))}
        </dl>
        {shown && (
          <IconButton
            small
            icon="copy"
            class="no-print no-present"
            label="Copy the answer in full"
            onClick={() => value && void copyText(answerInFull(asked, value))}
          />
        )}
      </div>
      {explained && (
        <div class="analyse-why" data-stale={stale || undefined}>
          <p>{withUnitsJoined(methodText(shown.result))}</p>
          {shown.warnings.map((warning) => (
            <p key={warning} class="callout warning">
              {warning}
            </p>
          ))}
        </div>
      )}
      <JobStatus job={job} doing="Computing" />
    </section>
  );
}
