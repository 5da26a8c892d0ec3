// npm test [-- core unit browser sanitize slow long package]: runs the named suites, or the first three.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { compile } from './cmake.mjs';
import { setUp } from './setup.mjs';
import { root, run, stop } from './shell.mjs';

/** @type {Parameters<typeof setUp>} */
const NATIVE = ['cmake', 'make', 'g++', 'libgtest-dev'];

/**
 * A suite is GoogleTest in one of the native builds, or else the Vitest project of its name. Slow tests are left to
 * `sanitize` and `slow`: in GoogleTest those of a suite named Slow…, and in Vitest those with that tag.
 * @type {Record<string, { tools: Parameters<typeof setUp>, build?: 'native' | 'sanitize' }>}
 */
const suites = {
  core: { tools: NATIVE, build: 'native' },
  unit: { tools: NATIVE },
  browser: { tools: ['chromium-headless-shell', 'firefox-esr'] },
  sanitize: { tools: NATIVE, build: 'sanitize' },
  slow: { tools: [...NATIVE, 'chromium-headless-shell'] },
  long: { tools: ['chromium-headless-shell'] },
  package: { tools: ['chromium-headless-shell'] },
};

/**
 * GoogleTest uses one core, so each core gets a share of the tests.
 * @param {string} program
 * @param {string} filter
 */
async function runInShares(program, filter) {
  const count = availableParallelism();
  const shares = Array.from({ length: count }, (_, index) => {
    const env = { ...process.env, GTEST_TOTAL_SHARDS: `${count}`, GTEST_SHARD_INDEX: `${index}` };
    return once(
      spawn(program, ['--gtest_brief=1', `--gtest_filter=${filter}`], { cwd: root, stdio: 'inherit', env }),
      'exit',
    );
  });
  if ((await Promise.all(shares)).some(([status]) => status !== 0)) stop(`${program} failed.`);
}

const named = process.argv.slice(2);
const chosen = (named.length > 0 ? named : ['core', 'unit', 'browser']).map((name) => ({
  name,
  ...(suites[name] ?? stop(`No suite is called ${name}. Choose from: ${Object.keys(suites).join(', ')}.`)),
}));
setUp(...new Set(chosen.flatMap(({ tools }) => tools)));

for (const { build } of chosen) {
  if (build)
    await runInShares(join(compile(build, 'core_tests'), 'core_tests'), build === 'native' ? '-Slow*' : '*');
}

const projects = chosen.filter(({ build }) => !build);
if (projects.some(({ tools }) => tools.includes('g++'))) compile('native', 'native_run');
if (projects.length > 0) run(process.execPath, ['scripts/build.mjs']);

const plain = projects.filter(({ name }) => name !== 'slow').map(({ name }) => `--project=${name}`);
const runs = [
  ...(plain.length < projects.length ? [['--project=unit', '--project=browser', '--tags-filter=slow']] : []),
  ...(plain.length > 0 ? [[...plain, '--tags-filter=!slow']] : []),
];
for (const args of runs) {
  // Nothing is printed after Vitest, whose last lines say what it skipped.
  const { status } = spawnSync(join(root, 'node_modules', '.bin', 'vitest'), ['run', ...args], {
    cwd: root,
    stdio: 'inherit',
  });
  process.exitCode ||= status ?? 1;
}
