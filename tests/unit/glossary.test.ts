import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('each name in the glossary is in the file beside it', () => {
  const rows = [...readFileSync('docs/glossary.md', 'utf8').matchAll(/\| (`[^|]+`) \| `([^`]+)` \|$/gm)];
  expect(rows.length).toBeGreaterThan(40);
  const missing = rows.flatMap(([, names, file]) => {
    const words = new Set(existsSync(file) ? readFileSync(file, 'utf8').match(/\w+/g) : []);
    return names.match(/\w+/g).flatMap((name) => (words.has(name) ? [] : `${name} in ${file}`));
  });
  expect(missing).toEqual([]);
});
