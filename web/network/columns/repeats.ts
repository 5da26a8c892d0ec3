// One name on several rows: several parts, a row that was listed twice, or one component drawn in several places.
import { Refusal } from '../../text/refusal';
import { quote, quoteSome } from '../../text/wording';
import { lawOf } from '../law';
import { attempted, groupedBy } from '../plumbing';
import { type Draft, type DraftArc, type Item, refusalAt } from '../reading/draft';
import { Agreed } from './agreed';
import { type Column, cellOf, type Listing } from './column';
import type { FigureReader } from './figures';

/** By name, the rows of each name that has several. */
const namesakesIn = (items: readonly Item[], { heading }: Column) =>
  [...groupedBy(items, (item) => cellOf(item, heading))].flatMap(([name, rows]) =>
    name && rows[1] ? { name, rows } : [],
  );

/** The figures of the one component that the rows are, or why they cannot be one. */
function componentOf(name: string, rows: readonly Item[], reader: FigureReader): Agreed | Refusal {
  const agreed = new Agreed();
  for (const row of rows) {
    const figures = reader.arc(row);
    const carries = figures.states
      ? 'states'
      : figures.capacity && (figures.units ?? 1) > 1 && 'units with a capacity';
    const fault = carries || agreed.add(reader.figures(row), row.place);
    if (fault)
      return refusalAt(row.place, `${quote(name)} has ${fault}, so its rows cannot be one component.`);
  }
  return agreed;
}

/** Each name on several rows becomes a risk with their figures, and the rows themselves never fail. */
export function joinComponents(
  items: readonly Item[],
  naming: Column,
  reader: FigureReader,
  draft: Draft,
): void {
  const components = namesakesIn(items, naming);
  for (const { name, rows } of components) {
    if (draft.choices.p !== undefined && 'from' in rows[0])
      throw new Refusal(
        `--p would give a chance to each row of ${quote(name)}, which is one component. Give the chances in a column.`,
      );
    const agreed = componentOf(name, rows, reader);
    if (agreed instanceof Refusal) throw agreed;
    const law = lawOf(agreed.figures);
    const id = draft.addRisk(name, law);
    reader.noteBlank(law, rows[0], 'risks', draft);
    for (const row of rows) Object.assign(row, { risks: [...(row.risks ?? []), id], standsIn: true });
  }
  if (components[0])
    draft.notes.push(
      `A component on several rows is a risk with their figures, and the rows have p = 1: ${quoteSome(components.map(({ name }) => name))}.`,
    );
}

/** Returns the rows that only repeat an earlier one's name, if the user says that they do. */
export function settleRepeats(
  listing: Listing<DraftArc>,
  items: readonly DraftArc[],
  reader: FigureReader,
  draft: Draft,
): Set<DraftArc> {
  const [component] = listing.takenAs('component');
  if (component) joinComponents(items, component, reader, draft);
  // A graph's ids are often careless, so there an arc is repeated only if its ends are too.
  const naming = listing.tabular
    ? listing.takenAs('name')[0]
    : listing.columns.find(({ heading }) => heading === 'id');
  if (!naming || draft.ownFormat || naming.filled === naming.values.size) return new Set();
  const keyOf = (item: DraftArc) =>
    `${cellOf(item, naming.heading)}${listing.tabular ? '' : `\n${item.from}\n${item.to}`}`;
  const firsts = new Map<string, DraftArc>();
  const firstOfName = (item: DraftArc) => firsts.get(keyOf(item));
  const repeats = items.filter(
    (item) => cellOf(item, naming.heading) && (firstOfName(item) || !firsts.set(keyOf(item), item)),
  );
  // A list may give every link once in each direction.
  const isReturn = (item: DraftArc) =>
    firstOfName(item)?.from === item.to && firstOfName(item)?.to === item.from;
  const [first] = repeats;
  if (!first || (repeats.every(isReturn) && (repeats.length * 2 === items.length || draft.choices.direction)))
    return new Set();
  const names = [...new Set(repeats.map((item) => cellOf(item, naming.heading) ?? ''))];
  const mayJoin = listing.tabular && !component;
  const isWanted = draft.choices.assume?.includes('one-component');
  const tried =
    mayJoin && !isWanted
      ? attempted(() => namesakesIn(items, naming).map(({ name, rows }) => componentOf(name, rows, reader)))
      : [];
  const odd = tried?.find((each) => each instanceof Refusal);
  const why = odd ? ` ${odd.message}` : '';
  const asked = () =>
    `${first.place()}: ${quote(naming.heading)} has ${quoteSome(names)} on more than one row.${why}`;
  const said = draft.assumed(
    asked,
    'separate-rows',
    'first-row',
    ...(mayJoin && !odd ? (['one-component'] as const) : []),
  );
  if (said === 'one-component') joinComponents(items, naming, reader, draft);
  return new Set(said === 'first-row' ? repeats : []);
}
