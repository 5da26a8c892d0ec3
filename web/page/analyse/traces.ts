// Runs several methods at once, and keeps enough of each one's course to plot it.
import type { PackedNetwork } from '../../engine/pack';
import type { Result } from '../../engine/result';
import { run } from '../../engine/run';
import type { Progress } from '../../engine/settings';
import { engine } from '../state/engine';
import type { Report } from '../ui/job';
import type { Request } from './request';

/** One method's results as its samples grew. The last is the latest. */
export type Trace = readonly Result[];

/** On a log axis, points closer than this add nothing, so memory does not grow with the samples. */
const SPACING = 1.08;

function extended(trace: Trace, result: Result): Trace {
  const [before, last] = trace.length > 1 ? trace.slice(-2) : [undefined, trace[0]];
  const redundant =
    last && (last.samples === result.samples || last.samples < SPACING * (before?.samples ?? 0));
  return [...(redundant ? trace.slice(0, -1) : trace), result];
}

export async function runTraces(
  network: PackedNetwork,
  { methods, settings }: Request,
  signal: AbortSignal,
  report: Report<Trace[]>,
): Promise<Trace[]> {
  const traces = methods.map((): Trace => []);
  const fractions = methods.map(() => 0);
  const workers = Math.ceil(engine.defaultWorkers / methods.length);
  const runs = methods.map(async (method, index) => {
    const note = ({ fraction, soFar, predictedSeconds }: Progress) => {
      if (soFar) traces[index] = extended(traces[index] ?? [], soFar);
      fractions[index] = fraction;
      report(Math.min(...fractions), [...traces], predictedSeconds);
    };
    const sampled = method !== 'exact';
    const result = await run(engine, network, {
      ...(sampled && settings),
      ...{ method, workers, signal },
      onProgress: note,
    });
    note({ fraction: 1, soFar: result });
  });
  await Promise.all(runs);
  return traces;
}
