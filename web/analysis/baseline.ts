// A network that another is held against: its place in a link, its names and its question.
import { withIds } from '../network/correspondence';
import { exampleName, exampleNetwork } from '../network/examples';
import { fromPayload, toPayload } from '../network/link/payload';
import type { Network } from '../network/model';
import { criterionText, sinksOf, sourcesOf } from '../network/question';
import { sameNetwork } from '../network/same';
import { arcPartners } from '../report/changes';

const keys = new WeakMap<Network, string>();

/** The value of the link key `baseline`: an example's name, or the network without its own name and its places. */
export function baselineKey(baseline: Network): string {
  const { name, map, nodes, ...rest } = baseline;
  const bare = () => ({ ...rest, nodes: nodes.map(({ x, y, ...node }) => node) });
  const key = keys.get(baseline) ?? exampleName(baseline) ?? toPayload(bare());
  keys.set(baseline, key);
  return key;
}

export function baselineFromKey(key: string): Network {
  // Prose puts a stop or a bracket after a link.
  const tidy = key.replace(/\s/g, '').replace(/[.,;)>\]]{1,3}$/, '');
  return /^v\d+(\.|$)/.test(tidy) ? fromPayload(tidy) : exampleNetwork(tidy);
}

/** A node that was removed since makes way for one that has taken its id. */
export function withRenames(baseline: Network, renames: ReadonlyMap<string, string>): Network {
  const [ids, all] = [new Set(baseline.nodes.map(({ id }) => id)), new Map(renames)];
  for (const id of renames.values()) {
    let free = id;
    while (ids.has(free)) free += '′';
    if (free !== id) all.set(id, free);
  }
  return withIds(baseline, all);
}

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

/** Where an aligned baseline could not be asked the current question. */
export function otherQuestionText(current: Network, aligned: Network): string | undefined {
  const question = ({ source, sink, alsoFrom, alsoTo, demand }: Network) =>
    JSON.stringify([source, sink, alsoFrom, alsoTo, demand]);
  if (question(current) === question(aligned)) return undefined;
  return `The baseline lacks a terminal of this question, and answers its own: whether ${criterionText(aligned)}.`;
}
