import { expect, test } from 'vitest';
import { arcPoint, button, seriousFindings, visit } from '../support/browser';

test('a click on an arc, or on its button, picks the arc to factor on and puts it in the link', async () => {
  const page = await visit('view=learn&lesson=factoring&step=2');
  const { x, y } = await arcPoint(page, 0);
  await page.mouse.click(x, y);
  await expect.poll(() => page.getByTestId('sentence').innerText()).toContain('on a₁');
  await button(page, 'a₅').press('Enter');
  await expect.poll(() => page.evaluate(() => location.hash)).toContain('pivots=5');
  expect(await seriousFindings(page)).toEqual([]);
});

test.each([
  ['factoring', 11, /G₂: 0\.784.*G₃: 0\.724/],
  ['frontier', 20, /before a₄, 3 against 8/],
  ['inclusion-exclusion', 21, /1\.591, 0\.3124, 0\.9172, 0\.766/],
  ['rare', 19, /20 of their error bars cover it/],
  ['repair&example=pump-station', 3, /From down to up: μ = 0\.1 an hour/],
  ['repair&example=pump-station', 19, /Network: down 2 times/],
])(
  'the diagram of %s has a description, and fits its room on a phone on its side',
  async (id, step, name) => {
    const page = await visit(`view=learn&lesson=${id}&step=${step}`, { size: 'sideways' });
    await page.getByRole('img', { name }).waitFor();
    const drawing = await page.locator('.learn-diagram svg').first().boundingBox();
    const formula = await page.getByTestId('formula').boundingBox();
    expect(drawing.height).toBeGreaterThan(100);
    expect(drawing.y + drawing.height).toBeLessThanOrEqual(formula.y + 1);
  },
);
