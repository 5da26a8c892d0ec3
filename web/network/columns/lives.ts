// The rule for the columns of lives. "Shape", "Beta" and "Median" have other uses, so a figure of a life is taken only
// beside its partner or a column of laws, and an age only beside a life. Whatever else may be of a life is asked about.
import { quote } from '../../text/wording';
import { groupedBy } from '../plumbing';
import type { Draft } from '../reading/draft';
import { isTimeOfLife, lawNamed, lifeHeadingOf, NAMES_LIFE, PARTNERS } from '../words/life-headings';
import { riskHeadingOf } from '../words/risk-headings';
import type { ColumnFigure, Meaning } from '../words/roles';
import { someOf, wordsIn } from '../words/vocabulary';
import { type Column, cellOf, type Listing, OF_LIFE, type UsedColumn } from './column';
import { chanceIn } from './values';

interface Candidate {
  readonly column: Column;
  readonly said: Meaning;
}

/** Each is compared with its rivals in every row, so a limit keeps reading quick. Any more are asked about. */
const MOST_TAKEN = 24;

const hasNumbers = (column: Column): boolean =>
  column.some((text) => /^[-+−]?[.,]?\d(?!\d*:|\d{3}-)/.test(text));
const isLifeObject = (text: string): boolean => /^\{.*\b(law|shape|scale|median|sigma)\b/is.test(text);

function candidate(column: Column, words: string, isOwn: boolean): Candidate[] {
  const said = lifeHeadingOf(words);
  if (!said) return [];
  if (isOwn && /^(life|age)$/.test(column.heading)) return [{ column, said }];
  const namesLaw = (text: string) => isLifeObject(text) || !/^(constant)?$/.test(lawNamed(text) ?? '');
  const isOfFailure = /life|fail/i.test(words) && column.some((text) => /^(normal|uniform)$/i.test(text));
  const fits =
    said.figure === 'life' ? isOfFailure || column.some(namesLaw) : hasNumbers(column) || column.error;
  return fits ? [{ column, said }] : [];
}

/** An η that is never above 1 may be an efficiency, and so small a β the share of failures that are common. */
function mayBeShare({ column, said }: Candidate): boolean {
  const most = { shape: 0.25, scale: 1 }[said.figure as string] ?? 0;
  const isLetter = said.weak && !said.scale && /^(b?eta|β|η)$/.test(wordsIn(column.heading));
  return Boolean(isLetter) && column.every((text) => (chanceIn(text) ?? Infinity) <= most);
}

/** A word with other uses, and without its partner, says nothing beside plain chances or among a drawing's attributes. */
function isIdle({ column, said }: Candidate, listing: Listing): boolean {
  if (!said.weak) return false;
  if (
    said.doubtful ||
    /^(theta|θ)\b|^ETA\b|^età/u.test(column.heading.replace(/^Theta/, 'theta').replace(/^Età/, 'età'))
  )
    return true;
  if (listing.has('mtbf', 'failureRate')) return false;
  return listing.has('p', 'q', 'states') || (listing.owner === 'nodes' && !listing.tabular);
}

/** Those of the rows themselves, or of one kind of their risks. */
function takeGroup(found: Candidate[], ofRisk: boolean, listing: Listing, isOwn: boolean): void {
  const taken = listing.takenAs(...OF_LIFE, 'age').filter(({ meaning }) => !meaning.ofRisk === !ofRisk);
  const has = (figure?: ColumnFigure) =>
    taken.some(({ meaning }) => meaning.figure === figure) ||
    found.some(({ said }) => said.figure === figure);
  const hasLives = () =>
    taken.some((column) => column.meaning.figure !== 'life' || column.some((text) => NAMES_LIFE.test(text)));
  // Of two rivals, the one whose heading says more is taken. An age depends on all the others.
  const rank = ({ column, said }: Candidate) =>
    said.figure === 'age' ? 2 : Number(!/shape|scale|life/i.test(column.heading));
  for (const each of found.toSorted((a, b) => rank(a) - rank(b))) {
    const { column, said } = each;
    const { figure, scale, unit, doubtful } = said;
    const partner = PARTNERS[figure];
    if (figure === 'age' && !hasLives() && !(isOwn && column.heading === 'age')) continue;
    if (
      partner &&
      !has('life') &&
      (!has(partner) || (doubtful && said.weak && !isPartnered(each, found, taken)))
    ) {
      if (!isIdle(each, listing) && !(ofRisk && said.weak)) column.doubt = `${figure}Alone`;
      continue;
    }
    const overlaps = ({ heading }: Column) =>
      listing.items.some((item) => cellOf(item, heading) && cellOf(item, column.heading));
    const rival = taken.find((other) => other.meaning.figure === figure && overlaps(other));
    if (rival?.settled) column.settled = 'replaced';
    else if (rival || doubtful || mayBeShare(each) || taken.length >= MOST_TAKEN) column.doubt = figure;
    else taken.push(Object.assign(column, { meaning: { figure, scale, unit, ...(ofRisk && { ofRisk }) } }));
  }
}

const isPartnered = (
  { said }: Candidate,
  found: readonly Candidate[],
  taken: readonly UsedColumn[],
): boolean =>
  [...found.map((other) => other.said), ...taken.map(({ meaning }) => meaning)].some(
    ({ figure, doubtful }) => figure === PARTNERS[said.figure] && !doubtful,
  );

/** What other books call the figures of a life, and the third figure that some give it. */
const FURTHER = someOf(
  'alpha|α|gamma|γ|mu|μ|meanlog|location|threshold|shift|failure free|t 0|param(eter)?|^life',
);

/** Columns that are not understood, but name a life, or stand beside one under such a word. */
function doubtOthers({ columns, owner }: Listing): void {
  const hasLives = columns.some(
    ({ meaning, doubt }) => doubt || OF_LIFE.some((each) => each === meaning?.figure),
  );
  for (const column of columns) {
    const { heading, meaning, settled, doubt, values } = column;
    if (meaning || settled || doubt || values.size === 0 || /repair|mttr|restor/i.test(heading)) continue;
    if (owner === 'nodes' && /label|name/i.test(heading)) continue;
    const isFurther = hasLives && FURTHER.test(wordsIn(heading)) && hasNumbers(column);
    if (NAMES_LIFE.test(heading) || (isFurther && column.some((text) => /[1-9]/.test(text))))
      column.doubt = 'ofLife';
    else if (column.some((text) => NAMES_LIFE.test(text))) column.doubt = 'life';
  }
}

/** Some programs call a lognormal's sigma its shape, and its median its scale. Others call its sigma its scale. */
function askAboutLognormals(listing: Listing, draft: Draft): void {
  const [laws, figures] = [listing.takenAs('life'), listing.takenAs('shape', 'scale')];
  const isLognormal = (text = '') => lawNamed(text) === 'lognormal';
  const row =
    figures[0] &&
    listing.items.find(
      (item) =>
        laws.some(({ heading }) => isLognormal(cellOf(item, heading))) &&
        figures.some(({ heading }) => cellOf(item, heading)),
    );
  if (!row || (listing.owner === 'arcs' && draft.choices.p !== undefined)) return;
  const headings = figures.map(({ heading }) => quote(heading)).join(' and ');
  draft.assumed(
    () => `${row.place()}: a lognormal life has a median and a sigma, but this one has ${headings}.`,
    'shape-is-sigma',
  );
}

/** In a listing that `isOwn`, Layercut's names for its fields can mean nothing else. */
export function takeLives(listing: Listing, isOwn: boolean, draft: Draft): void {
  const open = listing.columns.filter(
    ({ meaning, settled, values, error }) => !meaning && !settled && (values.size > 0 || error),
  );
  const found = open.flatMap((column) => {
    const risk = riskHeadingOf(column.heading);
    const kind = listing.owner === 'risks' ? undefined : risk?.kind;
    return candidate(column, risk?.rest ?? column.heading, isOwn).map((each) => ({ ...each, kind }));
  });
  for (const [kind, group] of groupedBy(found, ({ kind }) => kind))
    takeGroup(group, kind !== undefined, listing, isOwn);
  doubtOthers(listing);
  askAboutLognormals(listing, draft);
}

/** An age below this may be in years, where a life is of a year or more. */
const MOST_YEARS = 100;

const isBare = (text: string): boolean => /[1-9]/.test(text) && !/\p{L}$/u.test(text);

const isInOtherUnits = (column: UsedColumn): boolean =>
  (column.meaning.scale ?? 1) !== 1 ||
  column.some((text) => /\p{L}$/u.test(text) && !/(\d| |\/)h\w*$/.test(text));

/** Whether a time or a rate names no unit, where a life gives cause to doubt that hours are meant. */
export function mayNotBeHours(column: UsedColumn, listing: Listing, { remarks, ownFormat }: Draft): boolean {
  const { figure, scale } = column.meaning;
  const [isOfLife, lives] = [isTimeOfLife(figure), listing.takenAs('scale', 'median')];
  if (ownFormat || scale || !lives[0] || !(isOfLife || /^(mtbf|failureRate)$/.test(figure))) return false;
  if (!column.some(isBare)) return false;
  const others = listing.takenAs(
    'scale',
    'median',
    'age',
    ...(isOfLife ? (['mtbf', 'failureRate'] as const) : []),
  );
  const isLong = (text: string) =>
    /^\d{4}|^\d+[,. ]\d{3}\b|e\+?\d/i.test(text) && !/^[1-7]\D?\d{3}$/.test(text);
  return (
    others.some(isInOtherUnits) ||
    remarks.some((line) => /(?<!\d )\b(years|months|weeks|days|minutes|cycles)\b/i.test(line)) ||
    (figure === 'age' &&
      column.every((text) => (chanceIn(text) ?? Infinity) < MOST_YEARS) &&
      lives.some((each) => each.some(isLong)))
  );
}
