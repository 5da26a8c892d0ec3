import { expect, it } from 'vitest';
import { partWords } from '../../../web/page/graph/part-words';
import { searchNodes, searchParts } from '../../../web/page/graph/search';

const labels = ['North Dallas', 'Dallas Love', 'Dallas', 'Łódź', 'Tromsø', 'NewYork', '東京', '1.1', '11'];
const network = {
  source: 'n0',
  sink: 'n1',
  nodes: labels.map((label, at) => ({ id: `n${at}`, label })),
  arcs: [
    { from: 'n0', to: 'n1', p: 0.9 },
    { from: 'n2', to: 'n5', p: 0.9, name: 'L-17' },
    { from: 'n3', to: 'n4', p: 0.9, name: 'Baltic cable' },
  ],
};

const found = (search, text) =>
  search(network, text).map((match) => `${partWords(network, match)}${match.whole ? '!' : ''}`);

it.each([
  ['dallas', ['Dallas!', 'Dallas Love', 'North Dallas']],
  ['LODZ', ['Łódź!']],
  ['tromso', ['Tromsø!']],
  ['new york', ['NewYork!']],
  ['love dal', ['Dallas Love']],
  ['東', ['東京']],
  ['11', ['11!']],
  ['n4', ['Tromsø!']],
  ['(.*', []],
])('finds nodes for %j, whole names first', (text, expected) => {
  expect(found(searchNodes, text)).toEqual(expected);
});

it('lists every node for no text', () => {
  expect(searchNodes(network, '')).toHaveLength(labels.length);
});

it.each([
  ['l-17', ['a2 L-17, Dallas – NewYork!']],
  ['a₃', ['a3 Baltic cable, Łódź – Tromsø!']],
  ['cable', ['a3 Baltic cable, Łódź – Tromsø']],
  ['newyork - dallas', ['a2 L-17, Dallas – NewYork']],
  ['lodz', ['Łódź!', 'a3 Baltic cable, Łódź – Tromsø']],
])('finds arcs for %j by name, number or ends', (text, expected) => {
  expect(found(searchParts, text)).toEqual(expected);
});
