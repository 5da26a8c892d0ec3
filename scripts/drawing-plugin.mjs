// A Vite plugin that cuts the drawing's libraries down to what it uses.

/** The atlas's grid is made coarser by these factors, to about 4 km: far finer still than its outlines. */
const COARSER = [10, 20];

/** @param {number[][]} steps an arc, as steps on the grid */
function coarsened(steps) {
  const exact = [0, 0];
  const drawn = [0, 0];
  return steps.map((step) =>
    COARSER.map((factor, axis) => {
      exact[axis] = (exact[axis] ?? 0) + (step[axis] ?? 0);
      const move = Math.round(exact[axis] / factor) - (drawn[axis] ?? 0);
      drawn[axis] = (drawn[axis] ?? 0) + move;
      return move;
    }),
  );
}

/** @param {string} text */
function smallerAtlas(text) {
  const { type, arcs, objects, transform } = JSON.parse(text, (key, value) =>
    key === 'properties' || key === 'id' ? undefined : value,
  );
  const scale = COARSER.map((factor, axis) => transform.scale[axis] * factor);
  return JSON.stringify({ type, objects, arcs: arcs.map(coarsened), transform: { ...transform, scale } });
}

/**
 * What the drawing never calls in Cytoscape, which has no build without it. With these lists and the code that
 * registers itself gone, the bundler drops the rest.
 * @type {[what: string, found: RegExp, left: string][]}
 */
const UNUSED = [
  ['graph algorithms', /^\[elesfn\S*, [^\n]*markovClustering[^\n]*?\](?=\.forEach)/m, ';[]'],
  ['layouts before the null one', /^function BreadthFirstLayout\(.*?(?=^\/\/ default layout options)/ms, ''],
  ['list of layouts', /^var layout = \[\{.*?^\}\];/ms, "var layout = [{ name: 'null', impl: NullLayout }];"],
  ['WebGL renderer', /^CRp\S*\.initWebgl = .*?(?=^var CRp\S* = \{\};)/ms, ''],
];

/** @param {string} text */
const smallerCytoscape = (text) =>
  UNUSED.reduce((code, [what, found, left]) => {
    if (!found.test(code))
      throw new Error(`This version of Cytoscape has moved its ${what}. Update scripts/drawing-plugin.mjs.`);
    return code.replace(found, left);
  }, text);

/** @returns {import('vite').Plugin} */
export const drawingPlugin = () => ({
  name: 'layercut-drawing',
  enforce: 'pre',
  transform(text, id) {
    if (id.endsWith('world-atlas/countries-110m.json')) return { code: smallerAtlas(text), map: null };
    return id.endsWith('/cytoscape.esm.mjs') ? { code: smallerCytoscape(text), map: null } : null;
  },
});
