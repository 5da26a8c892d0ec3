// Installs what a job needs. This file runs before any npm package exists, so it imports none.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onPath, output, root, run, stop } from './shell.mjs';

const includeFolders = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'];

/** The headless shell opens a page sooner than the whole browser does. */
export const findChromium = () =>
  process.env.LAYERCUT_CHROMIUM ??
  onPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome');
export const findFirefox = () => process.env.LAYERCUT_FIREFOX ?? onPath('firefox-esr', 'firefox');

/** How to tell that a tool is present, by the name of its Debian package. */
const tools = {
  emscripten: () => onPath('emcmake'),
  cmake: () => onPath('cmake'),
  make: () => onPath('make'),
  'xz-utils': () => onPath('xz'),
  'g++': () => onPath('c++'),
  'libgtest-dev': () =>
    process.env.GTEST_ROOT ?? includeFolders.find((folder) => existsSync(join(folder, 'gtest'))),
  'chromium-headless-shell': findChromium,
  'firefox-esr': findFirefox,
  'clang-format': () => onPath('clang-format'),
  'clang-tidy': () => onPath('clang-tidy'),
};

/** @param {string[]} packages */
function installWithApt(packages) {
  const names = packages.join(' ');
  const isRoot = process.getuid?.() === 0;
  if (!existsSync('/etc/debian_version') || !(isRoot || onPath('sudo'))) {
    stop(`Layercut needs these tools on PATH: ${names}. Install them and run this again.`);
  }
  console.error(`Installing with apt${isRoot ? '' : ', through sudo'}: ${names}`);
  const apt = ['DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  for (const args of [['update'], ['install', '-y', '--no-install-recommends', ...packages]]) {
    if (isRoot) run('env', [...apt, ...args]);
    else run('sudo', ['env', ...apt, ...args]);
  }
}

/** @param {string} path from the project's root */
const readJson = (path) =>
  existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), 'utf8')) : undefined;

/** npm writes its hidden lockfile last. Optional packages are other systems' binaries. */
const packagesInstalled = () =>
  existsSync(join(root, 'node_modules/.package-lock.json')) &&
  Object.entries(readJson('package-lock.json').packages).every(
    ([folder, { version, optional }]) =>
      !folder || optional || readJson(join(folder, 'package.json'))?.version === version,
  );

function installNpmPackages() {
  if (packagesInstalled()) return;
  // `prepare` runs when npm has just installed them.
  if (process.env.npm_lifecycle_event === 'prepare' && existsSync(join(root, 'node_modules/vite'))) return;
  console.error('Installing the npm packages.');
  run('npm', ['ci', '--include=dev', '--global=false', '--ignore-scripts', '--no-audit', '--no-fund']);
}

/**
 * Makes sure of the npm packages and of these tools.
 * @param {(keyof typeof tools)[]} needed
 */
export function setUp(...needed) {
  const missing = needed.filter((name) => !tools[name]());
  if (missing.length > 0) installWithApt(missing);
  installNpmPackages();
}

/** Debian's Emscripten needs Debian's acorn, which a Node from elsewhere does not look for. */
export function emscriptenEnv() {
  const folder = output('dpkg', ['-L', 'node-acorn'])
    .split('\n')
    .find((path) => path.endsWith('/nodejs'));
  return folder ? { NODE_PATH: [process.env.NODE_PATH, folder].filter(Boolean).join(':') } : {};
}
