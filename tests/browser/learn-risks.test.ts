import { expect, test } from 'vitest';
import { button, networkOn, seriousFindings, visit } from '../support/browser';

test('a lesson that declines risks leads to the one on them, which a network without any is offered', async () => {
  const page = await visit('example=ducts&lesson=factoring');
  await page.getByText(/risk Railway takes out/).waitFor();
  await button(page, 'Go to “Shared risks”').click();
  await button(page, 'The cost').click();
  await page.locator('.diagram-bars').waitFor();
  expect(await seriousFindings(page)).toEqual([]);

  await visit('lesson=shared-risks&step=last');
  await button(page, 'Learn on “Shared supply”').click();
  await button(page, 'Summary').click();
  expect(await page.getByTestId('formula').innerText()).toContain('0.012475');
});

test('another like it has risks of its own, which its link and its sheet keep', async () => {
  const page = await visit('example=shared-supply&lesson=shared-risks&step=4&predict=1');
  await page.getByRole('textbox', { name: 'Your answer' }).fill('0.0035');
  await page.keyboard.press('Enter');
  expect(await page.getByTestId('sentence').innerText()).toMatch(/^\s*Right\./);
  await button(page, 'Summary').click();
  await button(page, 'Another like it').click();
  await page.waitForURL(/net=/);
  const { risks } = await networkOn(page);
  await page.reload();
  await button(page, 'Begin').waitFor();
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  const caption = await page.locator('.learn-handout-top figcaption').textContent();
  for (const { id } of risks)
    expect(caption).toMatch(new RegExp(`Risk ${id} strikes with probability 0\\.\\d+.*takes out a`));
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
});
