import { expect, test } from 'vitest';
import { readNetwork } from '../../web/network/read';
import { networkOn, openPage, pageAddress } from '../support/browser';
import { command, pick, saved, textOf } from '../support/file-dialogs';

const ID = '<b>supply</b>, "north"';
const pump = { from: 's', to: 't', p: 0.95, risks: [ID] };
const PUMPS = JSON.stringify({
  layercut: 3,
  name: 'Pumps',
  risks: [{ id: ID, p: 0.99 }],
  arcs: [pump, pump],
});

test('a file’s risks are in its link, in what is saved, and in the work that the browser keeps', async () => {
  const { network } = readNetwork(PUMPS);
  const page = await openPage('view=analyse');
  await pick(page, 'pumps.json', PUMPS);
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0.9875/);
  await expect.poll(() => networkOn(page)).toEqual(network);
  await command(page, 'Save');
  expect(readNetwork((await saved(page, 'GraphML')).bytes).network).toEqual(network);
  await page.getByText('which some programs drop').waitFor();
  await page.goto('about:blank');
  await page.goto(`${pageAddress}#view=analyse`);
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0.9875/);
});
