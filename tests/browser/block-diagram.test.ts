// A textbook's block diagram, from an empty page: one Weibull block, in series with two side by side.
import { expect, it } from 'vitest';
import { button, drag, nodePoint, seriousFindings } from '../support/browser';
import { field, openEditor } from '../support/editor';

const BLOCKS = [
  [1.5, 5000],
  [2, 3000],
  [3, 2000],
];

/** The area under R(t), by the midpoint rule. */
const MTTF = Array.from({ length: 20_000 }, (_, hour) =>
  BLOCKS.map(([shape, scale]) => Math.exp(-(((hour + 0.5) / scale) ** shape))),
).reduce((sum, [a, b, c]) => sum + a * (b + c - b * c), 0);

const mttfIn = async (page, id) =>
  Number.parseFloat((await page.getByTestId(id).getAttribute('title')).replaceAll(',', ''));

async function emptyPage() {
  const page = await openEditor('example=series');
  await button(page, 'Start from nothing').click();
  const [source, sink] = [await nodePoint(page, 0), await nodePoint(page, 1)];
  const at = (share, rise = 0) => ({ x: source.x + share * (sink.x - source.x), y: source.y + rise });
  return { page, source, sink, at };
}

/** Into the field that has the focus by itself. */
async function typeLife(page, [shape, scale]) {
  await page.locator('[data-figure=shape]:focus').waitFor();
  await page.keyboard.type(String(shape));
  await page.keyboard.press('Tab');
  await page.keyboard.type(`${scale}\n`);
}

async function giveFirstLife(page) {
  await button(page, 'Life, spares').click();
  await page.getByRole('radio', { name: 'Weibull' }).click();
  await typeLife(page, BLOCKS[0]);
}

it('with blocks as arcs, reaches its MTTF and its curve', async () => {
  const { page, source, sink, at } = await emptyPage();
  await drag(page, source, at(0.5));
  await giveFirstLife(page);
  for (const block of BLOCKS.slice(1)) {
    await drag(page, at(0.5), sink);
    await typeLife(page, block);
  }
  await button(page, 'Analyse').click();
  expect((await mttfIn(page, 'mttf')) / MTTF).toBeCloseTo(1, 5);
  await page.getByTestId('timeline').getByRole('slider').waitFor();
});

it('with blocks as nodes, reaches the same MTTF, and takes the units needed before their count', async () => {
  const { page, source, sink, at } = await emptyPage();
  const [first, ...pair] = [at(0.33), at(0.66, -90), at(0.66, 90)];
  await page.mouse.click(first.x, first.y);
  await giveFirstLife(page);
  for (const [index, { x, y }] of pair.entries()) {
    await page.mouse.click(x, y);
    await typeLife(page, BLOCKS[index + 1]);
  }
  for (const [from, to] of [
    [source, first],
    ...pair.flatMap((block) => [
      [first, block],
      [block, sink],
    ]),
  ])
    await drag(page, from, to);
  // The wires' p must not replace half a life.
  await field(page, 'a2 shape').fill('2');
  await page.keyboard.press('Enter');
  expect(await page.getByTestId('missing').innerText()).toMatch(/no scale\.\s*$/);
  await button(page, 'Undo').click();
  await button(page, 'Use 1').click();
  expect((await mttfIn(page, 'live-answer')) / MTTF).toBeCloseTo(1, 5);

  await page.mouse.click(first.x, first.y);
  await button(page, 'Life, spares').click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Needed').fill('2');
  await button(dialog, 'Done').click();
  expect(await dialog.getByRole('alert').innerText()).toContain('needs 2 units, but has only 1');
  expect(await seriousFindings(page)).toEqual([]);
  await field(dialog, 'Units').fill('3');
  await page.keyboard.press('Enter');
  await page.getByRole('radio', { name: 'Nodes' }).check();
  expect(await field(page, 'Needed of node 1').inputValue()).toBe('2');
});
