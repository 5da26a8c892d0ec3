// The core counts work, not time, so the clock is kept here.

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
