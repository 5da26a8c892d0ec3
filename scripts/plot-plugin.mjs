// A Vite plugin that leaves out of the page the map projections and colour schemes that Plot offers and no figure uses.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const UNUSED = ['d3-geo', 'd3-scale-chromatic'];
const PREFIX = '\0without:';

/** @returns {import('vite').Plugin} */
export const plotPlugin = () => ({
  name: 'layercut-plot',
  enforce: 'pre',
  resolveId: (id, importer) =>
    UNUSED.includes(id) && importer?.includes('/node_modules/d3/') ? PREFIX + id : undefined,
  async load(id) {
    if (!id.startsWith(PREFIX)) return;
    const name = id.slice(PREFIX.length);
    const exported = Object.keys(
      await import(pathToFileURL(createRequire(import.meta.url).resolve(name)).href),
    );
    // Plot makes some projections as it loads, so these must not throw. A figure that used one would.
    return `const absent = () => undefined;
      export { ${exported.map((each) => `absent as ${each}`)} };`;
  },
});
