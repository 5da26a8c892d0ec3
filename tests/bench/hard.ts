// `auto` and `rare` on networks that are hard to sample, as a user runs them: default goals, one worker each.
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { bipartite, complete, grid, upTo } from '../support/families';
import { freshCases } from '../support/fresh-families';
import { hardCases, judged } from '../support/hard';
import { withDemand } from './networks';
import type { Row } from './report';

const share = (verdicts, key) => verdicts.filter((verdict) => verdict[key]).length / verdicts.length;
const worst = (verdicts, of) => Math.max(...verdicts.map(of));
const factorOff = ({ ratio }) => Math.max(ratio, 1 / ratio);
const percent = (fraction) => `${(100 * fraction).toFixed(1)}%`;

const summary = (verdicts) =>
  `${percent(share(verdicts, 'covers'))} cover, worst miss ${worst(verdicts, ({ arms }) => arms).toFixed(2)} arms ` +
  `(${worst(verdicts, ({ armsOnTheWay }) => armsOnTheWay).toFixed(2)} on the way), ` +
  `${percent(share(verdicts, 'useful'))} useful, worst factor ${worst(verdicts, factorOff).toPrecision(3)}`;

/** A slower machine ends a run at an earlier result, so each of those is held to the truth too. */
async function judgedRun(engine, network, truth, options) {
  const misses = [];
  const onProgress = ({ soFar }) => soFar && misses.push(judged(soFar, truth).arms);
  const result = await run(engine, network, { ...options, workers: 1, onProgress });
  const verdict = judged(result, truth);
  return {
    ...verdict,
    armsOnTheWay: Math.max(verdict.arms, ...misses),
    exact: result.exact,
    method: result.method,
  };
}

/** As many runs at once as there are cores. An exact answer is the same for every seed. */
async function verdictsOf(engine, network, truth, method, seeds) {
  const waiting = upTo(seeds);
  const results = [];
  const work = async () => {
    while (waiting.length > 0 && !results[0]?.exact) {
      results.push(await judgedRun(engine, network, truth, { method, seed: waiting.shift() + 1 }));
    }
  };
  await Promise.all(upTo(engine.defaultWorkers).map(work));
  const verdicts = upTo(seeds).map((index) => results[index] ?? results[0]);
  return { verdicts, by: [...new Set(results.map((result) => result.method))].join(' and ') };
}

async function sweep(engine, cases, { seeds = '20', only }, mustBeUseful): Promise<Row[]> {
  const rows: Row[] = [];
  for (const method of ['auto', 'rare']) {
    const all = [];
    for (const { name, build, ...given } of cases.filter((each) => each.name.includes(only ?? ''))) {
      const network = pack(build());
      const solved = () => run(engine, network, { method: 'exact' });
      const truth = 'reliability' in given ? given : await solved();
      const { verdicts, by } = await verdictsOf(engine, network, truth, method, Number(seeds));
      all.push(...verdicts);
      rows.push({
        name: `${method}, ${name}`,
        measured: `${summary(verdicts)} (${by})`,
        target: '≥ 80% cover, ≤ 3 arms',
        met: share(verdicts, 'covers') >= 0.8 && verdicts.every(({ armsOnTheWay }) => armsOnTheWay <= 3),
      });
    }
    const judgesUse = mustBeUseful && method === 'auto';
    rows.push({
      name: `${method}, all ${all.length} runs`,
      measured: summary(all),
      target: `≥ 93% cover${judgesUse ? ', ≥ 90% useful, factor ≤ 3' : ''}`,
      met:
        share(all, 'covers') >= 0.93 &&
        (!judgesUse || (share(all, 'useful') >= 0.9 && worst(all, factorOff) <= 3)),
    });
  }
  return rows;
}

export const benchHard = (engine, flags) => sweep(engine, hardCases, flags, true);
export const benchFresh = (engine, flags) => sweep(engine, freshCases, flags, false);

/** The largest networks, with a budget of one second. */
export async function benchBudget(engine): Promise<Row[]> {
  const giants = {
    'bipartite 3 × 60,000, p = 0.01': () => bipartite(3, 60_000, 0.01),
    'complete 630, p = 0.5': () => complete(630, 0.5),
    'grid 315 × 315, p = 0.9999': () => grid(315, 315, 0.9999),
    'grid 315 × 315, p = 0.3': () => grid(315, 315, 0.3),
    'grid 300 × 300, failing nodes, every node': () => ({
      ...grid(300, 300, 0.9999, 0.999999999),
      alsoTo: 'all',
    }),
    'bipartite 3 × 60,000, a demand of 3': () => withDemand(bipartite(3, 60_000, 0.01), 3),
    'grid 315 × 315, a demand of 2': () => withDemand(grid(315, 315, 0.9), 2),
    'complete 630, a demand of 300': () => withDemand(complete(630, 0.5), 300),
  };
  const rows: Row[] = [];
  for (const [name, build] of Object.entries(giants)) {
    const network = pack(build());
    const isFlow = !Number.isNaN(network.demand);
    for (const method of isFlow ? ['auto', 'cbat-mcs'] : ['auto', 'rare', 'cbat-mcs']) {
      const started = performance.now();
      const result = await run(engine, network, { method, seconds: 1, workers: 1 });
      const ratio = (performance.now() - started) / 1000;
      rows.push({
        name: `${method}, ${name}`,
        measured: `${ratio.toFixed(2)}× its 1 s (${result.method})`,
        target: '≤ 2.5×',
        met: ratio <= 2.5,
      });
    }
  }
  return rows;
}
