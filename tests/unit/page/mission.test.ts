import { expect, test } from 'vitest';
import { markWords, withWear } from '../../../web/drawing/marks';
import { pack } from '../../../web/engine/pack';
import { blockDiagram, weibull } from '../../../web/network/examples/over-time';
import { withHours, withoutHours } from '../../../web/network/mission';
import { missionTime } from '../../../web/network/time-unit';
import { engine } from '../../support/engine';

const lasting = (scale) => blockDiagram('Blocks', [[['Pump', weibull(2, scale)]], [['Pipe', { p: 0.9 }]]]);

test.each([
  [1000, 2500, '2,500 h'],
  [1000, 43_800, '5 years'],
  ['8 years', 438, '0.05 years'],
  ['8 years', 2160, '90 days'],
  ['8 years', 1000, '1,000 h'],
  ['3 minutes', 0.025, '1.5 minutes'],
])('beside lives of %s, a mission of %d hours is %s', (scale, hours, words) => {
  expect(missionTime(lasting(scale), hours)).toBe(words);
});

test('a network at any mission time has the very same one without it, which keeps what was found of that', () => {
  const timed = { ...lasting(1000), hours: 5 };
  expect(withoutHours(withHours(withHours(timed, 6), 7))).toBe(withoutHours(timed));
  expect(withHours(timed, undefined)).not.toHaveProperty('hours');
});

test('only a part that ages is marked as worn, with its chance of failing in the mission', () => {
  const network = withHours(lasting(1000), 1000);
  const marks = withWear({}, network, engine.core.partChances(pack(network)).fails);
  // 1 − 1/e
  expect(markWords(marks, { kind: 'arc', index: 0 })).toBe('63% chance of failing by then');
  expect(markWords(marks, { kind: 'arc', index: 1 })).toBe('');
});
