// Runs before every test file. Files share a process and its modules, so each must leave nothing behind.
import fc from 'fast-check';
import { afterAll, afterEach, vi } from 'vitest';
import { afterEveryFile, afterEveryTest } from './hooks';

fc.configureGlobal({ seed: 20261221 });

afterEach(async ({ task }) => {
  for (const hook of afterEveryTest) await hook(task);
});

afterAll(async () => {
  vi.restoreAllMocks().unstubAllGlobals().useRealTimers();
  for (const hook of afterEveryFile) await hook();
});
