// Which parts to double for a count or a budget.
import { inTime, outOfTime, type StageOptions, shareOf } from '../engine/deadline';
import { type PackedNetwork, packChances } from '../engine/pack';
import { certain, type Result, resultOf } from '../engine/result';
import { DEFAULT_GOAL, runInTime } from '../engine/run';
import { DEFAULT_SEED, type RunOptions } from '../engine/settings';
import { Refusal, unlessRefused } from '../text/refusal';
import type { Asked } from './asked';
import { costColumn, EQUAL_COSTS, type PartCosts } from './costs';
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
  /** The plan that the user has tried, if any. It need not be one of the steps. */
  readonly tried?: DoublingStep | undefined;
  /** Whether it comes from a search over exact solutions, and not from picking by importance. */
  readonly searched: boolean;
  /** Why there were no importances to pick by, so that the likeliest cuts had to do. */
  readonly withheld?: string | undefined;
  /** What is missing from it for lack of time or of evidence. */
  readonly shortfall?: string | undefined;
}

/** Each round of picking by importance ranks and estimates anew: more rounds choose better and take longer. */
const ROUNDS = 5;
const ROUND_RELATIVE_ERROR = 0.005;
/** A round takes about this long however little it samples, so a deadline may leave room for fewer. */
const roundSeconds = (arcs: number): number => 0.7 + 4e-5 * arcs;
/** A first search of so much work nearly always finds the best choice; the rest of the time goes on the proof. */
export const FIRST_LOOK_SECONDS = 0.25;

const NO_GAIN_SHOWN =
  'The answers are known only as ranges, and a choice whose gain they do not show is not advised.';

export function checkSpending({ budget, costs }: Spending): void {
  if (budget > 0 && Number.isFinite(budget) && (costs || Number.isInteger(budget))) return;
  const wanted = costs
    ? 'A budget must be a number above 0'
    : 'The number of parts to double must be whole, and 1 or more';
  throw new Refusal(`${wanted}, unlike ${budget}.`);
}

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

export const isSettled = (suggestion: Suggestion | undefined): boolean =>
  suggestion?.steps.every(({ proven }) => proven) ?? false;

/** A search that is stopped gives nothing, so under a deadline a short one goes first where `result` shows it may work. */
async function searchInTime(
  asked: Asked,
  spending: Spending,
  result: Result,
  options: StageOptions,
): Promise<Suggestion | undefined> {
  const search = (given: StageOptions) => inTime(given, (timed) => searchDoubling(asked, spending, timed));
  const looksFirst = result.exact && (options.deadline?.left ?? 0) > 2 * FIRST_LOOK_SECONDS;
  const first = looksFirst ? await search({ ...options, seconds: FIRST_LOOK_SECONDS }) : undefined;
  return isSettled(first) ? first : ((await search(shareOf(options, 1))) ?? first);
}

/** Picking trusts the samples, so where they may have missed something a step stands only if the ranges show its gain. */
function withoutUnfounded({ engine }: Asked, suggestion: Suggestion): Suggestion {
  const [first, ...rest] = suggestion.steps;
  const founded = rest.filter(
    ({ result }) =>
      !(first.result.atLeast || result.atLeast) ||
      engine.core.difference(first.result, result).verdict === 'better',
  );
  const shortfall = founded.at(-1) === rest.at(-1) ? suggestion.shortfall : NO_GAIN_SHOWN;
  return { ...suggestion, steps: [first, ...founded], shortfall };
}

async function pickByImportance(
  asked: Asked,
  spending: Spending,
  result: Result,
  options: StageOptions,
): Promise<Suggestion> {
  const { engine, network } = asked;
  const { seconds = DEFAULT_GOAL.seconds, seed, workers, signal, deadline, onProgress } = options;
  const each = { seconds: seconds / 2, relativeError: ROUND_RELATIVE_ERROR, seed, workers, signal, deadline };
  const costs = costColumn(network, spending.costs ?? EQUAL_COSTS);
  let last: DoublingStep = { parts: [], cost: 0, result, proven: false };
  const steps: [DoublingStep, ...DoublingStep[]] = [last];
  let packed = asked.packed;
  let withheld: string | undefined;
  const found = (shortfall?: string) => ({ spending, steps, searched: false, withheld, shortfall });
  const late = () =>
    found(outOfTime(`${steps.length > 1 ? 'further parts' : 'any parts'} to double were found`));
  for (let round = 0; round < ROUNDS; round++) {
    const left = spending.budget - last.cost;
    const affordable = Math.floor((left * (1 + 1e-9)) / costs.reduce((a, b) => Math.min(a, b), Infinity));
    if (affordable < 1) break;
    const fitting = Math.floor((deadline?.left ?? Infinity) / roundSeconds(network.arcs.length));
    const rounds = Math.max(1, Math.min(ROUNDS - round, fitting));
    // A round has two stages: the ranking, and the estimate.
    const stages = 2 * Math.min(rounds, affordable);
    // The likeliest cuts can stand in for the ranking, and nothing can for the estimate.
    const ranking = { ...shareOf(each, stages), deadline: deadline?.sparing(deadline.untilStop / 2) };
    const ranked = withheld ? undefined : await importanceOrWhyNot(engine, packed, last.result, ranking);
    withheld ??= ranked?.withheld;
    const values = ranked ? [...ranked.arcs, ...ranked.nodes] : [];
    const picked = await inTime(each, (timed) =>
      engine.call('pickToDouble', [packed, values, costs, left, left / rounds], { signal: timed.signal }),
    );
    if (!picked) return late();
    if (picked.length === 0) break;
    const parts = [...last.parts, ...picked].sort((a, b) => a - b);
    const cost = picked.reduce((sum, part) => sum + (costs[part] ?? 0), last.cost);
    for (const part of picked) costs[part] = Number.POSITIVE_INFINITY;
    packed = packedWithTwins(asked, parts);
    const estimate = await runInTime(engine, () => packed, shareOf(each, stages - 1));
    if (!estimate) return late();
    last = { parts, cost, result: estimate, proven: false };
    steps.push(last);
    onProgress?.({ fraction: cost / spending.budget });
  }
  return found();
}

/** `result` is the answer with nothing doubled. */
export const suggestDoubling = async (
  asked: Asked,
  spending: Spending,
  result: Result,
  options: StageOptions = {},
): Promise<Suggestion> =>
  (await searchInTime(asked, spending, result, options)) ??
  withoutUnfounded(asked, await pickByImportance(asked, spending, result, options));

/** The suggestion with a plan that was tried, at today's costs. It is infinitely dear if a part of it has none. */
export async function withTried(
  asked: Asked,
  suggestion: Suggestion,
  parts: readonly number[] | undefined,
  options: StageOptions = {},
): Promise<Suggestion> {
  if (!parts) return suggestion;
  const known = suggestion.steps.find((step) => step.parts.join() === parts.join());
  if (known) return { ...suggestion, tried: known };
  const costs = costColumn(asked.network, suggestion.spending.costs ?? EQUAL_COSTS);
  const cost = parts.reduce((sum, part) => sum + (costs[part] ?? 0), 0);
  const result = await runInTime(asked.engine, () => packedWithTwins(asked, parts), options);
  if (result) return { ...suggestion, tried: { parts, cost, result, proven: false } };
  const late = outOfTime('the plan that was tried had an answer');
  return { ...suggestion, shortfall: suggestion.shortfall ? `${suggestion.shortfall} ${late}` : late };
}
