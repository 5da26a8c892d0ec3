// What the learner may pick or flip in a quiz, on the graph or by its switch.
import type { Quiz } from '../framework/quiz';
import type { Subject } from '../framework/subject';
import { range } from '../framework/table';

export function candidatesOf(subject: Subject, quiz: Quiz): readonly number[] {
  const { nodes, arcs } = quiz.picture?.derived?.network ?? subject.network;
  const counts = { arcs: arcs.length, nodes: nodes.length, coordinates: subject.size };
  if (quiz.kind === 'set') return quiz.candidates ?? range(counts[quiz.of]);
  if (quiz.kind === 'path') return range(counts.arcs);
  return ['vector', 'cut', 'path-or-cut'].includes(quiz.kind) ? range(counts.coordinates) : [];
}

export function memberName(subject: Subject, quiz: Quiz, member: number): string {
  if (quiz.kind === 'vector') return subject.state(member).text;
  if (quiz.kind === 'set' && quiz.of === 'nodes') return subject.nodeName(member);
  return quiz.picture?.derived?.arcNames[member] ?? subject.name(member);
}
