// The rule's third part. Whatever is neither taken nor passed over is asked about, and so is a column that is taken
// but could be read in two ways. Each query comes with the answers that settle it.
import { isNumber, lastDigit, parseGrouped } from '../../text/numbers';
import { quote, quoteSome } from '../../text/wording';
import { SUM_TOLERANCE } from '../fields';
import { amountOf } from '../figure';
import { chanceOfNothing } from '../law';
import { type Draft, fieldOf, type Item } from '../reading/draft';
import { type Answer, MOST_QUERIES, query } from '../reading/queries';
import { serviceOf, yesOrNo } from '../words/flags';
import { ideasIn, meaningOf } from '../words/headings';
import { riskHeadingOf } from '../words/risk-headings';
import { type ColumnFigure, type ColumnRole, type Meaning, ROLES, roleForRisk } from '../words/roles';
import { wordsIn } from '../words/vocabulary';
import { type Column, cellOf, isFigure, type Listing, OF_LIFE, type UsedColumn } from './column';
import { DOUBTS } from './doubts';
import { COUNTS, lookOf, QUANTITIES } from './pass-over';
import { suits } from './take';
import { chanceIn, isChance, readStates, readTime, unclearMark } from './values';

const UNIT = /(?<!\d )\b(years|days|minutes)\b/i;
const REPLACES = 'Other columns give the figures already; this one would replace theirs, not add to them.';

export function answer(
  { heading, alias = heading, values }: Column,
  role: ColumnRole,
  label = ROLES[role][0],
): Answer {
  const isOut = (text: string) => serviceOf(text, role === 'out-of-service') === false;
  const out = role.endsWith('service') && [...values].slice(0, 100).find(isOut);
  return { label: out ? `${quote(out)} is out of service` : label, setting: 'map', value: alias, role };
}

/** A chance that does not say of what is the chance of working, unless a title or a comment speaks of failure. */
function isContradicted({ heading }: Column, { remarks, unnamedProbability }: Draft): boolean {
  const ofWorking = (line: string) => ideasIn(line)('works') || /\b(not|1 ?[-−–])/.test(line);
  const says = heading === 'p' || ideasIn(heading)('available') || [heading, ...remarks].some(ofWorking);
  const ofFailure = (line: string) => /\bq$/.test(line) || speaksOfFailure(ideasIn(line));
  return (heading === unnamedProbability || !says) && remarks.some(ofFailure);
}

const speaksOfFailure = (has: ReturnType<typeof ideasIn>): boolean =>
  has('lambda') || has('unavailable') || (has('fails') && (has('chance') || has('rate')));

/** The "probability" of a risk is usually that of the mishap. */
const mayStrike = ({ heading, values, meaning }: UsedColumn): boolean =>
  !(['works', 'available'] as const).some(ideasIn(heading)) &&
  [...values].some((text) => (chanceIn(text, meaning) ?? 1) < 0.5);

const isLength = ({ heading, settled }: Column): boolean => !settled && ideasIn(heading)('length');

/** What a column that is taken still leaves open. */
function doubtOfTaken(column: UsedColumn, listing: Listing, draft: Draft): string | undefined {
  const { figure, scale, perKm, percent, negated } = column.meaning;
  const setsChance = () => listing.has('mttr') && !listing.has('mtbf', 'p', 'q', 'states');
  if (perKm && !listing.has('length') && !listing.columns.some(isLength)) return 'perKm';
  if (column.settled) return undefined;
  if (column.doubt) return column.doubt;
  if (figure === 'failureRate' && !scale && setsChance() && !column.hasOwnUnits) return figure;
  if (figure === 'p' && percent && column.every((text) => !/%/.test(text) && isChance(text)))
    return 'percent';
  if (figure === 'p' && listing.owner === 'risks' && listing.tabular && mayStrike(column)) return 'strike';
  if (figure === 'p' && listing.table && isContradicted(column, draft)) return 'bare';
  if (/^mt/.test(figure) && !scale && draft.remarks.some((line) => UNIT.test(line))) return `${figure}Unit`;
  const hasBlanks = listing.tabular && column.filled < listing.items.length;
  return figure === 'inService' && !negated && hasBlanks && column.every(yesOrNo) ? 'blank' : undefined;
}

/** Each column's doubt, if it has one. */
function doubtsOf(listing: Listing, nodes: ReadonlySet<string>, draft: Draft): (string | undefined)[] {
  const needsLength = listing.columns.some(({ meaning }) => meaning?.perKm) && !listing.has('length');
  const doubts = listing.columns.map((column) => {
    if (column.meaning) return doubtOfTaken(column as UsedColumn, listing, draft);
    if (column.doubt) return column.doubt;
    const look = column.settled ? undefined : lookOf(column, listing, nodes);
    const { figure = '' } = meaningOf(column.heading) ?? {};
    return needsLength && isLength(column) ? 'length' : look === 'figure' && figure in DOUBTS ? figure : look;
  });
  // Beside half of a pair of repair figures, numbers that are not known for something else may be the other half.
  const ages = (['mtbf', 'failureRate'] as const).some((each) => listing.has(each) || doubts.includes(each));
  const lacking = ages ? 'mttr' : 'failureRate';
  if (ages === listing.has('mttr') || listing.has('p', 'q', 'states') || !listing.tabular) return doubts;
  return listing.columns.map((column, at) => {
    const words = wordsIn(column.heading);
    const isKnown = [QUANTITIES, COUNTS, /^column|^r( \d)?$|\b(id|no)$/].some((each) => each.test(words));
    const isOpen = !column.meaning && !column.settled && !isKnown && (doubts[at] ?? 'count') === 'count';
    return isOpen && column.every(isNumber) ? lacking : doubts[at];
  });
}

/** An error cell, and a number such as "8,760" where the other cells do not show which mark is the decimal one. */
function askAboutCells(column: UsedColumn, { columns, items }: Listing, draft: Draft): void {
  const { heading, error, values, meaning } = column;
  const where = (item: Item) =>
    `${item.place()}: ${quote(fieldOf(item, heading) ?? '')} in ${quote(heading)}`;
  if (error && meaning.figure !== 'name') draft.assumed(() => `${where(error)} is an error.`, 'blank-errors');
  const unclear = /^(mt|fail|cap|len|scale|median|age)/.test(meaning.figure)
    ? [...values].filter(unclearMark)
    : [];
  if (unclear.length === 0) return;
  const marks = (text: string) => (unclearMark(text) ? [] : (/^\d+([.,])\d+ ?%?$/.exec(text)?.[1] ?? []));
  const shown = [...new Set(columns.flatMap((other) => [...other.values].flatMap(marks)))].join('');
  const pointIsClear = shown === '.' || (!shown && !draft.mayGroupByPoints);
  const open = unclear.find((text) => (unclearMark(text) === ',' ? shown.length !== 1 : !pointIsClear));
  const item = open && items.find((each) => cellOf(each, heading) === open);
  const answers = ['decimal-point', 'decimal-comma'] as const;
  const said = item && draft.assumed(() => `${where(item)} may mark thousands or decimals.`, ...answers);
  column.thousands = (said ? said === 'decimal-comma' : shown === ',') ? '.' : ',';
}

/** A cell as a chance of failing, a rate an hour or hours of repair, and how far rounding may have moved it. */
function measured(column: UsedColumn, item: Item): [value: number, slack: number] {
  const [{ meaning }, text = ''] = [column, cellOf(item, column.heading)];
  const [{ figure }, number] = [meaning, parseGrouped(text)];
  if (!text || (number === 0 && figure === 'mtbf')) return [Number.NaN, 0];
  if (figure === 'states') return [chanceOfNothing(readStates(text, column, item)), SUM_TOLERANCE];
  const isTime = figure !== 'p' && figure !== 'q';
  const given = isTime ? amountOf(readTime(text, column, item)) : Number(chanceIn(text, meaning));
  const share = number && (isTime || !/^1$|^100%?$/.test(text)) ? lastDigit(text) / number / 2.001 : 0;
  const value = figure === 'mtbf' ? 1 / given : given;
  return [figure === 'p' ? 1 - value : value, share * value];
}

/** Two figures of one part must agree: exactly if they are of one kind, and otherwise to the digits given. */
function compare(listing: Listing, draft: Draft, one: UsedColumn, other: UsedColumn, rate?: UsedColumn) {
  const [length] = rate?.meaning.perKm ? listing.takenAs('length') : [];
  const item = listing.items.find((each) => {
    const [[a, aSlack], [b, bSlack]] = [measured(one, each), measured(other, each)];
    const km = length ? Number(chanceIn(cellOf(each, length.heading) ?? '', length.meaning)) : 1;
    const [times = 1, timesSlack = 0] = rate ? measured(rate, each).map((value) => value * km) : [];
    const isExact = draft.ownFormat || one.meaning.figure === other.meaning.figure;
    const slack = isExact ? 0 : aSlack + bSlack * times + b * timesSlack;
    // Many tables take the rate times the repair time itself for the chance of failing.
    const [most, margin] = [b * times, slack + 1e-15 + 1e-9 * a];
    return a > most + margin || a < (rate ? most / (1 + most) : most) - margin;
  });
  const first = quote(one.heading);
  const second = (rate ? `${quote(rate.heading)} with ` : '') + quote(other.heading);
  const answers = [answer(other, 'ignore', `Go by ${first}`), answer(one, 'ignore', `Go by ${second}`)];
  if (item) draft.doubt(query(`${item.place()}: ${first} and ${second} say different things.`, answers));
}

/** The roles that the column can have. A figure on a part's row may be the part's, or its risk's. */
function fitting(roles: readonly ColumnRole[], { heading }: Column, listing: Listing): ColumnRole[] {
  const own = roles.filter((role) => suits(listing.owner, ROLES[role][1] as Meaning));
  const ofRisk = own.flatMap((role) => roleForRisk(role) ?? []);
  if (listing.owner === 'risks') return listing.isBorrowed ? ofRisk : own;
  return riskHeadingOf(heading)?.rest || listing.has('risks') ? [...own, ...ofRisk] : own;
}

/** Where the user gives every arc a p, a column that could only give a chance cannot change the answer. */
const OF_CHANCES =
  /^(p|q|(mt|failureRate|shape|scale|median|sigma|age).*|life|ofLife|mu|shift|figure|length|timeUnit|perKm|percent|bare)$/;

export function askAboutColumns(listing: Listing, nodes: ReadonlySet<string>, draft: Draft): void {
  const { owner, table, columns } = listing;
  const overruled = owner === 'arcs' && draft.choices.p !== undefined;
  const matters = (kind: string) => !overruled || !OF_CHANCES.test(kind);
  for (const column of columns)
    if (column.meaning && matters(column.meaning.figure)) askAboutCells(column as UsedColumn, listing, draft);
  // Versions 1 and 2 define which of two figures counts, and pass over other fields.
  if ((draft.version ?? 3) < 3) return;
  const sheet = draft.tables[1] && table?.sheet ? ` on ${quote(table.sheet)}` : '';
  const isStated = listing.has('p', 'q') || (listing.has('mttr') && listing.has('mtbf', 'failureRate'));
  for (const [at, doubt = ''] of doubtsOf(listing, nodes, draft).entries()) {
    const [column, [words, ...roles] = []] = [columns[at], DOUBTS[doubt]];
    if (!column || !words || !matters(doubt) || draft.queries.length >= MOST_QUERIES) continue;
    const answers = fitting(roles, column, listing).map((role) => answer(column, role));
    const distinct = answers.filter(({ label }, index) => label !== answers[index - 1]?.label);
    const name = quote(column.heading) + (owner === 'nodes' || listing.key ? ` of the ${owner}` : sheet);
    const rival =
      isStated &&
      !column.meaning &&
      ((isFigure(doubt) && !OF_LIFE.includes(doubt as ColumnFigure)) || doubt === 'figure');
    const text = `${name} (${quoteSome([...column.values], 3)}) ${words}.${rival ? ` ${REPLACES}` : ''}`;
    const ignore = answer(column, 'ignore', 'Do without it');
    draft.doubt(query(text, [...distinct, ignore], ignore.value));
  }
  const given = (...figures: ColumnFigure[]) =>
    listing
      .takenAs(...figures)
      .filter(({ filled }) => filled > 0)
      .slice(0, 4);
  // In Layercut's own format a rate beside another figure is the one for missions.
  const rates = draft.ownFormat ? given('mtbf') : given('mtbf', 'failureRate');
  const [chances, repairs] = [given('p', 'q', 'states'), given('mttr')];
  for (const [one, ...others] of overruled ? [] : [chances, rates, repairs])
    for (const other of others) if (one) compare(listing, draft, one, other);
  const [[chance], [repair], [rate]] = [chances, repairs, rates];
  // Beside repair figures, states only share out the capacity.
  if (chance && chance.meaning.figure !== 'states' && repair && rate && !overruled)
    compare(listing, draft, chance, repair, rate);
}
