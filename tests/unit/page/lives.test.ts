import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pack } from '../../../web/engine/pack';
import { blankNetwork } from '../../../web/network/examples';
import { flatten, unflatten } from '../../../web/network/flat';
import { changedLaw, figuresOf } from '../../../web/network/law';
import { formatFragment, parseFragment } from '../../../web/network/link';
import { typedFigures, writeRows } from '../../../web/page/editor/cells';
import { arcColumns, cellsOf, usualSet } from '../../../web/page/editor/columns';
import { addArc, changeNode, copyLaw, setAllNodeProbabilities } from '../../../web/page/editor/operations';
import { pastedRows } from '../../../web/page/editor/pasted-cells';
import { orRefusal, Refusal } from '../../../web/text/refusal';
import { core } from '../../support/engine';

const LIFE = { law: 'weibull', shape: 2, scale: '5 years' };
const COLD = { failureRate: 0.01, units: 2, standby: true };

/** s – u – t, with the same figures on both arcs. */
const chain = (ofArcs, ofNode = {}) =>
  unflatten({
    source: 's',
    sink: 't',
    nodes: [{ id: 's' }, { id: 'u', ...ofNode }, { id: 't' }],
    arcs: ['s', 't'].map((from) => ({ from, to: 'u', ...ofArcs })),
  });

const typedOver = (figures, ...rows) =>
  figuresOf(rows.reduce((network, row) => writeRows(network, 0, [row]), chain(figures)).arcs[0].law);

describe('typing over a law', () => {
  it.each([
    [{ p: 0.9 }, [{ shape: '2' }], { life: { law: 'weibull', shape: 2 } }],
    [{ p: 0.9 }, [{ age: '1 y' }, { scale: '5 yr' }, { shape: '2,0' }], { life: LIFE, age: '1 year' }],
    [{ mtbf: 9, mttr: 1, units: 2 }, [{ shape: '2' }, { scale: '5 years' }], { life: LIFE, units: 2 }],
    [{ life: LIFE, age: 3 }, [{ sigma: '0.5' }], { life: { law: 'lognormal', sigma: 0.5 }, age: 3 }],
    [{ life: LIFE, age: 3 }, [{ age: '' }], { life: LIFE }],
    [{ life: LIFE }, [{ shape: '' }], { life: { law: 'weibull', scale: '5 years' } }],
    [{ life: LIFE }, [{ shape: '' }, { scale: '' }], {}],
    [{ life: LIFE }, [{ median: '', p: '', mttr: '' }], { life: LIFE }],
    [{ life: LIFE, age: 3, units: 2 }, [{ p: '1' }], { p: 1, units: 2 }],
    [{ life: LIFE, age: 3 }, [{ mtbf: '9' }], { mtbf: 9 }],
    [{ life: LIFE }, [{ mtbf: '9', mttr: '1' }], { mtbf: 9, mttr: 1 }],
    [{ p: 0.9 }, [{ shape: '', scale: '' }], { p: 0.9 }],
    [COLD, [{ p: '0.9' }], { p: 0.9, units: 2 }],
    [COLD, [{ mtbf: '9' }], { mtbf: 9, units: 2, standby: true }],
    [COLD, [{ failureRate: '' }], { units: 2, standby: true }],
    [{ ...COLD, units: 3, needs: 2 }, [{ units: '' }], { failureRate: 0.01 }],
  ])('%j, then %j, is %j', (before, rows, after) => {
    expect(typedOver(before, ...rows)).toStrictEqual(after);
  });

  it.each([
    [{ life: LIFE }, { shape: '0' }, /"0".*above 0/],
    [{ life: LIFE }, { shape: '1,500' }, /"1,500"/],
    [{ life: LIFE }, { scale: '0 years' }, /a time above 0/],
    [{ life: LIFE }, { age: '-1' }, /0 or more/],
    [{ life: LIFE }, { mttr: '8' }, /Weibull life and an MTTR/],
    [{ life: LIFE, units: 2 }, { standby: 'yes' }, /standby spares and a Weibull life/],
    [{ p: 0.9, units: 2 }, { needs: '3' }, /needs 3 units, but has only 2/],
    [{ p: 0.9, units: 3, needs: 2 }, { units: '1' }, /needs 2 units, but has only 1/],
    [COLD, { shape: '2' }, /standby spares and a Weibull life/],
    [COLD, { mttr: '8' }, /standby spares and an MTTR/],
    [{}, { shape: '2', median: '9' }, /two laws/],
    [{}, { shape: '2', p: '0.9' }, /two laws/],
  ])('%j refuses %j', (before, row, message) => {
    expect(() => typedOver(before, row)).toThrow(message);
  });

  it('takes a life whole, or a figure of it, or none', () => {
    const { law } = chain({ life: LIFE }).arcs[0];
    const lifeAfter = (life) => figuresOf(changedLaw(law, { life })).life;
    expect(lifeAfter({ law: 'weibull', shape: 3 })).toEqual({ ...LIFE, shape: 3 });
    expect(lifeAfter({ law: 'weibull', shape: undefined })).toEqual({ law: 'weibull', scale: '5 years' });
    expect(lifeAfter(undefined)).toBeUndefined();
  });

  it('lets a node begin with its age, and never fail again once all is cleared', () => {
    const type = (network, cells) => changeNode(network, 1, typedFigures(cells));
    const aged = [{ age: '3' }, { shape: '2' }, { scale: '5 years' }].reduce(type, chain({ p: 1 }));
    expect(figuresOf(aged.nodes[1].law)).toEqual({ life: LIFE, age: 3 });
    expect([{ shape: '' }, { age: '' }, { scale: '' }].reduce(type, aged).nodes[1]).toStrictEqual({
      id: 'u',
    });
    expect(setAllNodeProbabilities(chain({ p: 1 }, COLD), 0.5).nodes[1].law.figure).toBe(0.5);
  });

  it('shows whatever it takes, in a network that the core takes and a link carries', () => {
    const texts = {
      ...{ p: '0.5', q: '0.1', mtbf: '9', mttr: '1', failureRate: '0.1', age: '1e+15' },
      ...{
        shape: '40',
        scale: '2 days',
        median: '7',
        sigma: '0.01',
        units: '3',
        needs: '2',
        standby: 'true',
      },
    };
    const cell = fc.constantFrom(
      ...Object.entries(texts).flatMap(([key, text]) => [text, text, ''].map((each) => [key, each])),
    );
    const property = fc.property(fc.array(cell, { maxLength: 12, size: 'max' }), (cells) => {
      let network = { ...chain({ p: 1 }), hours: 10 };
      for (const [column, text] of cells) {
        const figures = typedFigures({ [column]: text });
        const next = orRefusal(() => writeRows(network, 0, [{ [column]: text }]));
        if (text === '') expect(next).not.toBeInstanceOf(Refusal);
        if (next instanceof Refusal) continue;
        expect(cellsOf(next.arcs[0].law)[column]).toBe(figures[column]);
        const ofNode = orRefusal(() => changeNode(next, 1, figures));
        network = ofNode instanceof Refusal ? next : ofNode;
      }
      const [p] = core.arcProbabilities(pack(network));
      expect(p >= 0 && p <= 1).toBe(network.arcs[0].law.kind !== 'unstated');
      expect(flatten(parseFragment(formatFragment(network)).network)).toEqual(flatten(network));
    });
    fc.assert(property, { numRuns: 60 });
  });
});

describe('several parts at once', () => {
  const paste = (network, text, set) =>
    writeRows(network, network.arcs.length, pastedRows(text, arcColumns(network, set))).arcs.map(({ law }) =>
      figuresOf(law),
    );

  it('pastes blocks of several laws, in the order of the columns or under their headings', () => {
    expect(paste(blankNetwork(), 's\tu\t\t2\t5 years\t100\nu\tt\t1', 'weibull')).toEqual([
      { life: LIFE, age: 100 },
      { p: 1 },
    ]);
    const headed = [
      'From\tTo\tShape\tScale (years)\tFailure rate\tUnits\tNeeded\tStandby',
      's\tu\t2\t5\t\t3\t2\tno',
      'u\tt\t\t\t0.01\t2\t\tyes',
    ];
    expect(paste(blankNetwork(), headed.join('\n'), 'plain')).toEqual([
      { life: LIFE, units: 3, needs: 2 },
      COLD,
    ]);
  });

  it.each([
    ['Scale (years)\tShape\tAge\n5\t2\t1', /"Age", may be in hours or in years/],
    ['Scale\tk\n5\t2', /"k", has no place/],
  ])('refuses the unclear headings of %j', (text, message) => {
    expect(() => pastedRows(text, ['p'])).toThrow(message);
  });

  it('gives a new arc the life of all the others, but none of their units or age if it has its own law', () => {
    const alike = chain({ life: LIFE, age: 3, units: 2 });
    expect(addArc(alike, 's', 't').arcs[2].law).toEqual(alike.arcs[0].law);
    expect(paste(alike, 's\tt\t1', 'plain')[2]).toEqual({ p: 1 });
    expect(paste(chain(COLD), 's\tt\t\t\t2\t5 years', 'weibull')[2]).toEqual({ life: LIFE });
  });

  it('copies a block’s law to the other nodes, but not to the terminals', () => {
    const wider = writeRows(chain({ p: 1 }, { life: LIFE }), 2, [{ from: 's', to: 'v' }]);
    const { nodes } = copyLaw(wider, { kind: 'node', index: 1 });
    expect(nodes.map(({ law }) => figuresOf(law).life)).toEqual([undefined, LIFE, undefined, LIFE]);
  });

  it.each([
    [{ p: 0.9 }, 'p,directed'],
    [{ life: LIFE }, 'p,shape,scale,age'],
    [{ life: { law: 'lognormal', sigma: 1 }, units: 2 }, 'p,median,sigma,age,units'],
    [COLD, 'p,failureRate,units,needs,standby'],
    [{ mtbf: 9, mttr: 1, units: 3, needs: 2 }, 'p,mtbf,mttr,failureRate,units,needs'],
  ])('opens the table of %j on %s', (figures, columns) => {
    const network = chain(figures);
    expect(arcColumns(network, usualSet(network)).join()).toBe(`from,to,${columns}`);
  });
});
