// Text as rows of cells: finds the separator, and sets comments aside.
import Papa from 'papaparse';
import { checkSize } from '../../limits';
import { once, type Place, placeIn, refusalAt } from '../../reading/draft';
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
/** How far down a header may stand, and how many lines decide the separator. */
export const TOP = 100;
/** What is said about the table and is no row of it: a comment, `source: s`, a rule, or Excel's `sep=;`. */
const ASIDE =
  /^[-=+|: \t]{3,200}$|^[ \t]*(?![ \t])(?:"?(?:#|%|\/\/)[ \t]|#|%|\/\/|(?:source|sink)[ \t]*[:=]|"?sep=|[-=+|: \t]{3,200}$).*/gim;
/** The rows in which Layercut's own CSV keeps what a list of arcs cannot. */
export const OWN_ROW = /^#(layercut|name|source|sink|nodes?)\b/i;

const tidy = (cell: string): string => cell.replace(/[\u200b\ufeff]/g, '').trim();

function splitLine(line: string, separator?: string): Words {
  if (separator === undefined) return splitWords(line);
  return { cells: (Papa.parse<string[]>(line, { delimiter: separator }).data[0] ?? []).map(tidy) };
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
  return headed ?? closed ?? SEPARATORS.find((_, at) => (counts[at] ?? 0) * 2 >= Math.max(1, lines.length));
}

/** A list may give 200,000 links in both directions, and Layercut's own has a row for each node as well. */
const checkRows = (rows: readonly Row[]): void => checkSize(0, (rows.length - TOP) / 2);

function splitAtSpaces(text: string): Row[] {
  const rows: Row[] = [];
  for (const { 0: line, index } of text.matchAll(/\S.*/g)) {
    if (/^[,;\s]*$/.test(line)) continue;
    rows.push({ ...splitWords(tidy(line)), place: placeIn(text, index) });
    checkRows(rows);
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
      const cells = data.map(tidy);
      while (cells.at(-1) === '') cells.pop();
      if (cells.length > 0) rows.push({ cells, place: placeIn(text, offset) });
      checkRows(rows);
    },
  });
  return rows;
}

function parseTable(original: string): Table {
  const own = /^[ "]*#layercut\b/im.test(original);
  const comments: string[] = [];
  const firstRow = original.replace(ASIDE, (line) => ' '.repeat(line.length)).search(/[^\s,;]/);
  let above: { line: string; offset: number } | undefined;
  const text = original.replace(ASIDE, (line, offset: number) => {
    if (own && OWN_ROW.test(line.trim())) return line;
    if (comments.length < TOP) comments.push(line.trim().slice(0, 1000));
    if (offset < firstRow && /\p{L}/u.test(line))
      above = { line: line.slice(0, 1000).replace(/^\s*[#%/]+ */, ''), offset };
    return '';
  });
  const separator = /^"?sep=([\t;|,])/i.exec(original)?.[1] ?? separatorOf(text);
  const rows = separator === undefined ? splitAtSpaces(text) : splitAt(separator, text);
  const aboveRows = above && { ...splitLine(above.line, separator), place: placeIn(original, above.offset) };
  return { rows, separator, comments, aboveRows };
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
