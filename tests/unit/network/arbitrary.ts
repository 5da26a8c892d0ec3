// Random networks with awkward names and every optional field.

import fc from 'fast-check';
import { unflatten } from '../../../web/network/flat';
import { MOST_UNITS } from '../../../web/network/redundancy';

const AWKWARD = [
  ...[
    'Zürich',
    '東京',
    '__proto__',
    'constructor',
    '=1+1',
    "'=x",
    '@a',
    '-1',
    '+',
    '1',
    '01',
    '1.0',
    '0,5',
    's',
    't',
  ],
  ...[
    '"',
    "'",
    '\\',
    'a\\',
    '\\"',
    '\\n',
    '\\N',
    'a\nb',
    'a\r\nb',
    'a\\\nb',
    '\t',
    ' a ',
    '#x',
    '%',
    '//',
    '/*',
    'a;b',
    'a,b',
  ],
  ...[
    '<b>x</b>',
    '</script>',
    '&amp;',
    '&#10;',
    ']]>',
    'a -> b',
    'a-b',
    'a:1',
    'node',
    'graph',
    'from',
    'p',
    'NA',
    '😀',
    '{',
    '[',
  ],
];

export const names = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.array(fc.constantFrom(...AWKWARD), { minLength: 2, maxLength: 3 }).map((parts) => parts.join('')),
  fc.string({ minLength: 1, maxLength: 6 }),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 4 }),
);

const between = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const probability = fc.oneof(fc.constantFrom(0, 1, 0.9), between(0, 1));
const maybe = (fields) => fc.oneof(fc.constant({}), fc.record(fields, { noNullPrototype: true }));
const merged = (...parts) => fc.tuple(...parts).map((values) => Object.assign({}, ...values));

const inUnit = (...units) =>
  fc
    .tuple(between(1e-3, 1e6), fc.constantFrom(...units))
    .filter(([value]) => value !== 1)
    .map((parts) => parts.join(' '));
const time = (min, max) => fc.oneof(between(min, max), inUnit('years', 'days', 'minutes'));
const times = merged(
  maybe({ mtbf: time(1e-3, 1e9) }),
  maybe({ mttr: time(0, 1e3) }),
  maybe({ failureRate: fc.oneof(between(0, 10), inUnit('per year', 'per 1000 hours', 'FIT')) }),
);

const positive = between(1e-3, 50);
const life = fc.oneof(
  merged(fc.constant({ law: 'weibull' }), maybe({ shape: positive }), maybe({ scale: time(1e-3, 1e9) })),
  merged(fc.constant({ law: 'lognormal' }), maybe({ median: time(1e-3, 1e9) }), maybe({ sigma: positive })),
);
const kOutOfN = fc
  .oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: MOST_UNITS }))
  .chain((units) => merged(fc.constant({ units }), maybe({ needs: fc.integer({ min: 1, max: units }) })));

/** A part's law: one of these constant figures, a life, or a rate with spares on standby. */
const lawOr = (constant) =>
  merged(
    fc.oneof(
      { weight: 3, arbitrary: merged(constant, times, fc.oneof(fc.constant({}), kOutOfN)) },
      merged(fc.record({ life }), fc.oneof(fc.constant({}), kOutOfN)),
      merged(maybe({ mtbf: time(1e-3, 1e9) }), kOutOfN, fc.constant({ standby: true })),
    ),
    fc.oneof(fc.constant({}), maybe({ age: time(0, 1e6) })),
  );

const node = merged(
  fc.record({ id: names }),
  maybe({ label: names }),
  maybe({ x: between(-1e4, 1e4), y: between(-1e4, 1e4) }),
  fc.oneof(
    lawOr(fc.oneof(maybe({ p: probability }), maybe({ q: probability }))),
    fc.constant({ p: 'unstated' }),
  ),
);

const capacity = fc.oneof(fc.nat(20), between(0, 1e6));
const chances = fc.oneof(
  { weight: 3, arbitrary: merged(maybe({ p: probability }), maybe({ capacity })) },
  probability.map((q) => ({ q })),
  fc.constantFrom({ p: '0.99999999999999999' }, { q: '5 minutes per year' }),
  fc.tuple(fc.integer({ min: 1, max: 9 }), between(1, 1e6)).map(([low, high]) => ({
    states: [
      { capacity: 0, p: 0.25 },
      { capacity: low, p: 0.125 },
      { capacity: high, p: 0.625 },
    ],
  })),
);

function questionsOf(ids) {
  return fc.shuffledSubarray(ids, { minLength: 2 }).chain(([source, sink, ...others]) => {
    const some = (key) => fc.subarray(others).map((list) => (list.length > 0 ? { [key]: list } : {}));
    const sinks = fc.oneof(
      some('alsoTo'),
      maybe({ alsoTo: fc.constant('all') }),
      maybe({ demand: capacity }),
    );
    return merged(fc.constant({ source, sink }), some('alsoFrom'), sinks);
  });
}

const withoutRisks = fc
  .uniqueArray(node, { selector: ({ id }) => id, minLength: 2, maxLength: 7 })
  .chain((nodes) => {
    const pair = fc.shuffledSubarray(
      nodes.map(({ id }) => id),
      { minLength: 2, maxLength: 2 },
    );
    const arc = merged(
      pair.map(([from, to]) => ({ from, to })),
      lawOr(chances),
      maybe({ name: names }),
      maybe({ directed: fc.constant(true) }),
    );
    return merged(
      maybe({ name: names }),
      maybe({ map: fc.constant({ west: -122.5, north: 47.6, xPerDegree: 10.25, yPerDegree: 1e21 }) }),
      maybe({ hours: between(0, 1e6) }),
      questionsOf(nodes.map(({ id }) => id)),
      fc.record({ nodes: fc.constant(nodes), arcs: fc.array(arc, { maxLength: 8 }) }),
    );
  });

const risk = merged(
  fc.record({
    id: fc
      .oneof(names, fc.constantFrom('[]', '["a"]', 'true', 'null', 'NaN', 'none', 'a|b'))
      .filter((id) => id.trim() !== ''),
  }),
  lawOr(
    fc.oneof(maybe({ p: probability }), maybe({ q: probability }), fc.constant({ p: '0.99999999999999999' })),
  ),
);

function sharing(flat, risks) {
  const some = fc
    .shuffledSubarray(risks.map(({ id }) => id))
    .map((ids) => (ids.length > 0 ? { risks: ids } : {}));
  const members = (parts) => fc.tuple(...parts.map((part) => merged(fc.constant(part), some)));
  return merged(
    fc.constant({ ...flat, risks }),
    fc.record({ nodes: members(flat.nodes), arcs: members(flat.arcs) }),
  );
}

export const networks = fc
  .tuple(
    withoutRisks,
    fc.oneof(fc.constant([]), fc.uniqueArray(risk, { selector: ({ id }) => id, maxLength: 4 })),
  )
  .chain(([flat, risks]) => sharing(flat, risks))
  .map((flat) => unflatten(flat));
