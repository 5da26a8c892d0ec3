// The JavaScript builds. Each holds every library that it uses, so the package depends on none.
import { join } from 'node:path';
import { build } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { corePlugin } from './core-plugin.mjs';
import { fontsPlugin } from './fonts.mjs';
import { noticesPlugin } from './notices.mjs';
import { root } from './shell.mjs';

/**
 * The oldest that the page works in: the first with `color-mix()`, with `:has()`, and with WebAssembly SIMD and
 * lookbehind. web/page/index.html tests for those features, and names these to a browser that fails.
 */
const BROWSERS = ['Chrome 111', 'Firefox 121', 'Safari 16.4'];
const target = BROWSERS.map((browser) => browser.toLowerCase().replace(' ', ''));

/**
 * @param {import('vite').InlineConfig} config
 * @param {import('vite').PluginOption[]} plugins
 */
async function bundle(config, ...plugins) {
  await build({
    configFile: false,
    logLevel: 'warn',
    root,
    plugins: [corePlugin(), ...plugins],
    ...config,
    build: { outDir: join(root, 'dist'), emptyOutDir: false, reportCompressedSize: false, ...config.build },
  });
}

/**
 * The inliner mistakes the report's policy, which is a string in the script, for the page's own.
 * @type {import('vite').Rolldown.InputOptions['onLog']}
 */
const onLog = (level, log, print) => {
  if (!log.message.includes('meta tag does not allow inline')) print(level, log);
};

export const bundlePage = () =>
  bundle(
    {
      root: join(root, 'web/page'),
      define: {
        'import.meta.env.BROWSERS': JSON.stringify(
          new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(BROWSERS),
        ),
      },
      build: { target, modulePreload: false, rolldownOptions: { onLog } },
    },
    fontsPlugin(),
    viteSingleFile(),
    noticesPlugin(),
  );

/**
 * @param {Record<string, string>} input each program's source, by the name of its output
 * @param {string} outDir
 */
export const bundleForNode = (input, outDir) =>
  bundle(
    {
      ssr: { noExternal: true, external: ['playwright-core'] },
      build: {
        ssr: true,
        outDir,
        rolldownOptions: { input, output: { chunkFileNames: 'shared-[name].js' } },
      },
    },
    noticesPlugin('NOTICES.txt'),
  );

/**
 * The API, or a program like it, for browsers.
 * @param {string} entry
 * @param {string} fileName
 * @param {string} outDir
 */
export const bundleForBrowser = (entry, fileName, outDir) =>
  bundle({
    resolve: { alias: { './platform': join(root, 'web/api/platform.browser.ts') } },
    build: { target, outDir, lib: { entry, fileName, formats: ['es'] } },
  });
