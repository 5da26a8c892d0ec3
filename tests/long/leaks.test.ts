import { expect, test } from 'vitest';
import { reliability } from '../support/analyse';
import { openPage } from '../support/browser';

const ENDLESS = 'example=bridge&view=analyse&method=mcs&samples=1e12';

async function runAndCancel(runs) {
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const press = () => document.querySelector('.analyse-form > button').click();
  for (let run = 1; run <= runs; run++) {
    press();
    // Most are cancelled as their workers start, and some once they have drawn a plot.
    await pause(run % 20);
    while (run % 50 === 0 && !document.querySelector('.plot-host svg')) await pause(10);
    press();
    await pause(0);
  }
}

test('a thousand runs and cancels leave no workers, nodes, listeners or heap behind', {
  timeout: 600_000,
}, async () => {
  const page = await openPage(ENDLESS);
  await page.getByTestId('reliability').waitFor();
  const devtools = await page.context().newCDPSession(page);
  const afterRuns = async (runs) => {
    await page.evaluate(runAndCancel, runs);
    await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
    // Comlink lets go of a worker in a finalizer, which runs between one collection and the next.
    for (let round = 0; round < 3; round++) {
      await devtools.send('HeapProfiler.collectGarbage');
      await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
    }
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    return { usedSize, ...(await devtools.send('Memory.getDOMCounters')) };
  };
  // The first runs fill the heap with compiled code.
  const settled = await afterRuns(300);
  const later = await afterRuns(1000);
  expect(later.usedSize - settled.usedSize).toBeLessThan(1_000_000);
  expect(later.nodes - settled.nodes).toBeLessThan(200);
  expect(later.jsEventListeners - settled.jsEventListeners).toBeLessThan(20);
  expect(await reliability(page)).toBe('0.766');
});
