// Answering by a click on the graph, or by its keyboard cursor. The switches under the question do the same.
import type { Marks } from '../../drawing/marks';
import type { Subject } from '../../lessons/subject';
import type { GraphProps } from '../graph/graph-table';
import { type OpenQuestion, pick } from './practice-state';
import { candidatesOf } from './prediction';

/** What the graph gains while this question is open. A vector's draft is drawn as its states instead. */
export function answerOnGraph(
  subject: Subject,
  { question, draft }: OpenQuestion,
  marks: Marks,
): Partial<GraphProps> {
  const offered = candidatesOf(subject, question).map(({ index }) => index);
  const of = question.kind === 'set' ? question.of : 'coordinates';
  const isVector = question.kind === 'vector';
  const fromArc = (arc: number) => (of === 'nodes' ? -1 : arc);
  const fromNode = (node: number) => {
    if (of !== 'coordinates') return of === 'nodes' ? node : -1;
    return subject.coordinates.findIndex((coordinate) => coordinate.node === node);
  };
  const tap = (member: (index: number) => number) => (index: number) => {
    if (offered.includes(member(index))) pick(member(index));
  };
  const takesNodes = subject.network.nodes.some((_, node) => offered.includes(fromNode(node)));
  const isPicked = (member: number) => !isVector && draft.includes(member);
  const action = isVector ? 'Fail or repair' : 'Pick or drop';
  return {
    marks: {
      arc: (arc) => ({ ...marks.arc?.(arc), picked: isPicked(fromArc(arc)) }),
      node: (node) => ({ ...marks.node?.(node), picked: isPicked(fromNode(node)) }),
      legend: { ...marks.legend, picked: 'your answer' },
    },
    onArcTap: offered.length && of !== 'nodes' ? tap(fromArc) : undefined,
    onNodeTap: takesNodes ? tap(fromNode) : undefined,
    arcAction: action,
    nodeAction: action,
  };
}
