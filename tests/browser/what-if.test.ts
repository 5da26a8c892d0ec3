import { expect, test } from 'vitest';
import { exampleNetwork } from '../../web/network/examples';
import { formatFragment, parseFragment } from '../../web/network/link';
import { withOverrides } from '../../web/network/nodes';
import { button, networkOn, openPage, pageAddress, seriousFindings, visit } from '../support/browser';

const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');
const shown = (page, testId) => expect.poll(() => textOf(page.getByTestId(testId)));

async function type(page, label, text) {
  const field = page.getByLabel(label, { exact: typeof label === 'string' });
  await field.fill(text);
  await field.press('Enter');
}

async function sharedKeys(page, ...toggled) {
  await button(page, 'Share').click();
  for (const label of toggled) await page.getByLabel(label).click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.keyboard.press('Escape');
  return Object.keys(parseFragment(link).keys).sort();
}

test('a plan is priced, tried and reported on the real network, and outlasts a reload in another view', async () => {
  const page = await openPage('example=water&view=analyse');
  await page.getByText('Which parts to double').click();
  await page.getByLabel('Limit').selectOption('budget');
  await type(page, 'Budget', '100');
  await type(page, 'Cost if left blank', '30');
  await type(page, /Cost of doubling Booster/, '60');
  await type(page, /Cost of doubling Main pump/, '40');
  await page.getByLabel('Limit').selectOption('count');
  await button(page, 'Learn').click();
  await page.reload();
  await page.goBack();
  await page.getByLabel('Limit').selectOption('budget');
  const advice =
    /Double Main pump \(.*\); Booster \(.*\)\. It costs 100\. Downtime a year goes from 4\.56 h to 10\.7 min/;
  await shown(page, 'advice').toMatch(advice);
  await button(page, 'Try it').click();
  await shown(page, 'downtime').toBe('10.7 min');
  await page.getByRole('radio', { name: 'Birnbaum' }).check();
  await button(page, 'Report').click();
  const report = await textOf(page.frameLocator('iframe').locator('main'));
  expect(report).toMatch(advice);
  expect(report).toMatch(/9 nodes, 11 arcs.*Birnbaum importance/i);
  await page.keyboard.press('Escape');

  await button(page, 'Fail Well pump (Wells → Mill)').click();
  await shown(page, 'newly-alone').toBe('New single points of failure: Intake (Lake → Works); node Works.');
  expect(await sharedKeys(page, /the budget/)).toEqual(['rank', 'scenario', 'view']);
  await button(page, 'Learn').click();
  await page.reload();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Take back: Main pump; Booster doubled').click();
  await page.goto('about:blank');
  await page.goto(pageAddress);
  await shown(page, 'scenario').toBe('Well pump failed');
  expect(await networkOn(page)).toEqual(exampleNetwork('water'));
});

test('edits compare with nothing until a pin, and a baseline with deleted parts is shared only on request', async () => {
  const page = await visit('example=water&view=analyse');
  await button(page, 'Edit').click();
  await button(page, 'Delete a5').click();
  expect(await sharedKeys(page)).toEqual(['view']);
  await button(page, 'Pin').click();
  await type(page, 'a10 MTTR', '4');
  await shown(page, 'since').toMatch(/^Better: 120 min less/);
  expect(await sharedKeys(page)).toEqual(['baseline', 'view']);
  await button(page, 'Delete a4').click();
  expect(page.url()).not.toContain('baseline');
  expect(await sharedKeys(page, /1 part that you have deleted/)).toEqual(['baseline', 'view']);
  await page.reload();
  await button(page, 'Done').click();
  await page.getByText('2 changes since').waitFor();
});

test('a trial link is given a capacity where the arcs have them, even while no demand is asked', async () => {
  const { demand, ...connected } = exampleNetwork('flow-bridge');
  const page = await visit(`${formatFragment(connected)}&view=analyse&panel=importance`);
  await button(page, 'Try a new link').click();
  const dialog = page.getByRole('dialog');
  await type(dialog, 'From', connected.source);
  await type(dialog, 'To', connected.sink);
  await type(dialog, 'p', '0.5');
  await dialog.getByText('Give its capacity.').waitFor();
  await type(dialog, /capacity/i, '2');
  await shown(page, 'scenario').toMatch(/added, with p 0\.5, capacity 2$/);
});

test('a link with a baseline opens on the comparison', async () => {
  const better = withOverrides(exampleNetwork('bridge'), { p: 0.9 });
  const page = await visit(`${formatFragment(better)}&view=analyse&baseline=bridge`);
  // 0.97848 against 0.766.
  await shown(page, 'since').toMatch(/^Better: 0\.212 less unreliability/);
  await button(page, 'Unpin').click();
  await expect.poll(() => page.url()).not.toContain('baseline');
});

test('an answer that the time ended offers more of it, which can be stopped with what there is', {
  tags: 'slow',
}, async () => {
  const hard = withOverrides(exampleNetwork('grid-20x20'), { p: 0.3 });
  const page = await visit(`${formatFragment(hard)}&view=analyse&panel=estimates&samples=1e12`);
  const answer = page.getByRole('region', { name: 'The answer' });
  await button(answer, 'Allow more time').click();
  await button(answer, 'Stop').click();
  await button(answer, 'Try again').waitFor();
});
