import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

/** Each import that goes from one folder of `root` to another that is not in an earlier tier. */
function importsAgainstTheFlow(root, tiers, pattern, resolve) {
  const folderOf = (path) => relative(root, path).split(sep)[0];
  const tierOf = (path) => tiers.findIndex((tier) => tier.includes(folderOf(path)));
  const files = readdirSync(root, { recursive: true }).filter((name) => /\.(tsx?|[ch]pp)$/.test(name));
  expect(files.length).toBeGreaterThan(20);
  return files.flatMap((name) => {
    const file = join(root, name);
    return [...readFileSync(file, 'utf8').matchAll(pattern)]
      .map(([, target]) => resolve(file, target))
      .filter((target) => folderOf(target) !== folderOf(file) && tierOf(target) >= tierOf(file))
      .map((target) => `${file} imports ${target}`);
  });
}

test('imports in TypeScript run one way', () => {
  const tiers = [
    ['text'],
    ['network'],
    ['engine'],
    ['analysis'],
    ['drawing'],
    ['lessons', 'experiments', 'report'],
    ['page', 'cli', 'api'],
  ];
  const resolve = (file, target) => join(dirname(file), target);
  expect(importsAgainstTheFlow('web', tiers, /from '(\.[^']+)'/g, resolve)).toEqual([]);
});

test('no file of the network imports a value from one that leads back to it', () => {
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?!type )[^;]*? from '(\.[^']+)'/gm)]
      .map(([, target]) => join(dirname(file), target))
      .map((path) => (existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts')));
  const files = readdirSync('web/network', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const imports = new Map(
    files.map((name) => join('web/network', name)).map((file) => [file, importsOf(file)]),
  );
  const leadsBack = (file) => {
    const reached = new Set(imports.get(file));
    for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
    return reached.has(file);
  };
  expect([...imports.values()].flat().length).toBeGreaterThan(100);
  expect([...imports.keys()].filter(leadsBack)).toEqual([]);
});

test('includes in C++ run one way', () => {
  const tiers = [
    ['network'],
    ['reduction', 'search', 'max_flow'],
    ['capacity'],
    ['sampling'],
    ['cuts', 'bounds', 'exact'],
    ['estimators'],
    ['rare'],
    ['importance'],
    ['solvers'],
    ['decisions'],
    ['trace'],
    ['bindings'],
  ];
  const resolve = (_, target) => join('wasm', target);
  expect(importsAgainstTheFlow('wasm', tiers, /#include "([^"]+)"/g, resolve)).toEqual([]);
});
