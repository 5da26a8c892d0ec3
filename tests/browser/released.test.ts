// What users hold from released pages, opened in this one. Add samples; never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseFragment } from '../../web/network/link';
import { button, openPage, pageAddress } from '../support/browser';
import { textOf } from '../support/file-dialogs';

const PROGRESS = 'layercut.progress.v1';
const STORED = {
  'layercut.autosave.v1':
    '[{"work":"17-4","columns":["Depot line",["s","t"],[],0,1,[0],[1],[],[0,240],[0,0],[],[0.9],[],[],[]]}]',
  // A set on MINE, with its first answer.
  [PROGRESS]:
    '{"layer-cuts":{"finished":false,"set":{"key":"6197f51c","attempts":{"2":{"outcome":"first","said":[]}}}}}',
};
const MINE =
  'net=v1.ilbyzcxLVdKJVjJU0lEyAmJjIDZRitWJjtUByEDHWCfaAEgZAqERUAhIAqGxjjFYGiCglKERBBuZGID5uhYGOkAE5AAWDUQGepY6BnoWQGwOxGZAbAqRAKFYAA.73583fe6';

test('links, saved work and practice of a release open whole, through a reload, Back and Share', async () => {
  const page = await openPage();
  await page.evaluate((stored) => void Object.assign(localStorage, stored), STORED);
  await page.goto(pageAddress);
  const title = textOf(page, 'network-name');
  expect(await title()).toBe('Depot line');

  const link = readFileSync('tests/fixtures/released/version-2-study.link', 'utf8').trim().split('#')[1];
  await page.goto(`${pageAddress}#${link}`);
  await expect.poll(() => page.url()).toContain('net=v3.');
  await page.reload();
  // The arc that differs from the baseline's joins two sources.
  await expect.poll(textOf(page, 'since')).toBe('No difference.');
  await button(page, 'Share').click();
  const shared = await page.getByLabel('Link', { exact: true }).inputValue();
  const [now, then] = [shared, link].map(parseFragment);
  expect(shared).not.toContain('map=');
  expect(now.network.map).toEqual({ west: -1.5, north: 54, xPerDegree: 30, yPerDegree: 50 });
  expect(now).toEqual({ ...then, keys: { ...then.keys, baseline: expect.stringMatching(/^v3\./) } });
  await page.goBack();
  await expect.poll(title).toBe('Depot line');

  await page.goto(`${pageAddress}#${MINE}&lesson=layer-cuts&predict=set`);
  await expect.poll(textOf(page, 'step')).toBe('2 of 8');
  const stored = await page.evaluate(() => ({ ...localStorage }));
  expect({ ...stored, [PROGRESS]: stored[PROGRESS].replace(/[\da-f]{8}/, '6197f51c') }).toEqual(STORED);
});

// Each has one answer given, and its link, saved work and key are as version 2 wrote them.
const SETS = JSON.parse(readFileSync('tests/fixtures/released/version-2-practice.json', 'utf8'));

async function openWith(stored, fragment) {
  const page = await openPage();
  await page.evaluate((all) => void Object.assign(localStorage, all), stored);
  await page.goto('about:blank');
  await page.goto(`${pageAddress}#${fragment}`);
  return page;
}

test.each(SETS)(
  'a set that a release began goes on from its link: $name',
  { tags: 'slow' },
  async ({ link, keys, progress }) => {
    const page = await openWith({ [PROGRESS]: progress }, `${link}&${keys}`);
    await expect.poll(textOf(page, 'step')).toMatch(/^2 of/);
    await expect.poll(() => page.url()).toContain('net=v3.');
    await page.reload();
    await expect.poll(textOf(page, 'step')).toMatch(/^2 of/);
  },
);

test('such a set goes on from saved work too, and on no other network', async () => {
  const [{ work, keys, progress }, other] = SETS;
  const page = await openWith(
    { [PROGRESS]: progress, 'layercut.work.v2.k': work },
    `${other.link}&${other.keys}`,
  );
  await expect.poll(textOf(page, 'step')).toMatch(/^1 of/);
  await page.goto(`${pageAddress}#work=k&${keys}`);
  await expect.poll(textOf(page, 'step')).toMatch(/^2 of/);
});
