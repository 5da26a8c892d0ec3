import { expect, test } from 'vitest';
import { range } from '../../../web/lessons/framework/table';
import { LESSONS } from '../../../web/lessons/index';
import { blanked, glossary, sheetsOf } from '../../../web/lessons/practice/worksheet';
import { plain } from '../../../web/text/prose';
import { open, reaches, texts } from './support';

const rowsOf = (table) => range(table.rowCount).map((row) => table.row(row).map(({ text }) => text));

/** All the words on the blank sheet, but for the network's own. */
function printed(steps) {
  const { tables, givens } = steps.worksheet;
  const blanks = tables.map(blanked);
  return [
    ...[...steps.lesson.algorithm, ...givens].map(plain),
    ...glossary(steps, tables).map(({ meaning }) => meaning),
    ...blanks.flatMap((table) => [
      table.caption,
      ...table.columns.map(({ head }) => plain(head)),
      ...rowsOf(table).flat(),
    ]),
  ].join(' | ');
}

test('the blank cBAT-MCS sheet gives Nsim and the rule, and neither the super-cut nor the allocation', () => {
  const steps = open('cbat-mcs');
  const sheet = printed(steps);
  expect(sheet).toContain('Nsim = 16');
  expect(sheet).toContain('ρ ≤ p');
  expect(sheet).not.toMatch(/a₄|a₅|\(x₄|\([01], [01]\)/);
  const [, shares, trials] = steps.worksheet.tables.map(blanked);
  expect(rowsOf(shares)).toEqual(['1', '2', '3', '4'].map((row) => [row, '', '', '', '', '']));
  expect(rowsOf(trials)[6].join()).toMatch(/^7(,0\.\d{5}){5},{6}$/);
  expect(trials.opensGroup).toBeUndefined();
});

test.each(range(12, 2))(
  'cBAT-MCS on seed %i can be worked from its sheet alone, and gives its key',
  (seed) => {
    const steps = open('cbat-mcs', 'bottleneck', { seed: String(seed), nsim: '13' });
    const { network } = steps.subject;
    const sheet = printed(steps);
    // The last two arcs are this network's super-cut, with p = 0.7 and 0.6.
    const supervectors = [
      [[1, 0], 0.7 * 0.4],
      [[0, 1], 0.3 * 0.6],
      [[1, 1], 0.7 * 0.6],
    ];
    const gamma = 0.88 / Number(/Nsim = (\d+)/.exec(sheet)[1]);
    const held = supervectors.flatMap(([x, probability], row) => {
      const extra = new RegExp(`([+−]\\d+) in row ${row + 1}`).exec(sheet)?.[1].replace('−', '-') ?? 0;
      return Array(Math.floor(probability / gamma) + Number(extra)).fill(x);
    });
    const verdicts = rowsOf(blanked(steps.worksheet.tables[2])).map(([, ...rho], trial) =>
      reaches(network, [...range(10).map((arc) => +(Number(rho[arc]) <= 0.9)), ...held[trial]]),
    );
    expect(texts(steps.worksheet.tables[2], 'Connected?')).toEqual(
      verdicts.map((yes) => (yes ? 'Yes' : 'No')),
    );
    expect(Number(steps.worksheet.results.at(-1).value)).toBeCloseTo(
      gamma * verdicts.filter(Boolean).length,
      5,
    );
  },
);

test.each(LESSONS.map(({ id, example = 'bridge' }) => [id, example]))(
  '%s leaves cells to fill in, prints no result, and has as many different sheets as are asked for',
  (id, example) => {
    const steps = open(id, example);
    const { tables, results } = steps.worksheet;
    expect(tables.flatMap((table) => rowsOf(blanked(table)).flat())).toContain('');
    for (const { value } of results.filter(({ value }) => value.length > 3))
      expect(printed(steps).split(/[ |]+/)).not.toContain(value);
    const keysFrom = (first) =>
      sheetsOf(steps, 6, first).map((sheet) =>
        JSON.stringify([sheet.steps.subject.network.arcs, sheet.steps.worksheet.tables.map(rowsOf)]),
      );
    expect(new Set(keysFrom(40)).size).toBe(6);
    expect(keysFrom(40)).toEqual(keysFrom(40));
  },
);

test('the names of an open-ended table’s rows do not tell how many there are', () => {
  const table = {
    caption: 'Paths',
    columns: [{ head: ['Path'] }, { head: ['Arcs'], phase: 0 }],
    rowCount: 2,
    openEnded: true,
    row: (index) => [{ text: ['P₁', 'P₂'][index] }, { text: '{a₁}' }],
  };
  expect(rowsOf(blanked(table)).map((row) => row.join(''))).toEqual(['P₁', 'P₂', 'P₃', 'P₄']);
});
