// Risks on the rows of other people's arcs: columns that name them or give their figures, and repeated components.
import { describe, expect, test } from 'vitest';
import { blankNetwork } from '../../../web/network/examples';
import { checkStated } from '../../../web/network/gaps';
import { readNetwork, tryReading } from '../../../web/network/read';
import { writeRows } from '../../../web/page/editor/cells';
import { pastedRows } from '../../../web/page/editor/pasted-cells';
import { asked, expectSettleable } from './queries';
import { below, DUCTS, FIGURES, ring, risksIn, STATED } from './risk-samples';
import { flatOf } from './summary';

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
