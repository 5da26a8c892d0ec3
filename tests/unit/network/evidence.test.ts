// A reader claims a file only on evidence, and accounts for every line of it.
import { expect, test } from 'vitest';
import { readNetwork } from '../../../web/network/read';
import { arcsOf, flatOf, notesOf } from './summary';

test.each([
  [
    'Date,Description,Amount,Balance\n2024-01-02,Rent,-900.00,100.50\n2024-01-02,Coffee,-3.20,97.30',
    /no network/,
  ],
  ['02/01/2024;Miete;-900,00\n03/01/2024;Miete;-3,20\n03/01/2024;Kaffee;-3,20', /no network/],
  ['From,To,Hours\n2024-01-02,2024-01-03,8\n2024-01-03,2024-01-05,16', /no network/],
  ['Student,Course,Grade\nAnn,Maths,4\nBob,Maths,3', /no network/],
  ['Ann Smith\nBob Jones\nCleo Brown', /no network/],
  ['Ann Smith 0.9\nBob Jones 0.8\nCleo Brown 0.7', /no network/],
  ['Dear all,\nthe meeting is moved to Monday.\nPlease bring your notes.\nThanks', /no network/],
  ['1.5 20.25\n2.5 21.75\n3.5 19.5', /no network/],
  ['milk\neggs\nbread', /no network/],
  ['{"name":"package","scripts":{"test":"vitest"}}', /no network/],
  ['id,name,lat,lon\n1,Oslo,59.9,10.7\n2,Bergen,60.4,5.3', /table of nodes/],
  ['Node;Type;Availability\nA;pump;0,9\nB;pump;0,8', /table of nodes/],
  ['L1,a,b\nL2,b,c\nL3,a,c', /--map from=/],
  ['1 1 2 0.9\n2 1 3 0.8\n3 2 3 0.7', /--map from=/],
  ['a b 12 0.9\nb c 7 0.8', /--map p=4/],
  ['# chance of failure in the last column\na b 0.01\nb c 0.02', /--map q=3/],
  ['4 3\n1 2\n2 3\n3 4', /count the nodes/],
  ['1 2 3\n2 3 1\n3 4 1\n4 1 2', /--format adjacency-list/],
  ['from,to,p\ns,a,0.9\n#x,a,0.5\na,t,0.8', /"#x,a,0.5" could be a row or a comment/],
  ['s-a, a-t, s-t', /more than two nodes/],
  ['a <- b, c\nb <- c', /more than two nodes/],
  ['s --0.9-- a', /hardly a node/],
  ['Link,q\na-b,0.1\nb-c,0.2', /--map q=3/],
  ['Name,Email,Phone\nAnn,a@x.org,123', /no network/],
  [',a,b,c\na,0,1,0\nb,1,0,1', /matrix of 3 nodes/],
  ['A binds B C\nB inhibits D\nC binds D', /SIF/],
  ['a Start\nb End\n#\na b first', /Trivial Graph Format/],
  ['{"arcs":[[[0,0],[1,1]]],"objects":{},"type":"Topology"}', /TopoJSON.*CSV/],
  ['{"type":"FeatureCollection","features":[]}', /GeoJSON/],
  ['[JUNCTIONS]\nJ1 0\n[CONDUITS]\nC1 J1 J2', /SWMM/],
  ['sequenceDiagram\n  A->>B: hello', /Mermaid diagram other/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls\).*Save it as \.xlsx or CSV/],
])('%j is refused as what it is', (data, message) => expect(() => readNetwork(data)).toThrow(message));

test.each([
  ['a name that starts with %', 'from;to\n%a;t\ns;%a', '%a~t | s~%a', /^/],
  [
    'a square table with its figures first',
    'p,km,from,to\n0.5,3,s,a\n0.6,4,a,t\n0.7,5,s,t',
    's~a:0.5 | a~t:0.6 | s~t:0.7',
    /"km"/,
  ],
  ['a name once spelt with a no-break space', 'from,to\ns,Bus 1\nBus\u00a01,t', 's~Bus 1 | Bus 1~t', /^/],
  ['rows that all start with #', 'id,from,to\n#1,s,a\n#2,a,t', 's~a | a~t', /"id" \(name\)/],
  [
    'a row struck out',
    'from,to,p\ns,a,0.5\n#s,t,0.7\na,t,0.5',
    's~a:0.5 | a~t:0.5',
    /comments, such as "#s,t,0.7"/,
  ],
  ['a comment inside a cell', 'from,to,note\ns,t,"one\n# two\n---\nthree"', 's~t', /"note"/],
  ['units in the second row', 'From,To,Unavailability\n,,%\ns,a,20\na,t,50', 's~a:0.8 | a~t:0.5', /units/],
  [
    'subheadings and a total',
    'from,to,km\nNorth\ns,a,2\nSouth\na,t,3\nTotal,,5',
    's~a | a~t',
    /3 lines with no arc/,
  ],
  ['counts above figures', '3 2\n1 2 0.5\n2 3 0.4', '1~2:0.5 | 2~3:0.4', /as a count/],
  ['a lone count', '3\n1 2\n2 3', '1~2 | 2~3', /as a count/],
  [
    'an unknown header over names',
    'Mistä,Mihin\nOulu,Kemi\nKemi,Tornio',
    'Oulu~Kemi | Kemi~Tornio',
    /as the header/,
  ],
  ['an unknown counter', 'Nro,Alku,Loppu,km\nJ1,a,b,3\nJ2,b,c,4', 'a~b | b~c', /"Alku" to "Loppu"/],
  ['a loose header', 'a b unavailability\n1 2 0.2\n2 3 0.5', '1~2:0.8 | 2~3:0.5', /chance of failing/],
  [
    'a grid from networkx',
    "(0, 0) (0, 1) {'p': 0.5}\n(0, 1) (1, 1) {}",
    '(0, 0)~(0, 1):0.5 | (0, 1)~(1, 1)',
    /^/,
  ],
  ['bullets and brackets', '- s -> a (0.5)\n- a -> t [40%]', 's>a:0.5 | a>t:0.4', /^/],
  ['rows that name the terminals', 'source,b\nsink,a\na,b,0.5', 'a~b:0.5', /naming the terminals/],
  ['a Python dictionary', '{0: [1, 2], 1: [0], 2: [0]}', '0~1 | 0~2', /its neighbours/],
  ['two-way neighbours', 'a <-> b and c\nb <-> c', 'a~b | a~c | b~c', /its neighbours/],
  ['long arrows', 'a ---> b\nb ==> c\nd <--- c\nd === e', 'a>b | b>c | c>d | d~e', /^/],
  ['a Python list', "edges = [('a', 'b', 0.5),\n ('b', 'c d', 0.4)]", 'a~b:0.5 | b~c d:0.4', /^/],
  ['networkx’s view', "[(1, 2, {'p': 0.5}), (2, 3, {'p': 0.4})]", '1~2:0.5 | 2~3:0.4', /^/],
  ['neighbours after colons', 'a: b, c\nb: a\nc: a', 'a~b | a~c', /its neighbours/],
  ['neighbours in braces', '1 -> {2, 3}\n2 -> {3}', '1>2 | 1>3 | 2>3', /its neighbours/],
  ['networkx’s adjlist', '# GMT Mon\n# \n0 1 2\n1 2\n2', '0~1 | 0~2 | 1~2', /--direction one-way/],
  ['neighbours in JSON', '{"a":{"b":{"p":0.5}},"b":{"a":{"p":0.5}}}', 'a~b:0.5', /its neighbours/],
  [
    'records with other names',
    '[{"from_bus":1,"to_bus":2,"in_service":true},{"from_bus":2,"to_bus":3,"in_service":false}]',
    '1~2',
    /not in service/,
  ],
  [
    'vis.js arrows',
    '{"edges":[{"from":1,"to":2,"arrows":{"from":{"enabled":true}}},{"from":2,"to":3,"arrows":"to, from"}]}',
    '2>1 | 2~3',
    /arrowheads/,
  ],
  ['a DOT edge with no head', 'digraph { a -> b [arrowhead=none]; b -> c }', 'a~b | b>c', /arrowheads/],
])('%s is read', (_, text, arcs, note) => {
  expect(arcsOf(text)).toBe(arcs);
  expect(notesOf(text)).toMatch(note);
});

test('a list of arcs can be insisted on', () => {
  expect(arcsOf('4 3\n1 2\n2 3\n3 4', { format: 'edge-list' })).toBe('4~3 | 1~2 | 2~3 | 3~4');
});

test('lines that name terminals may name several', () => {
  expect(readNetwork('sources: a, b\nsink: c\nsink: d\na c\nb d').network).toMatchObject({
    source: 'a',
    alsoFrom: ['b'],
    sink: 'c',
    alsoTo: ['d'],
  });
});

test.each([
  'from,to,p\na,b,1\nb,c,1\n\nNodes\nNode,MTBF,MTTR\na,90,10\nb,,',
  'Node,MTBF,MTTR\na,90,10\nb,,\n\nfrom,to,p\na,b,1\nb,c,1',
])('a table of nodes beside the arcs gives their figures: %j', (text) => {
  expect(() => readNetwork(text)).toThrow(/lacks "c"/);
  const { nodes, arcs } = flatOf(text, { assume: ['unlisted-nodes'] });
  expect([nodes, arcs.length]).toEqual([
    [{ id: 'a', mtbf: 90, mttr: 10 }, { id: 'b', p: 'unstated' }, { id: 'c' }],
    2,
  ]);
});
