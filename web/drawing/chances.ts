// The chances that a drawing writes beside a network's parts, the same on screen, on paper and in a saved picture.
import type { Core } from '../engine/core';
import { pack } from '../engine/pack';
import { lacksOnlyHours } from '../network/gaps';
import { changedLaw, type Law } from '../network/law';
import { type Network, withEachLaw } from '../network/model';

export interface WithChances {
  /** The one to draw. */
  readonly network: Network;
  readonly p: readonly number[];
  readonly nodeP: readonly number[];
  readonly riskP: readonly number[];
}

const unrepaired = (law: Law): Law => (law.kind === 'repaired' ? changedLaw(law, { mttr: undefined }) : law);

/** Where the lifetime is the only answer, a repaired part shows its rate, and not its chance in the long run. */
export function withChances(core: Core, given: Network): WithChances {
  const network = lacksOnlyHours(given) ? withEachLaw(given, unrepaired) : given;
  const packed = pack(network);
  return {
    network,
    p: core.arcProbabilities(packed),
    nodeP: core.nodeProbabilities(packed),
    riskP: core.riskProbabilities(packed),
  };
}
