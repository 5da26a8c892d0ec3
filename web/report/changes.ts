// How a network differs from its baseline, and what a scenario changes, in words.

import { arcPartners, figuresText } from '../analysis/baseline';
import { pairUp } from '../network/correspondence';
import { byCriterion } from '../network/criterion';
import { lifeOf, neverWorks } from '../network/law';
import type { Network } from '../network/model';
import { endsOf } from '../network/names';
import {
  inPartOrder,
  kindOf,
  type PartKind,
  partAt,
  partName,
  partNames,
  partNumber,
} from '../network/parts';
import { hasCapacity } from '../network/question';
import { membersOf } from '../network/risks';
import type { Change, Scenario } from '../network/scenario';
import { grouped } from '../text/digits';
import { tableOf } from '../text/table';
import { type Listing, listed } from './listing';

export interface NetworkChange {
  readonly name: string;
  readonly change: string;
  /** What it has now. */
  readonly figures?: string;
  /** Its number in the current network, unless it has been removed. */
  readonly part?: number;
}

/** A storm that "failed" might be taken for one that never came. */
const wordsFor = (network: Network, part: number) =>
  kindOf(network, part) === 'risk'
    ? { failed: 'has struck', fails: 'strikes' }
    : { failed: 'failed', fails: 'fails' };

/** What differs that could change an answer. The order of the arcs, names and places do not. */
export function changesFrom(aligned: Network, current: Network): NetworkChange[] {
  const byId = (kind: PartKind, list: 'nodes' | 'risks') =>
    pairUp<{ readonly id: string }>(aligned[list] ?? [], current[list] ?? [], [({ id }) => id]).map(
      (index) => (index === undefined ? index : partNumber(current, kind, index)),
    );
  const partners = [...arcPartners(aligned, current), ...byId('node', 'nodes'), ...byId('risk', 'risks')];
  const earlier = new Map(partners.map((partner, part) => [partner, partAt(aligned, part)]));
  const changed = inPartOrder(current).flatMap((now, part) => {
    const was = earlier.get(part);
    if (was === now || (was && figuresText(was) === figuresText(now))) return [];
    const change = was
      ? `${neverWorks(now.law) ? wordsFor(current, part).failed : figuresText(now)} (was ${figuresText(was)})`
      : `added, with ${figuresText(now)}`;
    return { name: partName(current, part), change, figures: figuresText(now), part };
  });
  const removed = partners.flatMap((partner, part) =>
    partner === undefined
      ? { name: partName(aligned, part), change: `removed (had ${figuresText(partAt(aligned, part) ?? {})})` }
      : [],
  );
  return [...changed, ...removed];
}

/** What Improve does, to follow the part's name: "fails 10 times less often". */
export function improvedText(network: Network, part: number, times = 1): string {
  const [law, factor] = [partAt(network, part)?.law, `${grouped(10 ** times)} times`];
  const isLognormal = lifeOf(law)?.law === 'lognormal';
  if (law?.units)
    return `has units ${isLognormal ? `with ${factor} the median life` : `that fail ${factor} less often`}`;
  return isLognormal
    ? `has ${factor} the median life`
    : `${wordsFor(network, part).fails} ${factor} less often`;
}

function doubledText(network: Network, { parts, otherRoute }: Extract<Change, { kind: 'double' }>): string {
  const members = new Set(membersOf(network).flat());
  const atRisk = parts.filter((part) => members.has(part));
  if (otherRoute && atRisk.some((part) => kindOf(network, part) === 'arc')) return 'doubled by another route';
  return atRisk.length > 0 ? 'doubled with the same risks' : 'doubled';
}

function changeWords(
  network: Network,
  change: Change,
  namesOf: (parts: readonly number[]) => string[],
): NetworkChange {
  if (change.kind === 'link') {
    const unlimited = byCriterion(network, {
      connection: () => '',
      demand: () => (hasCapacity(change.arc) ? '' : ', unlimited capacity'),
    });
    return {
      name: endsOf(network, change.arc),
      change: `added, with ${figuresText(change.arc)}${unlimited}`,
    };
  }
  if (change.kind === 'double')
    return { name: namesOf(change.parts).join('; '), change: doubledText(network, change) };
  const [name = ''] = namesOf([change.part]);
  const words =
    change.kind === 'fail'
      ? wordsFor(network, change.part).failed
      : improvedText(network, change.part, change.times);
  return { name, change: words, part: change.part };
}

export const scenarioChanges = (network: Network, scenario: Scenario): NetworkChange[] =>
  scenario.map((change) => changeWords(network, change, (parts) => partNames(network, parts)));

/** With an arc that has a name of its own called by that alone. */
export function briefChange(network: Network, change: Change): NetworkChange {
  const ownName = (part: number) => {
    const name = network.arcs[part]?.name;
    return network.arcs.some((arc, other) => other !== part && arc.name === name) ? undefined : name;
  };
  return changeWords(network, change, (parts) =>
    partNames(network, parts).map((name, at) => ownName(parts[at] ?? -1) ?? name),
  );
}

export const changesListing = (changes: readonly NetworkChange[]): Listing => ({
  caption: 'Changes',
  ...listed(changes, [
    ['Part', 'names', ({ name, part }) => ({ text: name, parts: part === undefined ? undefined : [part] })],
    ['Change', 'names', ({ change }) => change],
  ]),
  full: () =>
    tableOf(changes, [
      ['part', ({ name }) => name],
      ['change', ({ change }) => change],
    ]),
});
