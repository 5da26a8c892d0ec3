// Where every node must be reached: each node's own chance of that, and the weakest.
import type { NodeReach } from '../engine/calls/decisions';
import { DEFAULT_GOAL, DEFAULT_SEED, type RunOptions } from '../engine/settings';
import type { Asked } from './asked';

export const findNodeReach = (
  { engine, packed }: Asked,
  { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, signal, onProgress }: RunOptions = {},
): Promise<NodeReach> =>
  engine.call('reachOfNodes', [packed, seed, seconds], {
    signal,
    onProgress: (fraction) => onProgress?.({ fraction }),
  });
