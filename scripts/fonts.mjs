// A Vite plugin that cuts the page's typefaces down to the characters it needs. See web/page/styles/type.ts.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from './shell.mjs';

const require = createRequire(import.meta.url);

/** @param {[first: number, last: number][]} ranges */
const characters = (...ranges) =>
  ranges
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i))
    .map((code) => String.fromCodePoint(code))
    .join('');

const ASCII = characters([0x20, 0x7e]);
const GREEK = `${characters([0x3b1, 0x3c9])}ΓΔΘΛΞΠΣΦΨΩϵ`;

/** By the name that Fontsource gives to each file. A name in another script is set in the reader's own type. */
const TEXT = {
  latin: `${ASCII}${characters([0xc0, 0xff])}\u00a0£§©«°±µ·»ıŒœ\u2009–—‘’“”•…′‹›€−`,
  'latin-ext': 'ĂăĄąĆćČčĎďĐđĒēĖėĘęĚěĞğĪīİŁłŃńŇňŌōŐőŘřŚśŞşŠšŢţŤťŪūŮůŰűŹźŻżŽžȘșȚț†',
  greek: GREEK,
};

/** What TeX's commands and a browser's italics turn into, which no search of the sources would find. */
const MATHS = [
  `${ASCII}${GREEK}¬¯±·×÷ˆˉ˜\u0302\u0304\u2009‖‾…′ℎℓ←↑→↓↔⇒⇔∀∂∃∅∈∉∏∑−∖∗∙√∝∞∣∥∧∨∩∪∼≈≠≡≤≥≪≫⊂⊆⋂⋃⋅⋯⌈⌉⌊⌋✓⟨⟩`,
  `⁰¹²³${characters([0x2074, 0x208e], [0x1d434, 0x1d467], [0x1d6fc, 0x1d716])}`,
].join('');

/** Every character in the sources, so that a new sign needs no line here. */
function written() {
  const texts = ['web', 'wasm'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8')),
  );
  return [...new Set(texts.flatMap((text) => text.match(/[\u2016-\u2bff]/g) ?? []))].sort().join('');
}

/**
 * @param {string} family
 * @param {string} source
 * @param {(keyof typeof TEXT)[]} scripts
 */
const textFace = (family, source, scripts, weight = '400', style = 'normal') =>
  scripts.map((script) => ({
    family,
    weight,
    style,
    file: `@fontsource/${source}/files/${source}-${script}-${weight}-${style}.woff2`,
    text: TEXT[script],
    // Kerning is a fifth of a file, and shows only in running text.
    features: script === 'latin' ? ['kern', 'liga'] : [],
  }));

/** The maths face stands behind the others, for upright Greek, signs, subscripts and superscripts. */
const faces = () => [
  ...textFace('Layercut Serif', 'stix-two-text', ['latin', 'latin-ext']),
  ...textFace('Layercut Serif', 'stix-two-text', ['latin', 'latin-ext', 'greek'], '400', 'italic'),
  ...textFace('Layercut Serif', 'stix-two-text', ['latin'], '600'),
  ...textFace('Layercut Sans', 'source-sans-3', ['latin', 'latin-ext']),
  ...textFace('Layercut Sans', 'source-sans-3', ['latin'], '600'),
  {
    family: 'Layercut Maths',
    weight: '400',
    style: 'normal',
    file: '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2',
    text: MATHS + written(),
    features: [],
  },
];

/**
 * Cutting takes seconds, so each result is kept under build/.
 * @param {string} path
 * @param {string} text
 * @param {string[]} keepFeatures
 */
async function subset(path, text, keepFeatures) {
  const whole = readFileSync(path);
  const options = { targetFormat: 'woff2', noHinting: true, keepFeatures };
  const hash = createHash('sha256')
    .update(whole)
    .update(JSON.stringify([text, options]));
  const kept = join(root, 'build/fonts', `${hash.digest('hex').slice(0, 16)}.woff2`);
  if (!existsSync(kept)) {
    mkdirSync(join(root, 'build/fonts'), { recursive: true });
    writeFileSync(kept, await require('subset-font')(whole, text, options));
  }
  return readFileSync(kept);
}

/** @returns {import('vite').Plugin} */
export function fontsPlugin() {
  return {
    name: 'layercut-fonts',
    resolveId: (id) => (id === 'embedded:fonts' ? `\0${id}` : undefined),
    async load(id) {
      if (id !== '\0embedded:fonts') return;
      const sources = [];
      const cut = [];
      for (const { file, text, features, ...face } of faces()) {
        const path = require.resolve(file);
        sources.push(path);
        cut.push({ ...face, base64: (await subset(path, text, features)).toString('base64') });
      }
      return { code: `export default ${JSON.stringify(cut)};`, meta: { madeFrom: sources } };
    },
  };
}
