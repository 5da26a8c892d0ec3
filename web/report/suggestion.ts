// A suggestion of what to double, in words and as a table.

import type { Asked } from '../analysis/asked';
import { costOf, type PartCosts, sureName } from '../analysis/costs';
import type { DoublingStep, Suggestion } from '../analysis/doubling';
import type { Difference } from '../engine/calls/decisions';
import type { Result } from '../engine/result';
import { hasAge, lifeOf } from '../network/law';
import type { Network } from '../network/model';
import { partAt, partNames, partsOf } from '../network/parts';
import { hasRisks } from '../network/risks';
import { grouped, percentText, rounded } from '../text/digits';
import { tableOf } from '../text/table';
import { counted } from '../text/wording';
import { chanceNames, downtimeOf } from './answer';
import { briefText, isRange } from './answer-digits';
import { differenceText, endSizes, sizeText } from './comparison';
import {
  downtimeField,
  type Listing,
  listed,
  partColumns,
  partsCell,
  partsFields,
  RESULT_FIELDS,
} from './listing';

export const bestStep = ({ steps }: Suggestion): DoublingStep => steps.at(-1) ?? steps[0];

/** The plan that was tried, and else the best. */
export const advisedStep = (suggestion: Suggestion): DoublingStep => suggestion.tried ?? bestStep(suggestion);

/** Over doubling nothing. That is one answer, however rough, so it gains nothing over itself. */
export const gainOver = ({ engine }: Asked, { steps: [first] }: Suggestion, result: Result): Difference =>
  result === first.result
    ? { gain: 0, low: 0, high: 0, share: 0, verdict: 'same' }
    : engine.core.difference(first.result, result);

export const costText = (cost: number): string => grouped(cost, 10);

const limitText = ({ spending: { budget, costs } }: Suggestion): string =>
  costs ? `a budget of ${costText(budget)}` : `up to ${counted(budget, 'part')}`;

export interface Advice {
  /** Holds users' names, and no numbers. */
  readonly action: string;
  /** Holds numbers, and no names. */
  readonly effect: string;
}

/** The number by which choices are told apart: the downtime, or else the smaller chance. */
export function standing(
  asked: Asked,
  base: Result,
): { title: string; byFailures: boolean; text: (result: Result) => string } {
  if (asked.repaired)
    return { title: 'Downtime a year', byFailures: true, text: (result) => downtimeOf(asked, result).claim };
  const byFailures = base.unreliability < 0.5;
  return {
    title: chanceNames(asked)[byFailures ? 1 : 0],
    byFailures,
    text: (result) => briefText(result)[byFailures ? 'unreliability' : 'reliability'],
  };
}

/** What a twin is taken to have in common with its part. */
function twinsText({ network }: Asked, { spending }: Suggestion): string {
  if (!hasRisks(network)) return 'each twin is taken to fail independently of its part';
  if (!spending.otherRoute) return 'each twin is taken to share its part’s risks';
  const ofNodes = network.nodes.some(({ risks }) => risks) ? ', and a node’s to share the node’s risks' : '';
  return `an arc’s twin is taken to go by another route, clear of every risk${ofNodes}`;
}

/** An arc may be no more than a place where a component is drawn. Clear of its risks, its twin is then too good. */
function perfectTwinText({ engine, network, packed }: Asked, suggestion: Suggestion): string | undefined {
  if (!suggestion.spending.otherRoute) return undefined;
  const own = engine.core.arcProbabilities(packed);
  const { arcs } = partsOf(network, advisedStep(suggestion).parts);
  return arcs.some((arc) => network.arcs[arc]?.risks && own[arc] === 1)
    ? 'An arc of this plan fails only through its risks, so its twin would never fail.'
    : undefined;
}

/** A buyer would think of one new unit, which a twin need not be. */
function likenessText({ network }: Asked, suggestion: Suggestion): string | undefined {
  const laws = advisedStep(suggestion).parts.map((part) => partAt(network, part)?.law);
  const shared = [laws.some((law) => law?.units) && 'units', laws.some(hasAge) && 'age'].filter(Boolean);
  if (shared.length > 0)
    return `A twin has the same ${shared.join(' and ')} as its part, and runs from the start.`;
  return laws.some(lifeOf) ? 'A twin runs, and wears, from the start.' : undefined;
}

function choicesText({ network }: Asked, { spending: { budget, costs } }: Suggestion): string {
  if (!costs)
    return `all ways to double up to ${counted(budget, 'part')}${hasRisks(network) ? ', risks aside' : ''}`;
  const parts = costs.other === undefined || hasRisks(network) ? 'the parts that have a cost' : 'parts';
  return `all ways to double ${parts} within a budget of ${costText(budget)}`;
}

/** What is known of the advised plan beside the others. */
function proofText(asked: Asked, suggestion: Suggestion): string {
  const [advised, best] = [advisedStep(suggestion), bestStep(suggestion)];
  const { verdict } = asked.engine.core.difference(advised.result, best.result);
  if (advised.cost === Infinity && !suggestion.spending.costs)
    return 'It doubles a risk, which the other choices leave alone';
  if (advised.cost > suggestion.spending.budget * (1 + 1e-12))
    return `It goes beyond ${limitText(suggestion)}`;
  if (verdict === 'better') return `Another choice does better with ${limitText(suggestion)}`;
  if (best.proven && verdict === 'same') return `Proven best among ${choicesText(asked, suggestion)}`;
  if (suggestion.searched && advised === best)
    return `The best found for ${limitText(suggestion)}, and not proven best`;
  if (advised !== best) return 'Not proven best';
  const guide = suggestion.withheld ? 'from its likeliest cuts' : 'by importance';
  return `Not proven best: the network is too large to search exactly, so the parts were picked ${guide}`;
}

function priceText({ spending }: Suggestion, { cost }: DoublingStep): string {
  if (!spending.costs) return '';
  return Number.isFinite(cost) ? `It costs ${costText(cost)}. ` : 'Not every part of it has a cost. ';
}

const RISKS_UNPRICED = 'A risk is doubled only if it has a cost of its own.';

/** Past `most`, the plan's parts are counted. */
export function adviceOf(asked: Asked, suggestion: Suggestion, most?: number): Advice {
  const [first, advised] = [suggestion.steps[0], advisedStep(suggestion)];
  if (advised === first) {
    const effect = first.proven
      ? `No choice gains anything with ${limitText(suggestion)}`
      : 'No part was found that would gain';
    const assumed = hasRisks(asked.network) ? `; ${twinsText(asked, suggestion)}. ${RISKS_UNPRICED}` : '.';
    return {
      action: first.proven ? 'There is nothing to double.' : 'No suggestion can be made.',
      effect: suggestion.shortfall ?? suggestion.withheld ?? effect + assumed,
    };
  }
  const { title, text } = standing(asked, first.result);
  const { gain = 0 } = gainOver(asked, suggestion, advised.result);
  const change =
    first.result.exact && advised.result.exact
      ? `${title} goes from ${text(first.result)} to ${text(advised.result)}, a gain of ${sizeText(asked, gain, 3)}.`
      : differenceText(asked, first.result, advised.result);
  const cautions = [
    likenessText(asked, suggestion),
    perfectTwinText(asked, suggestion),
    suggestion.shortfall,
  ].filter(Boolean);
  return {
    action: `Double ${partNames(asked.network, advised.parts, most).join('; ')}.`,
    effect: `${priceText(suggestion, advised)}${change} ${proofText(asked, suggestion)}; ${twinsText(asked, suggestion)}.${cautions.map((text) => ` ${text}`).join('')}`,
  };
}

export const doublingText = ({ network }: Asked): string =>
  `Doubling sets a twin with the same figures beside a part.${hasRisks(network) ? ` ${RISKS_UNPRICED}` : ''}`;

export const isEstimated = ({ steps }: Suggestion): boolean => steps.some(({ result }) => !result.exact);

/** Whether some gain comes from bounds, so that its ends are no 95% interval. */
export const hasBounds = ({ steps }: Suggestion): boolean =>
  steps.some(({ result }) => result.kind === 'bounds');

export function suggestionListing(asked: Asked, suggestion: Suggestion): Listing {
  const [{ steps, spending }, estimated] = [suggestion, isEstimated(suggestion)];
  const { network } = asked;
  const base = steps[0].result;
  const { title, byFailures, text } = standing(asked, base);
  const gainOf = ({ result }: DoublingStep) => gainOver(asked, suggestion, result);
  // Of a range, a bar shows only what is sure.
  const barOf = (step: DoublingStep) => Math.max(0, gainOf(step).gain ?? gainOf(step).low);
  const greatest = Math.max(...steps.map(barOf));
  const gainText = (step: DoublingStep) => {
    const difference = gainOf(step);
    const { gain = 0, share = 0, low, high } = difference;
    if (!estimated) return byFailures ? percentText(share, 3) : `+${rounded(gain, 3)}`;
    const [from, to] = endSizes(asked, difference);
    return `${low < 0 ? '−' : ''}${from} to ${high < 0 ? '−' : ''}${to}`;
  };
  const gainCell = (step: DoublingStep) => ({ text: gainText(step), bar: barOf(step) / (greatest || 1) });
  const gainTitle = byFailures ? 'Removed' : 'Gain';
  const rangeTitle = `${gainTitle}, ${hasBounds(suggestion) ? 'range' : '95% interval'}`;
  return {
    caption: 'Gain against spending',
    ...listed(steps, [
      [spending.costs ? 'Cost' : 'Parts', 'numbers', ({ cost }) => costText(cost)],
      ['Doubled', 'names', ({ parts }, at) => (at === 0 ? 'nothing' : partsCell(network, parts))],
      [title, 'numbers', ({ result }) => text(result)],
      [estimated ? rangeTitle : gainTitle, 'numbers', (step, at) => (at === 0 ? '' : gainCell(step))],
      ['Proven', 'numbers', ({ proven }, at) => (at === 0 ? '' : proven ? 'yes' : 'no')],
    ]),
    full: () =>
      tableOf(steps, [
        ['cost', ({ cost }) => cost],
        ...partsFields(network),
        ...RESULT_FIELDS,
        downtimeField(asked),
        ['gain', (step) => (isRange(base) || isRange(step.result) ? undefined : gainOf(step).gain)],
        estimated && ['gain low', (step) => gainOf(step).low],
        estimated && ['gain high', (step) => gainOf(step).high],
        ['proven best', ({ proven }) => proven],
      ]),
  };
}

/** The parts to put costs beside. Its CSV is one that `readCosts` takes. */
export const costsListing = (network: Network, parts: readonly number[], costs: PartCosts): Listing => ({
  caption: 'Costs',
  ...listed(
    parts,
    partColumns(network, (part: number) => part),
  ),
  full: () =>
    tableOf(
      parts.filter((part) => costOf(network, costs, part) !== undefined),
      [
        ['part', (part) => sureName(network, part)],
        ['cost', (part) => costOf(network, costs, part)],
      ],
    ),
});
