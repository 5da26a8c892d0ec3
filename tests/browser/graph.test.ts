import { describe, expect, it } from 'vitest';
import { button, drag, inDrawing, networkOn, nodePoint, openFile, openPage } from '../support/browser';
import { describeShared, sharedPath } from '../support/shared';

const viewport = (page) => inDrawing(page, (cy) => ({ ...cy.pan(), zoom: cy.zoom() }));

/** How many pixels the canvas over Cytoscape's has painted, and their mean distance from its left edge. */
const ink = (page) =>
  page.locator('.graph-lettering').evaluate((canvas) => {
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
  const page = await openPage('example=one-way&view=analyse');
  const arcs = await inDrawing(page, (cy) =>
    cy.edges().map((arc) => ({ arrow: arc.style('target-arrow-shape') !== 'none', width: arc.width() })),
  );
  expect(arcs.map(({ arrow }) => arrow)).toEqual(
    (await networkOn(page)).arcs.map(({ directed }) => directed === true),
  );
  const widths = arcs.map(({ width }) => width);
  expect(Math.max(...widths) / Math.min(...widths)).toBeGreaterThan(2);
});

it('fits the network again when the window changes, and on request', async () => {
  const page = await openPage('example=bridge&view=analyse');
  await page.setViewportSize({ width: 900, height: 600 });
  await expect.poll(async () => (await nodePoint(page, 3)).x).toBeLessThan(450);
  const fitted = await viewport(page);
  await button(page, 'Zoom in').click();
  expect((await viewport(page)).zoom).toBeGreaterThan(fitted.zoom);
  await button(page, 'Fit the network').click();
  expect(await viewport(page)).toEqual(fitted);
});

it('has a table twin that does by keyboard what a tap does', async () => {
  const page = await openPage('example=bridge&view=analyse');
  await button(page, 'Show as a table').press('Enter');
  const graph = page.getByTestId('graph');
  expect(await graph.getByRole('row').nth(1).innerText()).toMatch(/a1\s+1 – 2\s+0.9/);
  await graph.getByRole('radio', { name: 'Arcs' }).press('ArrowRight');
  await graph.getByRole('row').nth(2).getByRole('button').press('Enter');
  const { source, sink } = await networkOn(page);
  expect([source, sink]).toContain('2');
});

describe('on a phone', () => {
  const swipeUp = (page) => drag(page, { x: 100, y: 330 }, { x: 100, y: 180 }, { touch: true });

  it('lets one finger scroll the page', async () => {
    const page = await openPage('example=bridge', { size: 'phone', touch: true });
    await button(page, 'Edit').click();
    const before = await viewport(page);
    await drag(page, { x: 40, y: 460 }, { x: 40, y: 260 }, { touch: true });
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await viewport(page)).toEqual(before);
    expect((await networkOn(page)).nodes).toHaveLength(4);
  });

  it('zooms with two fingers, after which one pans the drawing', async () => {
    const page = await openPage('example=grid-8x8&view=analyse', { size: 'phone', touch: true });
    const fitted = await viewport(page);
    const session = await page.context().newCDPSession(page);
    for (const [step, type] of ['touchStart', 'touchMove', 'touchMove', 'touchMove', 'touchEnd'].entries()) {
      const fingers = [-1, 1].map((side, id) => ({ id, x: 195 + side * (30 + 25 * step), y: 280 }));
      await session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: type === 'touchEnd' ? [] : fingers,
      });
    }
    const zoomed = await viewport(page);
    expect(zoomed.zoom / fitted.zoom).toBeGreaterThan(1.5);
    await swipeUp(page);
    expect(zoomed.y - (await viewport(page)).y).toBeGreaterThan(100);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});

it('leaves out the drawing of a huge network, says so, and pages its table', async () => {
  const page = await openPage('example=grid-130x130');
  await button(page, 'Edit').click();
  const graph = page.getByTestId('graph');
  expect(await graph.innerText()).toMatch(/1–50 of 33,540.*left out beyond 30,000/s);
});

describeShared('the western power grid', () => {
  it('opens as a simplified drawing that can be panned', async () => {
    const page = await openPage();
    await button(page, 'Edit').click();
    await openFile(page, sharedPath('real-networks/power/us-western-grid.gml'));
    expect(await page.getByTestId('graph').innerText()).toContain('Simplified beyond 1,000');
    await expect.poll(async () => (await ink(page)).pixels).toBeGreaterThan(20_000);
    const before = await ink(page);
    await drag(page, { x: 20, y: 300 }, { x: 80, y: 300 });
    await expect.poll(async () => (await ink(page)).x - before.x).toBeGreaterThan(40);
  });
});
