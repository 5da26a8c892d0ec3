import { describe, expect, test } from 'vitest';
import { arcPoint, button, inDrawing, openPage, seriousFindings } from '../support/browser';

const LESSONS = ['bat', 'plsa', 'layer-cuts', 'mcs', 'bat-mcs', 'cbat-mcs'];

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

async function visit(page, fragment) {
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        addEventListener('hashchange', () => requestAnimationFrame(resolve), { once: true });
        location.hash = hash;
      }),
    fragment,
  );
}

describe.each([
  ['bridge', ''],
  ['one-way', '&nsim=6'],
])('on %s', (example, settings) => {
  test.each(LESSONS)('%s goes forward and back by keyboard through the same frames', async (lesson) => {
    // The 128 vectors of the larger network are walked a row at a time.
    const pace = lesson === 'bat' && example !== 'bridge' ? '&by=row' : '';
    const page = await openPage(`example=${example}&lesson=${lesson}${settings}${pace}`);
    const [, count] = await stepOf(page);
    const sentence = () =>
      page.evaluate(() =>
        ['step', 'sentence'].map((id) => document.querySelector(`[data-testid=${id}]`).textContent).join(' '),
      );
    const seen = [await sentence()];
    while (!seen.at(-1).startsWith(`${count} /`)) {
      await page.keyboard.press(seen.length % 2 ? 'ArrowRight' : 'PageDown');
      const next = await sentence();
      expect(next).not.toBe(seen.at(-1));
      seen.push(next);
    }
    if (!pace) expect(seen).toHaveLength(count);
    expect(seen.pop()).toContain('To take away');
    while (seen.length) {
      await page.keyboard.press(seen.length % 2 ? 'ArrowLeft' : 'PageUp');
      expect(await sentence()).toBe(seen.pop());
    }
  });
});

test('the introduction lets arcs fail by click and by keyboard, and leads through every lesson', async () => {
  const page = await openPage();
  const verdict = page.getByTestId('sentence');
  const { x, y } = await arcPoint(page, 3);
  await page.mouse.click(x, y);
  await expect.poll(() => verdict.innerText()).toBe('Connected: a₂ and a₅ lead from the source to the sink.');
  await page.getByRole('switch', { name: 'a₅ works' }).press('Space');
  await expect.poll(() => verdict.innerText()).toMatch(/^Cut off: a₄ and a₅ have failed/);
  await button(page, 'Start lesson 1').click();
  for (const lesson of LESSONS) {
    await expect.poll(() => page.url()).toMatch(new RegExp(`lesson=${lesson}(&|$)`));
    await page.keyboard.press('End');
    await page.getByRole('button', { name: /^Next:/ }).click();
  }
  await expect.poll(() => page.url()).toContain('view=compare');
});

test('the address reopens the very frame in a fresh profile, and stepping adds no history', async () => {
  const page = await openPage('example=one-way&lesson=bat-mcs');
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
  expect(await frameOf(await openPage(page.url()))).toEqual(await frameOf(page));
});

test('a toggled vector is searched anew, and travels in the link', async () => {
  const page = await openPage('example=bridge&lesson=plsa&step=6');
  for (const arc of ['a₁', 'a₅']) await page.getByRole('switch', { name: `${arc} works` }).click();
  await expect.poll(() => page.url()).toContain('x=01110');
  expect(await page.getByTestId('sentence').innerText()).toContain('a₂, a₃ and a₄ lead');
  expect(await frameOf(await openPage(page.url()))).toEqual(await frameOf(page));
});

test('space plays to the end at the chosen speed, and the scrubber moves', async () => {
  const page = await openPage('example=bridge&lesson=layer-cuts');
  await page.getByLabel('Speed').selectOption('10');
  await page.getByTestId('step').click();
  await page.keyboard.press('Space');
  await expect.poll(() => stepOf(page)).toEqual([15, 15]);
  await button(page, 'Play').waitFor();
  await page.getByRole('slider').fill('9');
  expect(await page.getByTestId('sentence').innerText()).toContain('{a₄, a₅} is the super-cut');
});

test('a symbol explains itself on focus, and a mark says what the paper prints', async () => {
  const page = await openPage('example=bridge&lesson=cbat-mcs&step=76');
  await page.getByTestId('formula').getByRole('button', { name: 'γ' }).focus();
  expect(await page.getByRole('tooltip').innerText()).toContain('normalization factor');
  await page.keyboard.press('Escape');
  await page.locator('tbody tr').nth(9).getByRole('button').first().hover();
  expect(await page.getByRole('tooltip').innerText()).toBe(
    'The paper prints No here, but a₂ and a₅ lead from the source to the sink.',
  );
});

test('predicting first marks a vector, a verdict and an allocation, with the reason', async () => {
  const page = await openPage('example=bridge&lesson=bat&step=19');
  const sentence = () => page.getByTestId('sentence').innerText();
  await button(page, 'Predict first').click();
  for (const name of ['x₁', 'x₂', 'x₃']) await page.getByRole('switch', { name }).click();
  await button(page, 'Check').click();
  expect(await sentence()).toMatch(/Right\. Reset a₁ and a₂/);
  await button(page, 'Yes').click();
  expect(await sentence()).toMatch(
    /Not quite: you said Yes\. This vector is disconnected: a₁ and a₂ have failed/,
  );
  await visit(page, 'example=bridge&lesson=cbat-mcs&step=8&predict=1');
  await page.getByLabel('Your answer').fill('6');
  await page.keyboard.press('Enter');
  expect(await sentence()).toMatch(/Right\. .* exactly 6 trials/);
});

test('a thousand runs scatter as the true variances say', async () => {
  const page = await openPage('example=bridge&lesson=cbat-mcs');
  await button(page, 'Now do it 1,000 times').click();
  const label = await page.getByRole('img', { name: /^Histograms/ }).getAttribute('aria-label');
  const [crude, , cut] = label.match(/0\.\d+/g).map(Number);
  expect(Math.abs(crude / Math.sqrt(0.179244 / 16) - 1)).toBeLessThan(0.1);
  expect(Math.abs(cut / Math.sqrt(0.0257632 / 16) - 1)).toBeLessThan(0.1);
});

test('a long table is paged, and goes to vector 1,000,000', async () => {
  const page = await openPage('example=dodecahedron&lesson=bat&step=2');
  await page.getByLabel('Go to row').fill('1000000');
  await page.keyboard.press('Enter');
  const cells = await page.locator('tr[aria-current] td').allInnerTexts();
  expect(cells[0]).toBe('1000000');
  expect(cells.slice(1, 31).reverse().join('')).toBe((999_999).toString(2).padStart(30, '0'));
  expect(await page.locator('tbody tr').count()).toBe(64);
});

test('a network too large to teach on says so and offers Analyse', async () => {
  const page = await openPage('example=grid-30x30&lesson=mcs');
  await page.getByText('too large to teach on').waitFor();
  await button(page, 'Analyse it').click();
  await expect.poll(() => page.url()).toContain('view=analyse');
});

test('a table is saved as LaTeX, and printed as a blank exercise', async () => {
  const page = await openPage('example=bridge&lesson=mcs&step=3');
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
  await button(page, 'Print this table').click();
  await page.locator('body[data-printed]').waitFor();
  await page.emulateMedia({ media: 'print' });
  const cells = await page.locator('tbody tr:visible').first().locator('td').allInnerTexts();
  expect(cells.join('|')).toBe('1|0.92168|0.71974|0.73371|0.40070|0.15396||||||||');
});

/** The selectors whose element is not wholly in the window, or lies under something else. */
const hidden = (page, selectors) =>
  page.evaluate(
    (all) =>
      all.filter((selector) => {
        const element = document.querySelector(selector);
        const { top, bottom, left } = element.getBoundingClientRect();
        const x = Math.max(left, 0) + 20;
        return ![top + 4, bottom - 4].every((y) => element.contains(document.elementFromPoint(x, y)));
      }),
    selectors,
  );

test.each([
  ['desktop', false],
  ['desktop', true],
  ['phone', false],
])('on a %s (presenting: %s) the parts of a frame are in view together', async (size, presenting) => {
  const page = await openPage('example=bridge', { size });
  if (presenting) await button(page, 'Present').click();
  const parts = [
    '.graph',
    '.learn-sentence',
    '.learn-controls',
    '.learn-formula',
    ...(size === 'desktop' ? ['.learn-algorithm', 'tr[aria-current] > td'] : []),
  ];
  for (const frame of [
    'bat&step=159',
    'plsa&step=74',
    'layer-cuts&step=14',
    'mcs&step=99',
    'bat-mcs&step=last',
    'cbat-mcs&step=last',
  ]) {
    await visit(page, `example=bridge&lesson=${frame}`);
    expect(await hidden(page, parts), frame).toEqual([]);
    const overflow = await page.locator('.table-scroll').evaluate((box) => box.scrollWidth - box.clientWidth);
    if (size === 'desktop') expect(overflow, frame).toBeLessThanOrEqual(1);
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
      frame,
    ).toBeLessThanOrEqual(0);
  }
  expect(await page.getByRole('navigation', { name: 'Lessons' }).isVisible()).toBe(!presenting);
});

test.each([
  ['desktop', false],
  ['desktop', true],
  ['phone', false],
  ['phone', true],
])(
  'on a %s (dark: %s) axe-core finds nothing serious, and nothing is animated when motion is reduced',
  async (size, dark) => {
    const page = await openPage('example=bridge&x=01100', { size, dark, reducedMotion: true });
    expect(await seriousFindings(page)).toEqual([]);
    for (const frame of [
      'bat&step=1',
      'bat&step=19&predict=1',
      'plsa&step=4&predict=1',
      'layer-cuts&step=14',
      'mcs&step=8',
      'mcs&step=101',
      'bat-mcs&step=last',
      'cbat-mcs&step=78',
    ]) {
      await visit(page, `example=bridge&lesson=${frame}`);
      await page.getByText('Running…').waitFor({ state: 'detached' });
      expect(await page.evaluate(() => document.getAnimations().length), frame).toBe(0);
      expect(await seriousFindings(page), frame).toEqual([]);
    }
  },
);
