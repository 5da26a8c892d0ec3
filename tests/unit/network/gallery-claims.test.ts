// What the gallery says of its networks, held to the core.
import { expect, test } from 'vitest';
import { pack } from '../../../web/engine/pack';
import { exampleNetwork } from '../../../web/network/examples';
import { chance } from '../../../web/network/law';
import { core } from '../../support/engine';
import { fixture } from '../../support/shared';

const packed = (name) => pack(exampleNetwork(name));
const cutsOf = (name) => core.inspect(packed(name)).layerCuts.map((cut) => cut.arcs.map((arc) => arc + 1));

test('on the bottleneck, cBAT-MCS has under a quarter of the variance of BAT-MCS', () => {
  const [cbat, bat] = ['cbat-mcs', 'bat-mcs'].map(
    (method) =>
      core.trueVariances(packed('bottleneck'), { method, samples: 10_000 }, [10_000], 2)[0].proportional,
  );
  expect(cbat).toBeLessThan(bat / 4);
});

test('the hidden cut is one arc, and every layer-cut has more', () => {
  const network = exampleNetwork('hidden-cut');
  expect(core.inspect(pack({ ...network, arcs: network.arcs.toSpliced(4, 1) })).connected).toBe(false);
  expect(Math.min(...cutsOf('hidden-cut').map((cut) => cut.length))).toBe(2);
});

test('the one-way arc that points back, a4, is in no layer-cut', () => {
  expect(cutsOf('one-way')).toEqual([
    [1, 2],
    [5, 6],
  ]);
});

test('benchmark 2 has two layer-cuts of two arcs, and the first is the super-cut', () => {
  expect(cutsOf('benchmark-2').map((cut) => cut.length)).toEqual([2, 3, 2]);
  expect(core.inspect(packed('benchmark-2')).superCut).toBe(0);
});

test('Abilene has the unreliability of the published network', () => {
  const { unreliability } = fixture('answers/real-networks.json').find(({ file }) =>
    file.endsWith('/Abilene.gml'),
  );
  expect(core.enumerate(packed('abilene')).fails).toBeCloseTo(unreliability, 12);
});

test('the shared supply fails when the supply does, or else both pumps', () => {
  expect(core.enumerate(packed('shared-supply')).fails).toBeCloseTo(0.01 + 0.99 * 0.05 ** 2, 15);
});

test('the backbone with ducts survives the loss of any fibre, and nearly all its downtime is the old bridge’s', () => {
  const network = exampleNetwork('ducts');
  const failing = (changes) => core.enumerate(pack({ ...network, ...changes })).fails;
  for (const at of network.arcs.keys())
    expect(failing({ arcs: network.arcs.toSpliced(at, 1) })).toBeLessThan(0.01);
  const mended = network.risks.filter(
    ({ id }, at) => failing({ risks: network.risks.with(at, { id, law: chance(1) }) }) < failing({}) / 10,
  );
  expect(mended.map(({ id }) => id)).toEqual(['Old bridge']);
});
