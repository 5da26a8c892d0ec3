// Which column is what: as the user says, else as its heading and its values agree.
import { isProbability, parseGrouped } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import { quote, quoteSome } from '../../text/wording';
import { ARC_FIELDS } from '../fields';
import type { Draft } from '../reading/draft';
import { allValues, type Column, chanceIn, splitUnit } from './column';
import { isOpenOrClosed, serviceOf, wayNamed, wayOf } from './flags';
import { meaningOf } from './headings';
import { type ColumnFigure, type Meaning, mappedPairs, ROLES, roleOf } from './roles';
import { plainName } from './vocabulary';

/** A column by its heading, however that is spelt, or by its number from 1. */
export function indexOfColumn(wanted: string, headings: readonly string[]): number {
  const exact = headings.indexOf(wanted);
  const plain = plainName(wanted);
  const loose = plain ? headings.findIndex((heading) => plainName(heading) === plain) : -1;
  const number = Number(/^(?:column)?(\d+)$/.exec(plain)?.[1] ?? 0);
  return [exact, loose, number <= headings.length ? number - 1 : -1].find((at) => at >= 0) ?? -1;
}

function pickedColumn(wanted: string, columns: readonly Column[], { table }: Draft): Column {
  const headings = [...new Set([...(table?.headings ?? []), ...columns.map(({ heading }) => heading)])];
  const at = indexOfColumn(wanted, headings);
  const found = columns.find(({ heading }) => heading === headings[at]);
  if (found) return found;
  if (at >= 0)
    throw new Refusal(`The column ${quote(wanted)} holds an end of each arc, and can be nothing else.`);
  const names = columns.map(({ heading }) => heading);
  const others =
    names.length > 0 ? `They have ${quoteSome(names, 20)}.` : 'They have none besides their ends.';
  throw new Refusal(`The arcs have no column or attribute ${quote(wanted)}. ${others}`);
}

/** 1, 2, 3, … down the rows names nothing. */
function countsRows({ values }: Column): boolean {
  const numbers = [...values].map(Number);
  return numbers.every((number, at) => number === at + (numbers[0] === 0 ? 0 : 1));
}

function holdsCapacities(column: Column, { weak }: Meaning): boolean {
  const parts = [...column.values].map(splitUnit);
  const numbers = parts.map(([number]) => parseGrouped(number));
  // A rating of 0 usually means none. Under a heading that says capacity, a stray value is an error to be told of.
  const fits = weak ? numbers.every((value = 0) => value > 0) : numbers.some((value) => value !== undefined);
  return fits && new Set(parts.flatMap(([, unit], at) => (numbers[at] ? unit : []))).size <= 1;
}

/** Whether the values bear out what the heading says. */
function fits(column: Column, meaning: Meaning, isTable: boolean): boolean {
  const { figure, weak } = meaning;
  const plain = plainName(column.heading);
  if (figure === 'name')
    return column.heading === 'name' || ((isTable || plain === 'name') && !countsRows(column));
  if (figure === 'capacity') return holdsCapacities(column, meaning);
  if (figure === 'q' && weak)
    return (
      [...column.values].filter((text) => isProbability(chanceIn(text, meaning))).length * 2 >=
      column.values.size
    );
  if (figure === 'directed') return isTable || allValues(column, (text) => wayOf(text) !== undefined);
  if (figure !== 'inService' || !weak) return true;
  // In a published graph a link's status, such as "planned", is a remark; its authors count the link.
  if (!(isTable || plain === 'status') || /(open|closed)$/.test(plain)) return false;
  return allValues(column, (text) => serviceOf(text) !== undefined && !isOpenOrClosed(text));
}

/** No arc works half of the time or less, so figures from 50 to 100 are percentages. A bare "p" must say so. */
function looksLikePercent(column: Column): boolean {
  const within = (text: string) => (chanceIn(text) ?? 0) >= 50 && (chanceIn(text) ?? 0) <= 100;
  return (column.mapped || plainName(column.heading) !== 'p') && allValues(column, within);
}

/** In Layercut's own formats a field can mean nothing else, so a bad value is an error. */
const isOwnField = ({ heading }: Column, { ownFormat }: Draft): boolean =>
  ownFormat && ARC_FIELDS.some(({ key }) => key === heading);

export function meaningOfColumn(column: Column, draft: Draft, isTable: boolean): Meaning | undefined {
  const meaning = meaningOf(column.heading);
  // Gephi calls it Type. Words such as "one-way" need no heading.
  if (
    !meaning &&
    isTable &&
    allValues(column, (text) => /^\p{L}{2}.{3}|[<>]/u.test(text) && wayNamed(text) !== undefined)
  )
    return { figure: 'directed' };
  // A name may be "NA", which elsewhere is no value.
  if (column.values.size === 0 && column.heading !== 'name') return undefined;
  return meaning && !meaning.doubtful && (isOwnField(column, draft) || fits(column, meaning, isTable))
    ? meaning
    : undefined;
}

/** `--column` names the column of probabilities, and trusts its heading to say which kind. */
function pickedMeaning(column: Column, notes: string[]): Meaning {
  const said = meaningOf(column.heading);
  if (said?.figure === 'q' && !said.doubtful) {
    notes.push(
      `${quote(column.heading)} is the chance of failing, so it was not taken as the chance of working.`,
    );
    return said;
  }
  if (!said || said.figure === 'p' || said.weak || said.figure === 'length')
    return { figure: 'p', percent: /%|percent/i.test(column.heading) };
  const what = said.figure === 'failureRate' ? 'a failure rate' : `"${roleOf(said).title.toLowerCase()}"`;
  throw new Refusal(
    `By its heading, ${quote(column.heading)} is ${what}, not the chance that an arc works. Say what it is with --map, such as --map ${roleOf(said).role}=COLUMN.`,
  );
}

/** A role that names no unit takes the heading's. */
function mappedMeaning(column: Column, role: Meaning, notes: string[]): Meaning {
  const said = meaningOf(column.heading);
  if (role.figure === 'p' && said && ['q', 'failureRate'].includes(said.figure))
    notes.push(
      `${quote(column.heading)} is taken as the chance of working, as asked, but its heading speaks of failure.`,
    );
  const inherits = said?.figure === role.figure && role.scale === undefined;
  const percent = role.percent || (/^[pq]$/.test(role.figure) && /%|percent/i.test(column.heading));
  return { ...role, ...(inherits && { scale: said.scale, unit: said.unit }), percent };
}

/** What a column that the user chose takes the place of, among those that the headings chose. */
const RIVALS: Partial<Record<ColumnFigure, readonly ColumnFigure[]>> = {
  p: ['q', 'mttr'],
  q: ['p', 'mttr'],
  mttr: ['p', 'q'],
  mtbf: ['failureRate'],
  failureRate: ['mtbf'],
};

export function assignColumns(columns: readonly Column[], draft: Draft): void {
  const { map, probabilityColumn } = draft.choices;
  for (const column of columns) {
    const isThird = column.heading === draft.unnamedProbability;
    column.meaning = isThird ? { figure: 'p' } : meaningOfColumn(column, draft, draft.table !== undefined);
  }
  const choose = (column: Column, meaning: Meaning | undefined, rivals: readonly ColumnFigure[] = []) => {
    const beaten = [meaning?.figure, ...rivals];
    for (const other of columns)
      if (!other.mapped && beaten.includes(other.meaning?.figure)) other.meaning = undefined;
    Object.assign(column, { meaning, mapped: true });
  };
  if (probabilityColumn !== undefined) {
    const column = pickedColumn(probabilityColumn, columns, draft);
    choose(column, pickedMeaning(column, draft.notes), ['p', 'q']);
  }
  for (const [role, wanted] of mappedPairs(map)) {
    if (role === 'from' || role === 'to') {
      if (draft.table) continue;
      throw new Refusal(`This format says itself where an arc ends, so ${quote(role)} cannot be mapped.`);
    }
    const [column, meaning] = [pickedColumn(wanted, columns, draft), ROLES[role][1]];
    choose(column, meaning && mappedMeaning(column, meaning, draft.notes), meaning && RIVALS[meaning.figure]);
  }
  const names = columns.filter(({ meaning }) => meaning?.figure === 'name');
  const named = names.find(({ heading }) => /name/i.test(heading)) ?? names[0];
  const needsLength = columns.some(({ meaning }) => meaning?.perKm);
  for (const column of columns) {
    const figure = column.meaning?.figure;
    if ((figure === 'name' && column !== named) || (figure === 'length' && !needsLength))
      column.meaning = undefined;
    if (figure === 'p' && !draft.ownFormat && looksLikePercent(column))
      column.meaning = { figure, percent: true };
  }
}
