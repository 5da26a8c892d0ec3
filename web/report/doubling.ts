// Which parts to double for a count or a budget.
import { type PackedNetwork, packChances } from '../engine/pack';
import { certain, type Result, resultOf } from '../engine/result';
import { DEFAULT_GOAL, run } from '../engine/run';
import { DEFAULT_SEED, type RunOptions } from '../engine/settings';
import { doubled } from '../network/law';
import { checkSize } from '../network/limits';
import type { Network, NetworkNode } from '../network/model';
import { Refusal, unlessRefused } from '../text/refusal';
import { quote } from '../text/wording';
import type { Asked } from './asked';
import { costColumn, formatCosts, type PartCosts, parseCosts } from './costs';
import { partsOf } from './parts';
import { importanceOrWhyNot } from './weak-points';

export interface Spending {
  /** Without costs, how many parts may be doubled. */
  readonly budget: number;
  readonly costs?: PartCosts | undefined;
}

export interface DoublingStep {
  readonly parts: readonly number[];
  readonly cost: number;
  readonly result: Result;
  /** Nothing does better for less than the next step costs; or, for the last, within the budget. */
  readonly proven: boolean;
}

export interface Suggestion {
  readonly spending: Spending;
  /** From doubling nothing to the best choice, each dearer than the one before. */
  readonly steps: readonly [DoublingStep, ...DoublingStep[]];
  /** Whether it comes from a search over exact solutions, and not from picking by importance. */
  readonly searched: boolean;
  /** Why there were no importances to pick by, so that the likeliest cuts had to do. */
  readonly withheld?: string | undefined;
}

export const USUAL_COUNT = 3;
const EQUAL_COSTS: PartCosts = { byPart: new Map(), other: 1 };
/** Each round of picking by importance ranks and estimates anew: more rounds choose better and take longer. */
const ROUNDS = 5;
const ROUND_RELATIVE_ERROR = 0.005;

export function checkSpending({ budget, costs }: Spending): void {
  if (budget > 0 && Number.isFinite(budget) && (costs || Number.isInteger(budget))) return;
  const wanted = costs
    ? 'A budget must be a number above 0'
    : 'The number of parts to double must be whole, and 1 or more';
  throw new Refusal(`${wanted}, unlike ${budget}.`);
}

/** From the link keys `double`, or `budget` and `costs`. */
export function spendingOf(network: Network, keys: Readonly<Record<string, string | undefined>>): Spending {
  const text = keys.budget ?? keys.double ?? String(USUAL_COUNT);
  if (Number.isNaN(Number(text)))
    throw new Refusal(`The link's budget or count must be a number, unlike ${quote(text)}.`);
  const costs = keys.budget === undefined ? undefined : parseCosts(network, keys.costs ?? '*=1');
  const spending = { budget: Number(text), costs };
  checkSpending(spending);
  return spending;
}

export const spendingKeys = (
  network: Network,
  { budget, costs }: Spending,
): Record<string, string | undefined> => ({
  double: costs ? undefined : String(budget),
  budget: costs && String(budget),
  costs: costs && formatCosts(network, costs),
});

/** The same shape, with each of these parts standing for itself and its twin. */
function packedWithTwins({ engine, packed }: Asked, parts: readonly number[]): PackedNetwork {
  const figures = engine.core.doubledFigures(packed, parts);
  return {
    ...packed,
    arcs: packChances(figures.arcs),
    nodes: packChances(figures.nodes),
    capacity: new Float64Array(figures.arcs.length).fill(Number.NaN),
    stateArc: Uint32Array.from(figures.stateArc),
    stateCapacity: Float64Array.from(figures.stateCapacity),
    stateP: Float64Array.from(figures.stateP),
  };
}

/** The network with a second arc beside each of these arcs, and each of these nodes given the figures of a pair. */
export function withTwins({ network }: Asked, parts: readonly number[]): Network {
  const { arcs, nodes } = partsOf(network, parts);
  checkSize(0, network.arcs.length + arcs.length);
  const paired = (node: NetworkNode): NetworkNode => ({ ...node, law: doubled(node.law) });
  const twins = arcs.flatMap((index) => network.arcs[index] ?? []);
  return {
    ...network,
    nodes: network.nodes.map((node, index) => (nodes.includes(index) ? paired(node) : node)),
    arcs: [...network.arcs, ...twins.map((arc) => (arc.name ? { ...arc, name: `${arc.name} twin` } : arc))],
  };
}

/** By exact solutions alone, within `seconds` of work. There is none where that is too little. */
export async function searchDoubling(
  { engine, network, packed }: Asked,
  spending: Spending,
  { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, signal, onProgress }: RunOptions = {},
): Promise<Suggestion | undefined> {
  checkSpending(spending);
  const costs = costColumn(network, spending.costs ?? EQUAL_COSTS);
  const listeners = { signal, onProgress: (fraction: number) => onProgress?.({ fraction }) };
  const found = await unlessRefused(
    engine.call('bestDoubling', [packed, costs, spending.budget, seconds], listeners),
  );
  const [first, ...rest] = (found ?? []).map(({ value, ...step }) => ({
    ...step,
    result: resultOf(certain(value), { method: 'exact', samples: 0, seed, seconds: 0 }),
  }));
  return first && { spending, steps: [first, ...rest], searched: true };
}

async function pickByImportance(
  asked: Asked,
  spending: Spending,
  result: Result,
  options: RunOptions,
): Promise<Suggestion> {
  const { engine, network } = asked;
  const { seconds = DEFAULT_GOAL.seconds, seed, workers, signal, onProgress } = options;
  const each = { seconds: seconds / 2, relativeError: ROUND_RELATIVE_ERROR, seed, workers, signal };
  const costs = costColumn(network, spending.costs ?? EQUAL_COSTS);
  let last: DoublingStep = { parts: [], cost: 0, result, proven: false };
  const steps: [DoublingStep, ...DoublingStep[]] = [last];
  let packed = asked.packed;
  let withheld: string | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    const left = spending.budget - last.cost;
    if (!costs.some((cost) => cost <= left * (1 + 1e-9))) break;
    const found = withheld ? undefined : await importanceOrWhyNot(engine, packed, each, options.seconds);
    withheld ??= found?.withheld;
    const values = found ? [...found.arcs, ...found.nodes] : [];
    const picked = await engine.call('pickToDouble', [packed, values, costs, left, left / (ROUNDS - round)], {
      signal,
    });
    if (picked.length === 0) break;
    const parts = [...last.parts, ...picked].sort((a, b) => a - b);
    const cost = picked.reduce((sum, part) => sum + (costs[part] ?? 0), last.cost);
    for (const part of picked) costs[part] = Number.POSITIVE_INFINITY;
    packed = packedWithTwins(asked, parts);
    last = { parts, cost, result: await run(engine, packed, each), proven: false };
    steps.push(last);
    onProgress?.({ fraction: cost / spending.budget });
  }
  return { spending, steps, searched: false, withheld };
}

/** `result` is the answer with nothing doubled. */
export const suggestDoubling = async (
  asked: Asked,
  spending: Spending,
  result: Result,
  options: RunOptions = {},
): Promise<Suggestion> =>
  (await searchDoubling(asked, spending, options)) ?? pickByImportance(asked, spending, result, options);
