import type { Network } from '../../network/model';
import { inPartOrder } from '../../network/parts';
import { missionText } from '../../network/question';

/** Where a lesson's probabilities are not the figures that the user gave, a sentence on what they are. */
export function probabilityNotes(network: Network): string[] {
  const hasUnits = inPartOrder(network).some(({ law }) => law?.units);
  const mission = missionText(network);
  if (hasUnits)
    return [`Each probability is that of a whole part, with all its units${mission && `,${mission}`}.`];
  return mission ? [`Each probability is that of working${mission}.`] : [];
}
