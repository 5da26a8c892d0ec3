// Which parts to double for a count or a budget.

import type { Picked } from '../engine/calls/decisions';
import { inTime, outOfTime, type StageOptions, shareOf } from '../engine/deadline';
import { unlessOverBudget } from '../engine/over-budget';
import type { PackedNetwork } from '../engine/pack';
import { exactResult, type Result } from '../engine/result';
import { runInTime } from '../engine/run';
import { DEFAULT_GOAL, DEFAULT_SEED, type RunOptions } from '../engine/settings';
import { Refusal } from '../text/refusal';
import type { Asked } from './asked';
import { costColumn, type PartCosts } from './costs';
import { TOO_LATE } from './importance';

export interface Spending {
  /** Without costs, how many parts may be doubled. */
  readonly budget: number;
  readonly costs?: PartCosts | undefined;
  /** Whether an arc's twin is clear of the arc's risks. A node's twin is a spare unit, and always shares them. */
  readonly otherRoute?: boolean | undefined;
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

const ROUND_RELATIVE_ERROR = 0.005;
/** A first search of so much effort nearly always finds the best choice; the rest of the time goes on the proof. */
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

const withTwins = ({ packed }: Asked, { otherRoute = false }: Spending): PackedNetwork => ({
  ...packed,
  otherRoute,
});

/** By exact solutions alone, within `seconds` of effort. There is none where that is too little. */
export async function searchDoubling(
  asked: Asked,
  spending: Spending,
  { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, signal, onProgress }: RunOptions = {},
): Promise<Suggestion | undefined> {
  checkSpending(spending);
  const [{ engine, network }, packed] = [asked, withTwins(asked, spending)];
  const costs = costColumn(network, spending.costs);
  const found = await unlessOverBudget(
    engine.call('bestDoubling', [packed, costs, spending.budget, seconds], { signal, onProgress }),
  );
  const [first, ...rest] = (found ?? []).map(({ value, ...step }) => ({
    ...step,
    result: exactResult(value, seed),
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

function withoutUnfounded({ engine }: Asked, suggestion: Suggestion): Suggestion {
  const [first, ...rest] = suggestion.steps;
  const founded = rest.filter(({ result }) => engine.core.isAdvised(first.result, result));
  const shortfall = founded.at(-1) === rest.at(-1) ? suggestion.shortfall : NO_GAIN_SHOWN;
  return { ...suggestion, steps: [first, ...founded], shortfall };
}

/** The core picks, round by round. This has each choice answered, and keeps the time. */
async function pickByImportance(
  asked: Asked,
  spending: Spending,
  result: Result,
  options: StageOptions,
): Promise<Suggestion> {
  const [{ engine, network }, packed] = [asked, withTwins(asked, spending)];
  const { seconds = DEFAULT_GOAL.seconds, seed = DEFAULT_SEED, workers, signal, deadline } = options;
  const each = { seconds: seconds / 2, relativeError: ROUND_RELATIVE_ERROR, seed, workers, signal, deadline };
  const costs = costColumn(network, spending.costs);
  const steps: [DoublingStep, ...DoublingStep[]] = [{ parts: [], cost: 0, result, proven: false }];
  let picked: Picked = { parts: [], cost: 0, rounds: 0 };
  let answer = result;
  const found = () => ({ spending, steps, searched: false, withheld: picked.withheld });
  const late = () => ({
    ...found(),
    shortfall: outOfTime(`${steps.length > 1 ? 'further parts' : 'any parts'} to double were found`),
  });
  for (;;) {
    // The likeliest cuts can stand in for a ranking that is late, and nothing can for the answer.
    const limit = picked.withheld ? deadline : deadline?.sparing(deadline.untilStop / 2);
    const settings = { seed, seconds: each.seconds, left: deadline?.left };
    const round = await inTime({ signal, deadline: limit }, async (timed) => ({
      next: await engine.call(
        'pickFurther',
        [packed, costs, spending.budget, picked, answer, settings],
        timed,
      ),
    }));
    if (!round) {
      if (picked.withheld) return late();
      picked = { ...picked, withheld: TOO_LATE };
      continue;
    }
    if (!round.next) return found();
    const { parts, cost, shares } = round.next;
    const added = parts.length > picked.parts.length;
    picked = round.next;
    if (!added) return found();
    const estimate = await runInTime(engine, () => ({ ...packed, doubled: parts }), shareOf(each, shares));
    if (!estimate) return late();
    answer = estimate;
    steps.push({ parts, cost, result: answer, proven: false });
    options.onProgress?.({ fraction: cost / spending.budget });
  }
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
  const costs = costColumn(asked.network, suggestion.spending.costs);
  const cost = parts.reduce((sum, part) => sum + (costs[part] ?? 0), 0);
  const packed = { ...withTwins(asked, suggestion.spending), doubled: parts };
  const result = await runInTime(asked.engine, () => packed, options);
  if (result) return { ...suggestion, tried: { parts, cost, result, proven: false } };
  const late = outOfTime('the plan that was tried had an answer');
  return { ...suggestion, shortfall: suggestion.shortfall ? `${suggestion.shortfall} ${late}` : late };
}
