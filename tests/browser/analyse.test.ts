import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatFragment } from '../../web/network/link';
import { nameOfNode } from '../../web/network/names';
import { readNetwork } from '../../web/network/read';
import { reliability, runFinished } from '../support/analyse';
import { button, inDrawing, nodePoint, openFile, seriousFindings, visit } from '../support/browser';
import { describeShared, fixture, sharedPath } from '../support/shared';

const plantFile = JSON.stringify(fixture('answers/decisions.json')[0].network);
const plant = formatFragment(readNetwork(plantFile).network);

const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');
const shown = (page, testId) => expect.poll(() => textOf(page.getByTestId(testId)));
const firstRow = (page, table) =>
  expect.poll(() => textOf(page.getByTestId(table).locator('tbody tr').first()));

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

async function rowOf(page, method) {
  await page.getByTestId(`result-${method}`).waitFor();
  const [value, , error, , samples] = await page
    .getByTestId(`result-${method}`)
    .locator('td')
    .allInnerTexts();
  const number = (text) => Number(text.replaceAll(',', '').replace(/\s×\s10−/, 'e-'));
  return { value: number(value), error: number(error), samples: number(samples) };
}

test('the answer and the three estimates appear by themselves, with the exact value and the bounds drawn', async () => {
  const page = await visit('view=analyse');
  await shown(page, 'reliability').toBe('0.766');
  await runFinished(page);
  for (const method of ['mcs', 'bat-mcs', 'cbat-mcs']) {
    const { value, error } = await rowOf(page, method);
    expect(Math.abs(value - 0.766), method).toBeLessThan(4 * error);
  }
  await expect
    .poll(() => page.locator('.plot-host').textContent())
    .toMatch(/lower bound.*upper bound.*exact/s);
  expect(await seriousFindings(page)).toEqual([]);
});

test('a long run waits to be asked, Cancel keeps what it has, and new terminals drop it', async () => {
  const page = await visit('view=analyse&samples=1e12');
  await page.getByText('Press Run').waitFor();
  await button(page, 'Run').click();
  const early = await rowOf(page, 'mcs');
  await expect.poll(async () => (await rowOf(page, 'mcs')).samples).toBeGreaterThan(early.samples);
  await button(page, 'Cancel').click();
  await page.getByText('Cancelled').waitFor();
  const kept = await rowOf(page, 'mcs');
  expect(Math.abs(kept.value - 0.766)).toBeLessThan(5 * kept.error);
  for (const node of [1, 2]) {
    const { x, y } = await nodePoint(page, node);
    await page.mouse.click(x, y);
  }
  // 1 − 0.3 × (1 − 0.9 × 0.8) × (1 − 0.6 × 0.5)
  await expect.poll(() => reliability(page)).toBe('0.9412');
  expect(await page.getByTestId('result-mcs').count()).toBe(0);
});

test('a run stops at a relative error, and a method that declines says why', async () => {
  let page = await visit('example=dodecahedron&view=analyse&method=cbat-mcs&error=0.02');
  await button(page, 'Run').click();
  await runFinished(page);
  const { value, error } = await rowOf(page, 'cbat-mcs');
  expect(error / (1 - value)).toBeGreaterThan(0.01);
  expect(error / (1 - value)).toBeLessThan(0.021);
  page = await visit('example=dodecahedron&view=analyse&method=bat');
  await button(page, 'Run').click();
  expect(await page.locator('.analyse-estimates [role=alert]').innerText()).toMatch(/exact/);
});

test('an exact solution gives its forecast first, and can be cancelled', async () => {
  const page = await visit('example=grid-13x13&view=analyse&method=exact');
  await button(page, 'Stop').click();
  await button(page, 'Run').click();
  expect(await page.getByText('should take about').innerText()).toMatch(/about [\d.]+ s\.$/);
  await button(page, 'Cancel').click();
  await page.getByText('Cancelled').waitFor();
  expect(await page.getByTestId('result-exact').count()).toBe(0);
});

test('the plant goes from its file to a what-if, a recommendation and a report, whose link has the comparison', async () => {
  let page = await visit('view=analyse&panel=importance');
  await openFile(page, { name: 'plant.json', mimeType: 'application/json', buffer: Buffer.from(plantFile) });
  await shown(page, 'downtime').toBe('23 min');
  await firstRow(page, 'importance').toMatch(/^1 Core2 – Agg a5 0\.9843 12\.4 min/);
  await button(page, 'Fail Agg – Plant').click();
  await shown(page, 'downtime').toBe('365 days');
  await button(page, 'Take back').click();
  await shown(page, 'downtime').toBe('23 min');
  await button(page, 'Improve Agg – Plant').click();
  // Nine tenths of that link's 10.5 minutes.
  await shown(page, 'difference').toMatch(/^Better: 9\.46 min less downtime/);

  await button(page, 'Report').click();
  await page.frameLocator('iframe').getByText('Proven best').waitFor();
  const report = await saved(page, 'Save as HTML');
  expect(report).toContain('<li>Read as Layercut JSON');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByRole('heading', { name: 'To reproduce this' }).isVisible()).toBe(true);
  expect(await page.locator('dialog:visible, .analyse-text:visible').count()).toBe(0);
  page = await visit('view=analyse');
  page = await visit(/href="[^#]*#([^"]+)"/.exec(report)[1].replaceAll('&#38;', '&'));
  await shown(page, 'difference').toMatch(/^Better: 9\.46 min/);
  await shown(page, 'advice').toMatch(/^Double DC-East – Core1; Core1 – Agg; Agg – Plant\./);
  await button(page, 'Keep as edits').click();
  await expect.poll(() => page.url()).not.toContain('scenario=');
  await shown(page, 'downtime').toBe('13.5 min');
});

test('a cost changes the advice, which can be tried, and another network has neither', async () => {
  const page = await visit('view=analyse&panel=importance&budget=1&costs=*%3D1');
  await shown(page, 'advice').toMatch(/^Double 2 – 4\./);
  await page.getByLabel('Cost of doubling 2 – 4').fill('2');
  await page.keyboard.press('Enter');
  await shown(page, 'advice').toMatch(/^Double 3 – 4\./);
  await button(page, 'Try it').click();
  await expect.poll(() => reliability(page)).toBe('0.8622');
  await expect.poll(() => page.url()).toContain('scenario=double+a5');
  await openFile(page, { name: 'line.txt', mimeType: 'text/plain', buffer: Buffer.from('1 2\n2 4\n') });
  await expect.poll(() => page.url()).not.toMatch(/scenario=|costs=|budget=/);
});

test('the ranking and the minimal cuts save as CSV, and a click on a weak arc zooms in on it', async () => {
  let page = await visit('view=analyse&panel=importance&rank=birnbaum');
  await firstRow(page, 'importance').toMatch(/^1 2 – 4 a4 0\.6 0\.505/);
  expect(await saved(page, 'Save as CSV: What to mend first')).toMatch(/\n1,1,a4,2 – 4,0\.6,0\.20/);
  expect((await saved(page, 'Every minimal cut')).trim().split('\n')).toHaveLength(5);
  page = await visit('example=ladder-60&view=analyse&panel=importance');
  const weakest = page.getByTestId('importance').getByRole('button').first();
  await weakest.waitFor();
  const zoom = () => inDrawing(page, (cy) => cy.zoom());
  const whole = await zoom();
  await weakest.click();
  await expect.poll(zoom).toBeGreaterThan(2 * whole);
});

describeShared('a real backbone', () => {
  test('is opened, given terminals by name, and printed with a picture in place of the canvas', async () => {
    const answer = fixture('answers/real-networks.json').find(({ file }) => file.endsWith('Cogentco.gml'));
    const page = await visit('view=analyse&panel=importance');
    await openFile(page, sharedPath(answer.file));
    const { network } = readNetwork(readFileSync(sharedPath(answer.file)));
    for (const [name, id] of [
      ['Source', answer.source],
      ['Sink', answer.sink],
    ]) {
      await page.getByRole('combobox', { name }).fill(nameOfNode(network, id));
      await page.keyboard.press('Enter');
    }
    await button(page, `Use ${answer.p}`).click();
    await expect.poll(async () => Number(await reliability(page))).toBeCloseTo(1 - answer.unreliability, 9);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('.analyse-printed svg').isVisible()).toBe(true);
    expect(await page.locator('.graph-canvas').isVisible()).toBe(false);
  });
});

test('where every node must be reached, the weakest are listed', async () => {
  const line = readNetwork('from,to,p\na,b,0.9\nb,c,0.8\nb,d,0.5\n', { source: 'a', sink: 'c' }).network;
  const page = await visit(`${formatFragment({ ...line, alsoTo: 'all' })}&view=analyse`);
  await page.getByText('The chance that a reaches every node').waitFor();
  await shown(page, 'reliability').toBe('0.36');
  await page.getByLabel('own chance of being reached').check();
  await firstRow(page, 'weakest').toBe('1 d 0.55');
});

test.each([
  ['desktop', false],
  ['phone', true],
])('the fullest panel passes axe and fits on a %s (dark: %s)', async (size, dark) => {
  const page = await visit(`${plant}&view=analyse&panel=importance&budget=2`, { size, dark });
  await button(page, 'Improve Agg – Plant').click();
  await page.getByTestId('difference').waitFor();
  await page.getByTestId('doubling').waitFor();
  await expect.poll(() => page.locator('[data-stale]').count()).toBe(0);
  expect(await seriousFindings(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
});
