// Tables of risks beside the arcs, other people's and Layercut's own.
import { describe, expect, test } from 'vitest';
import { pack } from '../../../web/engine/pack';
import { unflatten } from '../../../web/network/flat';
import { readNetwork } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';
import { layercutJson } from '../../support/command';
import { core } from '../../support/engine';
import { asked, book, expectSettleable } from './queries';
import { below, DUCTS, FIGURES, ring, risksIn, STATED } from './risk-samples';
import { flatOf, notesOf } from './summary';

describe('a table of risks', () => {
  const Links = DUCTS.replaceAll('\t', ',');

  test.each([
    ['under the arcs', below(DUCTS, `Duct,MTBF,MTTR\n${FIGURES}`)],
    ['above them', below(`Ducts\nDuct\tMTBF\tMTTR\n${FIGURES.replaceAll(',', '\t')}`, `Links\n${DUCTS}`)],
    ['beside them', ring('Duct¦D1¦D1¦D2¦', '¦¦¦¦', 'Duct¦D1¦D2¦¦', 'MTBF¦40000¦9000¦¦', 'MTTR¦24¦8¦¦')],
    [
      'after a table of nodes',
      below(DUCTS, 'Node,MTBF,MTTR\na,9,1\nb,9,1\nc,9,1\nd,9,1', `Duct,MTBF,MTTR\n${FIGURES}`),
    ],
    ['under a title, by id', below(DUCTS, `Ducts\nID,MTBF,MTTR\n${FIGURES}`)],
    [
      'indented, with the names last',
      below(DUCTS, ',,,Owner,MTTR,MTBF,Duct\n,,,Acme,24,40000,D1\n,,,City,8,9000,D2'),
    ],
    ['on its side', below(DUCTS, 'Duct,D1,D2\nMTBF,40000,9000\nMTTR (h),24,8')],
    ['on its side, above the arcs', below('Duct\tD1\tD2\nMTBF\t40000\t9000\nMTTR\t24\t8', DUCTS)],
    ['on its side on a sheet', book({ Links, Ducts: 'Survey\nDuct,D1,D2\nMTBF,40000,9000\nMTTR,24,8' })],
    ['under a comment', below(DUCTS, `# Duct,MTBF,MTTR\n${FIGURES}`)],
    ['under a comment, as the arcs are', below(`# ${DUCTS}`, `#Duct,MTBF,MTTR\n${FIGURES}`)],
    [
      'under a comment, parted by spaces',
      `# from to p duct\na b .99 D1\nb c .99 D1\nc d .99 D2\nd a .99 -\n% duct mtbf mttr\n${FIGURES.replaceAll(',', ' ')}`,
    ],
    ['under a comment, with padded rows', below(DUCTS, '# Duct,MTBF,MTTR\nD1,40000,24,,\nD2,9000,8,,')],
    [
      'after arcs with a remark on ducts',
      below(DUCTS.replace('L3', '# Duct\tMTBF is a guess\nL3'), `Duct,MTBF,MTTR\n${FIGURES}`),
    ],
    ['under no word', below(DUCTS, `,MTBF,MTTR\n${FIGURES}`)],
    [
      'for arcs that give a name too',
      below(ring('Duct name¦Quay¦Quay¦Hill¦', 'Duct ID¦D1¦D1¦D2¦'), `Duct,MTBF,MTTR\n${FIGURES}`),
    ],
    ['under another word', below(DUCTS, `SRLG,Duct MTBF (h),Duct repair time (h)\n${FIGURES}`)],
    [
      'with units, a total and a note',
      below(DUCTS, `Duct,MTBF,MTTR\n,h,h\n${FIGURES}\nAverage,24500,16\nFrom the survey`),
    ],
    ['on a sheet', book({ Links, Ducts: `Duct,MTBF,MTTR\n${FIGURES}` })],
    ['on a first sheet with no name', book({ Sheet1: `Name,MTBF,MTTR\n${FIGURES}`, Links })],
    [
      'with harmless columns',
      book({
        Links,
        Ducts:
          'No.,Duct,Name,Owner,Ways,Length (km),Links,MTBF,MTTR\n1,D1,Quay,Acme,4,3.5,2,40000,24\n2,D2,Hill,City,2,0.5,1,9000,8',
      }),
    ],
    [
      'that says where each runs',
      book({ Ducts: 'Duct,From,To,MTBF,MTTR\nD1,a,c,40000,24\nD2,c,d,9000,8', Links }),
    ],
    ['that lists the members', below(ring(), 'Duct,Links,MTBF,MTTR\nD1,L1;L2,40000,24\nD2,L3,9000,8')],
    [
      'that lists them by their ends',
      below(ring(), 'Duct,Links,MTBF,MTTR\nD1,a-b; c – b,40000,24\nD2,c to d,9000,8'),
    ],
    ['with a row for each', below(ring(), 'Duct,Link,MTBF,MTTR\nD1,L1,40000,24\nD1,L2,,\nD2,L3,9000,8')],
    ['that lists them as well', below(DUCTS, 'Duct,Links,MTBF,MTTR\nD1,L1 L2,40000,24\nD2,L3,9000,8')],
    [
      'beside a table of members',
      book({
        Links: ring().replaceAll('\t', ','),
        Routing: 'Link,Duct\nL1,D1\nL2,D1\nL3,D2',
        Ducts: `Duct,MTBF,MTTR\n${FIGURES}`,
      }),
    ],
  ])('%s gives their figures', (_, data) => {
    expect(risksIn(data)).toEqual(STATED);
    expect(flatOf(data).arcs.map(({ p }) => p)).toEqual([0.99, 0.99, 0.99, 0.99]);
  });

  test.each([
    ['Availability (%)\nD1,99.5', 'p 0.995'],
    ['Unavailability\nD1,2e-4', 'q 0.0002'],
    ['Probability of failure\nD1,0.01', 'q 0.01'],
    ['MTBF (years),MTTR (days)\nD1,5,2', 'MTBF 5 years, MTTR 2 days'],
    ['Cuts per year,Repair time (h)\nD1,0.2,12', 'failure rate 0.2 per year, MTTR 12 h'],
    ['Frequency (1/yr),Duration (h)\nD1,0.2,12', 'failure rate 0.2 per year, MTTR 12 h'],
    ['Length (km),Cuts per km per year,MTTR\nD1,50,0.004,12', 'failure rate 0.2 per year, MTTR 12 h'],
  ])('may be headed %j', (table, law) =>
    expect(risksIn(below(ring('Duct¦D1¦D1¦¦'), `Duct,${table}`))).toEqual([`D1 (${law}): 1 2`]),
  );

  test('gives each kind its own numbers', () => {
    const arcs = ring('Duct¦7¦7¦¦', 'Tower¦¦¦7¦7');
    const both = ['Duct 7 (p 0.5): 1 2', 'Tower 7 (p 0.75): 3 4'];
    expect(risksIn(below(arcs, 'Duct,p\n7,0.5', 'Tower,p\n7,0.75'))).toEqual(both);
    expect(risksIn(below(arcs, 'Risk,p\nDuct 7,0.5\nTower 7,0.75'))).toEqual(both);
    expect(risksIn(below(arcs, 'Risk,Type,p\n7,duct,0.5\n7,tower,0.75'))).toEqual(both);
    expect(risksIn(below(arcs, 'Duct,p\n7,0.5'))).toEqual([both[0], 'Tower 7: 3 4']);
    expect(() => readNetwork(below(arcs, 'Risk,p\n7,0.5'))).toThrow(/"Duct 7" or "Tower 7"/);
  });

  test('is not taken for one of nodes with the same numbers', () => {
    const arcs = 'From,To,p,SRLG\n1,2,0.9,1\n2,3,0.9,1\n1,3,0.9,2';
    expect(risksIn(book({ arcs, SRLGs: 'ID,Availability\n1,0.5\n2,0.75' }))).toEqual([
      '1 (p 0.5): 1 2',
      '2 (p 0.75): 3',
    ]);
  });

  test.each([
    'ID,SRLG,Availability\n1,G,0.5\n2,G,0.5\n3,,0.5',
    'Name,Availability,Duct\n1,0.5,G\n2,0.5,G\n3,0.5,',
  ])('is no table of nodes that have risks: %j', (nodes) => {
    const text = `From,To,p\n1,2,0.9\n2,3,0.9\n\n${nodes}`.replace('p\n1,2,0.9', 'p,Risks\n1,2,0.9,G');
    const options = { assume: ['same-risks'] };
    expect(risksIn(text, options)).toEqual(['G: 1 1 2']);
    expect(flatOf(text, options).nodes.map(({ p }) => p)).toEqual([0.5, 0.5, 0.5]);
  });

  test('may list nodes, which keep their order', () => {
    const text = below(ring(), 'Risk,Affects,Availability\nFlood,c; L1,0.75');
    expect(risksIn(text)).toEqual(['Flood (p 0.75): 1 c']);
    expect(flatOf(text)).toMatchObject({ source: 'a', sink: 'd' });
  });

  test('leaves out the risks that nothing in service has', () => {
    const text = below(
      ring('Duct¦D1¦D1¦D2¦0', 'In service¦yes¦yes¦no¦yes'),
      `Duct,MTBF,MTTR\n${FIGURES}\nD3,,`,
    );
    expect(risksIn(text)).toEqual([STATED[0]]);
    expect(notesOf(text)).toContain('"D3"');
  });

  test.each([
    ['Duct,MTBF,MTTR\nD1,40000,24', /^Line 4: the table of risks lacks "D2"/],
    ['Duct,MTBF,MTTR\nDuct-A,40000,24', /^Line 2: the table of risks lacks "D1", and 1 more/],
    [
      `Duct,MTBF,MTTR\n${FIGURES}\nD1,40000,24`,
      /^Line 10: the risk "D1" has a second row \(the first: line 8\)/,
    ],
    [`Duct,MTBF,MTTR\n${FIGURES}\n,500,2`, /^Line 10: .* no "Duct"/],
    ['Duct,Availability\nD1,0.9\nD2,high', /^Line 9: the probability "high"/],
  ])('%j is refused', (table, cause) => expect(() => readNetwork(below(DUCTS, table))).toThrow(cause));

  test.each([
    ['Duct,Probability\nD1,0.01\nD2,0.02', /"Probability" of the risks .* strikes/],
    ['Duct,Failure rate,MTTR\nD1,0.2,8\nD2,0.1,8', /"Failure rate" of the risks/],
    ['Duct,Availability,MTBF,MTTR\nD1,0.9,990,10\nD2,0.99,990,10', /different things/],
    ['Duct,Availability,Links\nD1,0.9,L1;L4\nD2,0.9,L3', /not those that "Links" lists/],
    ['Duct,Availability,Links\nD1,0.9,L1;L9\nD2,0.9,L3', /"L9" in "Links" is no arc/],
    ['Duct,Availability,Kaapelit\nD1,0.9,L1;L2\nD2,0.9,L3', /may list the parts/],
    ['Duct,Availability,Trench\nD1,0.9,T1\nD2,0.9,T1', /further risk/],
    ['Duct,Availability\nd1,0.9\nD2,0.9', /"d1" and "D1"/],
  ])('%j is asked about', (table, doubt) => {
    expect(asked(below(DUCTS, table))).toEqual([expect.stringMatching(doubt)]);
    expectSettleable(below(DUCTS, table));
  });

  test('has columns that --map reaches apart from the arcs', () =>
    expect(
      risksIn(below(DUCTS, 'Duct,Availability\nD1,0.25\nD2,0.5'), { map: { q: 'risks:Availability' } }),
    ).toEqual(['D1 (q 0.25): 1 2', 'D2 (q 0.5): 3']));

  test.each([
    [ring('Risk¦High¦High¦Low¦'), 'Risk,Availability\nHigh,0.9\nLow,0.99'],
    [ring('Group¦A¦A¦B¦'), 'Group,Availability\nA,0.9\nB,0.99'],
  ])('may be one of types, so its column is asked about', (arcs, table) =>
    expect(asked(below(arcs, table))).toEqual([expect.stringMatching(/fail together/)]),
  );

  test('may be a file of its own, beside a table or a graph', () => {
    const beside = (data) => ({ companions: [{ name: 'ducts.csv', data }] });
    const graph = 'graph { a -- b [p=1, srlg=D1]; b -- c [p=1, srlg=D1]; c -- d [p=1, srlg=D2] }';
    for (const text of [DUCTS, graph])
      expect(risksIn(text, beside(`ID,MTBF,MTTR\n${FIGURES}`))).toEqual(STATED);
    expect(() => readNetwork(DUCTS, beside('Duct,p\nD1,0.9\nD2,2'))).toThrow(/^In ducts.csv, line 3: /);
    expect(() => readNetwork(DUCTS, beside('From,To\nx,y'))).toThrow(/"ducts.csv" is no table/);
  });

  test('keeps the comma in a name that it lists', () =>
    expect(
      risksIn(`${ring('Duct¦Quay, north¦Quay, north; Hill¦¦')}\nDuct\tp\nQuay, north\t0.5\nHill\t0.75`),
    ).toEqual(['Quay, north (p 0.5): 1 2', 'Hill (p 0.75): 2']));

  test.each(['¦D2¦¦¦', 'Also¦D2¦¦¦'])('makes a further column %j of its names one to ask about', (column) =>
    expect(asked(below(ring('Duct¦D1¦D1¦D2¦', column), `Duct,MTBF,MTTR\n${FIGURES}`))).toEqual([
      expect.stringMatching(/may name risks/),
    ]),
  );

  test.each([
    'Common mode data\nLines,Common length (km),Outage rate per year,Outage duration (h)\nL1 & L3,75,0.15,16',
    'Line 1,Line 2,Common mode rate (/yr),Common mode repair time (h)\nL1,L3,0.15,16',
  ])('may list common modes by their lines alone: %j', (table) =>
    expect(risksIn(below(ring(), table))).toEqual([
      'Common mode of L1 and L3 (failure rate 0.15 per year, MTTR 16 h): 1 3',
    ]),
  );

  test('is no register of towers that each carry one line', () =>
    expect(
      risksIn(book({ Links: ring().replaceAll('\t', ','), Towers: 'Tower,Line,Height\nT1,L1,30\nT2,L1,45' })),
    ).toEqual([]));

  test('is no register of a project’s risks', () =>
    expect(
      risksIn(book({ Links, 'Risk register': 'Risk,Impact,Owner\nLate permits,High,Ann\nStrike,Low,Bob' })),
    ).toEqual(['D1: 1 2', 'D2: 3']));
});

describe("Layercut's own CSV", () => {
  const ids = [
    'duct-7',
    'Duct 7',
    '007',
    '7',
    '1-2',
    '=1+1',
    'a, "b"; c|d',
    ' x\n',
    '#risk',
    'none',
    '-',
    "'",
    '["q"]',
    'é\u200b',
    'from',
  ];
  const network = unflatten({
    source: 's',
    sink: 't',
    nodes: [{ id: 's', risks: ['007'] }, { id: 't' }],
    arcs: [
      { from: 's', to: 't', p: 1, risks: ids },
      { from: 's', to: 't', p: 0.5, risks: ['7'] },
    ],
    risks: ids.map((id, at) => ({ id, ...[{ p: 0.5 }, { mtbf: '2 years', mttr: 8, units: 2 }, {}][at % 3] })),
  });

  test('holds risks whole', () => expect(readNetwork(writeNetwork(network, 'csv')).network).toEqual(network));

  test('has no id that a spreadsheet would alter', () =>
    expect(writeNetwork(network, 'csv').match(/(?<=^#risk,)('?007|'?1-2|'?=1\+1)/gm)).toEqual([
      "'007",
      "'1-2",
      "'=1+1",
    ]));

  test('may have its lists typed over', () => {
    const text = 'from,to,p,risks\ns,t,1,a; b\n#layercut,3\n#risks,id,p\n#risk,a,0.5\n#risk,b,0.75';
    expect(risksIn(text)).toEqual(['a (p 0.5): 1', 'b (p 0.75): 1']);
    expect(() => readNetwork(text.replace('a; b', 'c'))).toThrow(/Line 2: no risk has the id "c"/);
  });
});

describe('what is read has the right answer', () => {
  const failing = (data, options) => core.solveExact(pack(readNetwork(data, options).network)).fails;

  test('for two lines on one row of towers', () => {
    const head = 'From,To,Outages per year,Repair time (h),Common mode rate (/yr),Common mode duration (h)';
    expect(failing(`${head}\ns,t,1.5,10,0.15,16\ns,t,1.5,10,0.15,16`) * 8760).toBeCloseTo(2.4249, 4);
  });

  test('for two out of three', () => {
    const text = 'Name,From,To,p\nA,s,x,0.99\nB,x,t,0.99\nA,s,y,0.99\nC,y,t,0.99\nB,s,z,0.99\nC,z,t,0.99';
    expect(failing(text, { assume: ['one-component'] })).toBeCloseTo(2.98e-4, 14);
  });

  const Links = `Link,A end,Z end,Length (km),Owner,MTBF (h),MTTR (h),Duct
L1,Paris,Dijon,310,Acme,9990,10,Seine bank
L2,Dijon,Lyon,195,Acme,9990,10,A6 south
L3,Paris,Tours,240,Borg,9990,10,Seine bank
L4,Tours,Lyon,470,Borg,9990,10,-`;
  const Ducts =
    'Duct,Owner,Length (km),MTBF (h),MTTR (h)\nSeine bank,City,12.5,4975,25\nA6 south,APRR,80,19980,20';
  const backbone = 1 - 0.995 * (1 - (1 - 0.999 ** 3) * (1 - 0.999 ** 2));

  test.each([
    ['a workbook', book({ Links, Ducts })],
    ['CSV', `${Links}\n,,,,,,,\nDucts,,,,,,,\n${Ducts.replace(/$/gm, ',,,')}`],
  ])('for a backbone as %s, with no question', (_, data) =>
    expect(failing(data, { source: 'Paris', sink: 'Lyon' })).toBeCloseTo(backbone, 14),
  );

  test('for a backbone in two files, in the command', () => {
    const flags = ['--with', 'tests/fixtures/risks/ducts.csv', '--source', 'Paris', '--sink', 'Lyon'];
    expect(layercutJson(['run', '-', ...flags], Links).unreliability).toBeCloseTo(backbone, 14);
  });
});

test.each([
  ['# supply load reliability\nA B 0.9\nB C 0.8', 'A-B B-C'],
  ['A B 0.9\n# tower tower p\nB C 0.8\nC D 0.7', 'A-B B-C C-D'],
  ['# a b p duct\nA B 0.9 x\nB C 0.8 x', 'A-B B-C'],
  ['tower 1\nq 2\n1 2\n2 t', 'tower-1 q-2 1-2 2-t'],
  ['from,to,p,duct\nsupply,1,1,\np,1,0.9,\n1,t,0.8,', 'supply-1 p-1 1-t'],
  ['s,bridge\nbridge,1\np,1\n1,t', 's-bridge bridge-1 p-1 1-t'],
  ['from,to,p\nsupply,1,1\np,1,0.9\n1,t,0.8', 'supply-1 p-1 1-t'],
])('a word for a risk may be only a node or a remark: %j', (text, ends) => {
  const { arcs } = readNetwork(text).network;
  expect(arcs.map(({ from, to }) => `${from}-${to}`).join(' ')).toBe(ends);
});

test.each(['Duct,D1,D2\nMTBF,40000,9000\nMTTR,24,8', `# Duct,MTBF,MTTR\n${FIGURES}`])(
  'a file of risks may lie on its side, or have a comment for a header: %j',
  (data) => expect(risksIn(DUCTS, { companions: [{ name: 'more.csv', data }] })).toEqual(STATED),
);
