// A Vite plugin that turns the compiled core and its worker into modules, so that the page, the
// command and the tests each carry one copy and load no file. See web/engine/embedded.d.ts.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, runnerImport } from 'vite';
import { root } from './shell.mjs';

/** @param {string} name */
const compiled = (name) => readFileSync(join(root, 'build', 'wasm', name));

/** A quarter smaller than deflate makes it. WebAssembly is not aligned, hence `pb=0`. */
const packedCore = () =>
  execFileSync('xz', ['--check=crc32', '--lzma2=preset=9e,dict=4MiB,pb=0'], {
    input: compiled('core.wasm'),
    maxBuffer: Number.POSITIVE_INFINITY,
  });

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

/**
 * The core's list of methods, so that help texts and menus have it before any core has started.
 * @returns {Promise<unknown>}
 */
async function solvers() {
  const createCore = new Function(`${compiled('core.js')}\nreturn createCore;`)();
  const module = new WebAssembly.Module(compiled('core.wasm'));
  const core = await createCore({
    instantiateWasm(/** @type {WebAssembly.Imports} */ imports, /** @type {Function} */ done) {
      WebAssembly.instantiate(module, imports).then((instance) => done(instance, module));
      return {};
    },
  });
  return core.solvers([]).value;
}

/** So that a program can check a link's lesson without carrying the course. */
async function lessonIds() {
  const config = { logLevel: /** @type {const} */ ('warn'), plugins: [corePlugin()] };
  /** @type {{ module: typeof import('../web/lessons') }} */
  const { module } = await runnerImport(join(root, 'web/lessons/index.ts'), config);
  return module.LESSONS.map(({ id }) => id);
}

/** @type {Record<string, () => Promise<string>>} */
const modules = {
  'embedded:core': async () => `export default "${packedCore().toString('base64')}";`,
  'embedded:glue': async () =>
    `export default ((exports, module, define) => {${compiled('core.js')}\nreturn createCore;})();`,
  'embedded:lessons': async () => `export default ${JSON.stringify(await lessonIds())};`,
  'embedded:solvers': async () => `export default ${JSON.stringify(await solvers())};`,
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
