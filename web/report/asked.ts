// A network as a question is put to it: in the long run, or after some hours without repair.
import { variant } from '../engine/curve';
import type { Engine } from '../engine/engine';
import { type PackedNetwork, pack } from '../engine/pack';
import { hasFailureRates, hasRepairTimes } from '../network/lifetimes';
import type { Network } from '../network/model';
import { Refusal } from '../text/refusal';

export interface Asked {
  readonly engine: Engine;
  readonly network: Network;
  readonly packed: PackedNetwork;
  readonly hours?: number | undefined;
  /** Whether the answer is an availability, and so implies a downtime. */
  readonly repaired: boolean;
}

export function ask(engine: Engine, network: Network, hours?: number): Asked {
  if (hours === undefined)
    return { engine, network, packed: pack(network), repaired: hasRepairTimes(network) };
  if (!hasFailureRates(network)) {
    throw new Refusal('--hours needs parts with a failure rate or an MTBF, and this network has none.');
  }
  return { engine, network, packed: variant(engine, pack(network), 'time', hours), hours, repaired: false };
}
