// A part in words, as the search lists it and as a screen reader says it.
import type { Marks } from '../../drawing/marks';
import type { Network } from '../../network/model';
import { arcEnds, arcName, nameOfNodeAt } from '../../network/names';
import { type Hit, hitOf, type PartNumber } from '../../network/parts';
import { membersOf } from '../../network/risks';
import { grouped } from '../../text/digits';

const LISTS = [
  { value: 'arc', label: 'Arcs' },
  { value: 'node', label: 'Nodes' },
  { value: 'risk', label: 'Risks' },
] as const;

/** The kinds of part to choose among. */
export const listsOf = ({ risks }: Network) => LISTS.filter(({ value }) => value !== 'risk' || risks);

export const sought = ({ risks }: Network): string =>
  risks ? 'a node, an arc or a risk' : 'a node or an arc';

/** "a3", which a screen reader says more surely than "a₃", and a person can type. */
export const plainArcName = (index: number, marks: Marks = {}): string =>
  (marks.arc?.(index)?.name ?? arcName(index)).normalize('NFKC');

/** A longer list of parts ends with a count of the rest. */
const MOST_NAMED = 6;

/** "a3, L-17, node Oslo". */
export function briefNames(network: Network, parts: readonly PartNumber[]): string {
  const named = parts.length > MOST_NAMED + 1 ? parts.slice(0, MOST_NAMED) : parts;
  const names = named.map((part) => {
    const { kind, index } = hitOf(network, part);
    return kind === 'arc'
      ? (network.arcs[index]?.name ?? plainArcName(index))
      : `node ${nameOfNodeAt(network, index)}`;
  });
  const rest = parts.length - named.length;
  return `${names.join(', ') || 'nothing'}${rest > 0 ? ` and ${grouped(rest)} more` : ''}`;
}

export const memberNames = (network: Network, risk: number): string =>
  briefNames(network, membersOf(network)[risk] ?? []);

/** "Oslo", "a3 L-17, Oslo – Bergen", or "risk duct-7, of a3, a4". */
export function partWords(network: Network, { kind, index }: Hit, marks?: Marks): string {
  if (kind === 'node') return nameOfNodeAt(network, index);
  if (kind === 'risk') return `risk ${network.risks?.[index]?.id}, of ${memberNames(network, index)}`;
  const name = network.arcs[index]?.name;
  return `${plainArcName(index, marks)}${name ? ` ${name}` : ''}, ${arcEnds(network, index)}`;
}
