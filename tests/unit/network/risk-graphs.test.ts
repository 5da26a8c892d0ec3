// Risks in other people's graph files.
import { expect, test } from 'vitest';
import { flatten, unflatten } from '../../../web/network/flat';
import { readNetwork } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';

const risksIn = (text, options?) => readNetwork(text, options).network.arcs.map(({ risks }) => risks);
const link = (source, target, more = {}) => ({ source, target, p: 0.9, ...more });
const json = (first, second, graph = {}) =>
  JSON.stringify({ ...graph, links: [link('s', 't', first), link('s', 'u', second)] });
const gml = (first, second) =>
  `graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ${first} ] edge [ source 1 target 3 ${second} ] ]`;
const graphml = (first, second) => {
  const data = (ids) => ids.map((id) => `<data key="k">${id}</data>`).join('');
  return `<graphml><key id="k" for="edge" attr.name="srlg"/><graph edgedefault="undirected">
    <edge source="s" target="t">${data(first)}</edge><edge source="s" target="u">${data(second)}</edge></graph></graphml>`;
};

test.each([
  ['a JSON list', json({ srlg: ['a', 'b'] }, { srlg: ['b'] })],
  ['JSON objects', json({ srlgs: [{ id: 'a' }, { id: 'b' }] }, { srlgs: [{ id: 'b' }] })],
  ['a Python list', "s t {'p': 0.9, 'srlg': ['a', 'b']}\ns u {'srlg': ['b'], 'p': 0.9}"],
  ['a Python tuple', "s t {'p': 0.9, 'srlg': ('a', 'b')}\ns u {'srlg': ('b',), 'p': 0.9}"],
  ['named values', 's t p=0.9 srlg=a,b\ns u p=0.9,srlg=b'],
  ['a repeated key in GML', gml('srlg "a" srlg "b"', 'srlg "_networkx_list_start" srlg "b"')],
  ['inner lists in GML', gml('srlg [ id "a" ] srlg [ id "b" ]', 'srlg [ id "b" ]')],
  ['repeated data in GraphML', graphml(['a', 'b'], ['b'])],
  ['a default in DOT', 'graph { edge [srlg=b]; s -- t [srlg="a;b"]; s -- u }'],
])('risks given as %s are all read', (_, text) => {
  expect(risksIn(text)).toEqual([['a', 'b'], ['b']]);
});

test('risks deep inside an attribute are asked about', () => {
  const text = json({ te: { metric: 5, srlgs: { value: [11, 12] } } }, { te: { srlgs: { value: [12] } } });
  expect(() => readNetwork(text)).toThrow(/"te.srlgs".*may name risks/);
  expect(risksIn(text, { map: { risks: 'te.srlgs' } })).toEqual([['11', '12'], ['12']]);
});

test('a list of the graph’s own gives the figures, even of risks that no two links share', () => {
  const ducts = [
    { id: 'A, north', q: 0.01 },
    { id: 'B', mtbf: 900, mttr: 8 },
  ];
  const text = json({ duct: 'A, north' }, { duct: 'B' }, { ducts });
  expect(flatten(readNetwork(text).network).risks).toEqual(ducts);
  expect(risksIn(text)).toEqual([['A, north'], ['B']]);
});

test.each([
  ['lists its members', { id: 'a', q: 0.01, links: [0, 1] }, /srlgs\[0\].links: a risk has no field/],
  ['has a bare probability', { id: 'a', probability: 0.01 }, /"probability" reads in two ways/],
])('a risk that %s is refused', (_, risk, message) => {
  expect(() => readNetwork(json({}, {}, { srlgs: [risk] }))).toThrow(message);
});

test('a link that is listed again with another risk is refused, where the graph is no multigraph', () => {
  const links = [link('s', 't', { srlg: 'a' }), link('t', 's', { srlg: 'b' })];
  expect(() => readNetwork(JSON.stringify({ multigraph: false, links }))).toThrow(/another "srlg"/);
});

test('two listings of a link with different risks are asked about, and paired it has both', () => {
  const listed = (back) =>
    JSON.stringify({ links: [link('s', 't', { srlg: ['a', 'b'] }), link('t', 's', { srlg: back })] });
  expect(risksIn(listed(['b', 'a']))).toEqual([['a', 'b']]);
  expect(() => readNetwork(listed(['b', 'c']))).toThrow(/both directions, with different risks/);
  expect(risksIn(listed(['b', 'c']), { direction: 'paired' })).toEqual([['a', 'b', 'c']]);
});

test('risks that have lost their figures on the way reopen unstated', () => {
  const ids = ['duct 7, "north"', '=A1;B2'];
  const arcs = [ids, [ids[1]]].map((risks) => ({ from: 's', to: 't', p: 0.9, risks }));
  const risks = ids.map((id) => ({ id, p: 0.99 }));
  const network = unflatten({ source: 's', sink: 't', nodes: [{ id: 's' }, { id: 't' }], arcs, risks });
  const bare = writeNetwork(network, 'graphml').replace(/^.*"graph_.*\n/gm, '');
  for (const text of [bare, writeNetwork(network, 'plain-csv')])
    expect(flatten(readNetwork(text).network)).toMatchObject({ arcs, risks: ids.map((id) => ({ id })) });
});
