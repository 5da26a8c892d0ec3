// The rare-failure estimator against the truth: its error, the error that it reports, and its intervals.

import { mean } from '../../web/experiments/statistics';
import { example, strip } from './networks';
import { type Row, relativeError } from './report';

const RUNS = 1000;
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

export async function benchRare({ core }): Promise<Row[]> {
  const small = ['dodecahedron', 'grid-8x8'].flatMap((name) =>
    [0.9, 0.99, 0.9999, 0.999999].map((p) => ({ ...example(name, p), samples: 10_000 })),
  );
  return [
    ...small,
    // Cuts too large to fit a smaller grid change no digit of this.
    { ...example('grid-30x30', 0.9999), samples: 2000, truth: 2.000400030004e-8 },
    { ...example('grid-2x100', 0.999), samples: 2000 },
    { ...strip(8, 30, 0.9), samples: 1000 },
    { ...strip(8, 30, 0.99), samples: 1000 },
  ].map((subject) => measure(core, subject));
}
