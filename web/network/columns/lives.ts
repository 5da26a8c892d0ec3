// The rule for the columns of lives. "Shape", "Beta" and "Median" have other uses, so a figure of a life is taken only
// beside its partner or a column of laws, and an age only beside a life. Whatever else may be of a life is asked about.
import { quote } from '../../text/wording';
import { groupedBy } from '../plumbing';
import type { Draft } from '../reading/draft';
import { lawNamed, lifeHeadingOf, NAMES_LIFE, OF_REPAIR, PARTNERS } from '../words/life-headings';
import { riskHeadingOf } from '../words/risk-headings';
import type { Meaning } from '../words/roles';
import { someOf, wordsIn } from '../words/vocabulary';
import { type Column, cellOf, type Listing, OF_LIFE, type UsedColumn } from './column';
import { chanceIn } from './values';

interface Candidate {
  readonly column: Column;
  readonly said: Meaning;
}

/** Each is compared with its rivals in every row, so a limit keeps reading quick. Any more are asked about. */
const MOST_COMPARED = 24;

/** Dates and times of day are none. */
const hasNumbers = (column: Column): boolean =>
  column.some((text) => /^[-+−]?[.,]?\d(?!\d*:|\d{3}-)/.test(text));

const namesLife = (text: string): boolean =>
  /^\{.*\b(law|shape|scale|median|sigma)\b/is.test(text) ||
  /weibull|lognormal|other/.test(lawNamed(text) ?? '');

/** Whether the values bear the heading out. Beside the figures of a life, any word under "Law" is meant as one. */
function fits({ column, said }: Candidate, listing: Listing, besideFigures: boolean): boolean {
  if (said.figure === 'age' && !said.doubtful) return true;
  if (said.figure !== 'life') return hasNumbers(column) || column.error !== undefined;
  const isTimed = listing.has('mtbf') && !listing.has('mttr');
  if (column.some(namesLife) || (besideFigures && column.some((text) => /^\p{L}/u.test(text)))) return true;
  const isKnown = (text: string) =>
    lawNamed(text) === 'exponential' || (isTimed && /^(normal|uniform)$/i.test(text));
  return column.some(isKnown) && column.every((text) => isKnown(text) || lawNamed(text));
}

/** So small a β may be the share of failures that are common, and so small an η an efficiency. */
function mayBeShare({ column, said }: Candidate): boolean {
  const most = said.figure === 'shape' ? 0.25 : 1;
  const isLetter = /^(b?eta|β|η)$/.test(wordsIn(column.heading));
  return isLetter && column.every((text) => (chanceIn(text) ?? Infinity) <= most);
}

/** An angle, a time of arrival, a kind, and the Italian for age. */
const MOSTLY_OTHER = /^([Tt]heta|θ|ETA|[Ff]orm|[Ee]tà)/;

/** Without its partner, a word with other uses says nothing beside chances or repair figures, or of the nodes of a drawing. */
function isIdle({ column, said }: Candidate, listing: Listing, { ownFormat }: Draft): boolean {
  if (!said.weak) return false;
  if (said.doubtful || said.ofRisk || MOSTLY_OTHER.test(column.heading)) return true;
  // An MTBF may be the mean of a Weibull life, of which the shape is then the only other figure.
  if (ownFormat || (said.figure === 'shape' && listing.has('mtbf', 'failureRate'))) return false;
  return listing.has('p', 'q', 'states', 'mttr') || (listing.owner === 'nodes' && !listing.tabular);
}

const isAlone = ({ figure }: Meaning, all: readonly Meaning[]): boolean =>
  figure in PARTNERS &&
  !all.some((other) => !other.doubtful && [PARTNERS[figure], 'life'].includes(other.figure));

const givesLives = (column: UsedColumn): boolean =>
  column.meaning.figure in PARTNERS ||
  (column.meaning.figure === 'life' && column.some((text) => NAMES_LIFE.test(text)));

/** Of two rivals, the one whose heading says more is taken. An age depends on all the others. */
const rank = ({ column, said }: Candidate): number =>
  said.figure === 'age' ? 2 : Number(!/shape|scale|life/i.test(column.heading));

/** Those of the rows themselves, or of one kind of their risks. */
function takeGroup(found: readonly Candidate[], ofRisk: boolean, listing: Listing, draft: Draft): void {
  const taken = listing.takenAs(...OF_LIFE, 'age').filter(({ meaning }) => !meaning.ofRisk === !ofRisk);
  const all = [...taken.map(({ meaning }) => meaning), ...found.map(({ said }) => said)];
  for (const each of found.toSorted((a, b) => rank(a) - rank(b))) {
    const { column, said } = each;
    const { weak, doubtful, ...meaning } = said;
    if (said.figure === 'age' && !taken.some(givesLives)) continue;
    if (isAlone(said, all)) {
      if (!isIdle(each, listing, draft)) column.doubt = `${said.figure}Alone`;
      continue;
    }
    const overlaps = ({ heading }: Column) =>
      listing.items.some((item) => cellOf(item, heading) && cellOf(item, column.heading));
    const rival = taken.find((other) => other.meaning.figure === said.figure && overlaps(other));
    if (rival?.settled) column.settled = 'replaced';
    else if (rival || doubtful || mayBeShare(each)) column.doubt = said.figure;
    else taken.push(Object.assign(column, { meaning }));
  }
}

/** How long repairs take on average is all that counts of them, and a node may be called anything. */
const isAside = ({ heading }: Column, owner: Listing['owner']): boolean =>
  OF_REPAIR.test(heading) || (owner === 'nodes' && /label|name/i.test(heading));

/** What other books call the figures of a life, and the third figure that some give it. */
const FURTHER = [
  ['mu', someOf('mu|μ|mean ?log|log mean')],
  ['shift', someOf('gamma|γ|loc(ation)?|threshold|shift|failure free|t 0')],
  ['ofLife', someOf('alpha|α|param(eter)?|^life')],
] as const;

/** Free text that names a law, or an object of a graph's that has the figures of one. */
const mayHoldLife = (text: string): boolean =>
  NAMES_LIFE.test(text) || (/"(shape|beta|sigma)":\d/.test(text) && /"(scale|eta|median)":/.test(text));

/** Columns that are not understood, but name a life, or stand beside one under such a word. */
function doubtOthers(listing: Listing): void {
  const { columns, owner } = listing;
  const hasLives = listing.takenAs(...OF_LIFE).some(givesLives) || columns.some(({ doubt }) => doubt);
  for (const column of columns.filter((each) => each.isOpen && !isAside(each, owner))) {
    const { heading } = column;
    const isNamed = NAMES_LIFE.test(heading);
    const counts = (hasLives || isNamed) && hasNumbers(column) && column.some((text) => /[1-9]/.test(text));
    const [further] = (counts && FURTHER.find(([, words]) => words.test(wordsIn(heading)))) || [];
    if (further || (isNamed && counts)) column.doubt = further ?? 'ofLife';
    else if (column.some(isNamed ? (text) => !/^(0|no|false)$/i.test(text) : mayHoldLife))
      column.doubt = 'life';
  }
}

/** Beside a column of laws, the one figure of the exponential rows may go by a bare "Mean" or "Rate". */
function doubtMeans(listing: Listing): void {
  if (!listing.takenAs('life').some((column) => column.some((text) => lawNamed(text) === 'exponential')))
    return;
  for (const column of listing.columns.filter((each) => each.isOpen && hasNumbers(each))) {
    if (/^mean\b/i.test(column.heading) && !listing.has('mtbf', 'failureRate')) column.doubt = 'mtbf';
    if (/^rate\b/i.test(column.heading)) column.doubt = 'failureRate';
  }
}

/** Some programs call a lognormal's sigma its shape, and its median its scale. Others call its sigma its scale. */
function askAboutLognormals(listing: Listing, draft: Draft): void {
  const [laws, figures] = [listing.takenAs('life'), listing.takenAs('shape', 'scale')];
  const row =
    figures[0] &&
    listing.items.find(
      (item) =>
        laws.some(({ heading }) => lawNamed(cellOf(item, heading) ?? '') === 'lognormal') &&
        figures.some(({ heading }) => /[1-9]/.test(cellOf(item, heading) ?? '')),
    );
  if (!row) return;
  const headings = figures.map(({ heading }) => quote(heading)).join(' and ');
  draft.assumed(
    () => `${row.place()}: a lognormal life has a median and a sigma, but this one has ${headings}.`,
    'shape-is-sigma',
  );
}

/** A date is no age until one says what day it is. */
function cautionOfDates(listing: Listing, { cautions }: Draft): void {
  if (listing.has('age') || !listing.takenAs(...OF_LIFE).some(givesLives)) return;
  const dated = listing.columns.find(
    (column) =>
      column.isOpen &&
      /install|commission|built|laid|since|^year|baujahr/i.test(column.heading) &&
      column.some((text) => /\b(19|20)\d\d\b/.test(text)),
  );
  if (dated)
    cautions.push(
      `The ${listing.owner} are taken as new, whatever ${quote(dated.heading)} says. Give their ages in a column "Age (years)".`,
    );
}

/** "Duct shape" is a figure of the row's duct, unless the rows are the ducts. */
function candidateOf(column: Column, { owner }: Listing): (Candidate & { kind?: string })[] {
  const risk = riskHeadingOf(column.heading);
  // A column of nothing but the names of laws needs no heading.
  const isOfLaws =
    !isAside(column, owner) &&
    column.every((text) => (lawNamed(text) ?? 'other') !== 'other') &&
    column.some(namesLife);
  const said = lifeHeadingOf(risk?.rest ?? column.heading) ?? (isOfLaws ? { figure: 'life' } : undefined);
  if (!said) return [];
  return risk && owner !== 'risks'
    ? [{ column, said: { ...said, ofRisk: true }, kind: risk.kind }]
    : [{ column, said }];
}

export function takeLives(listing: Listing, draft: Draft): void {
  const named = listing.columns.flatMap((column) => (column.isOpen ? candidateOf(column, listing) : []));
  const numbers = named.filter((each) => each.said.figure in PARTNERS && fits(each, listing, false));
  const besideFigures = numbers.length + listing.takenAs(...OF_LIFE).length > 1;
  const found = named.filter((each) => fits(each, listing, besideFigures));
  for (const { column, said } of found.splice(MOST_COMPARED)) column.doubt = said.figure;
  for (const [kind, group] of groupedBy(found, ({ kind }) => kind))
    takeGroup(group, kind !== undefined, listing, draft);
  doubtOthers(listing);
  doubtMeans(listing);
  if (listing.owner === 'arcs' && draft.choices.p !== undefined) return;
  askAboutLognormals(listing, draft);
  cautionOfDates(listing, draft);
}
