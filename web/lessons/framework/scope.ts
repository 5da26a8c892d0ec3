// Which question a network asks, and whether a lesson takes it.

import type { Network } from '../../network/model';
import { sourcesOf } from '../../network/question';
import { Refusal } from '../../text/refusal';

export type Scope = 'two-terminal' | 'terminals' | 'demand';

/** A refusal of the network's question, rather than of its size. */
export class OutOfScope extends Refusal {}

const furtherSinks = ({ source, sink, nodes, alsoTo = [] }: Network): boolean =>
  (alsoTo === 'all' ? nodes.map(({ id }) => id) : alsoTo).some((id) => id !== sink && id !== source);

export function scopeOf(network: Network): Scope {
  if (network.demand !== undefined) return 'demand';
  return network.alsoFrom?.length || network.alsoTo?.length ? 'terminals' : 'two-terminal';
}

const TAUGHT: Record<Scope, string> = {
  'two-terminal': 'whether one source reaches one sink',
  terminals: 'several sources or sinks',
  demand: 'whether the flow meets a demand',
};

function asked(network: Network): string {
  if (network.demand !== undefined) return `asks for a flow of ${network.demand}`;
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
  throw new OutOfScope(`This network ${asked(network)}, and the lesson is about ${taught}.`);
}

/** The same network, asked only whether its first source reaches its first sink. */
export function twoTerminal(network: Network): Network {
  if (scopeOf(network) === 'two-terminal') return network;
  const { alsoFrom: _sources, alsoTo: _sinks, demand: _demand, ...rest } = network;
  return rest;
}
