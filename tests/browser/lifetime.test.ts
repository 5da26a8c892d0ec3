// The page over time: the lifetime, the mission, and dragging that along the curve.
import { expect, test } from 'vitest';
import { blockDiagram, weibull } from '../../web/network/examples/over-time';
import { formatFragment } from '../../web/network/link';
import { button, drag, networkOn, seriousFindings, visit } from '../support/browser';
import { ageing } from '../support/lives';

const linkTo = (stages, keys = {}) =>
  formatFragment(blockDiagram('Blocks', stages), { view: 'analyse', ...keys });
const textOf = async (page, id) => (await page.getByTestId(id).innerText()).replace(/\s+/g, ' ');
const shows = (page, id) => expect.poll(() => textOf(page, id));
const linkedHours = (page) => expect.poll(async () => (await networkOn(page)).hours);
const mission = (page) => page.getByRole('textbox', { name: 'Mission time' });

async function enter(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

const pumps = [['A', 'B'].map((name) => [name, { mtbf: '2 years' }])];

test('parts that only age open on their lifetime, and a mission or repair times are one step away', async () => {
  const page = await visit(linkTo(pumps));
  // 2 + 1 years, and −2 ln(1 − √½).
  await shows(page, 'mttf').toBe('3 years');
  await shows(page, 'median').toBe('2.456 years');
  await shows(page, 'stand-in').toContain('after 0.76 years, about the B10 life');
  await button(page, 'Fail A (s – t)').click();
  await shows(page, 'life-change').toContain('falls from 3 years to 2 years');
  await button(page, 'Take back').click();
  await enter(mission(page), '24 months');
  // 1 − (1 − 1/e)²
  await shows(page, 'reliability').toBe('0.6004');
  await shows(page, 'mttf').toBe('3 years');
  await linkedHours(page).toBe(17_520);
  expect(await seriousFindings(page)).toEqual([]);
  await enter(mission(page), '-1');
  await page.getByRole('alert').getByText('will not do').waitFor();
  await button(page, 'Clear the mission').click();
  await button(page, 'Give repair times').click();
  await enter(page.getByLabel('MTTR of each'), '2 years');
  await shows(page, 'reliability').toBe('0.75');
  expect(await page.getByTestId('timeline').count()).toBe(0);
});

test('a repaired part shows no availability where the answer is a life without repair', async () => {
  const page = await visit(linkTo([[['Pump', { mtbf: 900, mttr: 100 }]], [['Seal', weibull(2, 500)]]]));
  await page.getByTestId('graph').getByRole('button', { name: /table/i }).click();
  await shows(page, 'graph').toContain('900');
  expect(await textOf(page, 'graph')).not.toContain('0.9');
  await button(page, 'Save').click();
  const saved = decodeURIComponent(await page.locator('.files-slide').getAttribute('src'));
  expect(saved).toContain('MTBF 900 h');
  expect(saved).not.toContain('>0.9<');
  await page.keyboard.press('Escape');
});

test('a drag changes the ranking in sight on a phone, and is one step of undo and of Back', async () => {
  const stages = [[['Early', weibull(0.5, 10_000)]], [['Late', weibull(4, 300)]]];
  const page = await visit(linkTo(stages), { size: 'phone' });
  const slider = page.getByRole('slider');
  const { x, y, width } = await slider.boundingBox();
  const at = (share) => ({ x: x + share * width, y: y + 20 });
  const end = Number(await slider.getAttribute('aria-valuemax'));
  await drag(page, at(0.4), at(50 / end));
  await linkedHours(page).toBe(50);
  await shows(page, 'leaders').toBe('Mend first 1 Early 2 Late');
  await drag(page, at(0.3), at(300 / end), { touch: true });
  await linkedHours(page).toBe(300);
  await shows(page, 'leaders').toBe('Mend first 1 Late 2 Early');
  // exp(−√0.03 − 1)
  await shows(page, 'reliability').toBe('0.3094');
  expect(await page.getByLabel('Legend').innerText()).toContain('chance of failing by then');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.keyboard.press('Control+z');
  await linkedHours(page).toBe(50);
  await page.keyboard.press('Control+y');
  await linkedHours(page).toBe(300);
  await page.goBack();
  await expect.poll(() => mission(page).inputValue()).toBe('50 h');
  await slider.press('End');
  await slider.press('ArrowLeft');
  await linkedHours(page).toBeGreaterThan(0.98 * end);
  await page.keyboard.press('Control+z');
  await linkedHours(page).toBe(50);
});

test('an exact lifetime that takes long has an estimate meanwhile, which Stop keeps', {
  tags: 'slow',
}, async () => {
  const wide = ageing('grid-12x12', () => weibull(2, 5000));
  const page = await visit(formatFragment(wide, { view: 'analyse', panel: 'curves' }));
  await page.getByText(/Estimated from .* sampled lifetimes/).waitFor();
  await button(page.locator('.analyse-text'), 'Stop').first().click();
  await page.getByText('Stopped early.').first().waitFor();
  // Exactly, it is 0.643996 of the scale.
  await shows(page, 'mttf').toMatch(/^3,2[0-4]\d h$/);
});
