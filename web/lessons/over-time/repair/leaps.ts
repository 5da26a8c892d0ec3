// The history in growing leaps, and how far off it may be.
import type { HistoryReading } from '../../../engine/calls/repair-trace';
import { HOURS_A_YEAR } from '../../../network/figure';
import { type Text, t } from '../../../text/prose';
import { counted } from '../../../text/wording';
import type { Diagram } from '../../framework/diagram';
import { type Frame, type Outline, oneStep, type Scene } from '../../framework/frame';
import { numeral } from '../../framework/notation';
import { at, type LessonTable, lessonRows } from '../../framework/table';
import { outageScene, strips } from './events';
import { A, figure, SHARE, type Story, shareText, sideToPlot } from './words';

export const endsOf = ({ trace }: Story): HistoryReading[] =>
  trace.leaps.map((readings) => at(readings, readings.length - 1));

const offBy = ({ trace }: Story, { share }: HistoryReading): number =>
  Math.abs(share.fails - trace.availability.value.fails);

/** "2,000 h", or "200,000 h, or 23 years". */
const lengthText = ({ hours }: HistoryReading): string =>
  `${figure(hours)}\u00a0h${hours < 2 * HOURS_A_YEAR ? '' : `, or ${figure(hours / HOURS_A_YEAR, 2)} years`}`;

const shareFormula = (story: Story, { hours, downHours, share }: HistoryReading): Text =>
  t`Share up = 1 − ${story.time(downHours)} / ${hours < 1e10 ? figure(hours) : `(${figure(hours)})`} = ${shareText(share)}`;

export const leapTable = (story: Story): LessonTable => ({
  caption: 'Longer and longer histories',
  columns: ['Hours', 'Outages', 'Share up', 'Off by', 'May be off by'].map((head, column) => ({
    head: [head],
    ...(column > 0 && { phase: 0 }),
  })),
  ...lessonRows(endsOf(story), (end) => [
    figure(end.hours),
    figure(end.outages),
    shareText(end.share),
    numeral(offBy(story, end), 2),
    numeral(end.margin, 2),
  ]),
  place: (row) => ({ scene: `leap-${row}`, row: 0 }),
});

/** The share so far, to the end of this leap, in the band that most histories keep to. */
export function funnel(story: Story, leap: number): Diagram {
  const { leaps, availability } = story.trace;
  const [exact, all, ends] = [availability.value, leaps.flat(), endsOf(story)];
  const reach = Math.max(2 * at(ends, 0).margin, ...ends.map((end) => 1.1 * offBy(story, end)));
  // Some room beyond "never down", where a history without an outage runs.
  const { side, word, domain } = sideToPlot(exact, [
    Math.max(-0.03 * reach, exact.fails - reach),
    Math.min(1, exact.fails + reach),
  ]);
  const span = [at(all, 0).hours, at(all, all.length - 1).hours] as const;
  const [middle, end] = [exact[side], at(ends, leap)];
  return {
    kind: 'curves',
    caption: 'The history closes in',
    x: { label: 'Hours', domain: span, isLog: true },
    y: { label: `Share of time ${word}`, domain },
    band: all.map(({ hours, margin }) => [hours, Math.max(0, middle - margin), Math.min(1, middle + margin)]),
    lines: [
      { label: side === 'works' ? 'A' : '1 − A', points: span.map((hours) => [hours, middle]) },
      {
        label: 'this history',
        main: true,
        points: leaps
          .slice(0, leap + 1)
          .flatMap((readings) => readings.map(({ hours, share }) => [hours, share[side]] as const)),
      },
    ],
    marks: [{ x: end.hours, y: end.share[side] }],
  };
}

function runScene(story: Story): Scene {
  const end = at(endsOf(story), 0);
  return oneStep('run', () => ({
    line: SHARE,
    sentence: t`Now let it run for ${lengthText(end)}. That takes ${counted(end.events, 'event')}, and the network has ${end.outages ? counted(end.outages, 'outage') : 'no outage at all'}.`,
    formula: shareFormula(story, end),
    diagram: strips(story, 'Ups and downs', story.trace.events, { window: [0, end.hours], now: end.hours }),
  }));
}

function leapSentence(story: Story, end: HistoryReading, row: number): Text {
  const [off, margin] = [offBy(story, end), numeral(end.margin, 2)];
  if (row === 0)
    return t`Plot the share so far. Another seed gives another line, but at any one time about 19 in 20 are inside the band, or more. A history this long may be off by ${margin}.`;
  const lead = `Leap ten times as far, to ${lengthText(end)}`;
  if (!end.outages)
    return t`${lead}. There is still no outage. That proves little: a history this long can expect ${figure(end.expectedOutages, 2)} of them.`;
  const verdict =
    off > end.margin ? `beyond the band’s ${margin}, as happens now and then` : `within the band’s ${margin}`;
  return t`${lead}. After ${counted(end.outages, 'outage')} the share is off by ${numeral(off, 2)}, which is ${verdict}.`;
}

/** The first outage gets its close look just before the leap that passes it. */
export function leapScenes(story: Story, table: LessonTable): Outline {
  const ends = endsOf(story);
  const meeting = ends.findIndex(({ outages }) => outages > 0);
  return ends.flatMap((end, row) => [
    row === meeting ? outageScene(story) : undefined,
    row === 0 ? runScene(story) : undefined,
    oneStep(`leap-${row}`, () => ({
      line: SHARE,
      sentence: leapSentence(story, end, row),
      formula: shareFormula(story, end),
      diagram: funnel(story, row),
      table: { table, row, focus: [2] },
    })),
  ]);
}

export function errorScene(story: Story, table: LessonTable): Scene {
  const last = table.rowCount - 1;
  const [{ margin }, { fails }] = [at(endsOf(story), last), story.trace.availability.value];
  const isBlind = margin >= fails;
  const frame = (): Frame => ({
    line: SHARE,
    sentence: t`The band narrows slowly: a tenth of the error takes 100 times as long. ${
      isBlind
        ? 'Outages are so rare here that even this history cannot measure the time down. The exact method can.'
        : `Even this history gives the time down only to within ${numeral((100 * margin) / fails, 2)}%. The exact method needs no waiting.`
    }`,
    formula: t`Share up ≈ ${A} ± ${numeral(margin, 2)}`,
    diagram: funnel(story, last),
    table: { table, row: last, focus: [4] },
    quiz: {
      kind: 'choice',
      prompt: t`You want a long history’s error to be a tenth of what it is. How much longer must it run?`,
      hint: t`As with any mean of many trials, the error falls with the square root of their number.`,
      options: ['10 times', '100 times', '1,000 times'],
      answer: 1,
    },
  });
  return oneStep('error', frame);
}
