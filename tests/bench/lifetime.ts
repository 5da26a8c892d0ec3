// What the MTTF, B10 and median cost exactly, and how honest their intervals are when sampled.
import { atTheStart } from '../../web/analysis/lifetime';
import type { Engine } from '../../web/engine/engine';
import { pack } from '../../web/engine/pack';
import { upTo } from '../support/families';
import { ageing, lognormal, mixedLaw, paths, rate, weibull } from '../support/lives';
import { quickest } from './exact-timing';
import { atMost, type Row } from './report';
import { sideBySide } from './side-by-side';

const MOST_SOLUTIONS = 30;

const LAWS = {
  exponential: () => rate(1e-3),
  Weibull: () => weibull(2.5, 1000),
  'Weibull, early failures': () => weibull(0.5, 1000),
  'mixed laws': mixedLaw,
};

async function cost({ core }: Engine, name: string, law): Promise<Row> {
  const network = pack({ ...ageing('grid-10x10', law), hours: 100 });
  const [ratio, rates] = await sideBySide(
    () => 1 / quickest(3, () => core.solveExact(network)),
    () => 1 / quickest(1, () => core.exactLife(network)),
  );
  return atMost(`grid-10x10, ${name}: all three against R`, ratio, MOST_SOLUTIONS, rates);
}

const [RUNS, LIVES] = [400, 1000];
/** Three standard errors under 95% of so many runs. */
const LEAST_COVERAGE = 0.917;

const SAMPLED = {
  'grid-4x4, exponential': ageing('grid-4x4', LAWS.exponential),
  'grid-4x4, mixed laws': ageing('grid-4x4', mixedLaw),
  'grid-4x4, shape 0.2': ageing('grid-4x4', () => weibull(0.2, 1000)),
  'one part, shape 0.1': paths(weibull(0.1, 1000)),
  'one part, sigma 2': paths(lognormal(2, 1000)),
  'one part, sigma 5': paths(lognormal(5, 1000)),
  'a long life once in 2,000': paths(rate(1), [{ p: 5e-4 }, rate(1e-4)]),
};

function coverage({ core }: Engine, name: string, given): Row {
  const network = pack(atTheStart(given));
  const exact = core.exactLife(network);
  const runs = upTo(RUNS).map((seed) => core.sampledLife(network, { seed, samples: LIVES }));
  const shares = ['mttf', 'b10', 'median'].map(
    (key) =>
      runs.filter(({ [key]: { low, high } }) => low <= exact[key].value && exact[key].value <= high).length /
      RUNS,
  );
  return {
    name: `${name}: MTTF, B10, median covered`,
    measured: shares.map((share) => `${(100 * share).toFixed(1)}%`).join(', '),
    target: '95%, within noise',
    met: Math.min(...shares) >= LEAST_COVERAGE,
  };
}

export async function benchLifetime(engine: Engine): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, law] of Object.entries(LAWS)) rows.push(await cost(engine, name, law));
  return [...rows, ...Object.entries(SAMPLED).map(([name, network]) => coverage(engine, name, network))];
}
