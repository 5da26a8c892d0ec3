import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sheetsOf } from '../../../web/network/formats/workbook/sheets';
import { displayOf } from '../../../web/network/formats/workbook/shown';
import { readNetwork } from '../../../web/network/read';
import { arcsOf, flatOf, notesOf } from './summary';
import { workbookOf } from './workbook';

const cellsOf = (bytes) => sheetsOf(bytes).flatMap((sheet) => sheet.content().rows.map(({ cells }) => cells));

const plant = workbookOf({
  Cover: [['Version', 3]],
  Sites: [
    ['Site', 'Latitude', 'Longitude', 'MTBF (h)', 'MTTR (h)'],
    ['A', 60, 10, 990, 10],
    ['B', 61, 11],
  ],
  Lines: [['Feeders'], [], [undefined, 'From', 'To', 'p'], [undefined, 'A', 'B', 0.5]],
  Planned: [
    ['A', 'C', 0.25],
    ['C', 'B', 0.75],
  ],
});

test('the sheet that names its ends is read, with the sheet of its nodes', () => {
  expect(() => readNetwork(plant)).toThrow(/"Planned" may hold more arcs/);
  const options = { skipSheets: ['Planned'] };
  const { network, sheet, notes } = readNetwork(plant, options);
  expect([sheet, arcsOf(plant, options)]).toEqual(['Lines', 'A~B:0.5']);
  expect(flatOf(plant, options).nodes[0]).toMatchObject({ id: 'A', mtbf: 990, mttr: 10 });
  expect(network.map).toMatchObject({ west: 10, north: 61 });
  expect(notes.join()).toMatch(/nodes from "Sites". Not read: "Cover", "Planned"/);
});

test('another sheet is picked by its name or its number', () => {
  const assume = ['unlisted-nodes'];
  for (const sheet of ['planned', 4]) expect(arcsOf(plant, { sheet, assume })).toBe('A~C:0.25 | C~B:0.75');
  expect(arcsOf(plant, { alsoSheets: ['Planned'], assume })).toBe('A~B:0.5 | A~C:0.25 | C~B:0.75');
  expect(() => readNetwork(plant, { sheet: 'Sites' })).toThrow(/table of nodes/);
  expect(() => readNetwork(plant, { sheet: 'Costs' })).toThrow(/no sheet "Costs". It has "Cover"/);
  expect(() => readNetwork('s t', { sheet: 1 })).toThrow(/Only a workbook/);
});

test('a cell is read as it is shown', () => {
  const rich = { xml: 't="inlineStr"><is><r><t>R&amp;</t></r><r><t>D</t></r></is>' };
  const rows = [
    ['From', 'To', 'Availability (%)', 'MTTR', 'In service'],
    [rich, 7, { xml: 's="1"><f>1-0.005</f><v>0.99499999999999988</v>' }, { xml: 's="2"><v>1.25</v>' }],
    [undefined, 8, 99, undefined, { xml: 't="b"><v>0</v>' }],
  ];
  const bytes = workbookOf({ Lines: rows }, { Lines: '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>' });
  expect(cellsOf(bytes).slice(1)).toEqual([
    ['R&D', '7', '99.5%', '30 h'],
    ['R&D', '8', '99', '', 'FALSE'],
  ]);
  expect(notesOf(bytes)).toMatch(/not in service \(the first: row 3 of "Lines"\)/);
});

test.each([
  ['t="e"><v>#DIV/0!</v>', /Row 2 of "Lines": .*"#DIV\/0!"/],
  ['><f>A1*2</f><v/>', /Row 2 of "Lines": .*not calculated/],
])('a cell without a value, %s, is no empty cell', (xml, message) => {
  expect(() =>
    readNetwork(
      workbookOf({
        Lines: [
          ['from', 'to', 'p'],
          ['s', 't', { xml }],
        ],
      }),
    ),
  ).toThrow(message);
});

test('what is no whole workbook is refused as that', () => {
  expect(() => readNetwork(plant.subarray(0, -200))).toThrow(/damaged or cut off/);
  expect(() => readNetwork(zipSync({ 'content.xml': new Uint8Array(1) }))).toThrow(/\.ods/);
});

test.each([
  ['0.00', 0.99995, '0.99995'],
  ['0%', 0.99995, '99.995%'],
  ['0.0"%"', 0.55, '0.55%'],
  ['0.0\\%', 0.5, '0.5%'],
  ['0.0E+00', 1.2345e-7, '1.2345e-7'],
  ['# ?/?', 0.3, '0.3'],
  ['#,##0', 8760, '8760'],
  ['0 "days"', 2.5, '2.5 days'],
  ['0 "days"', 2, '2 days'],
  ['General" min"', 90.123456789012, '90.123456789012 min'],
  ['0.0,," Mb/s"', 12_340_000, '12.34 Mb/s'],
  ['[<1]0.0%;0" h"', 0.25, '25%'],
  ['#,##0.00\\ _P_t_s', 2, '2'],
  ['[$€-407]#,##0.00;[Red](#,##0.00)', -3, '-3'],
  ['_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)', 0, '0'],
  ['0;-0;"-"', 0, '0'],
  [';;;', 0.5, '0.5'],
  ['"Yes";;"No"', 0, 'No'],
  ['"Bus "000', 7, 'Bus 007'],
  ['[h]:mm', 1.25, '30 h'],
  ['h:mm', 1.25, '30 h'],
  ['d:hh:mm', 1.25, '30 h'],
  ['[mm]', 0.0625, '90 min'],
  ['mm:ss', 1 / 72, '20 min'],
  ['d-mmm-yy', 45_000, '2023-03-15'],
  ['mmm', 45_000, '2023-03-15'],
])('under the format %s, %d is %j', (pattern, value, text) =>
  expect(displayOf(pattern, false)(value)).toBe(text),
);

/** The workbook with each of its parts renamed or rewritten. */
const repacked = (bytes, change) =>
  zipSync(
    Object.fromEntries(
      Object.entries(unzipSync(bytes)).map(([name, part]) => {
        const [path, xml] = change(name, strFromU8(part));
        return [path, strToU8(xml)];
      }),
    ),
  );

test('only cells are cells: a drop-down’s formula, a comment and a guide to pronunciation are not', () => {
  const kanji = { xml: 't="inlineStr"><is><t>東京_x000D_</t><rPh><t>トウキョウ</t></rPh></is>' };
  const rest = '<!-- <c r="A1"><v>9</v></c> --><extLst><ext><xm:f>Lists!A1:A3</xm:f></ext></extLst>';
  const error = { xml: 't="e"><f>NA()</f><v>#N/A</v>' };
  expect(cellsOf(workbookOf({ Lines: [[kanji, error, 'b']] }, { Lines: rest }))).toEqual([
    ['東京', '#N/A', 'b'],
  ]);
});

test.each([
  ['sheet0.xml', 'xl/sheet0.xml'],
  ['/data/My%20Sheet.xml', 'data/my sheet.xml'],
  ['../data/./sheet.xml', 'data/sheet.xml'],
])('a sheet lies where its relationship %s points', (target, path) => {
  const moved = repacked(workbookOf({ Lines: [['a', 'b']] }), (name, xml) => [
    name.includes('worksheets') ? path : name,
    xml.replace('worksheets/sheet0.xml', target),
  ]);
  expect(cellsOf(moved)).toEqual([['a', 'b']]);
});

test('a formula’s 0 is only a stand-in where the workbook awaits calculation', () => {
  const saved = workbookOf({
    Lines: [
      ['from', 'to', 'q'],
      ['s', 't', { xml: '><f>1-1</f><v>0</v>' }],
    ],
  });
  const awaiting = repacked(saved, (name, xml) => [
    name,
    xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'),
  ]);
  expect(arcsOf(saved)).toBe('s~t:1');
  expect(() => readNetwork(awaiting)).toThrow(/Row 2 of "Lines": .*not calculated/);
});

test('no more is inflated than a file may hold', { tags: 'slow' }, () => {
  const swollen = repacked(plant, (name, xml) => [
    name,
    name.includes('Strings') ? xml + ' '.repeat(51 * 2 ** 20) : xml,
  ]);
  expect(() => readNetwork(swollen)).toThrow(/once inflated, is over the limit/);
});

test.each(['-', '–', '[-]', '( )'])(
  'a row of units under the nodes’ header is no node, with %s for its key',
  (key) => {
    const { network } = readNetwork(
      workbookOf({
        Buses: [
          ['Bus', 'MTBF', 'MTTR'],
          [key, 'years', 'h'],
          [1, 2, 4],
          [2, 3, 4],
        ],
        Lines: [
          ['From bus', 'To bus', 'p'],
          [1, 2, 0.5],
        ],
      }),
    );
    expect([network.source, network.nodes.map(({ id }) => id)]).toEqual(['1', ['1', '2']]);
  },
);
