// Reliability against a common p, against time, or against the demand.

import type { CurveKind } from '../engine/calls/exact';
import type { Engine } from '../engine/engine';
import { unlessOverBudget } from '../engine/over-budget';
import { type PackedNetwork, withChances } from '../engine/pack';
import { exactResult, type Result } from '../engine/result';
import { run } from '../engine/run';
import { DEFAULT_GOAL, DEFAULT_SEED, type RunOptions } from '../engine/settings';

export type CurveAxis = CurveKind | 'demand';

export interface CurvePoint {
  readonly at: number;
  readonly result: Result;
}

/** The network as it is at one point of a curve. */
export function variant(engine: Engine, network: PackedNetwork, kind: CurveAxis, at: number): PackedNetwork {
  if (kind === 'demand') return { ...network, question: { kind, amount: at } };
  return withChances(network, engine.core.variantProbabilities(network, kind, at));
}

/** Exact where the whole curve fits the time; else `auto` shares the time among the points. */
export async function curve(
  engine: Engine,
  network: PackedNetwork,
  kind: CurveAxis,
  points: readonly number[],
  { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, workers, signal, onProgress }: RunOptions = {},
): Promise<CurvePoint[]> {
  const listeners = { signal, onProgress: (fraction: number) => onProgress?.({ fraction }) };
  // Demands share no work, so each is left to `auto`.
  const exact =
    kind === 'demand'
      ? undefined
      : await unlessOverBudget(engine.call('exactCurve', [network, kind, points, { seconds }], listeners));
  const found: CurvePoint[] = [];
  for (const [index, at] of points.entries()) {
    const value = exact?.[index];
    const share = { seconds: seconds / points.length, relativeError: 0.01, seed, workers, signal };
    const result = value
      ? exactResult(value, seed)
      : await run(engine, variant(engine, network, kind, at), share);
    found.push({ at, result });
    listeners.onProgress(found.length / points.length);
  }
  return found;
}
