import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readNetwork } from '../../../web/network/read';
import { arcsOf, notesOf } from './summary';
import { workbookOf } from './workbook';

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

test('the first sheet that holds arcs is read, with the sheet of their nodes', () => {
  const { network, sheet, notes } = readNetwork(plant);
  expect([sheet, arcsOf(plant)]).toEqual(['Lines', 'A~B:0.5']);
  expect(network.nodes[0]).toMatchObject({ id: 'A', mtbf: 990, mttr: 10 });
  expect(network.map).toMatchObject({ west: 10, north: 61 });
  expect(notes[0]).toMatch(/nodes from "Sites". Not read: "Cover", "Planned"/);
});

test('another sheet is picked by its name or its number', () => {
  for (const sheet of ['planned', 4]) expect(arcsOf(plant, { sheet })).toBe('A~C:0.25 | C~B:0.75');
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
  expect(readNetwork(bytes).network.arcs).toEqual([{ from: 'R&D', to: '7', p: 0.995, mttr: 30 }]);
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
