import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exampleName, exampleNetwork, exampleNote, gallery } from '../../../web/network/examples';
import { flatten } from '../../../web/network/flat';
import { nodeFinder, withOverrides } from '../../../web/network/nodes';
import { arc, withFigures } from '../../support/laws';
import { fixture } from '../../support/shared';

test.each(readdirSync('tests/fixtures/networks'))('the example has the arcs and terminals of %s', (file) => {
  const { layercut, ...expected } = fixture(`networks/${file}`);
  const { nodes, ...network } = flatten(exampleNetwork(file.replace('.json', '')));
  expect(network).toEqual(expected);
  expect(new Set(nodes.map((node) => node.id))).toEqual(
    new Set(expected.arcs.flatMap((a) => [a.from, a.to])),
  );
});

test.each(gallery.flatMap((group) => group.examples))('$name is drawn without a crossing', ({ network }) => {
  const at = (id) => network.nodes.find((node) => node.id === id);
  const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const lines = network.arcs.map((arc) => [at(arc.from), at(arc.to)]);
  const crosses = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  expect(lines.filter((one) => lines.some((other) => crosses(one, other)))).toEqual([]);
  expect(at(network.source).x).toBeLessThan(at(network.sink).x);
});

test('an example is one object, and a copy of it is recognised until it changes', () => {
  const grid = exampleNetwork('grid-3x4');
  expect(exampleNetwork('Grid-03x4')).toBe(grid);
  expect(exampleName(structuredClone(grid))).toBe('grid-3x4');
  expect(exampleName(withOverrides(grid, { p: 0.5 }))).toBeUndefined();
  expect(exampleNote(exampleNetwork('benchmark-6'))).toMatch(/one-way/);
});

test.each([
  ['brigde', /no example "brigde".*bridge/],
  ['grid-1x1', /two nodes/],
  ['grid-0x5', /two nodes/],
  ['complete-999999999', /200,000 arcs/],
])('%s is refused', (name, message) => expect(() => exampleNetwork(name)).toThrow(message));

test('a node is found by id, or by a label that is unique', () => {
  const nodes = [
    { id: '1', label: '2' },
    { id: '2', label: 'Hub' },
    { id: '3', label: 'Hub' },
    { id: '4', label: 'Łódź' },
  ];
  expect(nodeFinder(nodes)('id:2').id).toBe('2');
  expect(nodeFinder(nodes)('łódź'.normalize('NFD')).id).toBe('4');
  expect(() => nodeFinder(nodes)('Hub')).toThrow(/ids: "id:2", "id:3"/);
  expect(() => nodeFinder(nodes)('Oslo')).toThrow(/no node "Oslo"/);
});

test('overrides are checked, and one probability for all arcs displaces their repair figures', () => {
  const bridge = exampleNetwork('bridge');
  expect(withOverrides(bridge, { source: '1' })).toBe(bridge);
  expect(() => withOverrides(bridge, { source: '4' })).toThrow(/must differ/);
  expect(() => withOverrides(bridge, { p: 1.5 })).toThrow(/1\.5/);
  const repaired = { ...bridge, arcs: [withFigures({ from: '1', to: '4' }, { mtbf: 9, mttr: 1 })] };
  expect(withOverrides(repaired, { p: 0.5 }).arcs).toEqual([arc('1', '4', 0.5)]);
});
