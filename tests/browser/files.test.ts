import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MOST_SAMPLED } from '../../web/lessons/paper/run';
import { exampleNetwork } from '../../web/network/examples';
import { formatFragment } from '../../web/network/link';
import { readNetwork } from '../../web/network/read';
import { button, networkOn, openPage, seriousFindings, visit } from '../support/browser';
import { command, pick, saved, textOf } from '../support/file-dialogs';
import { workbookOf } from '../unit/network/workbook';

const input = (name) => readFileSync(`tests/fixtures/inputs/${name}`);

/** Whether the paste is left to the browser. */
const paste = (page, text) =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
    return document.activeElement.dispatchEvent(event);
  }, text);

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await page.getByText('Drop the file to open it').waitFor();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

test('a file picked on the first screen is answered in Analyse, with what was assumed', async () => {
  const page = await visit('example=series');
  await pick(page, 'homework.csv', input('title-row.csv'));
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0\.766/);
  expect(await textOf(page, 'note')()).toMatch(/homework: 4 nodes, 5 arcs.*"1" as the source/s);
  expect(await textOf(page, 'note')()).not.toContain('Homework 3');
  await page.getByRole('button', { name: /more notes/ }).click();
  expect(await textOf(page, 'note')()).toContain('"Homework 3"');
});

test('a network too large for the lesson on show opens in Analyse', async () => {
  const page = await visit('example=bridge&lesson=mcs');
  await drop(page, 'many.txt', 's t 0.5\n'.repeat(MOST_SAMPLED + 1));
  await expect.poll(() => page.url()).toContain('view=analyse');
});

test('a file dropped during a lesson is taught in that lesson, and can be undone', async () => {
  const page = await visit('example=bridge&lesson=bat');
  await drop(page, 'pair.txt', 's t 0.9\ns t 0.8');
  await expect.poll(textOf(page, 'network-name')).toBe('pair');
  expect(page.url()).toContain('lesson=bat');
  await page.keyboard.press('Control+z');
  await expect.poll(textOf(page, 'network-name')).toBe('Bridge');
});

test('a bad file names its line and leaves the network open, in the dialog or out of it', async () => {
  const page = await visit('example=series');
  await drop(page, 'typo.txt', String(input('typo.txt')));
  await expect.poll(textOf(page, 'error')).toMatch(/typo\.txt.*Line 2: "0\.9x".*Series is still open/s);
  await pick(page, 'above-one.csv', input('above-one.csv'));
  await expect.poll(() => page.getByRole('dialog').innerText()).toMatch(/Line 3: .*"1\.9"/);
  expect(await seriousFindings(page)).toEqual([]);
  expect(await textOf(page, 'network-name')()).toBe('Series');
  await page.keyboard.press('Escape');
  await paste(page, 'Date,Payee,Amount\n2024-01-02,Rent,900\n2024-01-03,Cafe,3');
  await expect.poll(textOf(page, 'error')).toMatch(/no network/);
});

test('cells, typed arcs and links open by pasting', async () => {
  const page = await visit('example=bridge&view=analyse');
  await paste(page, 'From\tTo\tReliability\ns\tt\t95%\n');
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0\.95/);
  await command(page, 'Open');
  await page.getByLabel('Or paste').fill('s a 0.5\na t 0.5');
  await page.getByRole('button', { name: 'Open this text' }).click();
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0\.25/);
  const link = `https://example.org/#${formatFragment({ ...exampleNetwork('series'), name: 'Sent' })}`;
  await paste(page, link.slice(0, -3));
  await expect.poll(textOf(page, 'error')).toMatch(/damaged or cut off/);
  await paste(page, link);
  await expect.poll(textOf(page, 'network-name')).toBe('Sent');
});

test('a table pasted anywhere in the editor opens, and a line or a word does not', async () => {
  const page = await visit('example=bridge&view=analyse');
  const field = (label) => page.getByLabel(label, { exact: true });
  const sourceOn = async () => (await networkOn(page)).source;
  await button(page, 'Edit').click();
  await field('Name').focus();
  expect(await paste(page, 'North feeder\n')).toBe(true);
  await button(page, 'Done').focus();
  await paste(page, 'North-South');
  expect(await textOf(page, 'error')()).toContain('Nothing was pasted');

  await field('a1 probability').focus();
  await paste(page, 'Mill\tPort\t0.5\n');
  expect(await sourceOn()).toBe('1');
  await button(page, 'Open it as a network').click();
  await expect.poll(sourceOn).toBe('Mill');
  await button(page, 'Start from nothing').click();
  const places = { Dock: field('New arc from'), Farm: field('Name'), Yard: button(page, 'Delete a1') };
  for (const [name, place] of Object.entries(places)) {
    await place.focus();
    expect(await paste(page, `${name}\tPort\t0.5\n`)).toBe(false);
    await expect.poll(sourceOn).toBe(name);
  }
});

test('a saved page opens as its link does, also where the address is that link', async () => {
  const text = readFileSync('tests/fixtures/released/version-2-page.html', 'utf8');
  const page = await visit('example=bridge');
  await drop(page, 'saved.html', text);
  await expect.poll(() => page.url()).toMatch(/#net=.*&view=analyse&panel=importance&seed=7$/);
  await button(page, 'Edit').click();
  await page.getByLabel('a1 from').focus();
  await paste(page, text);
  await page.getByRole('main', { name: 'Analyse' }).waitFor();
});

test('a workbook with its own headings is shown, asked about, and then answered', async () => {
  const page = await visit('view=analyse');
  const rows = [
    ['Circuit', 'Sending end', 'Receiving end', 'Faults', 'Repair time (h)', 'Status'],
    ['C1', 'Supply', 'Town', 8.76, 250, 'In service'],
    ['C2', 'Supply', 'Town', 1, 1, 'Planned'],
  ];
  await pick(page, 'register.xlsx', workbookOf({ Cover: [['Register']], Circuits: rows }));
  await page.getByText(/"Faults" .* could be/).waitFor();
  expect(await button(page, 'Open this network').isDisabled()).toBe(true);
  await page.getByLabel('What Faults is').selectOption('rate-per-year');
  await page.getByAltText('The network that results').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Open this network').click();
  // Up for 1,000 hours, then down for 250.
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0\.80*$/);
  expect((await networkOn(page)).arcs.map(({ name }) => name)).toEqual(['C1']);
});

test("the review's sketch gives a node that ages its life", async () => {
  const page = await visit('view=analyse');
  const Links = [
    ['From', 'To', 'p', 'Faults'],
    ['s', 'u', 0.9, 2],
    ['u', 't', 0.9, 1],
  ];
  const Nodes = [
    ['Node', 'Shape', 'Scale (h)'],
    ['s', 2, 900],
    ['u', 2, 500],
    ['t', 2, 900],
  ];
  await pick(page, 'plant.xlsx', workbookOf({ Links, Nodes }));
  await page.getByLabel('What Faults is').selectOption('ignore');
  const sketch = await page.getByAltText('The network that results').getAttribute('src');
  expect(decodeURIComponent(sketch)).toContain('W(2, 500 h)');
  await page.keyboard.press('Escape');
});

test('all the questions on a workbook are put at once, and each can be answered and changed', async () => {
  const page = await visit('view=analyse', { size: 'phone' });
  const sheets = {
    Sites: [
      ['Site', 'Up'],
      ['s', 1],
      ['Mill', 0.5],
      ['t', 1],
    ],
    Lines: [
      ['From', 'To', 'p', 'Cables'],
      ['s', 'Mill', 0.5, 2],
      ['mill', 't', 1, 1],
    ],
    Planned: [
      ['From', 'To', 'p'],
      ['s', 't', 0.5],
    ],
  };
  await pick(page, 'grid.xlsx', workbookOf(sheets));
  await page.getByText('4 to answer').waitFor();
  expect(await page.locator('.dialog-body').evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
  for (const name of ['Read it too', 'They are one node', 'Number of parallel arcs', 'Chance of working'])
    await page.getByRole('radio', { name, exact: true }).check();
  await page.getByText('3 nodes, 4 arcs').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByRole('radio', { name: 'Leave it out' }).check();
  await page.getByText('3 nodes, 3 arcs').waitFor();
  expect(await page.getByRole('checkbox', { name: 'Planned' }).isChecked()).toBe(false);
  await button(page, 'Open this network').click();
  // Either of two cables, and then the mill.
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0\.3750*$/);
});

test('a column and an encoding can be changed after opening', async () => {
  const page = await visit('view=analyse');
  await pick(page, 'links.csv', Buffer.from('from,to,p\n\xa3\xf3d\x9f,t,0.25', 'latin1'));
  await button(page, 'Change how it is read').click();
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await page.getByLabel('What p is').selectOption('q');
  await button(page, 'Open this network').click();
  await expect.poll(textOf(page, 'reliability')).toMatch(/^0\.75/);
  expect((await networkOn(page)).source).toBe('Łódź');
});

test('a slow reading can be cancelled, which ends its worker and keeps the network', {
  tags: 'slow',
}, async () => {
  const page = await openPage('example=series');
  // The reader is never handed the file, so it is slow on every machine.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (!message.options?.fileName) return post.call(this, message, ...rest);
      this.terminate = () => Object.assign(window, { readerEnded: true });
    };
  });
  await pick(page, 'slow.csv', 's,t,0.5');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.waitForFunction(() => window.readerEnded);
  await expect.poll(() => page.getByRole('dialog').count()).toBe(1);
  expect(await textOf(page, 'network-name')()).toBe('Series');
});

test('a saved file reopens the same, and the pictures keep names as text', async () => {
  const oneWay = exampleNetwork('one-way');
  const label = '<script>&"東京';
  const network = {
    ...oneWay,
    name: 'R&D / 東京',
    nodes: oneWay.nodes.with(0, { ...oneWay.nodes[0], label }),
  };
  const page = await visit(formatFragment(network));
  await command(page, 'Save');
  for (const format of ['Layercut JSON', 'GraphML']) {
    expect(readNetwork((await saved(page, format)).bytes).network).toEqual(network);
  }
  await saved(page, 'Plain CSV');
  await page.getByText('Plain CSV leaves out').waitFor();
  const png = await saved(page, 'PNG');
  expect([png.name, png.bytes.readUInt32BE(16), png.bytes.readUInt32BE(20)]).toEqual([
    'r-d-東京.png',
    2560,
    1440,
  ]);
  const drawn = await page.evaluate(
    (svg) => {
      const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
      const texts = [...picture.querySelectorAll('text')].map((text) => text.textContent.trim());
      return { texts, strays: picture.querySelectorAll('script, parsererror').length };
    },
    String((await saved(page, 'SVG')).bytes),
  );
  expect(drawn).toEqual({ texts: expect.arrayContaining([label, 'source', 'sink', '0.7']), strays: 0 });
});

test('every dialog is accessible, and fits a phone', async () => {
  const page = await visit('example=bridge', { size: 'phone', dark: true });
  for (const name of ['Open', 'Save', 'Share', 'Gallery']) {
    await (name === 'Gallery' ? page.getByTestId('network-name').click() : command(page, name));
    expect(
      await page.locator('.dialog-body').evaluate((body) => body.scrollWidth - body.clientWidth),
      name,
    ).toBe(0);
    expect(await seriousFindings(page), name).toEqual([]);
    await page.keyboard.press('Escape');
  }
});
