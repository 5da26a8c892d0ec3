// A time without a unit is in hours. Lives and ages are as often in years, so beside them any sign of that is asked about.
import { parseGrouped } from '../../text/numbers';
import { HOURS_A_YEAR } from '../figure';
import type { Draft } from '../reading/draft';
import { timeUnitOf, wordsIn } from '../words/vocabulary';
import type { Column, Listing, UsedColumn } from './column';
import { splitUnit } from './values';

/** An age below this may be in years, where a life is of a year or more. */
const MOST_YEARS = 100;

const OTHER_UNITS = /(?<!\d )\b(years|months|weeks|days|minutes|cycles)\b/i;

const isBare = (text: string): boolean => /[1-9]/.test(text) && !/\p{L}$/u.test(text);
const numberIn = (text: string): number => parseGrouped(splitUnit(text)[0]) ?? Number.NaN;

const endsInOtherUnit = (text: string): boolean =>
  /\p{L}$/u.test(text) && (timeUnitOf(wordsIn(text).replace(/.* /, ''))?.hours ?? 1) !== 1;

function isInOtherUnits(column: UsedColumn): boolean {
  const { scale = 1, unit = '' } = column.meaning;
  return (scale !== 1 && !/per.*hour|FIT/.test(unit)) || column.some(endsInOtherUnit);
}

const givesOtherUnits = (column: Column): boolean =>
  /\bunits?$/.test(wordsIn(column.heading)) && column.some(endsInOtherUnit);

export function doubtBareTimes(listings: readonly Listing[], { remarks, ownFormat }: Draft): void {
  const times = listings.flatMap((listing) =>
    listing.takenAs('scale', 'median', 'age', 'mtbf', 'failureRate'),
  );
  const lives = times.filter(({ meaning }) => /^(scale|median)$/.test(meaning.figure));
  if (!lives[0]) return;
  const isSuspect =
    times.some(isInOtherUnits) ||
    remarks.some((line) => OTHER_UNITS.test(line)) ||
    listings.some(({ columns }) => columns.some(givesOtherUnits));
  const areLong = lives.some((column) => column.some((text) => numberIn(text) >= HOURS_A_YEAR));
  for (const column of times.filter((each) => !each.meaning.scale && each.some(isBare))) {
    const { figure } = column.meaning;
    // Layercut's own fields are in hours by definition.
    if (ownFormat && column.heading === figure) continue;
    const mayBeYears = figure === 'age' && areLong && column.every((text) => numberIn(text) < MOST_YEARS);
    if (isSuspect || mayBeYears) column.doubt = `${figure}Hours`;
  }
}
