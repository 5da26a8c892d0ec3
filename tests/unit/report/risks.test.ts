// What is found and said of a network with risks, by the API and the command.
import { describe, expect, test } from 'vitest';
import { ask } from '../../../web/analysis/asked';
import { followed, readStudy, studyKeys, withOtherRoute } from '../../../web/analysis/study';
import { findWeakPoints } from '../../../web/analysis/weak-points';
import { analyse, curve, exampleNetwork, inspect, link, readNetwork, report } from '../../../web/api';
import { reportCommand } from '../../../web/cli/report';
import { runCommand } from '../../../web/cli/run';
import { withRiskIds } from '../../../web/network/correspondence';
import { exampleNetwork as example } from '../../../web/network/examples';
import { chance } from '../../../web/network/law';
import { changesFrom } from '../../../web/report/changes';
import { minimalSetTable } from '../../../web/report/minimal-lists';
import { riskAdvice, sharingText } from '../../../web/report/risks';
import { engine } from '../../support/engine';
import { fixture } from '../../support/shared';
import { written, writtenJson } from './in-process';
import { estimate, recordsOf } from './support';

const rows = fixture('answers/risks.json');
const [twoOfThree, pumps, towers] = rows.map(({ network }) => network);
const SUPPLY = 'example:shared-supply';
const near = (value) => expect.closeTo(value, 13);
const wordsOf = (page) => page.replace(/<svg.*<\/svg>|<[^>]+>/gs, ' ').replace(/\s+/g, ' ');

/** Two arcs in series that share a risk, with a node between them. */
const series = (middle = {}) => ({
  ...{ source: 's', sink: 't', risks: [{ id: 'storm', p: 0.9 }], nodes: [{ id: 'm', ...middle }] },
  arcs: [
    { from: 's', to: 'm', p: 1, risks: ['storm'] },
    { from: 'm', to: 't', p: 1, risks: ['storm'] },
  ],
});

test.each(rows.filter(({ sampled }) => !sampled))(
  '$kind holds to 1e-9',
  async ({ kind, network, ...expected }) => {
    const found = await analyse(network, { importance: true });
    expect(found.exact).toBe(true);
    expect(found.riskImportanceErrors).toBeUndefined();
    for (const [field, value] of Object.entries(expected)) {
      // The reference's zeros are differences of sums, with their rounding.
      const noise = 1e-15 * expected.unreliability;
      const misses = [value]
        .flat()
        .filter((each, at) => !(Math.abs([found[field]].flat()[at] - each) <= 1e-9 * each + noise));
      expect(misses, field).toEqual([]);
    }
  },
);

describe('weak points', () => {
  test('a supply is a single point of failure, and the likeliest cut', async () => {
    expect(await analyse(pumps, { importance: true })).toMatchObject({
      riskImportance: [near(0.9975)],
      riskCriticality: [near(0.009975 / 0.012475)],
      singlePointsOfFailure: { arcs: [], nodes: [], risks: ['power'] },
      likeliestCuts: [
        { arcs: [], risks: ['power'], probability: near(0.01) },
        { arcs: [1, 2], risks: [], probability: near(0.0025) },
      ],
    });
    const { stdout } = await written(runCommand, [SUPPLY, '--importance']);
    expect(stdout).toContain('Single point of failure: risk Supply.');
    expect(stdout).toContain(
      'Mend risk Supply first. Share of the unreliability: 80%, more than for any other part.',
    );
  });

  test('a network without risks has no word of them', async () => {
    const found = await analyse(exampleNetwork('water'), { importance: true, double: 1, otherRoute: true });
    expect(JSON.stringify([found, await inspect(exampleNetwork('water'))])).not.toMatch(/risk|alone/i);
  });

  test('a part that only a risk can take out is not said never to fail', async () => {
    expect(wordsOf(await report(series()))).toContain('Taken never to fail, but with no way round: node m.');
    expect(wordsOf(await report(series({ risks: ['storm'] })))).not.toContain('Taken never to fail');
  });

  test('a risk is named in a list that is too long to give whole', async () => {
    const arcs = Array.from({ length: 9 }, (_, at) => ({
      from: `n${at}`,
      to: `n${at + 1}`,
      p: 0.9,
      risks: ['power'],
    }));
    const page = await report({ source: 'n0', sink: 'n9', risks: pumps.risks, arcs }, { double: 1 });
    expect(page).toContain('10 single points of failure: risk power; n0 – n1;');
  });

  test('risks that gain the same are named together', async () => {
    expect(wordsOf(await report(twoOfThree))).toContain('Of the risks, mend one of these first: A; B; C.');
  });

  test('a risk is not advised while its sampled gain may be nothing', async () => {
    const asked = ask(engine, example('shared-supply'));
    const { ranking } = await findWeakPoints(asked, await analyse(pumps));
    const adviceWith = (error) => {
      const improvementErrors = ranking.improvement.map((gain) => gain * error);
      const byGain = engine.core.rankParts(ranking.improvement, improvementErrors);
      return riskAdvice(asked, { ...ranking, improvementErrors, byGain })?.action;
    };
    expect(adviceWith(0.1)).toBe('Mend risk Supply first.');
    expect(adviceWith(0.6)).toBeUndefined();
  });

  test('an answer of 0 names the risk that is sure to strike', async () => {
    const { warnings } = await analyse({ ...pumps, risks: [{ id: 'power', p: 0 }] });
    expect(warnings.join()).toContain('"risk power" is sure to strike.');
  });

  test('a saved list of cuts names risks', () => {
    const { network, packed } = ask(engine, example('shared-supply'));
    const sets = [{ coordinates: [2], probability: { works: 0.99, fails: 0.01 } }];
    const table = minimalSetTable(network, engine.core.coordinates(packed), 'cuts', sets);
    expect(recordsOf(table)).toMatchObject([{ Names: 'risk Supply' }]);
  });
});

describe('the same parts failing alone', () => {
  const line = 1 - (5840 / 5850) * (58400 / 58416);
  const pair = 1 - 0.99 ** 2;

  test.each([
    ['pumps', pumps, (1 - 0.95 * 0.99) ** 2, 'worse'],
    ['lines', towers, line ** 2, 'worse'],
    ['two out of three', twoOfThree, pair ** 3, 'worse'],
    ['arcs in series', series(), 0.19, 'better'],
    ['one arc', { ...pumps, arcs: pumps.arcs.slice(1) }, 1 - 0.95 * 0.99, 'same'],
  ])('are answered beside %s', async (_, network, unreliability, verdict) => {
    const { failingAlone } = await analyse(network);
    expect(failingAlone).toMatchObject({
      exact: true,
      unreliability: near(unreliability),
      difference: { verdict },
    });
    expect(failingAlone.downtimeHours).toEqual(
      network === towers ? expect.closeTo(8760 * line ** 2, 9) : undefined,
    );
  });

  test('are solved exactly, whichever method is asked for', async () => {
    const found = await analyse(pumps, { method: 'mcs', samples: 1000 });
    expect([found.samples, found.failingAlone.exact]).toEqual([1000, true]);
  });

  const exact = (value) => estimate(value, value, value);

  test.each([
    [exact(0.0125), exact(0.0035), /raises the unreliability by 0\.009: .* it would be 0\.0035\.$/],
    [exact(0.1), exact(0.19), /lowers the unreliability by 0\.09: /],
    [exact(0.75), exact(0.875), /raises the reliability by 0\.125: .* it would be 0\.125\.$/],
    [exact(0.1), exact(0.1), /changes nothing/],
    [exact(0.1), estimate(0.05, 0.04, 0.06), /raises the unreliability by 0\.04 to 0\.06: .* about 0\.05\.$/],
    [exact(0.1), estimate(0.095, 0.085, 0.105), /^It is not clear/],
    [
      exact(0.1),
      estimate(0.03, 0.01, 0.05, 'bounds'),
      /by 0\.05 to 0\.09\d*: .* it would be 0\.01 to 0\.05\.$/,
    ],
    [estimate(0.1, 0.01, 0.19, 'bounds'), exact(0.05), /^It is not clear/],
  ])('are told of with no more than the answers support (%#)', (result, alone, words) => {
    expect(sharingText(ask(engine, example('shared-supply')), result, alone)).toMatch(words);
  });
});

describe('twins', () => {
  const [shared, apart, twoSupplies] = [0.01 + 0.99 * 0.05 ** 3, 0.05 * 0.012475, 1e-4 + 0.9999 * 0.0025];

  test.each([
    [{ double: 1 }, shared, []],
    [{ double: 1, otherRoute: true }, apart, []],
    [{ budget: 1, costs: '*=1' }, shared, []],
    [{ budget: 1, costs: 'power=1,*=1' }, twoSupplies, ['power']],
    [{ budget: 1, costs: { 'risk:power': 1, '*': 1 }, otherRoute: true }, apart, []],
  ])('are suggested for %j', async (options, unreliability, risks) => {
    expect((await analyse(pumps, options)).doubling).toMatchObject({
      unreliability: near(unreliability),
      risks,
      proven: true,
    });
  });

  test.each([
    ['fail r1', undefined, 1, 'risk power has struck'],
    ['improve r1', undefined, 0.001 + 0.999 * 0.0025, 'risk power strikes 10 times less often'],
    ['double r1', undefined, twoSupplies, 'risk power doubled'],
    ['double a1', undefined, shared, 'doubled with the same risks'],
    ['double a1 other-route', undefined, apart, 'doubled by another route'],
    ['double a1', true, apart, 'doubled by another route'],
    ['fail r1,link n1 n2 p=0.75', undefined, 0.25, 'risk power has struck'],
  ])('and risks are supposed by %s', async (scenario, otherRoute, unreliability, words) => {
    const found = (await analyse(pumps, { scenario, otherRoute })).scenario;
    expect(found.unreliability).toEqual(near(unreliability));
    expect(found.changes[0]).toContain(words);
  });

  test('of nodes share their risks by any route', async () => {
    const arcs = series().arcs.map(({ risks, ...arc }) => arc);
    const network = { ...series({ p: 0.5, risks: ['storm'] }), arcs };
    const { doubling, scenario } = await analyse(network, {
      double: 1,
      otherRoute: true,
      scenario: 'double n1',
    });
    expect([doubling.reliability, scenario.reliability]).toEqual([near(0.675), near(0.675)]);
  });

  test('that would never fail are said to', async () => {
    expect(await report(twoOfThree, { otherRoute: true })).toContain('so its twin would never fail');
    expect(await report(pumps, { otherRoute: true })).not.toContain('so its twin would never fail');
  });

  test('keep their route in a report’s link', async () => {
    const first = (await written(reportCommand, [SUPPLY, '--other-route'])).stdout;
    const back = /href="([^"]+)"/.exec(first)[1].replaceAll('&#38;', '&');
    expect(first).toContain('by another route');
    expect((await written(reportCommand, [back])).stdout).toBe(first);
    const tried = `${link(exampleNetwork('shared-supply'))}&scenario=double+a1+other-route`;
    expect((await writtenJson(runCommand, [tried, '--double', '1'])).doubling.unreliability).toEqual(
      near(apart),
    );
  });

  test.each([
    [{ otherRoute: true }, 'goes with --double or --budget'],
    [{ budget: 1, costs: 'storm=1' }, 'a node or a risk'],
    [{ budget: 1, costs: 'm=1' }, 'arc:NUMBER, node:ID or risk:ID'],
    [{ scenario: 'link n1 n2 p=0.9 risks=m' }, 'A trial link has no risks'],
    [{ scenario: 'fail r2' }, 'no part "r2"'],
  ])('are refused for %j', async (options, words) => {
    const network = {
      ...series(),
      risks: [{ id: 'm', p: 0.9 }],
      arcs: series().arcs.map((arc) => ({ ...arc, risks: ['m'] })),
    };
    await expect(analyse(network, options)).rejects.toThrow(words);
  });
});

describe('a study', () => {
  const ducts = example('ducts');
  const keys = {
    scenario: 'fail r3,double a1 other-route',
    budget: '2',
    costs: 'risk:Old bridge=2',
    twins: 'other-route',
  };
  const study = { ...readStudy(ducts, keys).study, baseline: ducts };

  test('follows a risk that is renamed or moved', () => {
    const renamed = withRiskIds(ducts, new Map([['Old bridge', 'Viaduct']]));
    const after = followed(study, ducts, renamed);
    expect(studyKeys(renamed, after)).toMatchObject({ ...keys, costs: 'risk:Viaduct=2' });
    expect(changesFrom(after.baseline, renamed)).toEqual([]);
    const turned = { ...ducts, risks: ducts.risks.toReversed() };
    expect(studyKeys(turned, followed(study, ducts, turned)).scenario).toBe('fail r2,double a1 other-route');
  });

  test('has one route for the plan that is tried and those that are suggested', () => {
    expect(studyKeys(ducts, withOtherRoute(study, false))).toMatchObject({
      scenario: 'fail r3,double a1',
      twins: undefined,
    });
    expect(readStudy(ducts, { scenario: keys.scenario }).study.otherRoute).toBe(true);
  });

  test('lists what has changed of the risks and of their members', () => {
    const before = example('shared-supply');
    const after = {
      ...before,
      arcs: before.arcs.with(1, { ...before.arcs[1], risks: ['Flood'] }),
      risks: [
        { id: 'Flood', law: chance(0.5) },
        { id: 'Supply', law: chance(0.9) },
      ],
    };
    expect(changesFrom(before, after).map(({ name, change }) => `${name}: ${change}`)).toEqual([
      'Pump 2 (s – t): p 0.95, risk Flood (was p 0.95, risk Supply)',
      'risk Flood: added, with p 0.5',
      'risk Supply: p 0.9 (was p 0.99)',
    ]);
    expect(changesFrom(after, before).at(-1)).toEqual({ name: 'risk Flood', change: 'removed (had p 0.5)' });
  });
});

test('a curve keeps the risks’ figures over p, and ages and repairs them over time', async () => {
  const at = async (network, over, point) =>
    (await curve(network, { over, at: [point] })).points[0].reliability;
  expect(await at(pumps, 'p', 0.5)).toEqual(near(0.99 * 0.75));
  expect(await at(towers, 'time', 5840)).toEqual(near(Math.exp(-0.1) * (1 - (1 - Math.exp(-1)) ** 2)));
  const down = (mtbf, mttr) => (mttr / (mtbf + mttr)) * (1 - Math.exp(-5 / mtbf - 5 / mttr));
  expect(await at(towers, 'availability', 5)).toEqual(
    near((1 - down(58400, 16)) * (1 - down(5840, 10) ** 2)),
  );
  const ageing = { ...towers, risks: [{ id: 'tower', mtbf: 58400 }] };
  await expect(at(ageing, 'availability', 5)).rejects.toThrow('"risk tower" has an MTBF, but no MTTR');
  expect(await inspect(ageing)).toMatchObject({ risks: 1, superCut: [1, 2] });
});

test('a report names the duct to mend first, and lists every duct with its fibres', async () => {
  const words = wordsOf(await report(exampleNetwork('ducts')));
  for (const said of [
    '11 arcs, 4 risks',
    'Failing together raises the yearly downtime',
    'Mend risk Old bridge first.',
    'Old bridge MTBF 105120 h, MTTR 48 h Quay – Castle; Ferry – Dale',
    'Canal MTBF 35040 h, MTTR 36 h Ashby – Brook; Brook – Ferry',
    'each twin is taken to share its part’s risks',
    'Parts fail together only through the risks that are listed',
  ])
    expect(words).toContain(said);
  expect(words).not.toContain('Parts fail independently');
});

test('a spreadsheet with a Duct column leads to the duct to mend first, whose name stays text', async () => {
  const table = [
    'From,To,MTBF (h),MTTR (h),Duct',
    ...['Lyon,Dijon,9990,10,<A6>', 'Lyon,Dijon,9990,10,<A6>', 'Dijon,Metz,990,10,Canal'],
    '',
    'Duct,MTBF (h),MTTR (h)',
    ...['Canal,99990,10', '<A6>,9990,10'],
  ].join('\n');
  const page = await report(readNetwork(table, { source: 'Lyon', sink: 'Metz' }).network);
  // 8,760 h × 0.001 × 0.99 × 0.9999, after the 0.01 of the last link.
  expect(wordsOf(page)).toContain(
    'Of the risks, mend &#60;A6&#62; first. Downtime saved a year: 8.67 h, which ranks 2 ',
  );
  expect(page).not.toContain('<A6>');
});
