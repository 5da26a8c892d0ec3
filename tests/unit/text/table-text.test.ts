import { expect, test } from 'vitest';
import { tableText } from '../../../web/text/table-text';

const table = {
  caption: '50% of R&D',
  columns: ['Node', { text: 'ρ1', tex: '\\rho_1' }],
  rows: [
    ['=SUM(A1)', '-0.5'],
    ['[a|b], "c"\n\\x', 'γ ≤ 1'],
  ],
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
  expect(lines).toContain('Node & $\\rho_1$ \\\\');
  expect(lines).toContain('{[}a\\textbar{}b], "c" \\textbackslash{}x & $\\gamma$ $\\le$ 1 \\\\');
});

test('LaTeX keeps a subscript or an exponent of several digits in one piece', () => {
  expect(tableText({ columns: ['a₁₂', '10⁻⁶'], rows: [] }, 'latex')).toContain('a$_{12}$ & 10$^{-6}$');
});
