// Arcs and nodes under the core's one numbering, the arcs first, and what people call them.
import type { Network } from './model';
import { arcEnds, nameOfNodeAt } from './names';

/** One arc or node. */
export interface Hit {
  readonly kind: 'node' | 'arc';
  readonly index: number;
}

/** Arcs and nodes, by index. */
export interface Parts {
  readonly arcs: readonly number[];
  readonly nodes: readonly number[];
}

export const hitOf = ({ arcs }: Network, part: number): Hit =>
  part < arcs.length ? { kind: 'arc', index: part } : { kind: 'node', index: part - arcs.length };

export const partsOf = ({ arcs }: Network, parts: readonly number[]): Parts => ({
  arcs: parts.filter((part) => part < arcs.length),
  nodes: parts.filter((part) => part >= arcs.length).map((part) => part - arcs.length),
});

export const numbered = (network: Network, { arcs, nodes }: Parts): number[] => [
  ...arcs,
  ...nodes.map((node) => network.arcs.length + node),
];

/** "a3" or "node". */
export const partSymbol = ({ arcs }: Network, part: number): string =>
  part < arcs.length ? `a${part + 1}` : 'node';

/** "Oslo – Bergen", "L-17 (Oslo – Bergen)" or "node Oslo". */
export function partName(network: Network, part: number): string {
  const { kind, index } = hitOf(network, part);
  if (kind === 'node') return `node ${nameOfNodeAt(network, index)}`;
  const name = network.arcs[index]?.name;
  return name ? `${name} (${arcEnds(network, index)})` : arcEnds(network, index);
}

const repeats = new WeakMap<Network, Set<string>>();

function repeatedNames(network: Network): Set<string> {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const arc of network.arcs.keys()) {
    const name = partName(network, arc);
    (seen.has(name) ? repeated : seen).add(name);
  }
  return repeated;
}

/** Their names, with an arc's number where it has a namesake. Past `most` the rest are counted. */
export function partNames(
  network: Network,
  parts: readonly number[],
  most = Number.POSITIVE_INFINITY,
): string[] {
  const repeated = repeats.get(network) ?? repeatedNames(network);
  repeats.set(network, repeated);
  const named = parts.length > most + 1 ? parts.slice(0, most) : parts;
  const names = named.map((part) => {
    const name = partName(network, part);
    return repeated.has(name) ? `${name} [${partSymbol(network, part)}]` : name;
  });
  const rest = parts.length - named.length;
  return rest > 0 ? [...names, `and ${rest.toLocaleString('en')} more`] : names;
}

/** As JSON has them: arcs by number from 1, nodes by id. */
export function partsJson(network: Network, parts: readonly number[]): { arcs: number[]; nodes: string[] } {
  const { arcs, nodes } = partsOf(network, parts);
  return { arcs: arcs.map((arc) => arc + 1), nodes: nodes.flatMap((node) => network.nodes[node]?.id ?? []) };
}
