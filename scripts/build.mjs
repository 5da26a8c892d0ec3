// npm run build [-- core page command api]: builds everything, or the named parts.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './cmake.mjs';
import { writeDeclarations } from './declarations.mjs';
import { setUp } from './setup.mjs';
import { root } from './shell.mjs';

const named = process.argv.slice(2);
/** @param {string} part */
const wanted = (part) => named.length === 0 || named.includes(part);

setUp('emscripten', 'cmake', 'make', 'xz-utils');
const { bundleForBrowser, bundleForNode, bundlePage } = await import('./bundle.mjs');
if (wanted('core')) compile('wasm', 'core');
if (named.length === 0) rmSync(join(root, 'dist'), { recursive: true, force: true });
if (wanted('page')) await bundlePage();
if (wanted('command')) await bundleForNode({ layercut: 'web/cli/main.ts', api: 'web/api/index.ts' }, 'dist');
if (wanted('api')) {
  await bundleForBrowser('web/api/index.ts', 'api.browser', 'dist');
  writeDeclarations();
}
