// The rare-failure estimator against the truth: its error, the error that it reports, and its intervals.

import { run } from '../../web/engine/run';
import { mean } from '../../web/experiments/statistics';
import { judged } from '../support/hard';
import { example, strip } from './networks';
import { type Row, relativeError } from './report';

const RUNS = 100;
const FULL_RUNS = 20;
const SECONDS = 4;

function cpuSeconds(job) {
  const before = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

function measure(core, { name, network, samples, truth = core.solveExact(network).fails }): Row {
  const preparing = cpuSeconds(() => core.openEstimator(network, { method: 'rare', samples }));
  const tallies = [];
  const drawing = cpuSeconds(() => {
    for (let seed = 1; seed <= RUNS; seed++) tallies.push(core.draw(seed, 0, samples));
  });
  const estimates = tallies.map((tally) => core.summarize(tally));
  const error = relativeError(
    estimates.map(({ value }) => value.fails),
    truth,
  );
  const reported = mean(estimates.map(({ standardError }) => standardError / truth));
  const coverage = mean(estimates.map(({ fails }) => (fails.low <= truth && truth <= fails.high ? 1 : 0)));
  // Runs that all miss a rare event agree too well, so the reported error stands in where it is larger.
  const scaled = Math.max(error, reported) * Math.sqrt(drawing / RUNS / (SECONDS - preparing));
  return {
    name,
    measured:
      `${scaled.toExponential(1)} in ${SECONDS} s (${preparing.toFixed(2)} s to prepare; at ${samples} trials, ` +
      `true ${error.toExponential(1)}, reported ${reported.toExponential(1)}, ${(100 * coverage).toFixed(1)}% covered)`,
    target: '≤ 1e-2, not understated, ≥ 93% covered',
    met: scaled <= 0.01 && reported >= 0.9 * error && coverage >= 0.93,
  };
}

/** Annealing's trials are whole populations, so a short run says little of a long one. */
async function measureInFull(engine, { name, network }): Promise<Row> {
  const truth = engine.core.solveExact(network);
  const results = [];
  for (let seed = 1; seed <= FULL_RUNS; seed++)
    results.push(await run(engine, network, { method: 'rare', seed, seconds: SECONDS, workers: 1 }));
  const verdicts = results.map((each) =>
    judged(each, { reliability: truth.works, unreliability: truth.fails }),
  );
  const reported = mean(results.map(({ standardError }) => standardError / truth.fails));
  const error = relativeError(
    verdicts.map(({ ratio }) => ratio),
    1,
  );
  const covered = verdicts.filter(({ covers }) => covers).length;
  return {
    name,
    measured: `${error.toExponential(1)} in ${SECONDS} s (reported ${reported.toExponential(1)}, ${covered} of ${FULL_RUNS} covered)`,
    target: '≤ 1e-2, ≥ 80% covered, ≤ 3 arms',
    met: error <= 0.01 && covered >= 0.8 * FULL_RUNS && verdicts.every(({ arms }) => arms <= 3),
  };
}

export async function benchRare(engine): Promise<Row[]> {
  const small = ['dodecahedron', 'grid-8x8'].flatMap((name) =>
    [0.9, 0.99, 0.9999, 0.999999].map((p) => ({ ...example(name, p), samples: 2000 })),
  );
  const rows = [
    ...small,
    // Cuts too large to fit a smaller grid change no digit of this.
    { ...example('grid-30x30', 0.9999), samples: 2000, truth: 2.000400030004e-8 },
    { ...example('grid-2x100', 0.999), samples: 2000 },
  ].map((subject) => measure(engine.core, subject));
  for (const p of [0.9, 0.99]) rows.push(await measureInFull(engine, strip(8, 30, p)));
  return rows;
}
