// A part's law: what its user has said of how it fails. Which figure counts is decided here and nowhere else; the core
// turns a law into a chance (wasm/network/law.hpp).
import { Refusal } from '../text/refusal';
import { counted } from '../text/wording';
import { amountOf, complement, type Figure, type FigureField, figureText, scaled, tidy } from './figure';

export interface CapacityState {
  readonly capacity: number;
  readonly p: number;
}

/** How a part is made of like, independent units. Its other figures are those of one unit. */
export interface Redundancy {
  /** How many there are, of which one is enough. A law leaves out a count of 1. */
  readonly units?: number;
}

/** Far more than any real part has, and few enough that their joint chances keep ten digits. */
export const MOST_UNITS = 1_000_000;

/** A law as files, links and tables spell it. */
export interface Figures extends Redundancy {
  /** The chance that it works. */
  readonly p?: Figure;
  /** The chance that it fails. */
  readonly q?: Figure;
  /** The mean times between failures and to repair. */
  readonly mtbf?: Figure;
  readonly mttr?: Figure;
  readonly failureRate?: Figure;
  /** Their probabilities sum to 1. */
  readonly states?: readonly CapacityState[];
}

/** How often a part fails, said in either way. */
interface Failures {
  readonly field: 'mtbf' | 'failureRate';
  readonly figure: Figure;
}

export type Law = (
  | { readonly kind: 'unstated' }
  | { readonly kind: 'chance'; readonly field: 'p' | 'q'; readonly figure: Figure }
  | ({ readonly kind: 'repaired'; readonly mttr: Figure } & Failures)
  | ({ readonly kind: 'lifetime' } & Failures)
  | { readonly kind: 'states'; readonly states: readonly CapacityState[] }
) & {
  /** Figures that were given too, and do not decide the chance of working in the long run. */
  readonly beside?: Figures;
} & Redundancy;

export const FIGURE_FIELDS: readonly FigureField[] = ['p', 'q', 'mtbf', 'mttr', 'failureRate'];
export const isFigureField = (name: string): name is FigureField =>
  FIGURE_FIELDS.includes(name as FigureField);

/** Whether a field of a part spells its law. */
export const isOfLaw = (name: string): boolean =>
  name === 'states' || name === 'units' || isFigureField(name);

/** The figures of failure and repair in time. */
export const TIME_FIELDS = ['mtbf', 'mttr', 'failureRate'] as const;

export const UNSTATED: Law = { kind: 'unstated' };

export const chance = (p: Figure): Law => ({ kind: 'chance', field: 'p', figure: p });

function beside(law: Law, figures: Figures): Law {
  if (!hasFigures(figures)) return law;
  const given = Object.entries(figures).filter(([, value]) => value !== undefined);
  return { ...law, beside: Object.fromEntries(given) };
}

/** The first that is given of: repair figures, states, q, p, a rate, and an MTBF. A rate yields to a p, q or MTBF. */
function lawOfUnit({ p, q, mtbf, mttr, failureRate, states }: Figures): Law {
  if (mtbf !== undefined && mttr !== undefined)
    return beside({ kind: 'repaired', field: 'mtbf', figure: mtbf, mttr }, { failureRate, states });
  const byRate = (p ?? q) === undefined && !(states && failureRate === 0);
  if (byRate && failureRate !== undefined && mttr !== undefined)
    return beside({ kind: 'repaired', field: 'failureRate', figure: failureRate, mttr }, { states });
  const times = { mtbf, mttr, failureRate };
  if (states) return beside({ kind: 'states', states }, times);
  if (q !== undefined) return beside({ kind: 'chance', field: 'q', figure: q }, times);
  if (p !== undefined) return beside(chance(p), times);
  if (failureRate !== undefined)
    return beside({ kind: 'lifetime', field: 'failureRate', figure: failureRate }, { mtbf });
  return mtbf === undefined ? beside(UNSTATED, { mttr }) : { kind: 'lifetime', field: 'mtbf', figure: mtbf };
}

export function lawOf(figures: Figures): Law {
  const { units = 1 } = figures;
  return units === 1 ? lawOfUnit(figures) : { ...lawOfUnit(figures), units };
}

/** Those of which `lawOf` makes this law. */
export function figuresOf(law: Law = UNSTATED): Figures {
  const figures: { -readonly [Field in keyof Figures]: Figures[Field] } = {};
  if ('field' in law) figures[law.field] = law.figure;
  if (law.kind === 'repaired') figures.mttr = law.mttr;
  if (law.kind === 'states') figures.states = law.states;
  Object.assign(figures, law.beside);
  if (law.units) figures.units = law.units;
  return figures;
}

export const statesOf = (law?: Law): Figures['states'] =>
  law?.kind === 'states' ? law.states : law?.beside?.states;

/** The share of the states that carry nothing. */
export const chanceOfNothing = (states: readonly CapacityState[]): number =>
  tidy(states.reduce((sum, { capacity, p }) => sum + (capacity > 0 ? 0 : p), 0));

export const hasFigures = ({ p, q, mtbf, mttr, failureRate, states }: Figures): boolean =>
  (p ?? q ?? mtbf ?? mttr ?? failureRate ?? states) !== undefined;

/** Whether the law gives a chance of working without a mission time. */
export const givesChance = ({ kind }: Law): boolean => kind !== 'unstated' && kind !== 'lifetime';

/** The law, or else one with this chance and the figures that there were. */
export const orChance = (law: Law, p: Figure): Law =>
  givesChance(law) ? law : lawOf({ ...figuresOf(law), p });

/** Failures an hour on a mission without repair, if the part ages. */
export function ageingRate(law?: Law): number | undefined {
  if (!law || (law.kind === 'chance' && !law.beside)) return undefined;
  const { failureRate, mtbf } = figuresOf(law);
  if (failureRate !== undefined) return amountOf(failureRate);
  return mtbf === undefined ? undefined : 1 / amountOf(mtbf);
}

/** The mean hours between failures; infinite at a rate of 0. */
export const hoursBetween = ({ field, figure }: Failures): number =>
  field === 'mtbf' ? amountOf(figure) : 1 / amountOf(figure);

/** The law after figures are typed over it, where `undefined` clears one. What is typed always counts. */
export function changedLaw(law: Law | undefined, typed: Figures): Law {
  const { p, q, states, mtbf, mttr, failureRate } = typed;
  const ways = [p, q, states, mttr === undefined ? undefined : (mtbf ?? failureRate)];
  if (ways.filter((way) => way !== undefined).length > 1 || (mtbf !== undefined && failureRate !== undefined))
    throw new Refusal(
      'Two figures say how likely it is to work. Give one of them, or use Open, which compares them.',
    );
  const before = figuresOf(law);
  if ((p ?? q ?? states) !== undefined) return lawOf({ units: before.units, ...typed });
  if (!hasFigures(typed)) return lawOf({ ...before, ...typed });
  const failures = (mtbf ?? failureRate) === undefined ? before : {};
  return lawOf({
    mtbf: failures.mtbf,
    failureRate: failures.failureRate,
    mttr: mttr ?? before.mttr,
    units: before.units,
    ...typed,
  });
}

export const FAILED = chance(0);

export const neverWorks = (law?: Law): boolean =>
  law?.kind === 'chance' && (law.field === 'p' ? amountOf(law.figure) : complement(law.figure)) === 0;

/** An improved part fails this many times less often: one more nine. */
const IMPROVEMENT = 10;

/** Below this, a chance of failing reads better as q than as a row of nines. */
const LEAST_IN_P = 1e-9;

/**
 * The states with a tenth of the chance of carrying nothing. The others keep their proportions, as they do in the
 * perfect arc that the ranking measures.
 */
function rarerStates(states: readonly CapacityState[]): readonly CapacityState[] {
  const sum = (some: readonly CapacityState[]) => some.reduce((total, { p }) => total + p, 0);
  const carrying = states.filter(({ capacity }) => capacity > 0);
  // As given, they may miss 1 by their rounding.
  const nothing = chanceOfNothing(states) / sum(states);
  if (nothing === 0) return states;
  const [down, up] = [1 / IMPROVEMENT / sum(states), (1 - nothing / IMPROVEMENT) / sum(carrying)];
  const rarer = states.map(({ capacity, p }) => ({ capacity, p: tidy(p * (capacity > 0 ? up : down)) }));
  // The likeliest state takes up the rounding, since it has the least to lose by it.
  const likeliest = carrying.reduce((best, state) => (state.p > best.p ? state : best));
  const at = states.indexOf(likeliest);
  return rarer.with(at, { ...likeliest, p: tidy(complement(tidy(sum(rarer.toSpliced(at, 1))))) });
}

function rarerChance({ p, q }: Figures): Figures {
  if (p === undefined) return { q: q && scaled(q, 1 / IMPROVEMENT) };
  const less = tidy(complement(p) / IMPROVEMENT);
  return less >= LEAST_IN_P || less === 0 ? { p: complement(less) } : { p: undefined, q: less };
}

/** The part, or each of its units, fails a tenth as often, by whichever figures it has. */
export function improved(law: Law = chance(1)): Law {
  if (law.kind === 'unstated') throw new Refusal('That part has no figure to improve. Type its p first.');
  if (neverWorks(law)) throw new Refusal('That part never works. Type its p instead.');
  const figures = figuresOf(law);
  const { mtbf, failureRate, states } = figures;
  if (states?.every(({ capacity, p }) => capacity === 0 || p === 0))
    throw new Refusal('That arc never carries anything. Type its states instead.');
  const better = lawOf({
    ...figures,
    ...rarerChance(figures),
    states: states && rarerStates(states),
    mtbf: mtbf && scaled(mtbf, IMPROVEMENT),
    failureRate: failureRate && scaled(failureRate, 1 / IMPROVEMENT),
  });
  const isNeverDown = law.kind === 'repaired' && amountOf(law.mttr) === 0;
  if (!isNeverDown && lawText(better) !== lawText(law)) return better;
  throw new Refusal(
    states
      ? 'That arc never drops to capacity 0, which is what Improve makes rarer. To have it carry more, edit its states or double it.'
      : 'That part never fails, so it cannot be improved.',
  );
}

/** The law of one part that stands for itself and a twin. A node that never fails stays so. */
export function doubled(law: Law | undefined): Law | undefined {
  if (!law) return undefined;
  const units = 2 * (law.units ?? 1);
  if (units > MOST_UNITS)
    throw new Refusal(
      `That part cannot be doubled, since a part has at most ${counted(MOST_UNITS, 'unit')}.`,
    );
  return { ...law, units };
}

export const FIGURE_NAMES: Record<FigureField, string> = {
  p: 'p',
  q: 'q',
  mtbf: 'MTBF',
  mttr: 'MTTR',
  failureRate: 'failure rate',
};

/** "p 0.99", or "2 units, each with failure rate 2 per year, MTTR 8 h". Two laws are the same if these are. */
export function lawText(law: Law = chance(1)): string {
  const { states, units, ...figures } = figuresOf(law);
  const pieces = Object.entries(figures) as [FigureField, Figure][];
  const texts = pieces.map(([field, figure]) => `${FIGURE_NAMES[field]} ${figureText(field, figure)}`);
  if (states) texts.unshift(`states ${states.map(({ capacity, p }) => `${capacity}: ${p}`).join(' / ')}`);
  return (units ? `${counted(units, 'unit')}, each with ` : '') + (texts.join(', ') || 'no figure');
}
