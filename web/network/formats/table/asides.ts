// Setting aside what is said about a table and is no row of it: a comment, `source: s`, a rule, or Excel's `sep=;`.
import { quote } from '../../../text/wording';
import { placeIn, refusalAt } from '../../reading/draft';
import { TERMINAL_LINE } from './comments';

const ASIDE =
  /^[-=+|: \t]{3,200}$|^[ \t]*(?![ \t])(?:"?(?:#|%|\/\/)[ \t]|#|%|\/\/|(?:source|sink|demand)s?[ \t]*[:=]|"?sep=|[-=+|: \t]{3,200}$).*/;
/** A quoted cell may run over several lines, none of which is an aside. */
const QUOTED_CELL = /(?<=^|[,;\t|]) ?"[^"]*(?:""[^"]*)*"(?=[,;\t|]| *$)/;
const EITHER = new RegExp(`(${ASIDE.source})|${QUOTED_CELL.source}`, 'gim');

/** More comments than this say nothing new, unless they name terminals. */
const MOST_COMMENTS = 100;

export interface Aside {
  readonly line: string;
  readonly offset: number;
}

const blanked = (text: string, isRow: (line: string, offset: number) => boolean, found: Aside[]): string =>
  text.replace(EITHER, (whole, line: string | undefined, offset: number) => {
    if (line === undefined || isRow(line.trim(), offset)) return whole;
    if (found.length < MOST_COMMENTS || (TERMINAL_LINE.test(line) && found.length < MOST_COMMENTS ** 2))
      found.push({ line: line.trim().slice(0, 1000), offset });
    return '';
  });

/** The text with each aside left as an empty line, so that lines keep their numbers. */
export function withoutAsides(
  text: string,
  isRow: (line: string, offset: number) => boolean,
): [string, Aside[]] {
  const asides: Aside[] = [];
  return [blanked(text, isRow, asides), asides];
}

/** A mark with a name right behind it, as in "#12" and "%load". */
export const isMarkedName = (line: string): boolean => /^(#|%|\/\/)[\p{L}\p{N}]/u.test(line);

/**
 * Tells a row whose first name starts with a mark from a comment, given the cells of the other rows. It is a row if
 * that name, mark and all, comes again, or if no row is without a mark. It is a comment if it is unlike the rows, or
 * is a row that someone has struck out.
 */
export function markedRowTest(
  text: string,
  others: readonly (readonly string[])[],
  split: (line: string) => readonly string[],
  loose: boolean,
) {
  const marked = (text.match(/^[ \t]*(#|%|\/\/)\S.*/gm) ?? [])
    .map((line) => line.trim())
    .filter(isMarkedName);
  const names = new Set([...others.flat(), ...marked.flatMap((line) => split(line).slice(1))]);
  const bodyNames = new Set(others.slice(1).flat());
  const widest = others.reduce((most, cells) => Math.max(most, cells.length), 0);
  return (line: string, offset: number): boolean => {
    const [first = '', ...rest] = isMarkedName(line) ? split(line).filter(Boolean) : [];
    if (rest.length === 0 || TERMINAL_LINE.test(line)) return false;
    if (names.has(first)) return true;
    if (loose || rest.length >= widest) return false;
    if (others.length === 1) return rest.length + 1 === widest && offset > text.search(/^[^#%/\n]/m);
    const joinsNodes = rest.slice(0, 2).some((cell) => bodyNames.has(cell));
    if (!joinsNodes || names.has(first.replace(/^(#|%|\/\/)/, ''))) return false;
    throw refusalAt(
      placeIn(text, offset),
      `${quote(line)} could be a row or a comment. Put its first cell in quotes, or a space after the ${first.charAt(0)}.`,
    );
  };
}
