// Where a lesson's questions stand, what is on show while one is open, and which of them make a set.

import { unmarked } from '../text/prose';
import type { Frame } from './frame';
import { solutionOf } from './marking';
import type { Question } from './question';
import type { Steps } from './steps';
import { at, range, type TableState } from './table';

/** Enough to meet every sort of question, and few enough for ten minutes. */
export const SET_SIZE = 8;

/** How many steps to search for a set's questions, shared among the scenes. More gives more variety, and a slower start. */
const MOST_SEARCHED_STEPS = 1000;

export const questionAfter = (steps: Steps, step: number): Question | undefined =>
  step < steps.count ? steps.frame(step + 1).question : undefined;

/** The step that shows the result of the question after `step`, and gives its reason. */
export const revealingStep = (step: number, question: Question): number => step + 1 + (question.ahead ?? 0);

/** How far one may go from `step` towards `goal` without passing a new question. */
export function stopForQuestion(steps: Steps, step: number, goal: number): number {
  let next = Math.min(step + 1, goal);
  while (next < goal && !questionAfter(steps, next)) next++;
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

/** What is on show while the question after `step` is open. */
export function askingFrame(steps: Steps, step: number, question: Question): Frame {
  const answering = steps.frame(step + 1);
  const table = question.table ?? (answering.table && unfilled(answering.table));
  const earlierDiagram = () => {
    const { diagram } = steps.frame(step);
    return diagram?.caption === answering.diagram?.caption ? diagram : undefined;
  };
  return {
    sentence: question.prompt,
    formula: question.formula,
    picture: { ...question.picture, choice: undefined },
    table: table && discreet(table),
    diagram: question.diagram ?? (question.table ? undefined : earlierDiagram()),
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

/** The steps before the questions of a set, in order: of as many sorts as there are, and varied within each. */
export function practiceSet(steps: Steps): number[] {
  const sorts = new Map<string, Candidate[]>();
  const share = Math.ceil(
    MOST_SEARCHED_STEPS / steps.scenes.filter(({ rows, phases }) => rows * phases > 1).length,
  );
  for (const { scene, first, rows, phases } of steps.scenes) {
    for (const step of range(Math.min(rows * phases, Math.max(share, phases)), first)) {
      const { question } = steps.frame(step);
      if (!question) continue;
      const sort = `${scene.id.replace(/\d+/g, '')} ${question.kind}`;
      sorts.set(sort, [
        ...(sorts.get(sort) ?? []),
        { step: step - 1, solution: String(solutionOf(question)) },
      ]);
    }
  }
  // Turn by turn, so that the first few sorts cannot use up the set.
  const turns = range(SET_SIZE).flatMap((turn) => [...sorts.values()].filter(({ length }) => length > turn));
  const taken = turns.slice(0, SET_SIZE);
  return [...new Set(taken)]
    .flatMap((sort) => varied(sort, taken.filter((each) => each === sort).length))
    .sort((a, b) => a - b);
}
