// Text as rows of cells: finds the separator, and sets comments aside.

import Papa from 'papaparse';
import { isErrorCell, isNumber } from '../../../text/numbers';
import { checkSize } from '../../limits';
import { cached } from '../../plumbing';
import { placeIn, refusalAt, type TextFile } from '../../reading/draft';
import { riskHeadingOf } from '../../words/risk-headings';
import { TERMINAL_LINE } from './comments';
import { sharesNodes } from './evidence';
import { headerOf, headsMembers, isRiskHeader } from './header';
import { type Row, TOP } from './row';
import { skeleton, splitWords, type Words } from './words';

export interface SplitText {
  /** None is empty. Cells are trimmed. */
  readonly rows: readonly Row[];
  /** Undefined for white space, and empty where another format has split the cells. */
  readonly separator?: string;
  /** Only the first few are kept. */
  readonly comments: readonly string[];
  /** A comment just above the rows, split like them: it may be their header. */
  readonly aboveRows?: Row;
}

const SEPARATORS = ['\t', ';', '|', ','];
/** These are too common inside names to be separators, unless a header shows that they are. */
const RARE_SEPARATORS = ['#', ':', '~'];
/** The rows in which Layercut's own CSV keeps what a list of arcs cannot. */
export const OWN_ROW =
  /^#(layercut|name|source|sink|also(?:from|to)|allterminal|demand|hours|map|nodes?|risks?)\b/i;
/** A comment, which a spreadsheet may have quoted whole, `source: s`, a rule, or Excel's `sep=;`. */
const ASIDE =
  /^[-=+|: \t]{3,200}$|^[ \t]*(?![ \t])(?:"(?:#|%|\/\/)[ \t](?:[^"\n]|"")*"[,;| \t]*$|#|%|\/\/|(?:source|sink|demand)s?[ \t]*[:=]|"?sep=).*/;
/** A quoted cell may run over several lines, none of which is an aside. */
const QUOTED_CELL = /(?<=^|[,;\t|]) ?"[^"]*(?:""[^"]*)*"(?=[,;\t|]| *$)/;
const EITHER = new RegExp(`(${ASIDE.source})|${QUOTED_CELL.source}`, 'gim');
/** In "a b 0,9" and "0 0,9 0,8" the commas are decimal. */
const DECIMAL = /(?<!\S)(0,\d+|1,0+|\d+,\d+ ?%|\d,\d+e-?\d+)(?!\S)|(?<=\S\s+\S+\s+\d+),(?=\d+\w?(\s|$))/gi;
/** A mark with a name right behind it, as in "#12" and "%load". */
const MARKED = /^(#|%|\/\/)(?=[\p{L}\p{N}¡¿])/u;

export const isOwnCsv = (text: string): boolean => /^[ "]*#layercut\b/im.test(text);

export const tidyCell = (cell: string): string => cell.replace(/[\u200b\ufeff]/g, '').trim();

/** A list may give 200,000 links in both directions, and Layercut's own has a row for each node as well. */
export const checkRows = (count: number): void => checkSize(0, (count - TOP) / 2);

function splitLine(line: string, separator?: string): Words {
  if (separator === undefined) return splitWords(line);
  return { cells: (Papa.parse<string[]>(line, { delimiter: separator }).data[0] ?? []).map(tidyCell) };
}

function separates(separator: string, line: string): boolean {
  const bare = skeleton(line).trim();
  const decimal = separator === ',' && /\s/.test(bare) && !bare.replace(DECIMAL, '').includes(',');
  return !decimal && bare.split(separator).filter((cell) => cell.trim()).length > 1;
}

/** The one that splits a header, else the one that splits every line, or half of them. */
function separatorOf(text: string): string | undefined {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/\S.*/g))
    if (/[\p{L}\p{N}]/u.test(line) && !OWN_ROW.test(line) && lines.push(line.slice(0, 1000)) === TOP) break;
  const counts = SEPARATORS.map((each) => lines.filter((line) => separates(each, line)).length);
  const splitting = (least: number) => SEPARATORS.filter((_, at) => (counts[at] ?? 0) >= Math.max(1, least));
  const rowsBy = (each?: string) => lines.map((line) => splitLine(line, each));
  const heads = (each: string) => rowsBy(each).some(({ cells }) => headerOf(cells, false)?.certain);
  const rare = RARE_SEPARATORS.filter((each) => lines[1] && lines.every((line) => line.includes(each)));
  const names = (each: string) => headerOf(splitLine(lines[0] ?? '', each).cells, false)?.named;
  const headed = splitting(Math.min(2, lines.length)).find(heads) ?? rare.find(names);
  const [likely] = [...splitting(lines.length), ...splitting(lines.length / 2)];
  // Names that hold commas, with spaces between them, recur only when the line is split at the spaces.
  const spaced = likely === ',' && lines.every((line) => !/,\s/.test(line) && splitWords(line).cells[1]);
  const inNames = spaced && !sharesNodes(rowsBy(','), 0, 1) && sharesNodes(rowsBy(), 0, 1);
  return headed ?? (inNames ? undefined : likely);
}

function split(original: string, separator?: string): Row[] {
  const rows: Row[] = [];
  if (separator === undefined) {
    for (const { 0: line, index } of original.matchAll(/\S.*/g))
      if (!/^[,;\s]*$/.test(line))
        checkRows(rows.push({ ...splitWords(tidyCell(line)), place: placeIn(original, index) }));
    return rows;
  }
  // People put a space after a separator, which would hide the quote that follows it.
  const text = original
    .replace(new RegExp(`(?<=[${separator}]|^) +(?="[^"])`, 'gm'), '')
    .replace(/\n[ \t]*(?=\n)/g, '\n');
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }) {
      const [place, cells, quoted] = [placeIn(text, start), data.map(tidyCell), text[start] === '"'];
      start = meta.cursor;
      if (errors[0]) throw refusalAt(place, 'a quotation mark is not closed. Inside quotes, write it twice.');
      while (cells.at(-1) === '') cells.pop();
      if (cells.length > 0) checkRows(rows.push({ cells, place, quoted, width: data.length }));
    },
  });
  return rows;
}

/** A line that starts with a marked name is a row if that is an error cell or comes again, or if all rows start so. */
function markedRowTest(text: string, others: readonly Row[], separator?: string) {
  const cellsOf = (line: string) => (MARKED.test(line) ? splitLine(line, separator).cells : []);
  const marked = (text.match(/(?<=^[ \t]{0,9})(#|%|\/\/)\S.*/gm) ?? []).map((line) => cellsOf(line).slice(1));
  const names = new Set([...marked, ...others.map(({ cells }) => cells)].flat());
  const [width, firstRow] = [separator && !others[1] && others[0]?.cells.length, text.search(/^[^#%/\n]/m)];
  return (line: string, offset: number): boolean => {
    const [first = '', ...rest] = cellsOf(line).filter(Boolean);
    const isRow = names.has(first) || isErrorCell(first) || (rest.length + 1 === width && offset > firstRow);
    return isRow && rest.length > 0 && !TERMINAL_LINE.test(line);
  };
}

const unmarked = (comment: string): string => comment.replace(/^[#%/]+ */, '');

/** Where arcs name risks, a comment that heads a table of them loses its mark, or its rows would be taken for arcs. */
function withRiskHeaders(text: string, separator?: string): string {
  const isOfMembers = (line: string) =>
    riskHeadingOf(line) && headsMembers(splitLine(unmarked(line), separator).cells);
  if (!text.split('\n', TOP).some((line) => isOfMembers(line.slice(0, 1000)))) return text;
  return text.replace(/^[#%/].{0,999}(?=\n(.+))/gm, (line, below: string) => {
    if (ASIDE.test(below) || !riskHeadingOf(line)) return line;
    const [{ cells }, row] = [splitLine(unmarked(line), separator), splitLine(below, separator).cells];
    const fits = row.findLastIndex(Boolean) < cells.length && cells.length <= row.length;
    return fits && row.some(isNumber) && isRiskHeader(cells) ? unmarked(line) : line;
  });
}

/** The text with each aside left as an empty line, so that lines keep their numbers. */
function withoutAsides(original: string, isRow: (line: string, offset: number) => boolean) {
  const asides: { line: string; offset: number }[] = [];
  const text = original.replace(EITHER, (whole, line: string | undefined, offset: number) => {
    if (line === undefined || isRow(line.trim(), offset)) return whole;
    const most = TERMINAL_LINE.test(line) ? TOP ** 2 : TOP;
    if (asides.length < most) asides.push({ line: line.trim().slice(0, 1000), offset });
    return '';
  });
  return { text, asides };
}

export const splitText: (file: TextFile) => SplitText = cached(({ text: original }: TextFile): SplitText => {
  const own = isOwnCsv(original);
  let { text, asides } = withoutAsides(original, (line) => own && OWN_ROW.test(line));
  const separator = /^"?sep=([\t;|,])/i.exec(original)?.[1] ?? separatorOf(text);
  const headed = own ? original : withRiskHeaders(original, separator);
  if (headed !== original) return splitText({ text: headed });
  let rows = split(text, separator);
  if (!own && original.search(/^[ \t]*(#|%|\/\/)[^\s#%]/m) >= 0) {
    ({ text, asides } = withoutAsides(original, markedRowTest(original, rows, separator)));
    rows = split(text, separator);
  }
  // Asides leave empty lines, so the lines before the first row are as many in either text.
  const linesAbove = text.slice(0, text.search(/[^\s,;]/)).split('\n').length - 1;
  const top = original.split('\n', linesAbove).join('\n').length;
  const above = asides.findLast(({ line, offset }) => offset < top && /\p{L}/u.test(line));
  const words = above && splitLine(unmarked(above.line), separator);
  const aboveRows = words && { ...words, place: placeIn(original, above.offset) };
  return { rows, separator, comments: asides.map(({ line }) => line), aboveRows };
});
