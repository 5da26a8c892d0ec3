// An answer that is only "at least" so much reads as that, and nothing is built on its value.
import { expect, test, vi } from 'vitest';
import { ask } from '../../../web/analysis/asked';
import { suggestDoubling } from '../../../web/analysis/doubling';
import { findWeakPoints } from '../../../web/analysis/weak-points';
import { reportCommand } from '../../../web/cli/report';
import { runCommand } from '../../../web/cli/run';
import * as results from '../../../web/engine/result';
import { exampleNetwork } from '../../../web/network/examples';
import { formatFragment } from '../../../web/network/link';
import { plotted, pointsCaption } from '../../../web/page/analyse/curve-plot';
import { readoutsOf } from '../../../web/report/answer';
import { comparisonListing, differenceText } from '../../../web/report/comparison';
import { adviceOf, suggestionListing } from '../../../web/report/suggestion';
import { weakPointWarnings } from '../../../web/report/weak-points';
import { engine } from '../../support/engine';
import { written, writtenJson } from './in-process';
import { atLeast, estimate, plant, recordsOf } from './support';

// Here `rare` always gives this answer.
const doubted = {
  ...{ kind: 'bounds', atLeast: 'reliability', standardError: 0.085, warnings: ['They disagree.'] },
  value: { works: 1.93e-13, fails: 1 - 1.93e-13 },
  works: { low: 1.84e-13, high: 0.166 },
  fails: { low: 0.834, high: 1 - 1.84e-13 },
};
const { resultOf } = results;
vi.spyOn(results, 'resultOf').mockImplementation((found, how) =>
  resultOf(how.method === 'rare' ? doubted : found, how),
);

const bridge = ask(engine, exampleNetwork('bridge'));
const tiny = atLeast('reliability', 1.93e-13, 1.84e-13, 0.166);
const exact = (value) => estimate(value, value, value, 'exact');
const working = (value) => ({
  ...atLeast('reliability', value, value, value),
  kind: 'exact',
  atLeast: undefined,
});

test('the headline gives the sampled end, and under it the guaranteed one, both rounded outward', () => {
  const figures = readoutsOf(ask(engine, plant), atLeast('unreliability', 2.5e-7, 2.38e-7, 3.31e-4));
  // 2.38e-7 of a year is 7.506 s, and 3.31e-4 of it 2.8996 h.
  expect(figures.map(({ value, notes }) => [value, ...notes])).toEqual([
    ['at most 0.99999977', 'and at least 0.99966, guaranteed', 'at least 3 nines'],
    ['at least 2.3e-7', 'and at most 0.00034, guaranteed'],
    ['at least 7.5 s', 'and at most 2.9 h, guaranteed'],
  ]);
});

test('a downtime is at most so much where it is the reliability that is at least, and never over a year', () => {
  expect(readoutsOf(ask(engine, plant), tiny)[2].full).toBe(
    'at most 365 days (and at least 304 days, guaranteed)',
  );
});

test('however narrow its range, it has no value', () => {
  const narrow = atLeast('unreliability', 1.00004e-6, 1.00002e-6, 1.00009e-6);
  expect(readoutsOf(bridge, narrow)[1].full).toBe('at least 1e-6 (and at most 1.01e-6, guaranteed)');
  const points = [{ at: 0.9, result: narrow }];
  expect(plotted(points[0]).value).toBeNaN();
  expect(pointsCaption(points)).toMatch(/only a range: from what the samples found to a guaranteed bound\.$/);
});

test.each([
  [tiny, atLeast('reliability', 6e-16, 5e-16, 0.2), /^Cannot tell: the ranges overlap/],
  [tiny, working(1e-6), /^Cannot tell.* from 0\.17 less reliability to 1e-6 more\.$/],
  [tiny, working(1e-13), /^Worse, as the ranges do not meet: 8\.[34]e-14 to 0\.17 less reliability\.$/],
  [tiny, exact(0.5), /^Better, as the ranges do not meet: 0\.33 to 0\.5 more reliability\.$/],
  [exact(1e-4), atLeast('unreliability', 2e-7, 1e-7, 1e-3), /^Cannot tell/],
])('a difference goes by the ends alone (%#)', (before, after, words) => {
  expect(differenceText(bridge, before, after)).toMatch(words);
});

test('the CSV of a comparison has the ends of a range, and no value or downtime', () => {
  const table = comparisonListing(
    ask(engine, plant),
    'baseline',
    estimate(0.3, 0.2, 0.4, 'bounds'),
    tiny,
  ).full();
  const blank = { reliability: '', unreliability: '', 'standard error': '', 'downtime hours a year': '' };
  expect(recordsOf(table)).toMatchObject([
    { ...blank, kind: 'bounds', 'at least': '', 'unreliability high': '0.4' },
    { ...blank, kind: 'bounds', 'at least': 'reliability', 'reliability low': '1.84e-13' },
  ]);
});

/** Too little to solve even the bridge exactly. */
const unsolved = { seconds: 1e-9 };

test('estimated importances are withheld, and the cuts stand', async () => {
  const wide = ask(engine, exampleNetwork('grid-16x16'));
  const weak = await findWeakPoints(wide, atLeast('unreliability', 0.02, 0.019, 0.4), { seconds: 0.1 });
  expect(weak.ranking).toBeUndefined();
  expect(weakPointWarnings(weak)).toEqual([expect.stringContaining('samples may miss')]);
  expect(weak.cuts[0].allFail).toBeCloseTo(0.01, 12);
});

test('a plan is advised only if the ranges show that it gains', async () => {
  // The bridge's unreliability is 0.234, and no one twin takes it below 0.01.
  const plan = (low) =>
    suggestDoubling(bridge, { budget: 1 }, atLeast('unreliability', low, low, 0.6), unsolved);
  const unfounded = await plan(0.001);
  expect(unfounded.steps).toHaveLength(1);
  expect(adviceOf(bridge, unfounded)).toEqual({
    action: 'No suggestion can be made.',
    effect: expect.stringContaining('only as ranges'),
  });
  const founded = await plan(0.45);
  expect(adviceOf(bridge, founded).effect).toMatch(/^Better, as the ranges do not meet.* Not proven best/);
  const listing = suggestionListing(bridge, founded);
  expect(listing.columns[3].head).toBe('Removed, range');
  expect(recordsOf(listing.full()).map(({ gain }) => gain)).toEqual(['', '']);
});

const link = `http://localhost/#${formatFragment(bridge.network, { scenario: 'fail a1' })}`;
const words = [link, '--method', 'rare', '--samples', '100', '--baseline', 'example:bridge'];

test('the command and its report say so, and never give the value or call the range a 95% interval', async () => {
  const { stdout } = await written(runCommand, words);
  expect(stdout).toMatch(/^Reliability +at least 1\.8e-13 \(and at most 0\.17, guaranteed\)$/m);
  expect(stdout).toMatch(/^Unreliability +at most 1 − 1\.8e-13 \(and at least 0\.83, guaranteed\)$/m);
  expect(stdout).toMatch(/^Then +at least 1\.8e-13 \(and at most 0\.17, guaranteed\)\. Cannot tell/m);
  const report = (await written(reportCommand, words)).stdout.replace(/<(style|svg).*?<\/\1>/gs, '');
  expect(report).toContain('and at most 0.17, guaranteed');
  // Each side of the baseline's table and of the scenario's has a row for that end.
  expect(report.match(/guaranteed<\/bdi><\/td><td[^>]*>at most 0\.17</g)).toHaveLength(4);
  for (const text of [stdout, report])
    expect(text).not.toMatch(/95%|1\.93?(e|\s×)|tandard error|Better|Worse/);
});

test('the JSON gives the kind of every answer, and no gain between ranges', async () => {
  const json = await writtenJson(runCommand, [...words, '--double', '1']);
  const doubted = { kind: 'bounds', atLeast: 'reliability', exact: false };
  expect(json).toMatchObject({ ...doubted, baseline: doubted, scenario: doubted });
  expect(json.difference).toEqual({
    interval: [expect.closeTo(-0.166), expect.closeTo(0.166)],
    verdict: 'unclear',
  });
  expect([json.doubling, ...json.doubling.curve].map(({ kind }) => kind)).toEqual(Array(3).fill('exact'));
});
