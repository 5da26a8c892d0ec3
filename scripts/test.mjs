// npm test [-- core sanitize unit browser package]: runs the named suites, or all but the slow last one.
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
  unit: () => {
    setUp('cmake', 'make', 'g++', 'libgtest-dev');
    compile('native', 'native_run');
    testBuilt('unit');
  },
  browser: () => {
    setUp('chromium', 'firefox-esr');
    testBuilt('browser');
  },
  package: () => {
    setUp('chromium');
    testBuilt('package');
  },
};

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : ['core', 'sanitize', 'unit', 'browser']) {
  (suites[name] ?? stop(`No suite is called ${name}. Choose from: ${Object.keys(suites).join(', ')}.`))();
}
