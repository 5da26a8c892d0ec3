// The built page in Debian's Chromium. A test fails if its page throws, shows a broken view, or makes a request.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { type Browser, chromium, type Page } from 'playwright-core';
import { expect } from 'vitest';
import { findChromium } from '../../scripts/setup.mjs';
import { parseFragment } from '../../web/network/link';
import { afterEveryFile, afterEveryTest } from './hooks';

export const pageFile = resolve('dist/index.html');
export const pageAddress = pathToFileURL(pageFile).href;

export const sizes = {
  desktop: { width: 1366, height: 768 },
  projector: { width: 1024, height: 768 },
  phone: { width: 390, height: 844 },
  sideways: { width: 844, height: 390 },
};

/** Outside the headless shell, a window's own toolbar is made of web pages, which cost as much to start as ours. */
const TOOLBAR = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton';
/** Chromium heeds only the last list, so this repeats what Playwright needs of its own. */
const PLAYWRIGHT =
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,MediaRouter,PaintHolding,' +
  'SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning,Translate,OptimizationHints';
const FEATURES_OFF = `${TOOLBAR},PreloadTopChromeWebUI,SpareRendererForSitePerProcess,${PLAYWRIGHT}`;

let launching: Promise<Browser> | undefined;
let contexts = [];
let faults = [];
let shared: Page | undefined;

/** A blank tab in a fresh profile. It may load documents, and nothing else. */
export async function newPage({ size = 'desktop', dark, reducedMotion, touch, before } = {}) {
  launching ??= chromium.launch({
    executablePath: findChromium(),
    args: [
      ...['--disable-background-networking', '--disable-component-update', '--no-pings', '--disable-gpu'],
      `--disable-features=${FEATURES_OFF}`,
    ],
  });
  const context = await (await launching).newContext({
    viewport: sizes[size],
    colorScheme: dark ? 'dark' : 'light',
    reducedMotion: reducedMotion ? 'reduce' : 'no-preference',
    hasTouch: touch,
  });
  contexts.push(context);
  context.on('weberror', (event) => faults.push(event.error().stack ?? String(event.error())));
  context.on('console', (message) => {
    if (/Content Security Policy/i.test(message.text())) faults.push(message.text());
  });
  context.on('request', (request) => {
    if (request.isNavigationRequest() || /^(blob|data):/.test(request.url())) return;
    faults.push(`The page requested ${request.url()}`);
  });
  await before?.(context);
  return context.newPage();
}

/** The page, from disk, at a fragment or at a whole address. */
export async function openPage(fragment = '', options = {}) {
  const page = await newPage(options);
  const thrown = new Promise((_, reject) => page.once('pageerror', reject));
  const address = /^(file|http):/.test(fragment) ? fragment : `${pageAddress}#${fragment.replace(/^#/, '')}`;
  await Promise.race([thrown, page.goto(address).then(() => page.locator('main').waitFor())]);
  return page;
}

/**
 * The one tab that a file's tests share, after following a link in it: far quicker than `openPage`. The view starts
 * afresh, on the bridge unless the link names a network. Storage, undo and any results remain from earlier tests.
 */
export async function visit(fragment = '', { size = 'desktop', dark, reducedMotion } = {}) {
  const keys = fragment.replace(/^#/, '');
  const link = parseFragment(keys).network ? keys : `example=bridge&${keys}`;
  if (!shared) {
    shared = await openPage(link, { size, dark, reducedMotion });
    contexts.pop();
    return shared;
  }
  await shared.setViewportSize(sizes[size]);
  await shared.emulateMedia({
    media: null,
    colorScheme: dark ? 'dark' : 'light',
    reducedMotion: reducedMotion ? 'reduce' : 'no-preference',
  });
  await shared.evaluate(async (hash) => {
    const followed = new Promise((done) => addEventListener('hashchange', done, { once: true }));
    // The browser follows no link to where it already is.
    history.replaceState(null, '', '#');
    location.hash = hash;
    await followed;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    scrollTo(0, 0);
  }, link);
  return shared;
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** The network that the page's address holds, which is the one on screen. */
export const networkOn = async (page) => parseFragment(await page.evaluate(() => location.href)).network;

/** Opens a file as a user does, through the Open dialog on a wide screen. */
export async function openFile(page, file) {
  // An earlier note would pass for this file's.
  if (await page.getByTestId('note').isVisible()) await button(page.getByTestId('note'), 'Dismiss').click();
  await button(page, 'Open').click();
  await page.locator('input[type=file]').setInputFiles(file);
  await page.getByTestId('note').waitFor();
}

/** Drags from one point to another, with a finger or with the mouse. */
export async function drag(page, from, to, { touch = false } = {}) {
  if (!touch) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    return page.mouse.up();
  }
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', from);
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await send('touchMove', { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
  }
  await send('touchEnd');
}

/** What axe-core rates serious or critical, one line a rule. */
export async function seriousFindings(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' | ')}`);
}

/** Runs `read(cy, argument)` in the page, on the Cytoscape instance of its drawing. */
export async function inDrawing(page, read, argument) {
  const cy = await page
    .locator('.graph-canvas')
    .first()
    .evaluateHandle((host) => host._cyreg.cy);
  return cy.evaluate(read, argument);
}

async function elementPoint(page, id) {
  await page.locator('.graph-canvas').first().scrollIntoViewIfNeeded();
  return inDrawing(
    page,
    (cy, elementId) => {
      const element = cy.getElementById(elementId);
      const { x, y } = element.isNode() ? element.renderedPosition() : element.renderedMidpoint();
      const { left, top } = cy.container().getBoundingClientRect();
      return { x: left + x, y: top + y };
    },
    id,
  );
}

/** Where to click for the node or the arc with this index. */
export const nodePoint = (page, index) => elementPoint(page, `n${index}`);
export const arcPoint = (page, index) => elementPoint(page, `a${index}`);

afterEveryTest.push(async (task) => {
  // A test that failed may have left the shared tab in any state.
  if (shared && task.result?.state === 'fail') {
    contexts.push(shared.context());
    shared = undefined;
  }
  for (const page of [...contexts.flatMap((context) => context.pages()), ...(shared ? [shared] : [])]) {
    faults.push(...(await page.getByTestId('failure').allInnerTexts()));
  }
  await Promise.all(contexts.map((context) => context.close()));
  const seen = faults;
  [contexts, faults] = [[], []];
  expect(seen).toEqual([]);
});

afterEveryFile.push(async () => {
  const launched = launching;
  [launching, shared] = [undefined, undefined];
  await (await launched)?.close();
});
