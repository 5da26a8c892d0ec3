// npm test [-- core unit browser sanitize long package]: runs the named suites, or the first three.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { compile } from './cmake.mjs';
import { setUp } from './setup.mjs';
import { root, run, stop } from './shell.mjs';

/** @type {Parameters<typeof setUp>} */
const NATIVE = ['cmake', 'make', 'g++', 'libgtest-dev'];

/**
 * A suite is GoogleTest in one of the native builds, or else the Vitest project of its name.
 * @type {Record<string, { tools: Parameters<typeof setUp>, build?: 'native' | 'sanitize' }>}
 */
const suites = {
  core: { tools: NATIVE, build: 'native' },
  unit: { tools: NATIVE },
  browser: { tools: ['chromium', 'firefox-esr'] },
  sanitize: { tools: NATIVE, build: 'sanitize' },
  long: { tools: ['chromium'] },
  package: { tools: ['chromium'] },
};

const named = process.argv.slice(2);
const chosen = (named.length > 0 ? named : ['core', 'unit', 'browser']).map((name) => ({
  name,
  ...(suites[name] ?? stop(`No suite is called ${name}. Choose from: ${Object.keys(suites).join(', ')}.`)),
}));
setUp(...new Set(chosen.flatMap(({ tools }) => tools)));

for (const { build } of chosen) {
  if (build) run(join(compile(build, 'core_tests'), 'core_tests'), ['--gtest_brief=1']);
}

const projects = chosen.filter(({ build }) => !build);
if (projects.some(({ tools }) => tools.includes('g++'))) compile('native', 'native_run');
if (projects.length > 0) {
  run(process.execPath, ['scripts/build.mjs']);
  const args = ['run', ...projects.map(({ name }) => `--project=${name}`)];
  // Nothing is printed after Vitest, whose last lines say what it skipped.
  const { status } = spawnSync(join(root, 'node_modules', '.bin', 'vitest'), args, {
    cwd: root,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
