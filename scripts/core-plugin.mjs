// A Vite plugin that turns the compiled core and its worker into modules, so that the page, the
// command and the tests each carry one copy and load no file. See web/engine/embedded.d.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './shell.mjs';

/** @param {string} name */
const compiled = (name) => readFileSync(join(root, 'build', 'wasm', name));

async function workerSource() {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [corePlugin()],
    build: {
      write: false,
      lib: { entry: join(root, 'web/engine/worker.ts'), formats: ['iife'], name: 'layercutWorker' },
    },
  });
  const [bundle] = [result].flat();
  if (!bundle || !('output' in bundle)) throw new Error('The worker did not build.');
  return bundle.output[0].code;
}

/** @type {Record<string, () => Promise<string>>} */
const modules = {
  'embedded:wasm': async () =>
    `export default "${deflateRawSync(compiled('core.wasm'), { level: 9 }).toString('base64')}";`,
  'embedded:glue': async () =>
    `export default ((exports, module, define) => {${compiled('core.js')}\nreturn createCore;})();`,
  'embedded:worker': async () => `export default ${JSON.stringify(await workerSource())};`,
};

/** @returns {import('vite').Plugin} */
export function corePlugin() {
  return {
    name: 'layercut-core',
    resolveId: (id) => (Object.hasOwn(modules, id) ? `\0${id}` : undefined),
    load: (id) => (id.startsWith('\0embedded:') ? modules[id.slice(1)]?.() : undefined),
  };
}
