// The risks that a file's columns and tables make: each gets an id and a law, and each arc and node its risks.
import { quote } from '../../../text/wording';
import { type Draft, type DraftArc, type Item, refusalAt } from '../../reading/draft';
import { yesOrNo } from '../../words/flags';
import { namesRisks, riskKindOf } from '../../words/risk-headings';
import { noteColumns } from '../arc-list';
import { askAboutColumns } from '../ask';
import { type Column, cellOf, type Listing } from '../column';
import { FigureReader } from '../figures';
import { MemberFinder, namingColumns, readMembers } from './members';
import { namesIn, tidyName } from './names';
import { hasLaws, riskColumns, takeNames } from './naming';
import { isNumbered, type NamedRisk, RiskRegister } from './register';
import { type RowFigures, readRowFigures, takeRowFigures } from './row-figures';

export interface RiskListings {
  readonly ofArcs: readonly Listing<DraftArc>[];
  readonly ofNodes: Listing;
  readonly tables: readonly Listing[];
}

const DITTO = /^(["〃]|''|ditto|do\.|idem|dito|(same( as)?|as|see) above|same)$/i;

/** Reads the names in cells, and enters each in the register. */
class NameReader {
  readonly register: RiskRegister;
  private readonly listed: ReadonlySet<string>;
  /** Those too that stand alone in some cell, and so may stand beside others with only a space between. */
  private readonly known: ReadonlySet<string>;

  constructor(
    { ofArcs, ofNodes, tables }: RiskListings,
    private readonly finder: MemberFinder,
    draft: Draft,
  ) {
    const naming = [...ofArcs, ofNodes, ...tables.filter((table) => !hasLaws(table))].flatMap(riskColumns);
    const valuesOf = (columns: readonly Column[]) => columns.flatMap(({ values }) => [...values]);
    const alone = valuesOf(naming).flatMap((text) => namesIn(text));
    this.register = new RiskRegister(new Set(naming.map(({ heading }) => riskKindOf(heading).kind)), draft);
    this.listed = new Set(
      valuesOf(tables.filter(hasLaws).flatMap(riskColumns))
        .concat([...draft.risks.keys()])
        .map(tidyName),
    );
    this.known = new Set([...this.listed, ...alone.filter((name) => !/[ +&/]/.test(name))]);
  }

  private namesAt(row: Item, { heading }: Column): string[] {
    const text = cellOf(row, heading) ?? '';
    if (DITTO.test(text)) throw refusalAt(row.place, `write the risk's name in place of ${quote(text)}.`);
    return namesIn(text, (name) => this.known.has(name));
  }

  /** Each row's risks. In a table of figures a row is one risk, whose kind a column such as "Type" may give. */
  readTable(table: Listing): Map<Item, NamedRisk[]> {
    const [{ register }, [key], isOfFigures] = [this, riskColumns(table), hasLaws(table)];
    if (!key) return new Map();
    const [reader, mayRepeat] = [new FigureReader(table.columns, false), table.has('members')];
    const typed = table.columns.find(
      (column) => column !== key && column.every((text) => namesRisks(text)?.sure),
    );
    const usual = table.riskKind ?? riskKindOf(key.heading);
    const risksOf = (row: Item): NamedRisk[] => {
      const of = (typed && namesRisks(cellOf(row, typed.heading) ?? '')) ?? usual;
      if (!isOfFigures) return this.namesAt(row, key).map((name) => register.named(name, of, row.place));
      const name = tidyName(row.fields.get(key.heading) ?? '');
      if (!name) throw refusalAt(row.place, `this row of the table of risks has no ${quote(key.heading)}.`);
      const risk = register.list(name, of, row.place, mayRepeat);
      register.state(risk, row, reader);
      return [risk];
    };
    return new Map(table.items.map((row) => [row, risksOf(row)]));
  }

  /** A column may name the arcs that share a risk with the row's own, and not the risk. Then this gives them all. */
  private partnersIn(column: Column, listing: Listing): ((row: Item) => string[]) | undefined {
    const [[naming], { items, owner }] = [namingColumns(listing), listing];
    const ownName = (row: Item) => tidyName((naming && cellOf(row, naming.heading)) ?? '');
    const isArc = (name: string) =>
      this.finder.isArc(name) &&
      !this.listed.has(name) &&
      (!isNumbered(name) || /with$/i.test(column.heading));
    const named = (row: Item) => this.namesAt(row, column);
    if (owner !== 'arcs' || !items.every((row) => named(row).every(isArc))) return undefined;
    if (items.every((row) => named(row).every((name) => name === ownName(row)))) return undefined;
    return (row) => (named(row)[0] ? [...new Set([ownName(row), ...named(row)])].filter(Boolean).sort() : []);
  }

  /** A column of yes and no that the user has picked is one risk, which its heading names. */
  readColumn(column: Column, listing: Listing): void {
    const [{ register }, { heading }] = [this, column];
    const [of, partnersOf] = [riskKindOf(heading), this.partnersIn(column, listing)];
    const isTicked =
      column.settled && column.every((text) => yesOrNo(text) !== undefined && !this.listed.has(text));
    const risksOf = (row: Item): NamedRisk[] => {
      const partners = partnersOf?.(row) ?? [];
      const own = partners[0] ? [`${of.label} of ${partners.join(' and ')}`] : this.namesAt(row, column);
      const names = isTicked ? own.filter((text) => yesOrNo(text)).map(() => heading) : own;
      const risks = names.map((name) => register.named(name, of, row.place));
      for (const risk of risks) register.join(risk, [row, ...partners.flatMap(this.finder.arcsNamed)]);
      return risks;
    };
    register.cells.set(column, new Map(listing.items.map((row) => [row, risksOf(row)])));
  }
}

/** Takes the columns that name risks, and moves those of the risks' figures out of their listings. */
export function takeRiskColumns(
  { ofArcs, ofNodes, tables }: RiskListings,
  ends: ReadonlySet<string>,
  draft: Draft,
) {
  // Versions 1 and 2 pass over other fields.
  if ((draft.version ?? 3) < 3) return [];
  takeNames([...ofArcs, ofNodes], tables, ends, [...draft.risks.keys()]);
  return [...ofArcs, ofNodes].flatMap((parts) => takeRowFigures(parts, tables));
}

export function gatherRisks(
  listings: RiskListings,
  onRows: readonly RowFigures[],
  ends: ReadonlySet<string>,
  draft: Draft,
): void {
  const { ofArcs, ofNodes, tables } = listings;
  const [parts, ofFigures] = [
    [...ofArcs, ofNodes],
    [...tables, ...onRows.map(({ figures }) => figures)],
  ];
  if (!ofFigures[0] && !parts.some((listing) => listing.has('risks'))) return;
  const finder = new MemberFinder(ofArcs, ofNodes, ends, draft);
  for (const listing of ofFigures) askAboutColumns(listing, finder.names(), draft);
  const names = new NameReader(listings, finder, draft);
  const { register } = names;
  const rows = new Map(tables.filter(hasLaws).map((table) => [table, names.readTable(table)]));
  for (const listing of parts) for (const column of riskColumns(listing)) names.readColumn(column, listing);
  for (const table of tables)
    for (const column of table.takenAs('members'))
      readMembers(column, rows.get(table) ?? names.readTable(table), finder, register);
  for (const source of onRows) readRowFigures(source, register);
  for (const listing of ofFigures) noteColumns(listing, draft);
  register.check();
  register.declare();
}
