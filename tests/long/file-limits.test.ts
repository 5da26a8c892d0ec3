// Files and links that are too large, each refused by the limit that it passes.
import { deflateSync, strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parseFragment } from '../../web/network/link';
import { checksum } from '../../web/network/link/checksum';
import { readNetwork } from '../../web/network/read';

const tooMuch = new Uint8Array(51 * 2 ** 20);

test('a link is not inflated past the limit', () => {
  const body = `v1.${Buffer.from(deflateSync(tooMuch, { level: 1 })).toString('base64url')}`;
  expect(() => parseFragment(`net=${body}.${checksum(body)}`)).toThrow(/50 MB/);
});

describe('limits', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');
  const many = lines(500, (at) => `n${at}`);

  test.each([
    ['200,000 arcs', () => 's t\n'.repeat(200_001)],
    ['200,000 arcs', () => `graph { {${many}} -- {${many}} }`],
    [
      '200,000 arcs',
      () => `<graphml><graph>${'<edge source="s" target="t"/>'.repeat(200_001)}</graph></graphml>`,
    ],
    ['200,000 nodes', () => `graph [ ${lines(200_001, (at) => `node [ id ${at} ]`)} ]`],
    ['200,000 arcs', () => `[PIPES]\n${lines(200_001, (at) => `P${at} a b`)}`],
    ['200,000 arcs', () => `mpc.branch = [\n${'1 2 0 0 0 0 0 0 0 0 1;'.repeat(200_001)}];`],
    ['200,000 arcs', () => `?SNDlib\nLINKS (\n${'L ( a b )\n'.repeat(200_001)})`],
    ['200,000 arcs', () => `graph TD\n${many.replaceAll('\n', ' & ')} --> ${many.replaceAll('\n', ' & ')}`],
    ['200,000 nodes', () => `n0: a\na: ${lines(200_001, (at) => `n${at}`).replaceAll('\n', ', ')}`],
    [
      'once inflated, is over the limit of 50 MB',
      () =>
        zipSync({ 'xl/workbook.xml': strToU8('<workbook/>'), 'xl/sharedStrings.xml': tooMuch }, { level: 1 }),
    ],
  ])('input past %s is refused by that name', (limit, make) =>
    expect(() => readNetwork(make())).toThrow(limit),
  );
});
