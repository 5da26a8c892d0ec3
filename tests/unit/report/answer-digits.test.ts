import { expect, test } from 'vitest';
import { briefText, resultText, significant } from '../../../web/report/answer-digits';
import { durationText, percentText } from '../../../web/text/digits';

const text = (unreliability, standardError = 0, reliability = 1 - unreliability) =>
  resultText({
    ...{ reliability, unreliability, standardError },
    interval: [reliability - 2 * standardError, Math.min(1, reliability + 2 * standardError)],
    unreliabilityInterval: [
      Math.max(0, unreliability - 2 * standardError),
      unreliability + 2 * standardError,
    ],
  });

test.each([
  [0.234, 0, '0.766', '0.234'],
  [0, 0, '1', '0'],
  [1, 0, '0', '1'],
  [0.024355004714836776, 0, '0.97564499529', '0.02435500471'],
  [2.000006000018e-18, 0, '0.999999999999999998', '2.000006e-18'],
  [3e-40, 0, '1 − 3e-40', '3e-40'],
  [0.2341234, 0.0004, '0.7659', '0.2341'],
  [0.2341234, 0.00016, '0.76588', '0.23412'],
  [0.2341234, 0.05, '0.77', '0.23'],
  [2.00043e-8, 4e-11, '0.99999998000', '2.000e-8'],
])(
  'an unreliability of %d with an error of %d reads %s and %s',
  (value, error, reliability, unreliability) => {
    expect(text(value, error)).toMatchObject({ reliability, unreliability });
  },
);

test('a tiny reliability keeps its digits', () => {
  expect(text(1, 0, 1.5e-30)).toMatchObject({ reliability: '1.5e-30', unreliability: '1 − 1.5e-30' });
});

test('an estimate without a failure still shows its interval', () => {
  expect(text(0, 0.001)).toMatchObject({ reliability: '1', interval: '0.9980 to 1' });
});

test.each([
  [1.8055e-5, 0.00261, '1.8e-5 to 0.0027', '0.9973 to 0.999982'],
  [0.2349, 0.2441, '0.234 to 0.245', '0.755 to 0.766'],
  [0, 0.949, '0 to 0.949', '0.051 to 1'],
])('bounds of %d and %d still hold when rounded', (low, high, unreliabilityInterval, interval) => {
  const middle = (low + high) / 2;
  const bounds = { unreliabilityInterval: [low, high], interval: [1 - high, 1 - low] };
  const result = { reliability: 1 - middle, unreliability: middle, standardError: middle - low };
  expect(resultText({ kind: 'bounds', ...result, ...bounds })).toMatchObject({
    unreliabilityInterval,
    interval,
  });
});

const brief = (value, low = value, high = value, kind = 'sampled') =>
  briefText({
    ...{ kind, reliability: 1 - value, unreliability: value },
    ...{ interval: [1 - high, 1 - low], unreliabilityInterval: [low, high] },
  });

test.each([
  [[0.234], '0.766', '0.234', 0],
  [[0.024355004714836776], '0.9756', '0.0244', 1],
  [[0.0010000000000000002], '0.999', '0.001', 3],
  [[0.00099996], '0.999', '0.001', 3],
  [[4.3692536e-5], '0.9999563', '4.37e-5', 4],
  [[1.037e-19], '1 − 1.04e-19', '1.04e-19', 18],
  [[0], '1', '0', 0],
  [[1], '0', '1', 0],
  [[2.13e-4, 1.8e-4, 2.5e-4], '0.999787', '0.000213', 3],
  [[2.13e-4, 1.2e-4, 3.1e-4], '0.99979', '0.00021', 3],
  [[2e-5, 1.04e-5, 2.01e-4], '0.99979 to 0.99999', '1e-5 to 0.00021', 3],
  [[0, 0, 3.7e-6], '0.9999963 to 1', '0 to 3.7e-6', 5],
  [[0.24, 0.2349, 0.2451, 'bounds'], '0.7549 to 0.7651', '0.2349 to 0.2451', 0],
  [[0.5, 0, 1, 'bounds'], '0 to 1', '0 to 1', 0],
])('a headline for the unreliability %j reads %s and %s', (figures, reliability, unreliability, nines) => {
  expect(brief(...figures)).toMatchObject({ reliability, unreliability, nines });
});

test('a headline keeps a tiny reliability, and a rough one as its range', () => {
  const tiny = (low, high) =>
    briefText({
      reliability: 4.312e-12,
      unreliability: 1,
      interval: [low, high],
      unreliabilityInterval: [1, 1],
    });
  expect(tiny(4.312e-12, 4.312e-12)).toMatchObject({
    reliability: '4.31e-12',
    unreliability: '1 − 4.31e-12',
  });
  expect(tiny(1e-13, 2e-11).reliability).toBe('1e-13 to 2e-11');
});

test('a share short of the whole is not rounded up to it', () => {
  expect([0.5398, 0.99996, 1].map((share) => percentText(share))).toEqual(['54%', '>99.9%', '100%']);
});

test('figures lose trailing zeros, and durations get a fitting unit', () => {
  expect([0.505, 0.12, 1200, 2e-9].map((value) => significant(value, 3))).toEqual([
    '0.505',
    '0.12',
    '1200',
    '2e-9',
  ]);
  expect([0.0123, 59, 8.76 * 3600, 864_000].map((seconds) => durationText(seconds))).toEqual([
    '12.3 ms',
    '59 s',
    '8.76 h',
    '10 days',
  ]);
});
