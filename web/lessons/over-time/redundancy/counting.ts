// From the units' states to the binomial sum.

import type { UnitCount } from '../../../engine/calls/time-traces';
import { membersOf } from '../../../network/risks';
import { grouped } from '../../../text/digits';
import { cutShort, type Text, t, term } from '../../../text/prose';
import { counted } from '../../../text/wording';
import { failing } from '../../framework/by-hand';
import { type Frame, oneStep, type Scene, sceneOf } from '../../framework/frame';
import { chance, faithful, numeral } from '../../framework/notation';
import { at, type LessonTable, lessonRows, range, stateCell, yesOrNo } from '../../framework/table';
import { canBeAsked, power } from '../notation';
import { firstWorking, type Taught, unitName, unitsPicture } from './pool';

/** The lines of the algorithm. */
export const LINES = { each: 0, ways: 1, sum: 2, active: 3, standby: 4 };

export const N = term('n', 'n', 'The number of units.');
export const K = term('k', 'k', 'The number of units that must work.');
export const J = term('j', 'j', 'A number of working units.');
export const P = term('p', 'p', 'The probability that one unit works.');
export const Q_UNIT = term('q', 'q', 'The probability that one unit fails, 1 − p.');
export const R = term('R', 'R', 'The probability that enough units work.');
export const Q = term('Q', 'Q', 'The probability that too few units work, 1 − R.');
export const EACH = term('p^j q^(n−j)', 'p^j q^{n{-}j}');
export const WAYS = term(
  'C(n, j)',
  'C(n, j)',
  'The number of ways to pick j units from n, which is n! / (j! (n − j)!).',
);

/** More units than this have too many states to list. */
const MOST_LISTED = 5;

export const pText = ({ unit }: Taught): string => faithful(unit);
export const qText = ({ unit }: Taught): string => failing(unit);
export const givenChances = (taught: Taught): Text =>
  t`${P} = ${pText(taught)}, ${Q_UNIT} = ${qText(taught)}`;

/** "0.99² × 0.01" */
const eachText = (taught: Taught, working: number): string =>
  [
    working > 0 && power(pText(taught), working),
    working < taught.units && power(qText(taught), taught.units - working),
  ]
    .filter(Boolean)
    .join(' × ');

const working = (count: number): string => `${count} ${count === 1 ? 'works' : 'work'}`;

/** The fewest failures first. */
function stateTable(taught: Taught): LessonTable | undefined {
  const { units, needs, trace } = taught;
  if (units > MOST_LISTED) return undefined;
  const states = range(2 ** units)
    .map((number) => range(units).map((unit) => 1 - ((number >> (units - 1 - unit)) & 1)))
    .map((x) => ({ x, failed: x.filter((state) => !state).length }))
    .sort((a, b) => a.failed - b.failed);
  return {
    caption: 'The states of the units',
    columns: [
      ...range(units).map((unit) => ({ head: t`${unitName(unit)}`, narrow: true, phase: 0 })),
      { head: t`Chance`, phase: 1 },
      { head: t`Enough?`, phase: 2 },
    ],
    ...lessonRows(states, ({ x, failed }) => [
      ...x.map(stateCell),
      numeral(at(trace.counts, failed).each),
      yesOrNo(units - failed >= needs),
    ]),
    opensGroup: (row) => row > 0 && at(states, row).failed > at(states, row - 1).failed,
  };
}

function partFrame(taught: Taught): Frame {
  const { subject, name, parts, units, needs, law, unitHours, clock, choice } = taught;
  const span = unitHours === undefined ? 'works' : `lasts ${clock.time(unitHours)}`;
  const aside = [
    law.standby && ' For now, let them all run.',
    membersOf(subject.network).flat().includes(at(parts, 0)) && ' We leave its risks aside.',
  ].filter(Boolean);
  return {
    sentence: t`Take ${name}: ${N} = ${units} like units, of which ${K} = ${needs} must work. Each ${span} with chance ${P}, whatever the others do.${aside.join('')}`,
    formula: givenChances(taught),
    picture: choice
      ? { choice, current: parts.filter((part) => part < subject.network.arcs.length) }
      : unitsPicture(taught),
  };
}

export function stateScenes(taught: Taught): Scene[] {
  const { units, needs, trace } = taught;
  const table = stateTable(taught);
  const [all, allButOne] = [at(trace.counts, 0), at(trace.counts, 1)];
  const upTo = (row: number, focus: number) => table && { table, row, focus: [units + focus] };
  const fatal = units - needs + 1;
  const sound = trace.counts.slice(0, fatal).reduce((sum, { ways }) => sum + ways, 0);
  const oneDown = unitsPicture(taught, firstWorking(taught, units - 1));
  const frames: Frame[] = [
    {
      line: LINES.each,
      sentence: t`Each unit works or has failed, so there are ${2 ** units} states. In the first, every unit works. They are independent, so their chances multiply.`,
      formula: t`${eachText(taught, units)} = ${chance(trace.series)}`,
      picture: unitsPicture(taught, firstWorking(taught, all.working)),
      table: upTo(0, 0),
    },
    {
      line: LINES.each,
      sentence: t`Now ${unitName(units - 1)} has failed, which puts ${Q_UNIT} in place of one ${P}. Still ${working(units - 1)}, and that is enough.`,
      formula: t`${eachText(taught, units - 1)} = ${numeral(allButOne.each)}`,
      picture: oneDown,
      table: upTo(1, 0),
      quiz: {
        kind: 'number',
        prompt: t`What is the chance of just this state, in which ${unitName(units - 1)} has failed and the rest work?`,
        hint: t`Multiply ${P} for each unit that works, and ${Q_UNIT} for the one that has failed.`,
        formula: givenChances(taught),
        picture: oneDown,
        answer: allButOne.each,
      },
    },
    {
      line: LINES.ways,
      sentence: t`It might as well have been another. The units are alike, so all ${units} states with one failure have the same chance. Only the number that work matters.`,
      formula: t`${units} × ${numeral(allButOne.each)} = ${numeral(allButOne.chance)}`,
      picture: unitsPicture(taught, firstWorking(taught, units - 1).reverse()),
      table: upTo(units, 0),
    },
    {
      line: LINES.sum,
      sentence: t`With ${fatal} failures, ${needs > 1 ? `only ${working(needs - 1)}, and ${needs} are needed` : 'no unit is left'}. So these units can bear ${counted(fatal - 1, 'failure')}, and no more.`,
      formula: t`${N} − ${K} = ${units} − ${needs} = ${fatal - 1}`,
      picture: unitsPicture(taught, firstWorking(taught, needs - 1)),
      table: table && { table, row: sound, below: 2, focus: [units + 1] },
      quiz: {
        kind: 'count',
        prompt: t`Of ${units} units, ${needs} must work. How many failures does it take to leave too few?`,
        hint: t`Count the spares. The failure after the last of them is one too many.`,
        picture: unitsPicture(taught),
        table: table && { table, row: units },
        accepted: [fatal],
      },
    },
  ];
  return [oneStep('part', () => partFrame(taught)), sceneOf('states', frames)];
}

export const countTable = ({ trace, needs }: Taught): LessonTable => ({
  caption: 'How many units work',
  columns: [
    { head: t`${J}`, narrow: true },
    { head: t`${WAYS}`, phase: 0 },
    { head: t`${EACH}`, phase: 0 },
    { head: t`Product`, phase: 0 },
    { head: t`Enough?`, phase: 0 },
  ],
  ...lessonRows(trace.counts, ({ working, ways, each, chance }) => [
    working,
    grouped(ways),
    numeral(each),
    numeral(chance),
    yesOrNo(working >= needs),
  ]),
  place: (row) => ({ scene: 'counts', row }),
});

function countFrame(taught: Taught, table: LessonTable, row: number): Frame {
  const { units, needs, trace } = taught;
  const { working: count, ways, chance } = at(trace.counts, row);
  const [picture, asked] = [unitsPicture(taught, firstWorking(taught, count)), unitsPicture(taught)];
  const verdict = count >= needs ? 'That is enough.' : 'That is too few.';
  const group =
    ways > 1
      ? t`There are ${WAYS} = ${ways} ways to pick the ${count} that ${count > 1 ? 'work' : 'works'}, each as likely as the next.`
      : t`There is just one way for ${count ? `all ${units} to work` : 'none to work'}.`;
  return {
    line: LINES.ways,
    sentence: t`${row ? undefined : t`Group the states by ${J}, the number of units that work. `}${group} ${verdict}`,
    formula: t`Pr(${working(count)}) = ${ways} × ${eachText(taught, count)} = ${numeral(chance)}`,
    picture,
    table: { table, row, focus: [1, 2, 3] },
    quiz:
      ways > 1 &&
      row > 1 &&
      (row % 2
        ? {
            kind: 'count',
            prompt: t`In how many states do exactly ${count} of the ${units} units work?`,
            hint: t`That is the number of ways to pick them: ${units}! / (${count}! × ${units - count}!).`,
            picture: asked,
            accepted: [ways],
          }
        : {
            kind: 'number',
            prompt: t`What is the chance that exactly ${count} of the ${units} units ${count > 1 ? 'work' : 'works'}?`,
            hint: t`Find the chance of one such state, and multiply by the number of them.`,
            formula: givenChances(taught),
            picture: asked,
            answer: chance,
          }),
  };
}

const sumText = (counts: readonly UnitCount[]): string =>
  counts.length > 1
    ? `${cutShort(
        counts.map(({ chance }) => numeral(chance)),
        4,
        ' + ',
      )} = `
    : '';

export function countScenes(taught: Taught, table: LessonTable): Scene[] {
  const { units, needs, trace } = taught;
  const [enough, tooFew] = [trace.counts.slice(0, units - needs + 1), trace.counts.slice(units - needs + 1)];
  const picture = unitsPicture(taught);
  const asksR = trace.value.works < 0.5 || canBeAsked(trace.value);
  return [
    { id: 'counts', rows: units + 1, frame: (row) => countFrame(taught, table, row) },
    oneStep('sum', () => ({
      line: LINES.sum,
      sentence: t`No two rows can happen at once, so add those in which at least ${working(needs)}. This is the binomial sum.`,
      formula: t`${R} = ${sumText(enough)}${chance(trace.value)}`,
      picture,
      table: { table },
      quiz: {
        kind: 'number',
        prompt: asksR
          ? t`At least ${needs} of the ${units} units must work. What is ${R}?`
          : t`At least ${needs} of the ${units} units must work. What is ${Q}, the chance that too few do?`,
        hint: t`Add the products of the rows with ${asksR ? 'enough' : 'too few'} working units.`,
        picture,
        table: { table },
        answer: asksR ? trace.value.works : trace.value.fails,
        ahead: asksR ? 0 : 1,
      },
    })),
    oneStep('rest', () => ({
      line: LINES.sum,
      sentence: t`What is left of the table is ${Q}, the chance of failing. Where ${R} is close to 1, ${Q} is the easier one to read and to compare.`,
      formula: t`${Q} = 1 − ${R} = ${sumText(tooFew)}${numeral(trace.value.fails)}`,
      picture,
      table: { table, row: units - needs + 1, below: 0, focus: [3] },
    })),
  ];
}
