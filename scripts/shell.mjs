// Running other programs from the project's root.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command in view, and ends this process if it fails. Its output goes to stderr, because
 * `npm pack` prints its own result on stdout after a build.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ['inherit', 2, 2],
    env: { ...process.env, ...env },
  });
  if (status !== 0) stop(`${command} failed${error ? `: ${error.message}` : '.'}`);
}

/**
 * Runs a command that one of the project's npm packages provides.
 * @param {string} command
 * @param {string[]} args
 */
export function runPackaged(command, args) {
  run(join(root, 'node_modules', '.bin', command), args);
}

/**
 * What a command prints, or nothing if it fails.
 * @param {string} command
 * @param {string[]} args
 */
export function output(command, args) {
  const { status, stdout } = spawnSync(command, args, { cwd: root, encoding: 'utf8' });
  return status === 0 ? stdout : '';
}

/**
 * The full path of the first of these commands that is on PATH.
 * @param {string[]} commands
 */
export function onPath(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}
