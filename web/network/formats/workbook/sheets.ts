// The sheets of an .xlsx workbook as rows of text, each cell as a person would read it.
import { Refusal } from '../../../text/refusal';
import { quote } from '../../../text/wording';
import { decodeEntities } from '../../reading/entities';
import { foreignRefusal } from '../foreign';
import { checkRows, type Row, tidyCell } from '../table/rows';
import { damagedWorkbook, partsOf, type Tag, tagsOf } from './archive';

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  /** Worked out on the first call. */
  readonly content: () => { readonly rows: Row[]; readonly hiddenRows: number };
}

/** Empty cells count too, since one cell far to the right would otherwise cost little in the file and much here. */
const MOST_CELLS = 10_000_000;

type NumberStyle = 'percent' | 'date' | 'clock' | undefined;

function styleOf(id: number, code = ''): NumberStyle {
  const bare = code.replace(/"[^"]*"|\\.|\[(?![hm]+\])[^\]]*\]|general/gi, '');
  if (id === 9 || id === 10 || bare.includes('%')) return 'percent';
  if ((id >= 14 && id <= 17) || id === 22 || /[dy]/i.test(bare)) return 'date';
  return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || /[hs]/i.test(bare) ? 'clock' : undefined;
}

function numberStyles(xml?: string): NumberStyle[] {
  const codes = new Map<number, string | undefined>();
  const styles: NumberStyle[] = [];
  let inCells = false;
  for (const { name, attribute } of tagsOf(xml)) {
    if (name.endsWith('cellXfs')) inCells = name === 'cellXfs';
    const id = Number(attribute('numFmtId'));
    if (name === 'numFmt' && !codes.has(id)) codes.set(id, attribute('formatCode'));
    if (name === 'xf' && inCells) styles.push(styleOf(id, codes.get(id)));
  }
  return styles;
}

const textOf = ({ text }: Tag): string =>
  decodeEntities(text).replace(/_x([\da-f]{4})_/gi, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );

function sharedStrings(xml?: string): string[] {
  const strings: string[] = [];
  let phonetic = false;
  for (const tag of tagsOf(xml)) {
    if (tag.name === 'si') strings.push('');
    if (tag.name.endsWith('rPh')) phonetic = tag.name === 'rPh';
    if (tag.name === 't' && !phonetic && strings.length > 0) strings[strings.length - 1] += textOf(tag);
  }
  return strings;
}

/** Day 25,569 of a workbook is the first of 1970. */
const DAYS_TO_1970 = 25_569;

/** Spreadsheets keep 15 digits, and write 17. */
function numberText(value: number, style: NumberStyle): string {
  const rounded = (number: number) => String(Number(number.toPrecision(15)));
  if (style === 'percent') return `${rounded(100 * value)}%`;
  if (style === 'clock') return `${rounded(24 * value)} h`;
  const date = style === 'date' ? new Date((value - DAYS_TO_1970) * 86_400_000).toJSON() : undefined;
  return date ? date.slice(0, 10) : Number.isInteger(value) ? String(value) : rounded(value);
}

const columnOf = (reference: string): number =>
  [...reference.replace(/\d+$/, '').toUpperCase()].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

class Grid {
  readonly rows = new Map<number, string[]>();
  private size = 0;

  private spend(cells: number): void {
    this.size += cells;
    if (!(this.size <= MOST_CELLS))
      throw new Refusal('The sheet is over the limit of ten million cells. Save only its arcs.');
  }

  set(row: number, column: number, text: string): void {
    if (text === '' || column < 0) return;
    const cells = this.rows.get(row) ?? [];
    this.spend(Math.max(0, column - cells.length + 1));
    checkRows(this.rows.set(row, cells).size);
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }

  /** A cell that is merged downward, as a node's name over its arcs often is, belongs to each of its rows. */
  merge(range: string): void {
    const [first = '', last = ''] = range.split(':');
    const [column, top, bottom] = [
      columnOf(first),
      Number(first.replace(/\D/g, '')),
      Number(last.replace(/\D/g, '')),
    ];
    const text = this.rows.get(top)?.[column] ?? '';
    this.spend(Math.max(0, bottom - top));
    for (let row = top + 1; row <= bottom; row++) if (this.rows.has(row)) this.set(row, column, text);
  }
}

function contentOf(sheet: string, xml: string, strings: readonly string[], styles: readonly NumberStyle[]) {
  const grid = new Grid();
  let [row, column, hiddenRows, type, inline] = [0, 0, 0, '', ''];
  let style: NumberStyle;
  const shown = (text: string): string => {
    if (type === 's') return strings[Number(text)] ?? '';
    if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
    return type === 'n' && text !== '' ? numberText(Number(text), style) : text;
  };
  for (const tag of tagsOf(xml)) {
    const { name, attribute } = tag;
    if (name === 'row') {
      [row, column] = [Number(attribute('r') ?? row + 1), -1];
      if (/^(1|true)$/.test(attribute('hidden') ?? '')) hiddenRows++;
    } else if (name === 'c') {
      const reference = attribute('r');
      column = reference ? columnOf(reference) : column + 1;
      [type, style, inline] = [attribute('t') ?? 'n', styles[Number(attribute('s') ?? 0)], ''];
    } else if (name === 'f') {
      // A program may save a formula without its value, which must not pass for an empty cell.
      if (type !== 'str') grid.set(row, column, `=${textOf(tag)} (not calculated)`);
    } else if (name === 'v') grid.set(row, column, tidyCell(shown(textOf(tag))));
    else if (name === 't') {
      inline += textOf(tag);
      grid.set(row, column, tidyCell(inline));
    } else if (name === 'mergeCell') grid.merge(attribute('ref') ?? '');
  }
  const rows = Array.from(grid.rows, ([number, cells]) => ({
    cells,
    place: () => `Row ${number} of ${quote(sheet)}`,
  }));
  return { rows, hiddenRows };
}

function otherArchive(names: readonly string[]): Refusal {
  const again = 'Save it as .xlsx or CSV.';
  if (names.includes('xl/workbook.bin')) return foreignRefusal('a binary workbook (.xlsb)', again);
  if (names.includes('content.xml')) return foreignRefusal('an OpenDocument file (.ods)', again);
  if (names.some((name) => /^(word|ppt|visio)\//.test(name)))
    return foreignRefusal('a document, not a workbook', 'Copy the cells of its table and paste them.');
  return foreignRefusal('a zip archive', 'Unpack it first.');
}

export function sheetsOf(bytes: Uint8Array): Sheet[] {
  const parts = partsOf(bytes);
  if (!parts.get('xl/workbook.xml')) throw otherArchive([...parts.keys()]);
  const [strings, styles] = [
    sharedStrings(parts.get('xl/sharedstrings.xml')),
    numberStyles(parts.get('xl/styles.xml')),
  ];
  const targets = new Map(
    Array.from(tagsOf(parts.get('xl/_rels/workbook.xml.rels')), ({ attribute }) => [
      attribute('Id'),
      attribute('Target'),
    ]),
  );
  const listed = [...tagsOf(parts.get('xl/workbook.xml'))].filter(({ name }) => name === 'sheet');
  const sheets = listed.flatMap(({ attribute }): Sheet[] => {
    const path = `xl/${targets.get(attribute('id'))?.replace(/^\/?xl\//, '')}`.toLowerCase();
    const [name, xml] = [attribute('name') ?? '', parts.get(path)];
    // Each part is read once, however many sheets claim it.
    parts.delete(path);
    let content: ReturnType<Sheet['content']> | undefined;
    const read = () => {
      content ??= contentOf(name, xml ?? '', strings, styles);
      return content;
    };
    return xml ? [{ name, hidden: /hidden/i.test(attribute('state') ?? ''), content: read }] : [];
  });
  if (sheets.length === 0) throw damagedWorkbook();
  return sheets;
}
