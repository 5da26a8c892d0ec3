import { describe, expect, it } from 'vitest';
import { flatten } from '../../web/network/flat';
import { arcPoint, button, drag, networkOn, nodePoint, seriousFindings, visit } from '../support/browser';
import { field, openEditor } from '../support/editor';

const arcsOn = async (page) =>
  flatten(await networkOn(page)).arcs.map(
    ({ from, to, p, directed }) => `${from}${directed ? '>' : '-'}${to} ${p}`,
  );

async function enter(page, label, text) {
  await field(page, label).fill(text);
  await page.keyboard.press('Enter');
}

const BRIDGE = ['1-2 0.9', '1-3 0.8', '2-3 0.7', '2-4 0.6', '3-4 0.5'];

describe('by mouse', () => {
  it('draws the bridge from nothing, which gives 0.766', async () => {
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
    await expect.poll(() => page.getByTestId('reliability').innerText()).toMatch(/^0\.7660*$/);
  });

  it('tries a failure, an improvement and a link, which change the network only once they are kept', async () => {
    const page = await openEditor('example=bridge');
    for (const [tool, arc] of [
      ['Fail', 0],
      ['Improve', 1],
    ]) {
      await page.getByRole('radio', { name: tool }).check();
      const { x, y } = await arcPoint(page, arc);
      await page.mouse.click(x, y);
    }
    await drag(page, await nodePoint(page, 0), await nodePoint(page, 3));
    await button(page, 'Try it').click();
    expect(await page.getByRole('dialog').getByRole('alert').innerText()).toContain('needs its p');
    await field(page.getByRole('dialog'), 'p').fill('0.5');
    await page.keyboard.press('Enter');
    // Without a1: 0.98 × (1 − 0.5 × (1 − 0.7 × 0.6)), or else the new link.
    await expect.poll(() => page.getByTestId('live-answer').innerText()).toBe('0.8479');
    expect(await page.getByRole('list', { name: 'Legend' }).innerText()).toMatch(/failed\s+added or doubled/);
    expect(await arcsOn(page)).toEqual(BRIDGE);
    await button(page, 'Keep as edits').click();
    expect(await arcsOn(page)).toEqual(['1-2 0', '1-3 0.98', ...BRIDGE.slice(2), '1-4 0.5']);
    await button(page.getByTestId('note'), 'Undo').click();
    expect(await page.getByTestId('scenario').getByRole('button').count()).toBe(3);
    expect(await arcsOn(page)).toEqual(BRIDGE);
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
    const page = await openEditor('example=flow-bridge', { size: 'phone', dark: true });
    const before = await networkOn(page);
    await enter(page, 'a2 states', '0:0.1 2:0.8');
    expect(await page.locator('td').getByRole('alert').innerText()).toContain('sum to 1, not to 0.9');
    await button(page, 'Show as a table').evaluate((tool) => tool.click());
    expect(await seriousFindings(page)).toEqual([]);
    await press(page, 'Escape');
    expect(await field(page, 'a2 states').getAttribute('aria-invalid')).toBeNull();
    expect(await networkOn(page)).toEqual(before);
  });

  it('offers a node that is there before making a second', async () => {
    const page = await openEditor('example=abilene');
    await field(page, 'New arc from').fill('denver');
    expect(await page.getByRole('listbox').getByRole('option').allInnerTexts()).toEqual([
      'Denver',
      'denver a new node',
    ]);
    expect(await seriousFindings(page)).toEqual([]);
    await press(page, 'Tab', ...'atlanta', 'Enter');
    await enter(page, 'a1 to', 'Den');
    await field(page, 'a2 to').fill('houston');
    await press(page, 'ArrowDown', 'Enter');
    const arcs = await arcsOn(page);
    expect([arcs.at(-1), arcs[0], arcs[1]]).toEqual(['4-9 0.9', '1-Den 0.9', '1-houston 0.9']);
  });

  it('asks each question, with terminals typed by name', async () => {
    const page = await openEditor('example=abilene');
    const asked = async () => {
      const { source, sink, alsoFrom, alsoTo, demand } = await networkOn(page);
      return { source, sink, alsoFrom, alsoTo, demand };
    };
    await enter(page, 'Sink', 'wash');
    await field(page, 'Question').selectOption('sinks');
    await enter(page, 'Sinks', 'chi');
    await enter(page, 'Sources', 'los');
    await button(page, 'Remove the source Seattle').press('Enter');
    expect(await asked()).toEqual({ source: '3', sink: '10', alsoTo: ['7'] });
    await field(page, 'Question').selectOption('demand');
    await enter(page, 'Demand', '2,5');
    await enter(page, 'a1 capacity', '10');
    expect(await asked()).toEqual({ source: '3', sink: '10', demand: 2.5 });
    expect(await page.locator('.question').innerText()).toContain('No capacity is given for 13 arcs');
    await field(page, 'Question').selectOption('all');
    expect(await asked()).toEqual({ source: '3', sink: '10', alsoTo: 'all' });
  });

  it('keeps a name that is typed before the changed question is painted', async () => {
    const page = await openEditor('example=abilene');
    const sink = await field(page, 'Sink').elementHandle();
    await field(page, 'Question').evaluate(async (question, input) => {
      question.selectedIndex = 2;
      question.dispatchEvent(new Event('change', { bubbles: true }));
      await Promise.resolve();
      input.focus();
      input.value = 'chi';
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    }, sink);
    expect(await field(page, 'Sinks').inputValue()).toBe('chi');
    await press(page, 'Enter');
    expect((await networkOn(page)).alsoTo).toEqual(['7']);
  });

  it('pastes a spreadsheet’s cells as one step', async () => {
    const page = await openEditor('example=bridge');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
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

it('shows repair times when they are asked for, and leaves the names their room', async () => {
  const page = await openEditor('example=abilene', { size: 'projector' });
  expect(await page.getByLabel(/MTBF/).count()).toBe(0);
  await field(page, 'Columns').selectOption('repairs');
  await enter(page, 'a1 MTBF', '990');
  await enter(page, 'a1 MTTR', '10');
  expect(await field(page, 'a1 probability').inputValue()).toBe('0.99');
  const clipped = (inputs) =>
    inputs.filter((input) => input.scrollWidth > input.clientWidth).map(({ value }) => value);
  expect(await page.locator('tbody input').evaluateAll(clipped)).toEqual([]);
  await page.getByRole('radio', { name: 'Nodes' }).check();
  await enter(page, 'MTBF of node 4', '3');
  await enter(page, 'MTTR of node 4', '1');
  expect(await field(page, 'Probability of node 4').inputValue()).toBe('0.75');
});

/** The last end stays in its field, with the focus. */
async function typeRow(page, from, to) {
  await field(page, 'New arc probability').fill('0.3');
  await field(page, 'New arc from').fill(from);
  await field(page, 'New arc to').fill(to);
}

it('a complete new row is added by every way out', async () => {
  const page = await openEditor('example=bridge');
  await button(page, 'Done').click();
  // As on a phone, where a tap on a button leaves the focus in the field.
  const tap = (name) => () => button(page, name).dispatchEvent('click');
  const ways = { done: tap('Done'), edit: tap('Edit'), tab: tap('Learn'), back: () => page.goBack() };
  for (const [name, leave] of Object.entries(ways)) {
    await tap('Edit')();
    await typeRow(page, '1', name);
    await leave();
    await page.getByRole('main', { name: 'Learn' }).waitFor();
  }
  expect((await arcsOn(page)).slice(5)).toEqual(['1-done 0.3', '1-edit 0.3', '1-tab 0.3', '1-back 0.3']);
});

it('what is typed stays with its own network, and Done stops for half a row', async () => {
  const page = await visit('example=series');
  const series = await arcsOn(page);
  await button(page, 'Edit').click();
  await field(page, 'New arc from').fill('Mill');
  await button(page, 'Start from nothing').click();
  expect(await field(page, 'New arc from').inputValue()).toBe('');
  await typeRow(page, 's', 't');
  await page.goBack();
  await page.goForward();
  await field(page, 'a1 probability').fill('0.25');
  await page.goBack();
  expect(await arcsOn(page)).toEqual(series);

  await page.getByRole('radio', { name: 'Nodes' }).check();
  await button(page, 'Done').click();
  expect(await page.locator('tfoot').getByRole('alert').innerText()).toContain('a node at each end');
  expect(await field(page, 'New arc from').inputValue()).toBe('Mill');
  await button(page, 'Discard this row').click();
  await page.goForward();
  expect(await arcsOn(page)).toEqual(['s-t 0.25']);

  await field(page, 'a1 probability').fill('7');
  await button(page, 'Done').click();
  await page.getByText('press Done again').first().waitFor();
  await button(page, 'Done').click();
  await page.getByRole('main', { name: 'Learn' }).waitFor();
  expect(await arcsOn(page)).toEqual(['s-t 0.25']);
});
