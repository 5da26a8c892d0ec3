import { exampleNetwork } from '../../web/network/examples';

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
