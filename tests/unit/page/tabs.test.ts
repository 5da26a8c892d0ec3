import { expect, it } from 'vitest';
import { blankNetwork, exampleNetwork } from '../../../web/network/examples';
import { formatFragment } from '../../../web/network/link';
import { differenceOf } from '../../../web/page/files/namesakes';
import { asWork } from '../../../web/page/state/saved-work';
import { withP } from '../../support/laws';
import { newBrowser, Tab } from '../../support/tabs';

const mine = { ...exampleNetwork('bridge'), name: 'Mine' };

it('writes the address again until the browser takes it, with every entry in its place', async () => {
  const tab = await Tab.open(newBrowser(), 'example=bridge');
  tab.refusals = 20;
  for (const gesture of [
    (page) => page.toggleFailure(0),
    (page) => page.goTo('analyse'),
    (page) => page.toggleFailure(1),
  ]) {
    gesture(tab.page);
    await Promise.resolve();
  }
  expect(tab.address).toBe('example=bridge');
  await tab.settle();
  expect(tab.entries.map(({ hash }) => hash)).toEqual([
    '#scenario=fail+a1&example=bridge',
    '#scenario=fail+a1,fail+a2&example=bridge&view=analyse',
  ]);
});

it('starts on the latest network that has arcs, and saves no blank one', async () => {
  const browser = newBrowser();
  const tab = await Tab.open(browser);
  for (const network of [mine, blankNetwork()]) await tab.act((page) => page.openNetwork(network));
  expect(tab.page.listWork()).toHaveLength(1);
  await tab.act((page) => page.edit((blank) => ({ ...blank, name: 'Begun' })));
  expect((await Tab.open(browser)).page.network.value.name).toBe('Mine');
});

it('leaves the scenario and the costs of one’s own work alone when a link brings others', async () => {
  const browser = newBrowser();
  const tab = await Tab.open(browser, `${formatFragment(mine)}&scenario=fail+a1`);
  await tab.act((page) => page.changeStudy({ costs: { byPart: new Map([[0, 5]]) } }));
  const before = [...browser.localStorage.items];
  await tab.follow(`${formatFragment(mine)}&scenario=fail+a2&budget=3&costs=a1=9`);
  await tab.act((page) => page.takeBackAll());
  expect([...browser.localStorage.items]).toEqual(before);
});

it.each([
  ['example=bridge&view=analyse', 'estimates'],
  ['example=benchmark-3&view=analyse', 'estimates'],
  ['example=water&view=analyse', 'importance'],
  [`${formatFragment(mine)}&view=analyse`, 'importance'],
  [`${formatFragment(mine)}&view=analyse&method=mcs`, 'estimates'],
])(
  'opens Analyse on the panel that suits it, keeps that through an edit, and opens a file to be mended (%#)',
  async (link, panel) => {
    const tab = await Tab.open(newBrowser(), link);
    await tab.act((page) => page.chooseQuestion('all'));
    const copy = await Tab.open(newBrowser(), tab.address);
    expect([tab.page.panel.value, copy.page.panel.value]).toEqual([panel, panel]);
    await copy.act((page) => page.openNetwork(mine));
    expect(copy.page.panel.value).toBe('importance');
  },
);

it.each([
  [{ arcs: mine.arcs.with(0, withP(mine.arcs[0], 0.5)) }, 'This one has 1 – 2: p 0.5'],
  [{ arcs: mine.arcs.slice(2) }, 'This one has no 1 – 2, and 1 more difference'],
  [{ sink: '3' }, 'This one asks whether 1 reaches 3'],
  [{ arcs: mine.arcs.with(0, { ...mine.arcs[0], name: 'L-1' }) }, 'This one has L-1'],
])('tells two copies of one work apart (%#)', (change, words) => {
  expect(differenceOf(asWork({ ...mine, ...change }), asWork(mine))).toBe(words);
});
