import { expect, it } from 'vitest';
import { newPage, pageAddress } from '../support/browser';

function withoutStyle(feature) {
  const { supports } = CSS;
  CSS.supports = (...condition) => !condition.join().includes(feature) && supports(...condition);
}

function withoutPattern(feature) {
  window.RegExp = new Proxy(RegExp, {
    construct: (Real, [source, flags]) => new Real(String(source).includes(feature) ? '(' : source, flags),
  });
}

it.each([
  ['color-mix(', withoutStyle],
  [':has(', withoutStyle],
  ['(?<=', withoutPattern],
])('names the browsers that will do, and starts nothing, in one that lacks %s', async (feature, lacking) => {
  const page = await newPage({ before: (context) => context.addInitScript(lacking, feature) });
  await page.addInitScript(() => {
    // The engine begins with this, as soon as the program starts.
    window.atob = new Proxy(atob, { apply: () => (document.title = 'started') });
  });
  await page.goto(pageAddress);
  expect(await page.getByRole('alert').innerText()).toContain('Chrome 111, Firefox 121 or Safari 16.4');
  expect(await page.title()).toBe('Layercut');
});
