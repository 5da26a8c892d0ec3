// An earlier commit, built from the repository's history, as the other side of a ratio.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';

/**
 * The folder that holds a commit's built page, command and API. The first call builds it. Nothing where the checkout's
 * history lacks the commit.
 */
export function released(commit: string): string | undefined {
  const folder = resolve('build/released', commit);
  const dist = resolve(folder, 'dist');
  if (existsSync(resolve(dist, 'api.browser.js'))) return dist;
  const archive = spawnSync('git', ['archive', commit], { maxBuffer: 2 ** 28 });
  if (archive.status !== 0) return undefined;
  console.error(`Building ${commit} in build/released.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: archive.stdout });
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: folder, stdio: [0, 2, 2] });
  return dist;
}

/** The seconds of a warm `analyse` by a build. It has a process to itself, as the second build in one runs slower. */
export function timedApi(dist: string, network, options): number {
  const input = JSON.stringify([network, options]);
  return Number(execFileSync(process.execPath, ['tests/bench/timed-api.mjs', dist], { input }));
}
