// The one numbering of a network's parts, which is the core's, and what people call them.

import { grouped } from '../text/digits';
import type { Network, Part } from './model';
import { arcEnds, nameOfNodeAt } from './names';
import { cached, groupedBy } from './plumbing';

/** Each kind of part, with the field that lists it. The numbers run through the kinds in this order. */
const LISTS = { arc: 'arcs', node: 'nodes', risk: 'risks' } as const;

export type PartKind = keyof typeof LISTS;
export type PartList = (typeof LISTS)[PartKind];

export const PART_KINDS = Object.keys(LISTS) as PartKind[];
export const PART_LISTS: readonly PartList[] = Object.values(LISTS);

/** From 0, through the arcs, the nodes and then the risks. Only this file takes one apart or puts one together. */
export type PartNumber = number;

/** A list for each kind of part. The values that the core gives for a network's parts are one. */
export type ByKind<Item> = { readonly [List in PartList]: readonly Item[] };

/** The same, but that the risks may be left out, as a network without any does. */
export type Listed<Item = unknown> = Omit<ByKind<Item>, 'risks'> & Partial<ByKind<Item>>;

/** One part, by its index among those of its kind. */
export interface Hit {
  readonly kind: PartKind;
  readonly index: number;
}

/** Some parts, by their indices. */
export type Parts = ByKind<number>;

export const byKind = <Item>(listOf: (kind: PartKind, list: PartList) => readonly Item[]): ByKind<Item> => ({
  arcs: listOf('arc', 'arcs'),
  nodes: listOf('node', 'nodes'),
  risks: listOf('risk', 'risks'),
});

/** The lists end to end, so that a part's number finds its item. */
export const inPartOrder = <Lists extends Listed>(lists: Lists): NonNullable<Lists[PartList]>[number][] =>
  // V8 joins lists many times sooner by `concat` than by `flatMap`.
  ([] as NonNullable<Lists[PartList]>[number][]).concat(...PART_LISTS.map((list) => lists[list] ?? []));

const countOf = (network: Listed, kinds: readonly PartKind[]): number =>
  kinds.reduce((count, kind) => count + (network[LISTS[kind]]?.length ?? 0), 0);

export const partsIn = (network: Network, list: PartList): readonly Part[] => network[list] ?? [];

export const partCount = (network: Listed): number => countOf(network, PART_KINDS);

export const partNumber = (network: Listed, kind: PartKind, index: number): PartNumber =>
  countOf(network, PART_KINDS.slice(0, PART_KINDS.indexOf(kind))) + index;

export const kindOf = (network: Listed, part: PartNumber): PartKind =>
  PART_KINDS.findLast((kind) => part >= partNumber(network, kind, 0)) ?? 'arc';

export function hitOf(network: Listed, part: PartNumber): Hit {
  const kind = kindOf(network, part);
  return { kind, index: part - partNumber(network, kind, 0) };
}

export function partAt(network: Network, part: PartNumber): Part | undefined {
  const { kind, index } = hitOf(network, part);
  return network[LISTS[kind]]?.[index];
}

export function partsOf(network: Listed, parts: readonly PartNumber[]): Parts {
  const hits = parts.map((part) => hitOf(network, part));
  return byKind((kind) => hits.flatMap((hit) => (hit.kind === kind ? hit.index : [])));
}

export const numbered = (network: Listed, parts: Listed<number>): PartNumber[] =>
  PART_KINDS.flatMap((kind) => (parts[LISTS[kind]] ?? []).map((index) => partNumber(network, kind, index)));

/** "a3", "node" or "risk". */
export function partSymbol(network: Network, part: PartNumber): string {
  const { kind, index } = hitOf(network, part);
  return { arc: `a${index + 1}`, node: 'node', risk: 'risk' }[kind];
}

/** "Oslo – Bergen", "L-17 (Oslo – Bergen)", "node Oslo" or "risk duct-7". */
export function partName(network: Network, part: PartNumber): string {
  const { kind, index } = hitOf(network, part);
  switch (kind) {
    case 'node':
      return `node ${nameOfNodeAt(network, index)}`;
    case 'risk':
      return `risk ${network.risks?.[index]?.id}`;
    case 'arc': {
      const name = network.arcs[index]?.name;
      return name ? `${name} (${arcEnds(network, index)})` : arcEnds(network, index);
    }
  }
}

const arcsByName = cached((network: Network) =>
  groupedBy(network.arcs.keys(), (arc) => partName(network, arc)),
);

/** Their names, with an arc's number where it has a namesake. Past `most` the rest are counted, and risks lead. */
export function partNames(network: Network, parts: readonly PartNumber[], most = Infinity): string[] {
  const isRisk = (part: PartNumber) => Number(kindOf(network, part) === 'risk');
  const named =
    parts.length > most + 1 ? parts.toSorted((a, b) => isRisk(b) - isRisk(a)).slice(0, most) : parts;
  const names = named.map((part) => {
    const name = partName(network, part);
    const isRepeated = (arcsByName(network).get(name)?.length ?? 0) > 1;
    return isRepeated ? `${name} [${partSymbol(network, part)}]` : name;
  });
  const rest = parts.length - named.length;
  return rest > 0 ? [...names, `and ${grouped(rest)} more`] : names;
}

/** As JSON has them: arcs by number from 1, nodes and risks by id. */
export function partsJson(
  network: Network,
  parts: readonly PartNumber[],
): { arcs: number[]; nodes: string[]; risks: string[] } {
  const { arcs, nodes, risks } = partsOf(network, parts);
  return {
    arcs: arcs.map((arc) => arc + 1),
    nodes: nodes.flatMap((node) => network.nodes[node]?.id ?? []),
    risks: risks.flatMap((risk) => network.risks?.[risk]?.id ?? []),
  } satisfies ByKind<unknown>;
}
