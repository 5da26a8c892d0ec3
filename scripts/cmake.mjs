// The three builds of the C++ core, each in its own folder under build/.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { emscriptenEnv } from './setup.mjs';
import { root, run } from './shell.mjs';

const flags = {
  wasm: [],
  native: [],
  sanitize: ['-DCMAKE_BUILD_TYPE=Debug', '-DLAYERCUT_SANITIZE=ON'],
};

/** @param {keyof typeof flags} kind */
function configure(kind) {
  const folder = join('build', kind);
  if (existsSync(join(root, folder, 'compile_commands.json'))) return folder;
  const args = ['-S', '.', '-B', folder, '-DCMAKE_RULE_MESSAGES=OFF', '--log-level=WARNING', ...flags[kind]];
  if (kind === 'wasm') run('emcmake', ['cmake', ...args], emscriptenEnv());
  else run('cmake', args);
  return folder;
}

/**
 * Builds one target, and returns the folder that holds it.
 * @param {keyof typeof flags} kind
 * @param {string} target
 */
export function compile(kind, target) {
  console.error(`Compiling ${target} (${kind}).`);
  const folder = configure(kind);
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  run('cmake', ['--build', folder, '--target', target, '--parallel', jobs], emscriptenEnv());
  return folder;
}
