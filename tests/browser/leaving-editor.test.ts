import { expect, test } from 'vitest';
import { flatten } from '../../web/network/flat';
import { button, networkOn, visit } from '../support/browser';

const field = (page, label) => page.getByLabel(label, { exact: true });
const arcsOn = async (page) =>
  flatten(await networkOn(page)).arcs.map(({ from, to, p }) => `${from}-${to} ${p}`);

/** The last end stays in its field, with the focus. */
async function typeRow(page, from, to) {
  await field(page, 'New arc probability').fill('0.3');
  await field(page, 'New arc from').fill(from);
  await field(page, 'New arc to').fill(to);
}

test('a complete new row is added by every way out', async () => {
  const page = await visit('example=bridge');
  // As on a phone, where a tap on a button leaves the focus in the field.
  const tap = (name) => () => button(page, name).dispatchEvent('click');
  const ways = { done: tap('Done'), edit: tap('Edit'), tab: tap('Learn'), back: () => page.goBack() };
  for (const [name, leave] of Object.entries(ways)) {
    await tap('Edit')();
    await typeRow(page, '1', name);
    await leave();
    await page.getByRole('main', { name: 'Learn' }).waitFor();
  }
  expect((await arcsOn(page)).slice(5)).toEqual(['1-done 0.3', '1-edit 0.3', '1-tab 0.3', '1-back 0.3']);
});

test('what is typed stays with its own network, and Done stops for half a row', async () => {
  const page = await visit('example=series');
  const series = await arcsOn(page);
  await button(page, 'Edit').click();
  await field(page, 'New arc from').fill('Mill');
  await button(page, 'Start from nothing').click();
  expect(await field(page, 'New arc from').inputValue()).toBe('');
  await typeRow(page, 's', 't');
  await page.goBack();
  await page.goForward();
  await field(page, 'a1 probability').fill('0.25');
  await page.goBack();
  expect(await arcsOn(page)).toEqual(series);

  await page.getByRole('radio', { name: 'Nodes' }).check();
  await button(page, 'Done').click();
  expect(await page.locator('tfoot').getByRole('alert').innerText()).toContain('a node at each end');
  expect(await field(page, 'New arc from').inputValue()).toBe('Mill');
  await button(page, 'Discard this row').click();
  await page.goForward();
  expect(await arcsOn(page)).toEqual(['s-t 0.25']);

  await field(page, 'a1 probability').fill('7');
  await button(page, 'Done').click();
  await page.getByText('press Done again').first().waitFor();
  await button(page, 'Done').click();
  await page.getByRole('main', { name: 'Learn' }).waitFor();
  expect(await arcsOn(page)).toEqual(['s-t 0.25']);
});
