// The JavaScript builds: the page, and programs for Node.
import { join } from 'node:path';
import { build } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { corePlugin } from './core-plugin.mjs';
import { root } from './shell.mjs';

export async function bundlePage() {
  await build({
    configFile: false,
    logLevel: 'warn',
    root: join(root, 'web/page'),
    plugins: [corePlugin(), viteSingleFile()],
    build: {
      outDir: join(root, 'dist'),
      emptyOutDir: false,
      modulePreload: false,
      reportCompressedSize: false,
    },
  });
}

/**
 * @param {Record<string, string>} entries each program's source, by the name of its output
 * @param {string} folder
 */
export async function bundleForNode(entries, folder) {
  await build({
    configFile: false,
    logLevel: 'warn',
    root,
    plugins: [corePlugin()],
    ssr: { noExternal: true, external: ['playwright-core'] },
    build: { ssr: true, outDir: folder, emptyOutDir: false, rolldownOptions: { input: entries } },
  });
}
