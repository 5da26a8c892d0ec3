// The API's analyse, report, link and curve, held to the command's and to closed forms.
import { describe, expect, test } from 'vitest';
import { analyse, curve, exampleNetwork, link, Refusal, report } from '../../web/api';
import { curveCommand } from '../../web/cli/curve';
import { linkCommand } from '../../web/cli/link';
import { reportCommand } from '../../web/cli/report';
import { runCommand } from '../../web/cli/run';
import { written, writtenJson } from './report/in-process';

const bridge = exampleNetwork('bridge');
const base = 'https://example.org/';
const words = (text) => text.split(' ');
const pair = (...arcs) => ({
  source: 's',
  sink: 't',
  arcs: arcs.map((arc) => ({ from: 's', to: 't', ...arc })),
});
const untimed = (json) => JSON.parse(JSON.stringify(json, (key, value) => (key === 'seconds' ? 0 : value)));

describe('analyse', () => {
  test.each([
    [{ capacity: 0, p: 0.8 }, 1, 0],
    [{ capacity: 0, p: 0.8 }, undefined, 0],
    [{ states: [{ capacity: 0, p: 1 }] }, 1, 0],
    [{ capacity: 2, p: 0 }, 1, 0.1],
  ])('mending the idle arc %j, with a demand of %s, gains %d', async (idle, demand, gain) => {
    const { improvement } = await analyse(pair(idle, { capacity: 2, p: 0.9 }), { importance: true, demand });
    expect(improvement).toEqual([expect.closeTo(gain, 14), expect.closeTo(0.1, 14)]);
  });

  test.each([
    ['bridge', '--importance --double 2', { importance: true, double: 2 }],
    ['water', '--importance --all-terminal', { importance: true, allTerminal: true }],
    ['water', '--hours 100', { hours: 100 }],
    ['flow-bridge', '--demand none --p 0.5', { demand: null, p: 0.5 }],
    ['bridge', '--budget 4 --costs a1=3,*=2', { budget: 4, costs: { a1: 3, '*': 2 } }],
    ['bridge', '--budget 4 --costs a1=3,a4=1', { budget: 4, costs: 'part,cost\na1,3\na4,1' }],
    [
      'bridge',
      '--method cbat-mcs --samples 1000 --seed 7 --p 0.6 --baseline example:benchmark-2',
      { method: 'cbat-mcs', samples: 1000, seed: 7, p: 0.6, baseline: exampleNetwork('benchmark-2') },
    ],
  ])('gives what run --json prints for %s %s', async (name, flags, options) => {
    const printed = await writtenJson(runCommand, [`example:${name}`, ...words(flags)]);
    expect(untimed(await analyse(exampleNetwork(name), options))).toStrictEqual(untimed(printed));
  });

  test('says which of the program’s arcs it dropped, and names no line', async () => {
    const { warnings } = await analyse(pair({ to: 's', p: 0.5 }, { p: 0.9 }));
    expect(warnings).toEqual([expect.stringContaining('(the first at "s", at arcs[0])')]);
  });

  test('answers a scenario as the command does for a link', async () => {
    const found = await analyse(pair({ p: 0.9 }, { p: 0.8 }), { scenario: 'fail a1' });
    expect(found.scenario.reliability).toBeCloseTo(0.8, 15);
    const printed = await writtenJson(runCommand, [`${link(pair({ p: 0.9 }, { p: 0.8 }))}&scenario=fail+a1`]);
    expect(untimed(found.scenario)).toStrictEqual(untimed(printed.scenario));
  });
});

test('a report and a link are the command’s', async () => {
  const undated = (html) => html.replace(/<footer.*/, '');
  const { stdout } = await written(reportCommand, words(`example:water --double 2 --seed 3 --base ${base}`));
  expect(undated(await report(exampleNetwork('water'), { double: 2, seed: 3, base }))).toBe(undated(stdout));
  const printed = await writtenJson(
    linkCommand,
    words(`example:bridge --lesson bat --step 3 --p 0.5 --base ${base}`),
  );
  expect(link(bridge, { lesson: 'bat', step: 3, p: 0.5, base })).toBe(printed.link);
  expect((await writtenJson(runCommand, [printed.link])).reliability).toBe(0.5);
});

describe('a curve', () => {
  const lasting = (rate, hours) => Math.exp(-rate * hours);
  const up = (λ, μ, hours) => (μ + λ * Math.exp(-(λ + μ) * hours)) / (λ + μ);
  const either = (one, other) => 1 - (1 - one) * (1 - other);
  const repaired = pair({ mtbf: 100, mttr: 10 }, { failureRate: 0.02, mttr: 4 });

  test.each([
    ['p', bridge, 1, (p) => 2 * p ** 2 + 2 * p ** 3 - 5 * p ** 4 + 2 * p ** 5],
    ['p', pair({}, {}), 1, (p) => either(p, p)],
    ['p', pair({ capacity: 0 }, {}), 1, (p) => p],
    ['p', { ...pair({ capacity: 0 }, { capacity: 2 }), demand: 1 }, 1, (p) => p],
    ['p', pair({ states: [{ capacity: 0, p: 1 }] }), 1, () => 0],
    ['time', pair({ failureRate: 1e-4 }, { p: 0.5 }), 50_000, (t) => either(lasting(1e-4, t), 0.5)],
    ['time', { ...repaired, hours: 200 }, 500, (t) => either(lasting(0.01, t), lasting(0.02, t))],
    ['availability', repaired, 50, (t) => either(up(0.01, 0.1, t), up(0.02, 0.25, t))],
    ['availability', { ...pair({ mtbf: 100, mttr: 10 }), hours: 30 }, 50, (t) => up(0.01, 0.1, t)],
  ])('over %s follows its closed form at the usual points (%#)', async (over, network, last, form) => {
    const { points } = await curve(network, { over });
    expect([points.length, points[0].at, points.at(-1).at]).toEqual([21, 0, last]);
    for (const { at, reliability, unreliability, kind } of points)
      expect([reliability, unreliability, kind]).toEqual([
        expect.closeTo(form(at), 12),
        expect.closeTo(1 - form(at), 12),
        'exact',
      ]);
  });

  test('over time ends at a mission time that is given with the request', async () => {
    const { points } = await curve({ ...repaired, hours: 200 }, { over: 'time', hours: 30 });
    expect(points.at(-1).at).toBe(30);
  });

  test('over demand steps down at each sum of capacities, though the network has no demand', async () => {
    const { points } = await curve(pair({ p: 0.9, capacity: 2 }, { p: 0.8, capacity: 3 }), {
      over: 'demand',
    });
    const met = (demand) =>
      [
        [0, 1],
        [2, 0.98],
        [3, 0.8],
        [5, 0.72],
      ].find(([flow]) => demand <= flow)?.[1] ?? 0;
    expect(points.map(({ at }) => at)).toEqual(expect.arrayContaining([0, 2, 3, 5]));
    for (const { at, reliability } of points) expect(reliability).toBeCloseTo(met(at), 12);
  });

  test('is printed as CSV, or as the JSON that the API returns, in the order given', async () => {
    const flags = words('example:bridge --over p --at 1,0.5');
    const rows = (await written(curveCommand, flags)).stdout.trim().split('\n');
    expect(rows.map((row) => row.split(',').slice(0, 4).join())).toEqual([
      'at,method,reliability,unreliability',
      '1,exact,1,0',
      '0.5,exact,0.5,0.5',
    ]);
    expect(await writtenJson(curveCommand, flags)).toStrictEqual(
      await curve(bridge, { over: 'p', at: [1, 0.5] }),
    );
  });

  test.each([
    ['example:bridge', /--over p, time, availability, demand/],
    ['example:bridge --over cost', /one of p, time.*unlike "cost"/],
    ['example:bridge --over time', /needs parts with a failure rate/],
    ['example:bridge --over availability', /needs parts with an MTTR/],
    ['example:bridge --over demand', /needs arcs with a capacity/],
    ['example:flow-bridge --over demand --demand none --all-terminal', /needs a single sink/],
    ['example:bridge --over p --at 0.5,1.5', /from 0 to 1, unlike 1\.5/],
    ['example:water --over time --at -1', /0 or more, unlike -1/],
    ['example:water --over time --at 1,000', /--at needs plain numbers.*"000"/],
    ['example:bridge --over p --at 0.5,,1', /--at needs plain numbers.*""/],
  ])('is refused for %s', (flags, cause) =>
    expect(written(curveCommand, words(flags))).rejects.toThrow(cause),
  );
});

test.each([
  [() => analyse(bridge, { importanse: true }), /Did you mean "importance"/],
  [() => analyse(bridge, { budget: 3 }), /options\.budget and options\.costs go together/],
  [() => analyse(bridge, { budget: 3, costs: { a1: '2' } }), /options\.costs must be/],
  [() => analyse(bridge, { double: 1.5 }), /whole.*1\.5/],
  [() => analyse(bridge, { scenario: 'fail a9' }), /no part "a9"/],
  [() => analyse(bridge, { baseline: pair({ prob: 1 }) }), /^Baseline: .*"prob"/],
  [() => analyse(bridge, { baseline: pair({}) }), /^Baseline: .*no probability/],
  [() => report(bridge, { base: 'example.org' }), /options\.base must be the page's whole address/],
  [() => link(bridge, { lesson: 'bta' }), /lesson must be one of bat/],
  [() => curve(bridge, {}), /options\.over must be one of p, time/],
  [() => curve(bridge, { over: 'p', at: 0.5 }), /options\.at must be a list of numbers/],
  [() => curve(bridge, { over: 'p', at: [Number.NaN] }), /unlike NaN/],
  [() => curve(bridge, { over: 'p', at: [] }), /from 1 to .* points/],
  [() => curve(pair({ failureRate: 1 }, {}), { over: 'time' }), /a2.*no probability/],
  [
    () => curve(pair({ mtbf: 9, mttr: 1 }, { mtbf: 5 }), { over: 'availability' }),
    /MTTR for every part that ages/,
  ],
])('a slip is refused with its cause (%#)', async (call, cause) => {
  const refused = (async () => call())();
  await expect(refused).rejects.toThrow(cause);
  await expect(refused).rejects.toBeInstanceOf(Refusal);
});
