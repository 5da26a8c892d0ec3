import { pack } from '../../web/engine/pack';
import { exampleNetwork } from '../../web/network/examples';
import { withOverrides } from '../../web/network/nodes';

/** A grid with its arcs in random order and a different p on each, from 0.4 to 0.65. */
export function shuffledGrid() {
  let state = 1;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const grid = exampleNetwork('grid-50x50');
  const keyed = grid.arcs.map((arc) => ({ key: uniform(), arc: { ...arc, p: 0.4 + 0.25 * uniform() } }));
  return { ...grid, arcs: keyed.sort((a, b) => a.key - b.key).map(({ arc }) => arc) };
}

const withP = (network, p) => pack(withOverrides(network, { p }));
export const example = (name, p) => ({ name: `${name}, p = ${p}`, network: withP(exampleNetwork(name), p) });

/** A mesh with the source joined to its whole left side and the sink to its right: like cuts everywhere. */
export function strip(rows, columns, p) {
  const id = (row, column) => (column < 0 ? 's' : column === columns ? 't' : `${row},${column}`);
  const arcs = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column <= columns; column++) {
      arcs.push({ from: id(row, column - 1), to: id(row, column) });
      if (row > 0 && column < columns) arcs.push({ from: id(row - 1, column), to: id(row, column) });
    }
  }
  const nodes = [...new Set(arcs.flatMap(({ from, to }) => [from, to]))].map((name) => ({ id: name }));
  return {
    name: `${rows} × ${columns} strip, p = ${p}`,
    network: withP({ source: 's', sink: 't', nodes, arcs }, p),
  };
}
