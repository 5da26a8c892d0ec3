// Arcs as a program prints them: `[(1, 2), (2, 3, 0.9)]`, or one bracketed pair a line.

import { checkSize } from '../limits';
import { cached } from '../plumbing';
import { type Format, placeIn, type TextFile } from '../reading/draft';
import { readRows } from './table';
import type { Row } from './table/row';
import { splitFields } from './table/words';

const OPENING = /^(?:\s|#.*\n)*(?:[\w.]+ *= *)?(?:\w*\()?[[{]\s*(?=\(|\[')/;
const GROUP = /[\s,;]*(?:\(([^()\n]*)\)|\[([^[\]\n]*)\]|\{([^{}:"\n]*)\})/y;
const CELL = /'([^']*)'|"([^"]*)"|[^\s,'"][^,]*/g;

const rowsOf = cached(({ text }: TextFile): Row[] | undefined => {
  const opening = OPENING.exec(text)?.[0];
  const rows: Row[] = [];
  let at = opening?.length ?? 0;
  for (GROUP.lastIndex = at; ; at = GROUP.lastIndex) {
    const found = GROUP.exec(text);
    if (!found) break;
    // Two groups on a line may as well be the two ends of one arc, as in a grid's "(0, 0) (0, 1)".
    if (!opening && rows.length > 0 && !/^[ \t,;]*\n/.test(found[0])) return undefined;
    const [ends, fields] = splitFields((found[1] ?? found[2] ?? found[3] ?? '').replace(/,(?=\{)/, ', '));
    const cells = Array.from(
      ends.matchAll(CELL),
      ([cell, single, double]) => single ?? double ?? cell.trim(),
    );
    if (cells.length < 2 || /[{[]/.test(ends)) return undefined;
    checkSize(0, rows.push({ cells, fields, quoted: true, place: placeIn(text, GROUP.lastIndex - 1) }) / 2);
  }
  const closed = (opening ? /^[\s,]*[\]}]\)?[\s;]*$/ : /^[\s,;]*$/).test(text.slice(at));
  return closed && rows.length > 0 ? rows : undefined;
});

export const tuples: Format = {
  names: ['tuples'],
  title: 'a list of pairs',
  recognises: (file) => rowsOf(file) !== undefined,
  read: (file, draft) => readRows(rowsOf(file) ?? [], draft),
};
