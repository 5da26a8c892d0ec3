import { expect, test } from 'vitest';
import { palettes } from '../../../web/drawing/palette';
import { pictureSvg } from '../../../web/drawing/picture';
import { Typesetter } from '../../../web/drawing/typesetter';
import { exampleNetwork } from '../../../web/network/examples';
import { core } from '../../support/engine';

/** Whether a label of 20 by 11.5 fits with its top left corner there, beside a disc of radius 20 about (100, 100). */
function fits(left, top) {
  const pen = { measure: () => 20, write() {} };
  const setter = new Typesetter({ palette: palettes.light, width: 200, height: 200 }, pen);
  setter.reserve({ x: 100, y: 100 }, 20);
  return setter.place([{ text: 'a' }], 10, ({ x, y }) => [{ x: left + x, y: top + y }], {}) !== undefined;
}

test('a label keeps off the whole of a disc, and may use the corners about it', () => {
  expect([fits(90, 119), fits(114, 114)]).toEqual([false, false]);
  expect([fits(90, 121), fits(115, 115)]).toEqual([true, true]);
});

test('of two arcs side by side, neither has a long label squeezed between them', () => {
  const network = exampleNetwork('pump-station');
  const marks = { arc: () => ({ label: 'until 64.89' }) };
  for (let width = 400; width <= 900; width += 10) {
    const svg = pictureSvg(network, { width, height: 300, unit: 1.2, core, marks });
    const heights = [...svg.matchAll(/<text [^>]*? y="([\d.]+)"[^>]*>(?:<[^>]*>)*(s|Pump \d)</g)];
    const source = Number(heights.find((each) => each[2] === 's')[1]);
    for (const [, y, text] of heights.filter((each) => each[2] !== 's'))
      expect(Math.abs(y - source), `${text} at a width of ${width}`).toBeGreaterThan(20);
  }
});
