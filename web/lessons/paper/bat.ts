// Lesson 1, Table 2: BAT lists every state vector, and the connected ones add up to R.
import type { BatRow } from '../../engine/calls/paper-traces';
import { t } from '../../text/prose';
import { counted } from '../../text/wording';
import { type Frame, type Lesson, type Outline, oneStep } from '../framework/frame';
import { decimal, powerOfTwo, reliabilityText, vectorText } from '../framework/notation';
import { type Subject, TooLarge } from '../framework/subject';
import { M, P, PR_X, R, TWO_TO_M, X } from '../framework/symbols';
import { at, cell, type LessonTable, paged, range, stateCell } from '../framework/table';
import { MOST_PRINTED } from '../practice/handout';
import { practiceNetwork } from '../practice/practice-network';
import { growthTable } from './growth';
import { evidence, verdictCell, verdictColumn, verdictPicture, verdictQuiz } from './verdict';
import { MARKS } from './worked-example';

/** The steps that make and judge a vector. Each is also the line of the algorithm before its own. */
const [FIND, _FLIP, RESET, VERDICT, ADD] = [0, 1, 2, 3, 4];

/** A jump costs an exact solution for each coordinate, and must not be felt. */
const MOST_SECONDS = 0.05;

/** A longer product makes a chore of a quiz. */
const MOST_FACTORS = 10;

function vectorTable(subject: Subject, count: number, vector: (index: number) => BatRow): LessonTable {
  const onPaper = subject.isPaperExample;
  return {
    name: onPaper ? 'Table 2' : undefined,
    caption: 'Every state vector, in BAT’s order',
    columns: [
      { head: t`Vector` },
      ...range(subject.size).map((coordinate) => subject.stateColumn(coordinate, FIND)),
      verdictColumn(VERDICT),
      { head: t`${PR_X}${onPaper ? MARKS.table2 : undefined}`, phase: ADD },
      { head: t`Sum so far`, phase: ADD },
    ],
    rowCount: count,
    row(index) {
      const { x, connected, probability, sum } = vector(index);
      return [
        cell(index + 1),
        ...x.map(stateCell),
        verdictCell(subject, x, connected),
        { text: decimal(probability), ...(!connected && { tone: 'muted' }) },
        { text: decimal(sum), note: onPaper && index === count - 1 ? MARKS.exact.note : undefined },
      ];
    },
    place: (index) => (index ? { scene: 'vectors', row: index - 1 } : { scene: 'zero', row: 0 }),
  };
}

/** Turns the vector before `row` into its own. */
function makeVector(
  subject: Subject,
  table: LessonTable,
  [before, after]: [BatRow, BatRow],
  row: number,
  phase: number,
): Frame {
  const k = before.firstFailed ?? 0;
  const [name, earlier] = [subject.name(k), range(k)];
  const x = [before.x, before.x.with(k, 1), after.x][phase] ?? after.x;
  const current = phase === RESET ? earlier : [k];
  const first = `the first failed ${subject.noun}`;
  const sentences = [
    t`To make the next vector, copy the last one and read it from the left: ${first} is ${name}.`,
    t`Flip ${name}, ${first}, to working. BAT counts in binary, with the lowest digit on the left.`,
    k
      ? t`Reset ${subject.names(earlier)}, which ${k > 1 ? 'come' : 'comes'} before ${name}, ${first}, to failed. Like the carry in an addition, this lets no vector be missed or repeated.`
      : t`Nothing comes before ${name}, ${first}, so nothing is reset: the flip alone made the new vector.`,
  ];
  return {
    line: phase + 1,
    sentence: at(sentences, phase),
    formula:
      phase === FIND ? t`${X} = ${vectorText(x)}` : t`${X} = ${vectorText(before.x)} → ${vectorText(x)}`,
    picture: { states: x, current },
    table: {
      table,
      row,
      phase,
      draft: [cell(row + 1), ...x.map(stateCell)],
      focus: current.map((c) => c + 1),
    },
    quiz: phase === FIND && {
      kind: 'vector',
      prompt: t`BAT has just made ${vectorText(before.x)}. Turn it into the next vector.`,
      hint: t`Read from the left. The first 0 becomes 1, and every 1 before it becomes 0.`,
      picture: { states: before.x },
      start: before.x,
      answer: after.x,
      ahead: RESET,
    },
  };
}

function judgeVector(
  subject: Subject,
  table: LessonTable,
  vector: BatRow,
  row: number,
  phase: number,
): Frame {
  const { x, connected, probability, sum } = vector;
  const search = subject.search(x);
  const shared = { line: phase + 1, picture: verdictPicture(x, search) };
  if (phase === VERDICT) {
    return {
      ...shared,
      sentence: t`This vector is ${connected ? 'connected' : 'disconnected'}: ${evidence(subject, search)}.`,
      formula: t`${X} = ${vectorText(x)}`,
      table: { table, row, phase, focus: [subject.size + 1] },
      quiz: verdictQuiz(subject, x, row),
    };
  }
  return {
    ...shared,
    sentence: connected
      ? t`The network works in this state, so its probability, ${decimal(probability)}, joins the sum, which is now ${decimal(sum)}.`
      : t`This state has probability ${decimal(probability)}, but the network fails in it, so the sum stays at ${decimal(sum)}.`,
    formula: t`${PR_X} = ${subject.factors(range(subject.size), x)} = ${decimal(probability)}`,
    table: {
      table,
      row,
      phase,
      focus: connected ? [subject.size + 2, subject.size + 3] : [subject.size + 2],
    },
    quiz: row % 3 === 2 &&
      subject.size <= MOST_FACTORS && {
        kind: 'number',
        prompt: t`What is the probability ${PR_X} of exactly this state?`,
        hint: t`Multiply one factor for each ${subject.noun}: ${P} if it works, and 1 − ${P} if it has failed.`,
        picture: { states: x },
        formula: t`${X} = ${vectorText(x)}`,
        answer: probability,
      },
  };
}

export const bat: Lesson = {
  id: 'bat',
  title: 'BAT',
  reference: 'Table 2',
  motivation: 'How likely is the network to work, exactly?',
  idea: [
    t`Write the state of the network as a vector ${X}, with a 1 for each arc that works and a 0 for each that has failed. Arcs fail independently, so the probability ${PR_X} of a vector is a plain product.`,
    t`The reliability ${R} is the sum of ${PR_X} over the vectors in which the source reaches the sink. All we need is a way to list every vector once. The binary-addition tree, BAT, does that with one small rule.`,
  ],
  algorithm: [
    t`Start with every arc failed, and a sum of 0.`,
    t`Find the first failed arc. If there is none, stop: the sum is ${R}.`,
    t`Flip that arc to working.`,
    t`Reset every arc before it to failed.`,
    t`Check whether the source reaches the sink.`,
    t`If it does, add ${PR_X} to the sum. Go back to 2.`,
  ],
  mostCoordinates: 40,
  risks: 'taken',
  another: (seed) => practiceNetwork(seed, { mostArcs: 5 }),

  script(subject) {
    const { core, packed, size } = subject;
    if (core.predictExact(packed).seconds > MOST_SECONDS) {
      throw new TooLarge('It is too densely connected for the running sum to be shown at every step.');
    }
    const count = 2 ** size;
    const vector = paged(count, (begin, end) => core.traceBat(packed, begin, end));
    const table = vectorTable(subject, count, vector);
    const growth = growthTable(size);
    const result = () =>
      t`${R} = ${reliabilityText(vector(count - 1).sum)}${subject.isPaperExample ? MARKS.exact : undefined}, from ${powerOfTwo(size)} = ${counted(count, 'vector')}`;
    const finished = () => ({ formula: result(), table: { table, row: count - 1, focus: [size + 3] } });

    const start = (): Frame => ({
      line: 0,
      sentence: t`BAT starts from the zero vector, in which everything has failed. It is the first of ${count}.`,
      formula: t`${X} = ${vectorText(vector(0).x)}`,
      picture: { states: vector(0).x },
      table: { table, row: 0, phase: RESET },
    });
    const scenes: Outline = [
      'Vectors',
      {
        id: 'zero',
        phases: 3,
        frame: (_, phase) => (phase ? judgeVector(subject, table, vector(0), 0, RESET + phase) : start()),
      },
      {
        id: 'vectors',
        rows: count - 1,
        phases: 5,
        frame: (row, phase) =>
          phase <= RESET
            ? makeVector(subject, table, [vector(row), vector(row + 1)], row + 1, phase)
            : judgeVector(subject, table, vector(row + 1), row + 1, phase),
      },
      oneStep('halt', () => ({
        ...finished(),
        line: 1,
        sentence: t`Nothing failed is left to flip, so BAT stops. Every vector has been counted once, and the sum is the exact reliability.`,
        picture: { states: vector(count - 1).x },
      })),
      'The catch',
      oneStep('growth', () => ({
        sentence: t`Here is the catch: every extra arc doubles the work. A faster computer hardly helps, since a thousand times the speed buys only ten more arcs.`,
        formula: t`${M} arcs have ${TWO_TO_M} state vectors`,
        table: { table: growth },
        quiz: {
          kind: 'count',
          prompt: t`BAT lists ${counted(count, 'vector')} for this network. How many would it list with three more arcs?`,
          hint: t`Each vector so far can go on with a 0 or with a 1, and the same holds for the next new arc.`,
          accepted: [2 ** (size + 3)],
        },
      })),
    ];
    const summary = (): Frame => ({
      ...finished(),
      sentence: t`BAT is exact and simple, but it visits all ${TWO_TO_M} vectors, so a large network has to be sampled. Either way we need a quick test of whether a vector is connected.`,
    });
    const worksheet = {
      givens: [t`Write one vector a row, with ${PR_X} for every vector, connected or not.`],
      tables: [table],
      results:
        count <= MOST_PRINTED ? [{ label: t`${R}`, value: reliabilityText(vector(count - 1).sum) }] : [],
    };
    return { scenes, summary, tables: [table, growth], worksheet };
  },
};
