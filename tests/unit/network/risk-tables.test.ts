// Risks in other people's tables: columns that name them, tables and columns of their figures, and repeated components.
import { describe, expect, test } from 'vitest';
import { pack } from '../../../web/engine/pack';
import { blankNetwork } from '../../../web/network/examples';
import { unflatten } from '../../../web/network/flat';
import { checkStated } from '../../../web/network/gaps';
import { lawText } from '../../../web/network/law';
import { readNetwork, tryReading } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';
import { pastedRows, writeRows } from '../../../web/page/editor/cells';
import { layercutJson } from '../../support/command';
import { core } from '../../support/engine';
import { asked, book, expectSettleable } from './queries';
import { flatOf, notesOf } from './summary';

/** Each risk as `id (law): members`, with arcs by number and nodes by id. */
function risksIn(data, options) {
  const { risks = [], arcs, nodes } = readNetwork(data, options).network;
  return risks.map(({ id, law }) => {
    const members = [...arcs, ...nodes].flatMap((part, at) =>
      part.risks?.includes(id) ? (part.id ?? at + 1) : [],
    );
    return `${id}${law.kind === 'unstated' ? '' : ` (${lawText(law)})`}: ${members.join(' ')}`;
  });
}

/** A ring of four links with further columns, each given as its heading and then its cells. */
const ring = (...columns) =>
  ['Link\tFrom\tTo\tAvailability', 'L1\ta\tb\t0.99', 'L2\tb\tc\t0.99', 'L3\tc\td\t0.99', 'L4\td\ta\t0.99']
    .map((line, row) => [line, ...columns.map((column) => column.split('¦')[row])].join('\t'))
    .join('\n');

const below = (text, ...tables) => [text, ...tables.map((table) => table.replaceAll(',', '\t'))].join('\n\n');

const DUCTS = ring('Duct¦D1¦D1¦D2¦');
const STATED = ['D1 (MTBF 40000 h, MTTR 24 h): 1 2', 'D2 (MTBF 9000 h, MTTR 8 h): 3'];
const FIGURES = 'D1,40000,24\nD2,9000,8';

describe('a column', () => {
  test.each(
    `SRLG|SRLGs|srlg_id|Shared Risk Link Group|Shared risk|Risks|Risk group|Duct|Duct ID|DuctID|Duct(s)|Duct no.|Conduit|
    Trench|Tower|Tower row|Common cause|Common-cause group|CCF group|Common mode group|Common structure|Duct / SRLG|Fourreau`.split(
      /\|\s*/,
    ),
  )('headed %s names risks', (heading) =>
    expect(risksIn(ring(`${heading}¦G1¦G1;G2¦G2¦`))).toEqual(['G1: 1 2', 'G2: 2 3']),
  );

  test.each([
    ['7¦7¦unknown¦Unknown', '7: 1 2'],
    ['7¦7¦TBD¦TBD', '7: 1 2'],
    ['7¦7¦¦9', '7: 1 2', '9: 4'],
    ['7.0¦7.0¦nan¦9.0', '7: 1 2', '9: 4'],
    ['7,9¦7 | 9¦-¦—', '7: 1 2', '9: 1 2'],
    ['101 102¦102¦none¦n/a', '101: 1', '102: 1 2'],
    ['Main Street; Mill  bridge;¦Mill bridge¦¦', 'Main Street: 1', 'Mill bridge: 1 2'],
    [`['x', 'y']¦["y"]¦[]¦`, 'x: 1', 'y: 1 2'],
    ['D1¦D1 + D2¦D2¦D1 D2', 'D1: 1 2 4', 'D2: 2 3 4'],
    ['D1¦D1+D2¦D2/D3¦D3 and D4', 'D1: 1 2', 'D2: 2 3', 'D3: 3 4', 'D4: 4'],
    ['12/3¦12/3¦12/4¦', '12/3: 1 2', '12/4: 3'],
    ['Duct 7¦Duct 7;Duct 7¦"Duct 8\nDuct 7"¦', 'Duct 7: 1 2 3', 'Duct 8: 3'],
  ])('may hold %j', (cells, ...risks) => expect(risksIn(ring(`SRLG¦${cells}`))).toEqual(risks));

  test('of another kind numbers its risks afresh, and one of the same kind goes on with the list', () => {
    expect(risksIn(ring('Duct¦7¦7¦¦', 'Tower¦¦¦7¦7'))).toEqual(['Duct 7: 1 2', 'Tower 7: 3 4']);
    expect(risksIn(ring('SRLG 1¦7¦8¦¦', 'SRLG 2¦¦7¦8¦'))).toEqual(['7: 1 2', '8: 2 3']);
  });

  test('of nodes names the same risks', () =>
    expect(risksIn(below(ring('Duct¦D1¦¦¦'), 'Site,Risks\na,D1\nb,\nc,\nd,', 'Duct,p\nD1,0.75'))).toEqual([
      'D1 (p 0.75): 1 a',
    ]));

  test.each([
    ['Risk¦High¦Low¦High¦Medium'],
    ['Risk¦3¦12¦3¦25'],
    ['Risk¦2.5¦2.5¦1¦4'],
    ['Risk¦3 - High¦1 - Low¦3 - High¦'],
    ['Duct¦yes¦no¦yes¦yes'],
    ['Duct¦x¦¦x¦'],
    ['Duct¦1¦0¦1¦1'],
    ['Duct¦110¦110¦160¦50'],
    ['Duct¦110 mm¦110 mm¦DN160¦'],
    ['Duct¦PVC¦HDPE¦PVC¦'],
    ['Towers¦45¦120¦45¦8'],
    ['Tower¦Lattice¦Lattice¦Wood pole¦'],
    ['Corridor¦north¦north¦¦'],
    ['Power supply¦Main¦Main¦Main¦Main'],
  ])('%s is asked about', (column) => {
    expect(asked(ring(column))).toEqual([expect.stringMatching(/fail together/)]);
    expectSettleable(ring(column));
  });

  test.each(['Beta factor¦0.1¦0.1¦¦', 'β-factor (%)¦5¦5¦10¦10', 'Correlation coefficient¦0.3¦0.3¦0¦0'])(
    '%s is asked about, as a share of common failures',
    (column) => {
      expect(asked(ring(column))).toEqual([expect.stringMatching(/share of failures that are common/)]);
      expectSettleable(ring(column));
    },
  );

  test('is what the user says', () => {
    expect(risksIn(ring('Supply¦A¦A¦B¦'), { map: { risks: 'Supply' } })).toEqual(['A: 1 2', 'B: 3']);
    expect(
      risksIn(below(ring('Supply¦A¦A¦¦'), 'Supply,Availability\nA,0.75'), { map: { risks: 'Supply' } }),
    ).toEqual(['A (p 0.75): 1 2']);
    expect(risksIn(DUCTS, { map: { ignore: 'Duct' } })).toEqual([]);
    expect(risksIn(below(DUCTS, `Duct,MTBF,MTTR\n${FIGURES}`), { map: { ignore: 'Duct' } })).toEqual([]);
  });

  test('may have names that are alike, which are asked about', () => {
    const text = ring('Duct¦Duct 7¦duct-7¦¦');
    expect(asked(text)).toEqual([expect.stringContaining('"Duct 7" and "duct-7"')]);
    expect(risksIn(text, { assume: ['same-risks'] })).toEqual(['Duct 7: 1 2']);
    expect(risksIn(text, { assume: ['distinct-risks'] })).toEqual(['Duct 7: 1', 'duct-7: 2']);
    const kinds = ring('Duct¦North¦North¦¦', 'Tower¦¦¦North¦North');
    expect(asked(kinds)).toHaveLength(1);
    expect(risksIn(kinds, { assume: ['distinct-risks'] })).toEqual(['Duct North: 1 2', 'Tower North: 3 4']);
  });

  test('of ticks is one risk, once the user has picked it', () =>
    expect(risksIn(ring('Duct 1¦x¦x¦¦', 'Duct 2¦0¦1¦1¦0'), { map: { risks: ['Duct 1', 'Duct 2'] } })).toEqual(
      ['Duct 1: 1 2', 'Duct 2: 2 3'],
    ));

  test('that is pasted into the editor keeps its risks, or else nothing is pasted', () => {
    const pasted = (text) => writeRows(blankNetwork(), 0, pastedRows(text, ['name', 'from', 'to', 'p']));
    expect(pasted(ring('Duct¦D1¦D1|D2¦none¦')).arcs.map(({ risks }) => risks)).toEqual([
      ['D1'],
      ['D1', 'D2'],
      undefined,
      undefined,
    ]);
    expect(() => pasted(ring('Duct¦yes¦no¦yes¦'))).toThrow(/may not name risks/);
    expect(() => pasted(below(DUCTS, 'Duct,Availability\nD1,0.9'))).toThrow(/table of risks/);
  });

  test('may name the other arcs on the same towers', () =>
    expect(risksIn(ring('Shares tower with¦L2¦L1¦¦'))).toEqual(['Tower of L1 and L2: 1 2']));

  test('without figures opens, and cannot be computed', () => {
    const { network, blanks } = readNetwork(DUCTS);
    expect(() => checkStated(network, blanks)).toThrow(/risk.*"D1".*line 2/s);
  });
});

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

describe('figures on the rows of arcs', () => {
  test('are those of the risk that the row names', () => {
    expect(risksIn(ring('Duct¦D1¦D1¦D2¦', 'Duct MTBF¦40000¦¦9000¦', 'MTTR of duct¦24¦24¦8¦-'))).toEqual(
      STATED,
    );
    expect(
      risksIn(
        ring(
          'Duct¦7¦7¦¦',
          'Duct availability¦99.5¦99.5¦¦',
          'Tower¦¦7¦7¦',
          'Tower unavailability¦¦0.25¦0.25¦',
        ),
      ),
    ).toEqual(['Duct 7 (p 0.995): 1 2', 'Tower 7 (q 0.25): 2 3']);
    expect(
      risksIn(
        ring(
          'SRLG 1¦G1¦G2¦¦',
          'SRLG 1 availability¦0.5¦0.75¦¦',
          'SRLG 2¦G2¦¦¦',
          'SRLG 2 availability¦0.75¦¦¦',
        ),
      ),
    ).toEqual(['G1 (p 0.5): 1', 'G2 (p 0.75): 1 2']);
  });

  test('must agree with each other, and with a table', () => {
    expect(() => readNetwork(ring('Duct¦D1¦D1¦¦', 'Duct availability¦0.9¦0.8¦¦'))).toThrow(
      /^Line 3: the risk "D1" has p 0.8, but p 0.9 \(line 2\)/,
    );
    expect(() =>
      readNetwork(below(ring('Duct¦D1¦D1¦¦', 'Duct availability¦0.9¦¦¦'), 'Duct,MTBF,MTTR\nD1,5,5')),
    ).toThrow(/has p 0.9, but MTBF 5 h/);
  });

  const lines = (headings, ...cells) =>
    [
      `Line,From,To,Outage rate (/yr),Repair time (h),${headings}`,
      ...['A,s,t', 'B,t,s', 'C,t,u'].map((line, at) => `${line},1.5,10,${cells[at]}`),
    ].join('\n');
  const COMMON = 'Common mode outage rate (/yr),Common mode repair time (h)';
  const LAW = '(failure rate 0.15 per year, MTTR 16 h)';

  test.each([
    COMMON,
    'Common-cause rate (1/yr),Common-cause duration (h)',
    'CM failures per year,CM MTTR',
    'Failure rate per year (common mode),Outage duration h (common mode)',
    'λc (f/yr),rc (h)',
  ])('under %s join the parallel circuits', (headings) => {
    for (const none of [',', '0,0', '-,-'])
      expect(risksIn(lines(headings, '0.15,16', '0.15,16', none))).toEqual([`s–t common mode ${LAW}: 1 2`]);
  });

  test.each(['Tower', 'Common mode group', 'Group'])('of a common mode join the rows of one %s', (heading) =>
    expect(risksIn(lines(`${heading},${COMMON}`, ',,', 'G1,0.15,16', 'G1,0.15,16'))).toEqual([
      `G1 ${LAW}: 2 3`,
    ]),
  );

  test('of a common mode join the circuits of one row', () =>
    expect(
      risksIn(`From,To,p,Circuits,${COMMON}\ns,t,0.9,2,0.15,16`, { map: { count: 'Circuits' } }),
    ).toEqual([`s–t common mode ${LAW}: 1 2`]));

  test.each([
    [lines(COMMON, '0.15,16', ',', ','), /parallel to it have none/],
    [lines(COMMON, ',', ',', '0.15,16'), /nothing is parallel/],
    [
      lines('Common mode outage rate,Common mode repair time', '0.15,16', '0.15,16', ','),
      /per hour or per year/,
    ],
    [lines('Common cause probability', '0.01', '0.01', ''), /strikes/],
    [lines('CCF beta', '0.1', '0.1', ''), /share of failures/],
    [ring('Duct¦D1;D2¦D1¦¦', 'Duct availability¦0.9¦0.9¦¦'), /one set of figures/],
  ])('are asked about in %j', (text, doubt) => {
    expect(asked(text)).toEqual([expect.stringMatching(doubt)]);
    expectSettleable(text);
  });

  test('are what the user says', () => {
    expect(risksIn(lines(COMMON, '0.15,16', ',', ','), { assume: ['all-parallel'] })).toEqual([
      `s–t common mode ${LAW}: 1 2`,
    ]);
    const text = lines('Both,Hours', '0.15,16', '0.15,16', ',');
    const map = { 'risk-rate-per-year': 'Both', 'risk-mttr': 'Hours' };
    expect(risksIn(text, { map })).toEqual([`s–t common mode ${LAW}: 1 2`]);
    expect(flatOf(text, { map }).arcs[0]).toMatchObject({ failureRate: '1.5 per year', mttr: 10 });
  });
});

describe('one name on several rows', () => {
  const paths = (heading, last = '0.99') =>
    `${heading},From,To,Reliability\nA,s,x,0.99\nB,x,t,0.99\nA,s,y,0.99\nC,y,t,0.99\nB,s,z,\nC,z,t,${last}\nD,t,u,0.5`;
  const THREE = ['A (p 0.99): 1 3', 'B (p 0.99): 2 5', 'C (p 0.99): 4 6'];

  test.each([
    ['Component', { assume: ['one-component'] }],
    ['Block', { map: { component: 'Block' } }],
    ['Pump', { map: { component: 'Pump' } }],
  ])('under %s is asked about, and may be one component', (heading, options) => {
    expect(asked(paths(heading))).toHaveLength(1);
    expectSettleable(paths(heading));
    expect(risksIn(paths(heading), options)).toEqual(THREE);
    expect(flatOf(paths(heading), options).arcs.map(({ p }) => p)).toEqual([1, 1, 1, 1, 1, 1, 0.5]);
  });

  test('is no component if the figures disagree', () => {
    const [{ text, answers }] = tryReading(paths('Name', '0.9')).queries;
    expect(text).toMatch(/Line 7: "C" has p 0.9, but p 0.99 \(line 5\)/);
    expect(answers.map(({ value }) => value)).toEqual(['separate-rows', 'first-row']);
    expect(() => readNetwork(paths('Name', '0.9'), { assume: ['one-component'] })).toThrow(/cannot be one/);
  });

  test('may be one component among the nodes', () => {
    const text = 'From,To,p\nm,n,1\n\nNode,Component,Availability\nm,P1,0.75\nn,P1,0.75';
    expect(asked(text)).toHaveLength(1);
    expect(risksIn(text, { map: { component: 'Component' } })).toEqual(['P1 (p 0.75): m n']);
    expect(flatOf(text, { map: { component: 'Component' } }).nodes.map(({ p }) => p)).toEqual([1, 1]);
  });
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
