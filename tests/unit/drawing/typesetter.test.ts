import { expect, test } from 'vitest';
import { palettes } from '../../../web/drawing/palette';
import { Typesetter } from '../../../web/drawing/typesetter';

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
