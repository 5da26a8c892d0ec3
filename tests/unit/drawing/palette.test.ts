import { expect, it } from 'vitest';
import { palettes } from '../../../web/drawing/palette';

/** WCAG 2's relative luminance and contrast ratio. axe-core cannot see the text on a canvas. */
function contrast(...colours) {
  const [lighter, darker] = colours
    .map((hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
        const value = Number.parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
        return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    )
    .sort((a, b) => b - a);
  return lighter / darker;
}

it.each(Object.entries(palettes))('gives %s text AA contrast on every background', (_, palette) => {
  const texts = [
    'ink',
    'muted',
    'accent',
    'works',
    'fails',
    'cut',
    'current',
    'risk',
    'mcs',
    'batMcs',
    'cbatMcs',
    'adaptive',
    'rare',
  ];
  const backgrounds = Object.keys(palette).filter((name) => /^(paper|surface)$|wash$/i.test(name));
  const weak = texts.flatMap((text) =>
    backgrounds
      .filter((ground) => contrast(palette[text], palette[ground]) < 4.5)
      .map((ground) => `${text} on ${ground}`),
  );
  expect(weak).toEqual([]);
});
