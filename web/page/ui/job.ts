// A computation that a component starts, watches and may cancel.
import { type ReadonlySignal, signal } from '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { messageOf } from '../../text/refusal';

export interface JobState<Value> {
  readonly status: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  /** What there is so far. Cancelling keeps it. */
  readonly value?: Value;
  readonly fraction: number;
  /** How long an exact solution is expected to take. */
  readonly predictedSeconds?: number;
  readonly error?: string;
}

export type Report<Value> = (fraction: number, soFar?: Value, predictedSeconds?: number) => void;

type Task<Value> = (signal: AbortSignal, report: Report<Value>) => Promise<Value>;

const MILLISECONDS_BETWEEN_UPDATES = 120;

let running = 0;

/** Whether nothing is being computed, so that a new question would cancel no work. */
export const isIdle = (): boolean => running === 0;

export class Job<Value> {
  readonly state = signal<JobState<Value>>({ status: 'idle', fraction: 0 });
  readonly #task: Task<Value>;
  #cancel: (() => void) | undefined;

  constructor(task: Task<Value>) {
    this.#task = task;
  }

  readonly start = (): void => {
    this.cancel();
    const controller = new AbortController();
    let latest: JobState<Value> = { status: 'running', fraction: 0 };
    const timer = setInterval(() => {
      this.state.value = latest;
    }, MILLISECONDS_BETWEEN_UPDATES);
    const end = (outcome: Partial<JobState<Value>>) => {
      if (controller.signal.aborted) return;
      running--;
      clearInterval(timer);
      controller.abort();
      this.state.value = { ...latest, ...outcome };
    };
    running++;
    this.#cancel = () => end({ status: 'cancelled' });
    this.state.value = latest;
    const report: Report<Value> = (fraction, value = latest.value, predictedSeconds = undefined) => {
      latest = { status: 'running', fraction, value, predictedSeconds };
    };
    this.#task(controller.signal, report).then(
      (value) => end({ status: 'done', value, fraction: 1 }),
      (error) => end({ status: 'failed', error: messageOf(error) }),
    );
  };

  readonly cancel = (): void => this.#cancel?.();
}

/** A job, whatever it computes. */
export type Watched = Pick<Job<unknown>, 'start' | 'cancel'> & {
  readonly state: ReadonlySignal<JobState<unknown>>;
};

/**
 * A job for these inputs. When they change it is cancelled and replaced, so that no result outlives its
 * question. It starts by itself once `automatic` holds.
 */
export function useJob<Value>(task: Task<Value>, inputs: unknown[], automatic = true): Job<Value> {
  const job = useMemo(() => new Job(task), inputs);
  // Before the paint, so that the workers compute while the graph is being drawn.
  useLayoutEffect(() => job.cancel, [job]);
  useLayoutEffect(() => {
    if (automatic && job.state.peek().status === 'idle') job.start();
  }, [job, automatic]);
  return job;
}
