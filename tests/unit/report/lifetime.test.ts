// Findings for parts that age: the lifetime, and every decision at a mission time, held to closed forms.
import { describe, expect, test } from 'vitest';
import { find, lifetimeOf } from '../../../web/analysis/findings';
import { analyse, curve, estimate, inspect, link, report, solve } from '../../../web/api';
import { curveCommand } from '../../../web/cli/curve';
import { reportCommand } from '../../../web/cli/report';
import { runCommand } from '../../../web/cli/run';
import { Deadline } from '../../../web/engine/deadline';
import { exampleNetwork } from '../../../web/network/examples';
import { analysisJson } from '../../../web/report/json';
import { lifeChangeText, lifeReadouts } from '../../../web/report/lifetime';
import { layercutJson } from '../../support/command';
import { engine } from '../../support/engine';
import { fixture } from '../../support/shared';
import { written, writtenJson } from './in-process';
import { networkOf } from './support';

const near = (value, digits = 6) => expect.closeTo(value, digits - Math.ceil(Math.log10(value)));
const weibull = (shape, scale) => ({ life: { law: 'weibull', shape, scale } });
const sideBySide = (...arcs) => ({
  ...{ source: 's', sink: 't' },
  arcs: arcs.map((arc) => ({ from: 's', to: 't', ...arc })),
});
const inLine = (first, second) => ({
  ...{ source: 's', sink: 't' },
  arcs: [
    { from: 's', to: 'u', ...first },
    { from: 'u', to: 't', ...second },
  ],
});
const PUMP = { failureRate: 0.01 };
const pumps = sideBySide(PUMP, PUMP);
const said = async (network, ...flags) => (await written(runCommand, [link(network), ...flags])).stdout;

describe('the lifetime', () => {
  const known = fixture('answers/lifetimes.json');

  test.each(known)('of $kind holds, with its reliability (%#)', async ({ network, ...expected }) => {
    const found = await writtenJson(runCommand, [link(network), '--lifetime']);
    expect(found.unreliability / expected.unreliability).toBeCloseTo(1, 9);
    for (const field of ['mttfHours', 'b10Hours', 'medianHours'])
      expect(found[field] / expected[field], field).toBeCloseTo(1, 6);
    expect(found.lifetimeKind).toBe('exact');
  });

  test('comes alone without a mission time, and no reliability is made up', async () => {
    const found = layercutJson(['run', '-', '--lifetime'], JSON.stringify({ layercut: 3, ...pumps }));
    expect(found).toMatchObject({ mttfHours: near(150), question: { source: 's', sink: 't' } });
    expect(['reliability', 'unreliability', 'kind'].filter((field) => field in found)).toEqual([]);
    for (const call of [analyse, estimate, solve])
      expect(found).toMatchObject(await call(pumps, { lifetime: true }));
    expect(await said(pumps, '--lifetime')).toMatch(/^MTTF +150 h: mean time to failure$/m);
  });

  test('is null where parts with only a p may keep it up, and the words say which', async () => {
    const network = sideBySide(PUMP, { name: 'Bypass', p: 0.6 });
    // R(t) = 1 − 0.4 (1 − exp(−t / 100)).
    const expected = { mttfHours: null, b10Hours: near(100 * Math.log(4 / 3)), medianHours: null };
    expect(await analyse(network, { lifetime: true })).toMatchObject(expected);
    expect(await said(network, '--lifetime')).toMatch(/may last for ever.*: Bypass/);
  });

  test('of 0 comes with its reason', async () => {
    const found = await analyse(inLine(PUMP, { ...PUMP, from: 'v' }), { lifetime: true });
    expect(found.mttfHours).toBe(0);
    expect(found.warnings).toContainEqual(expect.stringContaining('No path leads'));
  });

  test('leaves repair out, and says so beside the availability', async () => {
    const text = await said(sideBySide({ mtbf: 100, mttr: 1, units: 2 }), '--lifetime');
    expect(text).toMatch(/Downtime.*MTTF +150 h.*not the mean time between outages/s);
  });

  test('has intervals where it is sampled', async () => {
    const found = await estimate(pumps, { lifetime: true, method: 'mcs', samples: 2000 });
    expect(found).toMatchObject({ lifetimeKind: 'sampled', lifetimeSamples: 2000 });
    const truths = { mttf: 150, b10: 38.01, median: 122.79 };
    for (const [name, truth] of Object.entries(truths)) {
      const [low, high] = found[`${name}Interval`];
      expect([low < truth, truth < high, high - low < 0.3 * truth], name).toEqual([true, true, true]);
    }
  });

  test('is found for a baseline and a scenario too, with a mission time or without', async () => {
    const options = { lifetime: true, baseline: sideBySide(PUMP), scenario: 'link n1 n2 failureRate=0.01' };
    for (const hours of [undefined, 50]) {
      expect(await analyse(pumps, { ...options, hours })).toMatchObject({
        baseline: { mttfHours: near(100) },
        scenario: { mttfHours: near(550 / 3) },
      });
    }
    const page = await report(pumps, options);
    expect(page).toMatch(/from 150.h to 183.3.h \(\+22.2%\).*from 100.h to 150.h \(\+50%\)/s);
  });

  test('is left out when the time is gone, unless it is the only answer', async () => {
    const timed = exampleNetwork('two-pumps');
    const late = async (network) => {
      const subject = { asked: { engine, network }, notes: [], scenario: [], lifetime: true };
      return analysisJson(await find({ ...subject, deadline: new Deadline(1, 0) }, {}, { seconds: 1 }));
    };
    const beside = await late(timed);
    expect([beside.reliability, beside.mttfHours]).toEqual([near(1 - Math.expm1(-1) ** 2), undefined]);
    expect(beside.warnings).toContainEqual(expect.stringContaining('before the lifetime was found'));
    expect(Math.abs((await late({ ...timed, hours: undefined })).mttfHours - 150)).toBeLessThan(15);
  });

  test('is remembered through a change of the mission time, and not of the question', async () => {
    const [network, options] = [exampleNetwork('weibull-blocks'), { memory: [] }];
    const first = await lifetimeOf(engine, network, options);
    expect(await lifetimeOf(engine, { ...network, hours: 7 }, options)).toBe(first);
    const nearer = await lifetimeOf(engine, { ...network, sink: network.nodes[1].id }, options);
    expect(nearer.median.value).toEqual(near(40_000 * Math.LN2 ** (1 / 0.7)));
  });
});

describe('in words', () => {
  const measure = (value, low = value, high = value) => ({ value, low, high });
  const life = (mttf) => ({ mttf, b10: mttf, median: mttf, span: 1, exact: mttf.low === mttf.high });
  const own = (figures) => networkOf({ layercut: 3, ...sideBySide(figures) });

  test.each([
    [PUMP, measure(4012.4685), '4,012 h', '4,012.47 h'],
    [PUMP, measure(43_800), '43,800 h', '43,800 h (5 years)'],
    [{ failureRate: '2 per year' }, measure(6570), '0.75 years', '0.75 years'],
    [weibull(2, '5 years'), measure(72), '3 days', '3 days'],
    [weibull(2, '90 days'), measure(2400), '100 days', '100 days'],
    [PUMP, measure(1234.56, 1180, 1290), '1,235 h', '1,235 h (95% interval: 1,180 to 1,290 h)'],
    [PUMP, measure(1234.56, 1011, 1458), '1,230 h', '1,230 h (95% interval: 1,010 to 1,460 h)'],
    [PUMP, measure(900, 777, Infinity), 'at least 770 h', 'at least 770 h (95% interval)'],
    [PUMP, measure(Infinity), 'infinite', 'infinite'],
  ])('a time has the user’s unit and honest digits (%#)', (figures, mttf, value, full) => {
    expect(lifeReadouts(own(figures), life(mttf))[0]).toMatchObject({ value, full });
  });

  test.each([
    [measure(100), measure(100.00001), 'The MTTF stays at 100 h.'],
    [measure(100), measure(100.01), 'The MTTF rises from 100 h to 100.01 h (+0.01%).'],
    [measure(100, 90, 110), measure(115, 105, 125), expect.stringContaining('overlap')],
    [measure(100, 90, 110), measure(50, 45, 55), 'The MTTF falls from 100 h to 50 h, by more than noise.'],
    [measure(100), measure(Infinity), 'The MTTF was 100 h, and becomes infinite.'],
  ])('a change is claimed only where it is known (%#)', (before, after, text) => {
    expect(lifeChangeText(own(PUMP), life(before), life(after))).toEqual(text);
  });
});

describe('at a mission time', () => {
  const plant = {
    ...{ source: 's', sink: 't', hours: 1000 },
    nodes: [{ id: 'u', failureRate: 0.001, units: 2, standby: true }],
    risks: [{ id: 'frost', ...weibull(1.5, 4000) }],
    arcs: [
      { from: 's', to: 'u', ...weibull(2, 2000), age: 1000 },
      { from: 's', to: 'u', life: { law: 'lognormal', median: 1000, sigma: Math.LN10 } },
      { from: 'u', to: 't', failureRate: 0.0005, units: 3, needs: 2, risks: ['frost'] },
    ],
  };
  const twoOfThree = (p) => 3 * p ** 2 - 2 * p ** 3;
  const twice = (p) => 1 - (1 - p) ** 2;
  const AS_IT_IS = {
    ...{ old: Math.exp(-0.75), lognormal: 0.5, voted: twoOfThree(Math.exp(-0.5)) },
    ...{ spared: 2 * Math.exp(-1), frost: Math.exp(-0.125) },
  };
  function reliability(changed = {}) {
    const { old, lognormal, voted, spared, frost } = { ...AS_IT_IS, ...changed };
    return (1 - (1 - old) * (1 - lognormal)) * voted * spared * frost;
  }
  const gain = (part) => near(reliability({ [part]: 1 }) - reliability(), 9);

  test('the ranking, the cuts and the single points are those of that time', async () => {
    const found = await analyse(plant, { importance: true });
    expect(found).toMatchObject({
      improvement: ['old', 'lognormal', 'voted'].map(gain),
      riskImprovement: [gain('frost')],
      singlePointsOfFailure: { arcs: [3], nodes: ['u'], risks: ['frost'] },
    });
    expect(found.nodeImprovement).toContainEqual(gain('spared'));
    const { old, voted, spared, frost } = AS_IT_IS;
    expect(found.likeliestCuts.map(({ probability }) => probability)).toEqual(
      [1 - voted, 1 - spared, (1 - old) / 2, 1 - frost].map((each) => near(each, 9)),
    );
  });

  test.each([
    ['fail a1', { old: 0 }, 'failed'],
    ['improve a1', { old: Math.exp(-0.075) }, 'fails 10 times less often'],
    // The mission then ends one sigma short of the median.
    ['improve a2', { lognormal: 0.8413447460685429 }, 'has 10 times the median life'],
    ['improve a3', { voted: twoOfThree(Math.exp(-0.05)) }, 'has units that fail 10 times less often'],
    ['improve n1 2', { spared: 1.01 * Math.exp(-0.01) }, 'has units that fail 100 times less often'],
    ['improve r1', { frost: Math.exp(-0.0125) }, 'strikes 10 times less often'],
    ['double a1 a3', { old: twice(AS_IT_IS.old), voted: twice(AS_IT_IS.voted) }, 'doubled'],
    ['double r1', { frost: twice(AS_IT_IS.frost) }, 'doubled'],
  ])('the scenario "%s" does what it says', async (scenario, changed, words) => {
    expect((await analyse(plant, { scenario })).scenario).toMatchObject({
      reliability: near(reliability(changed), 9),
      changes: [expect.stringContaining(words)],
    });
  });

  test('a plan doubles whole sets of units, and every output says so', async () => {
    const { voted, spared } = AS_IT_IS;
    expect((await analyse(plant, { double: 2 })).doubling).toMatchObject({
      ...{ arcs: [3], nodes: ['u'], proven: true },
      reliability: near(reliability({ voted: twice(voted), spared: twice(spared) }), 9),
    });
    const page = await report(plant, { double: 2 });
    for (const text of [page, await said(plant, '--double', '2')])
      expect(text).toContain('A twin has the same units as its part');
    for (const part of [
      'after 1,000 hours',
      'MTTF',
      'The reliability against time',
      '1 arc has 2 of 3 units, each with a failure rate',
      'A part with an age',
      'switching to it never fails',
    ])
      expect(page).toContain(part);
    await expect(analyse(plant, { scenario: 'double n1' })).rejects.toThrow('more units instead');
  });

  test('a part whose chance of failing is still too small for a number is a single point all the same', async () => {
    const early = { ...inLine({ life: { law: 'lognormal', median: 1e6, sigma: 0.1 } }, PUMP), hours: 1 };
    expect((await analyse(early, { importance: true })).singlePointsOfFailure.arcs).toEqual([1, 2]);
    expect((await analyse(early, { importance: true, hours: 0 })).singlePointsOfFailure.arcs).toEqual([1, 2]);
  });

  test('in a flow, an arc gains what perfect units would, and the report says what they carry', async () => {
    const twoNeeded = { ...inLine({ ...PUMP, units: 3, capacity: 5 }, { p: 0.9 }), demand: 10, hours: 20 };
    const [ofCircuits] = (await analyse(twoNeeded, { importance: true })).improvement;
    expect(ofCircuits).toEqual(near(0.9 * (1 - twoOfThree(Math.exp(-0.2))), 9));
    const circuits = { ...sideBySide({ ...PUMP, units: 2, capacity: 5 }), demand: 10 };
    expect(await report(circuits)).toMatch(/<dd>50.h<.*Each working unit of an arc carries/s);
  });

  test('a time may have its unit', async () => {
    const slow = sideBySide({ failureRate: '0.1 per year' });
    expect(await estimate(slow, { hours: '5 years' })).toMatchObject({
      reliability: near(Math.exp(-0.5), 9),
      question: { hours: 43_800 },
    });
    expect(await said(slow, '--hours', '90 d')).toContain('after 2,160 hours');
    const { points } = await writtenJson(curveCommand, [
      link(slow),
      '--over',
      'time',
      '--at',
      '0,1y,10 years',
    ]);
    expect(points.map(({ at }) => at)).toEqual([0, 8760, 87_600]);
  });
});

test('without a mission time, a report has no reliability, and its link gives the same report', async () => {
  const page = await report(pumps);
  expect(page).toMatch(/<dd>150.h<.*The reliability against time.*Give a mission time/s);
  expect(page).not.toMatch(/Unreliability|What to double/);
  const address = /href="([^"]+)"/.exec(page)[1].replaceAll('&#38;', '&');
  expect((await written(reportCommand, [address])).stdout).toBe(page.replace(/<p>In reading.*?<\/ul>/s, ''));
  expect((await inspect(pumps)).superCut).toEqual([1, 2]);
  expect(await report(sideBySide({ mtbf: 100, mttr: 1 }))).not.toContain('MTTF');
});

test('an age that has no effect gets a note', async () => {
  const { warnings } = await estimate(inLine({ ...PUMP, age: 5 }, { ...weibull(2, 9), age: 5 }), {
    hours: 1,
  });
  expect(warnings).toEqual([expect.stringMatching(/^The age of "s – u" has no effect/)]);
});

test.each([
  [() => analyse(sideBySide({ p: 0.9 }), { lifetime: true }), /nothing ages/],
  [() => analyse(pumps, { lifetime: true, p: 0.9 }), /nothing ages/],
  [() => analyse(pumps, { lifetime: true, importance: true }), /--importance .* needs a mission time/],
  [() => report(pumps, { double: 1 }), /--double .* needs a mission time/],
  [() => analyse(inLine(PUMP, {}), { lifetime: true }), /has no probability/],
  [() => analyse(pumps, { lifetime: true, baseline: sideBySide({}) }), /^Baseline: /],
  [() => analyse(inLine(PUMP, weibull(2, 9))), /^2 arcs have figures over time.*--hours.*--lifetime/],
  [() => analyse(inLine({ mtbf: 9, mttr: 1 }, weibull(2, 9))), /Weibull life.*leaves the MTTRs out/],
  [() => analyse(inLine({}, weibull(2)), { hours: 1 }), /^2 arcs have figures missing.*which has no prob/],
  [() => analyse(sideBySide(weibull(2)), { hours: 1 }), /Weibull life, but no scale.*--missing-p/],
  [() => analyse(pumps, { hours: '5 moons' }), /"5 years" or "90 d", unlike "5 moons"/],
  [() => curve(pumps, { over: 'time', at: [1, '5 years'] }), /Give each its unit/],
  [() => curve(pumps, { over: 'p', at: ['5 years'] }), /plain number/],
  [() => analyse(sideBySide(weibull(0.001, 9)), { hours: 1, scenario: 'improve a1' }), /cannot be improved/],
])('a slip is refused with its cause (%#)', (call, cause) => expect(call()).rejects.toThrow(cause));
