// Why 2^m is hopeless.

import { grouped, roundTo } from '../../text/digits';
import { t } from '../../text/prose';
import { counted } from '../../text/wording';
import { timesTen } from '../framework/notation';
import { M, TWO_TO_M } from '../framework/symbols';
import { type LessonTable, lessonRows } from '../framework/table';

const VECTORS_A_SECOND = 1e9;
const YEAR = 365.25 * 86_400;
const UNITS: readonly [string, number][] = [
  ['year', YEAR],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
  ['millisecond', 1e-3],
  ['microsecond', 1e-6],
];

const countText = (count: number): string => (count < 1e10 ? grouped(count) : timesTen(count, 2));

function duration(seconds: number): string {
  const universes = seconds / (13.8e9 * YEAR);
  if (universes > 1) return `${grouped(roundTo(universes, 2))} × the universe’s age`;
  const [unit, length] = UNITS.find(([, length]) => seconds >= length) ?? ['nanosecond', 1e-9];
  return counted(roundTo(seconds / length, 2), unit);
}

/** BAT's effort on a network of `size` coordinates, among smaller and larger ones. */
export function growthTable(size: number): LessonTable {
  const sizes = [...new Set([size, 10, 20, 30, 40, 50, 60, 80, 100])].sort((a, b) => a - b);
  return {
    caption: 'How the work grows, at a billion vectors a second',
    columns: [
      { head: t`Arcs, ${M}` },
      { head: t`Vectors, ${TWO_TO_M}`, phase: 0 },
      { head: t`Time`, phase: 0 },
    ],
    ...lessonRows(sizes, (m) => {
      const count = 2 ** m;
      return [m === size ? `${m} (here)` : m, countText(count), duration(count / VECTORS_A_SECOND)];
    }),
  };
}
