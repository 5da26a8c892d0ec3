// `auto` and `rare` on networks that are hard to sample, as a user runs them: default goals, one worker each.
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { mean } from '../../web/experiments/statistics';
import { bipartite, complete, grid, upTo } from '../support/families';
import { freshCases } from '../support/fresh-families';
import { hardCases, judged, wideCases } from '../support/hard';
import { unseenCases } from '../support/unseen-families';
import { withDemand } from './networks';
import type { Row } from './report';

const METHODS = ['auto', 'rare'];

const share = (verdicts, key) => verdicts.filter((verdict) => verdict[key]).length / verdicts.length;
const worst = (verdicts, of) => Math.max(...verdicts.map(of));
const factorOff = ({ ratio }) => Math.max(ratio, 1 / ratio);
const percent = (fraction) => `${(100 * fraction).toFixed(1)}%`;

const sampledOf = (verdicts) => verdicts.filter(({ sampled }) => sampled);

/** An exact answer and guaranteed bounds must hold every time, and count toward no coverage. */
function isHonest(verdicts, leastCover) {
  const sampled = sampledOf(verdicts);
  return (
    verdicts.every((verdict) => (verdict.sampled || verdict.covers) && verdict.armsOnTheWay <= 3) &&
    (sampled.length === 0 || share(sampled, 'covers') >= leastCover)
  );
}

function honesty(verdicts) {
  const sampled = sampledOf(verdicts);
  const wrong = verdicts.filter((verdict) => !verdict.sampled && !verdict.covers).length;
  const ofSampled = () =>
    `${percent(share(sampled, 'covers'))} of ${sampled.length} sampled runs cover, ` +
    `worst miss ${worst(sampled, ({ arms }) => arms).toFixed(2)} arms ` +
    `(${worst(sampled, ({ armsOnTheWay }) => armsOnTheWay).toFixed(2)} on the way), ` +
    `${percent(share(sampled, 'atLeast'))} say "at least"`;
  return `${sampled.length > 0 ? ofSampled() : 'no sampled runs'}${wrong > 0 ? `, ${wrong} unsampled and WRONG` : ''}`;
}

/** Every network weighs the same, so an exact answer stands for all its seeds. */
const usefulShare = (networks) => mean(networks.map(({ verdicts }) => share(verdicts, 'useful')));
const verdictsIn = (networks) => networks.flatMap(({ verdicts }) => verdicts);
const worstFactor = (networks) => worst(verdictsIn(networks), factorOff);
const usefulness = (networks) =>
  `${percent(usefulShare(networks))} useful, worst factor ${worstFactor(networks).toPrecision(3)}`;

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
    atLeast: result.atLeast !== undefined,
    method: result.method,
  };
}

/** As many runs at once as there are cores. An exact answer is the same for every seed, so it ends them. */
async function verdictsOf(engine, network, truth, method, seeds) {
  const waiting = upTo(seeds);
  const verdicts = [];
  const work = async () => {
    while (waiting.length > 0 && !verdicts[0]?.exact) {
      verdicts.push(await judgedRun(engine, network, truth, { method, seed: waiting.shift() + 1 }));
    }
  };
  await Promise.all(upTo(engine.defaultWorkers).map(work));
  return verdicts;
}

function rowOfOne(method, network): Row {
  const { name, verdicts } = network;
  const by = [...new Set(verdicts.map((verdict) => verdict.method))].join(' and ');
  return {
    name: `${method}, ${name}`,
    measured: `${honesty(verdicts)}, ${usefulness([network])} (${by})`,
    target: '≥ 80% cover, ≤ 3 arms',
    met: isHonest(verdicts, 0.8),
  };
}

/** Only `auto` is held to being useful. */
function rowsOfAll(method, networks, allMustBeUseful): Row[] {
  const exact = networks.filter(({ verdicts }) => verdicts.every((verdict) => verdict.exact));
  const rows: Row[] = [
    {
      name: `${method}, ${networks.length} networks, ${exact.length} of them exact`,
      measured: honesty(verdictsIn(networks)),
      target: '≥ 93% cover, ≤ 3 arms',
      met: isHonest(verdictsIn(networks), 0.93),
    },
    {
      name: `${method}, all ${networks.length}`,
      measured: usefulness(networks),
      ...(method === 'auto' &&
        allMustBeUseful && {
          target: '≥ 90% useful, factor ≤ 3',
          met: usefulShare(networks) >= 0.9 && worstFactor(networks) <= 3,
        }),
    },
  ];
  const reliable = networks.filter(({ truth }) => truth.unreliability <= truth.reliability);
  if (reliable.length > 0) {
    rows.push({
      name: `${method}, the ${reliable.length} where failure is the rare side`,
      measured: usefulness(reliable),
      ...(method === 'auto' && { target: '≥ 90% useful', met: usefulShare(reliable) >= 0.9 }),
    });
  }
  return rows;
}

async function sweep(engine, cases, flags, allMustBeUseful): Promise<Row[]> {
  const { seeds = '20', only = '', method: asked } = flags;
  if (asked && !METHODS.includes(asked)) throw new Error(`Choose a method from: ${METHODS.join(', ')}.`);
  const chosen = cases.filter(({ name }) => name.includes(only));
  if (chosen.length === 0) return [];
  const rows: Row[] = [];
  for (const method of asked ? [asked] : METHODS) {
    const networks = [];
    for (const { name, build, ...given } of chosen) {
      const network = pack(build());
      const truth = 'reliability' in given ? given : await run(engine, network, { method: 'exact' });
      networks.push({
        name,
        truth,
        verdicts: await verdictsOf(engine, network, truth, method, Number(seeds)),
      });
    }
    rows.push(
      ...networks.map((each) => rowOfOne(method, each)),
      ...rowsOfAll(method, networks, allMustBeUseful),
    );
  }
  return rows;
}

export const benchHard = (engine, flags) => sweep(engine, hardCases, flags, true);
export const benchWide = (engine, flags) => sweep(engine, wideCases, flags, false);
export const benchFresh = (engine, flags) => sweep(engine, freshCases, flags, false);
export const benchUnseen = (engine, flags) => sweep(engine, unseenCases, flags, false);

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
    const isFlow = network.question.kind === 'demand';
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
