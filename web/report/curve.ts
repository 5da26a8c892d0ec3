// A curve's points as a table.
import type { CurvePoint } from '../analysis/curve';
import { briefText, isRange, resultText } from '../engine/digits';
import { fullTable, type Listing, resultColumns, rowsOf } from './listing';

function answerCells({ result }: CurvePoint): string[] {
  if (isRange(result)) {
    const { interval, unreliabilityInterval } = briefText(result);
    return [interval, unreliabilityInterval];
  }
  const { reliability, unreliability } = resultText(result);
  return [reliability, unreliability];
}

export const valuesListing = (axis: string, points: readonly CurvePoint[]): Listing => ({
  title: 'Curve',
  columns: [axis, 'Reliability', 'Unreliability'].map((title) => ({ title, holds: 'figures' })),
  ...rowsOf(points, (point) => ({ cells: [String(point.at), ...answerCells(point)] })),
  full: () =>
    fullTable(points, [[axis, ({ at }) => at], ...resultColumns(({ result }: CurvePoint) => result)]),
});

/** Each once, with the points that it is about. */
export function curveWarnings(points: readonly CurvePoint[]): string[] {
  return [...new Set(points.flatMap(({ result }) => result.warnings))].map((warning) => {
    const where = points.filter(({ result }) => result.warnings.includes(warning)).map(({ at }) => at);
    return `At ${where.join(', ')}: ${warning}`;
  });
}
