// A Vite plugin that gives each build the licence notices of the libraries that are in it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.mjs';

const RUNTIME = `The compiled core holds parts of Emscripten (Copyright (c) Emscripten authors) and of musl
(Copyright (c) Rich Felker et al.), both under the MIT licence as worded above, and of LLVM's libc++
(Apache License 2.0 with LLVM Exceptions). Its unpacker holds xzwasm (Copyright (c) Steve Sanderson) and walloc
(Copyright (c) 2020 Igalia, S.L.), both under the MIT licence, and XZ Embedded (public domain).`;

/** For a package that names this licence and comes without its text. */
const ISC = `Permission to use, copy, modify, and/or distribute this software for any purpose with or without fee is hereby
granted, provided that the above copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS SOFTWARE INCLUDING ALL
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE
OF THIS SOFTWARE.`;

/**
 * @param {string} folder
 * @returns {[name: string, text: string]}
 */
function licenceOf(folder) {
  const { name, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (/GPL/.test(license)) throw new Error(`${name} is under the ${license}, which Layercut cannot carry.`);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const bare = `${license} licence. Copyright (c) ${author?.name ?? author ?? 'its authors'}.`;
  return [name, texts.join('\n\n') || (license === 'ISC' ? `${bare}\n\n${ISC}` : bare)];
}

/** @param {string[]} moduleIds */
function notices(moduleIds) {
  const folders = moduleIds.flatMap((id) => id.match(/^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  /** @type {Map<string, string[]>} */
  const namesByText = new Map();
  for (const [name, text] of [...new Set(folders)].sort().map(licenceOf)) {
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  const own = `Layercut\n\n${readFileSync(join(root, 'LICENSE'), 'utf8')}\n${RUNTIME}`;
  const others = [...namesByText].map(([text, names]) => `${names.join(', ')}\n\n${text}`);
  return `${[own, ...others].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}

/**
 * A page holds its notices; any other build gets them as a file of this name.
 * @param {string} [fileName]
 * @returns {import('vite').Plugin}
 */
export function noticesPlugin(fileName) {
  /** @type {string[]} */
  const moduleIds = [];
  /** @type {import('vite').Plugin} */
  const collector = {
    name: 'layercut-notices',
    enforce: 'post',
    renderChunk(_code, chunk) {
      // A module that a plugin made names the packages' files that it was made from.
      for (const id of chunk.moduleIds) moduleIds.push(id, ...(this.getModuleInfo(id)?.meta.madeFrom ?? []));
    },
  };
  return {
    ...collector,
    // A worker is a build of its own, and may hold libraries that the page does not.
    config: () => ({ worker: { plugins: () => [collector] } }),
    generateBundle(_options, bundle) {
      const text = notices(moduleIds);
      if (fileName) this.emitFile({ type: 'asset', fileName, source: text });
      const page = bundle['index.html'];
      if (page?.type !== 'asset') return;
      const html = String(page.source);
      const end = html.lastIndexOf('</body>');
      const element = `<script type="text/plain" id="licences">\n${text.replace(/<(?=[!/]|script)/gi, '< ')}</script>\n`;
      page.source = html.slice(0, end) + element + html.slice(end);
    },
  };
}
