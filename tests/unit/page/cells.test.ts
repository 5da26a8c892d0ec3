import { describe, expect, it } from 'vitest';
import { blankNetwork, exampleNetwork } from '../../../web/network/examples';
import { flatArc, flatten } from '../../../web/network/flat';
import { namesOf, withKnownNames, writeRows } from '../../../web/page/editor/cells';
import { arcColumns, usualSet } from '../../../web/page/editor/columns';
import { pastedRows } from '../../../web/page/editor/pasted-cells';
import { readTypedNumber } from '../../../web/page/ui/typed-number';
import { formatP } from '../../../web/text/digits';

const bridge = exampleNetwork('bridge');
const paste = (network, row, column, text, set = 'plain') => {
  const columns = arcColumns(network, set);
  return flatten(writeRows(network, row, pastedRows(text, columns.slice(columns.indexOf(column)))));
};

describe('pasting cells', () => {
  it('adds arcs and the nodes that they name', () => {
    const pasted = paste(blankNetwork(), 0, 'from', 's\tZürich\t0,95\r\nZürich\tt\t99.9%\tyes\r\n\r\n');
    expect(pasted.nodes.map(({ id }) => id)).toEqual(['s', 't', 'Zürich']);
    expect(pasted.arcs).toEqual([
      { from: 's', to: 'Zürich', p: 0.95 },
      { from: 'Zürich', to: 't', p: 0.999, directed: true },
    ]);
  });

  it('fills one column downward, where an empty cell leaves its arc without a figure', () => {
    expect(paste(bridge, 1, 'p', '0,1\n\n0,3\n').arcs.map(({ p }) => p)).toEqual([
      0.9,
      0.1,
      undefined,
      0.3,
      0.5,
    ]);
  });

  it('follows a header row in any order, and its unit', () => {
    const { arcs } = paste(blankNetwork(), 0, 'from', 'Availability (%)\tTarget\tSource\n99.5\tt\ts');
    expect(arcs).toEqual([{ from: 's', to: 't', p: 0.995 }]);
  });

  it('gives times and rates the unit of their heading, in place of the p that was there', () => {
    const { arcs } = paste(bridge, 0, 'p', 'Failures per year\tRepair time (days)\n2\t3\n0,5\t4 h');
    expect(arcs.slice(0, 2)).toEqual([
      { from: '1', to: '2', failureRate: '2 per year', mttr: '3 days' },
      { from: '1', to: '3', failureRate: '0.5 per year', mttr: 4 },
    ]);
  });

  it('never reads a chance of failing as a chance of working', () => {
    const { arcs } = paste(blankNetwork(), 0, 'from', 'From\tTo\tUnavailability (%)\ns\tt\t2');
    expect(arcs).toEqual([{ from: 's', to: 't', q: 0.02 }]);
  });

  it('takes nodes called source and sink for an arc, not a header', () => {
    expect(paste(blankNetwork(), 0, 'from', 'source\tsink\nsink\tt').arcs).toHaveLength(2);
  });

  it.each([
    ['from', '1\t2\t0.5\n2\t3\t1.5', /Row 2, for a6: "1.5".*from 0 to 1/],
    ['from', '1\t2\n3\t3', /Row 2.*two different nodes/],
    ['from', 'from\tto\tp\tavailability\n1\t2\t0.5\t0.6', /column 4, "availability", repeats/],
    ['p', '0.5\n0.6', /Row 2, for a6.*a node at each end/],
    ['from', 'from\tto\tFaults per km-year\n1\t2\t30', /column 3, "Faults per km-year"/],
    ['from', 'from\tto\tp\tmtbf\tmttr\n1\t2\t0.5\t99\t1', /Two figures/],
  ])('refuses the whole of a bad block, naming the place: %s %j', (column, text, message) => {
    expect(() => paste(bridge, 4, column, text)).toThrow(message);
  });
});

describe('capacities, states and names', () => {
  const typed = (row, network = bridge) => flatArc(writeRows(network, 0, [row]).arcs[0]);

  it('are typed into their cells, and cleared by emptying them', () => {
    expect(typed({ name: ' L-17 ', capacity: '2,5' })).toEqual({
      ...flatArc(bridge.arcs[0]),
      name: 'L-17',
      capacity: 2.5,
    });
    const graded = writeRows(bridge, 0, [{ name: 'Main', states: '0:25% 4:0,25 10:0.5' }]);
    expect(graded.arcs[0].law.states.flatMap(({ capacity, p }) => [capacity, p])).toEqual([
      0, 0.25, 4, 0.25, 10, 0.5,
    ]);
    expect(typed({ name: '', states: '' }, graded)).toStrictEqual({ from: '1', to: '2', capacity: 10 });
    expect(typed({ name: '', capacity: '7' }, graded)).toStrictEqual({
      from: '1',
      to: '2',
      p: 0.75,
      capacity: 7,
    });
  });

  it.each([
    [{ states: '0:0.1 4:0.8' }, /^The probabilities .* sum to 1, not to 0.9/],
    [{ states: '-1:0.1 4:0.9' }, /0 or more, not "-1"/],
    [{ states: 'lots' }, /capacity:probability/],
    [{ capacity: '-3' }, /"-3".*0 or more/],
    [{ mtbf: '0' }, /above 0/],
  ])('say what is wrong with %j', (row, message) => {
    expect(() => typed(row)).toThrow(message);
  });

  it('are pasted in the order of the columns in sight, or under their headings', () => {
    const arcs = [{ from: 's', to: 't', p: 0.5, capacity: 40 }];
    expect(paste(blankNetwork(), 0, 'from', 's\tt\t0.5\t40', 'capacities').arcs).toEqual(arcs);
    const headed = paste(
      blankNetwork(),
      0,
      'name',
      'Capacity\tName\tFrom\tTo\tp\n40\tL1\ts\tt\t0.5',
      'names',
    );
    expect(headed.arcs).toEqual([{ ...arcs[0], name: 'L1' }]);
  });

  it('have columns when the network calls for them', () => {
    expect(
      [bridge, exampleNetwork('flow-bridge'), writeRows(bridge, 0, [{ mtbf: '9' }])].map(usualSet),
    ).toEqual(['plain', 'capacities', 'repairs']);
    expect(arcColumns(writeRows(bridge, 4, [{ name: 'Tie', q: '1e-20' }]), 'repairs').join()).toBe(
      'name,from,to,p,q,mtbf,mttr,failureRate',
    );
  });
});

describe('figures', () => {
  const after = (...rows) =>
    flatArc(rows.reduce((network, row) => writeRows(network, 0, [row]), bridge).arcs[0]);

  it.each([
    [[{ failureRate: '0.001' }], { failureRate: 0.001 }],
    [[{ failureRate: '2 a year' }, { mttr: '3 d' }], { failureRate: '2 per year', mttr: '3 days' }],
    [[{ mttr: '8' }, { mtbf: '5 years' }], { mtbf: '5 years', mttr: 8 }],
    [[{ mtbf: '900', mttr: '8' }, { failureRate: '1/yr' }], { failureRate: '1 per year', mttr: 8 }],
    [[{ failureRate: '0.1', mttr: '8' }, { mtbf: '50' }], { mtbf: 50, mttr: 8 }],
    [[{ mtbf: '900', mttr: '8' }, { mttr: '' }], { mtbf: 900 }],
    [[{ mtbf: '900', mttr: '8' }, { p: '0.5' }], { p: 0.5 }],
    [[{ p: '' }], {}],
    [[{ p: '0.99999999999999999' }], { p: '0.99999999999999999' }],
  ])('typing %j leaves %j, and nothing else', (rows, figures) => {
    expect(after(...rows)).toStrictEqual({ from: '1', to: '2', ...figures });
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

  it('reads a pasted name as the one node that differs only in case, accents or spaces', () => {
    const rows = [
      { from: 'pórt ', to: 'Portland' },
      { from: '4', to: 'hub' },
    ];
    const known = withKnownNames({ ...bridge, nodes }, rows);
    expect(known.rows).toEqual([{ from: 'Port', to: 'Portland' }, rows[1]]);
    expect([...known.read]).toEqual([['pórt', 'Port']]);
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
