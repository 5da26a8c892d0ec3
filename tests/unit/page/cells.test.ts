import { describe, expect, it } from 'vitest';
import { exampleNetwork } from '../../../web/network/examples';
import { formatP } from '../../../web/network/numbers';
import { namesOf, pastedRows, writeRows } from '../../../web/page/editor/cells';
import { blankNetwork } from '../../../web/page/editor/operations';
import { readTypedNumber } from '../../../web/page/ui/typed-number';

const bridge = exampleNetwork('bridge');
const paste = (network, row, column, text) => writeRows(network, row, pastedRows(text, column));

describe('pasting cells', () => {
  it('adds arcs and the nodes that they name', () => {
    const pasted = paste(blankNetwork(), 0, 'from', 's\tZürich\t0,95\r\nZürich\tt\t99.9%\tyes\r\n\r\n');
    expect(pasted.nodes.map(({ id }) => id)).toEqual(['s', 't', 'Zürich']);
    expect(pasted.arcs).toEqual([
      { from: 's', to: 'Zürich', p: 0.95 },
      { from: 'Zürich', to: 't', p: 0.999, directed: true },
    ]);
  });

  it('fills one column downward, where an empty cell changes nothing', () => {
    expect(paste(bridge, 1, 'p', '0,1\n\n0,3\n').arcs.map(({ p }) => p)).toEqual([0.9, 0.1, 0.7, 0.3, 0.5]);
  });

  it('follows a header row in any order, and its unit', () => {
    const { arcs } = paste(blankNetwork(), 0, 'from', 'Availability (%)\tTarget\tSource\n99.5\tt\ts');
    expect(arcs).toEqual([{ from: 's', to: 't', p: 0.995 }]);
  });

  it('takes nodes called source and sink for an arc, not a header', () => {
    expect(paste(blankNetwork(), 0, 'from', 'source\tsink\nsink\tt').arcs).toHaveLength(2);
  });

  it.each([
    ['from', '1\t2\t0.5\n2\t3\t1.5', /Row 2, for a6: "1.5".*from 0 to 1/],
    ['from', '1\t2\n3\t3', /Row 2.*two different nodes/],
    ['p', '0.5\n0.6', /Row 2, for a6.*a node at each end/],
    ['from', 'from\tto\tMTBF (days)\n1\t2\t30', /column 3, "MTBF \(days\)"/],
  ])('refuses the whole of a bad block, naming the place: %s %j', (column, text, message) => {
    expect(() => paste(bridge, 4, column, text)).toThrow(message);
  });
});

describe('names in cells', () => {
  const nodes = [
    { id: '1', label: 'Hub' },
    { id: '2', label: 'Hub' },
    { id: '3', label: 'Port' },
    { id: '4' },
  ];

  it('shows an id where a label is shared', () => {
    expect([...namesOf({ nodes }).of.values()]).toEqual(['1', '2', 'Port', '4']);
  });

  it('finds a node by its label, and refuses a shared one', () => {
    expect(writeRows({ ...bridge, nodes }, 0, [{ to: 'Port' }]).arcs[0].to).toBe('3');
    expect(() => writeRows({ ...bridge, nodes }, 0, [{ to: 'Hub' }])).toThrow('Several nodes');
  });
});

describe('numbers', () => {
  it.each([
    ['1,000,000', {}, 1e6],
    ['1e6', { integer: true }, 1e6],
    ['0,950', {}, 0.95],
    ['1,000', { max: 1 }, 1],
    ['2.5', { integer: true, min: 1 }, 'Enter a whole number, 1 or more.'],
    ['', { min: 0, max: 1 }, 'Enter a number from 0 to 1.'],
  ])('reads %j under %j', (text, rule, expected) => {
    expect(readTypedNumber(text, rule)).toBe(expected);
  });

  it('never shows a probability short of 1 as 1, or one above 0 as 0', () => {
    expect([0.9, 2 / 3, 0.9999999, 1, 1e-9, 0].map(formatP)).toEqual([
      '0.9',
      '0.6667',
      '0.9999999',
      '1',
      '1e-9',
      '0',
    ]);
  });
});
