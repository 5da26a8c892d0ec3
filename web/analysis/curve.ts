// Reliability against a common p, against time, or against the demand.

import type { CurveKind } from '../engine/calls/exact';
import type { Engine } from '../engine/engine';
import { type PackedNetwork, packChances } from '../engine/pack';
import { certain, type Result, resultOf } from '../engine/result';
import { DEFAULT_GOAL, run } from '../engine/run';
import { DEFAULT_SEED, type RunOptions } from '../engine/settings';
import { unlessRefused } from '../text/refusal';

export type CurveAxis = CurveKind | 'demand';

export interface CurvePoint {
  readonly at: number;
  readonly result: Result;
}

/** The network as it is at one point of a curve. */
export function variant(engine: Engine, network: PackedNetwork, kind: CurveAxis, at: number): PackedNetwork {
  if (kind === 'demand') return { ...network, demand: at };
  const { arcs, nodes } = engine.core.variantProbabilities(network, kind, at);
  return { ...network, arcs: packChances(arcs), nodes: packChances(nodes) };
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
      : await unlessRefused(engine.call('exactCurve', [network, kind, points, { seconds }], listeners));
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
