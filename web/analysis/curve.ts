// Reliability against a common p, against time, or against the demand.

import type { Measure } from '../engine/calls/lifetime';
import { Deadline, inTime } from '../engine/deadline';
import type { Engine } from '../engine/engine';
import { unlessOverBudget } from '../engine/over-budget';
import type { CurveKind, PackedNetwork } from '../engine/pack';
import { exactResult, type Result } from '../engine/result';
import { run } from '../engine/run';
import { DEFAULT_GOAL, DEFAULT_SEED, type RunOptions } from '../engine/settings';

export type CurveAxis = CurveKind | 'hazard' | 'demand';

export interface CurvePoint {
  readonly at: number;
  readonly result: Result;
  /** On the curve of the hazard, whose `result` is R(t): failures an hour. It may be Infinity at 0 hours. */
  readonly hazard?: Measure;
}

/** The network as it is at one point of a curve. */
export const variant = (network: PackedNetwork, axis: CurveAxis, at: number): PackedNetwork =>
  axis === 'demand'
    ? { ...network, question: { kind: axis, amount: at } }
    : { ...network, variant: { axis: axis === 'hazard' ? 'time' : axis, at } };

/**
 * Exact where the whole curve fits the time; else `auto` shares the time among the points. Each may overrun its share,
 * so where `seconds` is given, the curve ends at the last point that it has by then. It always has the first.
 */
export async function curve(
  engine: Engine,
  network: PackedNetwork,
  kind: CurveAxis,
  points: readonly number[],
  options: RunOptions = {},
): Promise<CurvePoint[]> {
  const { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, workers, signal, onProgress } = options;
  const deadline = options.seconds === undefined ? undefined : new Deadline(seconds);
  // Demands share no work, so each is left to `auto`.
  const exact =
    kind === 'demand' || kind === 'hazard'
      ? undefined
      : await unlessOverBudget(engine.call('exactCurve', [network, kind, points, { seconds }], options));
  if (exact)
    return exact.map((value, index) => ({ at: points[index] ?? 0, result: exactResult(value, seed) }));
  const share = { seconds: seconds / points.length, relativeError: 0.01, seed, workers };
  const found: CurvePoint[] = [];
  for (const at of points) {
    const result = await inTime({ signal, deadline: found.length > 0 ? deadline : undefined }, (timed) =>
      run(engine, variant(network, kind, at), { ...share, signal: timed.signal }),
    );
    if (!result) break;
    found.push({ at, result });
    onProgress?.({ fraction: found.length / points.length });
  }
  return found;
}
