// Cuts an experiment into tasks for the workers.

import type { Network } from '../network/model';
import type { Design } from './design';
import type { StudyMethod } from './methods';

/** The least time over which a run is measured. Many runs need less each: their mean is what counts. */
export const timingSpan = ({ runs }: Design): number => Math.min(0.002, 0.06 / runs);

/** A cautious guess at one worker's time to draw a run. */
export const drawingSeconds = ({ arcs }: Network, samples: number): number =>
  (Math.max(samples, 1024) * (arcs.length + 4)) / 1e10;

const runSeconds = (design: Design, network: Network, samples: number): number =>
  Math.max(timingSpan(design), drawingSeconds(network, samples));

/** A guess at one worker's time for all the runs. */
export const expectedSeconds = (design: Design): number =>
  design.subjects
    .flatMap(({ network, samples }) => samples.map((count) => runSeconds(design, network, count)))
    .reduce((sum, seconds) => sum + design.methods.length * design.runs * seconds, 0);

export interface Task<Case> {
  readonly of: Case;
  readonly runs: readonly { readonly method: StudyMethod; readonly number: number }[];
  /** Its share of `expectedSeconds`. */
  readonly seconds: number;
}

const TASK_SECONDS = 0.03;
const MOST_IN_A_TASK = 25;

/** The methods take turns, and turns at going first, so that a slow spell of the machine hits all alike. */
const interleaved = ({ methods }: Design, number: number) => {
  const first = number % methods.length;
  return [...methods.slice(first), ...methods.slice(0, first)].map((method) => ({
    method,
    number,
  }));
};

/** Early runs of every case come before later runs of any, so a cancelled experiment is a smaller whole one. */
export function* tasksOf<Case extends { network: Network; samples: number }>(
  design: Design,
  cases: readonly Case[],
): Generator<Task<Case>> {
  for (let first = 0; first < design.runs; first++) {
    for (const of of cases) {
      const each = runSeconds(design, of.network, of.samples);
      if (each > TASK_SECONDS) {
        yield* interleaved(design, first).map((run) => ({ of, runs: [run], seconds: each }));
        continue;
      }
      const batch = Math.min(MOST_IN_A_TASK, Math.ceil(TASK_SECONDS / design.methods.length / each));
      if (first % batch !== 0) continue;
      const length = Math.min(batch, design.runs - first);
      const runs = Array.from({ length }, (_, index) => interleaved(design, first + index)).flat();
      yield { of, runs, seconds: each * runs.length };
    }
  }
}
