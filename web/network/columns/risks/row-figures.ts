// A risk's figures on the rows of its members: "Duct MTBF" beside "Duct", or a common-mode rate beside a line's own.
import { Refusal } from '../../../text/refusal';
import { quote, quoteSome } from '../../../text/wording';
import { amountOf } from '../../figure';
import { type Figures, hasFigures } from '../../law';
import { groupedBy } from '../../plumbing';
import type { Draft, Item } from '../../reading/draft';
import { COMMON_MODE, riskKindOf } from '../../words/risk-headings';
import { type Column, cellOf, type Listing } from '../column';
import { FigureReader } from '../figures';
import { takePercentages } from '../take';
import { isArc } from './members';
import { hasLaws, kindsStatedIn, riskColumns, saidBy } from './naming';
import type { RiskRegister } from './register';

export interface RowFigures {
  /** The columns of the figures, as a listing of their own. */
  readonly figures: Listing;
  readonly parts: Listing;
  /** The columns that say which risk a row's figures are of. */
  readonly naming: readonly Column[];
}

const kindOf = (column: Column): string => (saidBy(column) ?? riskKindOf(column.heading)).kind;

/** The columns of the figure's own kind. A common mode may instead be of the one kind that has no other figures. */
function namingOf(column: Column, listing: Listing, tables: readonly Listing[]): Column[] {
  const { kind = COMMON_MODE, ordinal } = saidBy(column) ?? {};
  const ofKind = riskColumns(listing).filter((each) => kindOf(each) === kind);
  const numbered = ofKind.filter((each) => ordinal && saidBy(each)?.ordinal === ordinal);
  if (ofKind[0] || !(kind === COMMON_MODE || column.settled)) return numbered[0] ? numbered : ofKind;
  const stated = [...tables.filter(hasLaws).map(({ riskKind }) => riskKind?.kind), ...kindsStatedIn(listing)];
  const lacking = riskColumns(listing).filter((each) => !stated.includes(kindOf(each)));
  if (new Set(lacking.map(kindOf)).size < 2) return lacking;
  const headings = lacking.map(({ heading }) => heading);
  const advice = `Say which in its heading, as in ${quote(`${headings[0]} MTBF`)}.`;
  throw new Refusal(`${quote(column.heading)} could be a figure of any of ${quoteSome(headings)}. ${advice}`);
}

/** Whether it holds a figure of the rows' risks. If so it is taken, or else its doubt is marked. */
function takeFigure(column: Column, listing: Listing, tables: readonly Listing[]): boolean {
  if (column.meaning || column.settled || column.doubt) return Boolean(column.meaning?.ofRisk);
  const { kind, rest = '', meaning } = (column.values.size > 0 && saidBy(column)) || {};
  const isCommon =
    kind === COMMON_MODE && (meaning || [...column.values].some((text) => /^0[.,]|\de-|%$/i.test(text)));
  if (!isCommon && !(meaning && namingOf(column, listing, tables)[0])) return false;
  const { figure = 'q', doubtful = !meaning } = meaning ?? {};
  if (!doubtful || (figure === 'failureRate' && column.hasOwnUnits))
    column.meaning = { ...meaning, figure, ofRisk: true };
  else if (/beta|β|factor/.test(rest)) column.doubt = 'share';
  else column.doubt = figure === 'p' || figure === 'q' ? 'figure' : figure;
  return true;
}

/** Moves such columns out of the listing, in one group for each list of risks. */
export function takeRowFigures(parts: Listing, tables: readonly Listing[]): RowFigures[] {
  const found = parts.columns.filter((column) => takeFigure(column, parts, tables));
  const namings = found.map((column) => ({ column, naming: namingOf(column, parts, tables) }));
  const groups = groupedBy(namings, ({ naming }) => JSON.stringify(naming.map(({ heading }) => heading)));
  return [...groups.values()].map((group) => {
    const figures = parts.ofRisks(group.map(({ column }) => column));
    takePercentages(figures);
    return { figures, parts, naming: group[0].naming };
  });
}

/** Tables write 0 where a row has no common mode. */
const strikes = ({ p, q, mtbf, failureRate, mttr, life }: Figures): boolean =>
  (p ?? q ?? mtbf ?? failureRate ?? life ?? (mttr || undefined)) !== undefined &&
  amountOf(q ?? failureRate ?? 1) > 0 &&
  amountOf(p ?? 0) < 1;

/** The same for parallel arcs. */
const pairOf = (part: Item): unknown => (isArc(part) ? JSON.stringify([part.from, part.to].sort()) : part);

const NAME_THEM = 'name each risk in a column "Common cause"';

/** Whether the user says that the arcs parallel to a row share a risk that it alone has figures for. */
function sharesWithParallels({ place }: Item, heading: string, hasParallels: boolean, draft: Draft): boolean {
  const why = hasParallels ? 'the arcs parallel to it have none' : 'nothing is parallel to it';
  const asked = () =>
    `${place()}: this row has a ${quote(heading)}, but ${why}. If it fails with others, ${NAME_THEM}.`;
  return (
    draft.assumed(asked, ...(hasParallels ? (['all-parallel'] as const) : []), 'own-risks') === 'all-parallel'
  );
}

/** Rows that have figures and name no risk share one with those that have the same ends. */
function poolParallels(
  rows: readonly Item[],
  source: RowFigures,
  reader: FigureReader,
  register: RiskRegister,
): void {
  const [{ figures, parts }, { draft }] = [source, register];
  const [heading = ''] = figures.columns.map((column) => column.heading);
  const [count] = parts.takenAs('count', 'units');
  const parallels = groupedBy(parts.items, pairOf);
  const ids = new Map([...draft.nodes].map(([id, node]) => [node, id]));
  for (const pool of groupedBy(rows, pairOf).values()) {
    const [first] = pool;
    const beside = parallels.get(pairOf(first)) ?? pool;
    const isLone = !pool[1] && !(count && Number(cellOf(first, count.heading)) > 1);
    const name = `${isArc(first) ? `${first.from}–${first.to}` : ids.get(first)} ${COMMON_MODE}`;
    const risk = register.create(name, { kind: '', label: '' }, first.place);
    for (const row of pool)
      register.state(risk, row, reader, `If these rows have different risks, ${NAME_THEM}.`);
    register.join(
      risk,
      isLone && sharesWithParallels(first, heading, beside.length > 1, draft) ? beside : pool,
    );
  }
  if (isArc(rows[0] as Item))
    draft.notes.push(
      `Arcs that have the same ends and a ${quote(heading)} share one risk, and so fail together.`,
    );
}

export function readRowFigures(source: RowFigures, register: RiskRegister): void {
  const reader = new FigureReader(source.figures.columns, false);
  const unnamed: Item[] = [];
  for (const row of source.parts.items) {
    const figures = reader.figures(row);
    const named = source.naming.flatMap((column) => register.cells.get(column)?.get(row) ?? []);
    const risks = [...new Set(named)].filter(({ name }) => name !== '0' || strikes(figures));
    if (!risks[0] && strikes(figures)) unnamed.push(row);
    const names = () => quoteSome(risks.map(({ name }) => name));
    const asked = () => `${row.place()}: this row has one set of figures for the risks ${names()}.`;
    const isGiven = hasFigures(figures) || figures.age !== undefined;
    if (!isGiven || (risks[1] && !register.draft.assumed(asked, 'each-risk'))) continue;
    for (const risk of risks) register.state(risk, row, reader);
  }
  if (unnamed[0]) poolParallels(unnamed, source, reader, register);
}
