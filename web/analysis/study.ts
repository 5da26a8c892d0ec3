// What a user sets beside a network, and never in it: a scenario, a pinned baseline, and what doubling may cost.
// It belongs to that one network, follows its parts through edits, and is spelt in link keys.
import { type Correspondence, correspond } from '../network/correspondence';
import { formatScenario, parseScenario } from '../network/link/scenario';
import type { Network } from '../network/model';
import { hasRisks } from '../network/risks';
import { followedScenario, type Scenario, triedPlan } from '../network/scenario';
import { messageOf, Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { alignedWith, baselineFromKey, baselineKey, withRenames } from './baseline';
import { EQUAL_COSTS, formatCosts, type PartCosts, parseCosts } from './costs';
import { checkSpending, type Spending } from './doubling';

/** What an earlier question had, for which the present one has no place. */
export interface SetAside {
  readonly sources?: readonly string[];
  readonly sinks?: readonly string[];
  readonly demand?: number;
}

export interface Study {
  readonly scenario: Scenario;
  /** Aligned with the network. */
  readonly baseline?: Network;
  /** Which of the next two limits the doubling, once the user has set either. */
  readonly limit?: 'count' | 'budget';
  readonly count?: number;
  readonly budget?: number;
  readonly costs?: PartCosts;
  /** Whether arcs' twins take another route. A plan in the scenario says the same. */
  readonly otherRoute?: boolean;
  readonly aside?: SetAside;
}

export const NO_STUDY: Study = { scenario: [] };

const USUAL_COUNT = 3;

export const spendingOf = ({
  limit,
  count = USUAL_COUNT,
  budget = count,
  costs,
  otherRoute,
}: Study): Spending =>
  limit === 'budget' ? { budget, costs: costs ?? EQUAL_COSTS, otherRoute } : { budget: count, otherRoute };

/** For the plans to be suggested and for one that is tried, so that they can be held against each other. */
export const withOtherRoute = (study: Study, otherRoute: boolean): Study => ({
  ...study,
  otherRoute,
  scenario: study.scenario.map((change) => (change.kind === 'double' ? { ...change, otherRoute } : change)),
});

/** With what is given of a spending. Twins take another route if it says so, or a tried plan does. */
export function withSpending(study: Study, { budget, costs, otherRoute }: Partial<Spending> = {}): Study {
  const limited: Study = costs
    ? { ...study, limit: 'budget', budget, costs }
    : { ...study, ...(budget !== undefined && { limit: 'count', count: budget }) };
  return otherRoute || triedPlan(study.scenario)?.otherRoute ? withOtherRoute(limited, true) : limited;
}

/** It has no budget unless a suggestion is asked for. In a refusal, `prefix` goes before the name of each option. */
export function askedSpending(
  { double, budget, costs, otherRoute }: Partial<Spending> & { double?: number },
  prefix: string,
): Partial<Spending> {
  if (double !== undefined && (budget ?? costs) !== undefined)
    throw new Refusal(`Give ${prefix}double, or ${prefix}budget with ${prefix}costs, and not both.`);
  if ((budget === undefined) !== (costs === undefined))
    throw new Refusal(`${prefix}budget and ${prefix}costs go together.`);
  const limit = double ?? budget;
  if (limit !== undefined) checkSpending({ budget: limit, costs });
  return { budget: limit, costs, otherRoute };
}

/** Nothing, unless the study sets a limit. Another route with no twin to take it is a slip. */
export function wantedSpending(study: Study): Spending | undefined {
  if (study.limit) return spendingOf(study);
  if (study.otherRoute && !triedPlan(study.scenario))
    throw new Refusal('--other-route (otherRoute) is for twins, so it goes with --double or --budget.');
  return undefined;
}

function followedCosts({ byPart, other }: PartCosts, { part }: Correspondence): PartCosts {
  const moved = [...byPart].flatMap(([before, cost]): [number, number][] => {
    const now = part(before);
    return now === undefined ? [] : [[now, cost]];
  });
  return { byPart: new Map(moved), other };
}

/** The study after an edit of its network. What named a part that is gone goes with it. */
export function followed(study: Study, before: Network, after: Network): Study {
  const { scenario, baseline, costs, aside } = study;
  if (scenario.length === 0 && !baseline && !costs && !aside) return study;
  const where = correspond(before, after);
  const nodes = (ids?: readonly string[]) => ids?.flatMap((id) => where.id(id) ?? []);
  return {
    ...study,
    scenario: followedScenario(scenario, after, where),
    baseline: baseline && alignedWith(after, withRenames(baseline, where)),
    costs: costs && followedCosts(costs, where),
    aside: aside && { ...aside, sources: nodes(aside.sources), sinks: nodes(aside.sinks) },
  };
}

export const STUDY_KEYS = ['scenario', 'baseline', 'double', 'budget', 'costs', 'twins'] as const;
export type StudyKeys = { readonly [Key in (typeof STUDY_KEYS)[number]]?: string | undefined };

/** A larger baseline would make a link too long to handle, and lasts only until the page is left. */
const MOST_ARCS_LINKED = 10_000;

const OTHER_ROUTE = 'other-route';

/** As a link has it: only the limit that is in use, and nothing that is set aside. */
export function studyKeys(network: Network, study: Study): StudyKeys {
  const { scenario, baseline, limit } = study;
  const { budget, costs, otherRoute } = spendingOf(study);
  return {
    scenario: formatScenario(network, scenario),
    baseline: baseline && baseline.arcs.length <= MOST_ARCS_LINKED ? baselineKey(baseline) : undefined,
    double: limit === 'count' ? String(budget) : undefined,
    budget: costs && String(budget),
    costs: costs && formatCosts(network, costs),
    twins: otherRoute && hasRisks(network) ? OTHER_ROUTE : undefined,
  };
}

function takeOtherRoute(twins: string): true {
  if (twins === OTHER_ROUTE) return true;
  throw new Refusal(`The link’s twins can only be ${OTHER_ROUTE}, unlike ${quote(twins)}.`);
}

function amount(text: string, costs?: PartCosts): number {
  if (Number.isNaN(Number(text)))
    throw new Refusal(`The link’s budget or count must be a number, unlike ${quote(text)}.`);
  checkSpending({ budget: Number(text), costs });
  return Number(text);
}

function pinnedBy(network: Network, key: string): Network {
  try {
    return alignedWith(network, baselineFromKey(key));
  } catch (error) {
    throw new Refusal(`The link’s baseline cannot be read. ${messageOf(error)}`);
  }
}

/** A key that cannot be read is left out, and `problems` says why. */
export function readStudy(network: Network, keys: StudyKeys): { study: Study; problems: string[] } {
  const problems: string[] = [];
  const read = <Value>(text: string | undefined, parse: (text: string) => Value): Value | undefined => {
    try {
      return text === undefined ? undefined : parse(text);
    } catch (error) {
      problems.push(messageOf(error));
      return undefined;
    }
  };
  const scenario = read(keys.scenario, (text) => parseScenario(network, text)) ?? [];
  const baseline = read(keys.baseline || undefined, (key) => pinnedBy(network, key));
  const count = read(keys.double, (text) => amount(text));
  const costs = read(keys.costs, (list) => parseCosts(network, list));
  // Without its costs, a budget would buy other parts.
  const priced = costs !== undefined || keys.costs === undefined;
  const budget = read(priced ? keys.budget : undefined, (text) => amount(text, EQUAL_COSTS));
  const limit = budget !== undefined ? 'budget' : count === undefined ? undefined : 'count';
  const otherRoute = read(keys.twins, takeOtherRoute);
  return {
    study: withSpending({ scenario, baseline, limit, count, budget, costs }, { otherRoute }),
    problems,
  };
}
