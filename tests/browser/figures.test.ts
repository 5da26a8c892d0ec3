// The page computes nothing from a figure that nobody gave.
import { expect, test } from 'vitest';
import { formatFragment } from '../../web/network/link';
import { readNetwork } from '../../web/network/read';
import { button, networkOn, openPage, seriousFindings, visit } from '../support/browser';

const linkTo = (text, keys = { view: 'analyse' }) => formatFragment(readNetwork(text).network, keys);
const missing = (page) => page.getByTestId('missing');
const reliability = (page) => page.getByTestId('reliability').innerText();

async function enter(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

test('one press gives arcs without figures 0.9, which undo takes back and a reload does not bring', async () => {
  const page = await openPage(linkTo('s a\na t'));
  expect(await missing(page).innerText()).toContain('The 2 arcs have no probability');
  expect(await page.getByTestId('reliability').count()).toBe(0);
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Use 0.9').click();
  expect(await reliability(page)).toBe('0.81');
  await page.keyboard.press('Control+z');
  await expect.poll(async () => (await networkOn(page)).arcs[0].law.kind).toBe('unstated');
  await page.reload();
  await missing(page).waitFor();
});

test.each([{ lesson: 'bat' }, {}, { view: 'compare', networks: 'open', runs: '2', samples: '100' }])(
  'the view of %j asks too, and goes on once it is answered',
  async (keys) => {
    const page = await visit(linkTo('s a\na t\ns t', keys));
    await button(missing(page), 'Use 0.9').click();
    await missing(page).waitFor({ state: 'detached' });
    expect(await page.locator('main').innerText()).not.toMatch(/NaN|made up/);
  },
);

test('a block diagram with figures only on its nodes is offered connections that never fail', async () => {
  const page = await visit(linkTo('digraph { a [p=0.5]; b [p=0.5]; s -> a -> t; s -> b -> t }'));
  await button(page, 'Use 1').click();
  expect(await reliability(page)).toBe('0.75');
});

test('a blank MTTR is asked for, and its row is one press away', async () => {
  const page = await visit(linkTo('from,to,mtbf,mttr\ns,a,90,10\na,t,80,'));
  expect(await missing(page).innerText()).toContain('(a – t) has an MTBF, but no MTTR');
  await button(page, 'Fill in the table').click();
  await expect
    .poll(() => page.getByLabel('a2 MTTR').evaluate((field) => field === document.activeElement))
    .toBe(true);
  await enter(page.getByLabel('a2 MTTR'), '20');
  await button(page, 'Done').click();
  expect(await reliability(page)).toBe('0.72');
});

test('a chance of working alone is never put as downtime', async () => {
  const page = await visit(linkTo('s t 0.999'));
  expect(await reliability(page)).toBe('0.999');
  expect(await page.locator('main').innerText()).not.toMatch(/downtime/i);
});

test('"p of every arc" gives what the curve of that name shows, where arcs have states', async () => {
  const page = await visit('example=backbone&view=analyse&panel=curves&curve=p');
  await page.getByText('Values', { exact: true }).click();
  const row = page
    .getByTestId('curve')
    .locator('tr', { hasText: /^0\.9\d?\.?0\./ })
    .first();
  const [at, onCurve] = (await row.innerText()).split('\t');
  await enter(page.getByLabel('p of every arc', { exact: true }), at);
  await expect
    .poll(async () => Number(await page.getByTestId('reliability').getAttribute('title')))
    .toBeCloseTo(Number(onCurve), 9);
});

test("a node's units have a column while there are several, beside the figures of one of them", async () => {
  const nodes = [{ id: 'u', mtbf: 90, mttr: 10, units: 2 }];
  const arcs = ['s', 't'].map((to) => ({ from: 'u', to, p: 1 }));
  const page = await visit(linkTo(JSON.stringify({ layercut: 3, source: 's', sink: 't', nodes, arcs })));
  await button(page, 'Edit').click();
  await page.getByRole('radio', { name: 'Nodes' }).check();
  const units = page.getByLabel('Units of node u');
  expect(await page.getByLabel('Probability of node u').inputValue()).toBe('0.9');
  await enter(units, '1.5');
  await page.getByText('Enter a whole number').waitFor();
  await enter(units, '1');
  await expect.poll(() => units.count()).toBe(0);
  expect(await page.getByLabel('MTBF of node u').inputValue()).toBe('90');
  await page.getByRole('radio', { name: 'Arcs' }).check();
});
