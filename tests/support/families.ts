// Families of networks that are hard to sample or to sweep.
import { arc, withP } from './laws';
import { twister } from './twister';

export const upTo = (count) => Array.from({ length: count }, (_, index) => index);
export const pairsOf = (items) => items.flatMap((a, index) => items.slice(index + 1).map((b) => [a, b]));
export const crossed = (these, those) => these.flatMap((a) => those.map((b) => [a, b]));

/** `p` is one probability, or "LOW..HIGH" for that many nines on each arc. The terminals never fail. */
export function networkOf(pairs, source, sink, p, nodeP = 1, directed = false) {
  const uniform = twister(pairs.length);
  const chance = () => {
    if (typeof p === 'number') return p;
    const [low, high] = p.split('..').map(Number);
    return Number((1 - Number((10 ** -(low + (high - low) * uniform())).toExponential(0))).toFixed(12));
  };
  const arcs = pairs.map(([a, b]) => ({
    ...arc(`${a}`, `${b}`, chance()),
    ...(directed && { directed }),
  }));
  const fails = (id) => nodeP < 1 && id !== `${source}` && id !== `${sink}`;
  const nodes = [...new Set(pairs.flat().map(String))].map((id) =>
    fails(id) ? withP({ id }, nodeP) : { id },
  );
  return { source: `${source}`, sink: `${sink}`, nodes, arcs };
}

/** Column by column; each node's arc to the right, then its arc down. */
export const mesh = (rows, columns) =>
  crossed(upTo(columns), upTo(rows)).flatMap(([column, row]) => [
    ...(column + 1 < columns ? [[`${row}_${column}`, `${row}_${column + 1}`]] : []),
    ...(row + 1 < rows ? [[`${row}_${column}`, `${row + 1}_${column}`]] : []),
  ]);

export const grid = (rows, columns, p, nodeP = 1) =>
  networkOf(mesh(rows, columns), '0_0', `${rows - 1}_${columns - 1}`, p, nodeP);

/** A mesh with the source joined to its whole left side and the sink to its right: like cuts everywhere. */
export function strip(rows, columns, p, nodeP = 1, directed = true) {
  const sides = upTo(rows).flatMap((row) => [
    ['s', `${row}_0`],
    [`${row}_${columns - 1}`, 't'],
  ]);
  return networkOf([...mesh(rows, columns), ...sides], 's', 't', p, nodeP, directed);
}

export const complete = (count, p, nodeP = 1) => networkOf(pairsOf(upTo(count)), 0, 1, p, nodeP);

const named = (prefix, count) => upTo(count).map((index) => `${prefix}${index}`);

/** Both terminals are on the first side. */
export const bipartite = (a, b, p, nodeP = 1) =>
  networkOf(crossed(named('a', a), named('b', b)), 'a0', 'a1', p, nodeP);

/** Every node of a layer has a one-way arc to every node of the next. */
export function layers(widths, p, nodeP = 1) {
  const all = [['s'], ...widths.map((width, depth) => named(`${depth}_`, width)), ['t']];
  const pairs = all.slice(1).flatMap((layer, depth) => crossed(all[depth], layer));
  return networkOf(pairs, 's', 't', p, nodeP, true);
}

export const layered = (width, depth, p, nodeP = 1) => layers(Array(depth).fill(width), p, nodeP);

/** The bridge, with every arc replaced by a bridge, over and over. */
export function bridges(depth, p) {
  const bridge = (from, to, a, b) => [
    [from, a],
    [from, b],
    [a, b],
    [a, to],
    [b, to],
  ];
  const deepen = (pairs, level) =>
    pairs.flatMap(([from, to], i) => bridge(from, to, `${level}a${i}`, `${level}b${i}`));
  return networkOf(upTo(depth).reduce(deepen, [['s', 't']]), 's', 't', p);
}

/** Each new node is joined to a clique of k earlier ones, picked at random. */
export function kTree(count, k, p) {
  const uniform = twister(count);
  const first = upTo(k + 1);
  const pairs = pairsOf(first);
  const cliques = first.map((place) => first.filter((node) => node !== k - place));
  for (let node = k + 1; node < count; node++) {
    const clique = cliques[Math.floor(uniform() * cliques.length)];
    pairs.push(...crossed(clique, [node]));
    cliques.push(...clique.map((left) => clique.map((member) => (member === left ? node : member))));
  }
  return networkOf(pairs, count - 2, count - 1, p);
}

/** A binary tree with a ring through its leaves. */
export function halin(depth, p) {
  const leaves = 2 ** depth;
  const tree = upTo(2 * leaves - 2).map((index) => [(index + 2) >> 1, index + 2]);
  const ring = upTo(leaves).map((index) => [leaves + index, leaves + ((index + 1) % leaves)]);
  return networkOf([...tree, ...ring], leaves, 1.5 * leaves, p);
}

/** The network, then in series a complete graph at 0.99, then one arc. */
export function withTail(network, count, lastP) {
  const added = named('k', count).slice(1);
  const clique = pairsOf([network.sink, ...added]).map(([from, to]) => arc(from, to, 0.99));
  return {
    ...network,
    sink: 'end',
    nodes: [...network.nodes, ...[...added, 'end'].map((id) => ({ id }))],
    arcs: [...network.arcs, ...clique, arc('k1', 'end', lastP)],
  };
}
