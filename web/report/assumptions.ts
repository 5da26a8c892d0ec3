// What an answer takes for granted, whatever file it came from.

import type { Asked } from '../analysis/asked';
import type { Spending } from '../analysis/doubling';
import { valuesByKind, type WeakPoints } from '../analysis/weak-points';
import { ageingRate } from '../network/law';
import type { Member, Part } from '../network/model';
import { partName } from '../network/parts';
import { questionNotes } from '../network/question';
import { hasRisks, risksOf } from '../network/risks';
import { counted } from '../text/wording';
import { costText } from './suggestion';
import { trustedText } from './weak-points';

/** More values than this are given as their range. */
const MOST_VALUES = 3;

/** "244 arcs have p = 0.999; 1 arc has p = 0." The figures in use, which edits and flags may have changed since the reading. */
function figuresInUse(
  parts: readonly Member[],
  noun: string,
  chances: readonly number[],
  aged: boolean,
): string {
  const [kinds, values] = [new Map<string, number>(), new Map<number, number>()];
  const count = <Key>(counts: Map<Key, number>, key: Key) => counts.set(key, (counts.get(key) ?? 0) + 1);
  /** Nothing for a plain p, which is given by its value. */
  const givenBy = (law: Part['law']): string | undefined => {
    if (aged && ageingRate(law) !== undefined) return 'a failure rate';
    if (law?.kind === 'repaired') return 'repair figures';
    if (law?.kind === 'states') return 'several states';
    const ofFailing = law?.kind === 'chance' && (law.field === 'q' || typeof law.figure === 'string');
    return ofFailing ? 'a chance of failing' : undefined;
  };
  for (const [at, { law }] of parts.entries()) {
    const kind = givenBy(law);
    if (law?.units) count(kinds, `${counted(law.units, 'unit')}, each with ${kind ?? 'a chance of working'}`);
    else if (kind) count(kinds, kind);
    else count(values, chances[at] ?? 1);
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
  const ofUnits = parts.some(({ law }) => law?.units)
    ? ` A ${noun} with several units works while one of them does. Its figures are those of one unit, and the units are independent.`
    : '';
  return clauses.length > 0 ? `${clauses.join('; ')}.${ofUnits}` : '';
}

/** A longer list of costs is left to the link. */
const MOST_COSTS = 30;

function costsText({ network }: Asked, { costs }: Spending): string | undefined {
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

export function assumptionsOf(asked: Asked, weak: WeakPoints, spending: Spending): string[] {
  const { network, repaired } = asked;
  const { hours } = network;
  const works = valuesByKind(network, weak.chances.works);
  return [
    figuresInUse(network.arcs, 'arc', works.arcs, hours !== undefined),
    figuresInUse(network.nodes, 'node', works.nodes, hours !== undefined),
    figuresInUse(risksOf(network), 'risk', works.risks, hours !== undefined),
    trustedText(asked, weak),
    repaired && 'Repair figures make p = MTBF / (MTBF + MTTR). A year is 8,760 hours.',
    ...questionNotes(network),
    ...(hasRisks(network)
      ? WITH_RISKS
      : ['Parts fail independently: a shared duct, supply or storm is not counted.']),
    costsText(asked, spending),
  ].filter((text): text is string => Boolean(text));
}
