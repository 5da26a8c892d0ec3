import { expect, test } from 'vitest';
import { reliability, runFinished } from '../support/analyse';
import { button, inDrawing, nodePoint, openFile, openPage, seriousFindings } from '../support/browser';
import { describeShared, fixture, sharedPath } from '../support/shared';

async function rowOf(page, method) {
  await page.getByTestId(`result-${method}`).waitFor();
  const [value, , error, , samples] = await page
    .getByTestId(`result-${method}`)
    .locator('td')
    .allInnerTexts();
  const number = (text) => Number(text.replaceAll(',', '').replace(/\s×\s10−/, 'e-'));
  return { value: number(value), error: number(error), samples: number(samples) };
}

async function expectThreeNear(page, truth) {
  await runFinished(page);
  for (const method of ['mcs', 'bat-mcs', 'cbat-mcs']) {
    const { value, error } = await rowOf(page, method);
    expect(Math.abs(value - truth), method).toBeLessThan(4 * error);
  }
}

test('the answer and the three estimates appear by themselves, with the exact value and the bounds drawn', async () => {
  const page = await openPage('example=bridge&view=analyse');
  await expect.poll(() => reliability(page)).toBe('0.766');
  await expectThreeNear(page, 0.766);
  await expect
    .poll(() => page.locator('.plot-host').textContent())
    .toMatch(/lower bound.*upper bound.*exact/s);
});

describeShared('a real backbone', () => {
  test('is opened, given terminals by name, and estimated', async () => {
    const answer = fixture('answers/real-networks.json').find(({ file }) => file.endsWith('Cogentco.gml'));
    const page = await openPage('example=bridge&view=analyse');
    await openFile(page, sharedPath(answer.file));
    await page.getByRole('combobox', { name: 'Source' }).selectOption({ value: answer.source });
    await page.getByRole('combobox', { name: 'Sink' }).selectOption({ value: answer.sink });
    await expect.poll(async () => Number(await reliability(page))).toBeCloseTo(1 - answer.unreliability, 9);
    await expectThreeNear(page, 1 - answer.unreliability);
  });
});

test('clicks pick the source and then the sink, and the old results go', async () => {
  const page = await openPage('example=bridge&view=analyse&samples=1e12');
  await button(page, 'Run').click();
  await page.getByTestId('result-mcs').waitFor();
  for (const node of [1, 2]) {
    const { x, y } = await nodePoint(page, node);
    await page.mouse.click(x, y);
  }
  // 1 − 0.3 × (1 − 0.9 × 0.8) × (1 − 0.6 × 0.5)
  await expect.poll(() => reliability(page)).toBe('0.9412');
  expect(await page.getByTestId('result-mcs').count()).toBe(0);
});

test('a long run waits to be asked, shows its progress, and Cancel keeps what it has', async () => {
  const page = await openPage('example=grid-10x10&view=analyse&samples=1e12');
  await page.getByText('Press Run').waitFor();
  await button(page, 'Run').click();
  const early = await rowOf(page, 'mcs');
  await expect.poll(async () => (await rowOf(page, 'mcs')).samples).toBeGreaterThan(early.samples);
  await button(page, 'Cancel').click();
  await page.getByText('Cancelled').waitFor();
  const kept = await rowOf(page, 'mcs');
  expect(Math.abs(kept.value - 0.975662)).toBeLessThan(4 * kept.error);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
});

test('a run stops at a relative error', async () => {
  const page = await openPage('example=dodecahedron&view=analyse&method=cbat-mcs&error=0.02');
  await button(page, 'Run').click();
  await runFinished(page);
  const { value, error } = await rowOf(page, 'cbat-mcs');
  expect(error / (1 - value)).toBeCloseTo(0.016, 2);
});

test('an exact solution gives its forecast first, and can be cancelled', async () => {
  const page = await openPage('example=grid-13x13&view=analyse&method=exact');
  await button(page, 'Run').click();
  expect(await page.getByText('should take about').innerText()).toMatch(/about \d+ s\.$/);
  await button(page, 'Cancel').click();
  await page.getByText('Cancelled').waitFor();
  expect(await page.getByTestId('result-exact').count()).toBe(0);
});

test('a method that declines says why', async () => {
  const page = await openPage('example=grid-10x10&view=analyse&method=bat');
  await button(page, 'Run').click();
  expect(await page.locator('.analyse-estimates [role=alert]').innerText()).toMatch(/exact/);
});

test('the weakest arc heads the ranking, and the likeliest cut the cuts', async () => {
  const page = await openPage('example=bridge&view=analyse&panel=importance');
  const firstRow = (table) => page.getByTestId(table).locator('tbody tr').first().innerText();
  expect(await firstRow('importance')).toMatch(/a4\s+2 – 4\s+0\.6\s+0\.505/);
  expect(await firstRow('cuts')).toMatch(/2 – 4;\s3 – 4\s+0\.2$/);
});

test('a click on a weak arc of a large network zooms in on it', async () => {
  const page = await openPage('example=ladder-60&view=analyse&panel=importance');
  const firstRow = page.getByTestId('importance').getByRole('button').first();
  await firstRow.waitFor();
  const zoom = () => inDrawing(page, (cy) => cy.zoom());
  const whole = await zoom();
  await firstRow.click();
  await expect.poll(zoom).toBeGreaterThan(2 * whole);
  const litInView = (cy) => {
    const { x1, x2 } = cy.edges('[?look.glow]').renderedBoundingBox();
    return x1 > 0 && x2 < cy.width();
  };
  expect(await inDrawing(page, litInView)).toBe(true);
});

test('repair times give a downtime, and a curve over time', async () => {
  const page = await openPage('example=bridge&view=analyse&panel=curves');
  await openFile(page, {
    name: 'link.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('from,to,mtbf,mttr\ns,t,8760,8.76\n'),
  });
  expect(await page.getByTestId('downtime').innerText()).toBe('8.75 h');
  await page.getByText('Values', { exact: true }).click();
  expect(await page.getByTestId('curve').locator('tr').last().innerText()).toMatch(/^8760\s+0\.36787944/);
});

test.each([
  ['desktop', false],
  ['desktop', true],
  ['phone', false],
  ['phone', true],
])('every panel passes axe and fits on a %s (dark: %s)', async (size, dark) => {
  const page = await openPage('example=abilene&view=analyse', { size, dark });
  const panels = {
    Estimators: '[data-status=done]',
    'What to fix first': '[data-testid=cuts]',
    Curves: '.plot-host',
  };
  for (const [name, ready] of Object.entries(panels)) {
    await page.getByRole('radio', { name }).check();
    await page.locator(ready).waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(
      0,
    );
  }
});
