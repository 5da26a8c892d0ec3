import { expect, test } from 'vitest';
import { link, readNetwork, solve, structureFunction, works, writeNetwork } from '../../web/api';
import { parseFragment } from '../../web/network/link';

const pumps = (supply = { p: 0.99 }) => ({
  source: 's',
  sink: 't',
  risks: [{ id: 'supply', ...supply }],
  arcs: [
    { from: 's', to: 't', p: 0.95, risks: ['supply'] },
    { from: 's', to: 't', p: 0.95, risks: ['supply'] },
  ],
});

test('a network written by hand is solved, and linked, with its risks', async () => {
  const { unreliability, question } = await solve(pumps());
  expect(unreliability).toBeCloseTo(1 - 0.99 * (1 - 0.05 ** 2), 14);
  expect(question).toEqual({ source: 's', sink: 't' });
  const { network } = parseFragment(link(pumps(), { base: 'https://example.org/' }));
  expect(network.arcs.map(({ risks }) => risks)).toEqual([['supply'], ['supply']]);
});

test('a risk without a figure is refused by name, until it is given one', async () => {
  await expect(solve(pumps({}), { missingP: 0.5 })).rejects.toThrow(/risk "supply".*missingRiskP/);
  expect((await solve(pumps({}), { missingRiskP: 0.5 })).reliability).toBeCloseTo(0.5 * 0.9975, 14);
});

test('risks come back in hours, keep their units, and are the program’s own to change', async () => {
  const { network } = readNetwork(writeNetwork(pumps({ mtbf: '2 years', mttr: 8 }), 'json'));
  expect(network.risks).toEqual([{ id: 'supply', mtbf: 17520, mttr: 8, givenAs: { mtbf: '2 years' } }]);
  expect(writeNetwork(network, 'json')).toContain('"mtbf":"2 years"');
  network.arcs[1].risks.pop();
  expect((await solve(network)).unreliability).toBeCloseTo(0.05 * (1 - (0.95 * 17520) / 17528), 14);
});

test.each([
  [{ risks: [{ id: 'suply', p: 1 }] }, /^At arcs\[0\]: no risk has the id "supply". Did you mean "suply"/],
  [{ risks: undefined }, /^At arcs\[0\]: no risk has the id "supply"/],
  [{ risks: [{ id: 'supply' }, { id: 'supply' }] }, /^At risks\[1\]: a second risk .*first: at risks\[0\]/],
  [{ risks: { supply: 0.99 } }, /network.risks must be a list/],
  [{ risks: [{ id: 'supply', p: 2 }] }, /risks\[0\].p must be a number from 0 to 1/],
  [{ risks: [{ id: 'supply', capacity: 2 }] }, /no "capacity" in risks\[0\]/],
  [{ risks: [{ p: 0.5 }] }, /^At risks\[0\]: a risk has no id/],
  [{ arcs: [{ from: 's', to: 't', risks: 'supply' }] }, /arcs\[0\].risks must be a list/],
  [{ arcs: [{ from: 's', to: 't', risk: ['supply'] }] }, /no "risk" in arcs\[0\]. Did you mean "risks"/],
])('%j is refused', (change, message) => {
  expect(() => writeNetwork({ ...pumps(), ...change }, 'json')).toThrow(message);
});

test('a risk that has struck takes out its arcs and nodes, in every state', async () => {
  const network = {
    source: 's',
    sink: 't',
    risks: [{ id: 1 }, { id: 'site' }],
    nodes: [{ id: 's' }, { id: 'u', risks: ['site'] }, { id: 't' }],
    arcs: [
      { from: 's', to: 't', risks: [1] },
      { from: 's', to: 'u' },
      { from: 'u', to: 't' },
    ],
  };
  const verdict = await structureFunction(network);
  for (let bits = 0; bits < 2 ** 8; bits++) {
    const state = Array.from({ length: 8 }, (_, at) => (bits >> at) & 1);
    const [a, b, c, s, u, t, duct, site] = state;
    const expected = Boolean(s && t && ((a && duct) || (b && c && u && site)));
    expect(verdict(state)).toBe(expected);
    expect(verdict({ arcs: [a, b, c], nodes: [s, u, t], risks: [duct, site] })).toBe(expected);
  }
  expect([verdict([1, 0, 0]), verdict([0, 1, 1, 1, 1, 1])]).toEqual([true, true]);
  expect(await works(network, { risks: [false, false] })).toBe(false);
  expect(() => verdict([1])).toThrow(/3 for the arcs, 6 .*or 8 with the risks/);
  expect(() => verdict({ risks: [1] })).toThrow(/1 value, and the network 2 risks/);
});
