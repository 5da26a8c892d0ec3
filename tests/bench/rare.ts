// The rare-failure estimator against the truth: its error, the error that it reports, and its intervals.
import { pack } from '../../web/engine/pack';
import { exampleNetwork } from '../../web/network/examples';
import type { Row } from './report';

const RUNS = 1000;
const SECONDS = 4;

const withP = (network, p) => pack({ ...network, arcs: network.arcs.map((arc) => ({ ...arc, p })) });
const example = (name, p) => ({ name: `${name}, p = ${p}`, network: withP(exampleNetwork(name), p) });

/** A mesh with the source joined to its whole left side and the sink to its right: cuts of 8 arcs everywhere. */
function strip(p) {
  const [rows, columns] = [8, 30];
  const id = (row, column) => (column < 0 ? 's' : column === columns ? 't' : `${row},${column}`);
  const arcs = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column <= columns; column++) {
      arcs.push({ from: id(row, column - 1), to: id(row, column) });
      if (row > 0 && column < columns) arcs.push({ from: id(row - 1, column), to: id(row, column) });
    }
  }
  const nodes = [...new Set(arcs.flatMap(({ from, to }) => [from, to]))].map((name) => ({ id: name }));
  return { name: `8 × 30 strip, p = ${p}`, network: withP({ source: 's', sink: 't', nodes, arcs }, p) };
}

function cpuSeconds(job) {
  const before = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function measure(core, { name, network, samples, truth = core.solveExact(network).fails }): Row {
  const preparing = cpuSeconds(() => core.openEstimator(network, { method: 'rare', samples }));
  const tallies = [];
  const drawing = cpuSeconds(() => {
    for (let seed = 1; seed <= RUNS; seed++) tallies.push(core.draw(seed, 0, samples));
  });
  const estimates = tallies.map((tally) => core.summarize(tally));
  const error = Math.sqrt(mean(estimates.map(({ value }) => (value.fails / truth - 1) ** 2)));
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
    { ...strip(0.9), samples: 100 },
    { ...strip(0.99), samples: 1000 },
  ].map((subject) => measure(core, subject));
}
