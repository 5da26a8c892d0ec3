import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button, seriousFindings, visit } from '../support/browser';

const finished = (page) => button(page, 'Run again').waitFor({ timeout: 100_000 });
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
const text = (page) => page.locator('main').innerText();

async function saved(page, ...clicks) {
  const download = page.waitForEvent('download');
  for (const target of clicks) await target.click();
  return readFileSync(await (await download).path(), 'utf8');
}

const savedFrom = (page, menu, item) =>
  saved(page, button(page, menu).first(), page.getByRole('menuitem', { name: item }));
const savedRuns = async (page) => JSON.parse(await savedFrom(page, 'Save runs', 'JSON'));

test('Ex1 runs by itself, and gives its verdict, figures, tables and files', async () => {
  const page = await visit('view=compare');
  await finished(page);
  expect(await text(page)).toMatch(
    /cBAT-MCS and BAT-MCS are the most accurate[\s\S]*Figure 4a[\s\S]*0\.9784800000/,
  );
  const boxes = page.getByRole('img', { name: /Box plots/ }).locator('[data-mark=bar] rect');
  expect(await boxes.count()).toBe(2 * 10 * 3);

  const { results, comparisons } = await savedRuns(page);
  expect(results.map(({ estimates }) => estimates.length)).toEqual(Array(30).fill(30));
  expect(comparisons).toHaveLength(30);
  expect(results.flatMap(({ seconds }) => seconds)).toEqual(Array(900).fill(expect.any(Number)));
  expect((await savedFrom(page, 'Save runs', 'CSV')).trim().split('\n')).toHaveLength(901);

  await choose(page, 'p-values');
  expect(await savedFrom(page, 'Save table', 'CSV')).toContain(`Benchmark 1,${comparisons[0].reliabilityP},`);
  expect(await savedFrom(page, 'Save table', 'LaTeX')).toMatch(/\\begin\{tabular\}[\s\S]*Benchmark 10 &/);
  const svg = await saved(page, button(page, 'Save SVG').nth(1));
  expect(svg).toMatch(/<svg[\s\S]*Benchmark 10/);
  expect(svg).not.toMatch(/var\(--(?!plot)|NaN/);
});

test('a link to a long experiment asks first, and Cancel keeps what is done', async () => {
  const page = await visit('view=compare&paper=ex3&runs=3000');
  await page.getByText('This one is long').waitFor();
  expect(await page.getByRole('progressbar').count()).toBe(0);
  await button(page, 'Start').click();
  await page.getByText(/about .* left/).waitFor();
  await page.getByText('Figure 6a').waitFor();
  await button(page, 'Cancel').click();
  await page.getByText(/Cancelled.*out of 90,000/).waitFor();
  const { complete, results } = await savedRuns(page);
  expect(complete).toBe(false);
  expect(results[0].estimates.length).toBeGreaterThan(0);
});

test('a study of one’s own networks travels in its link, with the same runs', async () => {
  const page = await visit('example=bridge&view=compare&runs=5&networks=open');
  await page.getByLabel('Add a network').selectOption('benchmark-2');
  const file = { name: 'chain.txt', mimeType: 'text/plain', buffer: Buffer.from('s a 0.9\na t 0.5\n') };
  await page.locator('input[name=compare-files]').setInputFiles(file);
  await page.getByLabel('Samples a run').fill('7, 1,000');
  await page.keyboard.press('Enter');
  await page.getByText('On 3 networks, each of 3 methods makes 5 runs of 7 or 1,000 samples').waitFor();
  await finished(page);
  const first = await savedRuns(page);
  expect(first.results.at(-1).exact).toBeCloseTo(0.45, 12);

  await expect.poll(() => page.url()).toContain('samples=7,1000');
  await page.reload();
  await finished(page);
  const estimates = ({ results }) => results.map((series) => series.estimates);
  expect(estimates(await savedRuns(page))).toEqual(estimates(first));
});

test('gathered files last as long as the tab, and the address holds only those on show', {
  tags: 'slow',
}, async () => {
  const page = await visit('view=compare&runs=1&networks=open&samples=10');
  const listed = (name) => () => page.getByRole('list', { name }).getByRole('listitem').allInnerTexts();
  const [studied, aside] = [listed('Networks in the experiment'), listed('Files set aside')];
  const filesInAddress = () => page.url().match(/file\d+=/g)?.length ?? 0;
  const add = (name, arcs) =>
    page
      .locator('input[name=compare-files]')
      .setInputFiles({ name: `${name}.txt`, mimeType: 'text/plain', buffer: Buffer.from(arcs) });
  await add('north', 's t 0.9');
  await expect.poll(filesInAddress).toBe(1);
  await add('south', 's t 0.8');
  await button(page, 'Remove south').waitFor();
  await button(page, 'Remove north').click();
  await expect.poll(aside).toContain('north');
  await choose(page, 'Short runs');
  await expect.poll(() => page.url()).toContain('paper=ex1');
  expect(filesInAddress()).toBe(0);

  await page.reload();
  await choose(page, 'Your own');
  expect(await studied()).toEqual(['Bridge (open)', 'south']);
  expect(await page.getByLabel('Samples a run').inputValue()).toBe('10');
  await expect.poll(filesInAddress).toBe(1);

  await visit('view=compare&runs=1&networks=series&samples=10&file3=example%3Dparallel');
  expect(filesInAddress()).toBe(0);
  await button(page, 'Put back south').click();
  await button(page, 'Discard north').click();
  expect(await studied()).toEqual(['Series', 'south']);
  expect(await aside()).not.toContain('north');
});

test('results for an older network are not shown once another is open', async () => {
  const keys = 'view=compare&runs=1&networks=open&samples=1e8';
  const page = await visit(`example=bridge&${keys}`);
  await page.getByText('0.7660000000').waitFor();
  await visit(`example=grid-9x9&${keys}`);
  await button(page, 'Start').waitFor();
  expect(await text(page)).not.toContain('0.766');
});

test.each([
  ['paper=ex4', /no experiment "ex4"/],
  ['networks=open&runs=many', /"runs" is not a number/],
  ['example=bridge&networks=open&beta=9', /"Bridge".*5 arcs/],
])('the link %s says what is wrong', async (keys, words) => {
  const page = await visit(`${keys}&view=compare`);
  expect(await page.locator('main').getByRole('alert').innerText()).toMatch(words);
});

test('one run, no variance and no exact value leave no NaN in any figure', async () => {
  const page = await visit('view=compare&networks=parallel,grid-20x20&samples=50&runs=1');
  await finished(page);
  for (const part of ['Error by samples', 'β and the cut']) {
    await choose(page, part);
    await expect.poll(() => text(page)).not.toContain('Computing…');
    expect(await page.locator('main').innerHTML(), part).not.toMatch(/NaN|Infinity|undefined|⚠/);
  }
});

test.each([
  ['desktop', false, 'table=11&study=choices'],
  ['phone', true, 'table=12&study=convergence'],
])('the view is accessible and does not scroll sideways: %s', async (size, dark, parts) => {
  const page = await visit(`view=compare&networks=open,benchmark-6&runs=8&${parts}`, { size, dark });
  await finished(page);
  await expect.poll(() => text(page)).not.toContain('Computing…');
  expect(await page.getByRole('img', { name: /against the sample count|each layer-cut/ }).count()).toBe(1);
  expect(await seriousFindings(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
});
