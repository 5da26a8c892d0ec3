// A curve's points as a table.
import type { CurveFindings } from '../analysis/axes';
import type { CurvePoint } from '../analysis/curve';
import { outOfTime } from '../engine/deadline';
import { rowsOf, tableOf } from '../text/table';
import { briefText, isRange, resultText } from './answer-digits';
import { type Listing, RESULT_FIELDS } from './listing';

function answerCells({ result }: CurvePoint): string[] {
  if (isRange(result)) {
    const { interval, unreliabilityInterval } = briefText(result);
    return [interval, unreliabilityInterval];
  }
  const { reliability, unreliability } = resultText(result);
  return [reliability, unreliability];
}

export const valuesListing = (axis: string, points: readonly CurvePoint[]): Listing => ({
  caption: 'Curve',
  columns: [axis, 'Reliability', 'Unreliability'].map((head) => ({ head, holds: 'numbers' })),
  ...rowsOf(points, (point) => [String(point.at), ...answerCells(point)]),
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
