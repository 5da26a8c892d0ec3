// Which part of an edited network is which part of the network before. Whatever names a part from outside the network,
// such as a cost, finds it again through this.

import type { Arc, Member, Network } from './model';
import { hitOf, type PartNumber, partNumber } from './parts';
import { groupedBy } from './plumbing';
import { risksOf } from './risks';

/** For each item of one list, the index of its partner in another, if it has one. */
export type Partners = (number | undefined)[];

/**
 * Pairs the items that are the very same object, and then those left over that agree in a key, one key after another.
 * Equals pair in order. An item without a key is left for the next.
 */
export function pairUp<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keys: readonly ((item: Item) => unknown)[],
): Partners {
  if (before === after) return [...before.keys()];
  const partners: Partners = before.map(() => undefined);
  const free = new Set(after.keys());
  for (const keyOf of [(item: Item): unknown => item, ...keys]) {
    if (free.size === 0) break;
    const waiting = groupedBy([...free].reverse(), (index) => keyOf(after[index] as Item));
    waiting.delete(undefined);
    for (const [index, item] of before.entries()) {
      const partner = partners[index] ?? waiting.get(keyOf(item))?.pop();
      partners[index] = partner;
      free.delete(partner ?? -1);
    }
  }
  return partners;
}

/** The same for an arc and its reverse. */
export const endsKey = ({ from, to }: Arc): string => JSON.stringify([from, to].sort());

/** Under other ids, by the old ones. Parts that no new id touches stay the very same objects. */
export function withIds(network: Network, ids: ReadonlyMap<string, string>): Network {
  if (ids.size === 0) return network;
  const { source, sink, alsoFrom, alsoTo, nodes, arcs } = network;
  const named = (id: string) => ids.get(id) ?? id;
  return {
    ...network,
    source: named(source),
    sink: named(sink),
    ...(alsoFrom && { alsoFrom: alsoFrom.map(named) }),
    ...(alsoTo && alsoTo !== 'all' && { alsoTo: alsoTo.map(named) }),
    nodes: nodes.map((node) => (ids.has(node.id) ? { ...node, id: named(node.id) } : node)),
    arcs: arcs.map((arc) =>
      ids.has(arc.from) || ids.has(arc.to) ? { ...arc, from: named(arc.from), to: named(arc.to) } : arc,
    ),
  };
}

/** The same for the ids of risks. */
export function withRiskIds(network: Network, ids: ReadonlyMap<string, string>): Network {
  if (ids.size === 0 || !network.risks) return network;
  const named = (id: string) => ids.get(id) ?? id;
  const renamed = <Part extends Member>(part: Part): Part =>
    part.risks?.some((id) => ids.has(id)) ? { ...part, risks: part.risks.map(named) } : part;
  return {
    ...network,
    risks: network.risks.map((risk) => (ids.has(risk.id) ? { ...risk, id: named(risk.id) } : risk)),
    nodes: network.nodes.map(renamed),
    arcs: network.arcs.map(renamed),
  };
}

export interface Correspondence {
  /** The part's number after the edit, unless the edit removed it. */
  part(before: PartNumber): PartNumber | undefined;
  /** The node's id after the edit, likewise. */
  id(before: string): string | undefined;
  /** The new ids of the nodes that were renamed, by their old ones. */
  readonly renames: ReadonlyMap<string, string>;
  /** The same of the risks, whose ids are apart from the nodes'. */
  readonly riskRenames: ReadonlyMap<string, string>;
}

/** The one row without a partner, if all the others kept their places: the edit was typed into it. */
function retypedRow(partners: Partners, length: number): number | undefined {
  const row = partners.indexOf(undefined);
  const alone = partners.length === length && partners.every((to, at) => to === at || at === row);
  return row >= 0 && alone ? row : undefined;
}

/** With the new id of the one that was renamed, if any, by its old one. */
function pairById<Item extends { readonly id: string }>(
  before: readonly Item[],
  after: readonly Item[],
): [Partners, ReadonlyMap<string, string>] {
  const partners = pairUp(before, after, [({ id }) => id]);
  const renamed = retypedRow(partners, after.length) ?? -1;
  const [old, now] = [before[renamed], after[renamed]];
  return old && now ? [partners.with(renamed, renamed), new Map([[old.id, now.id]])] : [partners, new Map()];
}

/**
 * A node or a risk is known by its id, and an arc by its name or its ends, wherever its row goes. So a table pasted in another
 * order keeps its parts, and one pasted over them with other links does not.
 */
export function correspond(before: Network, after: Network): Correspondence {
  const [nodes, renames] = pairById(before.nodes, after.nodes);
  const earlier = withIds(before, renames).arcs;
  const arcs = pairUp(earlier, after.arcs, [
    (arc) => endsKey(arc) + (arc.name ?? ''),
    ({ name }) => name,
    endsKey,
  ]);
  const rerouted = retypedRow(arcs, after.arcs.length) ?? -1;
  const [was, is] = [earlier[rerouted], after.arcs[rerouted]];
  if (was && is && (was.from === is.from || was.to === is.to)) arcs[rerouted] = rerouted;
  const [risks, riskRenames] = pairById(risksOf(before), risksOf(after));
  const ids = new Set(after.nodes.map(({ id }) => id));
  return {
    part(part) {
      const { kind, index } = hitOf(before, part);
      const partner = { arc: arcs, node: nodes, risk: risks }[kind][index];
      return partner === undefined ? undefined : partNumber(after, kind, partner);
    },
    id: (id) => renames.get(id) ?? (ids.has(id) ? id : undefined),
    renames,
    riskRenames,
  };
}
