// Hard families of other kinds than those that `rare` was tuned on. Their true values come from a recursion
// where there is one, and otherwise from the exact solver.

import { complete, crossed, grid, layers, mesh, networkOf, pairsOf, strip, upTo } from './families';
import { withP } from './laws';
import { twister } from './twister';

const choose = (n, k) => upTo(k).reduce((product, i) => (product * (n - i)) / (i + 1), 1);

/** The number of nodes reached in each layer is a Markov chain. */
function layersTruth(widths, p, nodeP) {
  let chances = [0, 1];
  for (const [depth, width] of [...widths, 1].entries()) {
    const own = depth < widths.length ? nodeP : 1;
    const before = chances;
    chances = upTo(width + 1).map((count) =>
      before.reduce((sum, chance, reached) => {
        const unfed = (1 - p) ** reached;
        return (
          sum +
          chance *
            choose(width, count) *
            (own * (1 - unfed)) ** count *
            (1 - own + own * unfed) ** (width - count)
        );
      }, 0),
    );
  }
  return { reliability: chances[1], unreliability: chances[0] };
}

/** Gilbert's recursion, over the size of the first node's component. */
function allTerminalTruth(count, p) {
  const split = [0, 0];
  for (let n = 2; n <= count; n++) {
    const terms = upTo(n - 1).map(
      (i) => choose(n - 1, i) * (1 - split[i + 1]) * (1 - p) ** ((i + 1) * (n - i - 1)),
    );
    split.push(terms.reduce((a, b) => a + b));
  }
  return { reliability: 1 - split[count], unreliability: split[count] };
}

/** Two networks between the same terminals. */
function inParallel(a, b) {
  const renamed = (id) => (id === b.source ? a.source : id === b.sink ? a.sink : `other ${id}`);
  const inner = b.nodes.filter(({ id }) => id !== b.source && id !== b.sink);
  return {
    ...a,
    nodes: [...a.nodes, ...inner.map((node) => ({ ...node, id: renamed(node.id) }))],
    arcs: [...a.arcs, ...b.arcs.map((arc) => ({ ...arc, from: renamed(arc.from), to: renamed(arc.to) }))],
  };
}

const changed = (network, pOf) => ({
  ...network,
  arcs: network.arcs.map((arc) => withP(arc, pOf(arc))),
});
const columnOf = (id) => Number(id.split('_')[1]);

/** A long strip with a short stretch of worse arcs. */
const wornStrip = (rows, columns, p, worn, length) =>
  changed(strip(rows, columns, p), ({ from }) =>
    Math.abs(columnOf(from) - columns / 2) < length / 2 ? worn : p,
  );

/** A long strip that narrows for a short stretch. */
function hourglass(rows, columns, waist, length, p) {
  const whole = strip(rows, columns, p);
  const isCut = (id) =>
    Math.abs(columnOf(id) - columns / 2) < length / 2 && Number(id.split('_')[0]) >= waist;
  return { ...whole, arcs: whole.arcs.filter(({ from, to }) => !isCut(from) && !isCut(to)) };
}

function tube(rows, columns, p, nodeP) {
  const seam = upTo(columns).map((column) => [`${rows - 1}_${column}`, `0_${column}`]);
  const ends = upTo(rows).flatMap((row) => [
    ['s', `${row}_0`],
    [`${row}_${columns - 1}`, 't'],
  ]);
  return networkOf([...mesh(rows, columns), ...seam, ...ends], 's', 't', p, nodeP);
}

/** Each node is joined to the next few. */
const band = (count, reach, p) =>
  networkOf(
    pairsOf(upTo(count)).filter(([a, b]) => b - a <= reach),
    0,
    count - 1,
    p,
  );

/** Stages of shuffles and exchanges, as in a switching fabric. */
function fabric(ports, stages, p, nodeP) {
  const links = crossed(upTo(stages), upTo(ports)).flatMap(([stage, port]) =>
    [0, 1].map((bit) => [`${port}_${stage}`, `${(2 * port + bit) % ports}_${stage + 1}`]),
  );
  const ends = upTo(ports).flatMap((port) => [
    ['s', `${port}_0`],
    [`${port}_${stages}`, 't'],
  ]);
  return networkOf([...links, ...ends], 's', 't', p, nodeP, true);
}

function patchy(network, low, high) {
  const uniform = twister(7);
  return changed(network, () => Number((10 ** (low + (high - low) * uniform())).toPrecision(2)));
}

const UNEVEN = [40, 40, 14, 40, 40, 40, 15, 40];

/** Each is `{ name, build() }`, with `reliability` and `unreliability` where a recursion gives them. */
export const freshCases = [
  { name: 'uneven layers', build: () => layers(UNEVEN, 0.6, 0.8), ...layersTruth(UNEVEN, 0.6, 0.8) },
  {
    name: 'thin layers',
    build: () => layers(Array(60).fill(12), 0.08),
    ...layersTruth(Array(60).fill(12), 0.08, 1),
  },
  { name: 'hourglass', build: () => hourglass(10, 150, 6, 12, 0.99) },
  { name: 'worn strip', build: () => wornStrip(9, 120, 0.995, 0.95, 10) },
  { name: 'tube', build: () => tube(5, 60, 0.9, 0.999) },
  { name: 'band', build: () => band(150, 5, 0.12) },
  { name: 'fabric', build: () => fabric(8, 60, 0.95, 0.99) },
  { name: 'patchy grid', build: () => patchy(grid(8, 14, 0.5), -3, 0) },
  { name: 'rival routes', build: () => inParallel(grid(6, 30, 0.35), grid(4, 4, 0.03)) },
  {
    name: 'every node of a clique',
    build: () => ({ ...complete(60, 0.4), alsoTo: 'all' }),
    ...allTerminalTruth(60, 0.4),
  },
  { name: 'every node of a sure grid', build: () => ({ ...grid(7, 30, '2..5'), alsoTo: 'all' }) },
  { name: 'every node of a weak grid', build: () => ({ ...grid(7, 20, 0.45), alsoTo: 'all' }) },
];
