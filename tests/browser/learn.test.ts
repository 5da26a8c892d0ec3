import { expect, test } from 'vitest';
import { arcPoint, button, inDrawing, openPage, seriousFindings, visit } from '../support/browser';

const stepOf = async (page) =>
  (await page.getByTestId('step').innerText()).split(' / ').map((text) => Number(text.replaceAll(',', '')));

/** All that a frame shows: its words, the lit line and row, and the look of each arc and node. */
async function frameOf(page) {
  const words = await page.evaluate(() =>
    [
      '[data-testid=step]',
      '[data-testid=sentence]',
      '[data-testid=formula]',
      '.learn-algorithm [aria-current]',
      'tr[aria-current]',
    ].map((selector) => document.querySelector(selector)?.textContent),
  );
  const look = await inDrawing(page, (cy) =>
    cy
      .elements()
      .map((each) =>
        ['line-color', 'line-style', 'width', 'background-color'].map((name) => each.style(name)).join(),
      ),
  );
  return { words, look };
}

test('the keys go forward and back through the same frames, by step and by row', async () => {
  const page = await visit('lesson=bat&step=5');
  const first = await frameOf(page);
  const reached = [];
  for (const key of [
    'ArrowRight',
    'PageDown',
    'ArrowDown',
    'ArrowDown',
    'ArrowUp',
    'PageUp',
    'ArrowLeft',
    'End',
    'Home',
  ]) {
    await page.keyboard.press(key);
    reached.push((await stepOf(page))[0]);
  }
  expect(reached).toEqual([6, 7, 9, 14, 9, 8, 7, 162, 1]);
  await page.getByRole('slider').fill('5');
  expect(await frameOf(page)).toEqual(first);
});

test('the introduction lets arcs fail by click and by keyboard, and leads into the course', async () => {
  const page = await visit();
  const verdict = page.getByTestId('sentence');
  const { x, y } = await arcPoint(page, 3);
  await page.mouse.click(x, y);
  await expect.poll(() => verdict.innerText()).toBe('Connected: a₂ and a₅ lead from the source to the sink.');
  await page.getByRole('switch', { name: 'a₅ works' }).press('Space');
  await expect.poll(() => verdict.innerText()).toMatch(/^Cut off: a₄ and a₅ have failed/);
  await button(page, 'Start lesson 1').click();
  await page.keyboard.press('End');
  await button(page, 'Next: PLSA').click();
  await button(page, '6. cBAT-MCS').click();
  await page.keyboard.press('End');
  await button(page, 'Compare the methods').click();
  await expect.poll(() => page.url()).toContain('view=compare');
});

test('the address reopens the very frame, and stepping adds no history', async () => {
  const page = await visit('example=one-way&lesson=bat-mcs');
  const entries = await page.evaluate(() => history.length);
  await button(page, 'New random numbers').click();
  for (const [label, value] of [
    [/^Nsim/, '40'],
    [/^β, /, '3'],
  ]) {
    await page.getByRole('textbox', { name: label }).fill(value);
    await page.keyboard.press('Enter');
  }
  await button(page, 'Trials').click();
  await page.locator('tbody tr').nth(9).click();
  await page.keyboard.press('ArrowLeft');
  const [step] = await stepOf(page);
  await expect.poll(() => page.url()).toMatch(new RegExp(`step=${step}(&|$)`));
  expect(await page.locator('tbody tr').nth(9).getAttribute('aria-current')).toBe('step');
  expect(await page.evaluate(() => history.length)).toBe(entries);
  const [frame, link] = [await frameOf(page), new URL(page.url()).hash];
  await visit();
  expect(await frameOf(await visit(link))).toEqual(frame);
});

test('a toggled vector is searched anew, and travels in the link', async () => {
  const page = await visit('lesson=plsa&step=6');
  for (const arc of ['a₁', 'a₅']) await page.getByRole('switch', { name: `${arc} works` }).click();
  await expect.poll(() => page.url()).toContain('x=01110');
  expect(await page.getByTestId('sentence').innerText()).toContain('a₂, a₃ and a₄ lead');
});

test('space plays to the end at the chosen speed', async () => {
  const page = await visit('lesson=layer-cuts&step=12');
  await page.getByLabel('Speed').selectOption('10');
  await page.getByTestId('step').click();
  await page.keyboard.press('Space');
  await expect.poll(() => stepOf(page)).toEqual([15, 15]);
  await button(page, 'Play').waitFor();
});

test('a symbol explains itself on focus, and a mark says what the paper prints', async () => {
  const page = await visit('lesson=cbat-mcs&step=76');
  await page.getByTestId('formula').getByRole('button', { name: 'γ' }).focus();
  expect(await page.getByRole('tooltip').innerText()).toContain('normalization factor');
  await page.keyboard.press('Escape');
  await page.locator('tbody tr').nth(9).getByRole('button').first().hover();
  expect(await page.getByRole('tooltip').innerText()).toBe(
    'The paper prints No here, but a₂ and a₅ lead from the source to the sink.',
  );
});

test('a thousand runs scatter as the true variances say', async () => {
  const page = await visit('lesson=cbat-mcs');
  await button(page, 'Now do it 1,000 times').click();
  const label = await page.getByRole('img', { name: /^Histograms/ }).getAttribute('aria-label');
  const [crude, , cut] = label.match(/0\.\d+/g).map(Number);
  expect(Math.abs(crude / Math.sqrt(0.179244 / 16) - 1)).toBeLessThan(0.1);
  expect(Math.abs(cut / Math.sqrt(0.0257632 / 16) - 1)).toBeLessThan(0.1);
});

test('a long table is paged, and goes to vector 1,000,000', async () => {
  const page = await visit('example=dodecahedron&lesson=bat&step=2');
  await page.getByLabel('Go to row').fill('1000000');
  await page.keyboard.press('Enter');
  const cells = await page.locator('tr[aria-current] td').allInnerTexts();
  expect(cells[0]).toBe('1000000');
  expect(cells.slice(1, 31).reverse().join('')).toBe((999_999).toString(2).padStart(30, '0'));
  expect(await page.locator('tbody tr').count()).toBe(64);
});

test('a network too large to teach on says so and offers Analyse', async () => {
  const page = await visit('example=grid-8x8&lesson=mcs');
  await page.getByText('too large to teach on').waitFor();
  await button(page, 'Analyse it').click();
  await expect.poll(() => page.url()).toContain('view=analyse');
});

test('a lesson declines a demand, and says so for as long as it is asked less', async () => {
  const page = await visit('example=flow-bridge&lesson=bat');
  await page.getByText(/asks for a flow of 3.*Analyse/).waitFor();
  await button(page, 'Learn with one source and one sink').click();
  await button(page, 'Begin').click();
  await page.getByText(/the question is only whether/).waitFor();
});

test('a table is saved as LaTeX, and three different sheets are printed before their keys', async () => {
  const page = await visit('lesson=mcs&step=3');
  await button(page, 'Copy, save or print').click();
  await page.getByRole('radio', { name: 'LaTeX' }).check();
  const saving = page.waitForEvent('download');
  await button(page.getByRole('dialog'), 'Save').click();
  const file = await saving;
  expect(file.suggestedFilename()).toBe('mcs-table-5.tex');
  expect((await (await file.createReadStream()).toArray()).join('')).toContain('16 & 0.75760 & 0.00952');

  await page.evaluate(() => {
    window.print = () => document.body.toggleAttribute('data-printed');
  });
  await page.getByRole('radio', { name: 'Blank exercise' }).check();
  await page.getByRole('radio', { name: 'Both' }).check();
  await page.getByLabel('Different sheets').fill('3');
  await page.keyboard.press('Enter');
  await button(page, 'Print the whole lesson').click();
  await page.locator('body[data-printed]').waitFor();
  await page.emulateMedia({ media: 'print' });
  const rows = await page
    .locator('article:visible tbody tr:first-child')
    .evaluateAll((all) => all.map(({ cells }) => [...cells].map((cell) => cell.textContent).join()));
  const [sheets, keys] = [rows.slice(0, 3), rows.slice(3)];
  expect(new Set(sheets).size).toBe(3);
  expect(keys.map((row) => row.replace(/(,[01]){5},(Yes|No)$/, ',,,,,,'))).toEqual(sheets);
  expect(keys).not.toEqual(sheets);
  expect(await page.getByRole('img', { name: /QR code/ }).count()).toBe(6);
});

test('the table to export stays chosen when it is made blank', async () => {
  const page = await visit('lesson=inclusion-exclusion&step=last');
  await button(page, 'Copy, save or print').click();
  const table = page.getByRole('dialog').getByLabel('Table', { exact: true });
  await table.selectOption({ index: 0 });
  const title = await table.locator(':checked').textContent();
  for (const name of ['Blank exercise', 'Filled in']) {
    await page.getByRole('radio', { name }).check();
    expect(await table.locator(':checked').textContent()).toBe(title);
  }
  await page.keyboard.press('Escape');
});

test('while presenting, Q shows the code of this step and puts it away', async () => {
  const page = await openPage('example=bridge&lesson=mcs&step=7');
  await button(page, 'Present').click();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('q');
  const code = page.getByRole('dialog', { name: 'QR code of this step' });
  expect(await code.innerText()).toContain('#example=bridge&lesson=mcs&step=8');
  await page.keyboard.press('q');
  await code.waitFor({ state: 'detached' });
  expect(await page.getByRole('navigation', { name: 'Lessons' }).isVisible()).toBe(false);
});

test.each([
  ['desktop', false, ['x=01100', 'lesson=bat&step=19&predict=1', 'lesson=mcs&step=101']],
  ['phone', true, ['lesson=bat&step=1', 'lesson=plsa&predict=set', 'lesson=cbat-mcs&step=last']],
])(
  'on a %s (dark: %s) axe-core finds nothing serious, and nothing moves when motion is reduced',
  async (size, dark, links) => {
    for (const link of links) {
      const page = await visit(link, { size, dark, reducedMotion: true });
      expect(await page.evaluate(() => document.getAnimations().length), link).toBe(0);
      expect(await seriousFindings(page), link).toEqual([]);
    }
  },
);
