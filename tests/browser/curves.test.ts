import { expect, test } from 'vitest';
import { formatFragment } from '../../web/network/link';
import { readNetwork } from '../../web/network/read';
import { seriousFindings, visit } from '../support/browser';

const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');

test('the curve against demand marks the current demand, and drops to 0 past the greatest flow', async () => {
  const { network } = readNetwork('from,to,p,capacity\na,b,0.9,2\nb,c,0.8,2\nb,d,0.5,2\n', {
    source: 'a',
    sink: 'c',
  });
  const page = await visit(`${formatFragment({ ...network, demand: 1 })}&view=analyse&panel=curves`);
  await page.getByText('Values', { exact: true }).click();
  await expect
    .poll(() => textOf(page.getByTestId('curve')))
    .toMatch(/^Demand .* 0 1 0 1 0\.72 0\.28 2 0\.72 0\.28 4 0 1$/);
  const figure = page.locator('.chart', { hasText: 'the greatest flow, 2,' });
  expect(await figure.locator('[data-mark="text"]').textContent()).toBe('current demand 1');
  expect(await figure.locator('[data-mark="dot"] circle').count()).toBe(4);
});

test('repair times give a curve over time, which ends where its link says and sets no mission', async () => {
  const link = formatFragment(readNetwork('from,to,mtbf,mttr\ns,t,8760,8.76\n').network);
  const page = await visit(`${link}&view=analyse&panel=curves&curve=time&hours=8760`);
  await page.getByText('Values', { exact: true }).click();
  expect(await page.getByTestId('curve').locator('tr').last().innerText()).toMatch(/^8760\s+0\.36787944/);
  expect(await page.getByTestId('curve').getByRole('rowheader').last().innerText()).toBe('8760');
  expect(await page.getByTestId('reliability').innerText()).toBe('0.999001');
  expect(await seriousFindings(page)).toEqual([]);
});
