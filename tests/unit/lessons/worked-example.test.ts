import { describe, expect, test } from 'vitest';
import { range } from '../../../web/lessons/framework/table';
import { PAPER_LESSONS } from '../../../web/lessons/index';
import { exampleNetwork } from '../../../web/network/examples';
import { plain } from '../../../web/text/prose';
import { withP } from '../../support/laws';
import { fixture } from '../../support/shared';
import { column, frameAt, lastFormula, open, tableOf, texts } from './support';

const answers = fixture('answers/worked-example.json');
const word = ({ connected }) => (connected ? 'Yes' : 'No');

describe('with the paper’s random numbers', () => {
  test.each([
    ['mcs', 'Table 5', 'table5', [1, 2, 3, 4, 5]],
    ['bat-mcs', 'Table 7', 'table7', [3, 4, 5]],
    ['cbat-mcs', 'Table 8', 'table8', [1, 2, 3]],
  ])(
    '%s gives every row of %s, and marks just the verdicts that the paper prints otherwise',
    (id, name, key, drawn) => {
      const steps = open(id);
      const [table, rows] = [tableOf(steps, name), answers[key]];
      expect(range(16).map((row) => frameAt(steps, 'trials', row).picture.states.join(''))).toEqual(
        rows.map(({ x }) => x),
      );
      for (const arc of drawn) {
        const index = '₁₂₃₄₅'[arc - 1];
        expect(texts(table, `ρ${index}`)).toEqual(answers.rho.map((rho) => rho[arc - 1].toFixed(5)));
        expect(texts(table, `x${index}`)).toEqual(rows.map(({ x }) => x[arc - 1]));
      }
      expect(texts(table, 'Connected?')).toEqual(rows.map(word));
      expect(column(table, 'Connected?').map(({ note }) => !!note)).toEqual(
        rows.map(({ connected, paper }) => connected !== paper),
      );
      expect(lastFormula(steps)).toMatch(new RegExp(`= ${answers.estimates[id].toFixed(3)}$`));
    },
  );

  test('BAT-MCS allocates 1, 3, 2, 10 and fills in Eq. 4', () => {
    const steps = open('bat-mcs');
    expect(texts(tableOf(steps, 'Table 6'), 'Rounded up')).toEqual(['1', '3', '2', '12']);
    expect(texts(tableOf(steps, 'Table 6'), 'Nsim(X)').map(Number)).toEqual(answers.table6);
    expect(lastFormula(steps)).toContain('0.02 × 0/1 + 0.18 × 2/3 + 0.08 × 2/2 + 0.72 × 9/10');
  });

  test('cBAT-MCS allocates 6, 4, 6, multiplies by 0.05, and is found to vary least', () => {
    const steps = open('cbat-mcs');
    expect(texts(tableOf(steps, 'shared out'), 'Nsim(X)')).toEqual(['6', '4', '6']);
    expect(plain(frameAt(steps, 'estimate').formula)).toContain('0.05 × (5 + 4 + 6) = 0.750');
    const comparison = tableOf(steps, 'Three methods');
    expect(texts(comparison, 'R')).toEqual(['0.875', '0.848', '0.750', '0.766']);
    expect(Number(texts(comparison, 'Standard deviation')[2])).toBeCloseTo(
      Math.sqrt(answers.unitVariance['cbat-mcs'] / 16),
      4,
    );
    expect(plain(steps.frame(steps.count).sentence)).toContain('cBAT-MCS varies least');
  });

  test('MCS marks each vector that an earlier trial drew', () => {
    const firsts = answers.table5.map(({ x }) => answers.table5.findIndex((row) => row.x === x));
    expect(texts(tableOf(open('mcs'), 'Table 5'), 'Same as')).toEqual(
      firsts.map((first, row) => (first < row ? `trial ${first + 1}` : '')),
    );
  });

  test('the paper’s marks go as soon as the run is another', () => {
    const bridge = exampleNetwork('bridge');
    const altered = { ...bridge, arcs: bridge.arcs.map((arc) => withP(arc, 0.9)) };
    for (const steps of [
      open('bat-mcs', 'bridge', { seed: '7' }),
      open('bat-mcs', 'bridge', { nsim: '17' }),
      open('bat-mcs', 'bridge', { beta: '3' }),
      open('bat-mcs', altered),
    ]) {
      const table = tableOf(steps, 'The trials');
      expect(table.name).toBeUndefined();
      expect(range(table.rowCount).flatMap((row) => table.row(row).filter(({ note }) => note))).toEqual([]);
    }
  });
});

test('BAT lists the 32 vectors, first coordinate fastest, and the sum arrives at 0.766', () => {
  const table = tableOf(open('bat'), 'Table 2');
  expect(texts(table, 'x₁').join('')).toBe('01'.repeat(16));
  expect(texts(table, 'x₅').join('')).toBe('0'.repeat(16) + '1'.repeat(16));
  expect(Number(texts(table, 'Sum so far').at(-1))).toBe(answers.reliability);
});

test('PLSA gives the layers of Table 3 and the verdicts of Table 4', () => {
  const steps = open('plsa');
  expect(texts(tableOf(steps, 'Table 3'), 'Layer Li')).toEqual(
    answers.table3.layers.map((layer) => `{${layer.join(', ')}}`),
  );
  const table = tableOf(steps, 'Table 4');
  expect(
    range(16).map((row) =>
      table
        .row(row)
        .slice(1, 6)
        .map(({ text }) => text)
        .join(''),
    ),
  ).toEqual(answers.table4.map(({ x }) => x));
  expect(texts(table, 'Connected?')).toEqual(answers.table4.map(word));
  expect(column(table, 'Connected?').flatMap(({ note }, row) => (note ? [[row + 1, note]] : []))).toEqual([
    [5, 'The paper prints No here, but a₂, a₃ and a₄ lead from the source to the sink.'],
    [12, 'The paper prints No here, but a₁, a₃ and a₅ lead from the source to the sink.'],
  ]);
});

test('the likelier of the two layer-cuts wins, and its zero vector is struck out', () => {
  const steps = open('layer-cuts');
  expect(texts(tableOf(steps, 'Table 3'), 'Pr(0(C))')).toEqual(['0.02', '0.2', '–']);
  expect(frameAt(steps, 'choose').picture.cut.map((arc) => arc + 1)).toEqual(answers.superCut);
  expect(column(tableOf(steps, 'superfamily'), '(x₄, x₅)')).toEqual([
    { text: '(0, 0)', tone: 'struck' },
    { text: '(1, 0)' },
    { text: '(0, 1)' },
    { text: '(1, 1)' },
  ]);
});

test('the calculator gives Eq. 3', () => {
  // 2.575829² × 0.1 / (0.05² × 0.9) = 294.9
  const steps = open('mcs', 'bridge', { r: '0.9', epsilon: '0.05', confidence: '0.99' });
  expect(plain(frameAt(steps, 'sample-size').formula)).toMatch(/≈ 295$/);
});

describe('released links', () => {
  test('keep their step numbers', () => {
    const outline = (steps) => `${steps.sections.map(({ first }) => first).join(' ')} of ${steps.count}`;
    expect(Object.fromEntries(PAPER_LESSONS.map(({ id }) => [id, outline(open(id))]))).toMatchInlineSnapshot(`
      {
        "bat": "1 2 161 162 of 162",
        "bat-mcs": "1 2 7 12 77 78 of 78",
        "cbat-mcs": "1 2 4 8 12 77 78 79 of 79",
        "layer-cuts": "1 2 5 10 15 of 15",
        "mcs": "1 2 100 101 102 of 102",
        "plsa": "1 2 7 75 of 75",
      }
    `);
  });

  test('keep their seeded trials and allocation', () => {
    const steps = open('cbat-mcs', 'bridge', { seed: '7', nsim: '7' });
    const table = tableOf(steps, 'The trials');
    expect(
      range(7).map((row) =>
        table
          .row(row)
          .map(({ text }) => text)
          .join(' '),
      ),
    ).toMatchInlineSnapshot(`
      [
        "(1, 0) 1 0.22778 0.64535 0.43077 1 1 1 Yes 1",
        "(1, 0) 2 0.31857 0.68064 0.95719 1 1 0 Yes 2",
        "(0, 1) 1 0.51877 0.82604 0.39139 1 0 1 Yes 1",
        "(0, 1) 2 0.80218 0.69538 0.83682 1 1 0 Yes 2",
        "(1, 1) 1 0.24155 0.78490 0.71969 1 1 0 Yes 1",
        "(1, 1) 2 0.10993 0.40993 0.39052 1 1 1 Yes 2",
        "(1, 1) 3 0.00484 0.66552 0.34768 1 1 1 Yes 3",
      ]
    `);
  });

  test('keep their practice vectors and unseeded trials on other networks', () => {
    const table = tableOf(open('plsa', 'one-way'), 'put to the test');
    expect(
      [0, 15].map((row) =>
        table
          .row(row)
          .map(({ text }) => text)
          .join(' '),
      ),
    ).toMatchInlineSnapshot(`
      [
        "1 1 1 0 0 1 0 1 Yes",
        "16 0 1 0 0 0 1 0 No",
      ]
    `);
    expect(texts(tableOf(open('mcs', 'one-way'), 'The trials'), 'ρ₇').slice(0, 3)).toMatchInlineSnapshot(`
      [
        "0.42280",
        "0.67174",
        "0.89308",
      ]
    `);
  });
});
