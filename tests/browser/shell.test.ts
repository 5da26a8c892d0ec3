import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exampleNetwork } from '../../web/network/examples';
import { formatFragment } from '../../web/network/link';
import { button, newPage, openPage, pageAddress, pageFile, seriousFindings } from '../support/browser';

const currentView = (page) => page.locator('nav[aria-label=Views] [aria-current]').innerText();
const fragmentOf = (page) => page.evaluate(() => location.hash);
const reliabilityIn = (page) => expect.poll(() => page.getByTestId('reliability').innerText());

describe('the address', () => {
  it('opens Learn on the bridge at a first visit', async () => {
    const page = await openPage();
    expect([await currentView(page), await fragmentOf(page)]).toEqual(['Learn', '#example=bridge']);
  });

  it('follows the view without adding to the history, and each view keeps its own keys', async () => {
    const page = await openPage('example=bridge&lesson=mcs&seed=7&step=5');
    const entries = await page.evaluate(() => history.length);
    await button(page, 'Analyse').click();
    await expect.poll(() => fragmentOf(page)).toBe('#example=bridge&view=analyse');
    await button(page, 'Learn').click();
    await expect.poll(() => fragmentOf(page)).toBe('#example=bridge&lesson=mcs&seed=7&step=5');
    expect(await page.evaluate(() => history.length)).toBe(entries);
  });

  it('is obeyed when it is changed by hand, and by the Back button', async () => {
    const page = await openPage('example=bridge');
    await page.goto(`${pageAddress}#example=benchmark-2&view=analyse`);
    await expect.poll(() => page.title()).toBe('Benchmark 2 · Analyse · Layercut');
    await page.goBack();
    await expect.poll(() => page.title()).toBe('Bridge · Learn · Layercut');
  });

  it('says that a cut-off link is damaged, and leaves it to be mended', async () => {
    const cutOff = formatFragment({ ...exampleNetwork('series'), name: 'Theirs' }).slice(0, -12);
    const page = await openPage(cutOff);
    expect(await page.getByTestId('error').innerText()).toMatch(
      /damaged or cut off.*not the link’s network/s,
    );
    expect(await fragmentOf(page)).toBe(`#${cutOff}`);
  });
});

it('presents with larger type and no header, until Escape', async () => {
  const page = await openPage('example=bridge&lesson=bat');
  const typeSize = () => page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  await button(page, 'Present').click();
  expect(await typeSize()).toBeGreaterThan(19);
  expect(await page.getByRole('banner').isVisible()).toBe(false);
  await page.keyboard.press('Escape');
  await expect.poll(typeSize).toBe(16);
});

it('remembers the theme', async () => {
  const page = await openPage();
  await button(page, 'Dark theme').click();
  await page.reload();
  await button(page, 'Light theme').waitFor();
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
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
  ['desktop', false],
  ['desktop', true],
  ['phone', false],
  ['phone', true],
])('gives axe-core nothing serious in the frame and the editor, on a %s, dark: %s', async (size, dark) => {
  const page = await openPage('example=no-such-network', { size, dark });
  await button(page, 'Edit').click();
  await page.getByText('Nodes: names and failures').click();
  await page.getByText('Repair times and failure rates').click();
  await page.getByLabel('Show their columns').check();
  await button(page, 'Show as a table').click();
  await page.getByLabel('a2 probability').fill('7');
  await page.keyboard.press('Enter');
  if (size === 'phone') await button(page, 'Menu').click();
  expect(await seriousFindings(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
});
