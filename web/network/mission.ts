// A network at one mission time or another. What does not depend on the time can be kept by the network without it.
import { gapsOf, hasAgeingParts, lacksOnlyHours } from './gaps';
import type { Network } from './model';

const untimed = new WeakMap<Network, Network>();

/** The same object for every network that `withHours` has made of one. */
export function withoutHours(network: Network): Network {
  const { hours, ...rest } = network;
  if (hours === undefined) return network;
  if (!untimed.has(network)) untimed.set(network, rest);
  return untimed.get(network) ?? rest;
}

export function withHours(network: Network, hours: number | undefined): Network {
  if (hours === network.hours) return network;
  const base = withoutHours(network);
  if (hours === undefined) return base;
  const timed = { ...base, hours };
  untimed.set(timed, base);
  return timed;
}

/** Whether it has an answer as it is: a chance, or else its lifetime. */
export const isAnswerable = (network: Network): boolean =>
  gapsOf(network).length === 0 || lacksOnlyHours(network);

/** Whether it is asked how it lasts without repair, and not how it does in the long run. */
export const isOverTime = (network: Network): boolean =>
  network.hours === undefined ? lacksOnlyHours(network) : hasAgeingParts(network);
