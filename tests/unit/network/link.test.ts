import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { exampleNetwork } from '../../../web/network/examples';
import { formatFragment, isLink, parseFragment } from '../../../web/network/link';
import { checksum } from '../../../web/network/link/checksum';
import { Refusal } from '../../../web/text/refusal';
import { arc } from '../../support/laws';
import { names, networks } from './arbitrary';

const bridge = exampleNetwork('bridge');
const own = { ...bridge, name: 'Mine' };

test('a whiteboard link opens its example and hands over the other keys', () => {
  const text = 'example=bridge&lesson=cbat-mcs&step=12';
  const keys = { lesson: 'cbat-mcs', step: '12' };
  expect(parseFragment(`https://example.org/a/#${text}`)).toEqual({ network: bridge, keys });
  expect(formatFragment(bridge, { ...keys, seed: undefined })).toBe(text);
  expect(parseFragment('#example=benchmark-10').network.name).toBe('Benchmark 10');
  expect(parseFragment('#lesson=bat')).toEqual({ keys: { lesson: 'bat' } });
  expect(parseFragment('')).toEqual({ keys: {} });
});

test('any network and any value of a key survive a link', () => {
  fc.assert(
    fc.property(networks, names, (network, value) => {
      const fragment = formatFragment(network, { value });
      expect(fragment).toMatch(/^[\w.,=&%*+-]+$/);
      expect(parseFragment(fragment)).toEqual({ network, keys: { value } });
    }),
    { numRuns: 150 },
  );
});

test('60 arcs, with 61 names and probabilities and positions of 16 digits, fit 2,000 characters', () => {
  const random = fc.sample(fc.noBias(fc.integer({ min: 1, max: 2 ** 30 })), 500).map((n) => n / 1073741827);
  const word = () => Math.floor(random.pop() * 36 ** 8).toString(36);
  const nodes = Array.from({ length: 61 }, () => ({
    id: word(),
    x: random.pop() * 900,
    y: random.pop() * 900,
  }));
  const arcs = nodes
    .slice(1)
    .map(({ id }, at) => arc(nodes[Math.floor(random.pop() * at)].id, id, random.pop()));
  const network = { name: 'A campus', source: nodes[0].id, sink: nodes[60].id, nodes, arcs };
  const link = `https://example.org/teaching/layercut/#${formatFragment(network, { lesson: 'cbat-mcs', step: '120', seed: '7' })}`;
  expect(link.length).toBeLessThanOrEqual(2000);
  const opened = parseFragment(link).network;
  expect(opened.arcs).toEqual(arcs);
  for (const [at, node] of opened.nodes.entries()) expect(Math.abs(node.x - nodes[at].x)).toBeLessThan(0.51);
});

function expectSameOrRefused(fragment, network) {
  let opened = network;
  try {
    opened = parseFragment(fragment).network;
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal);
  }
  expect(opened, fragment).toEqual(network);
}

test.each([own, bridge, ...['benchmark-10', 'grid-12x12', 'ladder-100'].map(exampleNetwork)])(
  'a link to $name, cut anywhere, opens that network or is refused',
  (network) => {
    const fragment = formatFragment(network, { lesson: 'bat' });
    for (let end = 1; end < fragment.length; end++) expectSameOrRefused(fragment.slice(0, end), network);
  },
);

test('a link with any one character changed or lost opens the same network or is refused', () => {
  const fragment = formatFragment(own);
  for (let at = 0; at < fragment.length; at++) {
    for (const other of ['', 'A', '2', '&', '%']) {
      expectSameOrRefused(fragment.slice(0, at) + other + fragment.slice(at + 1), own);
    }
  }
});

function linkHolding(bytes) {
  const body = `v1.${Buffer.from(deflateSync(bytes, { level: 1 })).toString('base64url')}`;
  return `net=${body}.${checksum(body)}`;
}

test('a link with a right checksum is still checked for sense and version', () => {
  const loop = '[null,["a","b"],[],0,1,[0],[0],[],[],[],[],[0.9],[],[],[]]';
  expect(parseFragment(linkHolding(strToU8(loop.replace('[0],[0]', '[0],[1]')))).network.arcs).toHaveLength(
    1,
  );
  expect(() => parseFragment(linkHolding(strToU8(loop)))).toThrow(/damaged/);
  expect(() => parseFragment('net=v4.anything')).toThrow(/version 4/);
});

test('links are told from file names and from files that start with a comment', () => {
  for (const text of [
    'http://localhost:8000/#net=v1',
    'file:///a/index.html#lesson=bat',
    ' #example=bridge\n',
  ]) {
    expect(isLink(text), text).toBe(true);
  }
  for (const text of ['net#1.csv', '# a comment', '#example=bridge\ns t'])
    expect(isLink(text), text).toBe(false);
});

test.each(['.', ')', ').', '>,', '!"', '”', '%E2%80%9D.', '**', '。', '&gt;', '...'])(
  'a link that a sentence ends with %s opens as it was meant',
  (end) => {
    const keys = { lesson: 'bat', step: 'last' };
    for (const network of [bridge, own, { ...exampleNetwork('backbone'), name: 'Mine' }]) {
      expect(parseFragment(`https://example.org/#${formatFragment(network, keys)}${end}`)).toEqual({
        network,
        keys,
      });
      expect(parseFragment(formatFragment(network) + end)).toEqual({ network, keys: {} });
    }
  },
);

test('a link is one in its brackets too', () => {
  for (const text of ['(https://example.org/#lesson=bat)', '[try it](https://example.org/#lesson=bat)']) {
    expect([isLink(text), parseFragment(text).keys]).toEqual([true, { lesson: 'bat' }]);
  }
});
