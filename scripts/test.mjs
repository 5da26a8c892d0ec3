// npm test [-- core sanitize unit browser]: runs every suite, or the named ones.
import { join } from 'node:path';
import { compile } from './cmake.mjs';
import { setUp } from './setup.mjs';
import { run, runPackaged, stop } from './shell.mjs';

/** @param {'native' | 'sanitize'} kind */
function testCore(kind) {
  setUp('cmake', 'make', 'g++', 'libgtest-dev');
  run(join(compile(kind, 'core_tests'), 'core_tests'), ['--gtest_brief=1']);
}

/** @param {string} project */
function testBuilt(project) {
  run(process.execPath, ['scripts/build.mjs']);
  runPackaged('vitest', ['run', '--project', project]);
}

/** @type {Record<string, () => void>} */
const suites = {
  core: () => testCore('native'),
  sanitize: () => testCore('sanitize'),
  unit: () => testBuilt('unit'),
  browser: () => {
    setUp('chromium', 'firefox-esr');
    testBuilt('browser');
  },
};

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(suites)) {
  (suites[name] ?? stop(`No suite is called ${name}. Choose from: ${Object.keys(suites).join(', ')}.`))();
}
