// Every minimal path and every minimal cut, as tables to save.
import type { MinimalSet } from '../engine/calls/exact-traces';
import type { Network } from '../network/model';
import { arcEnds, nameOfNodeAt } from '../network/names';
import type { TextTable } from '../text/table-text';

/** Rows of a saved list. More would make a longer wait, for a file that nobody reads through. */
export const MOST_LISTED = 20_000;

const HEADS = {
  paths: { caption: 'Minimal paths', row: 'Path', chance: 'Chance that all work' },
  cuts: { caption: 'Minimal cuts', row: 'Cut', chance: 'Chance that all fail' },
} as const;

/** `coordinates` is the core's list of the network's parts. */
export function minimalSetTable(
  network: Network,
  coordinates: readonly { readonly node?: number }[],
  kind: 'paths' | 'cuts',
  sets: readonly MinimalSet[],
): TextTable {
  const names = coordinates.map(({ node }, arc) =>
    node === undefined
      ? { short: `a${arc + 1}`, long: network.arcs[arc]?.name ?? arcEnds(network, arc) }
      : { short: `node ${nameOfNodeAt(network, node)}`, long: nameOfNodeAt(network, node) },
  );
  const { caption, row, chance } = HEADS[kind];
  return {
    caption,
    columns: [row, 'Size', 'Parts', 'Names', chance],
    rows: sets.map(({ parts, probability }, index) => [
      String(index + 1),
      String(parts.length),
      parts.map((part) => names[part]?.short).join(' '),
      parts.map((part) => names[part]?.long).join('; '),
      String(Number(probability[kind === 'paths' ? 'works' : 'fails'].toPrecision(12))),
    ]),
  };
}
