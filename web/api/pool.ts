// One engine for all of a program's calls, of which only a few run at a time.
import { Engine } from '../engine/engine';
import { platform } from './platform';

/** Calls in quick succession share workers; after this long idle ones end, so that a program can exit. */
const IDLE_MILLISECONDS = 50;
/** Even on one core, a long call does not hold up every other. */
const LEAST_AT_ONCE = 2;

let starting: Promise<Engine> | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;
let running = 0;
/** In order of arrival. */
const waiting = new Set<() => void>();

/** Settles when a running call hands its place on, or at once when the signal aborts. */
const turn = (signal?: AbortSignal): Promise<void> =>
  new Promise((resolve, reject) => {
    const leave = () => {
      waiting.delete(go);
      reject(signal?.reason);
    };
    const go = () => {
      waiting.delete(go);
      signal?.removeEventListener('abort', leave);
      resolve();
    };
    signal?.addEventListener('abort', leave);
    waiting.add(go);
  });

export function sharedEngine(): Promise<Engine> {
  starting ??= Engine.start(platform);
  return starting;
}

/** Runs a job when its turn comes, and tells it its share of the workers. */
export async function inTurn<T>(
  signal: AbortSignal | undefined,
  job: (engine: Engine, workers: number) => Promise<T>,
): Promise<T> {
  const engine = await sharedEngine();
  signal?.throwIfAborted();
  if (running < Math.max(LEAST_AT_ONCE, engine.defaultWorkers)) running++;
  else await turn(signal);
  try {
    // Calls that were made together all count before the first takes its share.
    await Promise.resolve();
    return await job(engine, Math.max(1, Math.floor(engine.defaultWorkers / running)));
  } finally {
    const [next] = waiting;
    if (next) next();
    else running--;
    clearTimeout(idleTimer);
    idleTimer = setTimeout(() => engine.close(), IDLE_MILLISECONDS);
  }
}
