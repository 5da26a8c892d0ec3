// k out of n against one unit, and against the same units in series and in parallel.
import { t } from '../../../text/prose';
import type { Frame, Scene } from '../../framework/frame';
import { chance, numeral } from '../../framework/notation';
import { at, type LessonTable, lessonRows, range } from '../../framework/table';
import { alone } from '../clock';
import { canBeAsked, power } from '../notation';
import { givenChances, K, N, P, pText, Q, Q_UNIT, qText, R } from './counting';
import { type Taught, unitsPicture } from './pool';

const outOf = ({ needs, units }: Taught): string => `${needs} out of ${units}`;

/** The lesson's own arrangement comes last. */
const rivalsOf = (taught: Taught) => {
  const { unit, trace, needs } = taught;
  return [
    { label: 'One unit', value: unit },
    { label: 'Series', value: trace.series },
    ...(needs > 1 ? [{ label: 'Parallel', value: trace.parallel }] : []),
    { label: outOf(taught), value: trace.value },
  ];
};

export const rivalTable = (taught: Taught): LessonTable => ({
  caption: 'The same units, put to other uses',
  columns: [{ head: t`Arrangement` }, { head: t`${R}`, phase: 0 }, { head: t`${Q}`, phase: 0 }],
  ...lessonRows(rivalsOf(taught), ({ label, value }) => [label, chance(value), numeral(value.fails)]),
});

/** The poorer unit that a quiz asks about. */
const POOR = 0.6;

function curveFrame(taught: Taught): Frame {
  const { subject, units, needs, trace } = taught;
  const { crossover } = trace;
  const chances = range(51).map((step) => step / 50);
  const line = (label: string, units: number, needs: number) => ({
    label,
    points: subject.core
      .exactCurve(alone({ p: 1, units, needs }, undefined), 'p', chances)
      .map(({ works }, point) => [at(chances, point), works] as const),
  });
  const picture = unitsPicture(taught);
  return {
    sentence: crossover
      ? t`Spares do not make up for poor units. The curves cross at ${P} = ${numeral(crossover, 3)}: below that, it is harder to keep ${needs} of ${units} working than just one.`
      : t`The same holds for any ${P}. Where one unit is enough, spares can only help. Where all are needed, each further unit can only hurt.`,
    picture,
    diagram: {
      kind: 'curves',
      caption: 'With better and worse units',
      x: { label: 'p of one unit', domain: [0, 1] },
      y: { label: 'R', domain: [0, 1] },
      lines: [
        line('One unit', 1, 1),
        line('Series', units, units),
        ...(needs > 1 ? [line('Parallel', units, 1)] : []),
        { ...line(outOf(taught), units, needs), main: true },
      ],
      marks: crossover ? [{ x: crossover, y: crossover, guided: true }] : [],
    },
    quiz: {
      kind: 'choice',
      prompt: t`Suppose that the units had ${P} = ${POOR}. Which would be more reliable?`,
      hint: t`Work out the binomial sum with that ${P}, and compare it with ${P} itself.`,
      picture,
      options: ['One unit alone', outOf(taught)],
      answer: Number(POOR > (crossover ?? 0)),
    },
  };
}

export function rivalScene(taught: Taught, table: LessonTable): Scene {
  const { units, needs, unit, trace } = taught;
  const [series, parallel] = [unitsPicture(taught, undefined, units), unitsPicture(taught, undefined, 1)];
  const against = trace.value.fails < unit.fails ? 'less' : 'no less';
  const frames: Frame[] = [
    {
      sentence: t`With ${K} = ${N}, every unit is needed, just as in series. Only the first row of the sum is left, and that is worse than one unit alone.`,
      formula: t`${R} = ${power(pText(taught), units)} = ${chance(trace.series)}`,
      picture: series,
      table: { table, row: 1, focus: [1, 2] },
    },
    {
      sentence: t`With ${K} = 1, any unit will do, just as in parallel${needs > 1 ? '' : ', which is what we have here'}. Only the last row fails, and no use of ${units} running units does better.`,
      formula: t`${Q} = ${power(qText(taught), units)} = ${numeral(trace.parallel.fails)}`,
      picture: parallel,
      table: { table, row: 2, focus: [1, 2] },
      quiz: needs > 1 &&
        (trace.parallel.fails < 0.5 || canBeAsked(trace.parallel)) && {
          kind: 'number',
          prompt: t`Suppose that any one of the ${units} units would do. What would ${Q}, the chance of failing, be then?`,
          hint: t`Every unit would have to fail, each with chance ${Q_UNIT}.`,
          formula: givenChances(taught),
          picture: parallel,
          answer: trace.parallel.fails,
        },
    },
    {
      sentence: t`So ${outOf(taught)} is ${against} likely to fail than one unit.${needs > 1 ? ' It lies between series and parallel. That is the price of needing several units, to carry a load or to outvote a faulty one.' : ''}`,
      formula: t`${Q} = ${numeral(trace.value.fails)}, against ${Q_UNIT} = ${numeral(unit.fails)}`,
      picture: unitsPicture(taught),
      table: { table, row: table.rowCount - 1, focus: [1, 2] },
      diagram: {
        kind: 'bars',
        caption: 'The chance of failing',
        bars: rivalsOf(taught).map(({ label, value }) => ({ label, value: value.fails })),
      },
    },
  ];
  return { id: 'rivals', rows: frames.length + 1, frame: (row) => frames[row] ?? curveFrame(taught) };
}
