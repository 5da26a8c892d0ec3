import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/network/read';
import { arcsOf, notesOf } from './summary';

const nodesOf = (text) => readNetwork(text).network.nodes;
const refuses = (cases) =>
  test.each(cases)('%j is refused', (text, message) => expect(() => readNetwork(text)).toThrow(message));

describe('GML', () => {
  test('takes a direction from the graph, and from an edge', () => {
    const text =
      'Creator "x" # y\ngraph[directed 1 node[id 1]node[id 2] edge[source 1 target 2 P 0.5] edge[source 2 target 1 directed 0]]';
    expect(arcsOf(text)).toBe('1>2:0.5 | 2~1');
  });

  test('gives labels with their entities, positions and nodes that fail', () => {
    const text =
      'graph [ node [ id 1 label "Z&uuml;rich &#26481; [#1]" p 0.99 graphics [ x 1.5 y -2 ] ] node [ id 2 ] ]';
    expect(nodesOf(text)[0]).toEqual({ id: '1', label: 'Zürich 東 [#1]', x: 1.5, y: -2, p: 0.99 });
  });

  test('a node’s P that is no probability is left out, with a note', () => {
    const text = 'graph [ node [ id 1 P 350 ] node [ id 2 P 0.5 ] edge [ source 1 target 2 ] ]';
    expect(nodesOf(text)).toEqual([{ id: '1' }, { id: '2' }]);
    expect(notesOf(text)).toMatch(/no node fails.*"350"/);
  });

  refuses([
    ['graph [\nnode [ id 1 ]\nnode [ id 1 ] ]', /Line 3: a second node has the id "1"/],
    ['graph [ node [ id 1 ]\nedge [ source 1 target 7 ] ]', /Line 2: .*"7"/],
    ['graph [ node [ id 1 ]\nedge [ source 1 ] ]', /Line 2: this edge has no target/],
    ['graph [\nnode [ id 1\nnode [ id 2 ] ]', /Line 3: .*brackets/],
    ['graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 ]\n', /Line 2: the file ends/],
    ['graph [ node [ id 1 ] node [ id 2 ] ]\nedge [ source 1 target 2 ]', /Line 2: .*brackets/],
  ]);
});

describe('GraphML', () => {
  const file = (body, keys = '') =>
    `<?xml version="1.0"?>\n<graphml>${keys}\n<graph edgedefault="directed">${body}</graph></graphml>`;
  const ends = '<node id="a"/><node id="b"/>';

  test('a key’s default applies where an edge has no value', () => {
    const keys = '<key id="d0" for="edge" attr.name="Reliability"><default>0.5</default></key>';
    const edges =
      '<edge source="a" target="b"/><edge source="b" target="a" directed="false"><data key="d0"> <![CDATA[0.4]]> </data></edge>';
    expect(arcsOf(file(edges + ends, keys))).toBe('a>b:0.5 | b~a:0.4');
  });

  test('nested graphs are flattened, each with its own direction, and ports are ignored', () => {
    const group = `<node id="g"><port name="n"/><graph edgedefault="undirected">${ends}<edge source="a" target="b"/></graph></node>`;
    expect(
      arcsOf(
        file(`${group}<!-- <edge source="a" target="g"/> --><edge source="g" sourceport="n" target="a"/>`),
      ),
    ).toBe('a~b | g>a');
  });

  test('igraph’s names become labels', () => {
    const keys = '<key id="v_name" for="node" attr.name="name"/>';
    expect(
      nodesOf(file(`<node id="n0"><data key="v_name">R&amp;D</data></node>${ends}`, keys))[0].label,
    ).toBe('R&D');
  });

  refuses([
    [file(`${ends}\n<edge source="a" target="c"/>`), /Line 4: .*"c"/],
    [file(`${ends}\n<hyperedge/>`), /Line 4: a hyperedge/],
    [file('\n<node id="a">'), /Line 4: the XML is not well formed/],
    [file(ends).slice(0, -18), /Line 3: .*cut off/],
    ['<!DOCTYPE graphml [<!ENTITY a "aaaa">]><graphml>&a;</graphml>', /entities/],
    ['<?xml version="1.0"?><gexf/>', /<gexf>/],
  ]);
});

describe('DOT', () => {
  test.each([
    ['chains and subgraphs', 'digraph { a -> {b c} -> d [p=0.5] }', 'a>b:0.5 | a>c:0.5 | b>d:0.5 | c>d:0.5'],
    ['edges inside an end', 'graph { a -- subgraph x { rank=same; b -- c } }', 'b~c | a~b | a~c'],
    [
      'scoped defaults',
      'graph { a--b; edge [p=.5]; { edge [p=.4]; b--c } c--d; d--e [color=red][p="70%"] }',
      'a~b | b~c:0.4 | c~d:0.5 | d~e:0.7',
    ],
    ['strictness', 'STRICT Graph G { a--b [p=0.5]; b--a [p=0.6]; a--b }', 'a~b:0.6'],
    ['dir', 'digraph { a->b [dir=none]; b->c [dir=both]; c->d [dir=back] }', 'a~b | b~c | d>c'],
    ['dir in a graph', 'graph { a--b [dir=forward] }', 'a>b'],
    [
      'ports, comments and joined strings',
      '# 1 "x"\n/* a--z */ graph { a:p:ne -- /**/ "b" + "\\"c" // d\n}',
      'a~b"c',
    ],
    ['numerals and lists', 'graph { -1--2.5; a, b -- c }', '-1~2.5 | a~c | b~c'],
    ['graph attributes first', 'graph { graph [rankdir=LR]; nodes -- edges }', 'nodes~edges'],
  ])('%s', (_, text, arcs) => expect(arcsOf(text)).toBe(arcs));

  test('labels lose their markup, and positions have y downward', () => {
    const text =
      'graph { node [label="\\N"]; a [label=<<b>Big</b> hub>, pos="1,2!"]; b [label="\\N\\nsite"]; c }';
    expect(nodesOf(text)).toEqual([
      { id: 'a', label: 'Big hub', x: 1, y: -2 },
      { id: 'b', label: 'b site' },
      { id: 'c' },
    ]);
  });

  test('an edge’s label is a probability only when it is picked', () => {
    expect(arcsOf('graph { a--b [label=0.5] }')).toBe('a~b');
    expect(arcsOf('graph { a--b [label=0.5] }', { probabilityColumn: 'label' })).toBe('a~b:0.5');
  });

  refuses([
    ['graph {\na -> b }', /Line 2: a graph joins nodes with --/],
    ['graph {\na -- b [p=0,9] }', /Line 2: .*decimal comma/],
    ['graph {\na -- b [p=0.9x] }', /Line 2: .*"0.9x/],
    ['graph {\nsw-1 -- b }', /Line 2: .*quotes/],
    ['graph {\na -- b\n', /Line 2: the file ends/],
  ]);
});

describe('JSON', () => {
  test.each([
    [
      'D3’s positions in the node list',
      '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0,"value":0.5}]}',
      'b~a',
    ],
    [
      'numbers that are ids',
      '{"nodes":[{"id":1},{"id":0},{"id":2}],"links":[{"source":0,"target":2}]}',
      '0~2',
    ],
    [
      'nodes in place of ids',
      '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a"},"target":{"id":"b"}}]}',
      'a~b',
    ],
    [
      'networkx’s tuples and NaN',
      '{"directed":true,"nodes":[{"id":[0,0]},{"id":[0,1]}],"edges":[{"source":[0,0],"target":[0,1],"p":NaN}]}',
      '[0,0]>[0,1]',
    ],
    [
      'graphology',
      '{"options":{"type":"mixed"},"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"source":"a","target":"b","attributes":{"p":0.5}},{"source":"b","target":"a","undirected":true}]}',
      'a>b:0.5 | b~a',
    ],
    [
      'the JSON Graph Format',
      '{"graph":{"directed":false,"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b"}]}}',
      'a~b',
    ],
    ['a list of records', '[{"From":"a","To":"b","Reliability":"95%"}]', 'a~b:0.95'],
    ['a list of triples', '[["a","b",0.5],["b","c",0.4]]', 'a~b:0.5 | b~c:0.4'],
    ['pairs beside nodes', '{"directed":true,"nodes":["a","b"],"edges":[["a","b",0.5]]}', 'a>b:0.5'],
    [
      'networkx’s Cytoscape',
      '{"data":[],"directed":true,"elements":{"nodes":[{"data":{"id":"0"}},{"data":{"id":"1"}}],"edges":[{"data":{"source":0,"target":1,"p":0.5}}]}}',
      '0>1:0.5',
    ],
    [
      'Layercut with numbers for ids',
      '{"layercut":1,"source":1,"sink":2,"arcs":[{"from":1,"to":2,"p":0.5}]}',
      '1~2:0.5',
    ],
  ])('%s', (_, text, arcs) => expect(arcsOf(text)).toBe(arcs));

  test('a misspelt field of a Layercut file is pointed out', () => {
    expect(notesOf('{"layercut":1,"arcs":[{"from":"s","to":"t","direced":true}]}')).toMatch(
      /no part of the format: "direced"/,
    );
  });

  refuses([
    [
      '{"layercut":1,"arcs":[\n{"from":"s","to":"a"},\n{"from":"a","to":"t","p":1.5}]}',
      /Line 3, at arcs\[1\]: .*"1.5"/,
    ],
    ['{"layercut":1,"arcs":[\n{"from":"s","to":"t","p":true}]}', /Line 2, at arcs\[0\]: .*"true"/],
    [
      '{"layercut":1,"nodes":[\n{"id":"s","p":2}],"arcs":[{"from":"s","to":"t"}]}',
      /Line 2, at nodes\[0\]: .*"2"/,
    ],
    ['{"layercut":1,"source":"x","arcs":[{"from":"s","to":"t"}]}', /source.*no node "x"/],
    ['{"layercut":1,"source":"s","sink":"s","arcs":[{"from":"s","to":"t"}]}', /must differ/],
    ['{"layercut":2,"arcs":[{"from":"s","to":"t","q":1.5}]}', /arcs\[0\]: .*"1.5"/],
    ['{"layercut":2,"arcs":[{"from":"s","to":"t","capacity":"wide"}]}', /arcs\[0\]: capacity .*"wide"/],
    [
      '{"layercut":2,"arcs":[{"from":"s","to":"t","states":[{"capacity":1,"p":0.5}]}]}',
      /arcs\[0\]: .*sum to 1/,
    ],
    ['{"layercut":2,"alsoTo":["x"],"arcs":[{"from":"s","to":"t"}]}', /further sink.*no node "x"/],
    ['{"layercut":3}', /version 3/],
    ['{"links":[\n{"source":"s","target":"t"},\n]}', /Line 3: expected a JSON value, but found "\]\}"/],
    [
      '{"nodes":[{"id":"s"},{"id":"t"}],\n"links":[{"source":"s","target":"u"}]}',
      /Line 2, at links\[0\]: .*"u"/,
    ],
    ['{"links":[{"source":12345678901234567891,"target":1}]}', /too many digits/],
    ['{"name":"package"}', /no list called/],
  ]);
});

test('GML accounts for a repeated attribute and for an inner list', () => {
  const read = (edge) =>
    readNetwork(`graph [ node [ id 1 pos 3 pos 4 ] node [ id 2 ] edge [ source 1 target 2 ${edge} ] ]`);
  expect(() => read('p 0.5 p 0.7')).toThrow(/0\.5 and 0\.7/);
  expect(read('p 0.5 p 0.5').network.arcs[0].p).toBe(0.5);
  expect(() => read('data [ p 0.1 ]')).toThrow(/data\.p/);
  expect(read('p 0.5 cable [ owner "x" ]').notes.join()).toMatch(/cable\.owner/);
});
