// Reliability against a common p, or against time.

import { unlessRefused } from '../network/refusal';
import type { CurveKind } from './calls/exact';
import type { Engine } from './engine';
import type { PackedNetwork } from './pack';
import { certain, type Result, resultOf } from './result';
import { DEFAULT_GOAL, run } from './run';
import { DEFAULT_SEED, type RunOptions } from './settings';

export interface CurvePoint {
  readonly at: number;
  readonly result: Result;
}

/** The network as it is at one point of a curve. */
export function variant(engine: Engine, network: PackedNetwork, kind: CurveKind, at: number): PackedNetwork {
  const p = Float64Array.from(engine.core.variantProbabilities(network, kind, at), ({ works }) => works);
  const none = new Float64Array(p.length).fill(Number.NaN);
  return { ...network, p, mtbf: none, mttr: none };
}

/** Exact where the whole curve fits the time; else `auto` shares the time among the points. */
export async function curve(
  engine: Engine,
  network: PackedNetwork,
  kind: CurveKind,
  points: readonly number[],
  { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, workers, signal, onProgress }: RunOptions = {},
): Promise<CurvePoint[]> {
  const listeners = { signal, onProgress: (fraction: number) => onProgress?.({ fraction }) };
  const exact = await unlessRefused(
    engine.call('exactCurve', [network, kind, points, { seconds }], listeners),
  );
  const found: CurvePoint[] = [];
  for (const [index, at] of points.entries()) {
    const value = exact?.[index];
    const share = { seconds: seconds / points.length, relativeError: 0.01, seed, workers, signal };
    const result = value
      ? resultOf(certain(value), { method: 'exact', samples: 0, seed, seconds: 0 })
      : await run(engine, variant(engine, network, kind, at), share);
    found.push({ at, result });
    listeners.onProgress(found.length / points.length);
  }
  return found;
}
