// Lives, ages and units in Layercut's own formats, and in a program's hands.
import { expect, test } from 'vitest';
import { readNetwork as readForProgram, solve, writeNetwork as writeForProgram } from '../../../web/api';
import { flatten, unflatten } from '../../../web/network/flat';
import { checkStated } from '../../../web/network/gaps';
import { formatScenario, parseScenario } from '../../../web/network/link/scenario';
import { readNetwork } from '../../../web/network/read';
import { writeNetwork } from '../../../web/network/write';
import { flatOf, notesOf } from './summary';

const life = { law: 'weibull', shape: 2, scale: '5 years' };
const ends = { from: 's', to: 't' };
const networkOf = (arc) => ({
  source: 's',
  sink: 't',
  nodes: [{ id: 's' }, { id: 't' }],
  arcs: [{ ...ends, ...arc }],
});
const fileOf = (flat, layercut = 3) => JSON.stringify({ layercut, ...flat });

/** The same figures on each kind of part, with the part's place. */
const everywhere = (figures) => [
  [networkOf(figures), 'arcs[0]'],
  [{ ...networkOf({ p: 1 }), nodes: [{ id: 's' }, { id: 't', ...figures }] }, 'nodes[1]'],
  [{ ...networkOf({ p: 1, risks: ['r'] }), risks: [{ id: 'r', ...figures }] }, 'risks[0]'],
];

test('a life may be written in any case, with its time in any unit', () => {
  const written = { life: { Law: 'Weibull', Shape: 2, scale: '5 yr' }, age: '1 y' };
  expect(flatOf(fileOf(networkOf(written))).arcs).toEqual([{ ...ends, life, age: '1 year' }]);
});

test.each([
  [{ life: { ...life, shape: 0 } }, 'shape must be a number above 0, not "0"'],
  [{ life: { ...life, scale: '5 cycles' } }, 'scale must be a number above 0'],
  [{ life: { law: 'weibull', beta: 2, eta: 9 } }, 'Did you mean "shape"?'],
  [{ life: { law: 'weibull', shape: 2, scael: 9 } }, 'Did you mean "scale"?'],
  [{ life: { law: 'lognormal', mu: 2, sigma: 1 } }, 'Write "median"'],
  [{ life: { ...life, age: 9 } }, 'beside "life"'],
  [{ life: { law: 'exponential', rate: 1 } }, '"failureRate" or "mtbf"'],
  [{ life: { law: 'gamma' } }, 'cannot have the law "gamma"'],
  [{ life: { shape: 2, scale: 9 } }, 'names no "law"'],
  [{ life, failureRate: 0.1 }, 'two laws'],
  [{ life, p: 0.9 }, 'two laws'],
  [{ p: 0.9, units: 2, needs: 3 }, 'needs 3 units, but has only 2'],
  [{ p: 0.9, units: 2.5 }, 'whole number'],
  [{ life, units: 2, standby: true }, 'standby spares and a Weibull life'],
  [{ mtbf: 9, mttr: 1, units: 2, standby: true }, 'standby spares and an MTTR'],
  [{ mtbf: 9, units: 2, stanby: true }, 'Did you mean "standby"?'],
])('%j is refused with its place, in a file and from a program', async (figures, cause) => {
  for (const [network, place] of everywhere(figures)) {
    for (const part of [cause, `Line 1, at ${place}`])
      expect(() => readNetwork(fileOf(network))).toThrow(part);
    for (const part of [cause, place]) await expect(solve(network, { hours: 1 })).rejects.toThrow(part);
  }
});

test.each(['csv', 'plain-csv', 'graphml', 'dot'])('a shape of 0 in %s is refused with its line', (format) => {
  const text = writeNetwork(unflatten(networkOf({ life: { ...life, shape: 7.25 } })), format);
  const line = text.split('\n').findIndex((each) => each.includes('7.25')) + 1;
  expect(() => readNetwork(text.replace('7.25', '0'))).toThrow(new RegExp(`^Line ${line}\\b.*shape must be`));
});

test('a life that lacks a figure opens, and the blank is named', () => {
  const { network, blanks } = readNetwork('from,to,Shape,Scale\ns,t,2,9\ns,t,2,');
  expect(() => checkStated({ ...network, hours: 1 }, blanks)).toThrow(/line 3, column "Scale".*no scale/);
});

test('version 2 keeps its meaning, and says what it leaves out', () => {
  const file = fileOf(networkOf({ life, units: 2 }), 2);
  expect(flatOf(file).arcs).toEqual([{ ...ends, p: 0.9 }]);
  expect(notesOf(file)).toMatch(/^Version 2 .* no lives or units/);
});

test('CSV has a column for each figure, and plain CSV has them in hours', () => {
  const arcs = [
    { ...ends, life, age: 40, units: 3, needs: 2, capacity: 5 },
    { ...ends, life: { law: 'lognormal', median: '2 days', sigma: 0.5 } },
    { ...ends, failureRate: 0.1, units: 2, standby: true },
  ];
  const network = unflatten({ ...networkOf({}), arcs });
  expect(writeNetwork(network, 'csv')).toMatch(/,law,shape,scale,median,sigma,age,.*\n.*,weibull,2,5 years,/);
  expect(flatOf(writeNetwork(network, 'plain-csv')).arcs).toEqual([
    { ...arcs[0], life: { ...life, scale: 43800 } },
    { ...ends, life: { law: 'lognormal', median: 48, sigma: 0.5 } },
    arcs[2],
  ]);
});

test('a program has hours, and its files keep the unit of what it has not changed', () => {
  const { network } = readForProgram(fileOf(networkOf({ life, age: '1 year' })));
  expect(network.arcs[0]).toMatchObject({ life: { ...life, scale: 43800 }, age: 8760 });
  const saved = () => JSON.parse(writeForProgram(network, 'json')).arcs[0];
  expect(saved()).toEqual({ ...ends, life, age: '1 year' });
  network.arcs[0].life.scale = 100;
  expect(saved().life.scale).toBe(100);
  network.arcs[0].life.shape = Number.NaN;
  expect(saved).toThrow(/arcs\[0\].*shape must be/);
});

test.each([
  { life, age: '2 days', units: 3, needs: 2 },
  { mtbf: 9, units: 2, standby: true },
])('a trial link of %j travels in a link', (figures) => {
  const network = unflatten(networkOf(figures));
  const text = formatScenario(network, [{ kind: 'link', arc: network.arcs[0] }]);
  const arcs = parseScenario(network, text).map(({ arc }) => arc);
  expect(flatten({ ...network, arcs }).arcs).toEqual([{ ...ends, ...figures }]);
});
