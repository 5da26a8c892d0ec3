import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { describe, expect, test } from 'vitest';

/** Each [file, what it imports] under `root`, types included. */
function importsUnder(root, pattern, resolve) {
  const files = readdirSync(root, { recursive: true }).filter((name) => /\.(tsx?|[ch]pp)$/.test(name));
  const imports = files
    .map((name) => join(root, name))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, target]) => [file, resolve(file, target)]),
    );
  expect(imports.length).toBeGreaterThan(200);
  return imports;
}

const typescript = importsUnder('web', /(?:from |import |import\()'(\.[^']+)'/g, (file, target) => {
  const path = join(dirname(file), target);
  return [`${path}.ts`, `${path}.tsx`, join(path, 'index.ts')].find(existsSync) ?? path;
});
const cpp = importsUnder('wasm', /#include "([^"]+)"/g, (_, target) => join('wasm', target));

/** Those that go from one of the top folders to another that is not in an earlier tier. */
function againstTheFlow(imports, tiers) {
  const folderOf = (path) => path.split(sep)[1];
  const tierOf = (path) => tiers.findIndex((tier) => tier.includes(folderOf(path)));
  return imports.filter(([from, to]) => folderOf(to) !== folderOf(from) && tierOf(to) >= tierOf(from));
}

/** Those that lie on a circle. */
function circular(imports) {
  const targets = new Map(imports.map(([from]) => [from, new Set()]));
  for (const [from, to] of imports) targets.get(from).add(to);
  for (const reached of targets.values()) {
    for (const each of reached) for (const next of targets.get(each) ?? []) reached.add(next);
  }
  return imports.filter(([from, to]) => targets.get(to)?.has(from));
}

/** An import between two folders that lie side by side, at any depth, as an import of one by the other. */
function betweenFolders(files) {
  const [from, to] = files.map((file) => dirname(file).split(sep));
  const depth = from.findIndex((name, index) => name !== to[index]);
  return to[depth] ? [[from, to].map((names) => join(...names.slice(0, depth + 1)))] : [];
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
  expect(againstTheFlow(typescript, tiers)).toEqual([]);
});

test('includes in C++ run one way', () => {
  const tiers = [
    ['basics'],
    ['network'],
    ['reduction', 'search', 'edges'],
    ['capacity'],
    ['verdicts'],
    ['sampling'],
    ['cuts', 'bounds', 'exact'],
    ['estimators'],
    ['rare', 'experiments'],
    ['importance'],
    ['solvers', 'lifetime'],
    ['decisions'],
    ['trace'],
    ['bindings'],
  ];
  expect(againstTheFlow(cpp, tiers)).toEqual([]);
});

describe.each([
  ['web', typescript],
  ['wasm', cpp],
])('in %s', (_, imports) => {
  test('no file imports one that leads back to it', () => {
    expect(circular(imports)).toEqual([]);
  });

  test('no folder does', () => {
    const folders = imports.flatMap(betweenFolders);
    expect(folders.length).toBeGreaterThan(100);
    expect(circular(folders)).toEqual([]);
  });
});
