import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';
import { arcsOf, flatOf, notesOf } from './summary';

const nodesOf = (text) => flatOf(text).nodes;
const idsOf = (text) => nodesOf(text).map(({ id }) => id);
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
    expect(notesOf(text)).toMatch(/Not used, of the nodes: "P"/);
  });

  const grouped =
    'Creator "yFiles" graph [ node [ id 0 label "Site" isGroup 1 ] node [ id 1 gid 0 ] node [ id 2 gid 0 ]\n';

  test('yEd’s group is no node', () =>
    expect(idsOf(`${grouped}edge [ source 1 target 2 ] ]`)).toEqual(['1', '2']));

  const renumbered = (own = '') =>
    `graph [ ${own} node [ id 0 label "1" ] node [ id 1 label "2" ] node [ id 2 label "3" ] edge [ source 0 target 1 ] ]`;

  test('where networkx has numbered the nodes afresh, the graph’s terminals are labels', () => {
    expect(flatOf(renumbered('source 1 sink 2'))).toMatchObject({ source: '0', sink: '1' });
    expect(flatOf(renumbered('source 3'))).toMatchObject({ source: '2' });
  });

  test('a terminal that is one node’s id and another’s label is asked about, and either answer works', () => {
    const foreign = `Creator "other" ${renumbered('source 1 sink 3')}`;
    for (const [text, options] of [
      [renumbered(), { source: '1' }],
      [renumbered(), { source: '0', sink: '3', alsoTo: ['1'] }],
      [foreign, {}],
    ])
      expect(() => readNetwork(text, options)).toThrow(
        /Write "id:1" for the first, or "label:1" for the other/,
      );
    expect(flatOf(foreign, { source: 'id:1' }).source).toBe('1');
    expect(flatOf(foreign, { source: 'label:1', alsoFrom: ['label:2'] })).toMatchObject({
      source: '0',
      alsoFrom: ['1'],
    });
    const { network } = readNetwork(foreign, { source: 'id:1', alsoTo: ['id:0'] });
    for (const format of ['json', 'csv', 'graphml', 'dot'])
      expect(readNetwork(writeNetwork(network, format)).network).toEqual(network);
  });

  refuses([
    [`${grouped}edge [ source 1 target 0 ] ]`, /Line 2: a link ends at the group "Site"/],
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
    const text = file(
      `${group}<!-- <edge source="a" target="g"/> --><edge source="b" sourceport="n" target="a"/>`,
    );
    expect([arcsOf(text), idsOf(text)]).toEqual(['a~b | b>a', ['a', 'b']]);
    expect(() => readNetwork(file(`${group}<edge source="g" target="a"/>`))).toThrow(/ends at the group "g"/);
  });

  test('prefixes, a document type and a blank line before the declaration change nothing', () => {
    const text = `\n<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "graphml.dtd"><g:graphml xmlns:g="urn:g"><g:graph>
<g:node id='Z&uuml;rich'/><g:node id="a&gt;b"/><g:edge source="Z&#xFC;rich" target="a>b"/></g:graph></g:graphml>`;
    expect(arcsOf(text)).toBe('Zürich~a>b');
  });

  const AWKWARD = [
    'a\x01',
    '\0',
    '\ud800',
    'b\udfff',
    '\ufffe\uffff',
    '_x0041_',
    '_x0041\x0b',
    '&#1;',
    ' \t\r\n😀 ',
  ];

  test.each(AWKWARD)('the name %j is written as well-formed XML, and reopens the same', (name) => {
    const network = { name, source: name, sink: 't', nodes: [{ id: name, label: name }, { id: 't' }] };
    const whole = { ...readNetwork('s t 0.5').network, ...network };
    whole.arcs = [{ ...whole.arcs[0], name, from: name }];
    const text = writeNetwork(whole, 'graphml');
    expect(text.isWellFormed()).toBe(true);
    expect(() => new SaxesParser().write(text).close()).not.toThrow();
    expect(readNetwork(Buffer.from(text)).network).toEqual(whole);
  });

  test('version 2’s references to characters that XML forbids still open', () => {
    const keys = ['source', 'sink'].map((key) => `<key id="graph_${key}" for="graph" attr.name="${key}"/>`);
    const id = '&#32;a&#1;&#0;&#55296;\ufffe&amp;#1;_x0041_';
    const body = `<data key="graph_source">${id}</data><data key="graph_sink">t</data><node id="t"/><node id="${id}"/>`;
    expect(flatOf(file(body, keys.join(''))).source).toBe(' a\x01\0\ud800\ufffe&#1;_x0041_');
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
    [
      'arrowheads that are not drawn',
      'digraph { a->b [dir=both, arrowtail=none]; b->c [dir=both, arrowhead=none]; c->d [dir=back, arrowtail=none]; d->e [arrowtail=normal] }',
      'a>b | c>b | c~d | d>e',
    ],
    ['dir as a default', 'digraph { edge [dir=back]; a->b; b->c [dir=forward] }', 'b>a | b>c'],
    ['invisible edges', 'graph { a--b; b--c [style="dashed,invis"]; edge [style=invis]; a--c }', 'a~b'],
    [
      'layout',
      'graph { a--b [penwidth=2, minlen=3, constraint=false, arrowsize=0.5]; b--c [penwidth=1] }',
      'a~b | b~c',
    ],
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
    ['graph { subgraph cluster_a { a }\nb -- cluster_a }', /Line 2: a link ends at the cluster/],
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

  const linked = (own, ...links) =>
    JSON.stringify({ ...own, links: links.map(([source, target, p]) => ({ source, target, p })) });

  test.each([
    [{}, ['ab', 'ba', 'bc', 'cb'], 'a~b | b~c'],
    [{ directed: false, multigraph: false }, ['ab', 'ba', 'bc', 'bc'], 'a~b | b~c'],
    [{ directed: true, multigraph: false }, ['ab', 'ba'], 'a>b | b>a'],
    [{ multigraph: true }, ['ab', 'ba'], 'a~b | b~a'],
    [{}, ['ab', 'ab'], 'a~b | a~b'],
  ])('with %j the links %j are %s', (own, links, arcs) => expect(arcsOf(linked(own, ...links))).toBe(arcs));

  test('a link of a simple graph cannot have two figures', () =>
    expect(() => readNetwork(linked({ multigraph: false }, ['a', 'b', 0.5], ['b', 'a', 0.6]))).toThrow(
      /links\[1\]: .*another "p"/,
    ));

  test('Cytoscape’s compound parents are no nodes, however deep', () => {
    const nodes = [{ id: 'a', parent: 'rack' }, { id: 'b' }, { id: 'rack', parent: 'site' }, { id: 'site' }];
    const text = (target) => JSON.stringify([...nodes, { source: 'b', target }].map((data) => ({ data })));
    expect(idsOf(text('a'))).toEqual(['a', 'b']);
    expect(() => readNetwork(text('site'))).toThrow(/ends at the group "site"/);
  });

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
    ['{"layercut":4}', /version 4/],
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
  expect(() => read('p 0.5 p 0.7')).toThrow('"[0.5,0.7]" is not a number');
  expect(read('p 0.5 p 0.5').network.arcs[0].law.figure).toBe(0.5);
  expect(() => read('data [ p 0.1 ]')).toThrow(/data\.p/);
  expect(read('p 0.5 cable [ owner "x" ]').notes.join()).toMatch(/cable\.owner/);
});

describe('a multi-line adjacency list', () => {
  test.each([
    ["#-c\n# GMT Mon\n# \n1 2\n2 {'p': 0.5}\n3 {}\n2 1\n3 {}\n3 0\n", '1~2:0.5 | 1~3 | 2~3'],
    ['New York 1\nLos Angeles {}\nLos Angeles 0', 'New York~Los Angeles'],
    ["a,2\nb,{'p': 0.5}\nb,{}\nb,0", 'a~b:0.5 | a~b'],
    ['a 2\nb\nc\nb 1\nc', 'a~b | a~c | b~c'],
    ['a 1\nb {}\nb 1\na {}', 'a~b'],
  ])('%j is %s', (text, arcs) => expect(arcsOf(text)).toBe(arcs));

  refuses([
    ['a 2\nb {}', /Line 1: "a" should have 2 neighbours/],
    ['a 1\nb {}\nc {}', /Line 1: "a" should have 1 neighbour/],
  ]);
});
