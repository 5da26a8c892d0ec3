import { expect, it } from 'vitest';
import { flatten } from '../../web/network/flat';
import {
  arcPoint,
  button,
  inDrawing,
  networkOn,
  nodePoint,
  seriousFindings,
  visit,
} from '../support/browser';
import { field, openEditor } from '../support/editor';
import { pick } from '../support/file-dialogs';

const answerOn = (page) =>
  expect.poll(async () => Number((await page.getByTestId('live-answer').innerText()).replace(/\s/g, '')));
const having = (page, name) =>
  inDrawing(page, (cy, selector) => cy.$(selector).map((each) => each.id()), `.${name}`);

async function risksOn(page) {
  const { arcs, nodes, risks } = flatten(await networkOn(page));
  return { risks, parts: [...arcs, ...nodes].map((part) => part.risks?.join() ?? '') };
}

it('makes a risk of two arcs by mouse, asks for its figure, and then lights, fails and undoes it', async () => {
  const page = await openEditor('example=bridge');
  expect(await page.locator('.editor').innerText()).not.toMatch(/risk/i);
  const [first, second] = [await arcPoint(page, 0), await arcPoint(page, 1)];
  await page.mouse.click(first.x, first.y);
  await page.keyboard.down('Shift');
  await page.mouse.click(second.x, second.y);
  await page.keyboard.up('Shift');
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'These fail together').click();
  await page.locator('.editor-inspector input:focus').waitFor();
  expect(await page.getByTestId('missing').innerText()).toContain('The risk R1 has no figures.');

  // Typed as people think of it, and mended by the page's offer. Both arcs from the source go with it.
  await page.keyboard.type('0.1\n');
  await button(page, '0.1 is the chance that it strikes').click();
  await answerOn(page).toBeCloseTo(0.766 * 0.9, 3);
  await field(page, 'Name of risk R1').fill('duct');
  await page.keyboard.press('Enter');
  expect(await risksOn(page)).toEqual({
    risks: [{ id: 'duct', q: 0.1 }],
    parts: ['duct', 'duct', '', '', '', '', '', '', ''],
  });
  expect(await seriousFindings(page)).toEqual([]);

  await page.getByRole('radio', { name: 'Fail', exact: true }).check();
  await page.keyboard.press('Escape');
  await expect.poll(() => having(page, 'glowing')).toEqual([]);
  const [top, bottom] = [await arcPoint(page, 0), await arcPoint(page, 1)];
  await page.mouse.move(top.x, top.y);
  await expect.poll(() => having(page, 'glowing')).toEqual(['a0', 'a1']);
  // The name is on the tie, between the two arcs.
  await page.mouse.click(top.x + 10, (top.y + bottom.y) / 2);
  await expect.poll(() => having(page, 'dashed')).toEqual(['a0', 'a1']);
  await answerOn(page).toBe(0);

  for (let step = 0; step < 5; step++) await button(page.locator('.editor-tools'), 'Undo').click();
  await answerOn(page).toBe(0.766);
  expect(await page.locator('.editor').innerText()).not.toMatch(/risk/i);
  await button(page, 'Done').click();
});

it('makes one, changes its parts and deletes it by keyboard, from the tables', async () => {
  const page = await openEditor('example=series');
  await button(page, 'Say which fail together').press('Enter');
  await page.locator('.editor-tick input:focus').waitFor();
  for (const key of ['Space', 'ArrowDown']) await page.keyboard.press(key);
  await field(page, 'Choose a2').and(page.locator(':focus')).waitFor();
  for (const key of ['Space', 'Enter']) await page.keyboard.press(key);
  await page.locator('.editor-inspector input:focus').waitFor();
  await page.keyboard.type('99%\n');
  await button(page, 'Change its parts').press('Enter');
  await page.locator('.editor-tick input:focus').waitFor();
  for (const key of ['Space', 'Enter']) await page.keyboard.press(key);
  const { risks, parts } = await risksOn(page);
  expect([risks, parts.slice(0, 2)]).toEqual([[{ id: 'R1', p: 0.99 }], ['', 'R1']]);
  await button(page, 'Delete risk R1').press('Enter');
  expect(JSON.stringify(await networkOn(page))).not.toContain('risks');
  await button(page, 'Done').click();
});

it('gives every duct of a spreadsheet its repair figures at once', async () => {
  const page = await visit('example=bridge&view=analyse');
  const table =
    'From,To,MTBF,MTTR,Duct\ns,u,90,10,north\ns,v,90,10,north\nu,t,90,10,south\nv,t,90,10,south\n';
  await pick(page, 'links.csv', table);
  await button(page.getByRole('dialog'), 'Open this network').click();
  const box = page.getByTestId('missing');
  expect(await box.innerText()).toContain('The 2 risks have no');
  await field(box, 'MTBF, hours').fill('99');
  await field(box, 'MTTR, hours').fill('1');
  await button(box, 'Use these').click();
  const shown = async () => Number(await page.getByTestId('reliability').innerText());
  await expect.poll(shown).toBeCloseTo(0.99 ** 2 * (1 - (1 - 0.9 ** 2) ** 2), 3);
  await button(page, 'Show as a table').click();
  await page.locator('.graph-table').getByRole('radio', { name: 'Risks' }).check();
  expect(await page.locator('.graph-table tbody tr').first().innerText()).toMatch(/north\s+a1, a2\s+0\.99/);
});

it('makes a risk of an arc and a node by touch, on a phone', async () => {
  const page = await openEditor('example=bridge', { size: 'phone', touch: true, dark: true });
  await button(page, 'Fail together').tap();
  for (const { x, y } of [await arcPoint(page, 0), await nodePoint(page, 2)])
    await page.touchscreen.tap(x, y);
  await button(page, 'These fail together').tap();
  await page.locator('.editor-inspector input:focus').waitFor();
  await page.keyboard.type('0.5\n');
  // When it strikes, neither way out of the source leads anywhere.
  await answerOn(page).toBeCloseTo(0.766 / 2, 3);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await page.reload();
  await page.locator('main').waitFor();
  expect((await risksOn(page)).parts).toEqual(['R1', '', '', '', '', '', '', 'R1', '']);
});

it('fits the tables of a backbone with ducts on a phone, with no text cut short', async () => {
  const page = await openEditor('example=ducts', { size: 'phone' });
  for (const name of ['Arcs', 'Nodes', 'Risks']) {
    await page.getByRole('radio', { name }).check();
    const overflowing = () =>
      page
        .locator('.editor .table-scroll, .editor-table input')
        .evaluateAll((all) =>
          all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.value ?? 'the table'),
        );
    await expect.poll(overflowing).toEqual([]);
  }
});

it('gives each arc of that backbone one line on a projector', async () => {
  const page = await openEditor('example=ducts');
  const heights = await page
    .locator('.editor-table tbody tr')
    .evaluateAll((rows) => rows.map((row) => row.offsetHeight));
  expect(heights).toHaveLength(11);
  expect(Math.max(...heights)).toBeLessThan(45);
});

it('has each box of a new arc under its heading', async () => {
  const page = await openEditor('example=shared-supply');
  const places = (cells) =>
    page.locator(cells).evaluateAll((all) => all.map((cell) => `${cell.dataset.column} ${cell.cellIndex}`));
  const boxes = await places('.editor-table tfoot [data-column]');
  expect(boxes).toContain('risks 6');
  expect(await places('.editor-table thead [data-column]')).toEqual(expect.arrayContaining(boxes));
});
