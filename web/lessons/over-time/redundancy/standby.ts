// Active against cold spares: the waits between failures, the curves, and what standby takes for granted.
import type { SpareLife } from '../../../engine/calls/time-traces';
import type { Figures } from '../../../network/law';
import { superscript } from '../../../text/digits';
import { abridged, cutShort, joined, type Text, t, term } from '../../../text/prose';
import { counted } from '../../../text/wording';
import type { Diagram } from '../../framework/diagram';
import { type Frame, oneStep, type Picture, type Scene } from '../../framework/frame';
import { chance, numeral } from '../../framework/notation';
import { at, type LessonTable, lessonRows, range } from '../../framework/table';
import { alone, CHANCE_AXIS, RESULT } from '../clock';
import { decay, LAMBDA, MTTF, reliabilityAt, T, waitAmong } from '../notation';
import { K, LINES } from './counting';
import { FAULTY_SWITCH, firstWorking, type Taught, unitsPicture } from './pool';

export const givenRate = ({ clock, rate }: Taught): Text =>
  t`${LAMBDA} = ${clock.rate(rate)} per ${clock.unit.name}`;

export const waitTable = ({ trace: { active, standby }, clock }: Taught): LessonTable => ({
  caption: `The mean wait for the next failure, in ${clock.units}`,
  columns: [
    { head: t`Units left` },
    { head: t`Active spares`, phase: 0 },
    { head: t`Cold spares`, phase: 1 },
  ],
  ...lessonRows(active.waits, ({ running, hours }, row) => [
    running,
    clock.count(hours, RESULT),
    clock.count(at(standby.waits, row).hours, RESULT),
  ]),
});

/** "MTTF = 1/(3λ) + 1/(2λ) = 333.3 + 500 = 833.3 h" */
function mttfWorking({ clock }: Taught, { waits, mttf }: SpareLife): Text {
  const symbols = abridged<Text>(
    waits.map(({ running }) => [waitAmong(running)]),
    3,
    t`…`,
  );
  const amounts = cutShort(
    waits.map(({ hours }) => clock.count(hours, RESULT)),
    3,
    ' + ',
  );
  return t`${MTTF} = ${joined(symbols, ' + ')} = ${amounts} = ${clock.time(mttf, RESULT)}`;
}

const waiting = (taught: Taught): Picture => ({
  ...unitsPicture(
    taught,
    range(taught.units).map((unit) => (unit < taught.needs ? 1 : undefined)),
  ),
  legend: { working: 'running', unknown: 'waiting' },
});

function waitFrame(taught: Taught, table: LessonTable, row: number): Frame {
  const { clock, needs, trace } = taught;
  const { running, hours } = at(trace.active.waits, row);
  const picture = unitsPicture(taught, firstWorking(taught, running));
  const last = running === needs ? ' That failure is one too many.' : '';
  return {
    line: LINES.active,
    sentence: row
      ? t`Now ${running} ${running > 1 ? 'are' : 'is'} left, as good as new: at a constant rate, the past does not count. With fewer to fail, the wait is longer.${last}`
      : t`Active spares run from the start. With ${running} units running, failures come ${running} times as fast as with one, so the first comes that much sooner.`,
    formula: t`${waitAmong(running)} = ${clock.time(hours, RESULT)}`,
    picture,
    table: { table, row, phase: 0, above: 0, focus: [1] },
    quiz: !row && {
      kind: 'number',
      prompt: t`All ${running} units run. How many ${clock.units} pass, on average, before the first of them fails?`,
      hint: t`Their rates add up, and the mean wait is 1 over the rate.`,
      formula: givenRate(taught),
      picture,
      answer: clock.of(hours),
    },
  };
}

export function activeScenes(taught: Taught, table: LessonTable): Scene[] {
  const { clock, rate, isRateOwn, law, trace, units, needs } = taught;
  const picture = unitsPicture(taught);
  const premise = isRateOwn
    ? `Each unit fails at a constant rate${law.kind === 'repaired' ? '; here none is repaired' : ''}.`
    : `Suppose${law.kind === 'lifetime' ? ', in place of its own life,' : ''} that each unit fails at a constant rate, and is not repaired.`;
  return [
    oneStep('rate', () => ({
      sentence: t`How long do the units last together? ${premise} One alone then has a mean life of ${waitAmong(1)}.`,
      formula: t`${givenRate(taught)}, so ${waitAmong(1)} = ${clock.time(1 / rate, RESULT)}`,
      picture,
    })),
    { id: 'waits', rows: trace.active.waits.length, frame: (row) => waitFrame(taught, table, row) },
    oneStep('active', () => ({
      line: LINES.active,
      sentence: t`The life is these waits, one after another. Their sum is the mean time to failure.${trace.active.mttf * rate < 0.9999 ? ' It is less than that of one unit: such spares pay on a short mission, and not on a long one.' : ''}`,
      formula: mttfWorking(taught, trace.active),
      picture,
      table: { table, phase: 0 },
      quiz: {
        kind: 'number',
        prompt: t`All ${units} units run, and ${needs} must work. What is the ${MTTF}, in ${clock.units}?`,
        hint: t`Add the waits for the failures, up to the one that leaves too few.`,
        picture,
        table: { table, phase: 0 },
        answer: clock.of(trace.active.mttf),
      },
    })),
  ];
}

/** As far as this many times its MTTF, the longer curve has done nearly all its falling. */
const SHOWN_LIVES = 3;

export function spareCurves({
  subject,
  clock,
  rate,
  units,
  needs,
  trace,
}: Taught): Diagram & { kind: 'curves' } {
  const end = SHOWN_LIVES * Math.max(trace.standby.mttf, 1 / rate);
  const points = (spares: Figures) =>
    clock.survival(subject.core, alone({ failureRate: rate, ...spares }, 0), end);
  return {
    kind: 'curves',
    caption: 'The chance of lasting',
    x: clock.axis(end),
    y: CHANCE_AXIS,
    lines: [
      { label: 'One unit', points: points({}) },
      { label: 'Active', points: points({ units, needs }) },
      { label: 'Standby', points: points({ units, needs, standby: true }), main: true },
    ],
  };
}

/** "1 + x + x²/2!", as far as the spares go. */
export function poissonSum({ units, needs }: Taught): Text {
  const terms = range(units - needs + 1).map((count): Text => {
    if (count < 2) return count ? [term('x', 'x')] : t`1`;
    return [term(`x${superscript(count)}/${count}!`, `x^{${count}}/${count}!`)];
  });
  return t`${decay('x')} (${joined(abridged(terms, 4, t`…`), ' + ')})`;
}

export const X = term('x', 'x', 'The mean number of failures among k running units in the time t.');

function curveFrame(taught: Taught): Frame {
  const { clock, hours, trace, units, needs } = taught;
  const { standby, active } = trace;
  return {
    line: LINES.standby,
    sentence: t`Standby lasts ${clock.time(hours)} if at most ${counted(units - needs, 'unit')} ${units - needs > 1 ? 'fail' : 'fails'} by then. That chance is a Poisson sum, with ${X} = ${K}${LAMBDA}${T} = ${numeral(trace.meanFailures)}. Active spares give only ${chance(active.survival, RESULT)}.`,
    formula: t`${reliabilityAt(clock.count(hours))} = ${poissonSum(taught)} = ${chance(standby.survival, RESULT)}`,
    picture: waiting(taught),
    diagram: {
      ...spareCurves(taught),
      marks: [standby, active].map(({ survival }) => ({ x: clock.of(hours), y: survival.works })),
    },
  };
}

export function standbyScenes(taught: Taught, table: LessonTable): Scene[] {
  const { clock, rate, units, needs, trace } = taught;
  const { active, standby, faultyMttf, evenSwitch } = trace;
  const picture = waiting(taught);
  const lives = (...more: [string, number][]): Diagram => ({
    kind: 'bars',
    caption: `The MTTF, in ${clock.units}`,
    bars: [
      ['One unit', 1 / rate] as const,
      ['Active', active.mttf] as const,
      ['Standby', standby.mttf] as const,
      ...more,
    ].map(([label, hours]) => ({ label, value: clock.of(clock.round(hours, RESULT)) })),
  });
  const wait = clock.count(at(standby.waits, 0).hours, RESULT);
  const switches = cutShort(
    standby.waits.map((_, row) => (row ? `${FAULTY_SWITCH}${row > 1 ? superscript(row) : ''}` : '1')),
    4,
    ' + ',
  );
  return [
    oneStep('cold', () => ({
      line: LINES.standby,
      sentence: t`In standby, a cold spare is switched on only when a unit fails. So just ${needs} ${needs > 1 ? 'run' : 'runs'} at any time, and every wait is as long as the last.`,
      formula: mttfWorking(taught, standby),
      picture,
      table: { table, row: 0, below: 1, focus: [2] },
      quiz: {
        kind: 'number',
        prompt: t`Now only ${needs} of the ${units} units ${needs > 1 ? 'run' : 'runs'}. A spare cannot fail until it takes over. What is the ${MTTF}, in ${clock.units}?`,
        hint: t`How many run after each failure? It takes ${units - needs + 1} failures to leave too few.`,
        formula: givenRate(taught),
        picture,
        table: { table, phase: 0 },
        answer: clock.of(standby.mttf),
      },
    })),
    oneStep('longer', () => ({
      sentence: t`Both can bear ${counted(units - needs, 'failure')}. But an active spare is at risk while nobody needs it, and may be the first to go. A cold spare keeps its whole life for when it counts.`,
      formula: t`${clock.time(standby.mttf, RESULT)} against ${clock.time(active.mttf, RESULT)}`,
      picture,
      diagram: lives(),
      table: { table },
    })),
    oneStep('curves', () => curveFrame(taught)),
    oneStep('switch', () => ({
      sentence: t`Standby assumes that a spare never fails while it waits, and that the switch never fails either. If it works with chance ${FAULTY_SWITCH}, each later wait counts for less. Below ${numeral(evenSwitch, 3)}, active spares last longer.`,
      formula: t`${MTTF} = ${wait} × (${switches}) = ${clock.time(faultyMttf, RESULT)}`,
      picture,
      diagram: lives(['Faulty switch', faultyMttf]),
    })),
  ];
}
