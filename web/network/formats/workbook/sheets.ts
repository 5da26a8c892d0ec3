// The sheets of an .xlsx workbook as rows of text, each cell as a person would read it.
import { getFormatFromId } from 'numfmt';
import { Refusal } from '../../../text/refusal';
import { quote } from '../../../text/wording';
import { refusalAt } from '../../reading/draft';
import { readSpelt } from '../../reading/entities';
import { type Attributes, parseXml, scanXml, withoutPrefix } from '../../reading/xml';
import { foreignRefusal } from '../foreign';
import type { Row } from '../table/row';
import { checkRows, tidyCell } from '../table/split-text';
import { Archive, damagedWorkbook } from './archive';
import { type Display, displayOf, plain } from './shown';

/** Empty cells count too, since one cell far to the right would otherwise cost little in the file and much here. */
const MOST_CELLS = 10_000_000;

/** What the cells of every sheet refer to. */
interface Book {
  readonly strings: readonly string[];
  readonly displays: readonly Display[];
  /** Whether the program that saved it left the formulas for the next one to calculate. */
  readonly awaitsCalculation: boolean;
}

const isTrue = (flag?: string): boolean => flag === '1' || flag === 'true';

function displaysIn(xml: string | undefined, from1904: boolean): Display[] {
  const root = xml ? parseXml(xml) : undefined;
  const listed = (tag: string) =>
    (root?.children(tag)[0]?.elements ?? []).map(({ attributes }) => attributes);
  const codes = new Map(listed('numFmts').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  const known = new Map<string, Display>();
  return listed('cellXfs').map(({ numFmtId: id = '0' }) => {
    const display = known.get(id) ?? displayOf(codes.get(id) ?? getFormatFromId(Number(id)), from1904);
    known.set(id, display);
    return display;
  });
}

/** Hands over each element of one kind with the text of the elements in it, by tag. Guides to pronunciation are no text. */
function scanItems(
  xml: string,
  item: string,
  take: (texts: Attributes, attributes: Attributes) => void,
  other?: (tag: string, attributes: Attributes) => void,
): void {
  let texts: Record<string, string> | undefined;
  let [own, inner, phonetic] = [{} as Attributes, '', false];
  scanXml(xml, {
    open(tag, attributes) {
      if (tag === item) [texts, own] = [{}, attributes];
      else if (!texts) other?.(tag, attributes);
      else if (tag === 'rPh') phonetic = true;
      else if (!phonetic && /^[tvf]$/.test(tag)) {
        inner = tag;
        texts[tag] ??= '';
      }
    },
    text(text) {
      if (texts && inner) texts[inner] += text;
    },
    close(tag) {
      inner = '';
      if (tag === 'rPh') phonetic = false;
      if (tag !== item || !texts) return;
      take(texts, own);
      texts = undefined;
    },
  });
}

function stringsIn(xml?: string): string[] {
  const strings: string[] = [];
  if (xml) scanItems(xml, 'si', ({ t = '' }) => strings.push(readSpelt(t)));
  return strings;
}

/** A program that calculates nothing saves no value, or else a stand-in. Neither may pass for a blank or for 0. */
function lacksValue({ t, v = t }: Attributes, { t: type }: Attributes, book: Book): boolean {
  if (v === undefined || (v === '' && type !== 'str')) return true;
  return book.awaitsCalculation && type !== 's' && Number(v) === 0;
}

/** From a cell's inline text or value, and its type and style. */
function cellText({ t, v = t }: Attributes, { t: type = 'n', s: style }: Attributes, book: Book): string {
  if (!v) return '';
  if (type === 's') return book.strings[Number(v)] ?? '#REF!';
  if (type === 'b') return isTrue(v) ? 'TRUE' : 'FALSE';
  const value = type === 'n' && t === undefined ? Number(v) : Number.NaN;
  return Number.isFinite(value) ? (book.displays[Number(style ?? 0)] ?? plain)(value) : readSpelt(v);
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

function contentOf(sheet: string, xml: string, book: Book): { rows: Row[]; hiddenRows: number } {
  const grid = new Grid();
  const placeOf = (number: number) => () => `Row ${number} of ${quote(sheet)}`;
  let [row, column, hiddenRows] = [0, 0, 0];
  scanItems(
    xml,
    'c',
    (texts, attributes) => {
      if (texts.f !== undefined && lacksValue(texts, attributes, book))
        throw refusalAt(
          placeOf(row),
          `the formula ${quote(`=${texts.f}`)} was not calculated. Open the workbook in a spreadsheet program, recalculate it, and save it.`,
        );
      column = attributes.r ? columnOf(attributes.r) : column + 1;
      grid.set(row, column, tidyCell(cellText(texts, attributes, book)));
    },
    (tag, { r, hidden, ref = '' }) => {
      if (tag === 'mergeCell') grid.merge(ref);
      if (tag !== 'row') return;
      [row, column] = [Number(r ?? row + 1), -1];
      if (isTrue(hidden)) hiddenRows++;
    },
  );
  const rows = Array.from(grid.rows, ([number, cells]) => ({ cells, place: placeOf(number) }));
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

/** A sheet's cells are read only when its `content` is asked for. */
export function sheetsOf(bytes: Uint8Array) {
  const archive = new Archive(bytes);
  const { names } = archive;
  const path =
    archive.relationships().find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const xml = path.endsWith('.bin') ? undefined : archive.take(path);
  const root = xml ? parseXml(xml) : undefined;
  if (root?.tag !== 'workbook') throw otherArchive(names);
  const related = archive.relationships(path);
  const partOf = (wanted: string) =>
    archive.take(related.find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted.toLowerCase()}.xml`);
  const settings = (tag: string): Attributes => root.children(tag)[0]?.attributes ?? {};
  const book = {
    strings: stringsIn(partOf('sharedStrings')),
    displays: displaysIn(partOf('styles'), isTrue(settings('workbookPr').date1904)),
    awaitsCalculation: isTrue(settings('calcPr').fullCalcOnLoad),
  };
  const targets = new Map(related.map((each) => [each.id, each]));
  const sheets = root.descendants('sheet').flatMap(({ attributes }) => {
    const { name = '', state = '' } = attributes;
    const target = targets.get(Object.entries(attributes).find(([key]) => withoutPrefix(key) === 'id')?.[1]);
    // Charts and macros are listed among the sheets.
    if (!target || (target.kind ?? 'worksheet') !== 'worksheet') return [];
    const cells = archive.take(target.path);
    if (!cells) throw damagedWorkbook();
    return { name, hidden: /hidden/i.test(state), content: () => contentOf(name, cells, book) };
  });
  if (sheets.length === 0) throw damagedWorkbook();
  return sheets;
}
