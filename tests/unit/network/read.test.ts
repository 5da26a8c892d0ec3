import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/network/read';
import { parseNumber } from '../../../web/text/numbers';
import { arcsOf, notesOf } from './summary';

test('numbers are read as people write them, and nothing else is', () => {
  expect(['0,95', ' 95 %', '9.5E-1', '.95', '+0.95', '０．９５'].map(parseNumber)).toEqual(
    Array(6).fill(0.95),
  );
  expect(parseNumber('99.9%')).toBe(0.999);
  expect(['', '0x1', '1e999', 'Infinity', '1,000.5', '0.9x', '1/2', '.'].map(parseNumber)).toEqual(
    Array(8).fill(undefined),
  );
});

describe('terminals', () => {
  test.each([
    ['a t\nt s\ns b', {}, 's t'],
    ['10 9\n9 2', {}, '2 10'],
    ['x y\ny a', {}, 'x a'],
    ['t a\na b', {}, 'a t'],
    ['1 2\n2 3', { source: '3' }, '3 2'],
    ['# source: b\nsink = a\na b\nb c', {}, 'b a'],
    ['# Source: a survey\na b', {}, 'a b'],
    ['graph { source=b; sink=a; a -- b -- c }', { sink: 'c' }, 'b c'],
    ['graph [ node [ id 0 label "7" ] node [ id 1 label "9" ] node [ id 2 label "8" ] ]', {}, '0 1'],
  ])('of %j with %j are %s', (text, options, expected) => {
    const { source, sink } = readNetwork(text, options).network;
    expect(`${source} ${sink}`).toBe(expected);
  });

  test('are noted when they are guessed, and only then', () => {
    expect(notesOf('1 2')).toMatch(/Took "1" as the source \(the lowest number\)/);
    expect(notesOf('1 2', { source: '1', sink: '2', p: 0.5 })).toBe('');
  });
});

test('a name that is an id and a label is an id where the other terminal is plainly one', () => {
  const text = 'graph { 0 [label=Lima]; 1 [label=Quito]; 2 [label=1]; 0 -- 1 -- 2 }';
  expect(readNetwork(text, { source: '0', sink: '1' }).network.sink).toBe('1');
  expect(() => readNetwork(text, { source: 'Lima', sink: '1' })).toThrow(/"id:1".*"label:1"/);
});

describe('encodings', () => {
  const text = 'from;to;p\r\nZürich;Šid;0,5\r\n';
  const windows = Buffer.from(text.replace('Š', '\x8a'), 'latin1');

  test.each([
    ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['old Mac line ends', Buffer.from(text.replaceAll('\n', ''))],
    ['Windows-1252', windows],
  ])('%s reads like a clean file', (_, bytes) => expect(arcsOf(bytes)).toBe('Zürich~Šid:0.5'));

  const NAMES = [
    'Å',
    'Bâle',
    'Besançon',
    'Køge',
    'São João',
    'Ñuñoa',
    'Genève',
    'Þórshöfn',
    'Müller Straße',
    'ÉÈ',
    'Café',
  ];

  test.each(NAMES)('a short file keeps the name %s', (name) => {
    for (const line of [
      `s;${name};0,5\r\n`,
      `from,to,p\ns,${name},0.5`,
      `${'# the station and the\n'.repeat(50)}s -- ${name} 0.5`,
    ])
      for (const bytes of [
        Buffer.from(line, 'latin1'),
        Buffer.from(line),
        Buffer.from(`\ufeff${line}`, 'utf16le'),
      ])
        expect(arcsOf(bytes)).toBe(`s~${name}:0.5`);
    expect(arcsOf(Buffer.from(`s -- ${name}`, 'latin1'))).toBe(`s~${name}`);
  });

  test('UTF-16 without a mark is refused with the flag that opens it', () => {
    const bytes = Buffer.from(text, 'utf16le');
    expect(() => readNetwork(bytes)).toThrow('--encoding utf-16le');
    expect(arcsOf(bytes, { encoding: 'utf-16le' })).toBe('Zürich~Šid:0.5');
  });

  test('a guessed code page is noted, and another can be chosen', () => {
    const polish = Buffer.from('s \xa3\xf3d\x9f', 'latin1');
    expect(notesOf(polish)).toMatch(/Windows-1252. If "£ódŸ" looks wrong/);
    expect(arcsOf(polish, { encoding: 'windows-1250' })).toBe('s~Łódź');
    expect(() => readNetwork(polish, { encoding: 'runes' })).toThrow(/"runes"/);
  });

  test('UTF-8 with one stray byte is refused at that line', () => {
    const bytes = Buffer.concat([Buffer.from('Zürich Genève\nGenève '), Buffer.from('Bâle', 'latin1')]);
    expect(() => readNetwork(bytes)).toThrow(/Line 2: .*not UTF-8/);
  });

  test('a damaged workbook is refused with what to do', () => {
    expect(() => readNetwork(Buffer.from('PK\x03\x04....'))).toThrow(/Save the sheet as CSV/);
  });
});

test('a format can be imposed, and the file’s name only names the network', () => {
  expect(arcsOf('0 1 1\n1 0 1\n1 1 0', { format: 'edge-list' })).toBe('0~1:1');
  expect(readNetwork('s t', { fileName: 'C:\\nets\\Campus.gml' })).toMatchObject({
    format: 'edge-list',
    network: { name: 'Campus' },
  });
  expect(() => readNetwork('s t', { format: 'gexf' })).toThrow(/no format "gexf"/);
});

test.each([
  ['50 MB', new Uint8Array(50 * 2 ** 20 + 1)],
  ['16,384 cells', `from,to\na,b${',x'.repeat(16_384)}`],
  ['200 levels', '['.repeat(1000)],
  ['200 levels', `graph [ ${'a [ '.repeat(1000)}`],
  ['200 levels', `graph ${'{'.repeat(1000)}`],
  ['200 levels', `<graphml>${'<a>'.repeat(1000)}`],
])('input past %s is refused by that name', (limit, data) => expect(() => readNetwork(data)).toThrow(limit));
