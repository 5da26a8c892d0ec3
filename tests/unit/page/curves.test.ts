// A curve claims no value that was not computed.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { curve } from '../../../web/analysis/curve';
import { pack } from '../../../web/engine/pack';
import { unflatten } from '../../../web/network/flat';
import { ninesPlot, plotted, pointsCaption } from '../../../web/page/analyse/curve-plot';
import { demandCaption, stretchesOf } from '../../../web/page/analyse/demand-plot';
import { valuesListing } from '../../../web/report/curve';
import { core, engine } from '../../support/engine';
import { estimate, recordsOf } from '../report/support';

describe('a point that is only a range', () => {
  const results = {
    'wide bounds': estimate(0.3, 0.2, 0.4, 'bounds'),
    'close bounds': estimate(0.25, 0.249999, 0.250001, 'bounds'),
    'a rough estimate': estimate(1e-5, 0, 4e-5, 'mcs'),
  };

  test.each(Object.entries(results))('has no value in the plot, the table or the CSV: %s', (_, result) => {
    const points = [{ at: 0.9, result }];
    const [low, high] = result.interval;
    expect(plotted(points[0])).toEqual({ at: 0.9, value: Number.NaN, low, high });
    const listing = valuesListing('p', points);
    expect(listing.row(0).slice(1)).toEqual(Array(2).fill(expect.stringContaining(' to ')));
    expect(recordsOf(listing.full())[0]).toMatchObject({
      ...{ reliability: '', unreliability: '', 'standard error': '' },
      ...{ 'reliability low': String(low), 'reliability high': String(high) },
    });
    expect(pointsCaption(points)).toMatch(
      result.method === 'bounds' ? /^A bar.*guaranteed bounds\.$/ : /^A bar.*95%/,
    );
  });

  test('is not a close estimate, nor two bounds that meet', () => {
    for (const result of [estimate(0.25, 0.24, 0.26), estimate(0.25, 0.25, 0.25, 'bounds')]) {
      expect(plotted({ at: 1, result }).value).toBe(0.75);
      expect(
        valuesListing('p', [{ at: 1, result }])
          .full()
          .row(0),
      ).toContain('0.75');
    }
  });

  test('stays on the logarithmic scale where no failure was seen', () => {
    const [foot] = ninesPlot('p', [{ at: 0.9, result: estimate(0, 0, 3e-6, 'mcs') }]).y.domain;
    expect(foot).toBeGreaterThan(0);
    expect(foot).toBeLessThan(3e-6);
  });
});

const IDS = ['s', 't', 'u', 'v'];

const flows = fc
  .record({
    arcs: fc.array(
      fc.record({
        ends: fc.shuffledSubarray(IDS, { minLength: 2, maxLength: 2 }),
        capacity: fc.constantFrom(undefined, 0, 0.1, 0.2, 1, 2, 3, 7, 155, 1 / 3, 1e30),
        p: fc.constantFrom(0, 0.5, 0.9, 0.9, 1),
      }),
      { minLength: 3, maxLength: 8 },
    ),
    demand: fc.constantFrom(0, 0.3, 1, 2.5, 1000),
    p: fc.constantFrom(0, 0.8, 1),
  })
  .map(({ arcs, demand, p }) =>
    unflatten({
      ...{ source: 's', sink: 't', demand, nodes: IDS.map((id) => (id === 'u' ? { id, p } : { id })) },
      arcs: arcs.map(({ ends: [from, to], ...figures }) => ({ from, to, ...figures })),
    }),
  );

test('between its levels, the curve against demand draws only what holds at every demand', async () => {
  const captions = new Set();
  await fc.assert(
    fc.asyncProperty(flows, fc.constantFrom(3, 25), async (network, most) => {
      const packed = pack(network);
      const met = (amount) => core.solveExact({ ...packed, question: { kind: 'demand', amount } }).works;
      const levels = core.demandLevels(packed, most);
      const points = await curve(engine, packed, 'demand', levels.levels);
      expect(levels.levels).toContain(network.demand);
      for (const { from, at, low, high } of stretchesOf(points, levels)) {
        for (const share of [0.001, 0.3, 0.6, 0.999]) {
          const truth = met(from + share * (at - from));
          expect(truth).toBeGreaterThanOrEqual(low - 1e-12);
          expect(truth).toBeLessThanOrEqual(high + 1e-12);
        }
      }
      const { greatestFlow } = levels;
      if (greatestFlow === undefined) expect(met(1e40)).toBeGreaterThan(0);
      else {
        expect(met(greatestFlow * (1 - 1e-9))).toBeGreaterThan(0);
        expect(met(greatestFlow * (1 + 1e-9) + 1e-9)).toBe(0);
        expect(points.at(-1).result.reliability).toBe(0);
      }
      captions.add(demandCaption(points, levels).split(' ', 2).join(' '));
    }),
    { numRuns: Number(process.env.RUNS ?? 60) },
  );
  expect([...captions].sort()).toEqual(['Between two', 'No demand', 'No flow', 'Some route']);
});
