import { describe, expect, test } from 'vitest';
import { decimal, rhoText } from '../../../web/lessons/framework/notation';
import { readSettings } from '../../../web/lessons/framework/settings';
import { range } from '../../../web/lessons/framework/table';
import { PAPER_LESSONS as LESSONS } from '../../../web/lessons/index';
import { histogram } from '../../../web/lessons/paper/spread';
import { exported } from '../../../web/lessons/practice/handout';
import { blanked } from '../../../web/lessons/practice/worksheet';
import { tableText } from '../../../web/text/table-text';
import { open, tableOf } from './support';

describe('steps', () => {
  test('a link’s step is brought within the lesson', () => {
    const steps = open('mcs');
    expect(['12', 'last', '0', '-3', '1e9', 'abc', '2.7', undefined].map((key) => steps.read(key))).toEqual([
      12,
      steps.count,
      1,
      1,
      steps.count,
      1,
      2,
      1,
    ]);
  });

  test('a row at a time stops at each verdict, forward and back', () => {
    const steps = open('mcs');
    expect([2, 3, 7, 8].map((step) => steps.rowStep(step, 1))).toEqual([8, 8, 8, 14]);
    expect([14, 9, 8, 1].map((step) => steps.rowStep(step, -1))).toEqual([8, 8, 2, 1]);
  });

  test('a click on a row of any table leads to a frame of that row', () => {
    for (const steps of LESSONS.map(({ id }) => open(id))) {
      for (const table of steps.tables.filter(({ place }) => place)) {
        const shown = range(table.rowCount).map((row) => steps.frame(steps.stepOf(table.place(row))).table);
        expect(shown.map((state) => [state.table.caption, state.row])).toEqual(
          range(table.rowCount).map((row) => [table.caption, row]),
        );
      }
    }
  });

  test('a setting that makes no sense is named and left out', () => {
    const { settings, problems } = readSettings({ nsim: '0', seed: '7', x: '012', beta: '' });
    expect(settings).toEqual({ seed: 7 });
    expect(problems).toHaveLength(3);
    expect(problems[0]).toContain('nsim as "0", which is not a whole number from 1 to 100,000');
  });
});

describe('a table as text', () => {
  test('is filled in, or keeps only what an exercise gives', () => {
    const table = tableOf(open('cbat-mcs'), 'Table 8');
    const lines = (blank) => tableText(exported(blank ? blanked(table) : table, 0), 'csv').split('\n');
    expect(lines(false).slice(0, 2)).toEqual([
      '"(x₄, x₅)",Trial,ρ₁,ρ₂,ρ₃,x₁,x₂,x₃,Connected?,Npass(X)',
      '"(1, 0)",1,0.92168,0.71974,0.73371,0,1,0,No,0',
    ]);
    expect(lines(true)[1]).toBe('"(1, 0)",1,0.92168,0.71974,0.73371,,,,,');
  });

  test('is plain ASCII in LaTeX, for every table', () => {
    for (const table of LESSONS.flatMap(({ id }) => open(id).tables)) {
      expect(tableText(exported(table, 0), 'latex').replace(/[’–]/g, '')).toMatch(/^[\n -~]+$/);
    }
  });

  test('says which rows it holds of a long one', () => {
    const { caption, rowCount } = exported(open('bat', 'dodecahedron').tables[0], 999_999);
    expect(caption).toContain('rows 999,937 to 1,008,128 of 1,073,741,824');
    expect(rowCount).toBe(8192);
  });
});

describe('numbers', () => {
  test('a probability near 1 is not shown as 1', () => {
    expect([0.1 + 0.2, 0.99999998, 1 - 1e-16, 1.234567e-9].map((value) => decimal(value))).toEqual([
      '0.3',
      '0.99999998',
      '1',
      '1.23457e-9',
    ]);
  });

  test('ρ shows the digits that decide it', () => {
    expect([rhoText(0.4007, 0.6), rhoText(0.900002, 0.9)]).toEqual(['0.40070', '0.900002']);
  });

  test('every bar of a histogram spans equally many possible estimates', () => {
    const { bars } = histogram(
      range(90).map((passes) => passes / 100),
      0.01,
      0.026,
    );
    expect(bars).toHaveLength(30);
    expect(new Set(bars.map(({ density }) => density)).size).toBe(1);
  });
});
