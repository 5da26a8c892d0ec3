import fc from 'fast-check';
import { expect, test } from 'vitest';
import { twoTerminal } from '../../../web/lessons/framework/scope';
import { TooLarge } from '../../../web/lessons/framework/subject';
import { range, visibleCells } from '../../../web/lessons/framework/table';
import { PAPER_LESSONS as LESSONS } from '../../../web/lessons/index';
import { gallery } from '../../../web/network/examples';
import { plain } from '../../../web/text/prose';
import { arc, pOf } from '../../support/laws';
import { frameAt, framesOf, lastFormula, open, reaches, smallNetworks, tableOf, texts } from './support';

function expectWellFormed(steps, frame) {
  const { table: state, sentence, formula = [], line = 0 } = frame;
  const cells = state ? visibleCells(state, state.row ?? 0).map((cell) => cell?.text ?? '') : [];
  const words = [plain(sentence), plain(formula), ...cells].join(' | ');
  expect(words).not.toMatch(/NaN|undefined|Infinity|object|\(\)| [,.](?!\d)/);
  expect(plain(sentence)).toMatch(/^\S.*\S\.$/);
  expect(line).toBeLessThan(steps.lesson.algorithm.length);
  expect(state?.table.row(0).length).toBe(state?.table.columns.length);
}

/** The first and last steps of a lesson, and of each section, and a stride through the rest. */
function someSteps({ count, sections }) {
  const near = sections.flatMap(({ first }) => range(12, first - 2));
  return [...near, ...range(20).map((i) => Math.ceil((count * (i + 1)) / 20))].filter(
    (step) => step >= 1 && step <= count,
  );
}

test.each(LESSONS.map(({ id }) => id))(
  '%s has well-formed frames on awkward networks and on the gallery',
  (id) => {
    const check = (steps) => {
      for (const step of someSteps(steps)) expectWellFormed(steps, steps.frame(step));
    };
    fc.assert(
      fc.property(smallNetworks, fc.integer({ min: 2, max: 9 }), (network, nsim) =>
        check(open(id, network, { nsim: String(nsim) })),
      ),
      { numRuns: 40 },
    );
    const examples = gallery
      .flatMap(({ examples }) => examples)
      .filter(({ network }) => network.arcs.length <= 30)
      .filter(({ network }) => !network.risks || LESSONS.find((lesson) => lesson.id === id).risks);
    for (const { network } of examples) check(open(id, twoTerminal(network)));
  },
);

test('BAT’s running sum is right at any row, with one-way arcs and failing nodes', () => {
  fc.assert(
    fc.property(smallNetworks, fc.nat(), (network, pick) => {
      const chances = [...network.arcs, ...network.nodes.filter((node) => pOf(node) < 1)].map(pOf);
      const row = pick % 2 ** chances.length;
      const expected = range(row + 1)
        .map((number) => chances.map((_, i) => (number >> i) & 1))
        .filter((x) => reaches(network, x))
        .reduce((sum, x) => sum + chances.reduce((product, p, i) => product * (x[i] ? p : 1 - p), 1), 0);
      expect(Number(open('bat', network).tables[0].row(row).at(-1).text)).toBeCloseTo(expected, 5);
    }),
  );
});

test.each(['mcs', 'bat-mcs', 'cbat-mcs'])('%s judges each trial as an independent search does', (id) => {
  fc.assert(
    fc.property(smallNetworks, fc.nat(), (network, seed) => {
      const steps = open(id, network, { seed: String(seed), nsim: '9' });
      const table = tableOf(steps, 'The trials');
      if (!table) {
        expect(lastFormula(steps)).toBe('γ = 0, so R = 0');
        return;
      }
      const verdicts = range(9).map((row) => reaches(network, frameAt(steps, 'trials', row).picture.states));
      expect(texts(table, 'Connected?')).toEqual(verdicts.map((verdict) => (verdict ? 'Yes' : 'No')));
    }),
    { numRuns: 40 },
  );
});

test('a frame is the same whichever frames came before it', () => {
  for (const { id } of LESSONS) {
    const shown = ({ sentence, formula, picture }) => ({ sentence, formula, picture });
    const jumping = open(id, 'one-way', { seed: '3' });
    const backward = range(jumping.count).map((i) => shown(jumping.frame(jumping.count - i)));
    expect(backward.reverse()).toEqual(framesOf(open(id, 'one-way', { seed: '3' })).map(shown));
  }
});

test('vector 1,000,000 of twenty parallel arcs has the sum of all before it', () => {
  const arcs = range(20).map(() => arc('s', 't', 0.5));
  const steps = open('bat', { source: 's', sink: 't', nodes: [{ id: 's' }, { id: 't' }], arcs });
  const { table, row } = steps.frame(steps.stepOf(steps.tables[0].place(999_999))).table;
  expect(row).toBe(999_999);
  expect(Number(table.row(row).at(-1).text)).toBeCloseTo(999_999 / 2 ** 20, 6);
});

test('the last lesson does not claim a win over BAT-MCS where the first arcs are the cut', () => {
  const conclusion = (name) => plain(frameAt(open('cbat-mcs', name, { nsim: '990' }), 'end').sentence);
  expect(conclusion('benchmark-1')).toContain('BAT-MCS does as well');
  expect(conclusion('bottleneck')).toContain('cBAT-MCS varies least');
});

test('a network that is too large is declined, with the limit', () => {
  expect(() => open('bat', 'grid-6x6')).toThrow(/60 arcs.*up to 40/);
  expect(() => open('plsa', 'grid-30x30')).toThrow(TooLarge);
  const arcs = range(11).map(() => arc('s', 't', 0.5));
  expect(() => open('cbat-mcs', { source: 's', sink: 't', nodes: [{ id: 's' }, { id: 't' }], arcs })).toThrow(
    /11 arcs.*up to 10/,
  );
});

test('too few trials for β are refused rather than biased', () => {
  expect(() => open('bat-mcs', 'bridge', { beta: '5' })).toThrow(/needs at least 32/);
});
