import { expect, test } from 'vitest';
import { button, seriousFindings, visit } from '../support/browser';

test('a link with only the lesson opens its example, and a network that is named is declined', async () => {
  const page = await visit('lesson=lifetimes&step=last');
  expect(await page.getByTestId('formula').innerText()).toMatch(/150\sh/);
  await page.getByRole('img', { name: /^R\(t\) against t \(hours\)\. System goes from 1 to/ }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Practise it').click();
  await page.getByTestId('prompt').waitFor();

  await visit('example=two-of-three&lesson=lifetimes');
  await page.getByText('This network has no parts that age').waitFor();
});
