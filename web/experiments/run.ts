// Runs an experiment on the worker pool.
import type { RunRequest } from '../engine/calls/experiments';
import type { CoreWorker } from '../engine/core-worker';
import type { Engine } from '../engine/engine';
import { pack } from '../engine/pack';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import type { Design, StudiedNetwork } from './design';
import { type ByMethod, byMethod, STUDY_METHODS, type StudyMethod } from './methods';
import type { Case, ExperimentRun, Results } from './results';
import { expectedSeconds, type Task, tasksOf, timingSpan } from './schedule';
import { type Solvable, solve } from './truth';

export interface ExperimentProgress {
  readonly fraction: number;
  /** Absent until there is a rate to go by. */
  readonly secondsLeft?: number | undefined;
}

export interface ExperimentOptions {
  readonly workers?: number | undefined;
  /** Aborting ends the experiment at once, with the runs that are done. */
  readonly signal?: AbortSignal | undefined;
  /** False leaves every time at 0, and is quicker for short runs. */
  readonly timed?: boolean;
  readonly onProgress?: ((progress: ExperimentProgress, soFar: () => Results) => void) | undefined;
}

/** A case while it is being filled in. Its runs have holes. */
interface OpenCase extends Omit<Case, 'exact' | 'truth' | 'runs'>, Solvable {
  readonly subject: number;
  readonly runs: ByMethod<ExperimentRun[]>;
}

const WARM_UP_SECONDS = 0.02;

/** A question or a β that a method cannot take is refused here, not after the other networks have run. */
async function openCases(worker: CoreWorker, design: Design, subject: StudiedNetwork): Promise<OpenCase[]> {
  const { name, network } = subject;
  const { methods } = design;
  const { layerCuts, superCut } = await worker.call('inspect', pack(network));
  const cut = layerCuts[superCut];
  const facts = { layerCuts: layerCuts.length, superCut: cut?.arcs ?? [], superCutFails: cut?.allFail ?? 1 };
  const open = async (samples: number): Promise<OpenCase> => {
    const beta = design.beta ?? (await worker.call('defaultBeta', pack(network), samples));
    for (const method of methods)
      await worker.call('openEstimator', pack(network), { method, samples, beta });
    const empty = { truth: byMethod(() => undefined), runs: byMethod((): ExperimentRun[] => []) };
    return {
      subject: design.subjects.indexOf(subject),
      name,
      network,
      methods,
      samples,
      beta,
      ...facts,
      ...empty,
    };
  };
  return Promise.all(subject.samples.map(open));
}

/** A run's random numbers follow from where it stands in the design, never from who draws it or when. */
const requestFor = (design: Design, of: OpenCase, method: StudyMethod, number: number): RunRequest => ({
  method,
  samples: of.samples,
  beta: of.beta,
  seedPath: [design.seed, of.subject, of.samples, STUDY_METHODS.indexOf(method), number],
});

/** Gives the browser time to compile the kernel properly. What it draws is thrown away. */
function warmUp(worker: CoreWorker, { network, methods }: OpenCase): Promise<unknown> {
  const requests = methods.map((method) => ({ method, samples: 3000, seedPath: [] }));
  return worker.call('timedRuns', pack(network), requests, WARM_UP_SECONDS);
}

async function drawAll(
  workers: readonly CoreWorker[],
  design: Design,
  cases: readonly OpenCase[],
  span: number | undefined,
  report: (progress: ExperimentProgress) => void,
): Promise<void> {
  const tasks = tasksOf(design, cases);
  const total = expectedSeconds(design);
  const started = performance.now();
  let finished = 0;
  const desks = workers.map((worker) => ({ worker, waiting: [] as Task<OpenCase>[], underWay: 0 }));

  const tell = () => {
    const fraction = Math.min(1, desks.reduce((sum, desk) => sum + desk.underWay, finished) / total);
    const elapsed = (performance.now() - started) / 1000;
    const known = elapsed > 0.3 && fraction > 0;
    report({ fraction, secondsLeft: known ? (elapsed * (1 - fraction)) / fraction : undefined });
  };

  const serve = async (desk: (typeof desks)[number]) => {
    desk.worker.onProgress = (fraction) => {
      desk.underWay = fraction * (desk.waiting[0]?.seconds ?? 0);
      tell();
    };
    for (const task of tasks) {
      const { of, runs } = task;
      const requests = runs.map(({ method, number }) => requestFor(design, of, method, number));
      desk.waiting.push(task);
      const drawn = await desk.worker.call('timedRuns', pack(of.network), requests, span);
      desk.waiting.shift();
      drawn.forEach(({ estimate: { value, standardError, works, fails }, ...run }, index) => {
        const { method, number } = runs[index] as (typeof runs)[number];
        of.runs[method][number] = { ...run, number: number + 1, value, standardError, works, fails };
      });
      finished += task.seconds;
      desk.underWay = 0;
      tell();
    }
  };

  // Two tasks wait at each worker, so that drawing the charts leaves none idle.
  await Promise.all([...desks, ...desks].map(serve));
}

/** The same design gives the same estimates with any number of workers. */
export async function runExperiment(
  engine: Engine,
  design: Design,
  options: ExperimentOptions = {},
): Promise<Results> {
  const { signal, onProgress, timed = true } = options;
  let cases: OpenCase[] = [];
  const soFar = (complete = false): Results => ({
    design,
    cases: cases.map((each) => ({ ...each, runs: byMethod((method) => each.runs[method].filter(Boolean)) })),
    complete,
  });

  const experiment = async (workers: [CoreWorker, ...CoreWorker[]]) => {
    const groups = await Promise.all(
      design.subjects.map((subject) =>
        openCases(workers[0], design, subject).catch((error) => {
          throw error instanceof Refusal ? new Refusal(`${quote(subject.name)}: ${error.message}`) : error;
        }),
      ),
    );
    cases = groups.flat();
    const unsolved = design.subjects.entries();
    const prepare = async (worker: CoreWorker) => {
      for (const [index, subject] of unsolved) await solve(worker, subject.network, groups[index] ?? []);
      if (timed && cases[0]) await warmUp(worker, cases[0]);
    };
    await Promise.all(workers.map(prepare));
    const span = timed ? timingSpan(design) : undefined;
    await drawAll(workers, design, cases, span, (progress) => onProgress?.(progress, soFar));
  };

  try {
    await engine.withWorkers(options.workers ?? engine.defaultWorkers, signal, experiment);
    return soFar(true);
  } catch (error) {
    if (signal?.aborted) return soFar();
    throw error;
  }
}
