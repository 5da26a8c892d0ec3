// The rule's first part. A column is taken only where its whole heading is understood and its values bear that out,
// or where the user has said what it is. The second part is in pass-over.ts, and the third in ask.ts.
import { parseGrouped } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import { quote, quoteSome } from '../../text/wording';
import { ARC_FIELDS } from '../fields';
import { PART_LISTS } from '../parts';
import type { Draft } from '../reading/draft';
import { isOpenOrClosed, isUnlimited, serviceOf, wayNamed, wayOf } from '../words/flags';
import { meaningOf } from '../words/headings';
import { headsLife, isTimeOfLife, lifeHeadingOf, timeUnitIn } from '../words/life-headings';
import { membersNamed, riskFigureIn, riskHeadingOf } from '../words/risk-headings';
import { type ColumnFigure, type Meaning, mappedPairs, ROLES, roleOf } from '../words/roles';
import { plainName, wordsIn } from '../words/vocabulary';
import { doubtBareTimes } from './bare-times';
import { type Column, indexOfColumn, isFigure, type Listing, OF_LIFE, TRAITS } from './column';
import { takeLives } from './lives';
import { countsRows, isLocal, isPower } from './pass-over';
import { takeUnits } from './units';
import { chanceIn, isChance, splitUnit } from './values';

/** Whether a column of that kind of part can mean this. */
export function suits(owner: Listing['owner'], { figure, perKm, ofRisk }: Meaning): boolean {
  const isOfLaw = isFigure(figure) || TRAITS.includes(figure);
  if (owner === 'risks') return !ofRisk && (isOfLaw || /^(risks|members|length)$/.test(figure));
  if (owner === 'arcs') return figure !== 'members';
  return /^(inService|name|risks|component)$/.test(figure) || (!perKm && isOfLaw);
}

/** In a table of risks, "Duct MTBF" is the MTBF, and "Links" lists members. */
function meaningAmongRisks({ heading, values }: Column, { key }: Listing): Meaning | undefined {
  if (heading === key) return { figure: 'risks' };
  if (membersNamed(heading)) return values.size > 0 ? { figure: 'members' } : undefined;
  const words = riskHeadingOf(heading)?.rest;
  const said = meaningOf(words ?? heading);
  return said && !said.doubtful ? said : (riskFigureIn(words ?? wordsIn(heading)) ?? said);
}

function holdsCapacities(column: Column, { weak }: Meaning): boolean {
  const amounts = [...column.values].filter((text) => !isUnlimited(text)).map(splitUnit);
  const numbers = amounts.map(([number]) => parseGrouped(number));
  // A rating of 0 usually means none. Under a heading that says capacity, a stray value is an error to be told of.
  const fits = weak ? numbers.every((value = 0) => value > 0) : numbers.some((value) => value !== undefined);
  return fits && new Set(amounts.flatMap(([, unit], at) => (numbers[at] ? unit : []))).size <= 1;
}

function bearsOut(column: Column, meaning: Meaning, listing: Listing): boolean {
  const { figure, weak } = meaning;
  const plain = plainName(column.heading);
  // In a published graph, only these two words surely mean what they do in a table.
  const counts = listing.tabular || plain === 'name' || plain === 'status';
  const isStatus = (text: string) => serviceOf(text) !== undefined && !isOpenOrClosed(text);
  if (figure === 'name') return counts && !isLocal(column) && (plain === 'name' || !countsRows(column));
  if (figure === 'capacity') return holdsCapacities(column, meaning);
  if (figure === 'directed') return column.every(wayOf) || (counts && /directed|way/.test(plain));
  if (figure === 'inService') return !weak || (counts && column.every(isStatus));
  // A letter has other uses. Among arcs and risks, a p that is out of range is a slip to be told of.
  if (plain !== 'p' && !weak) return true;
  const chances = [...column.values].filter((text) => isChance(text, meaning)).length;
  const fits = chances * 2 > column.values.size || (listing.owner !== 'nodes' && !weak);
  return fits && !isPower(column, listing);
}

function understood(column: Column, listing: Listing, draft: Draft): Meaning | undefined {
  const { heading, values, error } = column;
  const meaning = listing.key === undefined ? meaningOf(heading) : meaningAmongRisks(column, listing);
  if (meaning?.figure === 'risks' || meaning?.figure === 'members') return meaning;
  if (heading === draft.unnamedProbability && listing.owner === 'arcs') return { figure: 'p' };
  // Gephi calls it Type. Words such as "one-way" need no heading.
  const isWay = (text: string) => /^\p{L}{2}.{3}|[<>]/u.test(text) && wayNamed(text);
  if (!meaning) return listing.table && column.every(isWay) ? { figure: 'directed' } : undefined;
  if (meaning.doubtful || !suits(listing.owner, meaning)) return undefined;
  if (listing.owner === 'nodes' && meaning.figure === 'name') return undefined;
  const isOwn = draft.ownFormat && ARC_FIELDS.some(({ key }) => key === heading);
  // A name may be "NA", which elsewhere is no value.
  const isFilled = values.size > 0 || error || heading === 'name';
  return isFilled && (isOwn || bearsOut(column, meaning, listing)) ? meaning : undefined;
}

/** `--column` names the column of probabilities, and trusts its heading to say which kind. */
function picked({ heading }: Column, { notes }: Draft): Meaning {
  const said = meaningOf(heading);
  if (said?.figure === 'q' && !said.doubtful) {
    notes.push(`${quote(heading)} is the chance of failing, so it was not taken as the chance of working.`);
    return said;
  }
  if (!said || said.figure === 'p' || said.weak || said.figure === 'length') return { figure: 'p' };
  const what = said.figure === 'failureRate' ? 'a failure rate' : `"${roleOf(said).title.toLowerCase()}"`;
  const advice = `Say what it is with --map, such as --map ${roleOf(said).role}=COLUMN.`;
  throw new Refusal(`By its heading, ${quote(heading)} is ${what}, not a chance of working. ${advice}`);
}

/** A role that names no unit takes the heading's. */
function mapped({ heading }: Column, role: Meaning, { cautions }: Draft): Meaning {
  const said = riskHeadingOf(heading)?.meaning ?? meaningOf(heading);
  if (role.figure === 'p' && (said?.figure === 'q' || said?.figure === 'failureRate'))
    cautions.push(`${quote(heading)} speaks of failure, but is taken as the chance of working, as asked.`);
  if (!role.scale && (isTimeOfLife(role.figure) || (role.figure === 'mtbf' && lifeHeadingOf(heading))))
    return { ...role, ...timeUnitIn(heading) };
  return said?.figure === role.figure && !role.scale ? { ...role, scale: said.scale, unit: said.unit } : role;
}

/** A column that the user chose takes the place of its rivals, among those that the headings chose. */
const RIVALS: readonly ColumnFigure[][] = [
  ['p', 'q', 'mttr'],
  ['mtbf', 'failureRate'],
];

function give(column: Column, listing: Listing, meaning?: Meaning): void {
  Object.assign(column, { meaning, settled: 'mapped' });
  if (!meaning) return;
  const { figure, scale } = meaning;
  if (!suits(listing.owner, meaning)) {
    const owners = PART_LISTS.filter((owner) => suits(owner, meaning)).join(' and ');
    throw new Refusal(
      `${quote(column.heading)} is a column of the ${listing.owner}, and only ${owners} have that role.`,
    );
  }
  // Any number of columns may each take an arc out of service, name its risks, or list a risk's members.
  const isOneOfMany =
    meaning.ofRisk || /^(inService|members)$/.test(figure) || (figure === 'risks' && !listing.key);
  const rivals = RIVALS.find((each) => each.includes(figure)) ?? [figure];
  for (const other of isOneOfMany ? [] : listing.takenAs(...rivals))
    if (!other.settled) Object.assign(other, { meaning: undefined, settled: 'replaced' });
  const mayBePercent = !scale && (figure === 'q' || (figure === 'p' && !column.every(isChance)));
  if (mayBePercent && /%|percent/i.test(column.heading)) column.meaning = { ...meaning, percent: true };
}

/** The arcs' columns of that address, or else the nodes'. An end is no column. */
function addressed(address: string, listings: readonly Listing[]) {
  const found = listings.flatMap((listing) => {
    const wanted = listing.headings[indexOfColumn(address, listing.headings, listing.names)];
    const column = listing.columns.find(({ heading }) => heading === wanted);
    return wanted === undefined ? [] : { listing, column };
  });
  if (found[0]) return found.filter(({ listing }) => listing.owner === found[0]?.listing.owner);
  const known = quoteSome([...new Set(listings.flatMap(({ headings }) => headings))], 20) || 'none';
  throw new Refusal(`The file has no column or attribute ${quote(address)}. It has ${known}.`);
}

/** No part works half of the time or less, so figures from 50 to 100 are percentages. A bare "p" must say so. */
const isHigh = (text: string): boolean => Math.abs((chanceIn(text) ?? 0) - 75) <= 25;

export function takePercentages(listing: Listing): void {
  for (const column of listing.takenAs('p')) {
    const mayBe = column.settled || plainName(column.heading) !== 'p';
    if (mayBe && column.every(isHigh)) column.meaning = { ...column.meaning, percent: true };
  }
}

const OWN_FIELDS = /^(life|age|units|needs|standby)$/;

/** Lives and units, which versions 1 and 2 do not have. A list of risks in JSON is Layercut's own in any file. */
function takeOverTime(listing: Listing, draft: Draft): void {
  const { version = 3, ownFormat, cautions } = draft;
  if (version >= 3) {
    const isOwn = ownFormat || (listing.owner === 'risks' && !listing.key);
    for (const column of isOwn ? listing.columns : [])
      if (column.isOpen && OWN_FIELDS.test(column.heading))
        column.meaning = { figure: column.heading as ColumnFigure };
    takeLives(listing, draft);
    takeUnits(listing);
    return;
  }
  const advice = `Version ${version} of the format has no lives or units. To have them read, make the file's version 3.`;
  if (listing.has(...OF_LIFE, ...TRAITS)) throw new Refusal(advice);
  const given = listing.columns.flatMap((column) =>
    column.some((text) => /^[\d{]/.test(text)) ? column.heading : [],
  );
  const seemsMeant = headsLife(given) || given.includes('life') || given.includes('units');
  if (seemsMeant && !cautions.includes(advice)) cautions.push(advice);
}

/** The listings of arcs come first. */
export function takeColumns(listings: readonly Listing[], draft: Draft): void {
  const { map, probabilityColumn: pick } = draft.choices;
  for (const listing of listings)
    for (const column of listing.columns) column.meaning = understood(column, listing, draft);
  for (const { listing, column } of pick === undefined ? [] : addressed(pick, listings))
    if (column) give(column, listing, picked(column, draft));
  for (const [role, address] of mappedPairs(map)) {
    const [isEnd, meaning] = [role === 'from' || role === 'to', ROLES[role][1]];
    if (isEnd && !draft.tables[0]) throw new Refusal('This format says itself where an arc ends.');
    for (const { listing, column } of addressed(address, listings).filter(() => !isEnd)) {
      if (!column) throw new Refusal(`The column ${quote(address)} holds an end of each arc.`);
      give(column, listing, meaning && mapped(column, meaning, draft));
    }
  }
  for (const listing of listings) {
    // Of several names, one that tells every row apart is the arc's own.
    const rank = (name: Column) => (name.filled > name.values.size ? 0 : /name/i.test(name.heading) ? 2 : 1);
    const [, ...spare]: Column[] = listing.takenAs('name').sort((a, b) => rank(b) - rank(a));
    if (!listing.columns.some(({ meaning }) => meaning?.perKm)) spare.push(...listing.takenAs('length'));
    for (const column of spare) column.meaning = undefined;
    if (!draft.ownFormat) takePercentages(listing);
    takeOverTime(listing, draft);
  }
  doubtBareTimes(listings, draft);
}
