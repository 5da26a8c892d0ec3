import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack } from '../../../web/engine/pack';
import { practiceRisks } from '../../../web/lessons/applied/shared-risks/practice';
import { RisksDeclined, riskSentences } from '../../../web/lessons/framework/risks';
import { Subject, TooLarge } from '../../../web/lessons/framework/subject';
import { range } from '../../../web/lessons/framework/table';
import { LESSONS } from '../../../web/lessons/index';
import { introduction } from '../../../web/lessons/paper/introduction';
import { verdictQuiz } from '../../../web/lessons/paper/verdict';
import { mark, solutionOf } from '../../../web/lessons/practice/marking';
import { blanked, sheetsOf } from '../../../web/lessons/practice/worksheet';
import { exampleNetwork } from '../../../web/network/examples';
import { unflatten } from '../../../web/network/flat';
import { chance } from '../../../web/network/law';
import { plain } from '../../../web/text/prose';
import { Refusal } from '../../../web/text/refusal';
import { core } from '../../support/engine';
import { pOf } from '../../support/laws';
import { frameAt, framesOf, lastFormula, open, reaches, smallNetworks, tableOf, texts } from './support';

const pumps = exampleNetwork('shared-supply');
const formula = (steps, scene, row) => plain(frameAt(steps, scene, row).formula);

/** Awkward networks with up to three risks, on arcs and on nodes, which may be certain or have no members. */
const riskyNetworks = fc
  .tuple(
    smallNetworks,
    fc.array(fc.tuple(fc.constantFrom(0.5, 0.8, 0.9, 0.999, 1, 0), fc.nat(63), fc.nat(31), fc.nat(31)), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map(([network, risks]) => {
    const joining = (isIn) => (member, index) => {
      const ids = risks.flatMap((risk, id) => ((isIn(risk) >> index) & 1 ? `r${id}` : []));
      return ids.length ? { ...member, risks: ids } : member;
    };
    return {
      ...network,
      arcs: network.arcs.map(joining(([, arcs]) => arcs)),
      nodes: network.nodes.map(joining(([, , some, others]) => some & others)),
      risks: risks.map(([p], id) => ({ id: `r${id}`, law: chance(p) })),
    };
  });

const partsOf = ({ arcs, nodes, risks = [] }) => [
  ...arcs,
  ...nodes.filter((node) => pOf(node) < 1),
  ...risks,
];

/** The chance of an event, over every vector. */
function chanceOf(network, holds) {
  const chances = partsOf(network).map(pOf);
  return range(2 ** chances.length)
    .map((number) => chances.map((_, i) => (number >> i) & 1))
    .filter(holds)
    .reduce((sum, x) => sum + chances.reduce((product, p, i) => product * (x[i] ? p : 1 - p), 1), 0);
}

const unreliability = (network) => chanceOf(network, (x) => !reaches(network, x));

/** Undefined where the lesson finds nothing to teach. */
function tryOpen(id, network, keys) {
  try {
    return open(id, network, keys);
  } catch (error) {
    if (error.constructor !== Refusal) throw error;
    return undefined;
  }
}

/** What a calculator makes of a formula's figures. */
const calculate = (text) =>
  Function(
    `return ${text
      .replace(/ × 10([⁻⁰¹²³⁴-⁹]+)/gu, (_, power) => `e${power.normalize('NFKC')}`)
      .replaceAll('−', '-')
      .replaceAll('×', '*')}`,
  )();

function expectSound(steps) {
  for (const { sentence, formula = [], quiz } of framesOf(steps).slice(0, 200)) {
    const words = [sentence, formula, quiz?.prompt ?? []].map(plain).join(' | ');
    expect(words).not.toMatch(/NaN|undefined|Infinity|object|\(\)| [,.](?!\d)/);
    if (quiz) expect(mark(steps.subject, quiz, solutionOf(quiz)), words).toEqual({ verdict: 'right' });
  }
}

describe('the lesson on shared risks', () => {
  test('works the two pumps as a textbook would', () => {
    const steps = open('shared-risks', pumps);
    expect(formula(steps, 'members')).toBe('Pr(a₁ is out) = 1 − 0.95 × 0.99 = 0.0595');
    expect(formula(steps, 'naive')).toBe('Q(naive) = 0.0595 × 0.0595 = 0.00354025');
    expect(formula(steps, 'flaw', 3)).toMatch(/= 0\.2097$/);
    expect(formula(steps, 'sum')).toBe('Q = 0.99 × 0.0025 + 0.01 × 1 = 0.012475');
    expect(formula(steps, 'cost')).toMatch(/= 3\.52$/);
    expect(texts(tableOf(steps, 'What would lower'), 'Q')).toEqual([
      '0.01012',
      '0.01',
      '0.0007423',
      '0.0025',
    ]);
    expect(frameAt(steps, 'cases', 1).picture.failed).toEqual([2]);
  });

  test('names the duct to mend first, which is not the one that is damaged most', () => {
    expect(plain(frameAt(open('shared-risks', 'ducts'), 'remedies', 3).sentence)).toMatch(
      /Old bridge.*mend first/,
    );
  });

  test('says that the naive product is too gloomy for parts in series', () => {
    const { arcs, ...series } = exampleNetwork('series');
    const network = {
      ...series,
      risks: pumps.risks,
      arcs: arcs.map((arc) => ({ ...arc, risks: ['Supply'] })),
    };
    expect(plain(frameAt(open('shared-risks', network), 'cost').sentence)).toContain('too gloomy');
  });

  test('has a trace that agrees with enumeration', () => {
    const property = fc.property(riskyNetworks, (network) => {
      const { truth, naive, without, spare, dependence, exposed } = core.traceRisks(pack(network), 5);
      const { arcs, nodes, risks } = network;
      const withRisks = ({ risks: ids = [], ...member }) => ({
        ...member,
        law: chance(ids.reduce((p, id) => p * pOf(risks.find((risk) => risk.id === id)), pOf(member))),
      });
      const expectOf = ({ fails }, changes) =>
        expect(fails).toBeCloseTo(unreliability({ ...network, ...changes }), 12);
      expectOf(truth, {});
      expectOf(naive.value, { arcs: arcs.map(withRisks), nodes: nodes.map(withRisks), risks: [] });
      expectOf(without[0].value, { risks: risks.with(0, { id: 'r0', law: chance(1) }) });
      if (spare) {
        expectOf(spare.sharing.value, { arcs: [...arcs, arcs[spare.arc]] });
        expectOf(spare.apart.value, { arcs: [...arcs, withRisks(arcs[spare.arc])] });
      }
      const pair = dependence && [dependence.first, dependence.second].map((each) => exposed[each].part);
      if (!pair?.every((part) => part < arcs.length)) return;
      const isOut = (x) => (arc) => !x[arc] || arcs[arc].risks.some((id) => !x.at(+id[1] - risks.length));
      const [both, first] = [pair, pair.slice(0, 1)].map((some) =>
        chanceOf(network, (x) => some.every(isOut(x))),
      );
      expect(dependence.ifOut).toBeCloseTo(both / first, 12);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test('shows only working that a calculator confirms, and marks what that gives as right', () => {
    const check = (network) => {
      const steps = tryOpen('shared-risks', network);
      if (!steps) return;
      expectSound(steps);
      for (const { formula = [], quiz } of framesOf(steps)) {
        const [, working, result] = plain(formula).split(' = ');
        if (!result || /[a-zA-Z…^]/.test(working + result)) continue;
        expect(calculate(working) / calculate(result) || 1, plain(formula)).toBeCloseTo(1, 2);
        if (quiz?.kind === 'number' && !quiz.ahead)
          expect(mark(steps.subject, quiz, String(calculate(working))).verdict, plain(formula)).toBe('right');
      }
    };
    fc.assert(fc.property(riskyNetworks, check), { numRuns: 40 });
    const towers = {
      ...{ source: 's', sink: 't', nodes: [{ id: 's' }, { id: 't' }] },
      arcs: [5840, 9e5].map((mtbf) => ({ from: 's', to: 't', mtbf, mttr: 7, risks: ['tower', 'storm'] })),
      risks: [58_400, 7e7].map((mtbf, at) => ({ id: ['tower', 'storm'][at], mtbf, mttr: 16 })),
    };
    for (const network of [unflatten(towers), 'ducts', ...range(9).map(practiceRisks)]) check(network);
  });

  test('sets sheets with different answers, each of which follows from what it prints', () => {
    const sheets = sheetsOf(open('shared-risks', pumps), 30, 1).map(({ steps }) => steps);
    const answers = sheets.map(({ worksheet }) => Number(worksheet.results[1].value));
    expect(new Set(answers).size).toBe(30);
    sheets.forEach(({ subject, worksheet }, sheet) => {
      const printed = riskSentences(subject).map((line) =>
        /^Risk (\w+) .* ([\d.]+) \(.* out (.*)\.$/.exec(line),
      );
      const arcs = subject.network.arcs.map((arc, index) => ({
        ...arc,
        risks: printed.flatMap(([, id, , members]) => (members.includes(subject.name(index)) ? id : [])),
      }));
      const risks = printed.map(([, id, q]) => ({ id, law: chance(1 - q) }));
      expect(answers[sheet]).toBeCloseTo(unreliability({ ...subject.network, arcs, risks }), 5);
      expect(new Set(texts(blanked(worksheet.tables[1]), 'Q(case)'))).toEqual(new Set(['']));
    });
  });

  test('supplies on a sheet what cannot be had by series and parallel steps', () => {
    const { tables, givens } = open('shared-risks', 'ducts').worksheet;
    expect(texts(blanked(tables[1]), 'Q(case)')).not.toContain('');
    expect(plain(givens[0])).toMatch(/^Q\(naive\) = \d/);
  });

  test('declines a network without risks, or with more than five', () => {
    expect(() => open('shared-risks', 'bridge')).toThrow(RisksDeclined);
    const ids = range(6).map(String);
    const arcs = pumps.arcs.map((arc) => ({ ...arc, risks: ids }));
    const network = { ...pumps, arcs, risks: ids.map((id) => ({ id, law: chance(0.9) })) };
    expect(() => open('shared-risks', network)).toThrow(TooLarge);
  });
});

describe('the other lessons', () => {
  const takers = [
    'bat',
    'plsa',
    'mcs',
    'bat-mcs',
    'importance',
    'flow',
    'shared-risks',
    'redundancy',
    'lifetimes',
    'repair',
  ];

  test.each(LESSONS.map(({ id }) => id).filter((id) => !takers.includes(id)))('%s declines by name', (id) => {
    expect(() => open(id, pumps)).toThrow(/risk Supply takes out a₁ and a₂/);
  });

  test.each([
    ['traceSeriesParallel'],
    ['traceFactoring', [], 100],
    ['minimalPaths', 100],
    ['minimalCuts', 100],
    ['traceUnion', 100],
    ['traceUnionTerms', 0, 1],
    ['traceFrontier', 100],
    ['traceRare', { seed: 1, runs: 2, trials: 10, trialsShown: 1, mostCuts: 10 }],
  ])('the core refuses %s', (call, ...rest) => {
    expect(() => core[call](pack(pumps), ...rest)).toThrow(/shared risks/);
  });

  test('BAT, importance and flows count the supply', () => {
    expect(lastFormula(open('bat', pumps))).toContain('R = 0.987525');
    expect(texts(open('importance', pumps).tables[0], 'Gain')).toEqual(['0.002475', '0.002475', '0.009975']);
    const both = { ...pumps, demand: 2, arcs: pumps.arcs.map((arc) => ({ ...arc, capacity: 1 })) };
    expect(lastFormula(open('flow', both))).toContain('= 0.893475');
  });

  test('on awkward networks, every verdict and sum heeds the risks', () => {
    const property = fc.property(riskyNetworks, fc.nat(), (network, seed) => {
      const vectors = open('bat', network).tables[0];
      expect(Number(vectors.row(vectors.rowCount - 1).at(-1).text)).toBeCloseTo(
        1 - unreliability(network),
        5,
      );
      for (const id of ['mcs', 'bat-mcs']) {
        const steps = open(id, network, { seed: String(seed), nsim: '6' });
        const verdicts = range(6).map((row) =>
          reaches(network, frameAt(steps, 'trials', row).picture.states),
        );
        expect(texts(tableOf(steps, 'The trials'), 'Connected?')).toEqual(
          verdicts.map((yes) => (yes ? 'Yes' : 'No')),
        );
        expectSound(steps);
      }
      expectSound(open('plsa', network));
      const ranked = tryOpen('importance', network);
      if (ranked) expectSound(ranked);
    });
    fc.assert(property, { numRuns: 15 });
  });

  test('a struck risk is the evidence, and its members make a cut but no path', () => {
    const subject = new Subject(core, pumps, { x: [1, 1, 0] });
    expect(introduction(subject).evidence).toBe(
      'risk Supply has struck, so nothing leads on from the source',
    );
    const quiz = verdictQuiz(subject, [1, 1, 0], 1);
    expect([[2], [0, 1], [0]].map((picked) => mark(subject, quiz, picked).verdict)).toEqual([
      'right',
      'right',
      'wrong',
    ]);
  });

  test('a sheet says where the risks stand in a vector', () => {
    expect(plain(open('mcs', pumps).worksheet.givens[0])).toContain('one more part, after the arcs');
  });

  test('practice networks with risks stay as they were printed', () => {
    const { arcs, risks } = practiceRisks(2);
    expect(arcs.map((arc) => `${arc.from}-${arc.to}:${pOf(arc)}:${arc.risks ?? ''}`).join(' ')).toBe(
      '1-2:0.95:Storm 1-3:0.8: 2-4:0.7:Storm,Flood 3-4:0.95:Flood',
    );
    expect(risks.map(pOf)).toEqual([0.95, 0.95]);
  });

  test('the bridge with a risk is not the paper’s example', () => {
    const bridge = exampleNetwork('bridge');
    const network = {
      ...bridge,
      risks: pumps.risks,
      arcs: bridge.arcs.with(0, { ...bridge.arcs[0], risks: ['Supply'] }),
    };
    expect(open('plsa', network).tables.map(({ name }) => name)).toEqual([undefined, undefined]);
  });
});
