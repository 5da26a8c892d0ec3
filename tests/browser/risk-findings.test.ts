import { expect, test } from 'vitest';
import { button, networkOn, openPage, seriousFindings } from '../support/browser';

const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');
const shown = (page, testId) => expect.poll(() => textOf(page.getByTestId(testId)));

test('a supply is ranked and improved, and a twin by another route is tried, reloaded and kept', async () => {
  const page = await openPage('example=shared-supply&view=analyse&panel=importance&double=1');
  await shown(page, 'sharing').toMatch(/raises the unreliability by 0\.00893.* 0\.00354\.$/);
  await shown(page, 'single-points').toBe('Single point of failure: risk Supply.');
  await button(page, 'Improve risk Supply').click();
  await shown(page, 'unreliability').toBe('0.0035');
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Take back').click();

  await shown(page, 'advice').toMatch(/to 0\.0101.*share its part’s risks/);
  await button(page, 'Try it').click();
  await shown(page, 'unreliability').toBe('0.0101');
  await page.getByLabel(/takes another route/).check();
  await shown(page, 'unreliability').toBe('0.000624');
  await page.reload();
  await shown(page, 'advice').toMatch(/to 0\.000624.*by another route/);
  await button(page, 'Keep as edits').click();
  await expect
    .poll(async () => (await networkOn(page)).arcs.map(({ risks }) => risks))
    .toEqual([['Supply'], ['Supply'], undefined]);
});
