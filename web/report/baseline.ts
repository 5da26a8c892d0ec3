// The network that a what-if is held against: its place in a link, its names and its question.
import { exampleName, exampleNetwork } from '../network/examples';
import { fromPayload, toPayload } from '../network/link/payload';
import type { Network } from '../network/model';
import { criterionText, sinksOf, sourcesOf } from '../network/question';

const keys = new WeakMap<Network, string>();

/** The value of the link key `baseline`: an example's name, or the network without its places and labels. */
export function baselineKey(baseline: Network): string {
  const bare = () => ({ ...baseline, nodes: baseline.nodes.map(({ x, y, label, ...node }) => node) });
  const key = keys.get(baseline) ?? exampleName(baseline) ?? toPayload(bare());
  keys.set(baseline, key);
  return key;
}

export function baselineFromKey(key: string): Network {
  // Prose puts a stop or a bracket after a link.
  const tidy = key.replace(/\s/g, '').replace(/[.,;)>\]]{1,3}$/, '');
  return /^v\d+(\.|$)/.test(tidy) ? fromPayload(tidy) : exampleNetwork(tidy);
}

/** After an edit, a node that has kept its place in the list and has a new id was renamed. By its old id. */
export function renamesSince(baseline: Network, current: Network): Map<string, string> {
  const renames = new Map<string, string>();
  if (current.nodes.length !== baseline.nodes.length) return renames;
  const [now, before] = [current, baseline].map(({ nodes }) => new Set(nodes.map((node) => node.id)));
  for (const [index, { id }] of baseline.nodes.entries()) {
    const successor = current.nodes[index]?.id ?? id;
    if (!now?.has(id) && !before?.has(successor)) renames.set(id, successor);
  }
  return renames;
}

function withNamesOf(current: Network, baseline: Network, renames: ReadonlyMap<string, string>): Network {
  const now = new Map(current.nodes.map((node) => [node.id, node]));
  const named = (id: string) => renames.get(id) ?? id;
  return {
    ...baseline,
    ...{
      source: named(baseline.source),
      sink: named(baseline.sink),
      alsoFrom: baseline.alsoFrom?.map(named),
    },
    alsoTo: baseline.alsoTo === 'all' ? 'all' : baseline.alsoTo?.map(named),
    nodes: baseline.nodes.map((node) => {
      const { id, label } = now.get(named(node.id)) ?? node;
      return id === node.id && label === node.label ? node : { ...node, id, label };
    }),
    arcs:
      renames.size > 0
        ? baseline.arcs.map((arc) => ({ ...arc, from: named(arc.from), to: named(arc.to) }))
        : baseline.arcs,
  };
}

/** The baseline under the current names and, if it has the terminals for it, asked the current question. */
export function alignedWith(
  current: Network,
  baseline: Network,
  renames = new Map<string, string>(),
): Network {
  const named = withNamesOf(current, baseline, renames);
  const ids = new Set(named.nodes.map((node) => node.id));
  const { source, sink, alsoFrom, alsoTo, demand, hours } = current;
  const terminals = [...sourcesOf(current), ...(alsoTo === 'all' ? [sink] : sinksOf(current))];
  return terminals.every((id) => ids.has(id))
    ? { ...named, source, sink, alsoFrom, alsoTo, demand, hours }
    : { ...named, hours };
}

/** Where an aligned baseline could not be asked the current question. */
export function otherQuestionText(current: Network, aligned: Network): string | undefined {
  const question = ({ source, sink, alsoFrom, alsoTo, demand }: Network) =>
    JSON.stringify([source, sink, alsoFrom, alsoTo, demand]);
  if (question(current) === question(aligned)) return undefined;
  return `The baseline lacks a terminal of this question, and answers its own: whether ${criterionText(aligned)}.`;
}
