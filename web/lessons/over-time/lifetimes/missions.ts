// B10 and the median, and why a spare is worth most on a short mission.
import type { TwinMission } from '../../../engine/calls/time-traces';
import { ageingRate } from '../../../network/law';
import { grouped, percentText } from '../../../text/digits';
import { t, term } from '../../../text/prose';
import type { CurveMark } from '../../framework/diagram';
import type { Frame, Scene } from '../../framework/frame';
import { chance, numeral } from '../../framework/notation';
import { at, type LessonTable, lessonRows } from '../../framework/table';
import { alone, CHANCE_AXIS, RESULT, unitOf } from '../clock';
import { MTTF, partWords, power, R_T, reliabilityAt, T } from '../notation';
import { captioned, LINES, plot, type System, systemAt } from './system';

export const B10 = term('B10', 'B_{10}', 'The time by which one system in ten has failed.');
const Q = term('Q', 'Q', 'The chance of failing by time t, 1 − R(t).');

export const lifeText = ({ clock }: System, hours: number): string =>
  hours === Infinity ? '∞' : clock.time(hours, RESULT);

function quantileFrame(system: System, isMedian: boolean): Frame {
  const { life, clock } = system;
  const [name, level, share, { value }] = isMedian
    ? (['median', 0.5, 'half', life.median] as const)
    : ([B10, 0.9, 'a tenth', life.b10] as const);
  const reading =
    value === Infinity
      ? `This curve never falls to ${level}, so that time never comes.`
      : value === 0
        ? `This curve starts at or below ${level}, so that time is 0.`
        : `Go across from ${level} to the curve, and down.`;
  const use = isMedian ? '' : 'A mean is no promise. ';
  const label = `${isMedian ? 'median' : 'B10'} = ${lifeText(system, value)}`;
  const isCrossed = value > 0 && value < Infinity;
  return {
    sentence: t`${use}The ${name} life is the time by which ${share} of such systems have failed. ${reading}`,
    formula: t`${isCrossed ? t`${R_T} = ${level} at ` : undefined}${name} = ${lifeText(system, value)}`,
    diagram: marked(system, isCrossed ? { x: clock.of(value), y: level, label, guided: true } : { y: level }),
  };
}

const marked = (system: System, mark: CurveMark) =>
  plot(system, 'Reading lives off the curve', [system.curve], [mark]);

function meanFrame(system: System): Frame {
  const { life, clock } = system;
  const mean = life.mttf.value;
  const outlast = systemAt(system, mean);
  const isSkewed = mean > life.median.value;
  return {
    sentence: t`The mean is not the middle: ${percentText(outlast.works)} of these systems outlast their ${MTTF}. A few ${isSkewed ? 'long lives pull the mean above' : 'short lives pull the mean below'} the median.`,
    formula: t`${reliabilityAt(clock.count(mean, RESULT))} = ${chance(outlast, 3)}`,
    diagram: marked(system, {
      x: clock.of(mean),
      y: outlast.works,
      label: `MTTF = ${lifeText(system, mean)}`,
      guided: true,
    }),
    quiz: lifeText(system, mean) !== lifeText(system, life.median.value) && {
      kind: 'choice',
      prompt: t`How many of these systems outlast their own ${MTTF}?`,
      hint: t`Half of them outlast the median, and the curve only falls.`,
      formula: t`${MTTF} = ${lifeText(system, mean)}, and the median is ${lifeText(system, life.median.value)}`,
      picture: captioned(system),
      options: ['Fewer than half', 'Half', 'More than half'],
      answer: isSkewed ? 0 : 2,
    },
  };
}

export const readingScene = (system: System): Scene => ({
  id: 'readings',
  rows: system.life.mttf.value < Infinity ? 3 : 2,
  frame: (row) => ({
    line: LINES.read,
    picture: captioned(system),
    ...(row < 2 ? quantileFrame(system, row === 1) : meanFrame(system)),
  }),
});

const ratioText = ({ ratio }: TwinMission): string => (ratio < 1e9 ? grouped(ratio, 3) : numeral(ratio, 3));

/** One unit of the first part that ages, alone and with a twin. */
export function twinScene(system: System): { scene: Scene; table: LessonTable } {
  const { subject, kinds, clock } = system;
  const { law, parts } = at(kinds, 0);
  const [one, two] = [alone(unitOf(law), 0), alone({ ...unitOf(law), units: 2 }, 0)];
  const { b10, median, span } = subject.core.exactLife(one);
  const digits = median.value > 2 * b10.value ? 1 : 3;
  const lengths = [b10.value / 10, b10.value, median.value].map((hours) => clock.round(hours, digits));
  const missions = subject.core.traceTwin(one, [...new Set(lengths)]).reverse();
  const table: LessonTable = {
    caption: 'The chance of failing, alone and with a twin',
    columns: [
      { head: t`${T} (${clock.units})` },
      { head: t`One unit` },
      { head: t`Two`, phase: 0 },
      { head: t`Ratio`, phase: 0 },
    ],
    ...lessonRows(missions, (mission) => [
      clock.count(mission.hours),
      numeral(mission.one.fails, RESULT),
      numeral(mission.two.fails, RESULT),
      ratioText(mission),
    ]),
    place: (row) => ({ scene: 'twin', row }),
  };
  const picture = captioned(system, undefined, parts.slice(0, 1));
  const frame = (row: number): Frame => {
    const mission = at(missions, row);
    const [time, alone] = [clock.time(mission.hours), numeral(mission.one.fails, RESULT)];
    const gain = `${ratioText(mission)} times less likely`;
    const mean = ageingRate(law) ? ' The MTTF, which grows only by half, hides that.' : '';
    const sentence =
      row === 0
        ? t`What is a spare worth? Take a unit like ${partWords(subject, parts.slice(0, 1))}, and run a twin beside it. Over ${time} each may well fail, so the pair is only ${gain} to fail.`
        : row < missions.length - 1
          ? t`Shorten the mission to ${time}. The pair needs two failures, so its ${Q} is the square of one unit’s. Now it is ${gain} to fail.`
          : t`Over ${time}, it is ${gain}. The smaller a chance, the more squaring shrinks it: so redundancy helps a short mission most.${mean}`;
    return {
      sentence,
      formula: t`${Q} = ${power(alone, 2)} = ${numeral(mission.two.fails, RESULT)}, against ${alone}`,
      picture,
      table: { table, row, focus: [2, 3] },
      diagram: row
        ? undefined
        : {
            kind: 'curves',
            caption: 'One unit, and two in parallel',
            x: clock.axis(span),
            y: CHANCE_AXIS,
            lines: [
              { label: 'One unit', points: clock.survival(subject.core, one, span) },
              { label: 'Two', points: clock.survival(subject.core, two, span), main: true },
            ],
            marks: [mission.one, mission.two].map(({ works }) => ({ x: clock.of(mission.hours), y: works })),
          },
      quiz: row === 1 && {
        kind: 'number',
        prompt: t`One unit fails within ${time} with chance ${numeral(mission.one.fails)}. How many times less likely to fail are two in parallel?`,
        hint: t`Both must fail. Divide the chance for one by the chance for both.`,
        picture,
        answer: mission.ratio,
      },
    };
  };
  return { table, scene: { id: 'twin', rows: missions.length, frame } };
}
