import { expect, test } from 'vitest';
import { findWeakPoints } from '../../../web/analysis/weak-points';
import { exampleNetwork } from '../../../web/network/examples';
import { answerInFull, readoutsOf, warningsOf } from '../../../web/report/answer';
import { rankingListing, rankingMarks, rankMeasures } from '../../../web/report/ranking';
import {
  cutsListing,
  outagesText,
  singlePointsText,
  trustedText,
  weakPointWarnings,
} from '../../../web/report/weak-points';
import { plainRows, tableText } from '../../../web/text/table-text';
import { answered, estimate, networkOf, plant } from './support';

async function weakPoints(network, options) {
  const { asked, result } = await answered(network, options);
  const weak = await findWeakPoints(asked, result);
  const measures = rankMeasures(asked, weak.ranking);
  const rows = (at) => plainRows(rankingListing(asked, weak, weak.ranking, measures[at]), 3).slice(1);
  return { asked, result, weak, measures, rows };
}

test('the plant is ranked by downtime, though Birnbaum puts its best link first', async () => {
  const { asked, weak, measures, rows } = await weakPoints(plant);
  expect(measures.map(({ key }) => key)).toEqual(['downtime', 'criticality', 'birnbaum']);
  expect(rows(0).map((cells) => [cells[1], cells[4]])).toEqual([
    ['Core2 – Agg', '12.4 min'],
    ['Core1 – Agg', '12.4 min'],
    ['Agg – Plant', '10.5 min'],
  ]);
  expect(rows(2)[0][1]).toBe('Agg – Plant');
  expect(singlePointsText(asked, weak)).toBe('Single point of failure: Agg – Plant.');
  expect(trustedText(asked, weak)).toMatch(/: node Agg\.$/);
  expect(outagesText(weak.ranking)).toBe(
    '0.0657 outages a year (one in 15.2 years), lasting 5.83 h on average.',
  );
});

test('a node that never fails has its importance, and no gain, rank or mark', async () => {
  const { asked, result, weak, measures } = await weakPoints(exampleNetwork('bridge'));
  const { birnbaum, improvement, criticality } = weak.ranking;
  const source = asked.network.arcs.length;
  expect(birnbaum[source]).toBeCloseTo(result.reliability, 12);
  expect([...improvement.slice(source), ...criticality.slice(source)]).toEqual(Array(8).fill(0));
  for (const measure of measures) {
    expect(measure.places.map(({ part }) => part).sort()).toEqual([0, 1, 2, 3, 4]);
    expect(rankingMarks(asked, measure).node(0)).toBeUndefined();
  }
});

test('no tag on the graph could pass for a chance of working', async () => {
  for (const network of [plant, exampleNetwork('bridge')]) {
    const { asked, measures } = await weakPoints(network);
    for (const measure of measures) {
      expect(rankingMarks(asked, measure).arc(measure.places[0].part).label).toMatch(
        /^(−[\d.]+(%| min)|#\d)$/,
      );
    }
  }
});

test('shares are of the exact unreliability, even where the answer was sampled', async () => {
  const { weak } = await weakPoints(exampleNetwork('bridge'), { method: 'mcs', samples: 100 });
  expect(weak.ranking.criticality[3]).toBeCloseTo((0.4 * 0.505) / 0.234, 12);
  expect(weak.ranking.outages).toBeUndefined();
});

test('a repaired node counts toward the outages, and equal parts share their ranks', async () => {
  const figures = { mtbf: 990, mttr: 10 };
  const arcs = [
    { from: 's', to: 'u', name: 'L-17', ...figures },
    { from: 'u', to: 't', p: 1 },
  ];
  const { asked, weak, rows } = await weakPoints(
    networkOf({ source: 's', sink: 't', arcs, nodes: [{ id: 'u', ...figures }] }),
  );
  expect(weak.ranking.outages.perYear).toBeCloseTo((8760 * 2 * 0.99) / 1000, 9);
  expect(rows(0).map((cells) => cells.slice(0, 2))).toEqual([
    ['1–2', 'L-17 (s – u)'],
    ['1–2', 'node u'],
  ]);
  expect(singlePointsText(asked, weak)).toBe('2 single points of failure: L-17 (s – u); node u.');
});

test('a rough answer is headlined as a range, and no share is taken of it', async () => {
  const { asked, weak } = await weakPoints(exampleNetwork('bridge'));
  const rough = estimate(3e-11, 1.04e-12, 8.91e-11);
  expect(readoutsOf(asked, rough)[1]).toMatchObject({
    value: '1e-12 to 9e-11',
    notes: ['95% interval'],
  });
  const ranking = { ...weak.ranking, result: rough };
  expect(rankMeasures(asked, ranking).map(({ key }) => key)).toEqual(['improvement', 'birnbaum']);
  expect(weakPointWarnings({ ...weak, ranking })[0]).toMatch(/too roughly/);
});

test('estimated gains carry errors, and share the ranks that those do not settle', async () => {
  const { asked, result, weak } = await weakPoints(exampleNetwork('bridge'));
  const { core } = asked.engine;
  const birnbaum = [0.1, 0.1, 0.05, 0.5, 0.38, 0, 0, 0, 0];
  const birnbaumErrors = [0.01, 0.01, 0.01, 0.02, 0.02, 0, 0, 0, 0];
  const gains = core.gains(asked.packed, birnbaum, birnbaumErrors, result);
  const byGain = core.rankParts(gains.improvement, gains.improvementErrors);
  const ranking = { ...weak.ranking, ...gains, birnbaum, birnbaumErrors, byGain };
  const rows = plainRows(rankingListing(asked, weak, ranking, rankMeasures(asked, ranking)[0]), 2).slice(1);
  // 0.4 × 0.5 and 0.5 × 0.38, of 0.234.
  expect(rows.map((cells) => [cells[0], cells[4]])).toEqual([
    ['1–2', '85% ± 3%'],
    ['1–2', '81% ± 4%'],
  ]);
});

test('the headline is brief, and its copy has every digit and the question', async () => {
  const { asked, result } = await answered(plant);
  expect(readoutsOf(asked, result).map(({ value, notes }) => [value, ...notes])).toEqual([
    ['0.9999563', '4 nines'],
    ['4.37e-5'],
    ['23 min'],
  ]);
  expect(answerInFull(asked, result)).toMatch(/DC-East reaches Plant.*Unavailability: 4\.369253649e-5\n/s);
});

test('a reliability of 0 is explained for any question', async () => {
  const arcs = [
    { from: 's', to: 't', p: 0.9, capacity: 1 },
    { from: 'u', to: 'v', p: 0.9 },
  ];
  for (const [question, cause] of [
    [{ sink: 'v' }, /No path/],
    [{ sink: 't', alsoTo: 'all' }, /No path leads from "s" to "u", "v"/],
    [{ sink: 't', demand: 2 }, /demand of 2 is not met/],
  ]) {
    const { asked, result } = await answered(networkOf({ source: 's', arcs, ...question }));
    expect(warningsOf(asked, result)[0]).toMatch(cause);
  }
});

test('a name that looks like a formula stays text in CSV, and figures keep their digits', async () => {
  const arcs = [{ from: '=cmd()', to: 't, "x"', p: 0.123456789012 }];
  const { asked, weak, measures } = await weakPoints(networkOf({ source: '=cmd()', sink: 't, "x"', arcs }));
  for (const listing of [rankingListing(asked, weak, weak.ranking, measures[0]), cutsListing(asked, weak)]) {
    expect(tableText(listing.full(), 'csv')).toMatch(/,"'=cmd\(\) – t, ""x""",.*0\.87654321098/);
  }
});
