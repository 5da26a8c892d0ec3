import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/network/read';
import { arcsOf, flatOf, notesOf } from './summary';

const PATH = '1~2:0.8 | 2~3:0.7';

test.each([
  ['1,000,000', 1e6],
  ['8,760.5', 8760.5],
  ['8.760,5', 8760.5],
  ['1.000.000', 1e6],
  ['8\u00a0760,5', 8760.5],
  ["100'000", 1e5],
  ['4.50', 4.5],
])('an MTBF of %s is %d', (text, mtbf) => {
  expect(flatOf(`from;to;mtbf;mttr\ns;t;${text};4`).arcs[0].mtbf).toBe(mtbf);
});

describe('an edge list', () => {
  test.each([
    ['dashes', '1-2 0.8\n2 -- 3 0.7', PATH],
    ['spaced and typographic dashes', '1 - 2 0.8\n2–3 0.7', PATH],
    ['a colon before the probability', '1-2: 0.8\n2-3: 70 %', PATH],
    ['a comma before the probability', '1-2, 0.8\n2 -- 3, 0.7', PATH],
    ['a short, indented rule', '1 2 0.8\n  --\n2 3 0.7', PATH],
    ['decimal commas', '1 2 0,8\n2 3 0,7', PATH],
    ['aligning tabs', '1\t\t2\t0,8\n2\t3\t\t0,7', PATH],
    ['comments and semicolons', '% top\n1 2 0.8; # first, and best\n// aside\n2 3 0.7;', PATH],
    ['networkx dictionaries', "1 2 {'weight': 3, 'p': 0.8}\n2 3 {'p': np.float64(0.7)}", PATH],
    ['dictionaries after commas', "1,2,{'weight': 3, 'p': 0.8}\n2,3,{'p': 0.7}", PATH],
    ['empty dictionaries', '1 2 {}\n2 3 {}', '1~2 | 2~3'],
    ['named figures', '1 2 p=0.8\n2 -- 3 [p=0,7]', PATH],
    ['numpy floats', '1.000e+00 2.000e+00 8.0e-01\n2.000e+00 3.000e+00 7.0e-01', PATH],
    ['a title', 'My home network\n1 2 0.8\n2 3 0.7', PATH],
    ['a short title', 'Homework 3\n\n1 2 0.8\n2 3 0.7', PATH],
    ['a title that says from and to', 'Links from depot to plant\n1 2 0.8\n2 3 0.7', PATH],
    ['a title with a comma', 'Exported by Ann, 3 May\n1 2 0.8\n2 3 0.7', PATH],
    ['arrows of every kind', 'a->b\nc <- b 0.5\nc → d\nd <-> e 1', 'a>b | b>c:0.5 | c>d | d~e:1'],
    ['arrows in a column', 'a,->,b,0.5\nc,<-,b,0.4', 'a>b:0.5 | b>c:0.4'],
    [
      'hyphenated names',
      'Winston-Salem Raleigh\nRaleigh core-1 0.5',
      'Winston-Salem~Raleigh | Raleigh~core-1:0.5',
    ],
    ['hyphenated names beside numbers', 'sw-1 2\n2 3', 'sw-1~2 | 2~3'],
    ['dashes with whole probabilities', 'a-b 1\nb-c 0', 'a~b:1 | b~c:0'],
    ['negative numbers', '-1 2\n2 -3 0.5\n-3 -> -4', '-1~2 | 2~-3:0.5 | -3>-4'],
    ['addresses', 'gw-1 10.0.0.1\n10.0.0.1 10.0.0.2', 'gw-1~10.0.0.1 | 10.0.0.1~10.0.0.2'],
    [
      'quoted names',
      '"New York" "a -> b" 0.5\n\'St. Paul, MN\' "New York"',
      'New York~a -> b:0.5 | St. Paul, MN~New York',
    ],
    ['apostrophes', "O'Hare L'Aquila", "O'Hare~L'Aquila"],
    [
      'spaces beside an arrow',
      'New York -> Los Angeles 0.5\nBus 1 -- Bus 2',
      'New York>Los Angeles:0.5 | Bus 1~Bus 2',
    ],
    [
      'a numbered name after a plain one',
      'Depot -> Bus 2 0.5\nBus 2 -> Plant',
      'Depot>Bus 2:0.5 | Bus 2>Plant',
    ],
    ['nodes named like a header', 'u v\nv w', 'u~v | v~w'],
    ['nodes called source and sink', 'source a\na sink\nsource sink', 'source~a | a~sink | source~sink'],
    ['a first arc that stands apart', 's x\na b 0.5\nb t 0.5', 's~x | a~b:0.5 | b~t:0.5'],
    ['a named first node', 'Depot 1\n1 2\n2 3', 'Depot~1 | 1~2 | 2~3'],
    ['a node called graph', 'graph a\na b', 'graph~a | a~b'],
    ['three arcs from node 0', '0 1 0.5\n1 2 0.5\n0 2 0.5', '0~1:0.5 | 1~2:0.5 | 0~2:0.5'],
    ['a path whose first column matches its first row', '1 2 1\n2 3 1\n1 3 1', '1~2:1 | 2~3:1 | 1~3:1'],
  ])('with %s is read', (_, text, arcs) => expect(arcsOf(text)).toBe(arcs));

  test.each([
    ['1 2 30\n2 3 0.5', '1~2 | 2~3', /third column does not lie within 0 to 1 \("30", line 1\)/],
    ['# from to weight\n1 2 0.5', '1~2', /unless you pick it: "weight"/],
    ['a b 0.5\nb c', 'a~b:0.5 | b~c', /taken as the probability/],
    ['a b 0.5\nb a 0.4', 'a>b:0.5 | b>a:0.4', /one-way/],
    ['a b\nb a\nb c', 'a~b | b~a | b~c', /1 parallel arc/],
  ])('%j is read with a note', (text, arcs, note) => {
    expect(arcsOf(text)).toBe(arcs);
    expect(notesOf(text)).toMatch(note);
  });

  test.each([
    ['s a\nNew York Boston\na Boston', /Line 2: "Boston" is not a probability. Put quotes/],
    ['s a 0.9\n\n# note\na 0.9', /Line 4: "0.9" stands where a node should/],
    ['s a\nA t', /"a" and "A".*--assume same-names/],
    ['s a\na', /Line 2: "a" is not an arc/],
    ['a -> b -> c', /Line 1: .*more than two nodes/],
    ['a-b 0.9\nb-c 0.9x', /Line 2: "0.9x"/],
    ['1,2,0,9\n2,3,0,8', /Line 1: "0,9" could be one number/],
    ['1 2 3 4\n2 5\n3 4', /list of neighbours/],
    ['# only words', /empty/],
    ['*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2', /Pajek/],
    ['%%MatrixMarket matrix coordinate real\n3 3 1\n1 2 0.5', /Matrix Market/],
  ])('%j is refused', (text, message) => expect(() => readNetwork(text)).toThrow(message));
});

describe('a table', () => {
  test.each([
    ['its columns in another order', 'Prob;To;From\n0,8;2;1\n0,7;3;2', PATH],
    ['quoted decimal commas', 'from, to, p\n1, 2, "0,8"\n2, 3, "0,7"', PATH],
    ['Excel’s separator line', 'sep=;\nfrom;to;p\n1;2;0.8\n2;3;0.7', PATH],
    ['a margin and empty rows', ',,,\n,Links,,\n,from,to,p\n,1,2,0.8\n,,,\n,2,3,0.7\n', PATH],
    ['a title of two cells', 'Report,May\nExported,today\nfrom,to,p\n1,2,0.8\n2,3,0.7', PATH],
    ['row numbers, from R or pandas', '"","from","to","p"\n"1",1,2,0.8\n"2",2,3,0.7', PATH],
    ['row names, from write.table', '"from" "to" "p"\n"1" 1 2 0.8\n"2" 2 3 0.7', PATH],
    ['percentages under a header that says so', 'Node A\tNode B\tAvailability (%)\n1\t2\t80\n2\t3\t70', PATH],
    ['Markdown rules', '| from | to | p |\n|---|:-:|---|\n| 1 | 2 | 0.8 |\n| 2 | 3 | 0.7 |', PATH],
    ['unknown names for the ends', 'Link,Origen,Destino,Probability\nL1,1,2,0.8\nL2,2,3,0.7', PATH],
    ['its header repeated', 'from,to,p\n1,2,0.8\nfrom,to,p\n2,3,0.7', PATH],
    ['a header that stops short', 'from,to\n1,2,0.8\n2,3,0.7', PATH],
    ['spaces between cells', 'u v p\n1 2 0.8\n2 3 0.7', PATH],
    ['two plain columns', 'source target\n1 2\n2 3', '1~2 | 2~3'],
    ['igraph’s default names', '"V1","V2"\n1,2\n2,3', '1~2 | 2~3'],
    ['unknown names over numbered nodes', 'Départ,Arrivée\n1,2\n2,3', '1~2 | 2~3'],
    [
      'Gephi’s columns',
      'Source,Target,Type,Id,Weight\na,b,Directed,0,1.0\nb,c,Undirected,1,0.5',
      'a>b | b~c',
    ],
    ['a column of another Type', 'from,to,type\na,b,fibre', 'a~b'],
    ['a two-way column', 'from,to,Two-way\na,b,no\nb,c,TRUE', 'a>b | b~c'],
    [
      'no header, and names with spaces',
      'New York,Boston,0.5\nBoston,"Paris, TX",0.4',
      'New York~Boston:0.5 | Boston~Paris, TX:0.4',
    ],
    ['the chance of failure, which is no reliability', 'from,to,P(failure)\na,b,0.2', 'a~b:0.8'],
    ['decomposed accents', 'from,to\ns,Zu\u0308rich\nZürich,t', 's~Zürich | Zürich~t'],
  ])('with %s is read', (_, text, arcs) => expect(arcsOf(text)).toBe(arcs));

  test.each([
    ['from,to,p\n1,2,0,9', /Line 2: this row has 4 cells, and the header 3/],
    ['from,to,p\n1,2,95', /Line 2: .*"95".*write 95%/],
    ['from,to,p\n1,2,-0.5', /Line 2: .*"-0.5"/],
    ['from,to,p\n1,2,0.5\n2,,0.5', /Line 3: an arc needs a node at each end/],
    ['from,to,p\n"a\nb",2,0.5\n"2,3,0.5', /Line 4: a quotation mark/],
    ['from,to,p,P\n1,2,0.5,0.6', /"p" and "P" say different things/],
    ['1,2,0.5\nfrom,to,p\n2,3,0.5\n1,3,0.5', /Line 1: .*above the header/],
    ['from,to,directed\n1,2,maybe', /Line 2: "maybe"/],
    ['from,to,mtbf,mttr\n1,2,"10,000",4', /Line 2: .*thousands/],
    ['from,to,mtbf,mttr\n1,2,0,4', /Line 2: mtbf must be a number above 0/],
    ['from,to,p\n', /empty below its header/],
  ])('%j is refused', (text, message) => expect(() => readNetwork(text)).toThrow(message));

  test('offers its columns of numbers, and takes the one that is picked', () => {
    const text = 'from,to,name,Weight,p\ns,t,main,0.5,0.8';
    expect(readNetwork(text)).toMatchObject({ columns: ['Weight', 'p'], probabilityColumn: 'p' });
    expect(arcsOf(text, { probabilityColumn: 'weight' })).toBe('s~t:0.5');
    expect(() => readNetwork(text, { probabilityColumn: 'cost' })).toThrow(/no column or attribute "cost"/);
    expect(arcsOf('Desde;Hasta;Fiabilidad\na;b;0,5', { probabilityColumn: 'Fiabilidad' })).toBe('a~b:0.5');
  });

  test('keeps repair figures in the units that its header names', () => {
    const [arc] = flatOf('from,to,MTBF (days),MTTR [h],Failure rate (per day)\ns,t,2,4,0.5').arcs;
    expect(arc).toMatchObject({ mtbf: '2 days', mttr: 4, failureRate: '0.5 per day' });
  });
});

describe('an adjacency matrix', () => {
  test.each([
    ['of 0 and 1', '0,1,0\n1,0,1\n0,1,0', '1~2 | 2~3'],
    ['with decimal commas', '0 0,8 0\n0,8 0 0,7\n0 0,7 0', PATH],
    ['of two nodes', '0 0.5\n0.5 0', '1~2:0.5'],
    ['under a title', 'Homework 3,,\n,,\n0,0.8,0\n0.8,0,0.7\n0,0.7,0', PATH],
    ['with a blank diagonal', ',0.8,0\n0.8,,0.7\n0,0.7,', PATH],
    ['in a Markdown fence', '```csv\n0 0.8 0\n0.8 0 0.7\n0 0.7 0\n```\n', PATH],
    ['in JSON', '[[0,0.8,0],[0.8,0,0.7],[0,0.7,0]]', PATH],
    ['from pandas', ',1,2,3\n1,0.0,0.8,0.0\n2,0.8,0.0,0.7\n3,0.0,0.7,0.0', PATH],
    ['from R', '"","V1","V2","V3"\n"1",0,0.8,0\n"2",0.8,0,0.7\n"3",0,0.7,0', PATH],
    ['with a named corner', 'from/to;a;b;c\na;-;1;0\nb;1;-;1\nc;0;1;-', 'a~b | b~c'],
    ['with no corner', '  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0', 'a~b | b~c'],
    ['with names on top only', 'a,b,c\n0,1,0\n1,0,1\n0,1,0', 'a~b | b~c'],
    ['with its lower half blank', ',a,b,c\na,,0.5,\nb,,,0.4\nc,,,', 'a~b:0.5 | b~c:0.4'],
    ['with its upper half blank', ',a,b,c\na,,,\nb,0.5,,\nc,,0.4,', 'b~a:0.5 | c~b:0.4'],
    ['that is not symmetric', '0 0.5 0.3\n0.5 0 0.4\n0.2 0 0', '1~2:0.5 | 1>3:0.3 | 2>3:0.4 | 3>1:0.2'],
  ])('%s is read', (_, text, arcs) => expect(arcsOf(text)).toBe(arcs));

  test.each([
    ['0 5 2 0\n5 0 1 3\n2 1 0 4\n0 3 4 0', /Line 1: .*row 1, column 2 is "5"/],
    ['1 1 0 0\n1 0 1 0\n0 1 1 1\n0 0 1 1', /Line 1: .*zeros on its diagonal/],
    [',a,b,c\na,0,1,0\nb,1,0,x\nc,0,1,0', /Line 3: .*"x"/],
    ['0 1 1 0\n1 0 1 1\n1 1 0 1', /not square/],
    ['0 0.9 0.8 0\n0.9 0 0.7\n0.8 0.7 0 0.5\n0 0.6 0.5 0', /Line \d/],
    [',a,b,c\nb,1,0,1\na,0,1,0\nc,0,1,0', /Line 2: .*order/],
  ])('%j is refused', (text, message) => expect(() => readNetwork(text)).toThrow(message));

  test('keeps a node that has no arcs', () => {
    expect(readNetwork('0 1 0\n1 0 0\n0 0 0').network.sink).toBe('3');
  });
});
