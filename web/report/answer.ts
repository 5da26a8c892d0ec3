// An answer in words and numbers that read well.

import type { Asked } from '../analysis/asked';
import type { Chance } from '../engine/calls/sampling';
import { METHOD_NAMES } from '../engine/methods';
import type { Result } from '../engine/result';
import { criterionText, missionText } from '../network/question';
import { durationText, type End } from '../text/digits';
import { counted } from '../text/wording';
import {
  briefText,
  inOneLine,
  isRough,
  limitText,
  type RangeWords,
  rangeWords,
  resultText,
} from './answer-digits';
import { whyZero } from './zero';

/** One of the numbers that head an answer. */
export interface Readout {
  readonly key: Chance | 'downtime';
  readonly name: string;
  readonly value: string;
  /** In one line, with every digit that is known, and what kind of answer it is. */
  readonly full: string;
  /** The guaranteed end, where the value gives only the other. The notes have it too. */
  readonly limit?: string | undefined;
  /** Short lines to set under the value. */
  readonly notes: readonly string[];
}

/** With fewer, a count of nines says no more than the number does. */
const LEAST_NINES = 2;

export const downtimeText = ({ engine }: Asked, unreliability: number, digits = 3, end?: End): string =>
  durationText(3600 * engine.core.downtimePerYear(unreliability), digits, end);

/** From about 100 days a year on, two digits could round up to more than the year has. */
const LONG_DOWNTIME = 0.27;

/** The end of a range of downtime. */
export const downtimeEnd = (asked: Asked, unreliability: number, digits: number, end: End): string =>
  downtimeText(asked, unreliability, Math.max(digits, unreliability > LONG_DOWNTIME ? 3 : 0), end);

/** A range, where the answer is rough. */
export function downtimeOf(asked: Asked, result: Result): RangeWords {
  if (!isRough(result)) return { claim: downtimeText(asked, result.unreliability, result.exact ? 3 : 2) };
  const [low, high] = result.unreliabilityInterval;
  return rangeWords(
    result,
    'unreliability',
    downtimeEnd(asked, low, 2, 'low'),
    downtimeEnd(asked, high, 2, 'high'),
  );
}

export const chanceNames = ({ repaired }: Asked): [works: string, fails: string] =>
  repaired ? ['Availability', 'Unavailability'] : ['Reliability', 'Unreliability'];

function chanceReadout(result: Result, key: Chance, name: string): Readout {
  const [brief, text] = [briefText(result), resultText(result)];
  const interval = key === 'reliability' ? 'interval' : 'unreliabilityInterval';
  const readout = (full: string, ...notes: string[]) => ({ key, name, value: brief[key], full, notes });
  if (result.exact) return readout(text[key]);
  const { limit } = brief.ranges[key];
  if (limit) return { ...readout(text[interval], limitText(limit)), limit };
  const [what, lead] = result.kind === 'bounds' ? ['guaranteed', 'Within'] : ['95% interval', '95%:'];
  return isRough(result)
    ? readout(`${text[interval]} (${what})`, what)
    : readout(`${text[key]} (${what}: ${text[interval]})`, `${lead} ${brief[interval]}`);
}

export function readoutsOf(asked: Asked, result: Result): Readout[] {
  const [works, fails] = chanceNames(asked);
  const { nines } = briefText(result);
  const counting = nines >= LEAST_NINES ? [`${isRough(result) ? 'at least ' : ''}${nines} nines`] : [];
  const first = chanceReadout(result, 'reliability', works);
  const readouts = [
    { ...first, notes: [...first.notes, ...counting] },
    chanceReadout(result, 'unreliability', fails),
  ];
  if (!asked.repaired) return readouts;
  const downtime = downtimeOf(asked, result);
  const { claim, limit } = downtime;
  const notes = limit ? [limitText(limit)] : [];
  return [
    ...readouts,
    { key: 'downtime', name: 'Downtime a year', value: claim, limit, full: inOneLine(downtime), notes },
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

/** What such an answer's bar or band is, in a plot. */
export const AT_LEAST_RANGE = 'from what the samples found to a guaranteed bound';

function howText({ kind, atLeast, samples, method }: Result): string {
  if (kind === 'exact') return 'Exact.';
  const source = `${counted(samples, 'sample')} (${METHOD_NAMES[method]})`;
  if (atLeast) return `Only a limit, from ${source}.`;
  return kind === 'bounds'
    ? 'The truth is guaranteed to lie within these bounds.'
    : `Estimated from ${source}.`;
}

/** How the answer was found, and why so. */
export const methodText = (result: Result): string =>
  [howText(result), result.reason].filter(Boolean).join(' ');

/** To paste elsewhere, with every digit that is known. */
export function answerInFull(asked: Asked, result: Result): string {
  const lines = readoutsOf(asked, result).map(({ name, full }) => `${name}: ${full}`);
  return [`${askedText(asked)}.`, ...lines, methodText(result), ...warningsOf(asked, result)].join('\n');
}
