// Answering by a click on the graph, or by its keyboard cursor. The switches under the quiz do the same.
import type { Marks } from '../../drawing/marks';
import type { Subject } from '../../lessons/framework/subject';
import { candidatesOf } from '../../lessons/practice/candidates';
import type { GraphProps } from '../graph/graph-table';
import { type OpenQuiz, pick } from './practice-state';

/** What the graph gains while this quiz is open. A vector's draft is drawn as its states instead. */
export function answerOnGraph(
  subject: Subject,
  { quiz, draft }: OpenQuiz,
  marks: Marks,
): Partial<GraphProps> {
  const offered = candidatesOf(subject, quiz);
  const of = quiz.kind === 'set' ? quiz.of : 'coordinates';
  const isVector = quiz.kind === 'vector';
  const fromArc = (arc: number) => (of === 'nodes' ? -1 : arc);
  const fromNode = (node: number) => {
    if (of !== 'coordinates') return of === 'nodes' ? node : -1;
    return subject.coordinateOf(node);
  };
  const fromRisk = (risk: number) => (of === 'coordinates' ? subject.coordinateOfRisk(risk) : -1);
  const tap = (member: (index: number) => number) => (index: number) => {
    if (offered.includes(member(index))) pick(member(index));
  };
  const takesNodes = subject.network.nodes.some((_, node) => offered.includes(fromNode(node)));
  const takesRisks = of === 'coordinates' && offered.some((member) => subject.isRisk(member));
  const isPicked = (member: number) => !isVector && draft.includes(member);
  const action = isVector ? 'Fail or repair' : 'Pick or drop';
  return {
    marks: {
      arc: (arc) => ({ ...marks.arc?.(arc), picked: isPicked(fromArc(arc)) }),
      node: (node) => ({ ...marks.node?.(node), picked: isPicked(fromNode(node)) }),
      risk: (risk) => ({ ...marks.risk?.(risk), picked: isPicked(fromRisk(risk)) }),
      legend: { ...marks.legend, picked: 'your answer' },
    },
    onArcTap: offered.length && of !== 'nodes' ? tap(fromArc) : undefined,
    onNodeTap: takesNodes ? tap(fromNode) : undefined,
    onRiskTap: takesRisks ? tap(fromRisk) : undefined,
    arcAction: action,
    nodeAction: action,
    riskAction: action,
  };
}
