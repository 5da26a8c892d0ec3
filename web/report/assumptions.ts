// What an answer takes for granted, whatever file it came from.

import type { Spending } from '../analysis/doubling';
import type { WeakPoints } from '../analysis/weak-points';
import { byCriterion } from '../network/criterion';
import { amountOf } from '../network/figure';
import { gapsOf, hasRepairTimes } from '../network/gaps';
import { ageingRate, hasAge, type Law, lifeOf } from '../network/law';
import { LIFE_LAWS } from '../network/life';
import type { Member, Network } from '../network/model';
import { inPartOrder, partName } from '../network/parts';
import { questionNotes } from '../network/question';
import { redundancyText } from '../network/redundancy';
import { hasRisks, risksOf } from '../network/risks';
import { counted } from '../text/wording';
import { costText } from './suggestion';
import { trustedText } from './weak-points';

/** More values than this are given as their range. */
const MOST_VALUES = 3;

/** Nothing for a plain p, which is given by its value. */
function givenBy(law: Law | undefined, aged: boolean): string | undefined {
  const life = lifeOf(law);
  if (life) return `a ${LIFE_LAWS[life.law].name} life`;
  if (aged && ageingRate(law) !== undefined) return 'a failure rate';
  if (law?.kind === 'repaired') return 'repair figures';
  if (law?.kind === 'states') return 'several states';
  const ofFailing = law?.kind === 'chance' && (law.field === 'q' || typeof law.figure === 'string');
  return ofFailing ? 'a chance of failing' : undefined;
}

/** "244 arcs have p = 0.999; 1 arc has p = 0." The figures in use, which edits and flags may have changed since the reading. */
function figuresInUse(parts: readonly Member[], noun: string, aged: boolean): string {
  const [kinds, values] = [new Map<string, number>(), new Map<number, number>()];
  const count = <Key>(counts: Map<Key, number>, key: Key) => counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const { law } of parts) {
    const kind = givenBy(law, aged);
    if (law?.units) count(kinds, `${redundancyText(law)}, each with ${kind ?? 'a chance of working'}`);
    else if (kind) count(kinds, kind);
    else count(values, law?.kind === 'chance' ? amountOf(law.figure) : 1);
  }
  const never = `p = 1, and so no failures${parts.some(({ risks }) => risks) ? ' but by a risk' : ''}`;
  const sorted = [...values.keys()].sort((a, b) => a - b);
  if (values.size > MOST_VALUES)
    kinds.set(
      `p from ${sorted[0]} to ${sorted.at(-1)}`,
      [...values.values()].reduce((a, b) => a + b),
    );
  else for (const [p, number] of values) kinds.set(p === 1 ? never : `p = ${p}`, number);
  const clauses = [...kinds].map(
    ([kind, number]) => `${counted(number, noun)} ${number === 1 ? 'has' : 'have'} ${kind}`,
  );
  return clauses.length > 0 ? `${clauses.join('; ')}.` : '';
}

/** What the laws that the network has are taken to mean. */
function meaningsOf(network: Network, repaired: boolean): (string | false)[] {
  const some = (test: (law: Law) => unknown) => inPartOrder(network).some(({ law }) => law && test(law));
  const ofCircuits = byCriterion(network, {
    connection: () => false,
    demand: () => network.arcs.some(({ law }) => law.units),
  });
  const standby = some((law) => law.standby);
  return [
    repaired && 'Repair figures make p = MTBF / (MTBF + MTTR). A year is 8,760 hours.',
    some((law) => lifeOf(law)?.law === 'weibull') &&
      'A new unit with a Weibull life lasts t hours with the chance exp(−(t / scale)^shape).',
    some((law) => lifeOf(law)?.law === 'lognormal') &&
      'The sigma of a lognormal life is the standard deviation of its natural logarithm.',
    some(lifeOf) &&
      (some(hasAge)
        ? 'A part with an age has lasted that long, in each of its units, and works now. Any other starts new.'
        : 'Every part starts new.'),
    some((law) => law.units) &&
      `A part with several units works while ${some((law) => law.needs) ? 'as many of them do as it needs' : 'one of them does'}. Its figures are those of one unit, and the units ${repaired ? 'fail and are repaired' : 'fail'} independently.`,
    standby && 'A cold spare does not age until it is needed, and switching to it never fails.',
    ofCircuits &&
      `Each working unit of an arc carries the arc’s capacity${standby ? ', but for a spare that still waits' : ''}. An arc with fewer than it needs carries nothing.`,
  ];
}

/** A longer list of costs is left to the link. */
const MOST_COSTS = 30;

function costsText(network: Network, { costs }: Spending): string | undefined {
  if (!costs) return undefined;
  const named = [...costs.byPart]
    .slice(0, MOST_COSTS)
    .map(([part, cost]) => `${partName(network, part)}, ${costText(cost)}`);
  if (costs.byPart.size > MOST_COSTS) named.push(`${costs.byPart.size - MOST_COSTS} more, in the link`);
  if (costs.other === undefined)
    return `Costs of doubling: ${named.join('; ')}. No other part may be doubled.`;
  const rest = `any${named.length > 0 ? ' other' : ''} ${hasRisks(network) ? 'arc or node' : 'part'}`;
  return `Costs of doubling: ${[...named, `${rest}, ${costText(costs.other)}`].join('; ')}.`;
}

const WITH_RISKS = [
  'The figures of an arc or a node are its own, and its risks come on top of them. A risk’s p is the chance that it does not strike.',
  'Parts fail together only through the risks that are listed, which strike independently of each other. Any other shared duct, supply or storm is not counted.',
];

/** A report of the lifetime alone has no weak points and no spending. */
export function assumptionsOf(network: Network, weak?: WeakPoints, spending?: Spending): string[] {
  const aged = network.hours !== undefined || gapsOf(network).length > 0;
  return [
    figuresInUse(network.arcs, 'arc', aged),
    figuresInUse(network.nodes, 'node', aged),
    figuresInUse(risksOf(network), 'risk', aged),
    weak && trustedText({ network }, weak),
    ...meaningsOf(network, !aged && hasRepairTimes(network)),
    ...questionNotes(network),
    ...(hasRisks(network)
      ? WITH_RISKS
      : ['Parts fail independently: a shared duct, supply or storm is not counted.']),
    spending && costsText(network, spending),
  ].filter((text): text is string => Boolean(text));
}
