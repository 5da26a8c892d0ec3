// PLSA's layers, one at a time, as the second and third lessons both show them.
import type { SearchTrace } from '../engine/calls/trace';
import type { Picture, Question } from './frame';
import type { Subject } from './subject';
import { layer } from './symbols';
import { at, range } from './table';
import { type Text, t } from './text';

/** More switches than this make a chore of a question. */
const MOST_SWITCHES = 16;

/** Asks which of the candidates are members, unless that is too long or too easy. */
export function setQuestion(
  prompt: Text,
  candidates: readonly number[],
  members: readonly number[],
  label: (candidate: number) => string,
): Question | undefined {
  if (candidates.length < 2 || candidates.length > MOST_SWITCHES) return undefined;
  return {
    kind: 'set',
    prompt,
    labels: candidates.map(label),
    start: candidates.map(() => 0),
    answer: candidates.map((candidate) => (members.includes(candidate) ? 1 : 0)),
  };
}

export function layerQuestion(
  subject: Subject,
  { layers }: SearchTrace,
  index: number,
): Question | undefined {
  if (index === 0) return undefined;
  const reached = layers.slice(0, index).flatMap(({ nodes }) => nodes);
  const candidates = range(subject.network.nodes.length).filter((node) => !reached.includes(node));
  return setQuestion(t`Which nodes form ${layer(index)}?`, candidates, at(layers, index).nodes, (node) =>
    subject.nodeName(node),
  );
}

export function layerPicture({ layers }: SearchTrace, index: number): Picture {
  const made = layers.slice(0, index + 1).map(({ nodes }) => nodes);
  const { nodes, arcs } = at(layers, index);
  return { layers: made, reached: made.flat(), newest: nodes, current: arcs };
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
