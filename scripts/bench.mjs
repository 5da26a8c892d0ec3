// npm run bench [-- SECTION ... --peer PATH]: see docs/performance.md.
import { compile } from './cmake.mjs';
import { setUp } from './setup.mjs';
import { run } from './shell.mjs';

setUp('cmake', 'make', 'g++', 'libgtest-dev', 'chromium-headless-shell');
run(process.execPath, ['scripts/build.mjs']);
compile('native', 'paper_loop');
compile('native', 'rare_rivals');
const { bundleForNode } = await import('./bundle.mjs');
await bundleForNode({ bench: 'tests/bench/main.ts' }, 'build/bench');
await import(new URL('../build/bench/bench.js', import.meta.url).href);
