import { pack } from '../../web/engine/pack';
import { exampleNetwork } from '../../web/network/examples';
import { withOverrides } from '../../web/network/nodes';
import * as families from '../support/families';
import { withP } from '../support/laws';

/** A grid with its arcs in random order and a different p on each, from 0.4 to 0.65. */
export function shuffledGrid() {
  let state = 1;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const grid = exampleNetwork('grid-50x50');
  const keyed = grid.arcs.map((arc) => ({ key: uniform(), arc: withP(arc, 0.4 + 0.25 * uniform()) }));
  return { ...grid, arcs: keyed.sort((a, b) => a.key - b.key).map(({ arc }) => arc) };
}

export const example = (name, p) => ({
  name: `${name}, p = ${p}`,
  network: pack(withOverrides(exampleNetwork(name), { p })),
});

export const strip = (rows, columns, p) => ({
  name: `${rows} × ${columns} strip, p = ${p}`,
  network: pack(families.strip(rows, columns, p, 1, false)),
});

/** Every arc carries 1. */
export const withDemand = (network, demand) => ({
  ...network,
  demand,
  arcs: network.arcs.map((arc) => ({ ...arc, capacity: 1 })),
});
