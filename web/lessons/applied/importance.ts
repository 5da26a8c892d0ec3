// Birnbaum's importance from its definition, and why the most important arc need not be the one to improve.
import type { ImportanceRanking, ImportanceRow } from '../../engine/calls/importance-trace';
import { isTwoTerminal } from '../../network/question';
import { t, term } from '../../text/prose';
import { Refusal } from '../../text/refusal';
import { capital } from '../../text/wording';
import {
  type Frame,
  type Lesson,
  type Outline,
  oneStep,
  type Picture,
  type Quiz,
  type Scene,
} from '../framework/frame';
import { chance, numeral } from '../framework/notation';
import { needPath, type Subject, TooLarge } from '../framework/subject';
import { P } from '../framework/symbols';
import { at, type LessonTable, lessonRows } from '../framework/table';

/** The lesson needs up to four exact solutions for each coordinate, and must not be felt. */
const MOST_SECONDS = 0.005;
/** A forecast may be this many times too low before a solution is given up. */
const LEEWAY = 20;
const [WORKS, FAILED, DIFFERENCE, GAIN, CHOOSE] = [0, 1, 2, 3, 4];
/** Every row is filled in as far as its importance. */
const BEFORE_GAINS = { phase: DIFFERENCE, above: DIFFERENCE, below: DIFFERENCE };

const R = term('R', 'R', 'The reliability: the probability that the network works.');
const I = term('I', 'I', 'Birnbaum’s importance: R with the arc working, less R with it failed.');

function rankingTable(subject: Subject, { rows }: ImportanceRanking, caption: string): LessonTable {
  return {
    caption,
    columns: [
      { head: t`${capital(subject.noun)}` },
      { head: t`${P}` },
      { head: t`${R} if working`, phase: WORKS },
      { head: t`${R} if failed`, phase: FAILED },
      { head: t`${I}`, phase: DIFFERENCE },
      { head: t`Gain`, phase: GAIN },
    ],
    ...lessonRows(rows, ({ own, ifWorks, ifFailed, birnbaum, improvement }, coordinate) => [
      subject.name(coordinate),
      ...[own.works, ifWorks.works, ifFailed.works, birnbaum, improvement].map((value) => numeral(value, 4)),
    ]),
  };
}

function heatPicture(ranking: ImportanceRanking, measure: 'birnbaum' | 'improvement'): Picture {
  const values = ranking.rows.map((row) => row[measure]);
  const [most, captions] = [Math.max(...values), values.map((value) => numeral(value, 3))];
  return {
    heat: values.map((value) => (most ? value / most : 0)),
    captions,
    current: measure === 'birnbaum' ? ranking.mostImportant : ranking.bestToMend,
    legend: { heat: measure === 'birnbaum' ? 'importance' : 'gain', current: 'greatest' },
  };
}

function importanceFrame(subject: Subject, row: ImportanceRow, coordinate: number, phase: number): Frame {
  const name = subject.name(coordinate);
  const [works, failed] = [chance(row.ifWorks), chance(row.ifFailed)];
  if (phase !== DIFFERENCE) {
    const word = phase === WORKS ? 'working' : 'failed';
    const holding = subject.isRisk(coordinate)
      ? `Say that ${name} ${subject.verb(coordinate, phase === WORKS)}`
      : `Hold ${name} ${word}`;
    const isExposed = phase === WORKS && subject.risksOver(coordinate).length > 0;
    return {
      sentence: t`${holding}, leave the rest to chance, and work out the reliability.${isExposed ? ` A risk may still take ${name} out.` : ''}`,
      formula: t`${R}(${name} ${word}) = ${phase === WORKS ? works : failed}`,
      picture: {
        states: subject.only([coordinate], [phase === WORKS ? 1 : 0]),
        current: [coordinate],
        legend: { unknown: 'left to chance' },
      },
    };
  }
  const picture = { current: [coordinate] };
  const quiz: Quiz = {
    kind: 'number',
    prompt: t`${R} is ${works} with ${name} working, and ${failed} with it failed. What is its importance?`,
    hint: t`The importance is how much ${R} changes between the two cases.`,
    picture,
    answer: row.birnbaum,
  };
  return {
    sentence: row.birnbaum
      ? t`The difference is the importance of ${name}. It is the chance that the others leave ${name} to decide whether the network works.`
      : t`It makes no difference: the others never leave ${name} to decide whether the network works.`,
    formula: t`${I}(${name}) = ${works} − ${failed.includes(' − ') ? `(${failed})` : failed} = ${numeral(row.birnbaum)}`,
    picture,
    // Rounded figures near 1 do not give a small difference.
    quiz: row.birnbaum >= 1e-3 ? quiz : undefined,
  };
}

function gainFrame(
  subject: Subject,
  { own, birnbaum, improvement }: ImportanceRow,
  coordinate: number,
): Frame {
  const [name, picture] = [subject.name(coordinate), { current: [coordinate] }];
  return {
    line: GAIN,
    sentence: t`Make ${name} perfect. Its ${P} can rise by ${numeral(own.fails)}, and ${R} rises by ${I} times as much.`,
    formula: t`Gain = (1 − ${P}) × ${I} = ${numeral(own.fails)} × ${numeral(birnbaum)} = ${numeral(improvement)}`,
    picture,
    quiz: {
      kind: 'number',
      prompt: t`The importance of ${name} is ${numeral(birnbaum)}, and its ${P} is ${numeral(own.works)}. How much does ${R} gain if it is made perfect?`,
      hint: t`How far can ${P} still rise? ${R} rises by the importance times that.`,
      picture,
      answer: improvement,
    },
  };
}

/** Any one of `right` will do. */
function oneCoordinate(right: readonly number[]) {
  const [answer = [], ...alternatives] = right.map((coordinate) => [coordinate]);
  return { kind: 'set', of: 'coordinates', answer, alternatives } as const;
}

function bestQuiz(subject: Subject, { bestToMend }: ImportanceRanking, picture: Picture, lead = ''): Quiz {
  return {
    ...oneCoordinate(bestToMend),
    prompt: t`${lead}You may make one ${subject.noun} perfect. Pick the one that raises ${R} most.`,
    hint: t`Importance alone does not settle it. Multiply it by the room that is left, 1 − ${P}.`,
    picture,
  };
}

export const importance: Lesson = {
  id: 'importance',
  title: 'Importance',
  motivation: 'Which arc matters most, and is that the one to improve?',
  idea: [
    t`Hold one arc working, and then hold it failed. The difference that this makes to ${R} is Birnbaum’s importance of the arc, ${I}.`,
    t`It tells how fast ${R} rises with the arc’s ${P}. It does not tell how far that ${P} can still rise, and so it does not tell where to spend.`,
  ],
  algorithm: [
    t`Find ${R} with the arc held working.`,
    t`Find ${R} with the arc held failed.`,
    t`The difference is its importance, ${I}.`,
    t`Making the arc perfect gains (1 − ${P}) × ${I}.`,
    t`Improve the arc with the greatest gain.`,
  ],
  mostCoordinates: 40,
  limit: 'Up to 40 parts that can fail, unless they are very densely connected.',
  scopes: ['two-terminal', 'terminals'],
  risks: 'taken',

  script(subject) {
    const { core, packed, size, noun } = subject;
    if (isTwoTerminal(subject.network)) needPath(subject);
    if (core.predictExact(packed).seconds > MOST_SECONDS)
      throw new TooLarge('It is too densely connected to be solved exactly for every arc in turn.');
    const { given, mended, mendedCoordinate } = core.traceImportance(packed, LEEWAY * MOST_SECONDS);
    const { rows, mostImportant, bestToMend } = given;
    if (!mostImportant.length)
      throw new Refusal(`No single ${noun} can change whether this network works, so every importance is 0.`);
    const place = (row: number) => ({ scene: 'parts', row });
    const table = { ...rankingTable(subject, given, 'Importance and gain'), place };
    const [top, names] = [at(mostImportant, 0), subject.names.bind(subject)];
    const leader = at(rows, top);
    const agree = mostImportant.some((coordinate) => bestToMend.includes(coordinate));
    const byGain = heatPicture(given, 'improvement');

    const whatIf = (ranking: ImportanceRanking): Scene => {
      const after = rankingTable(subject, ranking, `With ${subject.name(mendedCoordinate)} improved`);
      const [name, row] = [subject.name(mendedCoordinate), at(ranking.rows, mendedCoordinate)];
      const best = at(ranking.bestToMend, 0);
      const frames: Frame[] = [
        {
          sentence: t`Say we improve ${name} to ${P} = ${numeral(row.own.works)}. Its importance does not change, since that depends only on the others. None is more important.`,
          formula: t`${I}(${name}) = ${numeral(row.birnbaum)}, as before`,
          picture: heatPicture(ranking, 'birnbaum'),
          table: { table: after, row: mendedCoordinate, ...BEFORE_GAINS, focus: [1, 4] },
        },
        {
          line: CHOOSE,
          sentence: t`But ${name} now has little room to improve. The greatest gain lies with ${names(ranking.bestToMend)}. The most important ${noun} is not the one to improve.`,
          formula: t`Gain(${subject.name(best)}) = ${numeral(at(ranking.rows, best).improvement, 4)}, and Gain(${name}) = ${numeral(row.improvement, 4)}`,
          picture: heatPicture(ranking, 'improvement'),
          table: { table: after, row: best, below: GAIN, focus: [5] },
          quiz: {
            ...bestQuiz(
              subject,
              ranking,
              { ...heatPicture(ranking, 'birnbaum'), current: [] },
              `We have improved ${name} to ${numeral(row.own.works)}. `,
            ),
            table: { table: after, phase: DIFFERENCE },
          },
        },
      ];
      return { id: 'what-if', rows: frames.length, frame: (index) => at(frames, index) };
    };
    const verdict = !bestToMend.length
      ? t`Nothing is to be gained: whatever matters is perfect already.`
      : agree
        ? t`The greatest gain lies with ${names(bestToMend)}. Here importance and gain agree, but they need not.`
        : t`The greatest gain lies with ${names(bestToMend)}, not with ${subject.name(top)}. That matters more, but it fails less often, so there is less to win.`;
    const scenes: Outline = [
      'Importance',
      {
        id: 'parts',
        rows: size,
        phases: 3,
        frame: (row, phase) => ({
          ...importanceFrame(subject, at(rows, row), row, phase),
          line: phase,
          table: { table, row, phase, above: DIFFERENCE, focus: [2 + phase] },
        }),
      },
      'The ranking',
      oneStep('ranking', () => ({
        line: DIFFERENCE,
        sentence: t`The importance is greatest for ${names(mostImportant)}. It is also a slope: as the ${P} of ${subject.name(top)} rises, ${R} climbs along a straight line.`,
        formula: t`${R} = ${numeral(leader.ifFailed.works)} + ${numeral(leader.birnbaum)} × ${P}`,
        picture: heatPicture(given, 'birnbaum'),
        quiz: {
          ...oneCoordinate(mostImportant),
          prompt: t`Pick the most important ${noun}: the one whose state makes the greatest difference to ${R}.`,
          hint: t`Which would be missed most? Look for the least ${R} when it has failed, and the greatest when it works.`,
          table: { table, phase: FAILED },
        },
        table: { table, row: top, ...BEFORE_GAINS, focus: [4] },
      })),
      'Gain',
      {
        id: 'gains',
        rows: size,
        frame: (row) => ({
          ...gainFrame(subject, at(rows, row), row),
          table: { table, row, phase: GAIN, below: DIFFERENCE, focus: [5] },
        }),
      },
      oneStep('best', () => ({
        line: CHOOSE,
        sentence: verdict,
        picture: byGain,
        table: { table, row: bestToMend[0] ?? top, below: GAIN, focus: [5] },
        quiz: bestToMend.length > 0 && {
          ...bestQuiz(subject, given, {}),
          table: { table, phase: DIFFERENCE },
        },
      })),
      'What if',
      mended && whatIf(mended),
    ];
    const summary = (): Frame => ({
      sentence: t`Importance tells what the network leans on. Gain tells what is worth improving, since it also counts how often the ${noun} fails. In practice, weigh the gain against the cost.`,
      formula: t`${R} = ${chance(given.reliability)}`,
      picture: byGain,
      table: { table },
    });
    // Each conditional reliability is a lesson's work by itself, so a sheet supplies the first and R.
    const sheet = {
      ...table,
      columns: table.columns.map((column) => (column.phase === WORKS ? { ...column, given: true } : column)),
    };
    const givens = [
      t`${R} = ${chance(given.reliability)}. For each ${noun}, ${R} = ${P} × ${R}(working) + (1 − ${P}) × ${R}(failed).`,
    ];
    const results = [
      { label: t`Most important`, value: names(mostImportant) },
      { label: t`Greatest gain`, value: names(bestToMend) || 'none' },
    ];
    return { scenes, summary, tables: [table], worksheet: { givens, tables: [sheet], results } };
  },
};
