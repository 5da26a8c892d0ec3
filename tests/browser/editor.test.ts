import { describe, expect, it } from 'vitest';
import { arcPoint, button, drag, networkOn, nodePoint, openPage } from '../support/browser';

async function openEditor(fragment, options) {
  const page = await openPage(fragment, options);
  await button(page, 'Edit').click();
  return page;
}

const arcsOn = async (page) =>
  (await networkOn(page)).arcs.map(({ from, to, p, directed }) => `${from}${directed ? '>' : '-'}${to} ${p}`);

const field = (page, label) => page.getByLabel(label, { exact: true });

async function enter(page, label, text) {
  await field(page, label).fill(text);
  await page.keyboard.press('Enter');
}

const BRIDGE = ['1-2 0.9', '1-3 0.8', '2-3 0.7', '2-4 0.6', '3-4 0.5'];

describe('by mouse', () => {
  it('draws the bridge from nothing, and its link gives 0.766 in a fresh profile', async () => {
    const page = await openEditor('example=series');
    await button(page, 'Start from nothing').click();
    const [source, sink] = [await nodePoint(page, 0), await nodePoint(page, 1)];
    const [top, bottom] = [-130, 130].map((rise) => ({ x: (source.x + sink.x) / 2, y: source.y + rise }));
    await page.mouse.click(top.x, top.y);
    const arcs = [
      [source, top, '0.9'],
      [source, bottom, '80%'],
      [top, bottom, '0,7'],
      [top, sink, '0.6'],
      [bottom, sink, '0.5'],
    ];
    for (const [from, to, p] of arcs) {
      await drag(page, from, to);
      await page.locator('.editor-inspector input:focus').waitFor();
      await page.keyboard.type(`${p}\n`);
    }
    expect(await arcsOn(page)).toEqual(['s-1 0.9', 's-2 0.8', '1-2 0.7', '1-t 0.6', '2-t 0.5']);
    await button(page, 'Analyse').click();
    await button(page, 'Share').click();
    const student = await openPage(await field(page, 'Link').inputValue());
    await expect.poll(() => student.getByTestId('reliability').innerText()).toMatch(/^0\.7660*$/);
    expect(await networkOn(student)).toEqual(await networkOn(page));
  });

  it('moves, renames and deletes a node, and sets a terminal and a direction', async () => {
    const page = await openEditor('example=bridge');
    const before = await networkOn(page);
    const at = await nodePoint(page, 1);
    const to = { x: at.x + 90, y: at.y - 40 };
    await page.getByRole('radio', { name: 'Move' }).check();
    await drag(page, at, to);
    const moved = await nodePoint(page, 1);
    expect(Math.hypot(moved.x - to.x, moved.y - to.y)).toBeLessThan(3);
    expect((await networkOn(page)).nodes.toSpliced(1, 1)).toEqual(before.nodes.toSpliced(1, 1));

    await page.mouse.click(to.x, to.y);
    await enter(page, 'Node name', '<b>Mill</b>');
    await button(page, 'Sink').click();
    const middle = await arcPoint(page, 2);
    await page.mouse.click(middle.x, middle.y);
    await field(page, 'Direction').selectOption({ label: '3 → <b>Mill</b>' });
    const last = await nodePoint(page, 3);
    await page.mouse.click(last.x, last.y);
    await page.keyboard.press('Delete');
    expect(await arcsOn(page)).toEqual(['1-<b>Mill</b> 0.9', '1-3 0.8', '3><b>Mill</b> 0.7']);

    await button(page, 'Lay out again').click();
    const { nodes, sink } = await networkOn(page);
    expect(sink).toBe('<b>Mill</b>');
    expect(nodes[1].y).toBe(nodes[0].y);
    expect(nodes[1].x).toBeGreaterThan(nodes[0].x);
  });
});

it('adds, joins, moves and deletes by touch, without scrolling the page', async () => {
  const page = await openEditor('example=bridge', { size: 'phone', touch: true });
  const [source, sink] = [await nodePoint(page, 0), await nodePoint(page, 3)];
  const spot = { x: source.x + 30, y: source.y + 125 };
  await page.touchscreen.tap(spot.x, spot.y);
  await drag(page, spot, source, { touch: true });
  await enter(page, 'Probability', '0.25');
  expect(await arcsOn(page)).toEqual([...BRIDGE, '5-1 0.25']);

  await page.getByRole('radio', { name: 'Move' }).tap();
  await drag(page, sink, { x: sink.x, y: sink.y - 100 }, { touch: true });
  expect((await nodePoint(page, 3)).y).toBeCloseTo(sink.y - 100, -1);
  expect(await page.evaluate(() => scrollY)).toBe(0);

  const middle = await arcPoint(page, 2);
  await page.touchscreen.tap(middle.x + 8, middle.y);
  await button(page, 'Delete this arc').tap();
  expect(await arcsOn(page)).not.toContain('2-3 0.7');
});

describe('by keyboard', () => {
  const press = async (page, ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  it('types, changes, reorders and deletes arcs', async () => {
    const page = await openEditor('example=bridge');
    await field(page, 'New arc from').focus();
    await press(page, '4', 'Tab', ...'Port', 'Tab', ...'0.3', 'Enter');
    await press(page, 'ArrowUp', 'Tab', 'Tab', 'Tab', 'Space', 'Shift+Tab');
    await page.keyboard.type('0.35');
    await press(page, 'Alt+ArrowUp', 'Alt+ArrowUp');
    expect(await arcsOn(page)).toEqual(BRIDGE.toSpliced(3, 0, '4>Port 0.35'));
    await press(page, 'ArrowUp', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter', 'Enter');
    expect(await arcsOn(page)).toEqual(BRIDGE.toSpliced(2, 1));
  });

  it('says what is wrong with a cell, and keeps the network as it was', async () => {
    const page = await openEditor('example=bridge');
    await enter(page, 'a2 probability', '1.2');
    expect(await page.locator('td').getByRole('alert').innerText()).toContain('from 0 to 1');
    await press(page, 'Escape');
    expect(await field(page, 'a2 probability').inputValue()).toBe('0.8');
    expect(await arcsOn(page)).toEqual(BRIDGE);
  });

  it('pastes a spreadsheet’s cells as one step', async () => {
    const page = await openEditor('example=bridge', {
      before: (context) => context.grantPermissions(['clipboard-read', 'clipboard-write']),
    });
    await field(page, 'a5 from').focus();
    await page.evaluate(() => navigator.clipboard.writeText('3\t5\t0,4\r\n5\t4\t95%\tyes\r\n'));
    await press(page, 'Control+v');
    expect(await arcsOn(page)).toEqual([...BRIDGE.slice(0, 4), '3-5 0.4', '5>4 0.95']);
    await press(page, 'Control+z');
    expect(await arcsOn(page)).toEqual(BRIDGE);
  });

  it('carries an arc across a page of a long table', async () => {
    const page = await openEditor('example=grid-6x6');
    const before = await arcsOn(page);
    await field(page, 'a25 from').focus();
    await press(page, 'Alt+ArrowDown', 'Alt+ArrowDown');
    expect(await arcsOn(page)).toEqual(before.toSpliced(24, 3, before[25], before[26], before[24]));
  });
});

it('keeps the engineers’ inputs folded away until they are asked for', async () => {
  const page = await openEditor('example=bridge');
  expect(await page.getByLabel(/MTBF|Probability of node/).count()).toBe(0);
  await page.getByText('Repair times and failure rates').click();
  await page.getByLabel('Show their columns').check();
  await enter(page, 'a1 MTBF', '990');
  await enter(page, 'a1 MTTR', '10');
  await enter(page, 'a1 Failure rate', '1e-3');
  expect(await field(page, 'a1 probability').inputValue()).toBe('0.99');
  await page.getByText('Nodes: names and failures').click();
  await enter(page, 'Probability of node 1', '0.5');
  await enter(page, 'p of every arc', '0.5');
  expect((await networkOn(page)).arcs[0]).toEqual({ from: '1', to: '2', p: 0.5, failureRate: 0.001 });
  // The bridge is its own dual, so at p = 1/2 it works half the time; so does its source.
  await button(page, 'Analyse').click();
  await expect.poll(() => page.getByTestId('reliability').innerText()).toMatch(/^0\.250*$/);
});
