import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LESSONS, PAPER_LESSONS } from '../../../web/lessons';
import { OutOfScope, twoTerminal } from '../../../web/lessons/framework/scope';
import { Subject } from '../../../web/lessons/framework/subject';
import { range, visibleCells } from '../../../web/lessons/framework/table';
import { introduction } from '../../../web/lessons/paper/introduction';
import { variantOf } from '../../../web/lessons/practice/another';
import { answerText, mark, solutionOf } from '../../../web/lessons/practice/marking';
import { practiceNetwork } from '../../../web/lessons/practice/practice-network';
import {
  askingFrame,
  practiceSet,
  quizAfter,
  revealingStep,
  stopForQuiz,
} from '../../../web/lessons/practice/predict';
import { readCourseRecord } from '../../../web/lessons/practice/score';
import { exampleNetwork } from '../../../web/network/examples';
import { plain } from '../../../web/text/prose';
import { core } from '../../support/engine';
import { pOf } from '../../support/laws';
import { lastFormula, open, reaches, smallNetworks } from './support';

const COURSE = LESSONS.map(({ id, example = 'bridge' }) => [id, example]);

const quizzesOf = (steps, most = 150) =>
  range(Math.min(most, steps.count), 1).flatMap((step) => {
    const quiz = quizAfter(steps, step);
    return quiz ? [{ step, quiz, shown: askingFrame(steps, step, quiz) }] : [];
  });

function expectSolvable(steps) {
  for (const { quiz } of quizzesOf(steps)) {
    expect(mark(steps.subject, quiz, solutionOf(quiz)), plain(quiz.prompt)).toEqual({
      verdict: 'right',
    });
    expect(plain(quiz.hint)).toMatch(/^\S.*\S[.?]$/);
  }
}

describe.each(COURSE)('%s', (id, example) => {
  const steps = open(id, example);

  test('accepts its own solutions, there and on another like it', () => {
    expectSolvable(steps);
    for (const seed of [2, 3, 4]) {
      const { network, keys } = variantOf(steps.lesson, steps.subject.network, seed);
      expectSolvable(open(id, network, keys));
    }
  });

  test('makes a set of at most eight, with more than one kind of quiz', () => {
    const set = practiceSet(steps);
    expect(set.length).toBeGreaterThanOrEqual(3);
    expect(new Set(set).size).toBe(Math.min(set.length, 8));
    expect(new Set(set.map((step) => quizAfter(steps, step).kind)).size).toBeGreaterThan(1);
  });

  test('lights no path or cut that it asks for, and names it nowhere', () => {
    for (const { quiz, shown } of quizzesOf(steps)) {
      if (!/path|cut|set/.test(quiz.kind) || quiz.answer.length < 2) continue;
      const { path = [], cut = [], current = [], newest = [] } = shown.picture;
      for (const lit of quiz.of === 'nodes' ? [newest] : [path, cut, current])
        expect(lit.toSorted(), plain(quiz.prompt)).not.toEqual(quiz.answer.toSorted());
      const words = [shown.sentence, shown.formula ?? [], quiz.hint].map(plain).join(' ');
      expect(words).not.toContain(answerText(steps.subject, quiz, quiz.answer));
    }
  });

  test('leaves empty the cells that its answer fills in', () => {
    for (const { step, quiz, shown } of quizzesOf(steps)) {
      const { table, row, focus = [] } = steps.frame(revealingStep(step, quiz)).table ?? {};
      if (quiz.table || row === undefined || shown.table?.table.caption !== table.caption) continue;
      const asked = focus.filter((column) => table.columns[column].phase !== undefined);
      const cells = visibleCells(shown.table, row);
      expect(
        asked.flatMap((column) => cells[column] ?? []),
        plain(quiz.prompt),
      ).toEqual([]);
    }
  });
});

test.each(PAPER_LESSONS.map(({ id }) => id))('%s accepts its own solutions on awkward networks', (id) => {
  fc.assert(
    fc.property(smallNetworks, (network) => expectSolvable(open(id, network, { nsim: '5' }))),
    { numRuns: 12 },
  );
});

test('an allocation is asked over its own supervector, and the super-cut with no row or arc lit', () => {
  const quizzes = quizzesOf(open('cbat-mcs'));
  const about = (words) => quizzes.find(({ quiz }) => plain(quiz.prompt).includes(words));
  const share = about('go to (1, 0)');
  expect(share.shown.picture.states).toEqual([undefined, undefined, undefined, 1, 0]);
  expect(share.quiz.accepted[0]).toBe(6);
  const { picture, table, line } = about('is the super-cut').shown;
  expect([picture.cut, table.row, line]).toEqual([undefined, undefined, undefined]);
  expect(range(3).map((row) => visibleCells(table, row).at(-1))).toEqual([undefined, undefined, undefined]);
});

test('a layer is asked for without showing how many are to come', () => {
  const [first] = quizzesOf(open('layer-cuts'));
  expect(first.shown.table.table.rowCount).toBe(2);
});

test('the sixteen trials of MCS are not all asked alike', () => {
  const kinds = quizzesOf(open('mcs')).map(({ quiz }) => quiz.kind);
  expect(new Set(kinds)).toEqual(new Set(['set', 'choice', 'path-or-cut', 'number']));
});

test('a row at a time does not pass a quiz', () => {
  expect(stopForQuiz(open('mcs'), 2, 8)).toBe(7);
});

test('the paper’s lessons come first', () => {
  expect(LESSONS.slice(0, 6).map(({ id }) => id)).toEqual([
    'bat',
    'plsa',
    'layer-cuts',
    'mcs',
    'bat-mcs',
    'cbat-mcs',
  ]);
});

test('practice networks differ, lead to the sink, and stay as they were printed', () => {
  const networks = range(60).map((seed) => practiceNetwork(seed));
  expect(new Set(networks.map(({ arcs }) => JSON.stringify(arcs))).size).toBe(60);
  for (const network of networks) expect(reaches(network, Array(7).fill(1))).toBe(true);
  expect(
    practiceNetwork(7)
      .arcs.map((arc) => `${arc.from}-${arc.to}:${pOf(arc)}`)
      .join(' '),
  ).toMatchInlineSnapshot(`"1-2:0.8 2-4:0.8 4-5:0.5 3-5:0.8 2-3:0.5"`);
});

describe('a wider question', () => {
  const bridge = exampleNetwork('bridge');

  test.each([
    [{ alsoFrom: ['2'] }, 'has several sources'],
    [{ alsoTo: ['3'] }, 'has several sinks'],
    [{ alsoTo: 'all' }, 'every node'],
    [{ demand: 2 }, 'a flow of 2'],
  ])('%j is declined by name, until it is narrowed', (fields, words) => {
    const network = { ...bridge, ...fields };
    for (const { id } of PAPER_LESSONS) expect(() => open(id, network)).toThrow(words);
    expect(() => introduction(new Subject(core, network, {}))).toThrow(OutOfScope);
    expect(lastFormula(open('bat', twoTerminal(network)))).toContain('R = 0.766');
  });
});

test('a damaged record of progress keeps what is sound', () => {
  const attempts = { 3: { outcome: 'first', said: [] }, 5: { outcome: 'first', said: 7 }, 6: null };
  const record = readCourseRecord(
    JSON.stringify({ bat: { finished: true, score: 'x', set: { key: 'k', attempts } }, mcs: 4 }),
  );
  expect(record).toEqual({
    bat: { finished: true, set: { key: 'k', attempts: { 3: attempts[3] } } },
    mcs: { finished: false },
  });
  expect(['{', 'null', '7'].map((text) => readCourseRecord(text))).toEqual([{}, {}, {}]);
});
