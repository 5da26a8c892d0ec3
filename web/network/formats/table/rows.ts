// Text as rows of cells: finds the separator, and sets comments aside.
import Papa from 'papaparse';
import { checkSize } from '../../limits';
import { once, type Place, placeIn, refusalAt } from '../../reading/draft';
import { isMarkedName, markedRowTest, withoutAsides } from './asides';
import { sharesNodes } from './evidence';
import { headerOf } from './header';
import { skeleton, splitWords, type Words } from './words';

export interface Row extends Words {
  readonly place: Place;
}

export interface Table {
  /** None is empty. Cells are trimmed. */
  readonly rows: Row[];
  /** Undefined for white space. */
  readonly separator?: string;
  /** Without their marks. Only the first few are kept. */
  readonly comments: string[];
  /** A comment just above the rows, split like them: it may be their header. */
  readonly aboveRows?: Row;
}

const SEPARATORS = ['\t', ';', '|', ','];
/** These are too common inside names to be separators, unless a header shows that they are. */
const RARE_SEPARATORS = ['#', ':', '~'];
/** How far down a header may stand, and how many lines decide the separator. */
export const TOP = 100;
/** The same, in characters. */
const HEAD = 100_000;
/** The rows in which Layercut's own CSV keeps what a list of arcs cannot. */
export const OWN_ROW = /^#(layercut|name|source|sink|also(?:from|to)|allterminal|demand|hours|map|nodes?)\b/i;

export const isOwnCsv = (text: string): boolean => /^[ "]*#layercut\b/im.test(text);

export const tidyCell = (cell: string): string => cell.replace(/[\u200b\ufeff]/g, '').trim();

function splitLine(line: string, separator?: string): Words {
  if (separator === undefined) return splitWords(line);
  return { cells: (Papa.parse<string[]>(line, { delimiter: separator }).data[0] ?? []).map(tidyCell) };
}

function separates(separator: string, line: string): boolean {
  const bare = skeleton(line).trim();
  // In "a b 0,9" and "0 0,9 0,8" the commas are decimal.
  const decimal =
    separator === ',' &&
    /\s/.test(bare) &&
    !/,/.test(
      bare.replace(
        /(?<!\S)(0,\d+|1,0+|\d+,\d+ ?%|\d,\d+e-?\d+)(?!\S)|(?<=\S\s+\S+\s+\d+),(?=\d+\w?(\s|$))/gi,
        '',
      ),
    );
  return !decimal && bare.split(separator).filter((cell) => cell.trim()).length > 1;
}

function separatorOf(text: string): string | undefined {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/\S.*/g)) {
    if (/[\p{L}\p{N}]/u.test(line) && !OWN_ROW.test(line) && lines.push(line.slice(0, 1000)) === TOP) break;
  }
  const counts = SEPARATORS.map((separator) => lines.filter((line) => separates(separator, line)).length);
  const headed = SEPARATORS.find(
    (separator, at) =>
      (counts[at] ?? 0) >= Math.min(2, lines.length) &&
      lines.some((line) => headerOf(splitLine(line, separator).cells, false)?.certain),
  );
  const closed = SEPARATORS.find(
    (separator) => lines.length > 0 && lines.every((line) => separates(separator, line)),
  );
  const rare = () =>
    RARE_SEPARATORS.find(
      (separator) =>
        lines.length > 1 &&
        lines.every((line) => line.includes(separator)) &&
        headerOf(splitLine(lines[0] ?? '', separator).cells, false)?.named,
    );
  const named = headed ?? rare();
  const likely = closed ?? SEPARATORS.find((_, at) => (counts[at] ?? 0) * 2 >= Math.max(1, lines.length));
  const recur = (separator?: string) =>
    sharesNodes(
      lines.map((line) => splitLine(line, separator)),
      0,
      1,
    );
  // Names that hold commas, with spaces between them, recur only when the line is split at the spaces.
  const inNames = () =>
    likely === ',' &&
    lines.every((line) => /\S,\S/.test(line) && !/,\s/.test(line) && splitWords(line).cells.length > 1) &&
    !recur(',') &&
    recur();
  return named ?? (inNames() ? undefined : likely);
}

/** A list may give 200,000 links in both directions, and Layercut's own has a row for each node as well. */
export const checkRows = (count: number): void => checkSize(0, (count - TOP) / 2);

function splitAtSpaces(text: string): Row[] {
  const rows: Row[] = [];
  for (const { 0: line, index } of text.matchAll(/\S.*/g)) {
    if (/^[,;\s]*$/.test(line)) continue;
    rows.push({ ...splitWords(tidyCell(line)), place: placeIn(text, index) });
    checkRows(rows.length);
  }
  return rows;
}

function splitAt(separator: string, original: string): Row[] {
  // People put a space after a separator, which would hide the quote that follows it.
  const text = original
    .replace(new RegExp(`(?<=[${separator}]|^) +(?="[^"])`, 'gm'), '')
    .replace(/\n[ \t]*(?=\n)/g, '\n');
  const rows: Row[] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }) {
      const offset = start;
      start = meta.cursor;
      if (errors.length > 0) {
        throw refusalAt(
          placeIn(text, offset),
          'a quotation mark is not closed. Inside quotes, write a quotation mark twice.',
        );
      }
      const cells = data.map(tidyCell);
      while (cells.at(-1) === '') cells.pop();
      if (cells.length > 0) rows.push({ cells, place: placeIn(text, offset) });
      checkRows(rows.length);
    },
  });
  return rows;
}

function parseTable(original: string): Table {
  const own = isOwnCsv(original);
  let [text, asides] = withoutAsides(original, (line) => own && OWN_ROW.test(line));
  const separator = /^"?sep=([\t;|,])/i.exec(original)?.[1] ?? separatorOf(text);
  const split = () => (separator === undefined ? splitAtSpaces(text) : splitAt(separator, text));
  let rows = split();
  if (!own && asides.some(({ line }) => isMarkedName(line))) {
    const cellsOf = (line: string) => splitLine(line, separator).cells;
    const isRow = markedRowTest(
      original,
      rows.map(({ cells }) => cells),
      cellsOf,
      separator === undefined,
    );
    [text, asides] = withoutAsides(original, isRow);
    rows = split();
  }
  // Asides leave empty lines, so the lines before the first row are as many in either text.
  const linesBefore = (whole: string, offset: number) => whole.slice(0, offset).split('\n').length;
  const firstRow = linesBefore(text, text.search(/[^\s,;]/));
  const above = asides
    .slice(0, TOP)
    .findLast(
      ({ line, offset }) => offset < HEAD && /\p{L}/u.test(line) && linesBefore(original, offset) < firstRow,
    );
  const aboveRows = above && {
    ...splitLine(above.line.replace(/^[#%/]+ */, ''), separator),
    place: placeIn(original, above.offset),
  };
  return { rows, separator, comments: asides.map(({ line }) => line), aboveRows };
}

export const tableOf = once(parseTable);

/** The rows without the empty columns to their left, as a table in the middle of a sheet has. */
export function withoutMargin(rows: readonly Row[]): readonly Row[] {
  const full = rows.filter((row) => row.cells.filter(Boolean).length > 1);
  const margin = full.reduce((least, row) => Math.min(least, row.cells.findIndex(Boolean)), Infinity);
  if (margin === 0 || full.length === 0) return rows;
  return rows.map((row) => ({
    ...row,
    cells: row.cells.slice(Math.min(margin, row.cells.findIndex(Boolean))),
  }));
}
