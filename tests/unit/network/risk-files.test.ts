import { describe, expect, test } from 'vitest';
import { correspond, withRiskIds } from '../../../web/network/correspondence';
import { flatten, unflatten } from '../../../web/network/flat';
import { checkStated } from '../../../web/network/gaps';
import { formatFragment, parseFragment } from '../../../web/network/link';
import { fromColumns, toColumns } from '../../../web/network/link/columns';
import { withOverrides } from '../../../web/network/nodes';
import { questionOf } from '../../../web/network/question';
import { readNetwork } from '../../../web/network/read';
import { sameNetwork } from '../../../web/network/same';
import { writeNetwork, writingNotes } from '../../../web/network/write';

const PUMPS = {
  source: 's',
  sink: 't',
  risks: [
    { id: 'supply', p: 0.99 },
    { id: 'duct-7', mtbf: 40000, mttr: 24, units: 2 },
  ],
  nodes: [{ id: 's' }, { id: 't', risks: ['duct-7'] }],
  arcs: [
    { from: 's', to: 't', p: 0.95, risks: ['supply'] },
    { from: 's', to: 't', p: 0.95, risks: ['supply', 'duct-7'] },
  ],
};
const pumps = unflatten(PUMPS);

/** The risks stand on line 2, and the second arc on line 4. */
const file = (
  risks,
  second = '"risks": ["supply"]',
  head = '"layercut": 3',
) => `{ ${head}, "source": "s", "sink": "t",
  "risks": ${risks},
  "arcs": [{ "from": "s", "to": "t", "p": 0.95 },
           { "from": "s", "to": "t", "p": 0.95, ${second} }] }`;
const SUPPLY = '[{ "id": "supply", "p": 0.99 }]';
const risksIn = ({ network }) => network.arcs.map(({ risks }) => risks);
const cautionsOf = ({ notes, cautions }) => notes.slice(0, cautions).join(' ');

describe('a Layercut file', () => {
  test('gives its risks, and is written as it was read', () => {
    const reading = readNetwork(JSON.stringify({ layercut: 3, ...PUMPS }));
    expect(flatten(reading.network)).toEqual(PUMPS);
    expect(reading.cautions).toBe(0);
    expect(JSON.parse(writeNetwork(reading.network, 'json'))).toEqual({ layercut: 3, ...PUMPS });
  });

  test.each([
    [
      'an unknown risk',
      SUPPLY,
      '"risks": ["suply"]',
      /^Line 4, at arcs\[1\]: no risk .*"suply". Did you mean "supply"/,
    ],
    ['a risk, where none is listed', '[]', undefined, /^Line 4.*no risk has the id "supply". Add it/],
    [
      'two risks of one id',
      '[{ "id": 7 },\n{ "id": "7" }]',
      undefined,
      /^Line 3.*second risk has the id "7".*line 2/,
    ],
    ['an empty id', '[{ "id": " ", "p": 0.9 }]', undefined, /^Line 2, at risks\[0\]: a risk has no id/],
    ['no id', '[{ "p": 0.9 }]', undefined, /^Line 2, at risks\[0\]: a risk has no id/],
    ['an id that is a list', '[{ "id": ["a"] }]', undefined, /^Line 2, at risks\[0\].id: a risk needs an id/],
    ['states', '[{ "id": "supply", "states": "0:0.1 1:0.9" }]', undefined, /risks\[0\].states: .*no states/],
    ['a capacity', '[{ "id": "supply", "p": 1, "capacity": 3 }]', undefined, /capacity: .*no capacity/],
    ['a risk with risks', '[{ "id": "supply", "risks": ["b"] }, "b"]', undefined, /cannot have risks/],
    [
      'a risk that lists its arcs',
      '[{ "id": "supply", "arcs": [1, 2] }]',
      undefined,
      /no field "arcs".*names it/,
    ],
    ['a chance past 1', '[{ "id": "supply", "p": 1.5 }]', undefined, /^Line 2, at risks\[0\]: .*"1.5"/],
    [
      'figures that disagree',
      '[{ "id": "supply", "p": 0.9, "q": 0.2 }]',
      undefined,
      /Line 2.*different things/,
    ],
    [
      'a misspelt figure',
      '[{ "id": "supply", "mtbf": 9, "mtrr": 1 }]',
      undefined,
      /Line 2.*Did you mean "mttr"/,
    ],
    ['risks that are no list', '{ "supply": 0.99 }', undefined, /^Line 2, at risks: this should be a list/],
    ['a part’s risks that are a flag', SUPPLY, '"risks": true', /^Line 4.*must be a list of the ids/],
    [
      'a part’s risks with figures',
      SUPPLY,
      '"risks": [{ "id": "supply" }]',
      /^Line 4.*must be a list of the ids/,
    ],
  ])('is refused for %s, with the place', (_, risks, second, message) => {
    expect(() => readNetwork(file(risks, second))).toThrow(message);
  });

  test('is refused for "risk" in place of the list "risks"', () => {
    expect(() => readNetwork(file(SUPPLY).replace('"risks"', '"risk"'))).toThrow(/Did you mean "risks"/);
  });

  test.each([
    ['numbers', '[{ "id": 7, "p": 0.99 }]', '"risks": [7]', '7'],
    ['one id for a list', SUPPLY, '"risks": "supply"', 'supply'],
    ['an id twice', SUPPLY, '"risks": ["supply", "supply"]', 'supply'],
    ['a capital', SUPPLY, '"Risks": ["supply"]', 'supply'],
  ])('may name a risk by %s', (_, risks, second, id) => {
    const reading = readNetwork(file(risks, second));
    expect(risksIn(reading)).toEqual([undefined, [id]]);
    expect(flatten(reading.network).risks).toEqual([{ id, p: 0.99 }]);
  });

  test('keeps a risk that no part names, with a caution', () => {
    const reading = readNetwork(file(SUPPLY, '"risks": []'));
    expect(reading.network.risks).toHaveLength(1);
    expect(reading.network.arcs[1]).not.toHaveProperty('risks');
    expect(cautionsOf(reading)).toMatch(/No arc or node names the risk "supply"/);
  });

  test('cautions where a risk’s p looks like the chance that it strikes', () => {
    expect(cautionsOf(readNetwork(file('[{ "id": "supply", "p": 0.01 }]')))).toMatch(/does not strike/);
    expect(cautionsOf(readNetwork(file('[{ "id": "supply", "q": 0.01 }]')))).toBe('');
  });

  test('of version 2 heeds a list of risks, and passes over a remark of that name', () => {
    expect(risksIn(readNetwork(file(SUPPLY, undefined, '"layercut": 2')))).toEqual([undefined, ['supply']]);
    const remarked = readNetwork(file('"see the annex"', '"risks": "floods"', '"layercut": 2'));
    expect(remarked.network).not.toHaveProperty('risks');
  });

  test('is refused past the limit of memberships', () => {
    const risks = Array.from({ length: 1001 }, (_, id) => id);
    const text = file(JSON.stringify(risks), `"risks": ${JSON.stringify(risks)}, "copies": 1000`);
    expect(() => readNetwork(text, { map: { count: 'copies' } })).toThrow(/over the limit of 1,000,000/);
  });
});

describe('a risk without a figure', () => {
  const { network, blanks } = readNetwork(file('[{ "id": "supply" }]'));

  test('is named, with its place, before anything is computed', () => {
    expect(() => checkStated(network, blanks)).toThrow(
      /^The risk "supply" \(line 2, at risks\[0\]\) has no probability.*--missing-risk-p/,
    );
  });

  test('is filled by its own flag, and by no other', () => {
    const others = withOverrides(network, { p: 0.5, missingP: 0.5, missingNodeP: 0.5 });
    expect(flatten(others).risks).toEqual([{ id: 'supply' }]);
    expect(risksIn({ network: others })).toEqual([undefined, ['supply']]);
    expect(flatten(withOverrides(network, { missingRiskP: 0.75 })).risks).toEqual([
      { id: 'supply', p: 0.75 },
    ]);
    expect(withOverrides(pumps, { missingRiskP: 0.75 })).toBe(pumps);
  });

  test('that only ages needs a mission time', () => {
    const ageing = readNetwork(file('[{ "id": "supply", "mtbf": 900 }]')).network;
    expect(() => checkStated(ageing)).toThrow(/risk "supply" has an MTBF, but no MTTR or mission time/);
    expect(() => checkStated(withOverrides(ageing, { hours: 10 }))).not.toThrow();
  });
});

describe('a link', () => {
  test('holds the risks', () => {
    expect(parseFragment(formatFragment(pumps)).network).toEqual(pumps);
  });

  test.each([
    ['a risk past the list', (named) => named.arcs.risks[0].push(2)],
    ['one risk twice', (named) => named.arcs.risks[0].push(0)],
    ['two risks of one id', (named) => named.risks.id.fill('supply')],
    ['no list of risks', (named) => delete named.risks],
    ['a chance past 1', (named) => named.risks.p.fill(2)],
  ])('is damaged if it has %s', (_, damage) => {
    const columns = toColumns(pumps);
    damage(columns.at(-1));
    expect(fromColumns(columns, 3)).toBeUndefined();
  });
});

describe('an edit', () => {
  test('of a risk or of its members makes another network, and the same question', () => {
    const edits = [
      { risks: PUMPS.risks.with(0, { id: 'supply', p: 0.9 }) },
      { risks: [...PUMPS.risks, { id: 'flood' }] },
      { arcs: PUMPS.arcs.with(1, PUMPS.arcs[0]) },
      { nodes: [{ id: 's' }, { id: 't' }] },
    ];
    expect(sameNetwork(pumps, unflatten(PUMPS))).toBe(true);
    for (const edit of edits) expect(sameNetwork(pumps, unflatten({ ...PUMPS, ...edit }))).toBe(false);
    expect(questionOf(pumps)).toEqual({ source: 's', sink: 't' });
  });

  test('that renames a risk leaves it the same part, and one that deletes it does not', () => {
    const renamed = withRiskIds(pumps, new Map([['supply', 'mains']]));
    expect(risksIn({ network: renamed })).toEqual([['mains'], ['mains', 'duct-7']]);
    const { part, riskRenames } = correspond(pumps, renamed);
    expect([part(4), part(5), [...riskRenames]]).toEqual([4, 5, [['supply', 'mains']]]);
    const fewer = correspond(pumps, { ...pumps, risks: pumps.risks.slice(1) });
    expect([fewer.part(4), fewer.part(5)]).toEqual([undefined, 4]);
  });
});

test('plain CSV says what it leaves out of the risks', () => {
  expect(writingNotes(pumps, 'plain-csv')[0]).toMatch(/the risks' figures.*the nodes' risks/);
});

test.each(['graphml', 'dot'])('a risk that %s does not list is refused', (format) => {
  const text = writeNetwork(pumps, format).replace('supply', 'mains');
  expect(() => readNetwork(text)).toThrow(/^Line \d+: no risk has the id "supply"/);
});
