import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { describe, expect, test } from 'vitest';
import { convertCommand } from '../../web/cli/convert';
import { runCommand } from '../../web/cli/run';
import { exampleNetwork } from '../../web/network/examples';
import { readNetwork } from '../../web/network/read';
import { layercut, layercutJson, serve } from '../support/command';
import { fixture } from '../support/shared';
import { written, writtenJson } from './report/in-process';

const worked = fixture('answers/worked-example.json');

describe('layercut run', () => {
  test('answers for people, exactly where that is cheap', () => {
    const { stdout } = layercut(['run', 'example:bridge']);
    expect(stdout).toMatch(/Reliability +0\.766 +\(exact\)/);
    expect(stdout).toMatch(/Unreliability +0\.234 /);
  });

  test('takes underscores anywhere in a number', async () => {
    const result = await writtenJson(runCommand, [
      'example:bridge',
      '--method',
      'mcs',
      '--samples',
      '10_0000',
    ]);
    expect(result.samples).toBe(100_000);
  });

  test.each(['mcs', 'bat-mcs', 'cbat-mcs', 'bat', 'adaptive', 'exact', 'rare', 'bounds'])(
    '%s gives every JSON field',
    async (method) => {
      const result = await writtenJson(runCommand, [
        'example:bridge',
        '--method',
        method,
        '--samples',
        '1e5',
        '--seed',
        '7',
      ]);
      const number = expect.any(Number);
      expect(result).toMatchObject({
        ...{
          method,
          exact: expect.any(Boolean),
          interval: [number, number],
          seed: 7,
          warnings: expect.any(Array),
        },
        ...{
          reliability: number,
          unreliability: number,
          standardError: number,
          samples: number,
          seconds: number,
        },
      });
      expect(Math.abs(result.reliability - 0.766)).toBeLessThanOrEqual(4 * result.standardError + 1e-12);
    },
  );

  test('ranks the arcs and lists the likeliest cuts', async () => {
    const result = await writtenJson(runCommand, ['example:bridge', '--importance']);
    expect(result.importance).toEqual(worked.birnbaum.map((value) => expect.closeTo(value, 12)));
    expect(result.likeliestCuts[0]).toEqual({
      arcs: [4, 5],
      nodes: [],
      probability: expect.closeTo(0.2, 12),
    });
  });

  test('reads standard input, takes other terminals and one p, and keeps notes off stdout', () => {
    const { stdout, stderr } = layercut(
      ['run', '-', '--source', 'b', '--p', '0.5', '--json'],
      'a b\nb c\nc d\n',
    );
    expect(JSON.parse(stdout).reliability).toBe(0.25);
    expect(stderr).toMatch(/^Note: /);
  });

  test('gives downtime from repair times, and R(t) from failure rates', () => {
    const network = JSON.stringify({
      layercut: 1,
      source: 's',
      sink: 't',
      arcs: [{ from: 's', to: 't', mtbf: 999, mttr: 1 }],
    });
    expect(layercutJson(['run', '-'], network).downtimeHours).toBeCloseTo(8.76, 9);
    expect(layercutJson(['run', '-', '--hours', '999'], network).reliability).toBeCloseTo(1 / Math.E, 12);
  });

  test.each([
    [[], /Name a network/],
    [['nowhere.gml'], /nowhere\.gml: there is no such file/],
    [['example:nothing'], /nothing/],
    [['tests/fixtures/inputs/typo.txt'], /line 2.*0\.9x/i],
    [['example:bridge', '--method', 'magic'], /magic.*cbat-mcs/],
    [['example:bridge', '--samples', '1e13'], /10\^12/],
    [['example:bridge', '--samples', '-5'], /-5/],
    [['example:bridge', '--samples', '1,000'], /1,000/],
    [['example:bridge', '--samples'], /--samples needs a value/],
    [['example:bridge', '--sample', '5'], /no flag "--sample"/],
    [['example:bridge', '--source', '9'], /no node "9"/],
    [['example:bridge', '--p', '1.5'], /1\.5/],
    [['example:bridge', '--method', 'bat-mcs', '--beta', '4', '--samples', '7'], /at least 16 samples/],
    [['example:grid-50x50', '--method', 'exact'], /1 GB/],
  ])('refuses %j with the cause', async (words, cause) => {
    await expect(written(runCommand, words)).rejects.toMatchObject({
      name: 'Refusal',
      message: expect.stringMatching(cause),
    });
  });

  test.each([
    [['run', 'example:grid-10x10', '--method', 'bat'], /exact/],
    [['walk'], /no command "walk"/],
  ])('refuses %j with status 2, the cause and no stack trace', (args, cause) => {
    const { status, stdout, stderr } = layercut(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test('layercut inspect gives Table 3 and the super-cut', () => {
  expect(layercutJson(['inspect', 'tests/fixtures/networks/bridge.json'])).toEqual({
    ...{ nodes: 4, arcs: 5, source: '1', sink: '4', superCut: worked.superCut, warnings: [] },
    ...worked.table3,
  });
});

test('the other commands take what layercut link prints', () => {
  const { stdout, stderr } = layercut([
    'link',
    'tests/fixtures/inputs/excel-bom.csv',
    '--base',
    'https://example.org/a/',
  ]);
  expect(stdout).toMatch(/^https:\/\/example\.org\/a\/#net=/);
  expect(stderr).not.toContain('only on this computer');
  expect(layercutJson(['run', stdout.trim()]).reliability).toBeCloseTo(0.766, 12);
  expect(layercut(['run', stdout.trim().slice(0, -12)]).status).toBe(2);
  expect(layercut(['link', 'example:bridge']).stderr).toContain('only on this computer');
});

test.each(['json', 'csv', 'graphml', 'dot'])(
  'layercut convert --to %s reopens with the same arcs',
  async (format) => {
    const { stdout } = await written(convertCommand, ['example:bridge', '--to', format]);
    const { source, sink, arcs } = exampleNetwork('bridge');
    expect(readNetwork(stdout).network).toMatchObject({ source, sink, arcs });
  },
);

describe('the page', () => {
  const page = readFileSync('dist/index.html', 'utf8');

  test('is served on loopback, and nothing else is', async () => {
    const address = new URL(await serve());
    expect(address.hostname).toBe('127.0.0.1');
    expect(await (await fetch(`${address}?x=1`)).text()).toBe(page);
    const statusOf = (path) =>
      new Promise((resolve) => get(address, { path }, (response) => resolve(response.resume().statusCode)));
    for (const path of ['/layercut.js', '/../package.json', '/%2e%2e/package.json', '//']) {
      expect(await statusOf(path)).toBe(404);
    }
    expect((await fetch(address, { method: 'POST' })).status).toBe(405);
    expect(layercut(['--port', address.port, '--no-open']).stderr).toContain('in use');
  });
});
