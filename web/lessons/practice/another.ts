// "Another like it": the same lesson on other random numbers, on another network, or both.
import type { Network } from '../../network/model';
import type { Lesson } from '../framework/frame';
import { practiceNetwork } from './practice-network';

export const isSeeded = ({ settings = [] }: Lesson): boolean =>
  settings.includes('nsim') || settings.includes('seed');

export interface Variant {
  readonly network: Network;
  /** The link keys that change with it. */
  readonly keys: Readonly<Record<string, string | undefined>>;
}

export function variantOf(lesson: Lesson, network: Network, seed: number): Variant {
  if (isSeeded(lesson))
    return { network: lesson.another?.(seed, network) ?? network, keys: { seed: String(seed) } };
  return {
    network: lesson.another?.(seed, network) ?? practiceNetwork(seed),
    keys: { x: undefined, pivots: undefined, scope: undefined },
  };
}
