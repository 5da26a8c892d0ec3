// The one experiment that the page holds. It outlives the view, so a look at another view loses nothing.
import { signal } from '@preact/signals';
import type { Design } from '../../experiments/design';
import { type Evaluation, evaluate } from '../../experiments/evaluation';
import { hasRuns, type Results } from '../../experiments/results';
import { type ExperimentProgress, runExperiment } from '../../experiments/run';
import { verdictOf } from '../../experiments/verdict';
import { messageOf } from '../../text/refusal';
import { engine } from '../state/engine';
import { announce } from '../state/notices';

export interface Session {
  readonly design: Design;
  readonly running: boolean;
  /** Absent until a run has finished. */
  readonly evaluation?: Evaluation | undefined;
  readonly problem?: string;
}

export const session = signal<Session | undefined>(undefined);
export const progress = signal<ExperimentProgress>({ fraction: 0 });

let controller: AbortController | undefined;

const REFRESH_MILLISECONDS = 400;
/** Drawing the results may take this share of the page's time. */
const DRAWING_SHARE = 0.2;

const evaluated = (results: Results) => (hasRuns(results) ? evaluate(results) : undefined);

export function cancel(): void {
  controller?.abort();
}

export function forget(): void {
  cancel();
  controller = undefined;
  session.value = undefined;
}

export async function start(design: Design): Promise<void> {
  cancel();
  const mine = new AbortController();
  controller = mine;
  progress.value = { fraction: 0 };
  session.value = { design, running: true };
  let nextRefresh = 0;
  const onProgress = (reached: ExperimentProgress, soFar: () => Results) => {
    const now = performance.now();
    if (controller !== mine) return;
    progress.value = reached;
    if (now < nextRefresh) return;
    nextRefresh = Number.POSITIVE_INFINITY;
    session.value = { design, running: true, evaluation: evaluated(soFar()) };
    setTimeout(() => {
      nextRefresh = now + Math.max(REFRESH_MILLISECONDS, (performance.now() - now) / DRAWING_SHARE);
    });
  };
  try {
    const evaluation = evaluated(await runExperiment(engine, design, { signal: mine.signal, onProgress }));
    if (controller !== mine) return;
    session.value = { design, running: false, evaluation };
    announce(
      evaluation?.complete ? `The experiment is done. ${verdictOf(evaluation).headline}` : 'Cancelled.',
    );
  } catch (error) {
    if (controller === mine)
      session.value = { ...session.peek(), design, running: false, problem: messageOf(error) };
  }
}
