// A network's single points of failure, outages and likeliest cuts, in words and as a table.

import type { Asked } from '../analysis/asked';
import type { PartRanking, WeakPoints } from '../analysis/weak-points';
import { outOfTime } from '../engine/deadline';
import { partAt, partNames } from '../network/parts';
import { durationText, grouped, rounded, roundTo } from '../text/digits';
import { tableOf } from '../text/table';
import { isRough, significant } from './answer-digits';
import { type Listing, listed, MOST_NAMED, partsCell, partsFields } from './listing';

/** What has been left out, and why. */
export function weakPointWarnings({ ranking, withheld, singlePoints, cuts }: WeakPoints): string[] {
  const late = [!singlePoints && 'the single points of failure', !cuts && 'the likeliest cuts'].filter(
    Boolean,
  );
  return [
    withheld,
    ranking && isRough(ranking.result) && 'The unreliability is known too roughly to give shares of it.',
    late.length > 0 && outOfTime(`${late.join(' and ')} were found`),
  ].filter((warning) => typeof warning === 'string');
}

/** "Single point of failure: Agg – Plant." */
export function singlePointsText({ network }: Asked, { singlePoints, down }: WeakPoints): string {
  if (!singlePoints) return 'The single points of failure are not known.';
  if (down) return 'The system is down even with every part at its best.';
  const count = singlePoints.length;
  if (count === 0) return 'No part that can fail is a single point of failure.';
  const what = count === 1 ? 'Single point' : `${grouped(count)} single points`;
  const hasSpares = (part: number) => {
    const { units = 1, needs = 1 } = partAt(network, part)?.law ?? {};
    return units > needs;
  };
  const ofUnits = singlePoints.some(hasSpares)
    ? ' A part counts as one here, whatever spare units it has.'
    : '';
  return `${what} of failure: ${partNames(network, singlePoints, MOST_NAMED).join('; ')}.${ofUnits}`;
}

export function trustedText(
  { network }: Pick<Asked, 'network'>,
  { trusted }: WeakPoints,
): string | undefined {
  if (trusted.length === 0) return undefined;
  return `Taken never to fail, but with no way round: ${partNames(network, trusted, MOST_NAMED).join('; ')}.`;
}

/** Rarer outages are easier to picture by the years between them. */
const LEAST_A_YEAR = 0.5;

/** "0.0657 outages a year (one in 15.2 years), lasting 5.83 h on average." */
export function outagesText({ outages, result }: PartRanking): string | undefined {
  if (!outages || outages.perYear === 0) return undefined;
  const { perYear, perYearError, meanHours } = outages;
  const digits = perYearError === undefined ? 3 : 2;
  const error = perYearError === undefined ? '' : ` ± ${rounded(perYearError, 1)}`;
  const years = grouped(roundTo(1 / perYear, digits));
  const apart = perYear < LEAST_A_YEAR && perYear > 1e-9 ? ` (one in ${years} years)` : '';
  const length =
    meanHours && !isRough(result) ? `, lasting ${durationText(3600 * meanHours, digits)} on average` : '';
  return `${rounded(perYear, digits)}${error} outages a year${apart}${length}.`;
}

export const cutsListing = ({ network }: Asked, { cuts = [] }: WeakPoints): Listing => ({
  caption: 'Likeliest cuts',
  ...listed(cuts, [
    ['Likeliest cuts', 'names', ({ parts }) => partsCell(network, parts)],
    [
      'Chance that all fail',
      'numbers',
      ({ allFail }) => (allFail > 0 ? significant(allFail, 3) : 'under 1e-300'),
    ],
  ]),
  full: () => tableOf(cuts, [...partsFields(network), ['probability', ({ allFail }) => allFail]]),
});
