// Lives, ages and units in other people's tables and graphs: what is taken, passed over, asked about and refused.
import { describe, expect, test } from 'vitest';
import { lawText } from '../../../web/network/law';
import { readNetwork, tryReading } from '../../../web/network/read';
import { asked, book, expectSettleable } from './queries';
import { flatOf, notesOf } from './summary';

/** A chain of arcs under these headings, from "Shape,Scale|2,100|3,200". */
const chain = (table) =>
  table
    .split('|')
    .map((row, at) => (at > 0 ? `n${at},n${at + 1},${row}` : `From,To,${row}`))
    .join('\n');

const figuresIn = (table, options) => flatOf(chain(table), options).arcs.map(({ from, to, ...rest }) => rest);
const weibull = (shape, scale) => ({ life: { law: 'weibull', shape, scale } });
const lognormal = (median, sigma) => ({ life: { law: 'lognormal', median, sigma } });
const twoOfThree = { p: 0.9, units: 3, needs: 2 };

test.each([
  ['Shape,Scale|1.8,5000', weibull(1.8, 5000)],
  ['Shape,Scale|1.8,3 yr', weibull(1.8, '3 years')],
  ['Shape,Scale (×1000 h)|1.8,5', weibull(1.8, 5000)],
  ['β,η [h]|1.8,5000', weibull(1.8, 5000)],
  ['Shape parameter β,Characteristic life η (days)|1.8,500', weibull(1.8, '500 days')],
  ['Beta,Eta (years),Age (years)|1.8,40,12', { ...weibull(1.8, '40 years'), age: '12 years' }],
  [
    'WeibullShape,weibull_scale_months,Years in service|2,50,3',
    { ...weibull(2, '50 months'), age: '3 years' },
  ],
  ['Shape,Scale,Age|1.8,50000,9000', { ...weibull(1.8, 50000), age: 9000 }],
  ['Shape,Shape_Length,Beta,Eta|Polyline,12.4,2,100', weibull(2, 100)],
  ['Type,Beta,Eta,Location|Weibull 2P,2,100,0', weibull(2, 100)],
  ['Median life (years),Sigma|5,0.4', lognormal('5 years', 0.4)],
  ['Law,Shape,Scale,Median,Sigma|Log-normal,0,0,100,1', lognormal(100, 1)],
  ['Distribution,Shape,Scale|Exponential,1,5000', { mtbf: 5000 }],
  ['Units,Needs,p|3,2,0.9', twoOfThree],
  ['k,n,p|2,3,0.9', twoOfThree],
  ['Number of units (n),Required (k),p|3,2,0.9', twoOfThree],
  ['Voting,p|2oo3,0.9', twoOfThree],
  ['Redundancy,p|2 of 3,0.9', twoOfThree],
  ['Units,p|2-out-of-3,0.9', twoOfThree],
  ['k/n,p|2/3,0.9', twoOfThree],
  ['Units,Standby,MTBF|2,yes,100', { mtbf: 100, units: 2, standby: true }],
  ['Units,Redundancy type,MTBF|2,Cold standby,100', { mtbf: 100, units: 2, standby: true }],
  ['Units,Standby,MTBF|2,hot,100', { mtbf: 100, units: 2 }],
  ['Duty,Cold spares,MTBF|2,1,100', { mtbf: 100, units: 3, needs: 2, standby: true }],
  ...['2', '2.00', '2.000000e+00', '２'].map((two) => [`Circuits,p|${two},0.9`, { p: 0.9, units: 2 }]),
  ['Units,Needs,p|3.00,2E+00,0.9', twoOfThree],
  ['No. of circuits,p,Rating per circuit|2,0.9,100', { p: 0.9, units: 2, capacity: 100 }],
  ['parallel,p,Total capacity|4,0.9,100', { p: 0.9, units: 4, capacity: 25 }],
  ['units,p,capacity|2,0.9,100', { p: 0.9, units: 2, capacity: 100 }],
])('%s is taken', (table, figures) => expect(figuresIn(table)).toEqual([figures]));

test('each row has a law of its own', () => {
  const rows = ['Weibull,2,1000,,,,', 'Lognormal,,,500,0.5,,', 'Exponential,,,,,0.001,', ',,,,,,0.9'];
  const laws = [weibull(2, 1000), lognormal(500, 0.5), { failureRate: 0.001 }, { p: 0.9 }];
  const table = ['Distribution,Shape,Scale,Median,Sigma,Failure rate,p', ...rows].join('|');
  expect(figuresIn(table)).toEqual(laws);
  expect(figuresIn(table, { map: { ignore: 'Distribution' } })).toEqual(laws);
});

test.each([
  'Shape,Age,p|circular,12,0.9|egg,40,0.9',
  'Scale,p|1:500,0.9',
  'Median,ETA (min),p|14.5,35,0.9',
  'Units,p|m,0.9',
  'Circuit,p|2,0.9|1,0.9',
  'Distribution,p|Normal,0.9|EXP,0.9',
  'Sheet,Needs,p|1 of 3,paint,0.9',
  'Repair distribution,p|Lognormal,0.9',
])('%s has only its chances', (table) => {
  for (const figures of figuresIn(table)) expect(figures).toEqual({ p: 0.9 });
});

test.each([
  ['Shape,Scale (years),Age|2,50,20', /"Age".*no unit/],
  ['Shape,Scale,Age (years)|2,50,20', /"Scale".*no unit/],
  ['Shape,Scale (h),Age|2,400000,20', /"Age".*no unit/],
  ['Shape,Scale|2,50|2,3 years', /"Scale".*no unit/],
  ['Shape,Scale,Time unit|2,50,y', /"Scale".*no unit/],
  ['Shape,Scale (years),Failure rate|2,50,|,,0.1', /"Failure rate".*no unit/],
  ['Shape,Scale (cycles)|2,50', /"Scale \(cycles\)"/],
  ['Shape,Scale|2,"50,000"', /thousands/],
  ['Shape,Scale|2,#REF!|2,4', /is an error/],
  ['Scale|5000', /"Scale".*its shape/],
  ['Shape,MTTF|1.8,5000', /"Shape".*its scale/],
  ['Beta,Shape,Scale|0.1,2,100', /"Beta".*beta factor/],
  ['Beta,Scale|0.1,100', /"Beta".*beta factor/],
  ['Beta factor,Shape,Scale|0.1,2,100', /share of failures/],
  ['Alpha,Beta|1000,2', /"Alpha"/],
  ['Shape,Scale,Gamma|2,1000,50', /"Gamma"/],
  ['Shape,Scale,Operating hours|2,1000,50', /age of each/],
  ['Median,Sigma (h)|5000,400', /logarithm/],
  ['Law,Shape,Scale|lognormal,0.5,1000', /Line 2: a lognormal life/],
  ['Law,Mean|exponential,1000', /time between failures/],
  ['Notes,MTBF|Weibull with β = 2,1000', /law of a life/],
  ['Notes,p|2oo3 voting,0.9', /units are needed/],
  ['Redundancy,p|2+1,0.9', /units are needed/],
  ['Circuits,p|2,0.9|0,0.9', /parallel/],
  ['Circuits,p|2.000,0.9', /"Circuits"/],
  ['Circuits,p|200%,0.9', /"Circuits"/],
  ['Circuits,p|1,0.9|2,0.9|3,0.9', /a row each/],
  ['Circuits,p,Rating|2,0.9,100', /"Rating".*all together/],
  ['Units,Standby,MTBF|3,1,100', /"Standby".*count spares/],
  ['Standby,MTBF|yes,100|no,100', /"Standby"/],
  ['Spares,MTBF|1,100', /"Spares"/],
  ['Hot spares,p|1,0.9', /spares that age/],
  ['Weibull,MTBF|yes,100', /"Weibull"/],
])('%s is asked about', (table, doubt) => {
  expect(asked(chain(table))).toContainEqual(expect.stringMatching(doubt));
  expectSettleable(chain(table));
});

test('circuits that have a row each are not counted twice', () => {
  expect(asked('From,To,Circuits,p\na,b,2,0.9\nb,a,2,0.9')[0]).toMatch(/a row each/);
});

test.each([
  ['Shape,Scale (years),Age|2,50,20', { 'age-years': 'Age' }, { ...weibull(2, '50 years'), age: '20 years' }],
  ['b,T (days)|2,50', { shape: 'b', scale: 'T (days)' }, weibull(2, '50 days')],
  ['Scale (years)|5', { mtbf: 'Scale (years)' }, { mtbf: '5 years' }],
  ['Mu,Sigma|0,0.5', { mu: 'Mu' }, lognormal(1, 0.5)],
  ['Quantity,Required,p|3,2,0.9', { units: 'Quantity' }, twoOfThree],
  ['Spares,MTBF|2,100', { spares: 'Spares' }, { mtbf: 100, units: 3, standby: true }],
  ['Circuits,p,Rating|2,0.9,100', { 'capacity-total': 'Rating' }, { p: 0.9, units: 2, capacity: 50 }],
])('%s is settled by %j', (table, map, figures) => expect(figuresIn(table, { map })).toEqual([figures]));

test('one p for every arc replaces its life, and keeps its units', () => {
  expect(figuresIn('Units,Shape,Scale|2,0,', { p: 0.5 })).toEqual([{ p: 0.5, units: 2 }]);
});

test('a year of building is no age, and that is said', () => {
  expect(notesOf(chain('Shape,Scale,Installed|2,100,1998'))).toMatch(/taken as new, whatever "Installed"/);
});

test.each([
  ['Shape,Scale|2,100|0,100', /^Line 3: Shape must be a number above 0/],
  ['Shape,Scale|2,100|2,0', /^Line 3: Scale must be a number above 0/],
  ['Shape,Scale,Age|2,100,old', /^Line 2: Age must be a number/],
  ['Shape,Scale,MTTF|2,100,89', /^Line 2: .*two laws, a Weibull life and an MTBF/],
  ['Shape,Scale,Median,Sigma|2,100,50,1', /^Line 2: .*two laws/],
  ['Law,Shape,Scale|exponential,2,100', /^Line 2: .*two laws/],
  ['Law,Shape,Scale|Normal,2,100', /^Line 2: "Normal" is no value for "Law"/],
  ['Shape,Scale,MTTR|2,100,8', /^Line 2: .*repair goes only with a constant/],
  ['Units,Needs,p|2,3,0.9', /^Line 2: .*needs 3 units, but has only 2/],
  ['Voting,p|3oo2,0.9', /^Line 2: .*needs 3 units, but has only 2/],
  ['Voting,p|2027-02-03,0.9', /^Line 2: Voting must be a whole number/],
  ['Units,Needs,p|4,2 of 3,0.9', /^Line 2: .*both 4 and 3/],
  ['Units,p|1.5,0.9', /^Line 2: Units must be a whole number/],
  ['Units,Standby,Shape,Scale|2,yes,2,100', /^Line 2: .*standby spares and a Weibull life/],
  ['Units,Standby,MTBF,MTTR|2,yes,100,4', /^Line 2: .*standby spares and an MTTR/],
  ['Units,Standby,MTBF|2,warm,100', /^Line 2: "warm" is no value/],
  ['Units,Standby,MTBF|2,no,100|1,yes,100', /^Line 3: .*standby spares, but no count/],
])('%s is refused', (table, message) => expect(tryReading(chain(table)).refusal).toMatch(message));

describe('nodes and risks', () => {
  const lawsIn = (data, options) => {
    const { nodes, risks = [] } = readNetwork(data, options).network;
    return [...nodes, ...risks].flatMap(({ id, law }) => (law ? `${id}: ${lawText(law)}` : []));
  };
  const ducts = 'From,To,p,Duct\na,b,1,D\n\n';

  test.each([
    [
      'Node,Shape,Scale (years),Voting\na,2,5,2oo3\nb,,,\n\nFrom,To,p\na,b,1',
      ['a: 2 of 3 units, each with Weibull shape 2, scale 5 years', 'b: no figure'],
    ],
    [
      `${ducts}Duct,Beta,Eta (years),Age (years)\nD,2,5,3`,
      ['D: Weibull shape 2, scale 5 years, age 3 years'],
    ],
    ['From,To,p,Duct,Duct shape,Duct scale\na,b,1,D,2,100\nb,c,1,D,,', ['D: Weibull shape 2, scale 100 h']],
    ['graph { a [shape=2, scale=100]; b [shape=box]; a -- b [p=1] }', ['a: Weibull shape 2, scale 100 h']],
    [
      'graph [ node [ id 0 life [ law "lognormal" median 9 sigma 1 ] ] node [ id 1 ] edge [ source 0 target 1 ] ]',
      ['0: lognormal median 9 h, sigma 1'],
    ],
  ])('of %j have their lives', (text, laws) => expect(lawsIn(text)).toEqual(laws));

  test('have them on sheets of their own', () => {
    const sheets = {
      Lines: 'From,To,p,Duct\na,b,1,D',
      Sites: 'Site,Shape,Scale (days)\na,2,50\nb,3,60',
      Ducts: 'Duct,Median (years),Sigma\nD,9,0.5',
    };
    expect(lawsIn(book(sheets))).toEqual([
      'a: Weibull shape 2, scale 50 days',
      'b: Weibull shape 3, scale 60 days',
      'D: lognormal median 9 years, sigma 0.5',
    ]);
  });

  test('a component on several rows keeps its life and its units', () => {
    const text = 'Name,From,To,Shape,Scale,Units\nA,a,b,2,100,2\nA,b,c,2,100,2';
    const options = { assume: ['one-component'] };
    expect(lawsIn(text, options)).toEqual(['A: 2 units, each with Weibull shape 2, scale 100 h']);
    expect(() => lawsIn(text.replace('c,2', 'c,3'), options)).toThrow(/Line 3: .*shape 3, but shape 2/);
  });

  test.each([
    [`${ducts}Duct,Units,q\nD,2,0.01`, /"Units" of the risks/],
    ['From,To,Shape,Scale (years)\na,b,2,5\n\nNode,Shape,Scale\na,2,5\nb,2,4', /"Scale" of the nodes/],
    ['From,To,Type\na,b,X\n\nType,Shape,Scale\nX,2.5,100', /further table/],
    [
      '{"nodes":[{"id":0,"params":{"shape":2,"scale":4}},{"id":1}],"links":[{"source":0,"target":1}]}',
      /law of a life/,
    ],
    ['from,to,Shape,Scale (years),Age\ns,t,2,5,3\n#layercut,3', /"Age".*no unit/],
  ])('%j is asked about', (text, doubt) => expect(asked(text)).toEqual([expect.stringMatching(doubt)]));
});
