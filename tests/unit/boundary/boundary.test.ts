// The C++ bindings against their types in web/engine/calls. Each file in samples/ calls the functions of one of those
// files, on inputs chosen so that every field is read or returned at least once.
import { expect, test } from 'vitest';
import { disagreements } from './claims';
import { record } from './record';

const real = await record(
  Object.values(import.meta.glob('./samples/*.ts', { eager: true, import: 'default' })),
);

const { inspect, sampleSize, ...others } = real;
const [{ superCut, ...renamed }] = inspect.results;
const reads = [...inspect.reads].map((path) => path.replace('sink', 'target'));
const results = [{ ...renamed, bestCut: superCut, connected: 1 }];

const found = disagreements({ real, broken: { ...others, inspect: { reads, results } } });

test('every function of the module has a sample', () => {
  expect(Object.keys(real).filter((name) => real[name].results.length === 0)).toEqual([]);
});

test('the types name every function, argument and field as the module does', () => {
  expect(found.real).toEqual([]);
});

test.each([
  ['a missing function', /the module lacks.*sampleSize/],
  ['a field renamed on its way in', /inspect reads what its type does not send.*0\.target/],
  ['a field renamed on its way out', /inspect returns what its type lacks.*bestCut/],
  ['a field that is no longer returned', /inspect is typed to return.*superCut/],
  ['a field of another type', /inspect returns a value of another type/],
])('%s would be noticed', (_, fault) => {
  expect(found.broken).toContainEqual(expect.stringMatching(fault));
});
