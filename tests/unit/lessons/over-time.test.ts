import { describe, expect, test } from 'vitest';
import { Lacking, TooLarge } from '../../../web/lessons/framework/subject';
import { range } from '../../../web/lessons/framework/table';
import { mark, solutionOf } from '../../../web/lessons/practice/marking';
import { glossary, sheetsOf } from '../../../web/lessons/practice/worksheet';
import { exampleNetwork } from '../../../web/network/examples';
import { blockDiagram, weibull } from '../../../web/network/examples/over-time';
import { lawOf } from '../../../web/network/law';
import { plain } from '../../../web/text/prose';
import { frameAt, framesOf, lastFormula, open, tableOf, texts } from './support';

/** Stages in series, of parts in parallel. */
const blocks = (...stages) =>
  blockDiagram(
    '',
    stages.map((stage) => stage.map((figures) => [undefined, figures])),
  );
const words = (text) => plain(text).replace(/\s/g, ' ');
const formula = (steps, scene, row = 0) => words(frameAt(steps, scene, row).formula);
const number = (text) => Number.parseFloat(text.replaceAll(',', ''));
const given = ({ givenParts, worksheet }) => [givenParts.words, ...worksheet.givens.map(words)].join(' ');
const rate = (failureRate, more = {}) => ({ failureRate, ...more });

describe('redundancy', () => {
  const steps = open('redundancy', 'two-of-three');

  test('two out of three sums to 0.999702, between series and parallel, and crosses one unit at a half', () => {
    expect(formula(steps, 'sum')).toBe('R = 0.970299 + 0.029403 = 0.999702');
    expect(texts(tableOf(steps, 'other uses'), 'R')).toEqual(['0.99', '0.970299', '0.999999', '0.999702']);
    expect(frameAt(steps, 'rivals', 3).diagram.marks[0].x).toBeCloseTo(0.5, 12);
  });

  test('a cold spare lasts longer, unless its switch works less than two times in three', () => {
    expect(formula(steps, 'active')).toBe('MTTF = 1/(3λ) + 1/(2λ) = 333.3 + 500 = 833.3 h');
    expect(formula(steps, 'cold')).toBe('MTTF = 1/(2λ) + 1/(2λ) = 500 + 500 = 1,000 h');
    // 2/e
    expect(formula(steps, 'curves')).toBe('R(500) = exp(−x) (1 + x) = 0.7358');
    expect(formula(steps, 'switch')).toBe('MTTF = 500 × (1 + 0.9) = 950 h');
    expect(words(frameAt(steps, 'switch').sentence)).toContain('Below 0.667');
  });

  test('like arcs side by side are units too, and a link picks among several parts', () => {
    expect(lastFormula(open('redundancy', 'two-pumps'))).toMatch(
      /^R\(100\) = 0\.600424 .* 150\sh, or 200\sh/,
    );
    const two = blocks([{ p: 0.9, units: 2 }], [{ p: 0.8, units: 4, needs: 3 }]);
    const { keys } = frameAt(open('redundancy', two), 'part').picture.choice.options[1];
    expect(formula(open('redundancy', two, keys), 'sum')).toBe('R = 0.4096 + 0.4096 = 0.8192');
  });

  test('each sheet can be worked from what it prints', () => {
    for (const { steps: sheet } of sheetsOf(steps, 5, 2)) {
      const [n, k, λ, t] = ['n', 'k', 'λ', 't'].map((sign) =>
        number(new RegExp(` ${sign} = ([\\d.,]+)`).exec(given(sheet))[1]),
      );
      const counts = range(n - k + 1, k);
      const factorial = (j) => (j ? j * factorial(j - 1) : 1);
      const sum = (term) => counts.reduce((total, j) => total + term(j), 0);
      const p = Math.exp(-λ * t);
      const expected = [
        sum((j) => (factorial(n) / factorial(j) / factorial(n - j)) * p ** j * (1 - p) ** (n - j)),
        sum((j) => 1 / (j * λ)),
        sum(() => 1 / (k * λ)),
        sum((j) => (p ** k * (k * λ * t) ** (j - k)) / factorial(j - k)),
      ];
      const { tables, results } = sheet.worksheet;
      const key = [texts(tables[1], 'R').at(-1), ...results.map(({ value }) => value)].map(number);
      expect(key.map((value, i) => value / expected[i])).toEqual(key.map(() => expect.closeTo(1, 3)));
    }
  });
});

describe('lifetimes', () => {
  const steps = open('lifetimes', 'two-pumps');

  test('two pumps last 150 hours, by their area and by their waits', () => {
    expect(formula(steps, 'times')).toBe('R(100) = 1 − 0.632121 × 0.632121 = 0.600424');
    expect(formula(steps, 'mean', 1)).toBe('R(t) = 1 − (1 − R₁) × (1 − R₂)');
    expect([0, 1, 2].map((row) => formula(steps, 'area', row))).toEqual([
      'R(t) = 2 exp(−0.01t) − exp(−0.02t)',
      'MTTF = 2/0.01 − 1/0.02 = 150 h',
      'MTTF = 1/(2λ) + 1/λ = 50 + 100 = 150 h',
    ]);
    expect(formula(steps, 'end')).toBe('MTTF = 150 h, B10 = 38.01 h, median = 122.8 h');
    // 1 / (1 − exp(−0.01 t))
    expect(texts(tableOf(steps, 'twin'), 'Ratio')).toEqual(['1.99', '10.5', '101']);
  });

  const bridge = exampleNetwork('bridge');

  test.each([
    ['two of three', blocks([rate(0.001, { units: 3, needs: 2 })]), '3/0.002 − 2/0.003 = 833.3 h'],
    ['two cold spares', blocks([rate(0.5, { units: 3, standby: true })]), '1/0.5 + 1/0.5 + 1/0.5 = 6 h'],
    ['a fixed chance', blocks([{ p: 0.8 }], [rate(0.1)]), '0.8/0.1 = 8 h'],
    ['years', blocks([rate('2 per year')], [{ mtbf: '4 months' }]), '1/5 = 0.2 years'],
    ['Weibull units', blocks([weibull(2, 100), weibull(2, 100)]), '0.886227 × (2 × 100 − 70.7107) = 114.6 h'],
    [
      'the bridge',
      { ...bridge, arcs: bridge.arcs.map((arc) => ({ ...arc, law: lawOf(rate(1)) })) },
      '2/2 + 2/3 − 5/4 + 2/5 = 0.8167 h',
    ],
  ])('with %s the area is found term by term', (_, network, working) => {
    expect(formula(open('lifetimes', network), 'area', 1)).toBe(`MTTF = ${working}`);
  });

  test('a unit that has aged, or unlike shapes, get strips; a path that never fails gets no mean', () => {
    for (const network of [blocks([{ ...weibull(2, 100), age: 1 }]), 'weibull-blocks'])
      expect(formula(open('lifetimes', network), 'area')).toMatch(/^MTTF ≈/);
    expect(formula(open('lifetimes', blocks([{ p: 0.6 }, rate(0.1)])), 'end')).toBe(
      // 10 ln(4/3)
      'MTTF = ∞, B10 = 2.877 h, median = ∞',
    );
  });

  test('each sheet can be worked from what it prints', () => {
    const sheets = sheetsOf(steps, 6, 2).map((sheet) => sheet.steps);
    for (const sheet of sheets) {
      const { arcs, nodes } = sheet.subject.network;
      const laws = arcs.map((_, arc) => {
        const [, law] = new RegExp(`a${'₁₂₃₄'[arc]}[^:]*: (.*?)\\.( |$)`).exec(given(sheet));
        return law.match(/\d[\d.,]*/g).map(number);
      });
      const fails = (arc, t) => {
        const [first, scale] = laws[arc];
        return 1 - Math.exp(scale ? -((t / scale) ** first) : -first * t);
      };
      const stage = (id, t) => 1 - arcs.reduce((q, { to }, arc) => q * (to === id ? fails(arc, t) : 1), 1);
      const system = (t) => nodes.slice(1).reduce((r, { id }) => r * stage(id, t), 1);
      const [[table], [result]] = [sheet.worksheet.tables, sheet.worksheet.results];
      const times = texts(table, 't (hours)').map(number);
      expect(texts(table, 'System').map(number)).toEqual(times.map((t) => expect.closeTo(system(t), 5)));
      const grid = plain(result.label).includes('strips')
        ? times
        : range(2000).map((i) => (i * times[1]) / 50);
      const area = grid
        .slice(1)
        .reduce((sum, t, i) => sum + ((system(t) + system(grid[i])) * grid[1]) / 2, 0);
      expect(number(result.value) / area).toBeCloseTo(1, 3);
    }
    expect(new Set(sheets.map(({ worksheet }) => plain(worksheet.results[0].label))).size).toBe(2);
  });
});

const lognormal = { life: { law: 'lognormal', median: '3 days', sigma: 0.4 } };
const pumps = exampleNetwork('two-pumps');

const AWKWARD = {
  'steep and flat lives': blocks([{ ...weibull(40, 1e6), units: 2 }], [{ ...weibull(0.2, 1e9), age: 5 }]),
  'lognormal units': blocks([{ ...lognormal, age: '1 day', units: 20, needs: 12 }]),
  'repair for some, and no mission': blocks([{ mtbf: 90, mttr: 10, units: 2 }], [rate('3 FIT')]),
  'a mission of no time': { ...pumps, hours: 0 },
  'all but certain units': { ...blocks([rate(1e-12, { units: 6, needs: 2, standby: true })]), hours: 1 },
  'a node and a risk': {
    ...blocks([{ p: 0.5, risks: ['Storm'] }]),
    nodes: [{ id: 's', law: lawOf({ ...lognormal, units: 2 }) }, { id: 't' }],
    risks: [{ id: 'Storm', law: lawOf(rate('1 per year', { units: 3, needs: 2 })) }],
  },
};

describe.each(['redundancy', 'lifetimes'])('%s', (id) => {
  test.each(Object.entries(AWKWARD))('is sound on %s', (_, network) => {
    const steps = open(id, network);
    for (const { sentence, formula = [], quiz, diagram } of framesOf(steps)) {
      const text = [sentence, formula, quiz?.prompt ?? [], [given(steps)]].map(plain).join(' | ');
      expect(text).not.toMatch(/NaN|undefined|Infinity|object|false/);
      if (quiz) expect(mark(steps.subject, quiz, solutionOf(quiz)).verdict).toBe('right');
      const drawn = diagram?.lines
        ? [diagram.y.domain, ...diagram.lines.flatMap(({ points }) => points)]
        : [];
      expect(drawn.flat().every(Number.isFinite)).toBe(true);
    }
  });

  test('explains the symbols of its sheet, and declines a network with nothing of its kind', () => {
    const steps = open(id, 'two-pumps');
    expect(glossary(steps, steps.tables).map(({ text }) => text)).toEqual(
      expect.arrayContaining(['MTTF', 'λ']),
    );
    expect(() => open(id, 'bridge')).toThrow(Lacking);
  });
});

test('too many units, and parts that make no difference, are declined with the reason', () => {
  expect(() => open('redundancy', blocks([{ p: 0.9, units: 21 }]))).toThrow(TooLarge);
  expect(() => open('redundancy', blocks([{ p: 1, units: 2 }]))).toThrow(/sure to work/);
  expect(() => open('lifetimes', blocks([{ p: 1 }, rate(0.1)]))).toThrow(/does not change with time/);
});

test('practice sheets keep the answers that they were printed with', () => {
  const printed = (id) =>
    sheetsOf(open(id, 'two-pumps'), 2, 7).map(({ steps }) =>
      steps.worksheet.results.map(({ value }) => words([value])).join(', '),
    );
  expect(['redundancy', 'lifetimes'].flatMap(printed)).toMatchInlineSnapshot(`
    [
      "520.8 h, 1,000 h, 0.999474",
      "208.3 h, 250 h, 0.975419",
      "183.3 h",
      "1,509 h",
    ]
  `);
});
