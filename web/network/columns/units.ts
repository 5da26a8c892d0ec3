// The rule for the columns that count a part's units: how many there are, how many are needed, and whether the spares
// wait. What is neither taken nor doubted here goes on to pass-over.ts, which asks about any small count.
import { isNumber } from '../../text/numbers';
import { groupedBy } from '../plumbing';
import type { DraftArc } from '../reading/draft';
import { REDUNDANCY_FIELDS } from '../redundancy';
import type { ColumnFigure } from '../words/roles';
import { kOutOfN, standbyIn, type UnitWord, unitWordOf } from '../words/unit-headings';
import { wordsIn } from '../words/vocabulary';
import { type Column, cellOf, isFigure, type Listing, type UsedColumn } from './column';
import { countsRows } from './pass-over';
import { unitsIn } from './values';

/** More than this many "units" are as likely homes or items of stock. */
const MOST_USUAL = 100;
/** Each is judged by all the others, so a limit keeps reading quick. */
const MOST_JUDGED = 24;

const isCount = (text: string): boolean => unitsIn(text) >= 1 && unitsIn(text) <= MOST_USUAL;
const isOne = (text: string): boolean => unitsIn(text) === 1;

/** Nothing leaves the column to the general rule. */
type Verdict = { readonly take: ColumnFigure } | { readonly ask: string } | undefined;

/** `beside` tells whether some column is headed by one of those words. */
type Rule = (column: Column, listing: Listing, beside: (...words: UnitWord[]) => boolean) => Verdict;

const n: Rule = (column, listing, beside) =>
  column.every(isCount) && (listing.has('needs') || beside('needs', 'k', 'standby', 'coldSpares'))
    ? { take: 'units' }
    : undefined;

const units: Rule = (column, listing, beside) => {
  if (column.some(kOutOfN) || n(column, listing, beside)) return { take: 'units' };
  const canFail =
    listing.owner === 'arcs' || listing.columns.some(({ meaning }) => isFigure(meaning?.figure));
  if (!canFail || !column.some(isNumber) || column.every(isOne)) return undefined;
  if (listing.owner === 'risks') return { ask: 'groupSize' };
  const isLarge = column.heading !== 'units' && column.some((text) => Number(text) > MOST_USUAL);
  return isLarge && !beside('needs') ? { ask: 'units' } : { take: 'units' };
};

/** Rows with the same ends may each be one of the circuits that the column counts, or numbers. */
const circuits: Rule = (column, { owner, items }) => {
  if (owner !== 'arcs' || !column.every(isCount) || column.every(isOne)) return undefined;
  const pairs = groupedBy(items as readonly DraftArc[], ({ from, to }) => JSON.stringify([from, to].sort()));
  const isSeveral = (row: DraftArc) => unitsIn(cellOf(row, column.heading) ?? '') > 1;
  const isListed = [...pairs.values()].some((rows) => rows[1] && rows.some(isSeveral));
  return isListed || (countsRows(column) && column.filled > 2) ? { ask: 'circuit' } : { take: 'units' };
};

/** A spreadsheet makes a date of "2/3", which is then an error to be told of. */
const needs: Rule = (column) => (column.some((text) => /^\d/.test(text)) ? { take: 'needs' } : undefined);

const isSpeltOut = (text: string) => kOutOfN(text) && !text.includes('/');

const k: Rule = (column, listing, beside) => {
  if (column.some(isSpeltOut)) return { take: 'needs' };
  if (!column.every(isCount)) return undefined;
  if (listing.has('units', 'spares') || beside('coldSpares')) return { take: 'needs' };
  const mayNeed = beside('standby', 'spares') || /need|required/i.test(column.heading);
  return mayNeed && !column.every(isOne) ? { ask: 'needs' } : undefined;
};

const arrangement: Rule = (column, listing) => {
  if (column.some(isSpeltOut)) return { take: 'needs' };
  const saysStandby = column.some((text) => /^(cold|stand|passive)/i.test(text));
  if (saysStandby && listing.has('units')) return { take: 'standby' };
  const isRedundancy = /^red/i.test(column.heading);
  const mayCount = (text: string) => /^(\d ?\+ ?\d|\d ?[x×] ?\d+ ?%)/i.test(text) || kOutOfN(text);
  return isRedundancy && column.some(mayCount) ? { ask: 'needs' } : undefined;
};

const hasUnits = (listing: Listing): boolean =>
  listing.has('units') || listing.takenAs('needs').some((column) => column.some(kOutOfN));

/** Spares may be those in a store, which change nothing where parts are repaired or only have a chance. */
const spares: Rule = (column, listing) => {
  const ages = listing.has('failureRate', 'mtbf', 'life', 'scale', 'median') && !listing.has('mttr');
  if (column.every((text) => standbyIn(text) === false)) return undefined;
  if (/hot|warm/i.test(column.heading)) return { ask: 'hotSpares' };
  if (!ages && !hasUnits(listing)) return undefined;
  return { ask: column.every(isNumber) ? 'spares' : hasUnits(listing) ? 'standby' : 'reserve' };
};

/** Of three units or more, "1" may be a yes, or one spare. */
const standby: Rule = (column, listing, beside) => {
  const hasMany = listing.takenAs('units').some((each) => each.some((text) => unitsIn(text) > 2));
  const mayCount = column.some((text) => unitsIn(text) > (hasMany && !listing.has('needs') ? 0 : 1));
  return hasUnits(listing) && !mayCount ? { take: 'standby' } : spares(column, listing, beside);
};

const coldSpares: Rule = (column, ...context) =>
  column.some(isNumber) ? { take: 'spares' } : standby(column, ...context);

/** Each depends on those before it. */
const RULES: Record<UnitWord, Rule> = {
  units,
  circuits,
  n,
  needs,
  k,
  arrangement,
  standby,
  coldSpares,
  spares,
};

function carryOut(verdict: NonNullable<Verdict>, column: Column, listing: Listing): void {
  if ('ask' in verdict) {
    column.doubt = verdict.ask;
    return;
  }
  const figure = verdict.take;
  const rivals = listing.takenAs(figure, figure === 'units' ? 'count' : figure);
  if (rivals.some(({ settled }) => settled)) column.settled = 'replaced';
  else if (rivals[0]) column.doubt = figure;
  else column.meaning = { figure };
}

/** Under any heading, these words say that a part has several units. */
function doubtRemarks({ columns }: Listing): void {
  for (const column of columns.filter(({ isOpen, heading }) => isOpen && !/label|name/i.test(heading))) {
    if (column.some((text) => /\b\d{1,3}(oo|[ -]out[ -]of[ -])\d{1,3}\b/i.test(text))) column.doubt = 'needs';
    else if (column.some((text) => /cold (stand.?by|spare)/i.test(text))) column.doubt = 'standby';
  }
}

const countsSeveral = (column: UsedColumn): boolean =>
  column.some((text) => unitsIn(text) > (column.meaning.figure === 'spares' ? 0 : 1) || kOutOfN(text));

/** A capacity beside a count is that of one unit or of all, as its heading says. Beside Layercut's own words it is one's. */
function settleCapacity(listing: Listing): void {
  const isOwn = ({ heading }: Column) => REDUNDANCY_FIELDS.some((field) => field === heading);
  if (!listing.takenAs('units', 'needs', 'spares').some((each) => !isOwn(each) && countsSeveral(each)))
    return;
  for (const column of listing.takenAs('capacity').filter(({ settled }) => !settled)) {
    const words = wordsIn(column.heading);
    if (/\b(total|combined)\b/.test(words)) column.meaning = { figure: 'capacity', ofAll: true };
    else if (!/\beach\b|\bper (unit|circuit|line|pump|cable|pipe)\b|^unit\b/.test(words))
      column.doubt = 'ofAll';
  }
}

export function takeUnits(listing: Listing): void {
  const found = listing.columns
    .flatMap((column) => {
      const word = column.isOpen && unitWordOf(column.heading);
      return word ? { column, word } : [];
    })
    .slice(0, MOST_JUDGED);
  const beside = (...words: UnitWord[]) => found.some(({ word }) => words.includes(word));
  for (const [word, rule] of Object.entries(RULES))
    for (const { column } of found.filter((each) => each.word === word)) {
      const verdict = rule(column, listing, beside);
      if (verdict) carryOut(verdict, column, listing);
    }
  doubtRemarks(listing);
  settleCapacity(listing);
}
