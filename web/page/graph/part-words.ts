// An arc or a node in words, as the search lists it and as a screen reader says it.
import type { Marks } from '../../drawing/marks';
import type { Network } from '../../network/model';
import { arcEnds, arcName, nameOfNodeAt } from '../../network/names';
import type { Hit } from '../../network/parts';

export const PART_LISTS = [
  { value: 'arc', label: 'Arcs' },
  { value: 'node', label: 'Nodes' },
] as const;

/** "a3", which a screen reader says more surely than "a₃", and a person can type. */
export const plainArcName = (index: number, marks: Marks = {}): string =>
  (marks.arc?.(index)?.name ?? arcName(index)).normalize('NFKC');

/** "Oslo", or "a3 L-17, Oslo – Bergen". */
export function partWords(network: Network, { kind, index }: Hit, marks?: Marks): string {
  if (kind === 'node') return nameOfNodeAt(network, index);
  const name = network.arcs[index]?.name;
  return `${plainArcName(index, marks)}${name ? ` ${name}` : ''}, ${arcEnds(network, index)}`;
}
