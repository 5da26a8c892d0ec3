// Naming a node as a user would, and changing the question or the probabilities of a network.

import { messageOf, Refusal } from '../text/refusal';
import { quote, quoteSome } from '../text/wording';
import { KINDS } from './fields';
import { type Figure, parseFigure } from './figure';
import { hasFailureRates, withMissing } from './gaps';
import { chance } from './law';
import { type Network, type NetworkNode, nodeName, type Role, withLaw } from './model';
import { checkQuestion } from './question';
import { sameNetwork } from './same';

/** Nodes are given by id or by a unique label. */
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
  /** The mission time. `null` takes the network's own away. */
  readonly hours?: number | null;
  /** Replaces every arc's law. Of states, the largest capacity stays. */
  readonly p?: Figure;
  /** The p of the arcs, and of the nodes, that lack a figure. */
  readonly missingP?: Figure;
  readonly missingNodeP?: Figure;
}

const loosely = (name: string): string => name.normalize().trim().toLowerCase();

/** The node with this id; else the only one with this label; else the only one but for letter case. */
export function findNode({ nodes }: Pick<Network, 'nodes'>, name: string): NetworkNode {
  const loose = loosely(name);
  const tests: ((node: NetworkNode) => boolean)[] = [
    (node) => node.id === name,
    (node) => node.label === name,
    (node) => loosely(node.id) === loose || loosely(nodeName(node)) === loose,
  ];
  for (const test of tests) {
    const found = nodes.filter(test);
    if (found.length > 1) {
      const ids = quoteSome(found.map((node) => node.id));
      throw new Refusal(`${found.length} nodes are called ${quote(name)}. Give one of their ids: ${ids}.`);
    }
    if (found[0]) return found[0];
  }
  throw new Refusal(`The network has no node ${quote(name)}. It has ${quoteSome(nodes.map(nodeName))}.`);
}

/** Says so where a name is one node's id and another's label, as when a tool has numbered the nodes afresh. */
export function namingNotes(
  { nodes }: Network,
  { source, sink, alsoFrom = [], alsoTo = [] }: Overrides,
): string[] {
  const names = new Set(
    [source, sink, ...alsoFrom, ...(alsoTo === 'all' ? [] : alsoTo)].flatMap((name) =>
      name === undefined ? [] : String(name),
    ),
  );
  const byId = new Map(nodes.flatMap((node) => (names.has(node.id) ? [[node.id, node] as const] : [])));
  return nodes.flatMap(({ id, label = id }) => {
    const taken = byId.get(label);
    if (!taken || nodeName(taken) === label) return [];
    byId.delete(label);
    return `${quote(label)} is taken as an id, that of the node labelled ${quote(nodeName(taken))}. For the node with the label ${quote(label)}, give its id, ${quote(id)}.`;
  });
}

function givenChance(given: Figure): Figure {
  const p = typeof given === 'string' ? parseFigure('p', given) : given;
  if (p !== undefined && KINDS.p[1](p)) return p;
  throw new Refusal(
    `A probability lies from 0 to 1, unlike ${typeof given === 'string' ? quote(given) : given}.`,
  );
}

function withChances(network: Network, { p, missingP, missingNodeP }: Overrides): Network {
  const law = p === undefined ? undefined : chance(givenChance(p));
  const set = law ? { ...network, arcs: network.arcs.map((arc) => withLaw(arc, law)) } : network;
  const arcs = missingP === undefined ? set.arcs : withMissing(set, 'arcs', givenChance(missingP)).arcs;
  const nodes =
    missingNodeP === undefined ? set.nodes : withMissing(set, 'nodes', givenChance(missingNodeP)).nodes;
  return { ...set, arcs, nodes };
}

/** The ids of further terminals, each once, and without the first terminal of their kind. */
function further(network: Network, names: readonly string[] = [], first: string, role: Role): string[] {
  if (!Array.isArray(names)) throw new Refusal(`Further ${role}s are given as a list of nodes.`);
  const ids = new Set(names.length > 0 ? network.nodes.map((node) => node.id) : []);
  try {
    const found = names.map(String).map((name) => (ids.has(name) ? name : findNode(network, name).id));
    return [...new Set(found)].filter((id) => id !== first);
  } catch (error) {
    throw new Refusal(`A further ${role} is unclear. ${messageOf(error)}`);
  }
}

/** The network with its question checked. The very same object where the overrides change nothing. */
export function withOverrides(network: Network, overrides: Overrides): Network {
  const terminal = (role: Role): string => {
    const name = overrides[role];
    return name === undefined ? network[role] : findNode(network, String(name)).id;
  };
  const [source, sink] = [terminal('source'), terminal('sink')];
  const { alsoFrom: ownSources, alsoTo: ownSinks, demand: ownDemand, hours: ownHours, ...rest } = network;
  const alsoFrom = further(network, overrides.alsoFrom ?? ownSources, source, 'source');
  const sinks = overrides.allTerminal ? 'all' : (overrides.alsoTo ?? ownSinks);
  const alsoTo = sinks === 'all' ? sinks : further(network, sinks, sink, 'sink');
  const demand = overrides.demand === undefined ? ownDemand : (overrides.demand ?? undefined);
  const hours = overrides.hours === undefined ? ownHours : (overrides.hours ?? undefined);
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
  if (typeof overrides.hours === 'number' && !hasFailureRates(changed)) {
    const why = hasFailureRates(asked) ? '--p has replaced them' : 'this network has none';
    throw new Refusal(`A mission time (--hours) needs parts with a failure rate or an MTBF, and ${why}.`);
  }
  return sameNetwork(changed, network) ? network : changed;
}
