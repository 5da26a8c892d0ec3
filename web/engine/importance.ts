// What to fix first.

import { unlessRefused } from '../network/refusal';
import type { Engine } from './engine';
import type { PackedNetwork } from './pack';
import { DEFAULT_GOAL } from './run';
import { DEFAULT_SEED, type RunOptions } from './settings';

/** Birnbaum's importance: R with a part working, less R with it failed. By arc index and by node index. */
export interface Importance {
  readonly arcs: readonly number[];
  readonly nodes: readonly number[];
  /** Standard errors; absent where the values are exact. */
  readonly arcErrors?: readonly number[];
  readonly nodeErrors?: readonly number[];
}

/** Exact where that fits the time, else estimated. */
export async function importance(
  engine: Engine,
  network: PackedNetwork,
  { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, signal, onProgress }: RunOptions = {},
): Promise<Importance> {
  const listeners = { signal, onProgress: (fraction: number) => onProgress?.({ fraction }) };
  const exact = await unlessRefused(engine.call('exactImportance', [network, { seconds }], listeners));
  return exact ?? engine.call('estimateImportance', [network, seed, seconds / 2], listeners);
}

export interface RankedPart {
  readonly kind: 'arc' | 'node';
  readonly index: number;
  readonly importance: number;
  readonly standardError: number | undefined;
}

/** The parts that matter, most important first. */
export function ranked({ arcs, nodes, arcErrors, nodeErrors }: Importance): RankedPart[] {
  const parts = (kind: RankedPart['kind'], values: readonly number[], errors?: readonly number[]) =>
    values.map((value, index) => ({ kind, index, importance: value, standardError: errors?.[index] }));
  // Equals that differ by rounding keep their order.
  const rounded = (part: RankedPart) => Math.fround(Math.log(part.importance));
  return [...parts('arc', arcs, arcErrors), ...parts('node', nodes, nodeErrors)]
    .filter((part) => part.importance > 0)
    .sort((a, b) => rounded(b) - rounded(a));
}
