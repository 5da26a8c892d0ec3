// A network as a question is put to it: in the long run, or after some hours without repair.
import type { Engine } from '../engine/engine';
import { type PackedNetwork, pack } from '../engine/pack';
import { checkStated, hasRepairTimes } from '../network/gaps';
import type { Network } from '../network/model';

/** A network that may still lack its mission time, and so have no chance of working to ask for. */
export interface Posed {
  readonly engine: Engine;
  readonly network: Network;
}

export interface Asked extends Posed {
  readonly packed: PackedNetwork;
  /** Whether the answer is an availability, and so implies a downtime. */
  readonly repaired: boolean;
}

/** Refuses a network that lacks figures. */
export function ask(engine: Engine, network: Network): Asked {
  checkStated(network);
  return {
    engine,
    network,
    packed: pack(network),
    repaired: network.hours === undefined && hasRepairTimes(network),
  };
}
