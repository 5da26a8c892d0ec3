// Error against sample count: a small untimed experiment on one network.
import type { Engine } from '../engine/engine';
import { type Design, ownDesign, type StudiedNetwork } from './design';
import { type Evaluation, evaluate } from './evaluation';
import { runExperiment } from './run';
import { drawingSeconds } from './schedule';

const RUNS = 100;
const SAMPLES = [10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000];
const SECONDS_A_RUN = 0.003;

/** At as many sample counts as take a second or two, and never fewer than three. */
export async function studyConvergence(
  engine: Engine,
  { subjects, methods, seed, beta }: Design,
  subject: number,
  signal?: AbortSignal,
): Promise<Evaluation> {
  const { network, name } = subjects[subject] as StudiedNetwork;
  const allowed = SAMPLES.filter((samples) => samples >= 2 ** (beta ?? 0));
  const counts = allowed.filter(
    (samples, index) => index < 3 || drawingSeconds(network, samples) < SECONDS_A_RUN,
  );
  const design = ownDesign([{ ...network, name }], counts, { runs: RUNS, seed, beta });
  return evaluate(await runExperiment(engine, { ...design, methods }, { signal, timed: false }));
}
