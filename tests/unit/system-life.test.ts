// The system's lifetime and its curves, through the WebAssembly module.
import { describe, expect, test } from 'vitest';
import { findCurve } from '../../web/analysis/axes';
import { atTheStart, findLifetime } from '../../web/analysis/lifetime';
import { Deadline } from '../../web/engine/deadline';
import { pack } from '../../web/engine/pack';
import { run } from '../../web/engine/run';
import { exampleNetwork } from '../../web/network/examples';
import { sum } from '../support/chances';
import { core, engine } from '../support/engine';
import { networkOf } from '../support/estimates';
import { upTo } from '../support/families';
import { ageing, lognormal, paths, randomAgeing, rate, weibull } from '../support/lives';
import { fixture } from '../support/shared';

const { exp, log, LN2, sqrt } = Math;
const KEYS = ['mttf', 'b10', 'median'];
const fresh = (network) => pack(atTheStart(network));

function expectNear(actual, truth, tolerance = 1e-7) {
  if (truth === 0 || truth === Infinity) expect(actual).toBe(truth);
  else expect(Math.abs(actual / truth - 1), `${actual} against ${truth}`).toBeLessThan(tolerance);
}

/** The interval is stretched, so that a seeded test is not at the mercy of one run in twenty. */
function expectHolds({ low, high }, truth) {
  const slack = high < Infinity ? (high - low) / 2 : 0;
  expect(truth).toBeGreaterThanOrEqual((low - slack) * (1 - 1e-7));
  expect(truth).toBeLessThanOrEqual((high + slack) * (1 + 1e-7));
}

/** The cumulative hazard and the normal deviate at the B10 life. */
const [TENTH, Z_TENTH] = [-log(0.9), -1.2815515655446004];
const harmonic = (from, to) => sum(upTo(to - from + 1).map((index) => 1 / (from + index)));
const circuits = (demand, ...all) => ({ ...paths(...all), demand });

describe('exactly', () => {
  test.each(fixture('answers/lifetimes.json'))('$kind has its known figures (%#)', (row) => {
    const network = networkOf(row);
    expectNear(core.solveExact(pack(network)).fails, row.unreliability, 1e-9);
    const life = core.exactLife(fresh(network));
    for (const key of KEYS) expectNear(life[key].value, row[`${key}Hours`] ?? Infinity);
  });

  test.each([
    ['shape 0.1', paths(weibull(0.1, 1e12)), [3628800e12, 1e12 * TENTH ** 10, 1e12 * LN2 ** 10]],
    [
      'shape 100',
      paths(weibull(100, 1e-6)),
      [0.994325851191506e-6, 1e-6 * TENTH ** 0.01, 1e-6 * LN2 ** 0.01],
    ],
    ['sigma 0.01', paths(lognormal(0.01, 7)), [7 * exp(0.00005), 7 * exp(0.01 * Z_TENTH), 7]],
    ['sigma 5', paths(lognormal(5, 7)), [7 * exp(12.5), 7 * exp(5 * Z_TENTH), 7]],
    ['a rare long life', paths(rate(1e6), [{ p: 1e-18 }, rate(1e-12)]), [2e-6, 1e-6 * TENTH, 1e-6 * LN2]],
    [
      'a cliff in a slow fall',
      paths([weibull(1e9, 500), rate(1e-3)]),
      [1000 * (1 - exp(-0.5)), 1000 * TENTH, 500],
    ],
    ['an age far past the scale', paths(weibull(2, 10, { age: 1e6 })), [5e-5, 5e-5 * TENTH, 5e-5 * LN2]],
    ['1,000 units', paths(rate(1, { units: 1000 })), [harmonic(1, 1000), -log(1 - 0.1 ** 0.001)]],
    ['500 of 1,000 units', paths(rate(1, { units: 1000, needs: 500 })), [harmonic(500, 1000)]],
    ['999 cold spares', paths(rate(0.5, { units: 1000, standby: true })), [2000]],
    ['R(0) of 0.9', paths([{ p: 0.9 }, weibull(0.5, 1)]), [1.8, 0, log(1.8) ** 2]],
    ['R(0) of 1e-30', paths([{ p: 1e-30 }, rate(0.01)]), [1e-28, 0, 0]],
    ['R that ends at 0.5', paths({ p: 0.5 }, rate(1)), [Infinity, -log(0.8), Infinity]],
    ['R that ends at 1e-400', paths([{ p: 1e-200 }, { p: 1e-200 }], rate(1)), [Infinity, TENTH, LN2]],
    ['a plateau', paths(rate(1), [{ p: 0.6 }, rate(1e-12)]), [0.4 + 0.6e12, -log(0.75), 1e12 * log(1.2)]],
    ['a rate of 0', paths(rate(0), rate(1)), [Infinity, Infinity, Infinity]],
    ['nothing that ages', paths({ p: 0.7 }), [Infinity, 0, Infinity]],
    ['no path', paths([rate(1), { p: 0 }]), [0, 0, 0]],
    ['two of three circuits', circuits(2, rate(1, { units: 3, capacity: 1 })), [5 / 6, undefined, LN2]],
  ])('%s', (_, network, truths) => {
    const life = core.exactLife(fresh(network));
    expect(life.warnings).toEqual([]);
    for (const [index, truth] of truths.entries())
      if (truth !== undefined) expectNear(life[KEYS[index]].value, truth);
    const sampled = core.sampledLife(fresh(network), { seed: 1, samples: 2000 });
    for (const key of KEYS) expectHolds(sampled[key], life[key].value);
  });

  test('a curve, which drops the parts that never or always fail, agrees with a solution at each time', () => {
    for (const seed of upTo(60)) {
      const network = fresh(randomAgeing(seed));
      const [later] = core.exactCurve(network, 'time', [700]);
      expectNear(later.works, core.solveExact({ ...network, hours: 700 }).works, 1e-12);
    }
  });

  test('a median that rounding blurs has a range, and says so', () => {
    const { median, warnings } = core.exactLife(fresh(paths(rate(1), [{ p: 0.5 }, weibull(8, 1e6)])));
    // There e^-t = (t / 1e6)^8.
    expect([median.low < 76, median.high > 76]).toEqual([true, true]);
    expect(warnings).toEqual([expect.stringMatching(/median life that rounding blurs/)]);
  });

  test('a mean past the range of a double is refused', () => {
    const network = fresh(paths(lognormal(40, 1)));
    expect(() => core.exactLife(network)).toThrow(/more than 10\^300 hours/);
    expect(() => core.sampledLife(network, { seed: 1, samples: 100 })).toThrow(/more than 10\^300 hours/);
  });

  test('a wide network is solved where few of its arcs can fail', async () => {
    const grid = ageing('grid-30x30', () => ({ p: 1 }));
    const arcs = [...grid.arcs, { ...paths(rate(0.01)).arcs[0], from: grid.sink, to: 'end' }];
    const life = await findLifetime(engine, {
      ...grid,
      arcs,
      sink: 'end',
      nodes: [...grid.nodes, { id: 'end' }],
    });
    expect(life).toMatchObject({ exact: true, span: 500, mttf: { value: expect.closeTo(100, 5) } });
  });

  test('a lifetime is begun or declined by the cost of one solution, and not of all', () => {
    const network = fresh(ageing('grid-6x6', () => weibull(2.5, 1000)));
    const { seconds } = core.predictExact(pack(exampleNetwork('grid-6x6')));
    expect(() => core.exactLife(network, { seconds: 2 * seconds })).toThrow(/the time allowed/);
    expect(core.exactLife(network, { solutionSeconds: 2 * seconds })).toEqual(core.exactLife(network));
    expect(() => core.exactLife(network, { solutionSeconds: seconds / 100 })).toThrow(/the time allowed/);
  });

  test('the widest grid that `auto` solves has an exact lifetime', {
    tags: 'slow',
    timeout: 600_000,
  }, async () => {
    const network = ageing('grid-12x12', () => weibull(2.5, 1000));
    const { exact, median } = await findLifetime(engine, network);
    const { method, reliability } = await run(engine, pack({ ...network, hours: median.value }), {});
    expect([exact, method]).toEqual([true, 'exact']);
    expectNear(reliability, 0.5, 1e-6);
  });
});

describe('by sampling', () => {
  test('the lives of every kind of part and question agree with the exact figures', () => {
    for (const seed of upTo(40)) {
      const network = fresh(randomAgeing(seed));
      const [exact, sampled] = [core.exactLife(network), core.sampledLife(network, { seed, samples: 1500 })];
      for (const key of KEYS) expectHolds(sampled[key], exact[key].value);
    }
  });

  test('a mean that rests on lives too rare to draw is in its interval, with a warning', () => {
    const network = fresh(paths(rate(1), [{ p: 1e-9 }, rate(1e-12)]));
    const { mttf, warnings } = core.sampledLife(network, { seed: 1, samples: 1000 });
    expect([mttf.low > 300, mttf.low < 1001, mttf.high > 1001]).toEqual([true, true, true]);
    expect(warnings).toEqual([expect.stringMatching(/Go by its interval/)]);
  });

  test('`auto` samples a wide network, alike on any number of workers, and `exact` refuses it', async () => {
    const wide = ageing('grid-22x22', () => rate(1e-3));
    const life = await findLifetime(engine, wide, { samples: 100, workers: 2 });
    const { span, ...alone } = core.sampledLife(fresh(wide), { seed: 1, samples: 100 });
    expect(life).toMatchObject({ exact: false, ...alone });
    await expect(findLifetime(engine, wide, { method: 'exact', seconds: 1 })).rejects.toThrow(
      /would need more/,
    );
  });

  test('a method that samples does, and there is an answer though the time is up', async () => {
    const options = { method: 'mcs', samples: 500, deadline: new Deadline(0, 0) } as const;
    const life = await findLifetime(engine, paths(rate(0.01), rate(0.01)), options);
    expect(life).toMatchObject({ exact: false, samples: 500 });
    expectHolds(life.mttf, 150);
  });
});

describe('the hazard', () => {
  const ofPair = (t) => (2 * -Math.expm1(-t)) / (2 - exp(-t));
  const valve = { p: 0.99 };

  test.each([
    ['of a pair', paths(rate(1), rate(1)), ofPair],
    ['of a pair behind a valve', paths([valve, rate(1, { units: 2 })]), ofPair],
    ['of circuits behind a valve', circuits(1, [valve, rate(1, { units: 2, capacity: 1 })]), ofPair],
    [
      'of a cold spare behind a valve',
      paths([valve, rate(1, { units: 2, standby: true })]),
      (t) => t / (1 + t),
    ],
    ['of early failures', paths([valve, weibull(0.5, 1)]), (t) => 0.5 / sqrt(t)],
    [
      'of two with early failures',
      paths(weibull(0.5, 1, { units: 2 })),
      (t) => (t ? ofPair(sqrt(t)) / 2 / sqrt(t) : 1),
    ],
    ['of slight wear', paths([rate(1), weibull(1.01, 100)]), (t) => 1 + 0.0101 * (t / 100) ** 0.01],
    [
      'of steep wear',
      paths([{ p: 1e-30 }, weibull(30, 400, { age: 100 })]),
      (t) => 0.075 * ((100 + t) / 400) ** 29,
    ],
  ])('%s follows its closed form, from 0 to where R is tiny', (_, network, form) => {
    const hours = [0, 1e-9, 1e-3, 1, 30, 350];
    for (const [index, { hazard }] of core.exactHazards(fresh(network), hours).entries()) {
      expectNear(hazard.value, form(hours[index]), 1e-6);
      expect(hazard.high).toBe(hazard.low);
    }
  });

  test('is not made up where R is too small for a double', async () => {
    const { points } = await findCurve(engine, paths(rate(1)), { over: 'hazard', at: [5000] }, {});
    expect(points[0].hazard).toEqual({ value: Number.NaN, low: 0, high: Infinity });
    expect(points[0].result.warnings).toEqual([expect.stringMatching(/hazard could not be found/)]);
  });

  test('of sampled lives holds the truth, and asks for runs where they are few', () => {
    const hours = [0, 1e-3, 0.5, 2];
    const { points } = core.sampledCurve(fresh(paths(rate(1), rate(1))), hours, { seed: 1, samples: 20_000 });
    for (const [index, { hazard, estimate }] of points.entries()) {
      expectHolds(hazard, ofPair(hours[index]));
      expectHolds(estimate.fails, Math.expm1(-hours[index]) ** 2);
    }
    expect(points.map(({ rare, around }) => `${rare} ${around.length}`).join()).toBe(
      'true 0,true 3,false 0,false 0',
    );
  });
});

test('the curves of a wide network keep their rare early points', async () => {
  // Each terminal has two arcs, so at first Q = 2 (λt)² and the hazard is 4 λ² t.
  const grid = ageing('grid-16x16', () => rate(1e-3));
  const { points } = await findCurve(engine, grid, { over: 'hazard', at: [0, 0.01, 400] }, { seconds: 1 });
  const [start, early, middle] = points;
  expect([start.hazard.value, start.result.reliability, middle.result.method]).toEqual([0, 1, 'mcs']);
  expectHolds(early.hazard, 4e-8);
  expect(early.result.unreliabilityInterval[1]).toBeLessThan(0.01);
});
