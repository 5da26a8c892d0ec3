// Where a lesson's quizzes stand, what is on show while one is open, and which of them make a set.

import { unmarked } from '../../text/prose';
import type { Frame } from '../framework/frame';
import type { Quiz } from '../framework/quiz';
import type { Steps } from '../framework/steps';
import { at, range, type TableState } from '../framework/table';
import { solutionOf } from './marking';

/** Enough to meet every sort of quiz, and few enough for ten minutes. */
export const SET_SIZE = 8;

/** How many steps to search for a set's quizzes, shared among the scenes. More gives more variety, and a slower start. */
const MOST_SEARCHED_STEPS = 1000;

export const quizAfter = (steps: Steps, step: number): Quiz | undefined =>
  (step < steps.count && steps.frame(step + 1).quiz) || undefined;

/** The step that shows the result of the quiz after `step`, and gives its reason. */
export const revealingStep = (step: number, quiz: Quiz): number => step + 1 + (quiz.ahead ?? 0);

/** How far one may go from `step` towards `goal` without passing a new quiz. */
export function stopForQuiz(steps: Steps, step: number, goal: number): number {
  let next = Math.min(step + 1, goal);
  while (next < goal && !quizAfter(steps, next)) next++;
  return next;
}

function unfilled({ table, row, above, below = -1, focus = [] }: TableState): TableState {
  const phases = focus.flatMap((column) => table.columns[column]?.phase ?? []);
  const phase = phases.length ? Math.min(...phases) - 1 : -1;
  return { table, row, phase, above, below: Math.min(below, phase) };
}

/** The table without the paper's marks, which quote results, and without rows that the learner has yet to find. */
function discreet(state: TableState): TableState {
  const { table, row, below = -1 } = state;
  return {
    ...state,
    table: {
      ...table,
      columns: table.columns.map((column) => ({ ...column, head: unmarked(column.head) })),
      rowCount: table.openEnded && row !== undefined && below < 0 ? row + 1 : table.rowCount,
      row: (index) => table.row(index).map(({ text, tone }) => ({ text, tone })),
      place: undefined,
    },
  };
}

/** What is on show while the quiz after `step` is open. */
export function askingFrame(steps: Steps, step: number, quiz: Quiz): Frame {
  const answering = steps.frame(step + 1);
  const table = quiz.table ?? (answering.table && unfilled(answering.table));
  const earlierDiagram = () => {
    const { diagram } = steps.frame(step);
    return diagram?.caption === answering.diagram?.caption ? diagram : undefined;
  };
  return {
    sentence: quiz.prompt,
    formula: quiz.formula,
    picture: { ...quiz.picture, choice: undefined },
    table: table && discreet(table),
    diagram: quiz.diagram ?? (quiz.table ? undefined : earlierDiagram()),
  };
}

interface Candidate {
  readonly step: number;
  readonly solution: string;
}

/** `count` of them, spread from first to last, with as many different solutions as they have. */
function varied(candidates: readonly Candidate[], count: number): number[] {
  const chosen: Candidate[] = [];
  for (const turn of range(count)) {
    const middle = Math.floor(((turn + 0.5) * candidates.length) / count);
    const left = [...candidates.slice(middle), ...candidates.slice(0, middle)].filter(
      (each) => !chosen.includes(each),
    );
    const uses = left.map(({ solution }) => chosen.filter((each) => each.solution === solution).length);
    chosen.push(at(left, uses.indexOf(Math.min(...uses))));
  }
  return chosen.map(({ step }) => step);
}

/** The steps before the quizzes of a set, in order: of as many sorts as there are, and varied within each. */
export function practiceSet(steps: Steps): number[] {
  const sorts = new Map<string, Candidate[]>();
  const share = Math.ceil(
    MOST_SEARCHED_STEPS / steps.scenes.filter(({ rows, phases }) => rows * phases > 1).length,
  );
  for (const { scene, first, rows, phases } of steps.scenes) {
    for (const step of range(Math.min(rows * phases, Math.max(share, phases)), first)) {
      const { quiz } = steps.frame(step);
      if (!quiz) continue;
      const sort = `${scene.id.replace(/\d+/g, '')} ${quiz.kind}`;
      sorts.set(sort, [...(sorts.get(sort) ?? []), { step: step - 1, solution: String(solutionOf(quiz)) }]);
    }
  }
  // Turn by turn, so that the first few sorts cannot use up the set.
  const turns = range(SET_SIZE).flatMap((turn) => [...sorts.values()].filter(({ length }) => length > turn));
  const taken = turns.slice(0, SET_SIZE);
  return [...new Set(taken)]
    .flatMap((sort) => varied(sort, taken.filter((each) => each === sort).length))
    .sort((a, b) => a - b);
}
