// Naming a node as a user would, and changing the question or the probabilities of a network.

import { messageOf, Refusal } from '../text/refusal';
import { quote, quoteSome } from '../text/wording';
import { KINDS } from './fields';
import { type Figure, parseFigure } from './figure';
import { hasAgeingParts, withMissing } from './gaps';
import { chance, type Law } from './law';
import { type Network, type NetworkNode, nodeName, type Role, withLaw } from './model';
import { inPartOrder, PART_LISTS } from './parts';
import { checkQuestion } from './question';
import { redundancyOf } from './redundancy';
import { sameNetwork } from './same';
import { hoursIn } from './time-unit';

/** Nodes are given by id or by a unique label, after `id:` or `label:` where a name could be either. */
export interface Overrides {
  readonly source?: string;
  readonly sink?: string;
  /** In place of the network's own further sources. */
  readonly alsoFrom?: readonly string[];
  /** In place of its own further sinks. */
  readonly alsoTo?: readonly string[] | 'all';
  /** The same as `alsoTo: 'all'`. */
  readonly allTerminal?: boolean;
  /** `null` takes the network's own demand away. */
  readonly demand?: number | null;
  /** The mission time, in hours or with its unit, as in "5 years". `null` takes the network's own away. */
  readonly hours?: Figure | null;
  /** Replaces every arc's law. Of states, the largest capacity stays. */
  readonly p?: Figure;
  /** The p of the arcs, of the nodes and of the risks that lack a figure. */
  readonly missingP?: Figure;
  readonly missingNodeP?: Figure;
  readonly missingRiskP?: Figure;
}

const loosely = (name: string): string => name.normalize().trim().toLowerCase();

export type NameKind = 'id' | 'label';

/** `meant` is what the name is known to be, if it is that at all. */
export type NodeFinder = (name: string, meant?: NameKind) => NetworkNode;

function indexOf(nodes: readonly NetworkNode[], namesOf: (node: NetworkNode) => (string | undefined)[]) {
  let index: Map<string | undefined, NetworkNode[]> | undefined;
  return (name: string): NetworkNode[] => {
    if (!index) {
      index = new Map();
      for (const node of nodes)
        for (const key of new Set(namesOf(node))) index.get(key)?.push(node) ?? index.set(key, [node]);
    }
    return index.get(name) ?? [];
  };
}

/**
 * Finds the only node with a name as its id or its label; else with what follows `id:` or `label:`; else but for letter
 * case. One node's id may be another's label, as when a tool has numbered the nodes afresh, and then it asks,
 * unless the user has named another terminal by an id although it has a label.
 */
export function nodeFinder(nodes: readonly NetworkNode[], { source, sink }: Overrides = {}): NodeFinder {
  const by = { id: indexOf(nodes, ({ id }) => [id]), label: indexOf(nodes, ({ label }) => [label]) };
  const alike = indexOf(nodes, (node) => [loosely(node.id), loosely(nodeName(node))]);
  const isPlainlyId = (name: string) => by.id(name)[0]?.label !== undefined && by.label(name).length === 0;
  const usual = [source, sink].some((name) => name !== undefined && isPlainlyId(String(name)))
    ? 'id'
    : undefined;
  return (name, meant = usual) => {
    const [, kind, rest = ''] = /^(id|label):(.*)$/s.exec(name) ?? [];
    const ways = [
      () => (meant ? by[meant](name) : []),
      () => [...new Set([...by.id(name), ...by.label(name)])],
      () => (kind ? by[kind as NameKind](rest) : []),
      () => alike(loosely(name)),
    ];
    for (const way of ways) {
      const found = way();
      const [node, other] = found;
      if (node && !other) return node;
      if (!node || !other) continue;
      const ids = quoteSome(found.map(({ id }) => `id:${id}`));
      throw new Refusal(
        node.id === name && nodeName(node) !== name
          ? `${quote(name)} is the id of the node labelled ${quote(nodeName(node))}, and the label of another. Write ${quote(`id:${name}`)} for the first, or ${quote(found.length > 2 ? `id:${other.id}` : `label:${name}`)} for the other.`
          : `${found.length} nodes have ${quote(name)} as their id or label. Give one of their ids: ${ids}.`,
      );
    }
    throw new Refusal(`The network has no node ${quote(name)}. It has ${quoteSome(nodes.map(nodeName))}.`);
  };
}

function givenChance(given: Figure): Figure {
  const p = typeof given === 'string' ? parseFigure('p', given) : given;
  if (p !== undefined && KINDS.p[1](p)) return p;
  throw new Refusal(
    `A probability lies from 0 to 1, unlike ${typeof given === 'string' ? quote(given) : given}.`,
  );
}

function withChances(network: Network, { p, missingP, missingNodeP, missingRiskP }: Overrides): Network {
  const law = p === undefined ? undefined : chance(givenChance(p));
  // It is the chance of one unit, which is the same whether a spare runs or waits.
  const ofUnits = (one: Law, own: Law): Law =>
    own.units ? { ...one, ...redundancyOf({ ...own, standby: false }) } : one;
  const set = law
    ? { ...network, arcs: network.arcs.map((arc) => withLaw(arc, ofUnits(law, arc.law))) }
    : network;
  const missing = { arcs: missingP, nodes: missingNodeP, risks: missingRiskP };
  const filled = PART_LISTS.map((of) => {
    const given = missing[of];
    return given !== undefined && set[of] && { [of]: withMissing(set, of, givenChance(given))[of] };
  });
  return Object.assign({ ...set }, ...filled);
}

/** The ids of further terminals, each once, and without the first terminal of their kind. */
function further(
  find: (name: string) => NetworkNode,
  names: readonly string[] = [],
  first: string,
  role: Role,
): string[] {
  if (!Array.isArray(names)) throw new Refusal(`Further ${role}s are given as a list of nodes.`);
  try {
    const found = names.map((name) => find(String(name)).id);
    return [...new Set(found)].filter((id) => id !== first);
  } catch (error) {
    throw new Refusal(`A further ${role} is unclear. ${messageOf(error)}`);
  }
}

/** The network with its question checked. The very same object where the overrides change nothing. */
export function withOverrides(network: Network, overrides: Overrides): Network {
  const find = nodeFinder(network.nodes, overrides);
  const own = (name: string) => find(name, 'id');
  const terminal = (role: Role): string => {
    const name = overrides[role];
    return name === undefined ? network[role] : find(String(name)).id;
  };
  const [source, sink] = [terminal('source'), terminal('sink')];
  const { alsoFrom: ownSources, alsoTo: ownSinks, demand: ownDemand, hours: ownHours, ...rest } = network;
  const sources = overrides.alsoFrom ?? ownSources;
  const alsoFrom = further(overrides.alsoFrom ? find : own, sources, source, 'source');
  const sinks = overrides.allTerminal ? 'all' : (overrides.alsoTo ?? ownSinks);
  const alsoTo = sinks === 'all' ? sinks : further(overrides.alsoTo ? find : own, sinks, sink, 'sink');
  const demand = overrides.demand === undefined ? ownDemand : (overrides.demand ?? undefined);
  const mission = overrides.hours ?? undefined;
  const kept = overrides.hours === null ? undefined : ownHours;
  const hours = mission === undefined ? kept : hoursIn(mission, 'A mission time');
  const asked: Network = {
    ...rest,
    source,
    sink,
    ...(alsoFrom.length > 0 && { alsoFrom }),
    ...(alsoTo.length > 0 && { alsoTo }),
    ...(demand !== undefined && { demand }),
    ...(hours !== undefined && { hours }),
  };
  checkQuestion(asked);
  const changed = withChances(asked, overrides);
  // A life that lacks a figure is refused for that, once something is computed.
  const awaitsLife = () => inPartOrder(changed).some(({ law }) => law?.beside?.life);
  if (mission !== undefined && !hasAgeingParts(changed) && !awaitsLife()) {
    const why = hasAgeingParts(asked) ? '--p has replaced them' : 'this network has none';
    throw new Refusal(
      `A mission time (--hours) needs parts with a failure rate, an MTBF or a life, and ${why}.`,
    );
  }
  return sameNetwork(changed, network) ? network : changed;
}
