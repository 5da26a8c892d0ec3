// Edits of a network, as pure functions. Each gives the very same object where it changes nothing.
import type { Network } from '../../network/model';
import { withOverrides } from '../../network/nodes';

/** Choosing the other terminal swaps the two. */
export function setTerminal(network: Network, role: 'source' | 'sink', id: string): Network {
  if (network[role] === id) return network;
  const { source, sink } = network;
  return id === source || id === sink
    ? { ...network, source: sink, sink: source }
    : { ...network, [role]: id };
}

export const setAllProbabilities = (network: Network, p: number): Network => withOverrides(network, { p });
