// The rule's first part, for the columns of arcs and nodes that name risks. Whether one is taken depends on the other
// columns and tables, so this follows take.ts.
import { isFraction } from '../../../text/numbers';
import { Refusal } from '../../../text/refusal';
import { cached } from '../../plumbing';
import { likeness } from '../../reading/doubtful-names';
import { COMMON_MODE, type RiskHeading, riskHeadingOf } from '../../words/risk-headings';
import { type Column, cellOf, isFigure, type Listing } from '../column';
import { mayDescribe, namesIn } from './names';

/** Each is compared with the others and looked up in every row, so a limit keeps reading quick. */
const MOST_COLUMNS = 500;

export const saidBy = cached(({ heading }: Column) => riskHeadingOf(heading));

export const riskColumns = (listing: Listing): Column[] => listing.takenAs('risks');

/** Whether it gives figures of its own rows. */
export const hasLaws = ({ columns }: Listing): boolean =>
  columns.some(({ meaning }) => isFigure(meaning?.figure) && !meaning?.ofRisk);

/** The kinds of risk whose figures its columns seem to give. */
export const kindsStatedIn = cached(
  ({ columns }: Listing) =>
    new Set(
      columns.flatMap((column) => {
        const said = saidBy(column);
        return said && (said.meaning || column.meaning?.ofRisk) ? said.kind : [];
      }),
    ),
);

const allNames = ({ values }: Column): string[] => [...values].flatMap((text) => namesIn(text));

/** The names that more than one row has, however they are spelt. */
function sharedNames(listings: readonly Listing[], naming: ReadonlySet<Column>): Set<string> {
  const [seen, shared] = [new Set<string>(), new Set<string>()];
  for (const { items, columns } of listings)
    for (const { heading } of columns.filter((column) => naming.has(column)))
      for (const name of items.flatMap((item) => namesIn(cellOf(item, heading) ?? '')))
        for (const key of keysOf(name)) (seen.size < seen.add(key).size ? seen : shared).add(key);
  return shared;
}

/** A name may yet turn out to be a list. */
const keysOf = (name: string): string[] => [
  ...new Set([name, ...name.split(/[+&/]|(?<=\d) /)].map(likeness)),
];

/** "Group" beside common-mode figures names their groups, if just the rows that have those figures have one. */
function groupsCommonModes({ heading }: Column, { columns, items }: Listing): boolean {
  const figures = columns.filter((each) => saidBy(each)?.kind === COMMON_MODE && saidBy(each)?.meaning);
  const isGiven = (text = '') => /[1-9]/.test(text);
  const agrees = (item: Listing['items'][number]) =>
    figures.some((each) => isGiven(cellOf(item, each.heading))) === Boolean(cellOf(item, heading));
  return figures.length > 0 && items.every(agrees);
}

function candidatesIn(listing: Listing): { listing: Listing; column: Column; said: RiskHeading }[] {
  const spoken = listing.columns.filter((column) => !column.meaning && !column.settled && saidBy(column));
  if (spoken.length > MOST_COLUMNS)
    throw new Refusal(
      `A table is over the limit of ${MOST_COLUMNS} columns of risks. List each part's in one cell.`,
    );
  return spoken.flatMap((column) => {
    const [said, isFilled] = [saidBy(column), column.values.size > 0 || column.error];
    const isEnd = listing.table?.aliases?.includes(column.heading);
    return said && !said.rest && isFilled && !isEnd && !column.every(isFraction)
      ? { listing, column, said }
      : [];
  });
}

/** "Duct name" beside "Duct ID" names the same ducts again. The one that a table of figures goes by is kept. */
function dropSecondNames(listing: Listing, listed: ReadonlySet<string>): void {
  const isName = ({ heading }: Column) => /name/i.test(heading);
  const taken = riskColumns(listing).filter(({ settled }) => !settled);
  for (const name of taken.filter(isName)) {
    const id = taken.find(
      (each) =>
        !isName(each) &&
        saidBy(each)?.kind === saidBy(name)?.kind &&
        saidBy(each)?.ordinal === saidBy(name)?.ordinal,
    );
    const pairs =
      id &&
      new Set(listing.items.map((item) => `${cellOf(item, id.heading)}\n${cellOf(item, name.heading)}`));
    pairs?.delete('undefined\nundefined');
    if (!id || pairs?.size !== id.values.size || pairs.size !== name.values.size) continue;
    const isListed = (column: Column) => allNames(column).some((each) => listed.has(likeness(each)));
    Object.assign(isListed(name) && !isListed(id) ? id : name, { meaning: undefined, settled: 'replaced' });
  }
}

/** Any other column may name listed risks, and a list whose commas were not quoted runs on into one without a heading. */
function doubtFurtherNames({ columns }: Listing, listed: ReadonlySet<string>): void {
  for (const [at, column] of columns.entries()) {
    if (column.meaning || column.settled || column.doubt || column.values.size === 0) continue;
    const runsOn = /^column \d+$/.test(column.heading) && columns[at - 1]?.meaning?.figure === 'risks';
    const isListed = (text: string) =>
      /\D/.test(text) && namesIn(text).some((name) => listed.has(likeness(name)));
    if (runsOn || (listed.size > 0 && column.every(isListed))) column.doubt = 'group';
  }
}

/** Names that no two rows share, and that have no figures, cannot change the answer. */
export function takeNames(
  listings: readonly Listing[],
  tables: readonly Listing[],
  ends: ReadonlySet<string>,
  declared: readonly string[],
): void {
  const candidates = listings.flatMap(candidatesIn);
  if (candidates.length === 0) return;
  const all = [...listings, ...tables.filter((table) => table.has('members'))];
  const shared = sharedNames(
    all,
    new Set([...candidates.map(({ column }) => column), ...all.flatMap(riskColumns)]),
  );
  const listed = new Set(
    tables.filter(hasLaws).flatMap(riskColumns).flatMap(allNames).concat(declared).map(likeness),
  );
  const listedKinds = tables.filter(hasLaws).map(({ riskKind }) => riskKind?.kind);
  for (const { listing, column, said } of candidates) {
    const names = allNames(column);
    const keys = names.flatMap((name) => [...keysOf(name), likeness(`${said.label} ${name}`)]);
    const isListed =
      listedKinds.includes(said.kind) ||
      [...keys, ...[...column.values].map(likeness)].some((key) => listed.has(key));
    // Where conduits are the arcs themselves, "Conduit MTBF" is the arc's own.
    const isStated = isListed || (kindsStatedIn(listing).has(said.kind) && hasLaws(listing));
    const isShared =
      keys.some((key) => shared.has(key)) || /^risks$|shar|common|same|with$/i.test(column.heading);
    const areEnds = listing.owner === 'arcs' && column.every((text) => /\D/.test(text) && ends.has(text));
    const isClear = () =>
      !areEnds && !mayDescribe(column, said, isListed) && (said.sure || groupsCommonModes(column, listing));
    if (!names[0] && !column.error) column.settled = 'replaced';
    else if (!isStated && !isShared) continue;
    else if (!names[0] || isClear()) column.meaning = { figure: 'risks' };
    else column.doubt = 'group';
  }
  for (const listing of listings) {
    dropSecondNames(listing, listed);
    doubtFurtherNames(listing, listed);
  }
}
