// Which question a network asks, and whether a lesson takes it.

import { byCriterion } from '../../network/criterion';
import type { Network } from '../../network/model';
import { sourcesOf } from '../../network/question';
import { Refusal } from '../../text/refusal';

export type Scope = 'two-terminal' | 'terminals' | 'demand';

/** A refusal of the network's question, rather than of its size. */
export class OutOfScope extends Refusal {}

const furtherSinks = ({ source, sink, nodes, alsoTo = [] }: Network): boolean =>
  (alsoTo === 'all' ? nodes.map(({ id }) => id) : alsoTo).some((id) => id !== sink && id !== source);

export const scopeOf = (network: Network): Scope =>
  byCriterion<Scope>(network, {
    connection: () => (network.alsoFrom?.length || network.alsoTo?.length ? 'terminals' : 'two-terminal'),
    demand: () => 'demand',
  });

const TAUGHT: Record<Scope, string> = {
  'two-terminal': 'whether one source reaches one sink',
  terminals: 'several sources or sinks',
  demand: 'whether the flow meets a demand',
};

function connectionAsked(network: Network): string {
  if (network.alsoTo === 'all') return 'asks whether every node is reached';
  const several = [sourcesOf(network).length > 1 && 'sources', furtherSinks(network) && 'sinks'].filter(
    Boolean,
  );
  if (several.length) return `has several ${several.join(' and ')}`;
  return scopeOf(network) === 'terminals' ? 'names further terminals' : 'has no demand';
}

export const takes = (scopes: readonly Scope[] | undefined, network: Network): boolean =>
  (scopes ?? ['two-terminal']).includes(scopeOf(network));

export function checkScope(network: Network, scopes: readonly Scope[] = ['two-terminal']): void {
  if (takes(scopes, network)) return;
  const taught = scopes.map((scope) => TAUGHT[scope]).join(', or ');
  const asked = byCriterion(network, {
    connection: () => connectionAsked(network),
    demand: ({ amount }) => `asks for a flow of ${amount}`,
  });
  throw new OutOfScope(`This network ${asked}, and the lesson is about ${taught}.`);
}

type Kept = 'name' | 'map' | 'nodes' | 'arcs' | 'risks' | 'source' | 'sink' | 'hours';

/** The same network, asked only whether its first source reaches its first sink. */
export function twoTerminal(network: Network): Network {
  if (scopeOf(network) === 'two-terminal') return network;
  const { alsoFrom, alsoTo, demand, ...rest } = network;
  // A new field of a network does not compile here until it is dropped above, or named as one to keep.
  const _: Record<Exclude<keyof typeof rest, Kept>, true> = {};
  return rest;
}
