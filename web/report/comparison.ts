// An answer beside a baseline's, and whether their difference is more than noise.
import type { Difference } from '../engine/calls/decisions';
import { isRough, percentText, rounded } from '../engine/digits';
import type { Result } from '../engine/result';
import { answerFigures, chanceNames, downtimeText } from './answer';
import type { Asked } from './asked';
import { fullTable, type Listing, resultColumns, rowsOf } from './listing';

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
  const times = (factor: number) =>
    factor < 1e9 ? Number(factor.toPrecision(digits)).toLocaleString('en') : 'over a billion';
  if (ratio > MOST_AS_PERCENT) return `${times(ratio)} times as much`;
  return ratio < 0.01
    ? `down by a factor of ${times(1 / ratio)}`
    : `${share > 0 ? '−' : '+'}${percentText(Math.abs(share), digits)}`;
}

/** A change in R, without its sign, as downtime where there is any. */
export const sizeText = (asked: Asked, gain: number, digits: number): string =>
  asked.repaired ? downtimeText(asked, Math.abs(gain), digits) : rounded(Math.abs(gain), digits);

/** Enough for the ends of a narrow interval to differ. */
export const digitsOf = ({ gain, low, high }: Difference): number =>
  Math.max(2, Math.min(Math.ceil(Math.log10(Math.abs(gain) / (high - low))) + 1, MOST_DIGITS));

/** "Better: 12.4 min less downtime a year (−54%)." */
export function differenceText(asked: Asked, before: Result, after: Result): string {
  const difference = asked.engine.core.difference(before, after);
  const { gain, low, high, verdict } = difference;
  if (verdict === 'same') return 'No difference.';
  const exact = before.exact && after.exact;
  const digits = exact ? 3 : digitsOf(difference);
  const size = (value: number) => sizeText(asked, value, digits);
  const [works, fails] = chanceNames(asked).map((name) => name.toLowerCase());
  const byFailures = asked.repaired || before.unreliability <= 0.5;
  const what = asked.repaired ? 'downtime a year' : byFailures ? fails : works;
  const way = (value: number) => (value > 0 === byFailures ? 'less' : 'more');
  if (verdict === 'unclear') {
    return `Too close to call: the difference is within the noise, from ${size(low)} ${way(low)} ${what} to ${size(high)} ${way(high)}.`;
  }
  const lead = verdict === 'better' ? 'Better' : 'Worse';
  const [least, most] = (gain > 0 ? [low, high] : [high, low]).map(size);
  if (isRough(before) || isRough(after))
    return `${lead}, by more than noise: ${least} to ${most} ${way(gain)} ${what}.`;
  const relative = relativeText(before, after, difference, exact ? 3 : 2);
  const change = `${size(gain)} ${way(gain)} ${what}${relative ? ` (${relative})` : ''}`;
  return exact
    ? `${lead}: ${change}.`
    : `${lead}, by more than noise: ${change}; 95% interval ${least} to ${most}.`;
}

/** What the two sides of each kind of comparison are called. */
export const SIDES = { scenario: ['As it is', 'With the scenario'], baseline: ['Baseline', 'Now'] } as const;

/** The two answers, figure by figure. */
export function comparisonListing(
  asked: Asked,
  of: keyof typeof SIDES,
  before: Result,
  after: Result,
): Listing {
  const cases = [
    { name: SIDES[of][0], result: before },
    { name: SIDES[of][1], result: after },
  ];
  return {
    title: 'Comparison',
    columns: [
      { title: 'Case', holds: 'names' },
      ...answerFigures(asked, after).map(({ name }) => ({ title: name, holds: 'figures' as const })),
    ],
    ...rowsOf(cases, ({ name, result }) => ({
      cells: [name, ...answerFigures(asked, result).map(({ value }) => value)],
    })),
    full: () =>
      fullTable(cases, [
        ['case', ({ name }) => name],
        ...resultColumns(({ result }: { result: Result }) => result),
        asked.repaired && [
          'downtime hours a year',
          ({ result }) => asked.engine.core.downtimePerYear(result.unreliability),
        ],
      ]),
  };
}
