// An answer in words and figures that read well.
import { briefText, durationText, isRough, outward, resultText } from '../engine/digits';
import { METHOD_NAMES } from '../engine/methods';
import type { Result } from '../engine/result';
import { criterionText, missionText } from '../network/question';
import { counted } from '../text/wording';
import type { Asked } from './asked';
import { whyZero } from './zero';

export interface AnswerFigure {
  readonly key: 'reliability' | 'unreliability' | 'downtime';
  readonly name: string;
  readonly value: string;
  /** With every digit that is known. */
  readonly full: string;
  /** Short lines to set under the value. */
  readonly notes: readonly string[];
}

/** With fewer, a count of nines says no more than the number does. */
const LEAST_NINES = 2;

export const downtimeText = ({ engine }: Asked, unreliability: number, digits = 3): string =>
  durationText(3600 * engine.core.downtimePerYear(unreliability), digits);

/** A range, where the answer is rough. */
export function downtimeOf(asked: Asked, result: Result): string {
  if (!isRough(result)) return downtimeText(asked, result.unreliability, result.exact ? 3 : 2);
  const [low, high] = result.unreliabilityInterval;
  return `${downtimeText(asked, outward(low, 2, false), 2)} to ${downtimeText(asked, outward(high, 2, true), 2)}`;
}

export const rangeName = ({ method }: Result): string =>
  method === 'bounds' ? 'guaranteed' : '95% interval';

export const chanceNames = ({ repaired }: Asked): [works: string, fails: string] =>
  repaired ? ['Availability', 'Unavailability'] : ['Reliability', 'Unreliability'];

export function answerFigures(asked: Asked, result: Result): AnswerFigure[] {
  const [brief, full, rough] = [briefText(result), resultText(result), isRough(result)];
  const [works, fails] = chanceNames(asked);
  const within = (interval: string) => {
    if (result.exact) return [];
    return rough ? [rangeName(result)] : [`${result.method === 'bounds' ? 'Within' : '95%:'} ${interval}`];
  };
  const telling = brief.nines >= LEAST_NINES;
  const figures: AnswerFigure[] = [
    {
      key: 'reliability',
      name: works,
      value: brief.reliability,
      full: rough ? full.interval : full.reliability,
      notes: [
        ...within(brief.interval),
        ...(telling ? [`${rough ? 'at least ' : ''}${brief.nines} nines`] : []),
      ],
    },
    {
      key: 'unreliability',
      name: fails,
      value: brief.unreliability,
      full: rough ? full.unreliabilityInterval : full.unreliability,
      notes: within(brief.unreliabilityInterval),
    },
  ];
  if (!asked.repaired) return figures;
  const downtime = downtimeOf(asked, result);
  return [
    ...figures,
    { key: 'downtime', name: 'Downtime a year', value: downtime, full: downtime, notes: [] },
  ];
}

/** "The chance that Oslo reaches every node", or what that is called with repairs or at a time. */
export const askedText = ({ network, repaired }: Asked): string =>
  `${repaired ? 'The share of the time' : 'The chance'} that ${criterionText(network)}${missionText(network)}`;

/** The result's own, after the reason for a reliability of 0. */
export function warningsOf(asked: Asked, { reliability, exact, warnings }: Result): readonly string[] {
  const why = reliability === 0 && whyZero(asked, exact);
  return why ? [why, ...warnings] : warnings;
}

/** How the answer was found, and why so. */
export function methodText(result: Result): string {
  const sampled = `Estimated from ${counted(result.samples, 'sample')} (${METHOD_NAMES[result.method]}).`;
  const how = result.method === 'bounds' ? 'The truth is guaranteed to lie within these bounds.' : sampled;
  return [result.exact ? 'Exact.' : how, result.reason].filter(Boolean).join(' ');
}

/** To paste elsewhere, with every digit that is known. */
export function answerInFull(asked: Asked, result: Result): string {
  const text = resultText(result);
  const intervals: Record<string, string> = {
    reliability: text.interval,
    unreliability: text.unreliabilityInterval,
  };
  const lines = answerFigures(asked, result).map(({ key, name, full }) => {
    const range = isRough(result) ? rangeName(result) : `${rangeName(result)}: ${intervals[key]}`;
    return `${name}: ${full}${result.exact || key === 'downtime' ? '' : ` (${range})`}`;
  });
  return [`${askedText(asked)}.`, ...lines, methodText(result), ...warningsOf(asked, result)].join('\n');
}
