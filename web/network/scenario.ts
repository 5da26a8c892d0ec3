// A what-if: changes that are laid over a network, and never written into it. They name parts of that network by
// number, and their order makes no difference, so that each can be taken back alone.
import { orRefusal, Refusal } from '../text/refusal';
import { doubled, improved } from './better-law';
import type { Correspondence } from './correspondence';
import { gapsOf, lacksOnlyHours } from './gaps';
import { FAILED, type Law, neverWorks } from './law';
import { checkSize } from './limits';
import { type Arc, type Network, withLaw } from './model';
import { hitOf, kindOf, type PartNumber, partAt } from './parts';
import { risksOf } from './risks';

export type Change =
  | { readonly kind: 'fail'; readonly part: PartNumber }
  /** It is made ten times as good, as `improved` says, so many times over. */
  | { readonly kind: 'improve'; readonly part: PartNumber; readonly times: number }
  | { readonly kind: 'link'; readonly arc: Arc }
  /** A plan of doubling. A scenario has at most one. A twin shares its arc's risks, unless it takes another route. */
  | { readonly kind: 'double'; readonly parts: readonly PartNumber[]; readonly otherRoute?: boolean };

export type Scenario = readonly Change[];

/** A part is then as good as perfect. */
const MOST_IMPROVEMENTS = 9;

/** More are no longer a what-if that anyone can read. */
const MOST_CHANGES = 200;

export const changesOf = <Kind extends Change['kind']>(scenario: Scenario, kind: Kind) =>
  scenario.filter((change): change is Extract<Change, { kind: Kind }> => change.kind === kind);

export const changeTo = <Kind extends 'fail' | 'improve'>(scenario: Scenario, kind: Kind, part: PartNumber) =>
  changesOf(scenario, kind).find((change) => 'part' in change && change.part === part);

export const triedPlan = (scenario: Scenario) => changesOf(scenario, 'double')[0];

export const without = (scenario: Scenario, change: Change | undefined): Scenario =>
  scenario.filter((each) => each !== change);

const improvedBy = (law: Law | undefined, times: number): Law | undefined =>
  times > 0 ? improved(improvedBy(law, times - 1)) : law;

function twinOf({ risks, ...arc }: Arc, otherRoute = false): Arc {
  return { ...arc, ...(arc.name && { name: `${arc.name} twin` }), ...(risks && !otherRoute && { risks }) };
}

/**
 * The network as the scenario has it. Its own parts keep their indices, and the arcs that are added follow: the twins,
 * and then the trial links. A twin is as good as its improved part, and still works when that is failed.
 */
export function withScenario(network: Network, scenario: Scenario): Network {
  if (scenario.length === 0) return network;
  const [arcs, nodes, risks] = [[...network.arcs], [...network.nodes], [...risksOf(network)]];
  const change = (part: PartNumber, to: (law: Law | undefined) => Law | undefined) => {
    const { kind, index } = hitOf(network, part);
    const [arc, node, risk] = [arcs[index], nodes[index], risks[index]];
    const law = to({ arc, node, risk }[kind]?.law);
    if (law && arc && kind === 'arc') arcs[index] = withLaw(arc, law);
    if (law && node && kind === 'node') nodes[index] = { ...node, law };
    if (law && risk && kind === 'risk') risks[index] = { ...risk, law };
  };
  for (const { part, times } of changesOf(scenario, 'improve')) change(part, (law) => improvedBy(law, times));
  const plan = triedPlan(scenario);
  for (const part of plan?.parts ?? []) {
    const { kind, index } = hitOf(network, part);
    const arc = kind === 'arc' && arcs[index];
    if (arc) arcs.push(twinOf(arc, plan?.otherRoute));
    else change(part, doubled);
  }
  for (const { part } of changesOf(scenario, 'fail')) change(part, () => FAILED);
  arcs.push(...changesOf(scenario, 'link').map(({ arc }) => arc));
  return { ...network, arcs, nodes, ...(network.risks && { risks }) };
}

export const LINK_HAS_NO_RISKS = 'A trial link has no risks. Keep it as an edit to give it some.';

/** Refuses a change that makes no sense on this network, with the reason. */
function checkChange(network: Network, change: Change): void {
  if (change.kind === 'link') {
    const { from, to } = change.arc;
    if (from === to || ![from, to].every((end) => network.nodes.some(({ id }) => id === end)))
      throw new Refusal('A trial link joins two nodes that the network has.');
    if (change.arc.risks) throw new Refusal(LINK_HAS_NO_RISKS);
    // Where the network is asked only its lifetime, so is the link.
    const hours = network.hours ?? (lacksOnlyHours(network) ? 0 : undefined);
    const linked = { ...network, hours, nodes: [], arcs: [change.arc], risks: [] };
    const needed =
      hours === undefined ? 'how often it fails and how long a repair takes' : 'its failure rate or life';
    if (gapsOf(linked).length > 0) throw new Refusal(`A trial link needs its p, or ${needed}.`);
    return;
  }
  const parts = change.kind === 'double' ? change.parts : [change.part];
  if (parts.length === 0 || !parts.every((part) => partAt(network, part)))
    throw new Refusal('The network has no such part.');
  if (change.kind === 'double') {
    // An arc's twin is an arc of its own, and any other part's is more of its units.
    for (const part of parts) if (kindOf(network, part) !== 'arc') doubled(partAt(network, part)?.law);
    return;
  }
  const law = partAt(network, change.part)?.law;
  if (change.kind === 'fail' && neverWorks(law)) throw new Refusal('That part never works as it is.');
  if (change.kind === 'fail') return;
  if (change.times > MOST_IMPROVEMENTS) throw new Refusal('That part is as good as perfect already.');
  improvedBy(law, change.times);
}

/** With one more change. An improvement adds to an earlier one, and a plan replaces a plan. */
export function withChange(network: Network, scenario: Scenario, given: Change): Scenario {
  const earlier = scenario.find(
    (each) =>
      each.kind === given.kind &&
      (each.kind === 'double' || ('part' in each && 'part' in given && each.part === given.part)),
  );
  const change =
    given.kind === 'improve' && earlier?.kind === 'improve'
      ? { ...given, times: given.times + earlier.times }
      : given;
  checkChange(network, change);
  const next = earlier ? scenario.with(scenario.indexOf(earlier), change) : [...scenario, change];
  if (next.length > MOST_CHANGES) throw new Refusal(`A scenario has at most ${MOST_CHANGES} changes.`);
  checkSize(0, network.arcs.length + changesOf(next, 'link').length + (triedPlan(next)?.parts.length ?? 0));
  return next;
}

function moved(change: Change, { part, id }: Correspondence): Change {
  if (change.kind === 'double')
    return { ...change, parts: change.parts.flatMap((each) => part(each) ?? []).sort((a, b) => a - b) };
  if (change.kind !== 'link') return { ...change, part: part(change.part) ?? Number.NaN };
  const { from, to } = change.arc;
  return { ...change, arc: { ...change.arc, from: id(from) ?? from, to: id(to) ?? to } };
}

/** The scenario on an edited network, without the changes that no longer make sense there. */
export const followedScenario = (scenario: Scenario, after: Network, where: Correspondence): Scenario =>
  scenario
    .map((earlier) => moved(earlier, where))
    .filter((change) => !(orRefusal(() => checkChange(after, change)) instanceof Refusal));
