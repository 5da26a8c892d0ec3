// The release, built from the repository's history, as the other side of a ratio.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Row } from './report';

const COMMIT = '42234da';
const FOLDER = resolve('build/released');
const API = resolve(FOLDER, 'dist/api.js');

function build(): boolean {
  const archive = spawnSync('git', ['archive', COMMIT], { maxBuffer: 2 ** 28 });
  if (archive.status !== 0) return false;
  console.error(`Building the release, ${COMMIT}, in build/released.`);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  execFileSync('tar', ['-x', '-C', FOLDER], { input: archive.stdout });
  execFileSync(process.execPath, ['scripts/build.mjs', 'core', 'command'], { cwd: FOLDER, stdio: [0, 2, 2] });
  return true;
}

/**
 * The release's API: `estimate`, `solve`, `readNetwork` and the rest. The first call builds it. Nothing where
 * the checkout lacks the history; report `NO_RELEASE` then.
 */
export async function released() {
  return existsSync(API) || build() ? await import(pathToFileURL(API).href) : undefined;
}

export const NO_RELEASE: Row = {
  name: 'against the release',
  measured: `skipped: this checkout's history lacks commit ${COMMIT}`,
};
