// A curve's points as a table.
import type { CurveFindings } from '../analysis/axes';
import type { CurvePoint } from '../analysis/curve';
import { outOfTime } from '../engine/deadline';
import { tableOf } from '../text/table';
import { reliabilityText, unreliabilityText } from './answer-digits';
import { type Listing, listed, RESULT_FIELDS } from './listing';

export const valuesListing = (axis: string, points: readonly CurvePoint[]): Listing => ({
  caption: 'Curve',
  ...listed(points, [
    [axis, 'numbers', ({ at }) => String(at)],
    ['Reliability', 'numbers', ({ result }) => reliabilityText(result)],
    ['Unreliability', 'numbers', ({ result }) => unreliabilityText(result)],
  ]),
  full: () => tableOf(points, [[axis, ({ at }) => at], ...RESULT_FIELDS]),
});

/** Each once, with the points that it is about. */
export function curveWarnings({ points, leftOut }: CurveFindings): string[] {
  const own = [...new Set(points.flatMap(({ result }) => result.warnings))].map((warning) => {
    const where = points.filter(({ result }) => result.warnings.includes(warning)).map(({ at }) => at);
    return `At ${where.join(', ')}: ${warning}`;
  });
  if (leftOut === 0) return own;
  return [...own, outOfTime(`the last ${leftOut} of the ${points.length + leftOut} points had an answer`)];
}
