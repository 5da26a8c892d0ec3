// npm run lint [-- FILE.cpp ...]: Biome, the type checker, clang-format and clang-tidy.
// With files named, only the two C++ tools run, on those files.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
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

/** @param {string[]} files */
async function tidy(files) {
  const waiting = [...files];
  let clean = true;
  const work = async () => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      const args = ['--quiet', file, '--', ...compilerFlags(file)];
      await promisify(execFile)('clang-tidy', args, { cwd: root }).catch((error) => {
        clean = false;
        console.error(error.stdout || error.message);
      });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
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
