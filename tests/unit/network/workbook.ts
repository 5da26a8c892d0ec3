// A small .xlsx workbook, built as the format's specification lays one out.
import { strToU8, zipSync } from 'fflate';

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.000%"/><numFmt numFmtId="165" formatCode="[h]:mm"/>
</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`;

/** Each sheet is a list of rows. A cell is a string, a number, nothing, or `{ xml }` for what follows its reference. */
export function workbookOf(sheets, more = {}) {
  const strings = [];
  const cellOf = (value) => {
    if (typeof value === 'string') return `t="s"><v>${strings.push(value) - 1}</v>`;
    return value.xml ?? `><v>${value}</v>`;
  };
  const rowOf = (cells, row) =>
    `<row r="${row + 1}">${cells.map((value, at) => (value === undefined ? '' : `<c r="${String.fromCharCode(65 + at)}${row + 1}" ${cellOf(value)}</c>`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const each = (tag) => names.map(tag).join('');
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${each((name, at) => `<sheet name="${name}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(
      (_, at) => `<Relationship Id="r${at}" Target="worksheets/sheet${at}.xml"/>`,
    )}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowOf).join('')}</sheetData>${more[name] ?? ''}</worksheet>`,
      ]),
    ),
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': STYLES,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    level: 1,
  });
}
