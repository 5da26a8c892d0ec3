// The probabilities and repair figures of a draft's arcs, checked.
import { type Arc, DEFAULT_P } from '../model';
import { hasUnclearComma, isMissing, isProbability, parseGrouped, parseNumber } from '../numbers';
import { Refusal } from '../refusal';
import { ARC_FIGURES } from '../same';
import { counted, quote, quoteSome } from '../wording';
import { hourFactor, inPercent, plainName, probabilityRank, surveyFields } from './columns';
import { type Draft, fieldOf, type Item, refusalAt } from './draft';

/** The first of these attributes that the item has a value for. */
export function firstField(item: Item, names: readonly string[]): { name: string; text: string } | undefined {
  for (const name of names) {
    const text = fieldOf(item, name);
    if (text !== undefined && !isMissing(text)) return { name, text: text.trim() };
  }
  return undefined;
}

/** A file can spell one name in endless ways; looking up a few keeps reading linear. */
const MOST_SPELLINGS = 16;

export const probabilityNames = (names: readonly string[]): string[] =>
  names
    .filter((name) => probabilityRank(name) >= 0)
    .sort((a, b) => probabilityRank(a) - probabilityRank(b))
    .slice(0, MOST_SPELLINGS);

const numberUnder = (name: string, text: string): number | undefined =>
  parseNumber(inPercent(name) && !text.includes('%') ? `${text}%` : text);

/** Lengths and speeds are not worth offering as probabilities; a weight always is. */
function suggestsProbability(text: string, name: string): boolean {
  const value = numberUnder(name, text);
  return value !== undefined && ((value > 0 && value < 1) || plainName(name) === 'weight');
}

export function probabilityOf(item: Item, names: readonly string[]): number | undefined {
  const field = firstField(item, names);
  if (!field) return undefined;
  const { name, text } = field;
  const value = numberUnder(name, text);
  if (isProbability(value)) return value;
  if (value === undefined) {
    throw refusalAt(
      item.place,
      `the probability ${quote(text)} is not a number. Write it like 0.95, 0,95 or 95%.`,
    );
  }
  const hint = value >= 2 && value <= 100 && !text.includes('%') ? ` For a percentage, write ${text}%.` : '';
  throw refusalAt(item.place, `the probability ${quote(text)} does not lie from 0 to 1.${hint}`);
}

function figureOf(item: Item, figure: string, names: readonly string[]): number | undefined {
  const field = firstField(item, names);
  if (!field) return undefined;
  const { name, text } = field;
  if (hasUnclearComma(text)) {
    throw refusalAt(
      item.place,
      `the comma in ${quote(text)} could mark thousands or decimals. Write ${name} without it.`,
    );
  }
  const value = (parseGrouped(text) ?? Number.NaN) * (hourFactor(name, figure) ?? 1);
  if (Number.isFinite(value) && (figure === 'mtbf' ? value > 0 : value >= 0)) return value;
  const range = figure === 'mtbf' ? 'above 0' : 'of 0 or more';
  throw refusalAt(item.place, `${name} must be a number ${range}, not ${quote(text)}.`);
}

function pickedColumn(wanted: string, names: readonly string[]): string {
  const found =
    names.find((name) => name === wanted) ?? names.find((name) => plainName(name) === plainName(wanted));
  if (found !== undefined) return found;
  const others = names.length > 0 ? `They have ${quoteSome(names)}.` : 'They have none besides their ends.';
  throw new Refusal(`The arcs have no column or attribute ${quote(wanted)}. ${others}`);
}

const isRepairable = (arc: Arc): boolean => arc.mtbf !== undefined && arc.mttr !== undefined;

function noteRepairs(arcs: readonly Arc[], notes: string[]): void {
  const both = arcs.filter(isRepairable).length;
  const half = arcs.filter((arc) => (arc.mtbf ?? arc.mttr) !== undefined).length - both;
  if (both > 0)
    notes.push(`MTBF and MTTR give the availability of ${counted(both, 'arc')}, in place of a probability.`);
  if (half > 0)
    notes.push(
      `MTBF or MTTR stands alone on ${counted(half, 'arc')}, and gives no availability without the other.`,
    );
}

interface Figures {
  /** One for each of the draft's arcs. */
  readonly arcs: Arc[];
  /** The columns that might hold probabilities, for a user to pick from. */
  readonly columns: string[];
  readonly probabilityColumn?: string;
}

/** With `p` given the file's probabilities are not read, so a bad one does no harm. */
export function readArcs(draft: Draft, options: { probabilityColumn?: string; p?: number }): Figures {
  const survey = surveyFields(draft.arcs, suggestsProbability);
  const names = [...survey.keys()];
  const figures = ARC_FIGURES.map(
    (figure) => [figure, names.filter((name) => hourFactor(name, figure)).slice(0, MOST_SPELLINGS)] as const,
  );
  const named = draft.unnamedProbability ? [draft.unnamedProbability] : probabilityNames(names);
  const taken = figures.flatMap(([, spellings]) => spellings);
  const columns = names.filter((name) => (survey.get(name) || named.includes(name)) && !taken.includes(name));
  const picked =
    options.probabilityColumn === undefined ? named : [pickedColumn(options.probabilityColumn, names)];
  const used = options.p === undefined ? picked : [];

  const lacking: Item[] = [];
  const arcs = draft.arcs.map((item) => {
    const p = probabilityOf(item, used);
    let arc: Arc = {
      from: item.from,
      to: item.to,
      p: p ?? DEFAULT_P,
      ...(item.directed && { directed: true }),
    };
    for (const [figure, spellings] of figures) {
      const value = figureOf(item, figure, spellings);
      if (value !== undefined) arc = { ...arc, [figure]: value };
    }
    if (p === undefined && !isRepairable(arc) && item.from !== item.to) lacking.push(item);
    return arc;
  });
  if (options.p !== undefined) return { arcs, columns };

  const { notes } = draft;
  const [probabilityColumn] = used;
  if (probabilityColumn !== undefined && probabilityColumn === draft.unnamedProbability) {
    notes.push('The third column lies within 0 to 1, so it was taken as the probability.');
  }
  if (used.length > 1)
    notes.push(`Each arc takes its probability from the first that it has of ${quoteSome(used)}.`);
  if (lacking[0] && probabilityColumn !== undefined) {
    const first = lacking[0].place().toLowerCase();
    notes.push(
      `No probability is given for ${counted(lacking.length, 'arc')} (the first: ${first}); ${DEFAULT_P} is assumed.`,
    );
  } else if (lacking[0]) {
    notes.push(`The file gives no probabilities, so every arc gets ${DEFAULT_P}.`);
    if (columns.length > 0)
      notes.push(`Not taken as a probability unless you pick it: ${quoteSome(columns)}.`);
  }
  noteRepairs(arcs, notes);
  return { arcs, columns, ...(probabilityColumn !== undefined && { probabilityColumn }) };
}
