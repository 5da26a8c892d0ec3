// No figure is made up, and none loses its digits or its unit.
import { describe, expect, test } from 'vitest';
import { pack } from '../../../web/engine/pack';
import { improved } from '../../../web/network/better-law';
import { exampleNetwork } from '../../../web/network/examples';
import { amountOf, parseFigure } from '../../../web/network/figure';
import { flatten } from '../../../web/network/flat';
import { checkStated, gapsOf } from '../../../web/network/gaps';
import { lawOf, lawText } from '../../../web/network/law';
import { formatFragment, parseFragment } from '../../../web/network/link';
import { readNetwork } from '../../../web/network/read';
import { SAVED_FORMATS, writeNetwork } from '../../../web/network/write';
import { layercut, layercutJson } from '../../support/command';
import { core } from '../../support/engine';

const solved = (text, options) => core.solveExact(pack(readNetwork(text, options).network));

function refusalOf(text, options) {
  const { network, blanks } = readNetwork(text, options);
  return () => checkStated(network, blanks);
}

describe('a figure', () => {
  test.each([
    ['failureRate', '2 a year', '2 per year', 2 / 8760],
    ['failureRate', '0,5/yr', '0.5 per year', 0.5 / 8760],
    ['failureRate', '20 failures per million hours', '20 per 1000000 hours', 2e-5],
    ['failureRate', '250 fit', '250 FIT', 2.5e-7],
    ['failureRate', '1e-4 per hour', 1e-4, 1e-4],
    ['mtbf', '1 a', '1 year', 8760],
    ['mtbf', '1,000,000 h', 1e6, 1e6],
    ['mttr', '90min', '90 minutes', 1.5],
    ['q', '87.6 h/yr', '87.6 hours per year', 0.01],
    ['p', '99.9 %', 0.999, 0.999],
    ['p', '9.000000000000000222e-01', 0.9, 0.9],
  ])('of %s typed as %j is %j', (field, text, figure, amount) => {
    expect(parseFigure(field, text)).toBe(figure);
    expect(amountOf(figure) / amount).toBeCloseTo(1, 14);
  });

  test.each([
    ['mtbf', '2 per year'],
    ['failureRate', '3 days'],
    ['mttr', '5 m'],
    ['mtbf', '8,760'],
    ['p', '1 year'],
  ])('of %s cannot be %j', (field, text) => expect(parseFigure(field, text)).toBeUndefined());

  test.each([
    ['s t 0.99999999999999999', 1e-17],
    ['s t 0.9999999999999999', 1e-16],
    ['s t 0.9999999999999999999999975', 2.5e-24],
    ['from;to;availability (%)\ns;t;99,999999999999999', 1e-17],
    ['{"layercut":3,"arcs":[{"from":"s","to":"t","p":0.99999999999999999}]}', 1e-17],
    ['graph { s -- t [p=0.99999999999999999] }', 1e-17],
  ])('keeps its nines: %s', (text, fails) => {
    const { network } = readNetwork(text);
    const copies = SAVED_FORMATS.map((format) => readNetwork(writeNetwork(network, format)).network);
    for (const each of [network, parseFragment(formatFragment(network)).network, ...copies])
      expect(core.solveExact(pack(each)).fails).toBe(fails);
  });

  test('keeps its unit in every file that reopens the same, and when it is improved', () => {
    const { network } = readNetwork('from,to,Failures per year,Repair time (days)\ns,t,2,3');
    for (const format of ['json', 'csv', 'graphml', 'dot'])
      expect(writeNetwork(network, format)).toMatch(/2 per year.*3 days|3 days.*2 per year/);
    expect(lawText(improved(network.arcs[0].law))).toBe('failure rate 0.2 per year, MTTR 3 days');
    expect(core.solveExact(pack(network)).fails).toBeCloseTo(72 / (4380 + 72), 15);
  });

  test('needs no unit in its heading where each cell has one', () => {
    expect(solved('from,to,Failure rate,MTTR\ns,t,2\u00a0per\u00a0year,72').fails).toBeCloseTo(
      72 / (4380 + 72),
      15,
    );
  });

  test('is not improved where there is none', () => {
    expect(() => improved(lawOf({}))).toThrow(/no figure/);
  });
});

describe('a figure that is not given', () => {
  const BLANK = 'from,to,availability\ns,a,0.99\na,t,\n';

  test.each(SAVED_FORMATS)('is still missing after a link and %s', (format) => {
    const linked = parseFragment(formatFragment(readNetwork(BLANK).network)).network;
    const { network } = readNetwork(writeNetwork(linked, format));
    expect(flatten(network).arcs.map(({ p }) => p)).toEqual([0.99, undefined]);
    expect(() => core.solveExact(pack(network))).toThrow(/Arc 2 has no probability/);
  });

  test.each([
    [BLANK, /"a – t" \(line 3, column "availability"\) has no probability.*--missing-p/],
    ['s a\na t', /2 arcs have no probability; the first is a1, "s – a" \(line 1\).*--missing-p/],
    ['from,to,mtbf,mttr\ns,a,90,1\na,t,90,', /line 3, column "mttr"\) has an MTBF, but no MTTR/],
    ['from,to,mtbf,mttr\ns,a,90,1\na,t,,2', /line 3, column "mtbf"\) has an MTTR, but no MTBF/],
    ['from,to,mtbf\ns,t,90', /--hours/],
    ['graph { a [mtbf=90]; s -- a -- t [p=1] }', /node "a".*--hours/],
  ])('is named with its place: %j', (text, message) => expect(refusalOf(text)).toThrow(message));

  test('is given by missingP to that arc alone, and by p to all', () => {
    expect(solved(BLANK, { missingP: 0.5 }).works).toBeCloseTo(0.495, 15);
    expect(solved(BLANK, { p: 0.5 }).works).toBe(0.25);
  });

  test('is not given by missingP to parts that only age, whose figures it would hide', () => {
    const text = 'from,to,mtbf\ns,a,100\na,t,';
    expect(refusalOf(text, { missingP: 0.5 })).toThrow(/--hours/);
    expect(solved(text, { missingP: 0.5, hours: 100 }).works).toBeCloseTo(0.5 / Math.E, 15);
  });

  test('is in no example', () => {
    for (const name of ['bridge', 'water', 'backbone', 'flow-bridge', 'grid-3x3', 'benchmark-6'])
      expect(gapsOf(exampleNetwork(name))).toEqual([]);
  });
});

test.each([
  ['{"from":"t","to":"s","p":0.5,"directd":true}', /"directd"/],
  ['{"from":"s","to":"t","p":0.5,"mtbf":999,"mttr":1}', /say different things/],
])('the arc %s is asked about in a file of version 3, and was not in version 2', (arc, message) => {
  expect(() => readNetwork(`{"layercut":3,"arcs":[${arc}]}`)).toThrow(message);
  expect(readNetwork(`{"layercut":2,"arcs":[${arc}]}`).network.arcs).toHaveLength(1);
});

test('a file of version 3 may have a remark, and no list that Layercut would pass over', () => {
  const file = (more) => JSON.stringify({ layercut: 3, ...more, arcs: [{ from: 's', to: 't', p: 0.5 }] });
  expect(solved(file({ comment: 'Draft' })).works).toBe(0.5);
  expect(() => readNetwork(file({ hazards: [{ p: 0.5 }] }))).toThrow(/no field "hazards"/);
});

describe('the command', () => {
  test.each(['run', 'report', 'experiment'])('%s refuses a network without figures', (name) => {
    expect(layercut([name, '-'], 's a\na t')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--missing-p'),
    });
  });

  test('inspects and links one, and makes no report from that link', () => {
    expect(layercutJson(['inspect', '-'], 's a\na t').superCut).toEqual([1]);
    const { link } = layercutJson(['link', '-'], 's a\na t');
    expect(layercut(['report', link]).status).toBe(2);
    expect(layercutJson(['run', link, '--missing-p', '0.99999999999999999']).unreliability).toBe(2e-17);
  });

  test('says what it answers, and gives no downtime without repair', () => {
    const words = ['run', 'example:water', '--hours', '720'];
    const found = layercutJson(words);
    expect(found).toMatchObject({
      version: expect.stringMatching(/^\d/),
      question: {
        source: 'Lake',
        sink: 'Hospital',
        alsoFrom: ['Wells'],
        alsoTo: ['School', 'Hilltop'],
        hours: 720,
      },
      questionText: expect.stringMatching(/Lake or Wells reaches .* after 720 hours without repair/),
    });
    expect(found).not.toHaveProperty('downtimeHours');
    const { stdout } = layercut(words);
    expect([/after 720 hours without repair/.test(stdout), /downtime/i.test(stdout)]).toEqual([true, false]);
    expect(layercut(['report', 'example:bridge', '--p', '0.99']).stdout).not.toMatch(/downtime/i);
  });

  test.each([
    [
      's a 0.9\nb t 0.9',
      ['--format', 'edge-list'],
      /^No path leads from "s" to "t", so the reliability is 0\.$/,
    ],
    ['s a 0.9\nt -> a 0.9', [], /one-way arcs ran both ways/],
    ['s a 0.9\na t 0', [], /"a – t" has no chance of working/],
    ['from,to,p,capacity\ns,t,0.9,3', ['--demand', '4'], /demand of 4 is not met/],
    ['s a 1e-200\na t 1e-200', [], /too small to hold/],
  ])('says why %j gives 0', (text, flags, why) => {
    const { reliability, warnings } = layercutJson(['run', '-', ...flags], text);
    expect([reliability, warnings.at(-1)]).toEqual([0, expect.stringMatching(why)]);
  });
});
