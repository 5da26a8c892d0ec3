// What is given when the time runs out. The tests move the clock themselves.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { exampleNetwork } from '../../web/network/examples';
import { importanceOrWhyNot } from '../../web/report/weak-points';
import { engine } from '../support/engine';
import { complete, grid } from '../support/families';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

const bridge = pack(exampleNetwork('bridge'));

/** An engine on which one job, counted from 1, outlasts any time allowed. */
function stalling(at) {
  let jobs = 0;
  const stall = ([worker]) => {
    const endless = worker.call('enumerate', pack(grid(2, 10, 0.5)));
    vi.runAllTimers();
    return endless;
  };
  return Object.assign(Object.create(engine), {
    withWorkers: (count, signal, job) => engine.withWorkers(count, signal, ++jobs === at ? stall : job),
  });
}

test('a run that is stopped for overrunning says that it missed its relative error', async () => {
  const result = await run(engine, bridge, {
    ...{ method: 'mcs', seconds: 100, relativeError: 1e-9, workers: 1 },
    onProgress: ({ soFar }) => soFar && vi.advanceTimersByTime(101_000),
  });
  expect(result.method).toBe('mcs');
  expect(result.warnings).toEqual([expect.stringContaining('before reaching a relative error')]);
});

test('a run whose preparation outlasts its time gives the bounds, and says so', async () => {
  const result = await run(stalling(2), bridge, { method: 'rare', seconds: 0.01 });
  expect(result).toMatchObject({ method: 'bounds', warnings: [expect.stringContaining('time ran out')] });
  expect(result.interval[0]).toBeLessThan(0.766);
  expect(result.interval[1]).toBeGreaterThan(0.766);
});

test('auto then gives a short count in their place, if that is narrower', async () => {
  const counted = await run(stalling(2), pack(grid(20, 20, 0.9)), { seconds: 0.01 });
  expect(counted).toMatchObject({ method: 'cbat-mcs', warnings: [expect.stringContaining('short count')] });
  // Corner to corner, the unreliability of a grid has settled to this by a side of 10.
  expect(Math.abs(counted.unreliability - 0.02434)).toBeLessThan(5 * counted.standardError);
  const bounded = await run(stalling(2), pack(complete(40, 0.9)), { seconds: 0.01 });
  expect(bounded.method).toBe('bounds');
});

test('importances that outlast the time that a user set are withheld', async () => {
  const found = await importanceOrWhyNot(stalling(1), bridge, { seconds: 1 }, 1);
  expect(found).toEqual({ arcs: [], nodes: [], withheld: expect.stringContaining('time ran out') });
});
