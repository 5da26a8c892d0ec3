// What users hold from released pages, opened in this one. Add samples; never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseFragment } from '../../web/network/link';
import { button, openPage, pageAddress } from '../support/browser';
import { textOf } from '../support/file-dialogs';

const STORED = {
  'layercut.autosave.v1':
    '[{"work":"17-4","columns":["Depot line",["s","t"],[],0,1,[0],[1],[],[0,240],[0,0],[],[0.9],[],[],[]]}]',
  // A set on MINE, with its first answer.
  'layercut.progress.v1':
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
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(STORED);
});
