// Installs the package outside the checkout, as its users do. The git install takes the last commit.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { afterAll, describe, expect, test } from 'vitest';
import { onPath } from '../../scripts/shell.mjs';
import { newPage } from '../support/browser';
import { serve } from '../support/command';

const scratch = mkdtempSync(join(tmpdir(), 'layercut-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function project(name, path = process.env.PATH) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const outer = Object.entries(process.env).filter(
    ([key]) => !/^npm_(package|lifecycle|command)|^NODE_ENV/.test(key),
  );
  const env = { ...Object.fromEntries(outer), PATH: path };
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  return { folder, run };
}

async function expectWorkingCommand({ folder, run }) {
  const command = join(folder, 'node_modules/.bin/layercut');
  expect(run(command, 'run', 'example:bridge')).toMatch(/Reliability +0\.766 /);
  const page = await (await fetch(await serve(command))).text();
  expect(page).toBe(readFileSync(join(folder, 'node_modules/layercut/dist/index.html'), 'utf8'));
  expect(page).toContain('Layercut');
}

const PROGRAM = `
import { type Analysis, analyse, estimate, readNetwork, type Result, solve, works } from 'layercut';
const { network } = readNetwork('s a 0.9\\na t 0.8');
const exact: Result = await solve(network);
const sampled: Result = await estimate(network, { method: 'mcs', samples: 1e6, seed: 3 });
const found: Analysis = await analyse(network, { importance: true });
console.log(exact.reliability.toFixed(2), sampled.reliability.toFixed(2), found.importance?.[0].toFixed(2), await works(network, [1, 0]));
`;

describe('a packed tarball', () => {
  // Nothing on PATH but Node, npm and a shell: no compiler.
  const bare = join(scratch, 'bin');
  const user = project('tarball', bare);

  test('installs without a compiler, and gives a working command', async () => {
    mkdirSync(bare);
    for (const tool of ['node', 'npm', 'sh']) symlinkSync(onPath(tool), join(bare, tool));
    const packed = execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], {
      encoding: 'utf8',
    });
    user.run('npm', 'install', '--offline', '--no-audit', join(scratch, packed.trim()));
    await expectWorkingCommand(user);
  });

  test('has an API whose types check and that runs in Node', () => {
    writeFileSync(join(user.folder, 'main.ts'), PROGRAM);
    user.run(
      resolve('node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'main.ts',
    );
    expect(user.run('node', 'main.js')).toBe('0.72 0.72 0.80 false\n');
  });

  test('has an API that a bundler can put in a page', async () => {
    writeFileSync(join(user.folder, 'index.html'), '<script type="module" src="./main.ts"></script>');
    await build({ configFile: false, logLevel: 'silent', root: user.folder, plugins: [viteSingleFile()] });
    const page = await newPage();
    const logged = page.waitForEvent('console');
    await page.goto(pathToFileURL(join(user.folder, 'dist/index.html')).href);
    expect((await logged).text()).toBe('0.72 0.72 0.80 false');
  });
});

test('a git address installs, and gives a working command', { timeout: 1_800_000 }, async () => {
  const user = project('git');
  user.run('npm', 'install', '--no-audit', `git+${pathToFileURL(resolve('.')).href}`);
  await expectWorkingCommand(user);
});
