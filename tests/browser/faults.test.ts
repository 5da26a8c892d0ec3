import { expect, test } from 'vitest';
import { reliability, runFinished } from '../support/analyse';
import { button, openPage } from '../support/browser';

const ENDLESS = 'example=bridge&view=analyse&method=mcs&samples=1e12';
const alertText = (page) => page.locator('.analyse-estimates [role=alert]').innerText();

test('a worker that dies gives a message, and the next run works on the same network', async () => {
  const page = await openPage(ENDLESS);
  await page.getByTestId('reliability').waitFor();
  await button(page, 'Run').click();
  await page.getByTestId('result-mcs').waitFor();
  const die = 'setTimeout(() => { throw new Error("worn out"); })';
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(die)));
  expect(await alertText(page)).toMatch(/stopped unexpectedly.*worn out/);

  await page.getByRole('textbox', { name: 'Samples' }).fill('100000');
  await page.keyboard.press('Enter');
  await runFinished(page);
  expect(await page.getByTestId('result-mcs').innerText()).toMatch(/0\.76/);
  expect(await reliability(page)).toBe('0.766');
});

/** Workers start with a memory that cannot grow. */
function starveWorkers() {
  const starve = 'WebAssembly.Memory.prototype.grow = () => { throw new RangeError("full"); };';
  const create = URL.createObjectURL;
  URL.createObjectURL = (blob) => create(new Blob([starve, blob]));
}

test('a worker that runs out of memory gives a message, and a working page', { tags: 'slow' }, async () => {
  const before = (context) => context.addInitScript(starveWorkers);
  const page = await openPage('example=grid-11x11&view=analyse&method=exact', { before });
  await button(page, 'Run').click();
  expect(await alertText(page)).toMatch(/memory/);

  await page.getByRole('combobox', { name: 'Method' }).selectOption('cbat-mcs');
  await button(page, 'Run').click();
  await runFinished(page);
  expect(await page.getByTestId('result-cbat-mcs').innerText()).toMatch(/0\.97[56]/);
});
