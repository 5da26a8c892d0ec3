import type { AnswerStanding, Importance } from '../engine/calls/weak-points';
import { inTime, type StageOptions } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import type { PackedNetwork } from '../engine/pack';
import { DEFAULT_GOAL, DEFAULT_SEED } from '../engine/settings';

export const TOO_LATE =
  'Importances are withheld: the time ran out before they were found. More time may help.';

/** `answer` is that of the same network. */
export async function importance(
  engine: Engine,
  network: PackedNetwork,
  answer: AnswerStanding,
  options: StageOptions = {},
): Promise<Importance> {
  const { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED } = options;
  const found = await inTime(options, (timed) =>
    engine.call('importance', [network, answer, seed, seconds], timed),
  );
  return found ?? { values: [], errors: [], withheld: TOO_LATE };
}
