// PLSA's layers, one at a time, as the second and third lessons both show them.
import type { SearchTrace, StateVector } from '../../engine/calls/paper-traces';
import { type Text, t } from '../../text/prose';
import type { Picture, Quiz } from '../framework/frame';
import type { Subject } from '../framework/subject';
import { layer } from '../framework/symbols';
import { at, range } from '../framework/table';

export function layerQuiz(
  subject: Subject,
  search: SearchTrace,
  index: number,
  states?: StateVector,
): Quiz | undefined {
  if (index === 0) return undefined;
  const before = layerPicture(search, index - 1);
  const candidates = range(subject.network.nodes.length).filter((node) => !before.reached?.includes(node));
  if (candidates.length < 2) return undefined;
  return {
    kind: 'set',
    of: 'nodes',
    prompt: t`The search has come as far as ${layer(index - 1)}. Pick the nodes of ${layer(index)}, if there are any.`,
    hint: t`Take every node that one working arc leads to from ${layer(index - 1)}, unless it has failed or is in a layer already.`,
    picture: { ...before, current: [], states },
    formula: layerFormula(subject, search, index - 1),
    candidates,
    answer: at(search.layers, index).nodes,
  };
}

export function layerPicture({ layers }: SearchTrace, index: number): Picture {
  const made = layers.slice(0, index + 1).map(({ nodes }) => nodes);
  const { nodes, arcs } = at(layers, index);
  return {
    layers: made,
    reached: made.flat(),
    newest: nodes,
    current: arcs,
    legend: { current: 'newest layer' },
  };
}

export const layerFormula = (subject: Subject, { layers }: SearchTrace, index: number): Text =>
  t`${layer(index)} = ${subject.nodeSet(at(layers, index).nodes)}`;

export function layerSentence(subject: Subject, { layers }: SearchTrace, index: number): Text {
  const { nodes, arcs } = at(layers, index);
  if (index === 0) {
    return nodes.length
      ? t`The search starts at the source, node ${subject.nodeName(subject.packed.source)}, which alone makes the first layer.`
      : t`The source itself has failed, so even the first layer is empty.`;
  }
  if (!nodes.length)
    return t`No working arc leads from ${layer(index - 1)} to a new working node, so ${layer(index)} is empty.`;
  const found =
    nodes.length > 1
      ? `the new nodes ${subject.nodeSet(nodes)}, which make`
      : `the new node ${subject.nodeName(at(nodes, 0))}, which makes`;
  return t`From ${layer(index - 1)}, ${subject.names(arcs)} ${arcs.length > 1 ? 'lead' : 'leads'} to ${found} ${layer(index)}.`;
}
