// An answer beside a baseline's, and whether their difference is more than noise.

import type { Asked } from '../analysis/asked';
import type { Difference } from '../engine/calls/decisions';
import type { Result } from '../engine/result';
import type { Network } from '../network/model';
import { criterionText } from '../network/question';
import { grouped, percentText, rounded, roundedAs, roundTo } from '../text/digits';
import { rowsOf, tableOf } from '../text/table';
import { chanceNames, downtimeEnd, downtimeText, readoutsOf } from './answer';
import { isRough } from './answer-digits';
import { downtimeField, type Listing, RESULT_FIELDS } from './listing';

/** Past so many times, a ratio reads better than a percentage. */
const MOST_AS_PERCENT = 2;
const MOST_DIGITS = 4;

function relativeText(
  before: Result,
  after: Result,
  { share }: Difference,
  digits: number,
): string | undefined {
  if (share === undefined || before.unreliability > 0.5) return undefined;
  if (after.unreliability === 0) return 'all of it';
  const ratio = after.unreliability / before.unreliability;
  const times = (factor: number) => (factor < 1e9 ? grouped(roundTo(factor, digits)) : 'over a billion');
  if (ratio > MOST_AS_PERCENT) return `${times(ratio)} times as much`;
  return ratio < 0.01
    ? `down by a factor of ${times(1 / ratio)}`
    : `${share > 0 ? '−' : '+'}${percentText(Math.abs(share), digits)}`;
}

/** A change in R, without its sign, as downtime where there is any. */
export const sizeText = (asked: Asked, gain: number, digits: number): string =>
  asked.repaired ? downtimeText(asked, Math.abs(gain), digits) : rounded(Math.abs(gain), digits);

/** Enough for the ends of a narrow interval to differ. */
const digitsOf = ({ low, high, gain = Math.max(-low, high) }: Difference): number =>
  Math.max(2, Math.min(Math.ceil(Math.log10(Math.abs(gain) / (high - low))) + 1, MOST_DIGITS));

/** The sizes of the low and the high end. Those that come from bounds are rounded outward. */
export function endSizes(asked: Asked, difference: Difference): [low: string, high: string] {
  const { gain, low, high } = difference;
  const digits = digitsOf(difference);
  const size = (value: number, away: boolean) => {
    if (gain !== undefined) return sizeText(asked, value, digits);
    const end = away ? 'high' : 'low';
    return asked.repaired
      ? downtimeEnd(asked, Math.abs(value), digits, end)
      : roundedAs(Math.abs(value), digits, end);
  };
  return [size(low, low < 0), size(high, high > 0)];
}

/** "Better: 12.4 min less downtime a year (−54%)." */
export function differenceText(asked: Asked, before: Result, after: Result): string {
  const difference = asked.engine.core.difference(before, after);
  const { gain, low, high, verdict } = difference;
  if (verdict === 'same') return 'No difference.';
  const [works, fails] = chanceNames(asked).map((name) => name.toLowerCase());
  const byFailures = asked.repaired || before.unreliability <= 0.5;
  const what = asked.repaired ? 'downtime a year' : byFailures ? fails : works;
  const way = (rises: boolean) => (rises === byFailures ? 'less' : 'more');
  const [from, to] = endSizes(asked, difference);
  if (verdict === 'unclear') {
    const lead =
      gain === undefined
        ? 'Cannot tell: the ranges overlap, and allow anything'
        : 'Too close to call: the difference is within the noise,';
    return `${lead} from ${from} ${way(low > 0)} ${what} to ${to} ${way(high > 0)}.`;
  }
  const better = verdict === 'better';
  const lead = better ? 'Better' : 'Worse';
  const span = better ? `${from} to ${to}` : `${to} to ${from}`;
  if (gain === undefined) return `${lead}, as the ranges do not meet: ${span} ${way(better)} ${what}.`;
  if (isRough(before) || isRough(after))
    return `${lead}, by more than noise: ${span} ${way(better)} ${what}.`;
  const exact = low === high;
  const relative = relativeText(before, after, difference, exact ? 3 : 2);
  const size = sizeText(asked, gain, exact ? 3 : digitsOf(difference));
  const change = `${size} ${way(better)} ${what}${relative ? ` (${relative})` : ''}`;
  return exact ? `${lead}: ${change}.` : `${lead}, by more than noise: ${change}; 95% interval ${span}.`;
}

/** What the two sides of each kind of comparison are called. */
export const SIDES = { scenario: ['As it is', 'With the scenario'], baseline: ['Baseline', 'Now'] } as const;

/** The two answers, number by number. */
export function comparisonListing(
  asked: Asked,
  of: keyof typeof SIDES,
  before: Result,
  after: Result,
): Listing {
  const cases = SIDES[of].map((name, side) => ({ name, result: side === 0 ? before : after }));
  const rows = cases.flatMap(({ name, result }) => {
    const readouts = readoutsOf(asked, result);
    const own = [name, ...readouts.map(({ value }) => value)];
    return result.atLeast ? [own, ['and, guaranteed', ...readouts.map(({ limit = '' }) => limit)]] : [own];
  });
  return {
    caption: 'Comparison',
    columns: [
      { head: 'Case', holds: 'names' },
      ...readoutsOf(asked, after).map(({ name }) => ({ head: name, holds: 'numbers' as const })),
    ],
    ...rowsOf(rows, (cells) => cells),
    full: () => tableOf(cases, [['case', ({ name }) => name], ...RESULT_FIELDS, downtimeField(asked)]),
  };
}

/** Where an aligned baseline could not be asked the current question. */
export function otherQuestionText(current: Network, aligned: Network): string | undefined {
  const question = ({ source, sink, alsoFrom, alsoTo, demand }: Network) =>
    JSON.stringify([source, sink, alsoFrom, alsoTo, demand]);
  if (question(current) === question(aligned)) return undefined;
  return `The baseline lacks a terminal of this question, and answers its own: whether ${criterionText(aligned)}.`;
}
