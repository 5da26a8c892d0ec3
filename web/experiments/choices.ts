// The true variance under every other choice of β and of layer-cut: were the paper's choices the best?
import type { CoreWorker } from '../engine/core-worker';
import type { Engine } from '../engine/engine';
import { unlessOverBudget } from '../engine/over-budget';
import { pack } from '../engine/pack';
import type { Network } from '../network/model';
import { Refusal } from '../text/refusal';
import { rowsOf } from '../text/table';
import { counted } from '../text/wording';
import type { Case } from './results';
import { defined, ratio } from './statistics';
import { columnsOf, numberCell, rivals, type StudyTable, threeDigits } from './table';

/** Variances are fractions of crude MCS's, under exactly proportional allocation. */
export interface Choices {
  readonly name: string;
  /** The β that the experiment used. */
  readonly beta: number;
  /** From β = 0, as far as is within reach. */
  readonly byBeta: readonly number[];
  /** From the source to the sink. */
  readonly byCut: readonly CutChoice[];
}

export interface CutChoice {
  /** Among the layer-cuts, from 1. */
  readonly number: number;
  readonly arcs: readonly number[];
  readonly isSuperCut: boolean;
  readonly variance: number | undefined;
}

const MOST_BETA = 10;
const MOST_CUTS = 30;
const SECONDS_EACH = { 'bat-mcs': 0.5, 'cbat-mcs': 2 };
/** Enough for any of these β, where the arcs have two states. */
const SAMPLES = 2 ** MOST_BETA;

/** BAT-MCS refuses a β past the last arc, or one whose arcs have more supervectors than it can give samples. */
const takesBeta = (worker: CoreWorker, network: Network, beta: number): Promise<boolean> =>
  worker.call('openEstimator', pack(network), { method: 'bat-mcs', samples: SAMPLES, beta }).then(
    () => true,
    (error) => (error instanceof Refusal ? false : Promise.reject(error)),
  );

async function choicesOf(worker: CoreWorker, { name, network, beta, truth }: Case): Promise<Choices> {
  const crude = truth.mcs?.proportional;
  if (!crude) return { name, beta, byBeta: [], byCut: [] };
  const relative = async (method: 'bat-mcs' | 'cbat-mcs', { beta, cut }: { beta?: number; cut?: number }) => {
    const settings = { method, samples: SAMPLES, beta };
    const variances = await unlessOverBudget(
      worker.call('trueVariances', pack(network), settings, [SAMPLES], SECONDS_EACH[method], cut),
    );
    return ratio(variances?.[0]?.proportional, crude);
  };
  const byBeta = [1];
  while (byBeta.length <= MOST_BETA && (await takesBeta(worker, network, byBeta.length))) {
    const variance = await relative('bat-mcs', { beta: byBeta.length });
    if (variance === undefined) break;
    byBeta.push(variance);
  }
  const { layerCuts, superCut } = await worker.call('inspect', pack(network));
  const cuts = layerCuts
    .map(({ arcs }, index) => ({ number: index + 1, arcs, isSuperCut: index === superCut }))
    .filter(({ number, isSuperCut }) => number <= MOST_CUTS || isSuperCut);
  const variances = new Map([[superCut + 1, ratio(truth['cbat-mcs']?.proportional, crude)]]);
  // Each further arc doubles the effort, so the first cut that is out of reach ends the search.
  for (const { number, isSuperCut } of cuts.toSorted((a, b) => a.arcs.length - b.arcs.length)) {
    if (!isSuperCut) variances.set(number, await relative('cbat-mcs', { cut: number - 1 }));
    if (variances.get(number) === undefined) break;
  }
  return { name, beta, byBeta, byCut: cuts.map((cut) => ({ ...cut, variance: variances.get(cut.number) })) };
}

/** One for each network, at its largest sample count. */
export function studyChoices(
  engine: Engine,
  cases: readonly Case[],
  signal?: AbortSignal,
): Promise<Choices[]> {
  const networks = [...new Map(cases.map((each) => [each.name, each])).values()];
  return engine.withWorkers(1, signal, ([worker]) =>
    Promise.all(networks.map((each) => choicesOf(worker, each))),
  );
}

/** Where the super-cut has a rival whose variance is known: how much less the best rival leaves. */
function regretOf({ name, byCut }: Choices) {
  const chosen = byCut.find((cut) => cut.isSuperCut)?.variance;
  const [best] = byCut
    .filter((cut) => !cut.isSuperCut && cut.variance !== undefined)
    .sort((a, b) => (a.variance ?? 0) - (b.variance ?? 0));
  if (chosen === undefined || !best) return undefined;
  return { name, number: best.number, saving: 1 - (ratio(best.variance, chosen) ?? 1) };
}

export function cutVerdict(choices: readonly Choices[]): string {
  const regrets = defined(choices.map(regretOf)).sort((a, b) => b.saving - a.saving);
  const [worst] = regrets;
  if (!worst) return 'No network here has two layer-cuts whose variances can be compared.';
  const beaten = regrets.filter(({ saving }) => saving > 0.01).length;
  const where = regrets.length === 1 ? worst.name : `all ${regrets.length} networks`;
  if (beaten === 0) return `On ${where}, no layer-cut that was tried beats the paper’s super-cut by even 1%.`;
  const share = `On ${beaten} of ${counted(regrets.length, 'network')}, another layer-cut beats the paper’s super-cut by more than 1%`;
  return `${share}: on ${worst.name}, cut ${worst.number} leaves ${Math.round(100 * worst.saving)}% less variance.`;
}

const marked = (marks: boolean) => ({ mark: marks ? '†' : undefined });

function cutTable(choices: readonly Choices[]): StudyTable {
  const numbers = [...new Set(choices.flatMap(({ byCut }) => byCut.map((cut) => cut.number)))].sort(
    (a, b) => a - b,
  );
  const rows = rowsOf(choices, ({ name, byCut }) => {
    const cuts = numbers.map((number) => byCut.find((cut) => cut.number === number));
    const cells = rivals(
      cuts.map((cut) => cut?.variance),
      threeDigits,
    );
    return [name, ...cells.map((each, index) => ({ ...each, ...marked(cuts[index]?.isSuperCut ?? false) }))];
  });
  return {
    fileName: 'variance-by-cut',
    caption: 'cBAT-MCS on each layer-cut: true variance as a fraction of crude MCS’s',
    columns: columnsOf(['Network', ...numbers.map((number) => `Cut ${number}`)]),
    ...rows,
    notes: [
      `A layer-cut is all the arcs from one distance from the source to the next. † The super-cut, the one that the paper’s rule picks. Cuts are numbered from the source, and the first ${MOST_CUTS} are tried. Each state of the held ` +
        'arcs has exactly its share of the samples. A dash: no such cut, or out of reach.',
    ],
  };
}

function betaTable(choices: readonly Choices[]): StudyTable {
  const betas = Array.from(
    { length: Math.max(...choices.map(({ byBeta }) => byBeta.length)) },
    (_, beta) => beta,
  );
  const entry = ({ beta, byBeta }: Choices, index: number) => ({
    ...numberCell(byBeta[index], (value) => value.toFixed(3)),
    ...marked(index === beta),
  });
  return {
    fileName: 'variance-by-beta',
    caption: 'BAT-MCS at each β: true variance as a fraction of crude MCS’s',
    columns: columnsOf(['Network', ...betas.map((beta) => `β = ${beta}`)]),
    ...rowsOf(choices, (each) => [each.name, ...betas.map((beta) => entry(each, beta))]),
    notes: [
      '† The β of this experiment. With exact shares a larger β never hurts, but each step doubles the ' +
        'states of the held arcs, and every one needs a sample.',
    ],
  };
}

/** None where no network has a true variance. */
export const choiceTables = (choices: readonly Choices[]): StudyTable[] =>
  choices.some(({ byBeta }) => byBeta.length > 0) ? [cutTable(choices), betaTable(choices)] : [];
