import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import jsQR from 'jsqr';
import { afterAll, expect, test } from 'vitest';
import { exampleNetwork } from '../../web/network/examples';
import { formatFragment } from '../../web/network/link';
import { newPage, openPage, seriousFindings, visit } from '../support/browser';
import { command, saved, textOf } from '../support/file-dialogs';

const folder = mkdtempSync(join(tmpdir(), 'layercut-'));
afterAll(() => rmSync(folder, { recursive: true }));

function onDisk(name, content) {
  writeFileSync(join(folder, name), content);
  return pathToFileURL(join(folder, name)).href;
}

const own = { ...exampleNetwork('bridge'), name: 'My "own" <bridge>' };
const linkOf = (page) => page.getByLabel('Link', { exact: true }).inputValue();

async function sharing(fragment) {
  const page = await visit(fragment);
  await command(page, 'Share');
  return page;
}

/** What a scanner reads from a screenshot of the page. */
async function scan(page, code) {
  const { data, width, height } = await page.evaluate(
    async (png) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return {
        data: context.getImageData(0, 0, image.width, image.height).data,
        width: image.width,
        height: image.height,
      };
    },
    (await code.screenshot()).toString('base64'),
  );
  return jsQR(data, width, height)?.data;
}

test('a shared link opens the same network, lesson, step and seed in a fresh profile', async () => {
  const page = await sharing(formatFragment(own, { lesson: 'mcs', step: '9', seed: '7' }));
  const other = await openPage(await linkOf(page));
  for (const part of ['network-name', 'step', 'sentence'])
    expect(await textOf(other, part)()).toBe(await textOf(page, part)());
});

test('the QR code holds the link, and can fill the screen', async () => {
  const page = await sharing(formatFragment(own, { lesson: 'bat' }));
  const link = await linkOf(page);
  expect(await scan(page, page.locator('.files-scan > .files-qr'))).toBe(link);
  await page.getByRole('button', { name: 'Fill the screen' }).click();
  expect(
    (await page.getByRole('dialog', { name: 'Large QR code' }).locator('svg').boundingBox()).height,
  ).toBeGreaterThan(700);
  await page.setViewportSize({ width: 400, height: 400 });
  expect(await scan(page, page)).toBe(link);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.getByRole('dialog').count()).toBe(1);
});

test('a page on disk says that its links are local, until it is given a public address', async () => {
  const page = await openPage('example=bridge&lesson=bat');
  await command(page, 'Share');
  expect(await page.getByRole('dialog').innerText()).toContain('links work only here');
  const address = page.getByLabel('Public address');
  await address.fill('http://localhost:8000');
  await address.press('Enter');
  await page.getByText('that others can reach').waitFor();
  await address.fill('example.org/course/#old');
  await address.press('Enter');
  await page.reload();
  await command(page, 'Share');
  expect(await linkOf(page)).toMatch(/^https:\/\/example\.org\/course\/#example=bridge&lesson=bat/);
});

test('the iframe snippet shows the same network inside another page', async () => {
  const page = await sharing(formatFragment(own, { view: 'analyse' }));
  const host = await newPage();
  await host.goto(onDisk('course.html', await page.getByLabel('To embed').inputValue()));
  const frame = host.frameLocator('iframe');
  await expect.poll(textOf(frame, 'reliability')).toMatch(/^0\.766/);
  expect(await frame.locator('h1').innerText()).toBe(own.name);
});

test('a link too long to travel says so, and the HTML file opens on that network, also when saved again', {
  tags: 'slow',
}, async () => {
  const large = { ...exampleNetwork('ladder-300'), name: '</script><!-- ladder' };
  let page = await sharing(formatFragment(large, { view: 'analyse' }));
  expect(await page.getByRole('dialog').innerText()).toMatch(/link would have [\d,]+ characters/);
  expect(await seriousFindings(page)).toEqual([]);
  page = await openPage(onDisk('first.html', (await saved(page, 'Save as one HTML file')).bytes));
  expect(await textOf(page, 'network-name')()).toBe(large.name);

  await page.evaluate(
    (fragment) => location.assign(`#${fragment}`),
    formatFragment(own, { view: 'analyse' }),
  );
  await expect.poll(textOf(page, 'network-name')).toBe(own.name);
  await command(page, 'Share');
  page = await openPage(onDisk('second.html', (await saved(page, 'Save as one HTML file')).bytes));
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0\.766/);
});
