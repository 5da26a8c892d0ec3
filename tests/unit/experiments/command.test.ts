import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { layercut, layercutJson } from '../../support/command';

test('--json gives an entry for each network, sample count and method, and each pair’s p-values', () => {
  const flags = '--runs 4 --samples 50,200 --seed 3 --beta 1'.split(' ');
  const { results, comparisons } = layercutJson(
    ['experiment', 'example:bridge', '-', ...flags],
    's a 0.5\na t 0.5',
  );
  const four = (item) => Array(4).fill(item);
  const number = expect.any(Number);
  expect(results).toHaveLength(12);
  expect(results[1]).toMatchObject({
    network: 'Bridge',
    method: 'bat-mcs',
    samples: 50,
    beta: 1,
    exact: expect.closeTo(0.766, 12),
    estimates: four(number),
    intervals: four([number, number]),
    seconds: four(number),
  });
  expect(results.at(-1).exact).toBe(0.25);
  expect(comparisons).toHaveLength(12);
  const methods = ['mcs', 'bat-mcs'];
  expect(comparisons[0]).toEqual({
    network: 'Bridge',
    samples: 50,
    methods,
    reliabilityP: number,
    runtimeP: number,
    varianceP: number,
  });
});

test('--paper prints the verdict and the tables, and --csv saves the runs', () => {
  const folder = mkdtempSync(join(tmpdir(), 'layercut-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const csv = join(folder, 'runs.csv');
  const { stdout } = layercut([
    'experiment',
    '--paper',
    'ex2',
    '--runs',
    '3',
    '--workers',
    '1',
    '--csv',
    csv,
  ]);
  expect(stdout).toMatch(
    /most accurate[\s\S]*Table 9[\s\S]*99900 +0\.9962174933[\s\S]*Table 11[\s\S]*Table 12[\s\S]*Cut 3/,
  );
  expect(readFileSync(csv, 'utf8').trim().split('\n')).toHaveLength(1 + 90);
});

test.each([
  ['--paper ex9', /"ex9"/],
  ['--paper ex1 example:bridge', /--paper/],
  ['example:bridge --beta 4 --samples 7', /at least 16 samples/],
])('%s is refused', (flags, cause) => {
  expect(layercut(['experiment', ...flags.split(' ')])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});
