import { expect, test } from 'vitest';
import { exampleNetwork, Refusal, solve, structureFunction, works } from '../../web/api';

const arcs = (text, more = {}) => text.split(' ').map(([from, to]) => ({ from, to, ...more }));
const net = (text, question = {}) => ({ source: 's', sink: 't', arcs: arcs(text), ...question });
const vectors = (length) =>
  Array.from({ length: 2 ** length }, (_, bits) => Array.from({ length }, (_, at) => (bits >> at) & 1));
const nodes = (ids) => [...ids].map((id) => ({ id }));

test.each([
  [
    'a bridge',
    net('sa sb ab at bt'),
    5,
    ([a, b, c, d, e]) => (a && d) || (b && e) || (c && ((a && e) || (b && d))),
  ],
  ['two sources', net('st ut', { alsoFrom: ['u'] }), 2, ([a, b]) => a || b],
  ['every node', net('st sa at', { alsoTo: 'all' }), 3, ([a, b, c]) => a + b + c >= 2],
  ['one-way arcs', net('', { arcs: arcs('st ts', { directed: true }) }), 2, ([a]) => a],
  ['a loop', net('ss sa aa at'), 4, ([, a, , b]) => a && b],
  [
    'arcs that are sure to work, or to fail',
    net('', { arcs: [...arcs('sa', { p: 1 }), ...arcs('at', { p: 0 })] }),
    2,
    ([a, b]) => a && b,
  ],
  [
    'nodes that fail',
    net('sa at st', { nodes: nodes('tas') }),
    6,
    ([a, b, c, t, u, s]) => s && t && (c || (a && b && u)),
  ],
  [
    'a demand',
    net('', { arcs: arcs('st st st', { capacity: 2 }), demand: 3 }),
    3,
    ([a, b, c]) => a + b + c >= 2,
  ],
])('every state of %s has the verdict of its formula', async (_, network, length, formula) => {
  const verdict = await structureFunction(network);
  const expected = vectors(length).map((state) => Boolean(formula(state)));
  expect(vectors(length).map(verdict)).toEqual(expected);
  expect(await Promise.all(vectors(length).map((state) => works(network, state.map(Boolean))))).toEqual(
    expected,
  );
});

test('the states that work add up to the reliability', async () => {
  const network = exampleNetwork('bridge');
  const verdict = await structureFunction(network);
  const chance = (state) => network.arcs.reduce((all, { p }, at) => all * (state[at] ? p : 1 - p), 1);
  const sum = vectors(5).reduce(
    (all, state) => all + (verdict(Uint8Array.from(state)) ? chance(state) : 0),
    0,
  );
  expect(sum).toBeCloseTo((await solve(network)).reliability, 14);
});

test('an arc of several states carries what it is said to, or else its most', async () => {
  const states = [0, 1, 3].map((capacity) => ({ capacity, p: capacity === 0 ? 0.5 : 0.25 }));
  const verdict = await structureFunction(net('', { arcs: arcs('st st', { states }), demand: 4 }));
  const given = [{}, { capacities: [3, 1] }, { capacities: [1, 1] }, { arcs: [1, 0] }, { nodes: [0, 1] }];
  expect(given.map(verdict)).toEqual([true, true, false, false, false]);
});

test('networks may take turns, and a call answers for the network and the state as they were', async () => {
  const [series, parallel] = [net('sa at'), await structureFunction(net('st st'))];
  const state = [1, 0];
  const before = works(series, state);
  state[1] = 1;
  expect([await before, parallel([1, 0]), await works(series, [1, 0])]).toEqual([false, true, false]);
  series.arcs[0].to = 't';
  expect(await works(series, [1, 0])).toBe(true);
});

test.each([
  [[1], /has 1 value\. It needs 2 for the arcs, or 5 for the arcs and then the nodes/],
  [[1, 0.5], /state\[1\] must be 1 or 0, or true or false, unlike 0\.5/],
  [['1', 1], /state\[0\] must be/],
  ['11', /state must be a list/],
  [undefined, /state must be a list/],
  [{ edges: [1, 1] }, /Did you mean "arcs"/],
  [{ nodes: [1, 1] }, /state\.nodes has 2 values, and the network 3 nodes/],
  [{ capacities: [1, -1] }, /state\.capacities\[1\] must be/],
])('the state %j is refused', async (state, cause) => {
  await expect(works(net('sa at'), state)).rejects.toThrow(cause);
  await expect(works(net('sa at'), state)).rejects.toBeInstanceOf(Refusal);
});
