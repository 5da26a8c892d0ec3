// The built command and the API hand their flags and options to the readers and the writers.
import { expect, test } from 'vitest';
import { estimate, exampleNetwork, inspect, solve, writeNetwork } from '../../../web/api';
import { parseFragment } from '../../../web/network/link';
import { layercut, layercutJson } from '../../support/command';

test('the command carries the question into a link, and says what is unlimited', () => {
  const { link, warnings } = layercutJson(
    'link example:abilene --also-from Denver --also-from 2 --demand 5'.split(' '),
  );
  expect(parseFragment(link).network).toMatchObject({ alsoFrom: ['4', '2'], demand: 5 });
  expect(warnings[0]).toMatch(/unlimited/);
});

test('the command refuses a link to no lesson', () => {
  expect(layercut(['link', 'example:bridge', '--lesson', 'nonsense'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/one of bat, .*"nonsense"/),
  });
});

test('the command keeps its notes on an export out of the export', () => {
  const { stdout, stderr } = layercut(['convert', '-', '--to', 'plain-csv', '--map', 'q=3'], 's t 0.25');
  expect(stdout).toBe('from,to,p,directed\ns,t,0.75,false\n');
  expect(stderr).toMatch(/leaves out the question/);
});

test.each([Number.NaN, Infinity])('no function of the API takes %d for a probability', async (p) => {
  const network = { source: 's', sink: 't', arcs: [{ from: 's', to: 't', p }] };
  for (const call of [estimate, solve, inspect, async () => writeNetwork(network, 'json')])
    await expect(call(network)).rejects.toThrow('arcs[0].p must be a finite number');
});

test('the API takes the fields of version 2, written by hand', async () => {
  const arcs = [{ from: 's', to: 't', q: 1e-20 }];
  expect((await solve({ source: 's', sink: 't', arcs })).unreliability).toBe(1e-20);
  expect(JSON.parse(writeNetwork({ ...exampleNetwork('bridge'), alsoTo: 'all' }, 'json'))).toMatchObject({
    layercut: 2,
    alsoTo: 'all',
  });
});
