import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exampleNetwork } from '../../web/network/examples';
import { formatFragment } from '../../web/network/link';
import {
  button,
  networkOn,
  newPage,
  openPage,
  pageAddress,
  pageFile,
  seriousFindings,
  visit,
} from '../support/browser';

const currentView = (page) => page.locator('nav[aria-label=Views] [aria-current]').innerText();
const fragmentOf = (page) => page.evaluate(() => location.hash);
const reliabilityIn = (page) => expect.poll(() => page.getByTestId('reliability').innerText());

describe('the address', () => {
  it('opens Learn on the bridge at a first visit, and the theme that was chosen at the next', async () => {
    const page = await openPage();
    expect([await currentView(page), await fragmentOf(page)]).toEqual(['Learn', '#example=bridge']);
    await button(page, 'Dark theme').click();
    await page.reload();
    await button(page, 'Light theme').waitFor();
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
  });

  it('has an entry for each lesson, view and network, and none for a step', async () => {
    const page = await visit('example=bridge&lesson=mcs&seed=7&step=5');
    const entries = await page.evaluate(() => history.length);
    for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowRight');
    await page.getByRole('button', { name: /PLSA/ }).first().click();
    await button(page, 'Analyse').click();
    await page.getByTestId('network-name').click();
    await page.getByRole('button', { name: /^Benchmark 2 / }).click();
    await expect.poll(() => fragmentOf(page)).toBe('#example=benchmark-2&view=analyse');
    expect(await page.evaluate(() => history.length)).toBe(entries + 3);

    for (const [move, fragment, title] of [
      ['goBack', 'bridge&view=analyse', 'Bridge · Analyse'],
      ['goBack', 'bridge&lesson=plsa&seed=7&step=1', 'Bridge · Learn'],
      ['goBack', 'bridge&lesson=mcs&seed=7&step=8', 'Bridge · Learn'],
      ['goForward', 'bridge&lesson=plsa&seed=7&step=1', 'Bridge · Learn'],
      ['goForward', 'bridge&view=analyse', 'Bridge · Analyse'],
    ]) {
      await page[move]();
      await expect.poll(() => page.title()).toBe(`${title} · Layercut`);
      expect(await fragmentOf(page)).toBe(`#example=${fragment}`);
    }
    await button(page, 'Learn').click();
    await expect.poll(() => fragmentOf(page)).toBe('#example=bridge&lesson=plsa&seed=7&step=1');
  });

  it('leaves the editor on Back, and undoes no edit', async () => {
    const page = await visit('example=series');
    await button(page, 'Edit').click();
    await page.getByLabel('Name', { exact: true }).fill('Mine');
    await page.keyboard.press('Enter');
    await page.goBack();
    await expect.poll(() => page.title()).toBe('Mine · Learn · Layercut');
    expect((await networkOn(page)).name).toBe('Mine');
  });

  it('opens a link that was copied with the end of its sentence, and names a view that there is not', async () => {
    const page = await visit('example=bridge&view=analyse).');
    expect(await currentView(page)).toBe('Analyse');
    await visit('view=analysis');
    expect(await page.getByTestId('error').innerText()).toContain('no view "analysis"');
  });

  it('says that a cut-off link is damaged, and leaves it to be mended', async () => {
    const cutOff = formatFragment({ ...exampleNetwork('series'), name: 'Theirs' }).slice(0, -12);
    const page = await visit();
    await page.goto(`${pageAddress}#${cutOff}`);
    expect(await page.getByTestId('error').innerText()).toMatch(
      /damaged or cut off.*not the link’s network/s,
    );
    expect(await fragmentOf(page)).toBe(`#${cutOff}`);
  });
});

it('presents with larger type and no header, until Escape', async () => {
  const page = await visit('lesson=bat');
  const typeSize = () => page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  await button(page, 'Present').click();
  expect(await typeSize()).toBeGreaterThan(19);
  expect(await page.getByRole('banner').isVisible()).toBe(false);
  await page.keyboard.press('Escape');
  await expect.poll(typeSize).toBe(16);
  await page.waitForFunction(() => !document.fullscreenElement);
});

it('leaves the full screen when Escape comes before the screen has filled', async () => {
  const page = await visit('lesson=bat');
  await button(page, 'Present').evaluate((present) => {
    window.filled = [];
    document.addEventListener('fullscreenchange', () =>
      window.filled.push(Boolean(document.fullscreenElement)),
    );
    present.click();
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
  });
  await expect.poll(() => page.evaluate(() => window.filled.at(-1))).toBe(false);
});

it('sets text, controls and mathematics in its own type alone', async () => {
  const page = await visit('lesson=cbat-mcs&step=last');
  const devtools = await page.context().newCDPSession(page);
  for (const domain of ['DOM', 'CSS']) await devtools.send(`${domain}.enable`);
  const { root } = await devtools.send('DOM.getDocument');
  const selector = '#app :is(p, li, td, th, button, span, i, strong, mi, mo, mn):not(:has(*))';
  const { nodeIds } = await devtools.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector });
  const used = await Promise.all(
    nodeIds.map((nodeId) => devtools.send('CSS.getPlatformFontsForNode', { nodeId })),
  );
  const fonts = used.flatMap(({ fonts }) => fonts);
  expect(fonts.filter(({ isCustomFont }) => !isCustomFont)).toEqual([]);
  expect(fonts.map(({ familyName }) => familyName)).toContain('STIX Two Math');
  await devtools.detach();
});

it('tells a browser without WebAssembly SIMD what it lacks', async () => {
  const before = (context) =>
    context.addInitScript(() => {
      WebAssembly.validate = () => false;
    });
  const page = await openPage('', { before });
  expect(await page.getByRole('alert').innerText()).toContain('needs WebAssembly SIMD');
});

describe('on a static host', () => {
  const path = '/courses/reliability/';
  const course = `<title>Course</title><iframe sandbox="allow-scripts" width="1000" height="640"
    src="${path}#example=bridge&view=analyse&embed=1"></iframe>`;
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.setHeader('Content-Type', 'text/html').end(url === path ? readFileSync(pageFile) : course);
  });
  const origin = () => `http://127.0.0.1:${server.address().port}`;
  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
  afterAll(() => void server.close());

  it('works under a sub-path, with one request', async () => {
    const page = await openPage(`${origin()}${path}#example=bridge&view=analyse`);
    await reliabilityIn(page).toMatch(/^0\.766/);
    expect(asked).toEqual([path]);
  });

  it('works in a sandboxed frame, with a link to the whole page in place of the header', async () => {
    const page = await newPage();
    await page.goto(`${origin()}/`);
    const frame = page.frameLocator('iframe');
    await reliabilityIn(frame).toMatch(/^0\.766/);
    expect(await frame.getByRole('banner').count()).toBe(0);
    const link = frame.getByRole('link', { name: 'Open in Layercut' });
    expect(await link.evaluate(({ href }) => href)).toBe(`${origin()}${path}#example=bridge&view=analyse`);
  });
});

it.each([
  ['desktop', true],
  ['phone', false],
])('gives axe-core nothing serious in the frame, on a %s, dark: %s', async (size, dark) => {
  const page = await visit('view=compare&paper=none', { size, dark });
  await page.goto(`${pageAddress}#example=no-such-network`);
  await page.getByTestId('error').waitFor();
  if (size === 'phone') await button(page, 'Menu').click();
  expect(await seriousFindings(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  await page.keyboard.press('Escape');
});
