import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { roundDown, roundUp } from '../../../web/text/digits';

test.each([
  [0.3, 0.2, 0.5],
  [2e-7, 2e-7, 2e-7],
  [1000, 1000, 1000],
  [999.9, 500, 1000],
  [1.0001e21, 1e21, 2e21],
])('%f lies between the round numbers %f and %f', (value, below, above) => {
  expect([roundDown(value), roundUp(value)]).toEqual([below, above]);
});

test('one file formats numbers by locale, by significant digits or with an exponent', () => {
  const formatting = readdirSync('web', { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .filter((name) =>
      /\.to(LocaleString|Precision|Exponential)\(/.test(readFileSync(join('web', name), 'utf8')),
    );
  expect(formatting).toEqual([join('text', 'digits.ts')]);
});
