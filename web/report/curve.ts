// A curve's points as a table.
import type { CurveFindings } from '../analysis/axes';
import type { CurvePoint } from '../analysis/curve';
import { outOfTime } from '../engine/deadline';
import { type End, roundedAs } from '../text/digits';
import { type Field, tableOf } from '../text/table';
import { reliabilityText, unreliabilityText } from './answer-digits';
import { type Listing, listed, RESULT_FIELDS, type Shown } from './listing';

const rateText = (rate: number, digits: number, end?: End): string =>
  rate === Infinity ? 'infinite' : roundedAs(rate, digits, end);

function hazardText({ hazard }: CurvePoint): string {
  if (!hazard) return '';
  const { value, low, high } = hazard;
  return low === high ? rateText(value, 6) : `${rateText(low, 2, 'low')} to ${rateText(high, 2, 'high')}`;
}

const HAZARD_FIELDS: readonly Field<CurvePoint>[] = [
  ['hazard', ({ hazard }) => (Number.isNaN(hazard?.value) ? undefined : hazard?.value)],
  ['hazard low', ({ hazard }) => hazard?.low],
  ['hazard high', ({ hazard }) => hazard?.high],
];

export function valuesListing(axis: string, points: readonly CurvePoint[]): Listing {
  const ofHazard = points.some(({ hazard }) => hazard);
  const second: Shown<CurvePoint> = ofHazard
    ? ['Failures an hour', 'numbers', hazardText]
    : ['Unreliability', 'numbers', ({ result }) => unreliabilityText(result)];
  return {
    caption: 'Curve',
    ...listed(points, [
      [axis, 'numbers', ({ at }) => String(at)],
      ['Reliability', 'numbers', ({ result }) => reliabilityText(result)],
      second,
    ]),
    full: () =>
      tableOf(points, [[axis, ({ at }) => at], ...(ofHazard ? HAZARD_FIELDS : []), ...RESULT_FIELDS]),
  };
}

/** Each once, with the points that it is about. */
export function curveWarnings({ points, leftOut }: CurveFindings): string[] {
  const own = [...new Set(points.flatMap(({ result }) => result.warnings))].map((warning) => {
    const where = points.filter(({ result }) => result.warnings.includes(warning)).map(({ at }) => at);
    return `At ${where.join(', ')}: ${warning}`;
  });
  if (leftOut === 0) return own;
  return [...own, outOfTime(`the last ${leftOut} of the ${points.length + leftOut} points had an answer`)];
}
