// The rule for the columns that count a part's units: how many there are, how many are needed, and whether the spares
// wait. What is not taken here and has no doubt goes on to pass-over.ts, which asks about any small count.
import { isNumber } from '../../text/numbers';
import { groupedBy } from '../plumbing';
import type { DraftArc } from '../reading/draft';
import { kOutOfN, standbyIn, type UnitWord, unitWordOf } from '../words/life-headings';
import type { ColumnFigure } from '../words/roles';
import { wordsIn } from '../words/vocabulary';
import { type Column, cellOf, isFigure, type Listing } from './column';
import { countsRows } from './pass-over';
import { unitsIn } from './values';

/** More than this many "units" are as likely homes or items of stock. */
const MOST_USUAL = 100;

const OWN = /^(units|needs|standby)$/;
const SAYS_K_OF_N = /\b\d+(oo|[ -]out[ -]of[ -])\d+\b/i;
const SAYS_SPARES = /^([\dn] ?\+ ?\d|\d ?[x×] ?\d+ ?%)/i;

const isCount = (text: string): boolean => unitsIn(text) >= 1 && unitsIn(text) <= MOST_USUAL;
const saysSome = (column: Column): boolean => column.some((text) => standbyIn(text) !== false);

/** Rows with the same ends may each be one of the circuits that the column counts, or numbers. */
function mayListEach(column: Column, { items }: Listing): boolean {
  const pairs = groupedBy(items as readonly DraftArc[], ({ from, to }) => JSON.stringify([from, to].sort()));
  const isSeveral = (row: DraftArc) => unitsIn(cellOf(row, column.heading) ?? '') > 1;
  return (
    (countsRows(column) && column.filled > 2) ||
    [...pairs.values()].some((rows) => rows[1] && rows.some(isSeveral))
  );
}

type Verdict = { readonly take: ColumnFigure } | { readonly ask: string } | undefined;

interface Context {
  readonly listing: Listing;
  /** Whether some column is headed by one of these words. */
  readonly beside: (...words: UnitWord[]) => boolean;
}

function countOfUnits(column: Column, word: UnitWord, { listing, beside }: Context): Verdict {
  const isPaired = listing.has('needs') || beside('needs', 'k', 'standby', 'coldSpares');
  if (word === 'n') return isPaired && column.every(isCount) ? { take: 'units' } : undefined;
  if (word === 'circuits') {
    if (listing.owner !== 'arcs' || !column.every(isCount) || column.every((text) => unitsIn(text) === 1))
      return undefined;
    return mayListEach(column, listing) ? { ask: 'circuit' } : { take: 'units' };
  }
  if (column.some(kOutOfN)) return { take: 'units' };
  const canFail =
    listing.owner === 'arcs' || listing.columns.some(({ meaning }) => isFigure(meaning?.figure));
  if (!column.some(isNumber) || !canFail || column.every((text) => unitsIn(text) === 1))
    return isPaired && column.every(isCount) ? { take: 'units' } : undefined;
  // Beside a risk, it may as well count the parts that the risk takes out.
  const isOdd =
    listing.owner === 'risks' ||
    (column.heading !== 'units' && column.some((text) => Number(text) > MOST_USUAL));
  return isOdd && !isPaired ? { ask: 'count' } : { take: 'units' };
}

function countNeeded(column: Column, word: UnitWord, { listing }: Context): Verdict {
  if (word === 'needs') return column.some((text) => /^\d/.test(text)) ? { take: 'needs' } : undefined;
  if (column.some((text) => kOutOfN(text) && !text.includes('/'))) return { take: 'needs' };
  if (word === 'k') return listing.has('units') && column.every(isCount) ? { take: 'needs' } : undefined;
  if (
    listing.has('units') &&
    column.every((text) => standbyIn(text) !== undefined && text.length > 2) &&
    column.some((text) => /cold|stand|passive/i.test(text))
  )
    return { take: 'standby' };
  const mayCount = (text: string) =>
    SAYS_SPARES.test(text) || (/^red/i.test(column.heading) && kOutOfN(text));
  return column.some(mayCount) ? { ask: 'needs' } : undefined;
}

function ofSpares(column: Column, word: UnitWord, { listing }: Context): Verdict {
  if (!saysSome(column)) return listing.has('units') && word === 'standby' ? { take: 'standby' } : undefined;
  const isCounted = column.every(isNumber);
  if (word === 'coldSpares' && isCounted) return { take: 'spares' };
  const hasUnits = listing.has('units') || listing.takenAs('needs').some((each) => each.some(kOutOfN));
  // Of three units or more, "1" may be a yes, or one spare.
  const hasMany = listing.takenAs('units').some((each) => each.some((text) => unitsIn(text) > 2));
  const mayCount =
    isCounted && (column.some((text) => Number(text) > 1) || (hasMany && !listing.has('needs')));
  if (hasUnits && word !== 'spares' && !mayCount) return { take: 'standby' };
  const ages = listing.has('failureRate', 'mtbf', 'life', 'scale', 'median') && !listing.has('mttr');
  if (!hasUnits && !ages) return undefined;
  return { ask: isCounted ? 'spares' : hasUnits ? 'standby' : 'reserve' };
}

/** In the order in which they depend on one another. */
const RULES: readonly (readonly [readonly UnitWord[], typeof ofSpares])[] = [
  [['units', 'circuits', 'n'], countOfUnits],
  [['needs', 'k', 'arrangement'], countNeeded],
  [['standby', 'coldSpares', 'spares'], ofSpares],
];

/** A capacity beside a count is that of one unit or of all, as its heading says. Layercut's own words mean one. */
function settleCapacity(listing: Listing): void {
  const counts = listing.takenAs('units', 'needs', 'spares').filter(({ heading }) => !OWN.test(heading));
  if (
    !counts.some((column) =>
      column.some(
        (text) =>
          unitsIn(text) > 1 || kOutOfN(text) || (column.meaning.figure === 'spares' && unitsIn(text) > 0),
      ),
    )
  )
    return;
  for (const column of listing.takenAs('capacity').filter(({ settled }) => !settled)) {
    const words = wordsIn(column.heading);
    if (/\b(total|combined)\b/.test(words)) column.meaning = { figure: 'capacity', ofAll: true };
    else if (!/\b(each|unit|circuit|per (line|pump|cable|pipe))\b/.test(words)) column.doubt = 'ofAll';
  }
}

/** In a listing that `isOwn`, Layercut's names for its fields can mean nothing else. */
export function takeUnits(listing: Listing, isOwn: boolean): void {
  const open = listing.columns.filter(({ meaning, settled, doubt }) => !meaning && !settled && !doubt);
  const found = open.flatMap((column) => {
    const word = column.values.size > 0 || column.error ? unitWordOf(column.heading) : undefined;
    if (word && isOwn && OWN.test(column.heading))
      column.meaning = { figure: column.heading as ColumnFigure };
    return word && !column.meaning ? { column, word } : [];
  });
  const beside = (...words: UnitWord[]) => found.some(({ word }) => words.includes(word));
  for (const [words, rule] of RULES)
    for (const { column, word } of words.flatMap((each) => found.filter(({ word }) => word === each))) {
      const verdict = rule(column, word, { listing, beside });
      if (!verdict) continue;
      const rivals =
        'take' in verdict
          ? listing.takenAs(verdict.take, ...(verdict.take === 'units' ? (['count'] as const) : []))
          : [];
      if ('ask' in verdict) column.doubt = verdict.ask;
      else if (rivals.some(({ settled }) => settled)) column.settled = 'replaced';
      else if (rivals[0]) column.doubt = verdict.take === 'units' ? 'count' : verdict.take;
      else column.meaning = { figure: verdict.take };
    }
  for (const column of open) {
    if (column.meaning || column.settled || column.doubt || /label|name/i.test(column.heading)) continue;
    if (column.some((text) => SAYS_K_OF_N.test(text))) column.doubt = 'needs';
    else if (column.some((text) => /cold (stand.?by|spare)/i.test(text))) column.doubt = 'standby';
  }
  settleCapacity(listing);
}
