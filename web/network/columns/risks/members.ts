// The arcs and nodes that a table of risks lists as their members.
import { quote } from '../../../text/wording';
import { type Draft, type DraftArc, fieldOf, type Item } from '../../reading/draft';
import { assuming, query } from '../../reading/queries';
import { meaningOf } from '../../words/headings';
import { membersNamed } from '../../words/risk-headings';
import { answer } from '../ask';
import { type Column, cellOf, type Listing } from '../column';
import { placeOf } from '../node-list';
import { namesIn, tidyName } from './names';
import type { NamedRisk, RiskRegister } from './register';

type Index = Map<string, Set<Item>>;

export const isArc = (part: Item): part is DraftArc => 'from' in part;

function enter(index: Index, name: string | undefined, item: Item): void {
  if (name) index.set(tidyName(name), (index.get(tidyName(name)) ?? new Set()).add(item));
}

/** The columns that name a listing's arcs, even by counting its rows. */
export const namingColumns = (listing: Listing) =>
  listing.columns
    .filter(({ heading, meaning }) => (meaning ?? meaningOf(heading))?.figure === 'name')
    .slice(0, 4);

export class MemberFinder {
  private readonly arcs: Index = new Map();
  private readonly pairs: Index = new Map();
  private readonly nodes: Index = new Map();

  constructor(
    ofArcs: readonly Listing<DraftArc>[],
    ofNodes: Listing,
    private readonly ends: ReadonlySet<string>,
    private readonly draft: Draft,
  ) {
    for (const listing of ofArcs) {
      const naming = namingColumns(listing);
      for (const arc of listing.items) {
        for (const { heading } of naming) enter(this.arcs, cellOf(arc, heading), arc);
        for (const key of [`${arc.from}\0${arc.to}`, `${arc.to}\0${arc.from}`]) enter(this.pairs, key, arc);
      }
    }
    const labels = ofNodes.headings.filter((heading) => placeOf(heading) === 'Label').slice(0, 4);
    for (const [id, node] of draft.nodes)
      for (const name of [id, ...labels.map((heading) => fieldOf(node, heading))])
        enter(this.nodes, name, node);
  }

  names = (): Set<string> => new Set([...this.arcs.keys(), ...this.ends]);

  isArc = (name: string): boolean => this.arcs.has(name);

  /** An arc without a name goes by its ends, as in "Lyon – Dijon". */
  private between(name: string): Item[] {
    const marks = [...name.slice(0, 200).matchAll(/ to | ?(<?-+>?|[–—↔→]) ?/g)];
    return marks.flatMap(({ 0: mark, index }) => [
      ...(this.pairs.get(`${name.slice(0, index)}\0${name.slice(index + mark.length)}`) ?? []),
    ]);
  }

  private isNode = (name: string): boolean => this.nodes.has(name) || this.ends.has(name);

  /** The nodes that only arcs name are listed now, in their order, so that they can hold risks. */
  private node(name: string, { place }: Item): Item[] {
    for (const end of this.nodes.has(name) ? [] : this.ends) {
      this.draft.mention(end, place);
      enter(this.nodes, end, this.draft.nodes.get(end) as Item);
    }
    return [...(this.nodes.get(name) ?? [])];
  }

  arcsNamed = (name: string): Item[] => [...(this.arcs.get(name) ?? [])];

  /** The parts that a row's cell lists, or else why that is unclear. */
  find(row: Item, heading: string): Item[] | string {
    const of = membersNamed(heading) ?? 'parts';
    const arcsOf = (name: string) =>
      of === 'nodes' ? [] : this.isArc(name) ? this.arcsNamed(name) : this.between(name);
    const isNode = (name: string) => of !== 'arcs' && this.isNode(name);
    const found: Item[] = [];
    for (const name of namesIn(
      cellOf(row, heading) ?? '',
      (each) => isNode(each) || arcsOf(each).length > 0,
    )) {
      const parts = [...arcsOf(name), ...(isNode(name) ? this.node(name, row) : [])];
      const isOneName = this.isArc(name) && !isNode(name);
      const what = { arcs: 'arc', nodes: 'node', parts: 'arc or node' }[of];
      if (parts.length === 0) return `${quote(name)} in ${quote(heading)} is no ${what} of the network`;
      if (parts.length > 1 && !isOneName)
        return `${quote(name)} in ${quote(heading)} fits more than one ${what}`;
      found.push(...parts);
    }
    return found;
  }
}

/** The first risk that the rows of arcs, or of nodes, give other members than its table does. */
function disputed(listed: ReadonlyMap<NamedRisk, Set<Item>>, { cells }: RiskRegister): NamedRisk | undefined {
  const kinds = new Set([...listed.values()].flatMap((parts) => [...parts].map(isArc)));
  const columns = [...cells.values()];
  return [...listed].find(([risk, parts]) => {
    const names = (part: Item) => columns.some((rows) => rows.get(part)?.includes(risk));
    const own = [...risk.members].filter((part) => kinds.has(isArc(part)) && names(part));
    const ownKinds = new Set(own.map(isArc));
    const rivals = [...parts].filter((part) => ownKinds.has(isArc(part)));
    return own.some((part) => !parts.has(part)) || rivals.length > own.length;
  })?.[0];
}

/** Gives each row's risks the members that this column lists, unless it only counts those that they have. */
export function readMembers(
  column: Column,
  rows: ReadonlyMap<Item, readonly NamedRisk[]>,
  finder: MemberFinder,
  register: RiskRegister,
): void {
  const [{ heading }, { draft }, listed] = [column, register, new Map<NamedRisk, Set<Item>>()];
  const ignore = answer(column, 'ignore', `Do without ${quote(heading)}`);
  if (
    !column.settled &&
    [...rows].every(([row, [risk]]) => Number(cellOf(row, heading) ?? 0) === risk?.members.size)
  ) {
    column.meaning = undefined;
    return;
  }
  for (const [row, risks] of rows) {
    const found = finder.find(row, heading);
    if (typeof found === 'string') {
      const text = `${row.place()}: ${found}. Mend the name, unless the column lists something else.`;
      draft.doubt(query(text, [ignore], ignore.value));
      return;
    }
    for (const risk of risks)
      for (const part of found) listed.set(risk, (listed.get(risk) ?? new Set()).add(part));
  }
  const odd = !draft.choices.assume?.includes('all-members') && disputed(listed, register);
  const text =
    odd &&
    `${odd.place()}: the parts that name ${quote(odd.name)} are not those that ${quote(heading)} lists for it.`;
  if (text) draft.doubt(query(text, [...assuming('all-members'), ignore]));
  // A register of towers, each under one line and without figures, cannot change the answer.
  if ([...listed].some(([risk, parts]) => risk.listed || risk.members.size + parts.size > 1))
    for (const [risk, parts] of listed) register.join(risk, [...parts]);
}
