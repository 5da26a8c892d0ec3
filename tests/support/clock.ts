import { afterEach, beforeEach, vi } from 'vitest';

/** Stops the clock in a file's tests, so that no limit of time ends a run, however busy the machine is. */
export function stopTheClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
  afterEach(() => void vi.restoreAllMocks().useRealTimers());
}
