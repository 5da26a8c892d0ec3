import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('one file formats numbers by locale, by significant digits or with an exponent', () => {
  const formatting = readdirSync('web', { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .filter((name) =>
      /\.to(LocaleString|Precision|Exponential)\(/.test(readFileSync(join('web', name), 'utf8')),
    );
  expect(formatting).toEqual([join('text', 'digits.ts')]);
});
