import { expect, test } from 'vitest';
import { button, openPage, seriousFindings } from '../support/browser';

test('a link with only the lesson opens its example, and a network that is named is declined', async () => {
  const page = await openPage('lesson=lifetimes&step=last');
  expect(await page.getByTestId('formula').innerText()).toMatch(/150\sh/);
  await page.getByRole('img', { name: /^R\(t\) against t \(hours\)\. System goes from 1 to/ }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Practise it').click();
  await page.getByTestId('prompt').waitFor();

  await page.evaluate(() => {
    location.hash = 'example=two-of-three&lesson=lifetimes';
  });
  await page.getByText('This network has no parts that age').waitFor();
});
