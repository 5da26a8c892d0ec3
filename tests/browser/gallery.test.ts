import { expect, test } from 'vitest';
import { visit } from '../support/browser';
import { textOf } from '../support/file-dialogs';

async function inGallery(fragment) {
  const page = await visit(fragment);
  await page.getByTestId('network-name').click();
  return page;
}

test('every thumbnail is drawn, and a card opens its network under a link that one can write down', async () => {
  const page = await inGallery('example=bridge&view=analyse');
  const drawn = () =>
    page.locator('dialog img').evaluateAll((images) => images.map((image) => image.naturalWidth > 0));
  await expect.poll(drawn).toEqual(Array(30).fill(true));
  await page.getByRole('button', { name: /^Series/ }).click();
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0\.504/);
  await expect.poll(() => new URL(page.url()).hash).toBe('#example=series&view=analyse');
});

test('a reconstructed benchmark opens with its caveat', async () => {
  const page = await inGallery('example=bridge');
  await page.getByRole('button', { name: /^Benchmark 6/ }).click();
  await expect.poll(textOf(page, 'note')).toContain('four of them one-way');
});

test('a grid opens at a chosen size, and one past the limit is refused', async () => {
  const page = await inGallery('example=bridge');
  const open = async (rows, columns) => {
    await page.getByLabel('Rows').fill(rows);
    await page.getByLabel('Columns').fill(columns);
    await page.getByRole('button', { name: 'Open this grid' }).click();
  };
  await open('900', '900');
  await page.getByText('limit of 200,000 arcs').waitFor();
  await open('3', '5');
  await expect.poll(textOf(page, 'network-name')).toBe('Grid 3 x 5');
});

test('a new network can be started from the gallery', async () => {
  const page = await inGallery('example=bridge');
  await page.getByRole('button', { name: 'Draw a new one' }).click();
  await page.getByRole('main', { name: 'Edit' }).waitFor();
  expect(await textOf(page, 'network-name')()).not.toBe('Bridge');
});
