import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { reportCommand } from '../../../web/cli/report';
import { runCommand } from '../../../web/cli/run';
import { layercut, layercutJson } from '../../support/command';
import { fixture } from '../../support/shared';
import { written, writtenJson } from './in-process';

const cases = fixture('answers/decisions.json');
const plant = JSON.stringify(cases[0].network);
const folder = mkdtempSync(join(tmpdir(), 'layercut-report-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(cases)('the gains and outages of $kind hold to 1e-9', ({ kind, network, ...expected }) => {
  const found = layercutJson(['run', '-', '--importance'], JSON.stringify(network));
  for (const [field, value] of Object.entries(expected)) {
    const ratios = [found[field]].flat().map((each, at) => each / [value].flat()[at]);
    expect(ratios, field).toEqual([value].flat().map(() => expect.closeTo(1, 9)));
  }
  expect(found.nodeImprovement).toEqual(found.nodeImportance.map(() => 0));
  expect(found.nodeCriticality).toEqual(found.nodeImprovement);
  expect(found.singlePointsOfFailure).toEqual({ arcs: kind === 'Plant' ? [6] : [], nodes: [] });
});

test('run suggests what to double for costs in a file, and compares with a baseline', async () => {
  writeFileSync(join(folder, 'costs.csv'), 'part,cost\na4,5\n*,2\n');
  const flags = [
    '--budget',
    '3',
    '--costs',
    join(folder, 'costs.csv'),
    '--baseline',
    'tests/fixtures/networks/bridge.json',
  ];
  const { doubling, difference } = await writtenJson(runCommand, ['example:bridge', ...flags]);
  // The last arc works half the time, and R is 1 − 0.2 × (1 − 0.9 × 0.88) with it, and 0.6 × 0.956 without.
  expect(doubling).toMatchObject({
    arcs: [5],
    cost: 2,
    proven: true,
    gain: expect.closeTo(0.25 * (0.9584 - 0.5736), 12),
  });
  expect(difference.verdict).toBe('same');
});

test('a report holds every finding, and its link gives the same report', async () => {
  const improved = {
    ...cases[0].network,
    arcs: [...cases[0].network.arcs, { from: 'Core1', to: 'Plant', mtbf: 9000, mttr: 9 }],
  };
  const [baseline, out] = [join(folder, 'plant.json'), join(folder, 'report.html')];
  writeFileSync(baseline, plant);
  const flags = ['--baseline', baseline, '--double', '2', '--base', 'https://example.org/'];
  expect(layercut(['report', '-', ...flags, '--out', out], JSON.stringify(improved)).stdout).toBe('');
  const page = readFileSync(out, 'utf8');
  for (const part of [
    'DC-East reaches Plant',
    '<svg',
    'Exact.',
    '7 arcs have repair figures.',
    'What to mend first',
    'Likeliest cuts',
    'Better: ',
    'added, with MTBF 9000',
    'Proven best among all ways to double up to 2 parts',
  ]) {
    expect(page).toContain(part);
  }
  const link = /href="([^"]+)"/.exec(page)[1].replaceAll('&#38;', '&');
  // A link holds the network, and not the notes of reading its file.
  const undated = (text) => text.replace(/<p>In reading.*<\/ul>|<footer.*/gs, '');
  expect(undated((await written(reportCommand, [link, '--base', 'https://example.org/'])).stdout)).toBe(
    undated(page),
  );
});

test('a link with a scenario is answered both ways, and its report advises the plan that was tried', async () => {
  const link =
    '#scenario=fail+a3,double+a2+a11&example=water&rank=birnbaum&budget=100&costs=Booster=60,a2=40,*=30';
  const [plain, found] = [
    await writtenJson(runCommand, ['example:water']),
    await writtenJson(runCommand, [link]),
  ];
  expect(found.unreliability).toBe(plain.unreliability);
  expect(found.scenario.changes).toHaveLength(2);
  expect(found.scenario.unreliability).toBeCloseTo(plain.unreliability - found.scenario.difference.gain, 15);
  const { stdout } = await written(reportCommand, [link]);
  expect(stdout).toMatch(
    /tried: <strong>Double Main pump [^<]*; Booster [^<]*<\/strong> It costs 100\..*a gain of 4\.38/,
  );
  expect(stdout).toContain('Birnbaum importance</th>');
  expect(stdout).not.toContain('twin (');
  await expect(written(runCommand, ['#scenario=fail+a12&example=water'])).rejects.toThrow(/no part "a12"/);
});

test('a report gives the notes of reading, keeps names as text, and asks for nothing outside', () => {
  const hostile = '<script>alert(1)</script><img src=x onerror=y>';
  const { stdout, stderr } = layercut(['report', '-', '--p', '0.9'], `from,to\n${hostile},b\nb,c&d\n`);
  const notes = stderr.split('\n').filter((line) => line.startsWith('Note: '));
  expect(notes.length).toBeGreaterThan(0);
  const text = stdout.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  for (const note of notes) expect(text).toContain(note.slice(6));
  expect(text).toContain(`${hostile} – b`);
  expect(stdout).not.toMatch(/<(script|img|link|iframe|object)|@import|url\((?!#)/);
});

test.each([
  [['--double', '1.5'], /whole.*1\.5/],
  [['--budget', '3'], /--budget and --costs go together/],
  [['--double', '1', '--budget', '3'], /not both/],
  [['--json'], /--out/],
  [['--out', join(folder, 'absent', 'report.html')], /Cannot write .*no such folder/],
])('a report with %j is refused with its cause', async (flags, cause) => {
  await expect(written(reportCommand, ['example:bridge', ...flags])).rejects.toThrow(cause);
});

test('a small network has the same findings when its stages share a short time', async () => {
  const words = ['example:abilene', '--importance', '--double', '3', '--baseline', 'example:abilene'];
  // Timers that never fire leave only the budgets of work.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const [free, timed] = [
    await writtenJson(runCommand, words),
    await writtenJson(runCommand, [...words, '--seconds', '1']),
  ];
  expect(timed).toMatchObject({ kind: 'exact', doubling: { proven: true } });
  expect(timed).toEqual(free);
});
