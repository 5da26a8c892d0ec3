// `adaptive` against cBAT-MCS in variance × time, on real networks that its constants were not chosen on.
import { readFileSync } from 'node:fs';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { mean } from '../../web/experiments/statistics';
import { hasRealNetworks, readReal } from './exact-timing';
import { atLeast, type Row } from './report';

const NETWORKS = 30;
/** An exact answer has no variance, so it counts as this ratio, and no ratio counts as more. */
const MOST_GAIN = 1000;

/** The largest of the odd rows. The even rows are for tuning. */
const heldOut = () =>
  JSON.parse(readFileSync('tests/fixtures/answers/real-networks.json', 'utf8'))
    .filter((_, index) => index % 2 === 1)
    .sort((a, b) => b.arcs - a.arcs)
    .slice(0, NETWORKS);

/** The clock runs from the call, so it covers the reductions and the pilot. */
async function timed(engine, network, method, seed) {
  const started = performance.now();
  const result = await run(engine, network, { method, seed, seconds: 1, workers: 1 });
  return { ...result, cost: result.standardError ** 2 * (performance.now() - started) };
}

const geometricMean = (ratios) => Math.exp(mean(ratios.map((ratio) => Math.log(Math.min(ratio, MOST_GAIN)))));

export async function benchAdaptive(engine): Promise<Row[]> {
  if (!hasRealNetworks)
    return [{ name: 'adaptive', measured: 'skipped: there is no ../shared/real-networks folder' }];
  const gains = [];
  const errors = [];
  for (const [seed, { file, source, sink, p, unreliability }] of heldOut().entries()) {
    const network = pack(readReal({ file, source, sink, p }));
    const paper = await timed(engine, network, 'cbat-mcs', seed);
    const own = await timed(engine, network, 'adaptive', seed);
    gains.push(paper.cost / own.cost);
    if (own.standardError > 0) errors.push((own.unreliability - unreliability) / own.standardError);
  }
  const sampled = gains.filter(Number.isFinite);
  const worst = Math.max(...errors.map(Math.abs)).toFixed(1);
  const spread = Math.sqrt(mean(errors.map((error) => error ** 2))).toFixed(2);
  return [
    atLeast(`geometric mean of ${NETWORKS}, each capped at ${MOST_GAIN}`, geometricMean(gains), 5),
    atLeast(`the same, of the ${sampled.length} that are not settled exactly`, geometricMean(sampled), 5),
    atLeast('the least', Math.min(...gains), 0.7),
    { name: 'true errors, in standard errors', measured: `root mean square ${spread}, at most ${worst}` },
  ];
}
