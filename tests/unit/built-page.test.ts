import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

const page = readFileSync('dist/index.html', 'utf8');

test('the page is at most 1.5 MB gzipped', () => {
  expect(gzipSync(page).length).toBeLessThanOrEqual(1_500_000);
});

test('the page carries the licences of its libraries and its type', () => {
  const notices = page.slice(page.lastIndexOf('id="licences"'));
  const libraries = ['cytoscape', 'preact', 'temml', '@observablehq/plot', 'comlink', 'Emscripten'];
  const others = ['@stdlib/stats-ttest2', 'd3-geo', 'world-atlas'];
  const readers = ['saxes', 'xmlchars', 'numfmt', 'chardet', 'papaparse'];
  const type = ['stix-two-text', 'stix-two-math', 'source-sans-3', 'SIL OPEN FONT LICENSE'];
  for (const name of [...libraries, ...others, ...readers, ...type, 'The Cytoscape Consortium'])
    expect(notices).toContain(name);
});
