import { expect, test } from 'vitest';
import { rowsOf, tableOf } from '../../../web/text/table';
import { plainRows, tableText } from '../../../web/text/table-text';

const table = {
  caption: '50% of R&D',
  columns: [{ head: 'Node' }, { head: [{ text: 'ρ1', tex: '\\rho_1' }] }],
  ...rowsOf(
    [
      ['=SUM(A1)', '-0.5'],
      ['[a|b], "c"\n\\x', 'γ ≤ 1'],
    ],
    (row) => row,
  ),
};

test('CSV guards formulas but not negative numbers', () => {
  expect(tableText(table, 'csv')).toBe('Node,ρ1\n\'=SUM(A1),-0.5\n"[a|b], ""c""\n\\x",γ ≤ 1\n');
});

test('Markdown keeps each row on one line, with its markup escaped', () => {
  expect(tableText(table, 'markdown').split('\n')).toEqual([
    '**50% of R\\&D**',
    '',
    '| Node | ρ1 |',
    '| --- | --- |',
    '| =SUM(A1) | -0.5 |',
    '| \\[a\\|b\\], "c" \\\\x | γ ≤ 1 |',
    '',
  ]);
});

test('LaTeX escapes text, and sets our own mathematics and symbols as mathematics', () => {
  const lines = tableText(table, 'latex').split('\n');
  expect(lines).toContain('\\caption{50\\% of R\\&D}');
  expect(lines).toContain(`Node & $\{\\rho_1}$ \\\\`);
  expect(lines).toContain('{[}a\\textbar{}b], "c" \\textbackslash{}x & $\\gamma$ $\\le$ 1 \\\\');
});

test('LaTeX keeps a subscript or an exponent of several digits in one piece', () => {
  expect(tableText(tableOf([0], [['a₁₂', () => '10⁻⁶']]), 'latex')).toMatch(/a\$_\{12\}\$.*10\$\^\{-6\}\$/s);
});

test('a number is saved in full as CSV, and as it is shown in LaTeX and on a terminal', () => {
  const errors = {
    caption: '',
    columns: [{ head: 'Network' }, { head: 'A', group: 'Error' }, { head: 'B', group: 'Error' }],
    rowCount: 1,
    row: () => [
      'ring',
      { text: '1.2e-3', value: 0.00123, best: true, mark: '†' },
      { text: '–', value: null },
    ],
  };
  expect(tableText(errors, 'csv')).toBe('Network,Error: A,Error: B\nring,0.00123,\n');
  expect(tableText(errors, 'latex')).toContain('ring & $\\mathbf{1.2 \\times 10^{-3}}{}^{\\dagger}$ &  \\\\');
  expect(plainRows(errors)).toEqual([
    ['Network', '|', 'A', 'B'],
    ['ring', '|', '1.2e-3† <', '–'],
  ]);
});
