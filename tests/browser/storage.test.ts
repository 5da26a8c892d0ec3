import { describe, expect, it } from 'vitest';
import { exampleNetwork } from '../../web/network/examples';
import { formatFragment } from '../../web/network/link';
import { button, networkOn, openFile, openPage, pageAddress } from '../support/browser';

const title = (page) => page.getByTestId('network-name').innerText();
const theirs = formatFragment({ ...exampleNetwork('series'), name: 'Theirs' });

async function rename(page, name) {
  await button(page, 'Edit').click();
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.keyboard.press('Enter');
  await button(page, 'Done').click();
}

async function withOwnWork(options) {
  const page = await openPage('example=bridge', options);
  await rename(page, 'Mine');
  return page;
}

async function newTab(page, fragment = '') {
  const tab = await page.context().newPage();
  await tab.goto(`${pageAddress}#${fragment}`);
  return tab;
}

describe('the user’s work', () => {
  it('survives a reload, and a new visit with no link', async () => {
    const page = await withOwnWork();
    await page.reload();
    expect(await title(page)).toBe('Mine');
    expect(await page.getByTestId('note').count()).toBe(0);
    expect(await title(await newTab(page))).toBe('Mine');
  });

  it('survives a reload when it is too large for the address', async () => {
    const page = await openPage();
    const chain = Array.from({ length: 2500 }, (_, node) => `${node} ${node + 1}`).join('\n');
    await openFile(page, { name: 'chain.txt', mimeType: 'text/plain', buffer: Buffer.from(chain) });
    expect(await networkOn(page)).toBeUndefined();
    await page.reload();
    expect(await title(page)).toBe('chain');
  });

  it('is not overwritten by a link, which offers the way back', async () => {
    const page = await withOwnWork();
    const tab = await newTab(page, theirs);
    expect(await title(tab)).toBe('Theirs');
    expect(await title(await newTab(page))).toBe('Mine');
    await button(tab, 'Go back to it').click();
    expect(await title(tab)).toBe('Mine');
  });

  it('is still there after a link has been edited', async () => {
    const tab = await newTab(await withOwnWork(), theirs);
    await rename(tab, 'Theirs, changed');
    await tab.reload();
    await button(tab, 'Edit').click();
    await button(tab, 'Earlier work').click();
    await tab.getByRole('menuitem', { name: 'Mine' }).click();
    expect(await title(tab)).toBe('Mine');
  });
});

it('undoes and redoes an edit, the opening of a file and the opening of a link', async () => {
  const page = await withOwnWork();
  await openFile(page, 'tests/fixtures/networks/dodecahedron.json');
  await page.goto(`${pageAddress}#${theirs}`);
  await expect.poll(() => title(page)).toBe('Theirs');
  const seen = [];
  for (const keys of ['z', 'z', 'z', 'z', 'Shift+Z', 'y', 'y']) {
    await page.keyboard.press(`Control+${keys}`);
    seen.push(await title(page));
  }
  expect(seen).toEqual(['Dodecahedron', 'Mine', 'Bridge', 'Bridge', 'Mine', 'Dodecahedron', 'Theirs']);
});

const faults = {
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  full: () => {
    for (let size = 2 ** 23, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`${key}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  },
};

it.each(Object.keys(faults))('works on, and says so, when storage is %s', async (fault) => {
  const page = await withOwnWork({ before: (context) => context.addInitScript(faults[fault]) });
  expect(await page.getByTestId('storage').innerText()).toContain('not keeping your work');
  await button(page, 'Dark theme').click();
  await button(page, 'Analyse').click();
  await expect.poll(() => page.getByTestId('reliability').innerText()).toMatch(/^0\.766/);
  await page.reload();
  expect(await title(page)).toBe('Mine');
});
