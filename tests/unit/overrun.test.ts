// What is given when the time runs out. The tests move the clock themselves.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ask } from '../../web/analysis/asked';
import { findCurve } from '../../web/analysis/axes';
import { suggestDoubling } from '../../web/analysis/doubling';
import { find } from '../../web/analysis/findings';
import { importance } from '../../web/analysis/importance';
import { CoreWorker } from '../../web/engine/core-worker';
import { Deadline, inTime, shareOf } from '../../web/engine/deadline';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { exampleNetwork } from '../../web/network/examples';
import { analysisJson, curveJson } from '../../web/report/json';
import { reportHtml } from '../../web/report/report';
import { engine } from '../support/engine';
import { complete, grid } from '../support/families';
import { estimate } from './report/support';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.restoreAllMocks().useRealTimers());

const bridge = pack(exampleNetwork('bridge'));

/** An engine on which one job, counted from 1, outlasts any time allowed. */
function stalling(at) {
  let jobs = 0;
  const stall = ([worker]) => {
    const endless = worker.call('enumerate', pack(grid(2, 10, 0.5)));
    vi.runAllTimers();
    return endless;
  };
  return Object.assign(Object.create(engine), {
    withWorkers: (count, signal, job) => engine.withWorkers(count, signal, ++jobs === at ? stall : job),
  });
}

test('a run that is stopped for overrunning says that it missed its relative error', async () => {
  const result = await run(engine, bridge, {
    ...{ method: 'mcs', seconds: 100, relativeError: 1e-9, workers: 1 },
    onProgress: ({ soFar }) => soFar && vi.advanceTimersByTime(101_000),
  });
  expect(result.method).toBe('mcs');
  expect(result.warnings).toEqual([expect.stringContaining('before reaching a relative error')]);
});

test('a run whose preparation outlasts its time gives the bounds, and says so', async () => {
  const result = await run(stalling(2), bridge, { method: 'rare', seconds: 0.01 });
  expect(result).toMatchObject({ method: 'bounds', warnings: [expect.stringContaining('time ran out')] });
  expect(result.interval[0]).toBeLessThan(0.766);
  expect(result.interval[1]).toBeGreaterThan(0.766);
});

/** The clock of a machine that draws a million samples a second, and does all else at once. */
function timeBySamples() {
  const { calls } = vi.spyOn(CoreWorker.prototype, 'call').mock;
  const drawn = () => calls.reduce((sum, [name, , from, to]) => sum + (name === 'draw' ? to - from : 0), 0);
  vi.spyOn(performance, 'now').mockImplementation(() => drawn() / 1000);
}

test('auto then gives a short count in their place, if that is narrower', async () => {
  timeBySamples();
  const counted = await run(stalling(2), pack(grid(20, 20, 0.9)), { seconds: 0.01 });
  expect(counted).toMatchObject({ method: 'cbat-mcs', warnings: [expect.stringContaining('short count')] });
  // Corner to corner, the unreliability of a grid has settled to this by a side of 10.
  expect(Math.abs(counted.unreliability - 0.02434)).toBeLessThan(5 * counted.standardError);
  const bounded = await run(stalling(2), pack(complete(40, 0.9)), { seconds: 0.01 });
  expect(bounded.method).toBe('bounds');
});

test('each stage gets an equal share of the time that is left, and none starts after the grace', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const options = { seconds: 6, deadline: new Deadline(6) };
  const after = (seconds, stages) => {
    vi.advanceTimersByTime(1000 * seconds);
    return shareOf(options, stages).seconds;
  };
  // The first stage is quick, and the second overruns.
  expect([after(0, 3), after(1.01, 2), after(4, 1)]).toEqual([2, 2.5, 1].map((each) => expect.closeTo(each)));
  expect(after(1.5, 1)).toBe(0.1);
  expect(await inTime(options, async () => 'in the grace')).toBe('in the grace');
  vi.advanceTimersByTime(400);
  expect(await inTime(options, async () => 'too late')).toBeUndefined();
});

test('without a deadline, a stage keeps its own time', () => {
  expect(shareOf({ seconds: 30 }, 4)).toEqual({ seconds: 30 });
});

/** It has not passed, until a stalling job moves the timers on. */
const timed = () => ({ seconds: 100, deadline: new Deadline(100) });
const answer = estimate(0.234, 0.234, 0.234, 'exact');

test('importances that outlast the deadline are withheld', async () => {
  const found = await importance(stalling(1), bridge, answer, timed());
  expect(found).toEqual({ values: [], errors: [], withheld: expect.stringContaining('time ran out') });
});

test('a search for a plan that outlasts the deadline gives what its first look found', async () => {
  const asked = ask(stalling(2), exampleNetwork('grid-7x7'));
  const { searched, steps } = await suggestDoubling(asked, { budget: 8 }, answer, timed());
  expect(searched).toBe(true);
  expect(steps.at(-1)).toMatchObject({ cost: 8, proven: false, result: { exact: true } });
});

test('a curve that outlasts its time keeps the points that it has, and says what is left out', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  const request = { over: 'demand', at: [1, 2, 3, 4] };
  const onProgress = () => vi.advanceTimersByTime(1000);
  const curve = async (seconds) =>
    curveJson(await findCurve(engine, exampleNetwork('flow-bridge'), request, { seconds, onProgress }), []);
  const { points, warnings } = await curve(1);
  expect(points.map(({ unreliability }) => unreliability)).toEqual(
    [0.01108, 0.1169275].map((each) => expect.closeTo(each, 12)),
  );
  expect(warnings).toEqual([expect.stringContaining('time ran out before the last 2 of the 4 points')]);
  expect(await curve(undefined)).toMatchObject({ points: { length: 4 }, warnings: [] });
});

test('with the time gone, the first answer stands, and every other finding is left out and named', async () => {
  const network = { ...exampleNetwork('bridge'), alsoTo: 'all' };
  const asked = ask(engine, network);
  const subject = { asked, notes: [], baseline: network, scenario: [{ kind: 'fail', part: 0 }] };
  const wanted = { weak: true, spending: { budget: 2 }, tried: [1], reach: true };
  const findings = await find({ ...subject, deadline: new Deadline(1, 0) }, wanted, { seconds: 1 });
  const json = JSON.parse(JSON.stringify(analysisJson(findings)));
  expect(json.kind).toBe('exact');
  const fields = 'baseline difference scenario importance likeliestCuts singlePointsOfFailure doubling';
  expect(fields.split(' ').filter((field) => field in json)).toEqual([]);
  const page = reportHtml({ ...findings, link: '', date: new Date() });
  expect(page).not.toMatch(/No part that can fail|nothing to double/);
  const named = [
    'baseline',
    'scenario',
    'were found',
    'single points',
    'cuts',
    'to double',
    'tried',
    'weakest nodes',
  ];
  for (const text of [json.warnings.join(' '), page])
    for (const what of named) expect(text).toMatch(new RegExp(`time ran out before [^.]*${what}`));
});
