// npm run lint [-- FILE.cpp ...]: Biome, the type checker, clang-format and clang-tidy.
// With files named, only the two C++ tools run, on those files.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { setUp } from './setup.mjs';
import { output, root, run, runPackaged, stop } from './shell.mjs';

/** @param {string} folder */
const cppFiles = (folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[ch]pp$/.test(name))
    .map((name) => join(folder, name));

/**
 * The bindings include Emscripten's headers, so they are read as its compiler reads them.
 * @param {string} file
 */
function compilerFlags(file) {
  const common = ['-std=c++20', `-I${join(root, 'wasm')}`, `-I${join(root, 'tests/core')}`];
  if (!file.startsWith('wasm/bindings')) return common;
  const sysroot = join(output('em-config', ['CACHE']).trim(), 'sysroot');
  return [
    ...common,
    ...['--target=wasm32-unknown-emscripten', `--sysroot=${sysroot}`],
    ...['include/c++/v1', 'include/compat'].flatMap((folder) => ['-isystem', join(sysroot, folder)]),
  ];
}

/**
 * The texts of a file and of every header of the project that it leads to, by path.
 * @param {string} file
 * @param {Map<string, string>} texts
 */
function withHeaders(file, texts = new Map()) {
  const text = readFileSync(join(root, file), 'utf8');
  texts.set(file, text);
  for (const [, name = ''] of text.matchAll(/#include "(.+?)"/g)) {
    const paths = [dirname(file), 'wasm', 'tests/core'].map((folder) => join(folder, name));
    const header = paths.find((path) => existsSync(join(root, path)));
    if (header && !texts.has(header)) withHeaders(header, texts);
  }
  return texts;
}

/**
 * clang-tidy takes some ten seconds a file, so a clean one is remembered until it, a header or a setting changes.
 * @param {string[]} files
 */
async function tidy(files) {
  const settings = [output('clang-tidy', ['--version']), readFileSync(join(root, '.clang-tidy'), 'utf8')];
  const remembered = join(root, 'build/tidy');
  mkdirSync(remembered, { recursive: true });
  const waiting = [...files];
  let clean = true;
  const checkInTurn = async () => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      const args = ['--quiet', file, '--', ...compilerFlags(file)];
      const inputs = JSON.stringify([settings, args, [...withHeaders(file)]]);
      const mark = join(remembered, createHash('sha256').update(inputs).digest('hex'));
      if (existsSync(mark)) continue;
      await promisify(execFile)('clang-tidy', args, { cwd: root }).then(
        () => writeFileSync(mark, ''),
        (error) => {
          clean = false;
          console.error(error.stdout || error.message);
        },
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, checkInTurn));
  if (!clean) stop('clang-tidy found faults.');
}

setUp('clang-format', 'clang-tidy', 'emscripten', 'g++', 'libgtest-dev');
const named = process.argv.slice(2);
if (named.length === 0) {
  runPackaged('biome', ['ci', '--error-on-warnings']);
  runPackaged('tsc', []);
}
const files = named.length > 0 ? named : [...cppFiles('wasm'), ...cppFiles('tests')];
run('clang-format', ['--dry-run', '--Werror', ...files]);
await tidy(files.filter((file) => file.endsWith('.cpp')));
console.log(`Lint is clean, with ${files.length} C++ files.`);
