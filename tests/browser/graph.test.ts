import { expect, it } from 'vitest';
import {
  arcPoint,
  button,
  drag,
  inDrawing,
  networkOn,
  nodePoint,
  openFile,
  openPage,
  visit,
} from '../support/browser';
import { describeShared, sharedPath } from '../support/shared';

const viewport = (page) => inDrawing(page, (cy) => ({ ...cy.pan(), zoom: cy.zoom() }));

/** How many pixels a canvas beside Cytoscape's has painted, and their mean distance from its left edge. */
const ink = (page, layer = '.graph-lettering') =>
  page.locator(layer).evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let [pixels, sum] = [0, 0];
    for (let pixel = 0; pixel < data.length / 4; pixel++) {
      if (data[pixel * 4 + 3] === 0) continue;
      pixels++;
      sum += pixel % canvas.width;
    }
    return { pixels, x: sum / pixels };
  });

it('draws arrows on the one-way arcs only, and a cut thicker than the rest', async () => {
  const page = await visit('example=one-way&view=analyse');
  const arcs = await inDrawing(page, (cy) =>
    cy.edges().map((arc) => ({ arrow: arc.style('target-arrow-shape') !== 'none', width: arc.width() })),
  );
  expect(arcs.map(({ arrow }) => arrow)).toEqual(
    (await networkOn(page)).arcs.map(({ directed }) => directed === true),
  );
  const widths = arcs.map(({ width }) => width);
  expect(Math.max(...widths) / Math.min(...widths)).toBeGreaterThan(2);
});

it('dashes failed arcs, bends apart those between the same nodes, and gives Cytoscape no cause to warn', async () => {
  const warnings = [];
  const before = (context) => context.on('console', (message) => warnings.push(message.text()));
  const page = await openPage('example=flow-bridge&lesson=flow&step=4', { before });
  const styles = await inDrawing(page, (cy) => cy.edges().map((arc) => arc.style('line-style')));
  expect(styles).toEqual(Array(6).fill('dashed'));
  expect(Math.abs((await arcPoint(page, 2)).x - (await arcPoint(page, 3)).x)).toBeGreaterThan(20);
  expect(warnings).toEqual([]);
});

it('fits the network again when the window changes, and on request', async () => {
  const page = await visit('example=bridge&view=analyse');
  await page.setViewportSize({ width: 900, height: 600 });
  await expect.poll(async () => (await nodePoint(page, 3)).x).toBeLessThan(450);
  const fitted = await viewport(page);
  await button(page, 'Zoom in').click();
  expect((await viewport(page)).zoom).toBeGreaterThan(fitted.zoom);
  await button(page, 'Fit the network').click();
  expect(await viewport(page)).toEqual(fitted);
});

it('has a table twin that does by keyboard what a tap does', async () => {
  const page = await visit('example=bridge&view=analyse');
  await button(page, 'Show as a table').press('Enter');
  const graph = page.getByTestId('graph');
  expect(await graph.getByRole('row').nth(1).innerText()).toMatch(/a1\s+1 – 2\s+0.9/);
  await graph.getByRole('radio', { name: 'Arcs' }).press('ArrowRight');
  await graph.getByRole('row').nth(2).getByRole('button').press('Enter');
  const { source, sink } = await networkOn(page);
  expect([source, sink]).toContain('2');
});

it('picks on the drawing by keyboard', async () => {
  const page = await visit('example=bridge&view=analyse');
  const cursor = page.getByRole('button', { name: /Arrow keys move/ });
  await cursor.focus();
  for (const key of ['End', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
  expect((await networkOn(page)).source).toBe('3');
  expect(await inDrawing(page, (cy) => cy.nodes('.glowing').map((node) => node.id()))).toEqual(['n2']);
});

it('finds a node by name, zooms to it, and offers what a tap would do', async () => {
  const page = await visit('example=grid-20x20&view=analyse');
  const fitted = await viewport(page);
  await button(page, 'Find a node or an arc').click();
  await page.keyboard.type('217\n');
  const [at, frame] = [await nodePoint(page, 216), await page.locator('.graph-frame').boundingBox()];
  expect(Math.hypot(at.x - frame.x - frame.width / 2, at.y - frame.y - frame.height / 2)).toBeLessThan(5);
  expect((await viewport(page)).zoom).toBeGreaterThan(2 * fitted.zoom);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect((await networkOn(page)).source).toBe('217');
});

it('draws land under a map alone, and moves it with the network', async () => {
  const page = await visit('example=abilene&view=analyse');
  await expect.poll(async () => (await ink(page, '.graph-land')).pixels).toBeGreaterThan(100_000);
  const before = await ink(page, '.graph-land');
  await drag(page, { x: 60, y: 560 }, { x: 260, y: 560 });
  await expect.poll(async () => (await ink(page, '.graph-land')).x - before.x).toBeGreaterThan(50);
  await visit('example=grid-6x6&view=analyse');
  await page.locator('.graph-land').waitFor({ state: 'hidden' });
});

it('lets one finger scroll the page, until two have zoomed the drawing', async () => {
  const page = await openPage('example=grid-4x4', { size: 'phone', touch: true });
  await button(page, 'Edit').click();
  const fitted = await viewport(page);
  const { y, height } = await page.locator('.graph-frame').boundingBox();
  const swipeUp = () =>
    drag(page, { x: 12, y: y + height - 20 }, { x: 12, y: y + height - 170 }, { touch: true });
  const session = await page.context().newCDPSession(page);
  for (const [step, type] of ['touchStart', 'touchMove', 'touchMove', 'touchMove', 'touchEnd'].entries()) {
    const fingers = [-1, 1].map((side, id) => ({ id, x: 195 + side * (20 + 25 * step), y: y + height / 2 }));
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: type === 'touchEnd' ? [] : fingers });
  }
  const zoomed = await viewport(page);
  expect(zoomed.zoom / fitted.zoom).toBeGreaterThan(1.5);
  await swipeUp();
  expect(zoomed.y - (await viewport(page)).y).toBeGreaterThan(100);
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await button(page, 'Fit the network').tap();
  await swipeUp();
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  expect(await viewport(page)).toEqual(fitted);
  expect((await networkOn(page)).nodes).toHaveLength(16);
});

it('leaves out the drawing of a huge network, says so, and pages its table', async () => {
  const page = await visit('example=grid-130x130');
  await button(page, 'Edit').click();
  const graph = page.getByTestId('graph');
  expect(await graph.innerText()).toMatch(/1–50 of 33,540.*left out beyond 30,000/s);
});

describeShared('the western power grid', () => {
  it('opens as a simplified drawing that can be panned', async () => {
    const page = await visit();
    await openFile(page, sharedPath('real-networks/power/us-western-grid.gml'));
    await expect.poll(() => page.getByTestId('graph').innerText()).toContain('Simplified beyond 1,000');
    await expect.poll(async () => (await ink(page)).pixels).toBeGreaterThan(20_000);
    const before = await ink(page);
    await drag(page, { x: 20, y: 300 }, { x: 80, y: 300 });
    await expect.poll(async () => (await ink(page)).x - before.x).toBeGreaterThan(40);
  });
});
