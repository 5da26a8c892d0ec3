// A network that another is held against: its place in a link, its names and its question.

import {
  type Correspondence,
  endsKey,
  type Partners,
  pairUp,
  withIds,
  withRiskIds,
} from '../network/correspondence';
import { exampleName, exampleNetwork } from '../network/examples';
import { lawText } from '../network/law';
import { fromPayload, toPayload } from '../network/link/payload';
import type { Arc, Network } from '../network/model';
import { cached } from '../network/plumbing';
import { sinksOf, sourcesOf } from '../network/question';
import { risksOf } from '../network/risks';
import { sameNetwork } from '../network/same';

/** The value of the link key `baseline`: an example's name, or the network without its own name and its places. */
export const baselineKey = cached((baseline: Network): string => {
  const { name, map, nodes, ...rest } = baseline;
  return exampleName(baseline) ?? toPayload({ ...rest, nodes: nodes.map(({ x, y, ...node }) => node) });
});

export function baselineFromKey(key: string): Network {
  // Prose puts a stop or a bracket after a link.
  const tidy = key.replace(/\s/g, '').replace(/[.,;)>\]]{1,3}$/, '');
  return /^v\d+(\.|$)/.test(tidy) ? fromPayload(tidy) : exampleNetwork(tidy);
}

/** A part that was removed since makes way for one that has taken its id. */
function makingWay(
  parts: readonly { readonly id: string }[],
  renames: ReadonlyMap<string, string>,
): Map<string, string> {
  const [ids, all] = [new Set(parts.map(({ id }) => id)), new Map(renames)];
  for (const id of renames.values()) {
    let free = id;
    while (ids.has(free)) free += '′';
    if (free !== id) all.set(id, free);
  }
  return all;
}

export const withRenames = (baseline: Network, { renames, riskRenames }: Correspondence): Network =>
  withRiskIds(
    withIds(baseline, makingWay(baseline.nodes, renames)),
    makingWay(risksOf(baseline), riskRenames),
  );

export const figuresText = ({ law, capacity, risks = [] }: Partial<Arc>): string =>
  [
    lawText(law),
    ...(capacity === undefined ? [] : [`capacity ${capacity}`]),
    ...risks.toSorted().map((id) => `risk ${id}`),
  ].join(', ');

const placeOf = (arc: Arc): string =>
  arc.directed ? JSON.stringify([arc.from, arc.to, true]) : endsKey(arc);

/** Paired so that as little as possible differs. */
export const arcPartners = (baseline: Network, current: Network): Partners =>
  pairUp(baseline.arcs, current.arcs, [
    (arc) => placeOf(arc) + figuresText(arc) + arc.name,
    (arc) => placeOf(arc) + figuresText(arc),
    placeOf,
  ]);

/** No name that a part has given up lives on in the baseline. */
function withNamesOf(current: Network, baseline: Network): Network {
  const now = new Map(current.nodes.map((node) => [node.id, node]));
  const partners = arcPartners(baseline, current);
  return {
    ...baseline,
    nodes: baseline.nodes.map((node) => {
      const { label } = now.get(node.id) ?? node;
      return label === node.label ? node : { ...node, label };
    }),
    arcs: baseline.arcs.map((arc, index) => {
      const { name } = current.arcs[partners[index] ?? -1] ?? arc;
      return name === arc.name ? arc : { ...arc, name };
    }),
  };
}

/**
 * The baseline under the current names and, if it has the terminals for it, asked the current question. It is the very
 * same object where that changes nothing, so that its answer is found once.
 */
export function alignedWith(current: Network, baseline: Network): Network {
  const named = withNamesOf(current, baseline);
  const ids = new Set(named.nodes.map((node) => node.id));
  const { source, sink, alsoFrom, alsoTo, demand, hours } = current;
  const terminals = [...sourcesOf(current), ...(alsoTo === 'all' ? [sink] : sinksOf(current))];
  const aligned = terminals.every((id) => ids.has(id))
    ? { ...named, source, sink, alsoFrom, alsoTo, demand, hours }
    : { ...named, hours };
  return sameNetwork(aligned, baseline) ? baseline : aligned;
}
