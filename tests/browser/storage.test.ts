import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { exampleNetwork } from '../../web/network/examples';
import { formatFragment } from '../../web/network/link';
import { button, networkOn, openPage, pageAddress, seriousFindings } from '../support/browser';
import { arc } from '../support/laws';

const title = (page) => page.getByTestId('network-name').innerText();
const theirs = formatFragment({ ...exampleNetwork('series'), name: 'Theirs' });
const earlier = (page) => page.locator('.earlier-open > :first-child').allInnerTexts();

async function rename(page, name) {
  // A tab behind another draws a frame a second, and every click waits for two.
  await page.bringToFront();
  await button(page, 'Edit').click();
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.keyboard.press('Enter');
  await button(page, 'Done').click();
}

async function newTab(page, fragment = '') {
  const tab = await page.context().newPage();
  await tab.goto(`${pageAddress}#${fragment}`);
  return tab;
}

/** Too large for the address. */
async function openChain(page, name) {
  const nodes = Array.from({ length: 2101 }, (_, id) => ({
    id: `${id}`,
    x: id % 50,
    y: Math.floor(id / 50),
  }));
  const arcs = nodes.slice(1).map(({ id }, from) => arc(`${from}`, id, 0.9));
  const buffer = Buffer.from(JSON.stringify({ layercut: 1, name, source: '0', sink: '1', nodes, arcs }));
  await button(page, 'Open').click();
  await page.locator('input[type=file]').setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer });
  await expect.poll(() => title(page)).toBe(name);
}

it('keeps the edits of two tabs apart, and lists both in Open, to rename, open or delete', {
  tags: 'slow',
}, async () => {
  const one = await openPage('example=bridge');
  await rename(one, 'Mine');
  const two = await newTab(one);
  expect(await title(two)).toBe('Mine');
  await rename(one, 'One');
  await rename(two, 'Two');
  expect(await two.getByTestId('note').innerText()).toContain('Both versions are kept');
  await one.bringToFront();
  await one.reload();
  expect(await title(one)).toBe('One');
  expect(await one.getByTestId('note').count()).toBe(0);

  await one.goto(`${pageAddress}#${theirs}`);
  await expect.poll(() => title(one)).toBe('Theirs');
  await button(one, 'Go back to it').click();
  const seen = [await title(one)];
  for (const keys of ['z', 'z', 'Shift+Z', 'y']) {
    await one.keyboard.press(`Control+${keys}`);
    seen.push(await title(one));
  }
  expect(seen).toEqual(['One', 'Theirs', 'One', 'Theirs', 'One']);

  await button(one, 'Open').click();
  expect(await earlier(one)).toEqual(['Two', 'One']);
  await button(one, 'Rename Two').click();
  await one.keyboard.type('<b>2</b>\n');
  await button(one, 'Delete One').click();
  expect(await seriousFindings(one)).toEqual([]);
  await button(one, 'Delete').click();
  expect(await earlier(one)).toEqual(['<b>2</b>']);
  await one.locator('.earlier-open').click();
  expect(await title(one)).toBe('<b>2</b>');
});

it('reloads a large network in its own tab, whatever another tab has opened since', {
  tags: 'slow',
}, async () => {
  const one = await openPage('view=compare&paper=none');
  await openChain(one, 'North');
  await openChain(await newTab(one, 'example=bridge&view=compare&paper=none'), 'South');
  expect(await networkOn(one)).toBeUndefined();
  await one.reload();
  expect(await title(one)).toBe('North');
  await one.goto(`${pageAddress}#work=elsewhere&view=compare&paper=none`);
  expect(await one.getByTestId('error').innerText()).toContain('this browser does not hold');
});

function fillStorage() {
  for (let size = 2 ** 23, key = 0; size >= 1; key++) {
    try {
      localStorage.setItem(`${key}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
}

it('offers the file when storage is full, asks before leaving, and saves once there is room', async () => {
  const page = await openPage('example=grid-4x4');
  await rename(page, 'Old');
  await page.evaluate(fillStorage);
  await page.goto(`${pageAddress}#example=bridge`);
  await expect.poll(() => title(page)).toBe('Bridge');
  await rename(page, 'New');
  const guarded = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  expect(await guarded()).toBe(true);
  const download = page.waitForEvent('download');
  await button(page, 'Save a file').click();
  expect(JSON.parse(readFileSync(await (await download).path(), 'utf8')).name).toBe('New');
  expect(await guarded()).toBe(false);

  await rename(page, 'Newer');
  await button(page, 'Delete earlier work').click();
  expect(await earlier(page)).toEqual(['Old']);
  await button(page, 'Delete Old').click();
  await button(page, 'Delete').click();
  expect(await earlier(page)).toEqual(['Newer']);
  expect(await page.getByTestId('storage').count()).toBe(0);
});

function blockStorage() {
  Object.defineProperty(window, 'localStorage', {
    get() {
      throw new DOMException('Access is denied.', 'SecurityError');
    },
  });
}

it('works on, and says so, when storage is blocked', async () => {
  const before = (context) => context.addInitScript(blockStorage);
  const page = await openPage('view=compare&paper=none', { before });
  await openChain(page, 'North');
  expect(await page.getByTestId('storage').innerText()).toContain('not keeping your work');
  await button(page, 'Dark theme').click();
  await page.reload();
  expect(await title(page)).toBe('North');
});
