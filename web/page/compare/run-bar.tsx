import type { JSX } from 'preact';
import type { Design } from '../../experiments/design';
import type { Evaluation } from '../../experiments/evaluation';
import { describe } from '../../experiments/phrases';
import { experimentJson, runsCsv } from '../../experiments/records';
import { expectedSeconds } from '../../experiments/schedule';
import { sum } from '../../experiments/statistics';
import { durationText, grouped, roundTo } from '../../text/digits';
import { engine } from '../state/engine';
import { Button } from '../ui/button';
import { Menu } from '../ui/menu';
import { download } from '../ui/transfer';
import { cancel, progress, type Session, start } from './session';

/** To one or two digits: it is a guess. */
const about = (seconds: number): string => `about ${durationText(roundTo(Math.ceil(seconds), 2))}`;

function ProgressLine(): JSX.Element {
  const { fraction, secondsLeft } = progress.value;
  const left = secondsLeft === undefined ? '' : `, ${about(secondsLeft)} left`;
  return (
    <div class="compare-progress">
      <progress aria-label="Progress of the experiment" value={fraction} />
      <span>{fraction > 0 ? `${Math.floor(100 * fraction)}%${left}` : 'Finding the exact values…'}</span>
    </div>
  );
}

function SaveRuns({ evaluation }: { evaluation: Evaluation }): JSX.Element {
  const name = `layercut-${evaluation.design.paper ?? 'experiment'}-runs`;
  const json = () => JSON.stringify(experimentJson(evaluation));
  const items = [
    { label: 'CSV', run: () => download(`${name}.csv`, runsCsv(evaluation), 'text/csv') },
    { label: 'JSON', run: () => download(`${name}.json`, json(), 'application/json') },
  ];
  return <Menu label="Save runs" icon="download" kind="quiet" items={items} />;
}

function remark(design: Design, session: Session | undefined): string | undefined {
  if (!session) {
    const time = about(expectedSeconds(design) / engine.defaultWorkers);
    return `This one is long: it will keep this device busy for ${time}. Start it?`;
  }
  if (session.running || session.problem || session.evaluation?.complete) return undefined;
  const cases = session.evaluation?.cases ?? [];
  const series = cases.flatMap(({ runs }) => design.methods.map((method) => runs[method].length));
  if (series.length === 0) return 'Cancelled before any run had finished.';
  const [done, planned] = [sum(series), series.length * design.runs].map((count) => grouped(count));
  return `Cancelled. The results below are those of the ${done} runs, out of ${planned}, that had finished.`;
}

/** What is being run, how far it is, and the buttons that start, cancel and save it. */
export function RunBar({ design, session }: { design: Design; session: Session | undefined }): JSX.Element {
  const running = session?.running;
  const text = remark(design, session);
  return (
    <div class="apart compare-run">
      <div>
        <p class="muted">{describe(design)}</p>
        {text && <p class="callout warning">{text}</p>}
      </div>
      <div class="row no-print">
        {running ? <ProgressLine /> : session?.evaluation && <SaveRuns evaluation={session.evaluation} />}
        <Button
          kind={session ? 'plain' : 'primary'}
          icon={running ? 'stop' : 'play'}
          onClick={() => (running ? cancel() : start(design))}
        >
          {running ? 'Cancel' : session ? 'Run again' : 'Start'}
        </Button>
      </div>
    </div>
  );
}
