// The built command hands its flags to the readers and the writers.
import { expect, test } from 'vitest';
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
  expect(stdout).toBe('from,to,p,directed,q\ns,t,,false,0.25\n');
  expect(stderr).toMatch(/leaves out the question/);
});
