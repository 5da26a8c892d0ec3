// Every minimal path and every minimal cut, as tables to save.

import type { MinimalSet } from '../engine/calls/exact-traces';
import type { Coordinate } from '../engine/calls/paper-traces';
import type { Network } from '../network/model';
import { arcEnds, nameOfNodeAt } from '../network/names';
import { partName, partNumber } from '../network/parts';
import { roundTo } from '../text/digits';
import { type Table, tableOf } from '../text/table';

/** Rows of a saved list. More would make a longer wait, for a file that nobody reads through. */
export const MOST_LISTED = 20_000;

const HEADS = {
  paths: { row: 'Path', chance: 'Chance that all work', of: 'works' },
  cuts: { row: 'Cut', chance: 'Chance that all fail', of: 'fails' },
} as const;

/** `coordinates` is the core's list of the network's parts. */
export function minimalSetTable(
  network: Network,
  coordinates: readonly Pick<Coordinate, 'node' | 'risk'>[],
  kind: 'paths' | 'cuts',
  sets: readonly MinimalSet[],
): Table {
  const names = coordinates.map(({ node, risk }, arc) => {
    if (risk !== undefined) {
      const name = partName(network, partNumber(network, 'risk', risk));
      return { short: name, long: name };
    }
    return node === undefined
      ? { short: `a${arc + 1}`, long: network.arcs[arc]?.name ?? arcEnds(network, arc) }
      : { short: `node ${nameOfNodeAt(network, node)}`, long: nameOfNodeAt(network, node) };
  });
  const { row, chance, of } = HEADS[kind];
  return tableOf(sets, [
    [row, (_, index) => index + 1],
    ['Size', (set) => set.coordinates.length],
    ['Parts', (set) => set.coordinates.map((i) => names[i]?.short).join(' ')],
    ['Names', (set) => set.coordinates.map((i) => names[i]?.long).join('; ')],
    [chance, ({ probability }) => roundTo(probability[of], 12)],
  ]);
}
