// The core counts effort, not time, so the clock is kept here.

import type { RunOptions } from './settings';

const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * What `job` gives, or nothing if its time runs out. It says how long it has by calling `allow`, which starts the clock.
 * The signal that it is handed aborts then, and when `signal` does.
 */
export async function unlessLate<T>(
  signal: AbortSignal | undefined,
  job: (signal: AbortSignal, allow: (seconds: number) => void) => Promise<T>,
): Promise<T | undefined> {
  signal?.throwIfAborted();
  const stopper = new AbortController();
  const stop = () => stopper.abort(signal?.reason);
  signal?.addEventListener('abort', stop);
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await job(stopper.signal, (seconds) => {
      timer = setTimeout(stop, Math.min(1000 * seconds, LONGEST_TIMER));
    });
  } catch (error) {
    if (signal?.aborted || !stopper.signal.aborted) throw error;
    return undefined;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

/** On a slow machine the core's effort may overrun its time by this much before it is stopped. */
export const GRACE_SECONDS = 0.8;

/** A stage that starts in the grace still gets this much, which is all that a small network needs. */
const LEAST_SECONDS = 0.1;
/** Time spent is counted in whole ticks, so that a quick stage leaves the next the same budget on every run. */
const TICK_SECONDS = 0.05;

const now = (): number => performance.now() / 1000;

/**
 * The time that several stages have in all. Each aims at an equal share of what is left when it starts. One that
 * overruns does so at the cost of those after it, and whatever still runs a grace after the end is stopped.
 */
export class Deadline {
  readonly #started = now();

  constructor(
    readonly seconds: number,
    private readonly stopAt = now() + seconds + GRACE_SECONDS,
  ) {}

  get left(): number {
    return Math.max(0, this.seconds - TICK_SECONDS * Math.floor((now() - this.#started) / TICK_SECONDS));
  }

  get untilStop(): number {
    return this.stopAt - now();
  }

  /** For the first of so many stages. It may have stages of its own. */
  share(stages: number): Deadline {
    return new Deadline(Math.max(this.left / stages, Math.min(this.seconds, LEAST_SECONDS)), this.stopAt);
  }

  /** For a stage that has a fallback: it is stopped so much sooner, which leaves time for that. */
  sparing(seconds: number): Deadline {
    return new Deadline(this.left, this.stopAt - seconds);
  }
}

export interface StageOptions extends RunOptions {
  /** Without it, `seconds` is for this stage alone. */
  readonly deadline?: Deadline | undefined;
}

/** The options of the first of so many stages. */
export function shareOf(options: StageOptions, stages: number): StageOptions {
  const deadline = options.deadline?.share(stages);
  return deadline ? { ...options, deadline, seconds: deadline.seconds } : options;
}

/** What `stage` gives, or nothing if the deadline stops it. */
export async function inTime<T>(
  options: StageOptions,
  stage: (options: StageOptions) => Promise<T>,
): Promise<T | undefined> {
  const { deadline } = options;
  if (!deadline) return stage(options);
  if (deadline.untilStop <= 0) return undefined;
  return unlessLate(options.signal, (signal, allow) => {
    allow(deadline.untilStop);
    return stage({ ...options, signal });
  });
}

/** The warning for a stage that was stopped. */
export const outOfTime = (what: string): string => `The time ran out before ${what}. More time may help.`;
