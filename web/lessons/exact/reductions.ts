// How a smaller network is drawn, and how a reduction is put into words.

import type { NamedArc, SmallerNetwork, TracedReduction } from '../../engine/calls/exact-traces';
import { chance } from '../../network/law';
import type { Arc } from '../../network/model';
import { arcName } from '../../network/names';
import { subscript } from '../../text/digits';
import { cutShort, listed } from '../../text/prose';
import { numeral, product } from '../framework/notation';
import type { Derived } from '../framework/picture';
import type { Subject } from '../framework/subject';
import { at } from '../framework/table';

/** The open network's arcs are a₁, a₂, …, and those that reductions make are b₁, b₂, …. */
export const nameOfArc = ({ network }: Subject, { name }: NamedArc): string =>
  name < network.arcs.length ? arcName(name) : `b${subscript(name - network.arcs.length + 1)}`;

export const namesOfArcs = (subject: Subject, arcs: readonly NamedArc[]): string =>
  listed(arcs.map((arc) => nameOfArc(subject, arc)));

export function nameOfMerged(subject: Subject, { nodes }: SmallerNetwork, node: number): string {
  const members = nodes.find((each) => each.node === node)?.members ?? [node];
  const names = members.map((member) => subject.nodeName(member));
  return cutShort(names, 3, ',');
}

/** A node's index in the drawing. */
export const drawnNode = ({ nodes }: SmallerNetwork, node: number): number =>
  nodes.findIndex((each) => each.node === node);

export function drawn(subject: Subject, smaller: SmallerNetwork): Derived {
  const { source, sink, nodes } = subject.network;
  if (smaller.source === smaller.sink) {
    // A drawing needs two terminals, so the sure path between them stands as one arc.
    const arcs = [{ from: source, to: sink, law: chance(1) }];
    const ends = nodes
      .filter(({ id }) => id === source || id === sink)
      .map(({ id, label = id }) => ({ id, label }));
    return { network: { source, sink, nodes: ends, arcs }, arcNames: ['sure'] };
  }
  const idOf = (node: number) => at(nodes, node).id;
  const arcOf = ({ from, to, directed, probability }: NamedArc): Arc => ({
    from: idOf(from),
    to: idOf(to),
    directed,
    law: chance(Math.min(1, probability.works)),
  });
  const left = smaller.nodes.map(({ node, probability }) => ({
    id: idOf(node),
    label: nameOfMerged(subject, smaller, node),
    law: chance(probability.works),
  }));
  return {
    network: { source, sink, nodes: left, arcs: smaller.arcs.map(arcOf) },
    arcNames: smaller.arcs.map((arc) => nameOfArc(subject, arc)),
  };
}

export const RULE_NAMES: Record<TracedReduction['rule'], string> = {
  'never-works': 'Never works',
  'leads-nowhere': 'On no path',
  parallel: 'Parallel',
  series: 'Series',
  sure: 'Never fails',
  terminals: 'Terminals',
};

/** The arithmetic of a new arc: "0.9 × 0.8", or "1 − 0.1 × 0.2". */
export function working({ rule, taken, nodes }: TracedReduction, before: SmallerNetwork): string {
  if (rule === 'parallel')
    return `1 − ${product(taken.map(({ probability }) => numeral(probability.fails)))}`;
  const failing = before.nodes.filter(
    ({ node, probability }) => nodes.includes(node) && probability.fails > 0,
  );
  const chances = [...taken.slice(0, 1), ...failing, ...taken.slice(1)];
  return product(chances.map(({ probability }) => numeral(probability.works)));
}
