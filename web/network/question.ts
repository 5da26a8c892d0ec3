// What a network asks: which sources, which sinks, what demand and for how long, checked and in plain words.
import { grouped } from '../text/digits';
import { Refusal } from '../text/refusal';
import { counted, quote } from '../text/wording';
import { byCriterion } from './criterion';
import { KINDS } from './fields';
import { amountOf } from './figure';
import { type Law, lifeOf, statesOf } from './law';
import type { Arc, Network } from './model';
import { arcEnds, nameOfNode } from './names';
import { inPartOrder, partName } from './parts';
import { timeText, timeUnitFor, YEAR } from './time-unit';

export const sourcesOf = ({ source, alsoFrom = [] }: Network): string[] => [
  ...new Set([source, ...alsoFrom]),
];

/** Under "all" the sources are sinks too: each must work. */
export const sinksOf = ({ sink, alsoTo = [], nodes }: Network): string[] => [
  ...new Set([sink, ...(alsoTo === 'all' ? nodes.map((node) => node.id) : alsoTo)]),
];

/** Whether it asks only that one source reach one sink. */
export const isTwoTerminal = (network: Network): boolean =>
  byCriterion(network, {
    connection: () => sourcesOf(network).length === 1 && sinksOf(network).length === 1,
    demand: () => false,
  });

/** Refuses a question that has no meaning, with the cause. */
export function checkQuestion(network: Network): void {
  const { source, sink, alsoFrom = [], alsoTo = [], hours } = network;
  const ids = new Set(network.nodes.map((node) => node.id));
  const stray = [source, sink, ...alsoFrom, ...(alsoTo === 'all' ? [] : alsoTo)].find((id) => !ids.has(id));
  if (stray !== undefined) throw new Refusal(`The network has no node ${quote(String(stray))}.`);
  if (source === sink)
    throw new Refusal(`The source and the sink are both ${quote(source)}; they must differ.`);
  const [what, holds] = KINDS.amount;
  if (hours !== undefined && !holds(hours))
    throw new Refusal(`A mission time must be ${what}, in hours, unlike ${hours}.`);
  byCriterion(network, { connection: () => {}, demand: ({ amount }) => checkDemand(network, amount) });
}

function checkDemand(network: Network, demand: number): void {
  const { sink, alsoFrom = [], alsoTo = [] } = network;
  const [what, holds] = KINDS.amount;
  if (!holds(demand)) throw new Refusal(`A demand must be ${what}, unlike ${demand}.`);
  if (alsoTo.length > 0) {
    throw new Refusal(
      'A demand goes with one sink, not with several sinks or all nodes. Leave out the further sinks, or the demand (--demand none).',
    );
  }
  if (alsoFrom.includes(sink))
    throw new Refusal(`With a demand, the sink ${quote(nameOfNode(network, sink))} cannot also be a source.`);
}

export const hasCapacity = ({ capacity, law }: Pick<Arc, 'capacity' | 'law'>): boolean =>
  capacity !== undefined || statesOf(law) !== undefined;

/** What an answer to the question takes for granted, however the question arrived. */
export const questionNotes = (network: Network): string[] => [
  ...byCriterion(network, { connection: () => [], demand: () => capacityNotes(network) }),
  ...ageNotes(network),
];

function ageNotes(network: Network): string[] {
  const isIdle = (law?: Law) => law?.age && law.kind !== 'unstated' && !lifeOf(law) && amountOf(law.age) > 0;
  const parts = inPartOrder(network);
  const first = parts.findIndex(({ law }) => isIdle(law));
  if (first < 0) return [];
  const [idle, name] = [parts.filter(({ law }) => isIdle(law)), quote(partName(network, first))];
  return [
    `The age of ${idle.length > 1 ? `${counted(idle.length, 'part')} (the first: ${name})` : name} has no effect. Only a Weibull or lognormal life wears; with a constant rate or a p, an old part is as good as new.`,
  ];
}

function capacityNotes(network: Network): string[] {
  const unlimited = network.arcs.flatMap((arc, at) => (hasCapacity(arc) ? [] : at));
  const [first] = unlimited;
  if (first === undefined) return [];
  if (unlimited.length === network.arcs.length)
    return ['No arc has a capacity, so each is unlimited, and any path meets the demand.'];
  return [
    `No capacity is given for ${counted(unlimited.length, 'arc')} (the first: ${quote(arcEnds(network, first))}); such an arc is unlimited.`,
  ];
}

/** More names than this make a sentence hard to read, and are counted instead. */
const MOST_NAMED = 4;

/** Each is slow to make. */
const lists: { and?: Intl.ListFormat; or?: Intl.ListFormat } = {};

function listed(network: Network, ids: readonly string[], joint: 'and' | 'or'): string {
  const names = ids.slice(0, MOST_NAMED).map((id) => nameOfNode(network, id));
  const more = `${joint === 'or' ? 'any of ' : ''}${ids.length - MOST_NAMED + 1} more`;
  lists[joint] ??= new Intl.ListFormat('en-GB', { type: joint === 'or' ? 'disjunction' : 'conjunction' });
  return lists[joint].format(ids.length > MOST_NAMED ? names.with(-1, more) : names);
}

/** When the system works, as a clause that follows "the chance that": "Oslo or Bergen reaches every node". */
export function criterionText(network: Network): string {
  const sources = sourcesOf(network);
  const sinks = network.alsoTo === 'all' ? 'every node' : listed(network, sinksOf(network), 'and');
  const from = listed(network, sources, 'and') + (sources.length > 1 ? ' together' : '');
  return byCriterion(network, {
    connection: () => `${listed(network, sources, 'or')} reaches ${sinks}`,
    demand: ({ amount }) => `a flow of at least ${amount} gets from ${from} to ${sinks}`,
  });
}

/** " (5 years)", for hours that are whole years, or more than one of the longer unit that the network's figures have. */
function inLongerUnit(network: Network, hours: number): string {
  const unit = hours > YEAR.hours && hours % YEAR.hours === 0 ? YEAR : timeUnitFor(network, hours);
  return unit.hours > 1 && hours > unit.hours ? ` (${timeText(unit, hours, 4)})` : '';
}

/** " after 1,000 hours without repair", or nothing. */
export function missionText(network: Network): string {
  const { hours } = network;
  if (hours === undefined) return '';
  return ` after ${grouped(hours, 15)} hour${hours === 1 ? '' : 's'}${inLongerUnit(network, hours)} without repair`;
}

/** "How likely is it that Oslo reaches Tromsø?" */
export const questionText = (network: Network): string =>
  `How likely is it that ${criterionText(network)}${missionText(network)}?`;

export type Question = Omit<Network, 'name' | 'map' | 'nodes' | 'arcs' | 'risks'>;

/** The fields of the network that say what is asked. */
export const questionOf = ({ name, map, nodes, arcs, risks, ...question }: Network): Question => question;
