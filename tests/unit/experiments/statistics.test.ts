import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxOf, brownForsythe, holmThreshold, variance, welch } from '../../../web/experiments/statistics';
import { fixture } from '../../support/shared';

const { samples } = fixture('answers/p-values.json');

test.each(samples)('the p-values are SciPy’s: $name', (sample) => {
  expect(welch(sample.a, sample.b) / sample.welch).toBeCloseTo(1, 8);
  expect(brownForsythe(sample.a, sample.b) / sample.brownForsythe).toBeCloseTo(1, 8);
});

test('the p-values hold for the rarest failures', () => {
  const [{ a, b, welch: expected }] = samples;
  const tiny = (values) => values.map((value) => value * 1e-200);
  expect(welch(tiny(a), tiny(b))).toBeCloseTo(expected, 9);
});

test('there is no p-value for one run, or without any spread', () => {
  for (const run of [welch, brownForsythe]) {
    expect(run([1], [2])).toBeUndefined();
    expect(run([], [1, 2, 3])).toBeUndefined();
    expect(run([0.1, 0.1, 0.1], [0.3, 0.1 + 0.2, 0.3])).toBeUndefined();
  }
  expect(variance([0.1, 0.1, 0.1])).toBe(0);
});

test('two runs are equally far from their median, which is no evidence on the variances', () => {
  expect(brownForsythe([0.1, 0.7], [0.2, 0.3])).toBeUndefined();
});

test('a p-value is a probability or absent, whatever the samples', () => {
  const value = fc.oneof(fc.constantFrom(0, 0.5, 1), fc.double({ min: 0, max: 1, noNaN: true }));
  const sample = fc.array(value, { maxLength: 6 });
  fc.assert(
    fc.property(sample, sample, (a, b) =>
      [welch(a, b), brownForsythe(a, b)].every((p) => p === undefined || (p >= 0 && p <= 1)),
    ),
    { numRuns: 2000 },
  );
});

test('Holm’s method stops at the first p-value that fails its step', () => {
  // The steps for four tests are 0.0125, 0.0167, 0.025 and 0.05.
  expect(holmThreshold([0.04, 0.001, 0.03, 0.015])).toBe(0.015);
  expect(holmThreshold([0.04, 0.001, 0.02, 0.015])).toBe(0.04);
  expect(holmThreshold([0.03, 0.04])).toBeLessThan(0);
});

test('a box has interpolated quartiles, and leaves far values outside its whiskers', () => {
  expect(boxOf([10, 2, 4, 3, 1, 5])).toEqual({
    least: 1,
    low: 2.25,
    middle: 3.5,
    high: 4.75,
    most: 5,
    outliers: [10],
  });
});
