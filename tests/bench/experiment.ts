// Ex3 against the time that the kernel alone would need for its samples.
import { PAPER_METHODS } from '../../web/engine/calls/sampling';
import type { Engine } from '../../web/engine/engine';
import { pack } from '../../web/engine/pack';
import { type Design, paperDesign, totalSamples } from '../../web/experiments/design';
import { evaluate } from '../../web/experiments/evaluation';
import { runExperiment } from '../../web/experiments/run';
import { atMost, type Row } from './report';

async function secondsOf(job: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await job();
  return (performance.now() - started) / 1000;
}

/** From one long draw on every worker at once, for each network and method. */
function predictedSeconds(engine: Engine, { subjects, runs }: Design): Promise<number> {
  const RUNS_A_DRAW = 4;
  return engine.withWorkers(engine.defaultWorkers, undefined, async (workers) => {
    let seconds = 0;
    for (const { network, samples } of subjects) {
      for (const method of PAPER_METHODS) {
        const settings = { method, samples: RUNS_A_DRAW * samples[0] };
        await Promise.all(workers.map((worker) => worker.call('openEstimator', pack(network), settings)));
        const draw = (count: number) =>
          Promise.all(workers.map((worker, seed) => worker.call('draw', seed, 0, count)));
        await draw(2 ** 20);
        seconds += ((await secondsOf(() => draw(settings.samples))) * runs) / RUNS_A_DRAW / workers.length;
      }
    }
    return seconds;
  });
}

export async function benchExperiment(engine: Engine): Promise<Row[]> {
  const design = paperDesign('ex3');
  const before = await predictedSeconds(engine, design);
  const taken = await secondsOf(async () => evaluate(await runExperiment(engine, design)));
  const predicted = (before + (await predictedSeconds(engine, design))) / 2;
  const billions = (totalSamples(design) / 1e9).toFixed(1);
  const detail = `${taken.toFixed(2)} s against ${predicted.toFixed(2)} s, on ${engine.defaultWorkers} workers`;
  return [
    atMost(`Ex3's ${billions} billion samples, over the kernel's own time`, taken / predicted, 1.25, detail),
  ];
}
