import type { Importance } from '../engine/calls/parts';
import type { Engine } from '../engine/engine';
import type { PackedNetwork } from '../engine/pack';
import { DEFAULT_GOAL } from '../engine/run';
import { DEFAULT_SEED, type RunOptions } from '../engine/settings';

export type { Importance };

/** Birnbaum's importance: exact where that fits the time, else estimated, or withheld with the reason. */
export function importance(
  engine: Engine,
  network: PackedNetwork,
  { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, signal, onProgress }: RunOptions = {},
): Promise<Importance> {
  const listeners = { signal, onProgress: (fraction: number) => onProgress?.({ fraction }) };
  return engine.call('importance', [network, seed, seconds], listeners);
}
