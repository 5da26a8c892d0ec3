// npm run build [-- core page command]: builds everything, or the named parts.
import { compile } from './cmake.mjs';
import { setUp } from './setup.mjs';

const named = process.argv.slice(2);
/** @param {string} part */
const wanted = (part) => named.length === 0 || named.includes(part);

setUp('emscripten', 'cmake', 'make');
const { bundleForNode, bundlePage } = await import('./bundle.mjs');
if (wanted('core')) compile('wasm', 'core');
if (wanted('page')) await bundlePage();
if (wanted('command')) await bundleForNode({ layercut: 'web/cli/main.ts' }, 'dist');
