import { expect, test } from 'vitest';
import { OutOfScope } from '../../../web/lessons/framework/scope';
import { Lacking, TooLarge } from '../../../web/lessons/framework/subject';
import { range } from '../../../web/lessons/framework/table';
import { mark } from '../../../web/lessons/practice/marking';
import { blanked, sheetsOf } from '../../../web/lessons/practice/worksheet';
import { exampleNetwork } from '../../../web/network/examples';
import { unflatten } from '../../../web/network/flat';
import { plain } from '../../../web/text/prose';
import { frameAt, framesOf, lastFormula, open, reaches, tableOf, texts } from './support';

const station = open('repair', 'pump-station');
const number = (text) => Number(text.replaceAll(',', ''));
const between = (arcs, more = {}) =>
  unflatten({
    source: 's',
    sink: 't',
    nodes: [{ id: 's' }, { id: 't' }],
    arcs: arcs.map((figures) => ({ from: 's', to: 't', ...figures })),
    ...more,
  });
const wordsOf = (steps) =>
  framesOf(steps)
    .flatMap(({ sentence, formula = [], quiz }) => [sentence, formula, quiz?.prompt ?? []].map(plain))
    .join(' | ');

test('the pump station has its availability by hand, and the same history for ever', () => {
  expect(plain(frameAt(station, 'network', 1).formula)).toBe(
    'A(network) = (1 − 0.1 × 0.25) × 0.95 = 0.92625',
  );
  expect(texts(tableOf(station, 'events'), 'Time, h').join(' ')).toBe(
    '12.12 31.24 37.09 38.40 64.89 67.18 68.71 74.14',
  );
  expect(texts(tableOf(station, 'Longer'), 'Outages')).toMatchInlineSnapshot(`
    [
      "31",
      "247",
      "2,757",
      "27,668",
    ]
  `);
  expect(station.sections.map(({ name, first }) => `${first} ${name}`).join(', ')).toMatchInlineSnapshot(
    `"1 Question, 2 One part, 7 The network, 10 A history, 21 Leaps, 27 Summary"`,
  );
  const { whole } = frameAt(station, 'tally').diagram;
  expect(whole.down.flat()).toEqual([37.09, 38.4, 67.18, 68.71]);
});

test('working from the figures on show is marked right', () => {
  const answers = [
    ['chain', 0, '1/90'],
    ['chain', 3, '90%'],
    ['network', 1, '0.926'],
    ['network', 2, String(0.07375 * 8760)],
    ['start', 0, (-90 * Math.log(0.87402)).toFixed(4)],
    ['start', 0, '12.1'],
    ['tally', 0, (1 - (38.4 - 37.09 + 68.71 - 67.18) / 74.14).toFixed(3)],
  ];
  for (const [scene, row, typed] of answers)
    expect(mark(station.subject, frameAt(station, scene, row).quiz, typed).verdict, typed).toBe('right');
});

test('each sheet can be worked from what it prints, and has an answer of its own', () => {
  const sheets = sheetsOf(station, 4, 2).map(({ steps }) => steps);
  for (const { worksheet, subject } of sheets) {
    const [parts, starts, events] = worksheet.tables.map(blanked);
    const step = Number(/nearest ([\d.]+) h/.exec(worksheet.givens.map(plain).join())[1]);
    const spell = (mean, rho) => Math.max(1, Math.round((-number(mean) * Math.log(Number(rho))) / step));
    const means = [texts(parts, 'MTTR, h'), texts(parts, 'MTBF, h')];
    const due = texts(starts, 'ρ').map((rho, part) => spell(means[1][part], rho));
    const states = due.map(() => 1);
    let [now, down] = [0, 0];
    for (const rho of texts(events, 'ρ')) {
      const part = due.indexOf(Math.min(...due));
      if (!reaches(subject.network, states)) down += due[part] - now;
      [now, states[part]] = [due[part], 1 - states[part]];
      due[part] += spell(means[states[part]][part], rho);
    }
    const [, hours, share] = worksheet.results.map(({ value }) => number(value));
    expect(hours).toBeCloseTo(down * step, 9);
    expect(share).toBeCloseTo(1 - down / now, 3);
  }
  expect(new Set(sheets.map(({ worksheet }) => worksheet.results[2].value)).size).toBe(4);
});

test('on a network that is seldom down, the first outage is shown close up, and time never runs back', () => {
  const ducts = open('repair', 'ducts');
  expect(wordsOf(ducts)).toContain('a₄ fails while a₅ is still down');
  const times = framesOf(ducts).flatMap(({ diagram }) => diagram?.now ?? diagram?.marks?.[0].x ?? []);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  const { window, whole, parts } = frameAt(ducts, 'outage', 1).diagram;
  expect(parts.map(({ name }) => name)).toEqual(['a₄', 'a₅']);
  expect(whole.down[0][1] - whole.down[0][0]).toBeGreaterThan((window[1] - window[0]) / 20);
});

test('a history that meets no outage says that it proves little, whatever the mission time', () => {
  const arcs = [{ mtbf: '10 years', mttr: 2, units: 3 }];
  const nodes = [{ id: 's', mtbf: 1e9, mttr: 1e-3 }, { id: 't' }];
  const words = wordsOf(open('repair', between(arcs, { nodes })));
  expect(words).toMatch(/proves little.*cannot measure the time down/);
  expect(words).not.toMatch(/NaN|undefined|Infinity/);
  expect(wordsOf(open('repair', between(arcs, { nodes, hours: 0 })))).toBe(words);
});

test('units that are needed, and a risk, count towards the exact value and the history alike', () => {
  const risks = [{ id: 'Power', mtbf: 990, mttr: 10 }];
  const network = between([{ mtbf: 90, mttr: 10, units: 3, needs: 2, risks: ['Power'] }], { risks });
  const [exact, share] = lastFormula(open('repair', network))
    .match(/0\.\d+/g)
    .map(Number);
  expect(exact).toBeCloseTo(0.972 * 0.99, 3);
  expect(share).toBeCloseTo(0.972 * 0.99, 2);
});

const mended = { mtbf: 90, mttr: 10 };

test.each([
  [exampleNetwork('bridge'), Lacking, /every part/],
  [between([mended, { p: 0.9 }]), Lacking, /Give a₂ an MTBF/],
  [between([mended], { nodes: [{ id: 's' }, { id: 't', failureRate: 0.1 }], hours: 3 }), Lacking, /node t/],
  [between(range(2).map(() => ({ ...mended, units: 51 }))), TooLarge, /100 units/],
  [between([mended], { demand: 1 }), OutOfScope, /a flow of 1/],
  [between([mended, { p: 1 }]), Error, /never down/],
])('a network without a history is declined, with the reason (%#)', (network, kind, words) => {
  expect(() => open('repair', network)).toThrow(kind);
  expect(() => open('repair', network)).toThrow(words);
});
