// Which risk each name in a table stands for, and what the rows say of its figures.
import { nearestName } from '../../../text/nearest';
import { counted, quote, quoteSome } from '../../../text/wording';
import { hasFigures, lawOf } from '../../law';
import { checkRiskCount } from '../../limits';
import { groupedBy } from '../../plumbing';
import { likeness } from '../../reading/doubtful-names';
import { type Draft, type Item, midSentence, type Place, refusalAt } from '../../reading/draft';
import { ANY_RISK, type RiskHeading } from '../../words/risk-headings';
import { Agreed } from '../agreed';
import type { Column } from '../column';
import { FigureReader } from '../figures';

export interface NamedRisk {
  readonly name: string;
  readonly of: RiskHeading;
  /** Where a table lists it, or else where it is first named. */
  readonly place: Place;
  /** Whether a table of figures lists it. */
  readonly listed: boolean;
  readonly agreed: Agreed;
  readonly members: Set<Item>;
  /** The first row that was read for its figures, and how. */
  source?: readonly [Item, FigureReader];
}

export const isNumbered = (name: string): boolean => /^\d+$/.test(name);

const keyOf = (kind: string, name: string): string => `${kind}\n${name}`;

/** Numbers are alike only within a kind. */
const likeKey = (kind: string, name: string): string => keyOf(isNumbered(name) ? kind : '', likeness(name));

export class RiskRegister {
  /** By column of the arcs or nodes, the risks that each row names. */
  readonly cells = new Map<Column, Map<Item, NamedRisk[]>>();
  private readonly all: NamedRisk[] = [];
  private memberships = 0;
  private readonly known = new Map<string, NamedRisk>();
  private readonly listed = new Map<string, NamedRisk[]>();
  private readonly alike = new Map<string, NamedRisk>();
  /** The kind that has found each listed number under another kind's heading. */
  private readonly claims = new Map<NamedRisk, RiskHeading>();
  /** The kinds whose risks a table should list. */
  private readonly served = new Set<string>();
  private readonly twins: string[] = [];

  /** The `kinds` are those of the columns that name risks. */
  constructor(
    private readonly kinds: ReadonlySet<string>,
    readonly draft: Draft,
  ) {}

  create(name: string, of: RiskHeading, place: Place, listed = false): NamedRisk {
    const risk = { name, of, place, listed, agreed: new Agreed(), members: new Set<Item>() };
    checkRiskCount(this.all.push(risk), 0);
    return risk;
  }

  /** A row of a table of figures. Only a table that lists members may give a risk a row for each. */
  list(name: string, of: RiskHeading, place: Place, mayRepeat: boolean): NamedRisk {
    const first = this.known.get(keyOf(of.kind, name));
    if (first && mayRepeat) return first;
    if (first)
      throw refusalAt(
        place,
        `the risk ${quote(name)} has a second row (the first: ${midSentence(first.place)}). Delete or rename one.`,
      );
    const risk = this.create(name, of, place, true);
    this.known.set(keyOf(of.kind, name), risk);
    this.listed.set(name, [...(this.listed.get(name) ?? []), risk]);
    this.alike.set(likeKey(of.kind, name), risk);
    this.served.add(of.kind);
    return risk;
  }

  /** A table may write "Duct 7" for the 7 of a column, or be headed otherwise than the column. */
  private listedAs(name: string, of: RiskHeading, place: Place): NamedRisk | undefined {
    const spelt = isNumbered(name) ? this.alike.get(likeKey('', `${of.label} ${name}`)) : undefined;
    if (spelt?.listed) return spelt;
    const fits = ({ of: { kind } }: NamedRisk) =>
      !this.kinds.has(kind) || (!isNumbered(name) && [kind, of.kind].includes(ANY_RISK));
    const [risk, other] = this.listed.get(name)?.filter(fits) ?? [];
    const rival = other?.of ?? (risk && isNumbered(name) ? this.claims.get(risk) : undefined);
    if (risk && rival) {
      const [one, two] = [other ? risk.of : of, rival].map(({ label }) => quote(`${label} ${name}`));
      const where = other ? place : risk.place;
      throw refusalAt(where, `${quote(name)} could be ${two} or ${one}. Write it in one of those ways.`);
    }
    if (risk) this.claims.set(risk, of);
    return risk;
  }

  private twinOf(name: string, of: RiskHeading): NamedRisk | undefined {
    const twin = this.alike.get(likeKey(of.kind, name));
    if (!twin) return undefined;
    const [one, other] = [twin, { name, of }].map(
      (each) => quote(each.name) + (twin.of.kind === of.kind ? '' : ` (${each.of.label})`),
    );
    this.twins.push(`${one} and ${other}`);
    const said = this.draft.choices.assume?.findLast((each) => /^(same|distinct)-risks$/.test(each));
    return said === 'distinct-risks' ? undefined : twin;
  }

  /** The risk that a name in a column stands for. */
  named(name: string, of: RiskHeading, place: Place): NamedRisk {
    const key = keyOf(of.kind, name);
    const risk =
      this.known.get(key) ??
      this.listedAs(name, of, place) ??
      this.twinOf(name, of) ??
      this.create(name, of, place);
    this.known.set(key, risk);
    if (!this.alike.has(likeKey(of.kind, name))) this.alike.set(likeKey(of.kind, name), risk);
    if (risk.listed) this.served.add(of.kind);
    return risk;
  }

  join(risk: NamedRisk, members: readonly Item[]): void {
    this.memberships += members.length;
    checkRiskCount(0, this.memberships);
    for (const member of members) risk.members.add(member);
  }

  /** Gives the risk the row's figures, which must agree with any that it has. */
  state(risk: NamedRisk, row: Item, reader: FigureReader, advice = 'One risk has one set of figures.'): void {
    const difference = risk.agreed.add(reader.figures(row), row.place);
    if (difference) throw refusalAt(row.place, `the risk ${quote(risk.name)} has ${difference}. ${advice}`);
    risk.source ??= [row, reader];
  }

  /** Enters them in the draft. A number takes its kind's name where there are several kinds, as does a name that two have. */
  declare(): void {
    const { draft, all } = this;
    const used = all.filter(({ members }) => members.size > 0);
    const byName = groupedBy(used, ({ name }) => name);
    const hasKinds = new Set(used.flatMap(({ of }) => of.kind || [])).size > 1;
    for (const { name, of, agreed, members, place, source } of used) {
      const isUnclear = byName.get(name)?.[1] || (hasKinds && isNumbered(name));
      const [law, isOwn] = [lawOf(agreed.figures), !source && draft.risks.has(name)];
      const id = isOwn ? name : draft.addRisk(isUnclear ? `${of.label} ${name}`.trim() : name, law);
      const [row, reader] = source ?? [{ place, fields: new Map() }, new FigureReader([], false)];
      if (!isOwn) reader.noteBlank(law, row, 'risks', draft);
      for (const member of members) member.risks = [...(member.risks ?? []), id];
    }
    const bare = used.filter(({ source, name }) => !source && !draft.risks.has(name));
    if (bare[0])
      draft.notes.push(
        `No table gives the figures of ${quoteSome(bare.map(({ name }) => name))}. One can stand under the arcs, on another sheet or in another file (--with), headed such as ${quote(`${bare[0].of.label}, MTBF, MTTR`)}.`,
      );
    const idle = all.flatMap(({ listed, members, name }) => (listed && members.size === 0 ? name : []));
    if (idle[0])
      draft.cautions.push(
        `Left out ${counted(idle.length, 'risk')} that no arc or node has: ${quoteSome(idle)}.`,
      );
  }

  /** Asks about names that are alike, and refuses one that its table lacks. */
  check(): void {
    const { draft, twins } = this;
    const pairs = twins.slice(0, 6).join('; ') + (twins.length > 6 ? '; …' : '');
    const asked = () => `Some risks' names differ only in case, spacing, marks or column: ${pairs}.`;
    if (twins[0] && draft.assumed(asked, 'same-risks', 'distinct-risks') === 'same-risks')
      draft.notes.push(`Took as one risk: ${pairs}.`);
    const unstated = this.all.filter(({ listed, agreed }) => !listed && !hasFigures(agreed.figures));
    const hasStated = this.all.some(({ agreed }) => hasFigures(agreed.figures));
    const zeros = unstated.filter(({ name }) => name === '0' && hasStated);
    for (const { members } of zeros) members.clear();
    if (zeros[0]) draft.notes.push('No figures are given for a risk 0, so 0 was taken to mean none.');
    const [first, ...others] = unstated.filter(
      ({ of, members }) => members.size > 0 && this.served.has(of.kind),
    );
    if (!first) return;
    const unused = this.all.flatMap(({ listed, members, name }) =>
      listed && members.size === 0 ? name : [],
    );
    const near = unused[0] && nearestName(first.name, unused, 1 / 2);
    const more = others[0] ? `, and ${others.length} more` : '';
    const advice = near ? `Did you mean ${quote(near)}?` : 'Give it a row there, or mend the name.';
    throw refusalAt(first.place, `the table of risks lacks ${quote(first.name)}${more}. ${advice}`);
  }
}
