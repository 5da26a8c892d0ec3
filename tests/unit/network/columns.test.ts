// What a column is taken as: by its heading, by its values, and by the user's word.
import { describe, expect, test } from 'vitest';
import { readNetwork, tryReading } from '../../../web/network/read';
import { arcsOf, flatOf, notesOf } from './summary';

const arcUnder = (headings, cells, options) => flatOf(`from;to;${headings}\ns;t;${cells}`, options).arcs[0];
describe('a heading', () => {
  test.each([
    ...['P(failure)', 'p_fail', 'probOfFailure', 'Unavailability', 'Forced outage rate', 'FOR', 'q'],
    ...[
      'Ausfallwahrscheinlichkeit',
      'Probabilité de panne',
      'Probabilidad de fallo',
      '故障概率',
      'Indisponibilità',
    ],
  ])('%s is the chance of failing', (heading) => expect(arcUnder(heading, '0,02').q).toBe(0.02));

  test.each([
    ['Fiabilité', '0,8', { p: 0.8 }],
    ['Verfügbarkeit [%]', '99,5', { p: 0.995 }],
    ['Availability', '99.5', { p: 0.995 }],
    ['Unavailability (%)', '0.5', { q: 0.005 }],
    ['Downtime (h/yr)', '87.6', { q: '87.6 hours per year' }],
    ['Outage minutes per year', '5256', { q: '5256 minutes per year' }],
    ['MTTF (years);Mean time to repair (min)', '2;90', { mtbf: '2 years', mttr: '90 minutes' }],
    ['mtbf_days;mttrhours', '10;4', { mtbf: '10 days', mttr: 4 }],
    ['Mean time between failures;Repair time', '3 years;2 days', { mtbf: '3 years', mttr: '2 days' }],
    ['MTBF;MTTR', '1000;1:30', { mtbf: 1000, mttr: 1.5 }],
    ['λ (1/yr);Outage duration (h)', '0.5;12', { failureRate: '0.5 per year', mttr: 12 }],
    ['Ausfallrate (1/a);Reparaturdauer (h)', '2;8', { failureRate: '2 per year', mttr: 8 }],
    [
      'Taux de défaillance par an;Durée de réparation (jours)',
      '1;1',
      { failureRate: '1 per year', mttr: '1 day' },
    ],
    ['Failures per million hours;MTTR', '20;4', { failureRate: '20 per 1000000 hours', mttr: 4 }],
    ['Trips p.a.;Avg restore (hrs)', '0.5;12', { failureRate: '0.5 per year', mttr: 12 }],
    ['λ (yr⁻¹);MTTR', '2;4', { failureRate: '2 per year', mttr: 4 }],
    ['λ (h^-1);MTTR', '2;4', { failureRate: 2, mttr: 4 }],
    ['FIT;MTTR', '5000;4', { failureRate: '5000 FIT', mttr: 4 }],
    ['Faults per 100 km per year;Length (m);MTTR', '4;12500;6', { failureRate: '50 per 100 years', mttr: 6 }],
    ['Failure rate (per year);MTTR', '0;6', { failureRate: '0 per year', mttr: 6 }],
    ['Capacity (Gb/s)', '40', { capacity: 40 }],
    ['Bandwidth', '2,5 Gb/s', { capacity: 2.5 }],
  ])('%s over %s gives %j', (headings, cells, figures) =>
    expect(arcUnder(headings, cells)).toEqual({ from: 's', to: 't', ...figures }),
  );

  test('a tiny chance of failing keeps its digits', () => {
    expect(arcUnder('unavailability', '3e-17').q).toBe(3e-17);
    expect(arcUnder('unavailability', '0.03')).toEqual({ from: 's', to: 't', q: 0.03 });
  });

  test.each([
    ['Failure rate;MTTR', '0.5;12', /per hour or per year.*--map rate-per-year="Failure rate"/],
    ['OutRate;Duration', '0.5;12', /--map rate-per-year="OutRate"/],
    ['Failures per year;Duration', '0.5;12', /--map mttr="Duration"/],
    ['Failures per km-year;MTTR', '0.5;12', /no column gives a length/],
    ['Luotettavuus', '0.5', /--map p="Luotettavuus".*, --map q=/],
    ['MTBF;MTTR', '8.760;4,5', /Line 2: .*"8.760" in "MTBF" may mark thousands/],
    ['1 - p', '0.1', /--map p=/],
    ['No failure probability', '0.99', /--map p=/],
    ['R', '0.95', /--map p=/],
    ['MTBF;Herstel', '3000;4', /--map mttr="Herstel"/],
    ['MTBF;MTTR;Unit', '5;4;years', /units of time/],
    ['p;Quantity', '0.5;2', /parallel arcs/],
    ['p;Remark', '0.5;out of service', /--map in-service="Remark"/],
    ['p;Notes', '0.5;removed in 2021', /--map in-service="Notes"/],
    ['p;Condition', '0.5;demolished', /--map in-service="Condition"/],
    ['p;Decommission date', '0.5;2019-03-01', /out of service/],
    ['p_f', '0.1', /--map q="p_f"/],
    ['PF', '0.95', /--map q="PF"/],
    ['Event probability', '0.1', /--map q=/],
    ['Availability outage', '0.1', /--map q=/],
    ['% failed', '10', /--map q=/],
    ['Luotettavuus (%)', '80', /--map p=/],
    ['Availability target', '0.99', /--map p=/],
    ['Failures per year;Downtime (h)', '2;9', /one repair/],
    ['Availability (%)', '0.99', /nothing above 1/],
    ['Reliability;Availability', '0.9;0.99', /Line 2: .*different things/],
    ['p;q', '0.9;0.2', /different things/],
    ['capacity', '-5', /Line 2: capacity must be a number of 0 or more/],
    ['states', '0:0.2 5:0.7', /Line 2: .*sum to 1, not to 0.9/],
    ['states', '-1:0.3 5:0.7', /Line 2: .*"-1"/],
  ])('%s over %s is refused', (headings, cells, message) =>
    expect(() => arcUnder(headings, cells)).toThrow(message),
  );

  test('a bare "probability" under a title that speaks of failure is asked about', () => {
    const under = (title, heading = 'probability') => `${title}\nfrom,to,${heading}\ns,t,0.25`;
    const title = 'Link failure probabilities';
    expect(() => readNetwork(under(title))).toThrow(/speaks of failure.*--map q="probability"/);
    expect(() => readNetwork(under(title), { map: { from: 1, to: 2 } })).toThrow(/speaks of failure/);
    expect(arcsOf(under(title), { map: { q: 'probability' } })).toBe('s~t:0.75');
    for (const heading of ['p', 'reliability']) expect(arcsOf(under(title, heading))).toBe('s~t:0.25');
    expect(arcsOf(under('# links fail independently; below is the chance that one works'))).toBe('s~t:0.25');
  });

  test('every column is used, or named in a note', () => {
    expect(notesOf('Line,from,to,Owner,P (MW),r,Unavailability\nL1,s,t,Acme,120,0.02,0.1')).toMatch(
      /"Line" \(name\), "Unavailability" \(chance of failing\).\nNot used, of the arcs: "Owner", "P \(MW\)", "r"/,
    );
    expect(notesOf('graph { a [mtbf=9, mttr=1, owner=Acme]; a -- b }')).toMatch(
      /1 node can fail.*\n.*nodes: "owner"/,
    );
  });
});

describe('service and direction', () => {
  const table = (heading, first, second) => `from,to,${heading}\na,b,${first}\nb,c,${second}`;

  test.each([
    ['Status', 'In service', 'Planned', 'a~b'],
    ['status', '1', '0', 'a~b'],
    ['In Betrieb', 'ja', 'nein', 'a~b'],
    ['Out of service', '', 'x', 'a~b'],
    ['Deleted', '', 'x', 'a~b'],
    ['Flow', 'one-way', 'two-way', 'a>b | b~c'],
    ['One-way', 'yes', '-1', 'a>b | c>b'],
    ['Bidirectional', 'one-way', 'Y', 'a>b | b~c'],
  ])('%s with %j and %j', (heading, first, second, arcs) =>
    expect(arcsOf(table(heading, first, second))).toBe(arcs),
  );

  test('open and closed mean what the user says, and nothing before', () => {
    const switches = table('State', 'Closed', 'Open');
    expect(() => readNetwork(switches)).toThrow(/--map in-service="State"/);
    expect(arcsOf(switches, { map: { 'out-of-service': 'State' } })).toBe('a~b');
    expect(arcsOf(switches, { map: { 'in-service': 'State' } })).toBe('b~c');
    expect(arcsOf(switches, { map: { ignore: 3 } })).toBe('a~b | b~c');
  });

  test('a list that gives only most links in both directions is asked about', () => {
    const streets = 'a b\nb a\nb c\nc b\nc d';
    expect(() => readNetwork(streets)).toThrow(/--direction/);
    expect(arcsOf(streets, { direction: 'paired' })).toBe('a~b | b~c | c~d');
    expect(arcsOf(streets, { direction: 'one-way' })).toBe('a>b | b>a | b>c | c>b | c>d');
    expect(readNetwork(streets, { direction: 'two-way' }).network.arcs).toHaveLength(5);
  });
});

test.each([
  'from,to,states\ns,t,0:0.1 4:0.3 10:0.6',
  'from;to;States\ns;t;"0: 10%; 4: 0,3; 10: 0,6"',
  'from,to,states\ns,t,"[(0, 0.1), (4, 0.3), (10, 0.6)]"',
  'from,to,capacity 1,p 1,capacity 2,p 2,capacity 3,p 3\ns,t,0,0.1,4,0.3,10,0.6',
  'from,to,P(0),P(4),P(10)\ns,t,0.1,0.3,0.6',
  'from,to,state,capacity,probability\ns,t,0,0,0.1\ns,t,1,4,0.3\ns,t,2,10,0.6',
])('states are read from %j', (text) => {
  const states = [0, 4, 10].map((capacity, at) => ({ capacity, p: [0.1, 0.3, 0.6][at] }));
  expect(flatOf(text).arcs).toEqual([{ from: 's', to: 't', states }]);
});

describe('a map of columns', () => {
  const finnish = 'Tunnus;Alku;Loppu;Vikataajuus;Korjaus\nJ1;A;B;0,5;2\nJ2;B;C;0,25;1';

  test('settles what the headings leave open', () => {
    const map = { name: 'tunnus', 'rate-per-year': 'Vikataajuus', 'mttr-days': 5 };
    expect(flatOf(finnish, { map }).arcs[1]).toMatchObject({
      name: 'J2',
      from: 'B',
      failureRate: '0.25 per year',
      mttr: '1 day',
    });
  });

  test('names the ends, with or without a header', () => {
    expect(arcsOf('Supplier,Plant,p\nx,y,0.5\nz,y,0.4', { map: { from: 'Plant', to: 'Supplier' } })).toBe(
      'y~x:0.5 | y~z:0.4',
    );
    expect(arcsOf('L1,a,b,0.1\nL2,b,c,0.2', { map: { from: 2, to: 3, q: 4 } })).toBe('a~b | b~c:0.8');
  });

  test('is refused where it names no role or no column', () => {
    expect(() => readNetwork(finnish, { map: { risk: 'Alku' } })).toThrow(/cannot be "risk"/);
    expect(() => readNetwork(finnish, { map: { q: 'Riski' } })).toThrow(/no column or attribute "Riski"/);
    expect(() => readNetwork(finnish, { map: { q: 'Alku' } })).toThrow(/holds an end/);
    expect(() => readNetwork(finnish, { map: { from: 'Start' } })).toThrow(/no column or attribute "Start"/);
  });

  test('comes with the first rows, also when the reading is refused', () => {
    const { queries, table } = tryReading(finnish);
    expect(queries.map(({ column }) => column)).toEqual(['Vikataajuus', 'Korjaus']);
    expect(table.columns.map(({ role }) => role)).toEqual(['ignore', 'from', 'to', 'ignore', 'ignore']);
    expect(table.columns[1].cells).toEqual(['A', 'B']);
    expect([table.plain, readNetwork('from,to,p\ns,t,0.5').table.plain]).toEqual([false, true]);
  });
});
