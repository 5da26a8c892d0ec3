// From the parts' curves to the system's, one time at a time.
import { redundancyText } from '../../../network/redundancy';
import { t } from '../../../text/prose';
import { BY_HAND, workingOf } from '../../framework/by-hand';
import type { Curve } from '../../framework/diagram';
import { type Frame, oneStep, type Scene } from '../../framework/frame';
import { chance } from '../../framework/notation';
import { at, type LessonTable, lessonRows, range } from '../../framework/table';
import { alone, unitOf } from '../clock';
import { canBeAsked, partWords, R_T, reliabilityAt, T } from '../notation';
import { type Ageing, captioned, LINES, plot, type System, systemAt } from './system';

/** More laws than these would crowd the plot, and the table. */
const [MOST_DRAWN, MOST_COLUMNS] = [4, 7];

/** The times that are worked through before the dots are joined. */
export const WORKED_TIMES = 3;

export const tabled = ({ kinds }: System): readonly Ageing[] => (kinds.length <= MOST_COLUMNS ? kinds : []);

export const timeTable = (system: System): LessonTable => ({
  caption: 'The chance of lasting until t',
  columns: [
    { head: t`${T} (${system.clock.units})` },
    ...tabled(system).map(({ label }) => ({ head: t`${label}`, phase: 0 })),
    { head: t`System`, phase: 1 },
  ],
  ...lessonRows(system.trace.times, ({ hours, system: { value } }, row) => [
    system.clock.count(hours),
    ...tabled(system).map(({ chances }) => chance(at(chances, row))),
    chance(value),
  ]),
});

const partLines = ({ subject, kinds, clock, end }: System, count = MOST_DRAWN): Curve[] =>
  kinds
    .slice(0, count)
    .map(({ label, packed }) => ({ label, points: clock.survival(subject.core, packed, end) }));

function partFrame(system: System, index: number): Frame {
  const { subject, kinds, clock, trace } = system;
  const { parts, law, words, rule, filled, chances } = at(kinds, index);
  const { hours } = at(trace.times, 1);
  const [count, time] = [clock.count(hours), clock.time(hours)];
  const unit = subject.core.solveExact(alone(unitOf(law), hours));
  const who = `${law.units ? 'each unit of ' : ''}${partWords(subject, parts)}`;
  const has = t`${who} ${parts.length > 1 && !law.units ? 'each have' : 'has'} ${words}`;
  const remark = law.units
    ? t`With ${redundancyText(law)}, the part’s chance is ${chance(at(chances, 1))}.`
    : index
      ? t`That gives another curve.`
      : t`The curve ${R_T} is the chance of lasting until ${T}${law.kind === 'repaired' ? ', here without repair' : ''}. It starts at 1, and only falls.`;
  const picture = captioned(system, undefined, parts);
  return {
    line: LINES.parts,
    sentence: t`${index ? 'Next,' : 'Here'} ${has}. ${remark}`,
    formula: t`${law.units ? 'For one unit ' : ''}${rule}, so ${reliabilityAt(count)} = ${filled && t`${filled(count)} = `}${chance(unit)}`,
    picture,
    diagram: plot(
      system,
      'The parts’ curves',
      partLines(system, index + 1).map((line, each) => ({ ...line, main: each === index })),
      [{ x: clock.of(hours), y: at(chances, 1).works, guided: true }],
    ),
    quiz: filled &&
      canBeAsked(unit) && {
        kind: 'number',
        prompt: t`Here ${has}. What is the chance that ${parts.length > 1 || law.units ? 'a single unit, by itself,' : 'it'} lasts ${time}?`,
        hint: t`Put the figures into the formula, with ${T} = ${count}.`,
        formula: rule,
        picture,
        answer: unit.works,
      },
  };
}

export const partScene = (system: System): Scene => ({
  id: 'parts',
  rows: Math.min(MOST_DRAWN, system.kinds.length),
  frame: (row) => partFrame(system, row),
});

const CAPTION = 'From the parts to the system';

const dots = ({ trace, clock }: System, count: number) =>
  trace.times.slice(0, count).map(({ hours, system }) => ({ x: clock.of(hours), y: system.value.works }));

const frozen = (system: System, row: number) => captioned(system, ({ chances }) => chance(at(chances, row)));

function freezeFrame(system: System, table: LessonTable): Frame {
  const { clock, trace } = system;
  const { hours } = at(trace.times, 1);
  return {
    line: LINES.parts,
    sentence: t`Stop the clock at ${clock.time(hours)}, and read each part’s chance off its curve. What is left is an ordinary network, with one number on each part.`,
    picture: frozen(system, 1),
    table: { table, row: 1, phase: 0, focus: range(tabled(system).length, 1) },
    diagram: plot(system, CAPTION, partLines(system), [{ x: clock.of(hours), label: clock.time(hours) }]),
  };
}

function timeFrame(system: System, table: LessonTable, row: number): Frame {
  const { clock, trace } = system;
  const { hours, system: worked } = at(trace.times, row);
  const [time, picture, sign] = [clock.time(hours), frozen(system, row), reliabilityAt(clock.count(hours))];
  const steps = workingOf(worked, 'works');
  const marks = [{ x: clock.of(hours), label: time }];
  const first = t`Solve it ${worked.byHand ? 'in series and parallel, as ever' : 'by any exact method'}. That is one point of the system’s curve.`;
  return {
    line: row > 1 ? LINES.repeat : LINES.system,
    sentence:
      row > 1
        ? t`Move on to ${time}. The parts’ chances have fallen, and the same working gives the next point.`
        : first,
    formula: t`${sign} ${steps}= ${chance(worked.value)}`,
    picture,
    table: { table, row, focus: [table.columns.length - 1] },
    diagram: plot(system, CAPTION, partLines(system), [...marks, ...dots(system, row + 1)]),
    quiz: steps !== '' &&
      canBeAsked(worked.value) && {
        kind: 'number',
        prompt: t`Each part shows its chance of lasting ${time}. What is the system’s, ${sign}?`,
        hint: BY_HAND,
        picture,
        table: { table, row, phase: 0 },
        answer: worked.value.works,
      },
  };
}

function joinFrame(system: System, table: LessonTable): Frame {
  const { subject, clock, trace, curve } = system;
  const { hours } = subject.network;
  const start = at(trace.times, 0).system.value.fails
    ? ' It starts below 1, since a part with a fixed chance may be out from the start.'
    : '';
  return {
    line: LINES.repeat,
    sentence: t`Do that for every time, and the points join into the system’s own curve. It answers a mission of any length${hours ? `, such as this network’s ${clock.time(hours)}` : ''}.${start}`,
    formula: hours ? t`${reliabilityAt(clock.count(hours))} = ${chance(systemAt(system, hours))}` : undefined,
    picture: captioned(system),
    table: { table },
    diagram: plot(system, CAPTION, [...partLines(system), curve], dots(system, Infinity)),
  };
}

export const timeScenes = (system: System, table: LessonTable): Scene[] => [
  oneStep('freeze', () => freezeFrame(system, table)),
  {
    id: 'times',
    rows: Math.min(WORKED_TIMES, table.rowCount - 1),
    frame: (row) => timeFrame(system, table, row + 1),
  },
  oneStep('join', () => joinFrame(system, table)),
];
