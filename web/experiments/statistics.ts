// Descriptions and tests of samples. Where a value is undefined, so is the result: never NaN.
import ttest2 from '@stdlib/stats-ttest2';

export const SIGNIFICANCE = 0.05;

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export const mean = (values: readonly number[]): number | undefined =>
  values.length > 0 ? sum(values) / values.length : undefined;

/** Interpolated between neighbours, as box plots do. None for no values. */
export function quantiles(values: readonly number[], fractions: readonly number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  return fractions.flatMap((fraction) => {
    const place = (sorted.length - 1) * fraction;
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    return below === undefined || above === undefined ? [] : below + (above - below) * (place % 1);
  });
}

export const median = (values: readonly number[]): number | undefined => quantiles(values, [0.5])[0];

/** Tukey's: the whiskers end at the last values within one and a half boxes of the box. */
export function boxOf(values: readonly number[]) {
  const [low = 0, middle = 0, high = 0] = quantiles(values, [0.25, 0.5, 0.75]);
  const within = (value: number) => value >= low - 1.5 * (high - low) && value <= high + 1.5 * (high - low);
  const [least = 0, most = 0] = quantiles(values.filter(within), [0, 1]);
  return { least, low, middle, high, most, outliers: values.filter((value) => !within(value)) };
}

/** Values that differ by rounding alone are the same value. */
const constant = (values: readonly number[]): boolean =>
  values.every((value) => Math.abs(value - (values[0] ?? 0)) <= 1e-9 * Math.abs(value));

export function variance(values: readonly number[]): number | undefined {
  if (values.length < 2) return undefined;
  if (constant(values)) return 0;
  const centre = sum(values) / values.length;
  return sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
}

export const ratio = (a: number | undefined, b: number | undefined): number | undefined =>
  a !== undefined && b && Number.isFinite(a / b) ? a / b : undefined;

export const defined = <T>(values: readonly (T | undefined)[]): T[] =>
  values.filter((value) => value !== undefined);

export function geometricMean(values: readonly number[]): number | undefined {
  const logarithm = mean(values.map(Math.log));
  return logarithm === undefined ? undefined : Math.exp(logarithm);
}

/** Samples that vary by rounding alone have no p-value, though the library would find a tiny one. */
function tTest(
  a: readonly number[],
  b: readonly number[],
  variance: 'equal' | 'unequal',
): number | undefined {
  if (a.length < 2 || b.length < 2 || (constant(a) && constant(b))) return undefined;
  // The test takes fourth powers, which would underflow for the rarest failures.
  const scale = [...a, ...b].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const scaled = (values: readonly number[]) => values.map((value) => value / scale);
  const { pValue } = ttest2(scaled(a), scaled(b), { variance });
  return Number.isNaN(pValue) ? undefined : pValue;
}

/** Two-sided p-value for equal means. */
export const welch = (a: readonly number[], b: readonly number[]): number | undefined =>
  tTest(a, b, 'unequal');

/** Brown and Forsythe's p-value for equal variances. For two groups their F is the square of a pooled t. */
export function brownForsythe(a: readonly number[], b: readonly number[]): number | undefined {
  const deviations = (values: readonly number[]) => {
    const centre = median(values) ?? 0;
    return constant(values) ? values.map(() => 0) : values.map((value) => Math.abs(value - centre));
  };
  return tTest(deviations(a), deviations(b), 'equal');
}

/** Holm's method: p-values up to the result stay significant though so many were tested. -1 if none does. */
export function holmThreshold(pValues: readonly number[]): number {
  const sorted = pValues.toSorted((a, b) => a - b);
  const firstToFail = sorted.findIndex((p, index) => p > SIGNIFICANCE / (sorted.length - index));
  return sorted[(firstToFail < 0 ? sorted.length : firstToFail) - 1] ?? -1;
}
