// A part's law: what its user has said of how it fails. Which figure counts is decided here and nowhere else; the core
// turns a law into a chance (wasm/network/law.hpp).
import { Refusal } from '../text/refusal';
import { counted } from '../text/wording';
import { amountOf, complement, type Figure, type FigureField, figureText, tidy } from './figure';
import {
  changedLife,
  type GivenLife,
  isWhole,
  LIFE_LAWS,
  type Life,
  type LifeFigures,
  lifeLawsIn,
  lifeText,
} from './life';
import { REDUNDANCY_FIELDS, type Redundancy, redundancyOf, redundancyText } from './redundancy';

export interface CapacityState {
  readonly capacity: number;
  readonly p: number;
}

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
  readonly life?: GivenLife;
  /** How long it has already survived, which matters only with a `life`. */
  readonly age?: Figure;
  /** Their probabilities sum to 1. */
  readonly states?: readonly CapacityState[];
}

/** As the cells of a table have them, where each figure of a life may stand alone. */
export type TypedFigures = Figures & LifeFigures;

/** How often a part fails, said in either way. */
interface Failures {
  readonly field: 'mtbf' | 'failureRate';
  readonly figure: Figure;
}

/** What a part keeps when its figures of failure are replaced. */
type Traits = Redundancy & Pick<Figures, 'age'>;

const traitsOf = (given: Traits): Traits => ({
  ...(given.age !== undefined && { age: given.age }),
  ...redundancyOf(given),
});

export type Law = (
  | { readonly kind: 'unstated' }
  | { readonly kind: 'chance'; readonly field: 'p' | 'q'; readonly figure: Figure }
  | ({ readonly kind: 'repaired'; readonly mttr: Figure } & Failures)
  | ({ readonly kind: 'lifetime' } & (Failures | { readonly field: 'life'; readonly figure: Life }))
  | { readonly kind: 'states'; readonly states: readonly CapacityState[] }
) & {
  /** Figures that were given too, and do not decide the chance of working in the long run. */
  readonly beside?: Figures;
} & Traits;

export const FIGURE_FIELDS: readonly FigureField[] = ['p', 'q', 'mtbf', 'mttr', 'failureRate', 'age'];
export const isFigureField = (name: string): name is FigureField =>
  FIGURE_FIELDS.includes(name as FigureField);

const LAW_FIELDS = new Set<string>([...FIGURE_FIELDS, ...REDUNDANCY_FIELDS, 'states', 'life']);

/** Whether a field of a part spells its law. */
export const isOfLaw = (name: string): boolean => LAW_FIELDS.has(name);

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
function lawOfUnit({ p, q, mtbf, mttr, failureRate, life, states }: Figures): Law {
  if (life)
    return isWhole(life) ? { kind: 'lifetime', field: 'life', figure: life } : beside(UNSTATED, { life });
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

/** "an MTTR", for the first of these fields that is given. */
function firstGiven(figures: Figures, fields: readonly (FigureField | 'states')[]): string | undefined {
  const field = fields.find((each) => figures[each] !== undefined);
  return field === 'states' ? field : field && `${/^mt/.test(field) ? 'an' : 'a'} ${FIGURE_NAMES[field]}`;
}

/** Why the figures make no law, to follow the part's name. */
export function conflictIn(figures: Figures): string | undefined {
  const { life, mttr, units, needs = 1, standby } = figures;
  if (needs > 1 && needs > (units ?? 1))
    return `needs ${counted(needs, 'unit')}, but has only ${units ?? 1}. Give it more units, or let it need fewer.`;
  if (!life && !standby) return undefined;
  const named = life && `a ${LIFE_LAWS[life.law].name} life`;
  const second = life && firstGiven(figures, ['p', 'q', 'states', 'mtbf', 'failureRate']);
  if (second) return `has two laws, ${named} and ${second}. Keep one of them.`;
  if (!standby)
    return mttr === undefined
      ? undefined
      : `has ${named} and an MTTR, but repair goes only with a constant failure rate. Leave out the MTTR, or give an MTBF in place of the life.`;
  const other = named ?? firstGiven(figures, ['mttr', 'p', 'q', 'states']);
  if (other)
    return `has standby spares and ${other}, but standby goes only with a constant failure rate and no repair.`;
  return units === undefined
    ? 'has standby spares, but no count of units. Give units, with the spares among them.'
    : undefined;
}

/** Refuses figures that are in conflict. A caller that knows their place asks `conflictIn` first. */
export function lawOf(figures: Figures): Law {
  const conflict = conflictIn(figures);
  if (conflict) throw new Refusal(`That part ${conflict}`);
  const law = lawOfUnit(figures);
  return (figures.units ?? figures.age) === undefined ? law : { ...law, ...traitsOf(figures) };
}

/** Those of which `lawOf` makes this law. */
export function figuresOf(law: Law = UNSTATED): Figures {
  const figures: { -readonly [Field in keyof Figures]: Figures[Field] } = {};
  if ('field' in law) Object.assign(figures, { [law.field]: law.figure });
  if (law.kind === 'repaired') figures.mttr = law.mttr;
  if (law.kind === 'states') figures.states = law.states;
  return Object.assign(figures, law.beside, traitsOf(law));
}

export const statesOf = (law?: Law): Figures['states'] =>
  law?.kind === 'states' ? law.states : law?.beside?.states;

/** The share of the states that carry nothing. */
export const chanceOfNothing = (states: readonly CapacityState[]): number =>
  tidy(states.reduce((sum, { capacity, p }) => sum + (capacity > 0 ? 0 : p), 0));

export const hasFigures = ({ p, q, mtbf, mttr, failureRate, life, states }: Figures): boolean =>
  (p ?? q ?? mtbf ?? mttr ?? failureRate ?? life ?? states) !== undefined;

/** Whether the law gives a chance of working without a mission time. */
export const givesChance = ({ kind }: Law): boolean => kind !== 'unstated' && kind !== 'lifetime';

/** The law, or else one with this chance and those of its figures that can stand beside one. */
export const orChance = (law: Law, p: Figure): Law =>
  givesChance(law) ? law : lawOf({ ...figuresOf(law), life: undefined, standby: false, p });

export const lifeOf = (law?: Law): Life | undefined =>
  law?.kind === 'lifetime' && law.field === 'life' ? law.figure : undefined;

/** Whether its chance falls on a mission without repair. */
export const ages = (law?: Law): boolean => (lifeOf(law) ?? ageingRate(law)) !== undefined;

/** Whether it ages, and not at a rate of 0, so that it fails in the end. */
export const wearsOut = (law?: Law): boolean => Boolean(lifeOf(law) || ageingRate(law));

/** Whether it is part of the way through its life. */
export const hasAge = (law?: Law): boolean => lifeOf(law) !== undefined && amountOf(law?.age ?? 0) > 0;

/** Whether an MTTR may be added to it. */
export const takesRepair = (law?: Law): boolean => !law?.standby && !lifeOf(law);

/** Failures an hour on a mission without repair, if the part has a constant rate. */
export function ageingRate(law?: Law): number | undefined {
  if (!law || (law.kind === 'chance' && !law.beside)) return undefined;
  const { failureRate, mtbf } = figuresOf(law);
  if (failureRate !== undefined) return amountOf(failureRate);
  return mtbf === undefined ? undefined : 1 / amountOf(mtbf);
}

/** The mean hours between failures; infinite at a rate of 0. */
export const hoursBetween = ({ field, figure }: Failures): number =>
  field === 'mtbf' ? amountOf(figure) : 1 / amountOf(figure);

/** What is left of a law's figures when these are typed. */
function keptUnder(before: Figures, typed: Figures): Figures {
  const { p, q, states, mtbf, mttr, failureRate, life } = typed;
  // An age goes with the life that it was of.
  const traits = before.life && !life ? redundancyOf(before) : traitsOf(before);
  // A chance is that of one unit, whether it runs or waits.
  if ((p ?? q ?? states) !== undefined) return { ...traits, standby: false };
  if (life) return traits;
  if ((mtbf ?? failureRate) !== undefined) return { ...traits, mttr: before.mttr };
  return mttr === undefined ? before : { ...before, p: undefined, q: undefined, states: undefined };
}

/**
 * The law after figures are typed over it, where `undefined` clears one. What is typed always counts, and replaces
 * any other way of saying how a unit fails. A life's figures may come one at a time.
 */
export function changedLaw(law: Law | undefined, figures: TypedFigures): Law {
  const typed = { ...figures, ...figures.life };
  const { p, q, states, mtbf, mttr, failureRate } = typed;
  const ways = [p, q, states, mttr === undefined ? undefined : (mtbf ?? failureRate)];
  if (ways.filter((way) => way !== undefined).length > 1 || (mtbf !== undefined && failureRate !== undefined))
    throw new Refusal(
      'Two figures say how likely it is to work. Give one of them, or use Open, which compares them.',
    );
  const [lifeLaw, second] = lifeLawsIn(typed);
  if (second)
    throw new Refusal('That part has two laws, a Weibull life and a lognormal one. Keep one of them.');
  const before = figuresOf(law);
  const kept = keptUnder(before, { ...typed, life: lifeLaw && { law: lifeLaw } });
  const isCleared = 'life' in typed && !typed.life;
  const life = changedLife(isCleared ? undefined : (lifeLaw ? before : kept).life, typed);
  // Without a count, there is nothing to need or to spare.
  const lone = 'units' in typed && typed.units === undefined && { needs: undefined, standby: false };
  return lawOf({ ...kept, ...lone, ...typed, life });
}

export const FAILED = chance(0);

export const neverWorks = (law?: Law): boolean =>
  law?.kind === 'chance' && (law.field === 'p' ? amountOf(law.figure) : complement(law.figure)) === 0;

export const FIGURE_NAMES: Record<FigureField, string> = {
  p: 'p',
  q: 'q',
  mtbf: 'MTBF',
  mttr: 'MTTR',
  failureRate: 'failure rate',
  age: 'age',
};

/** "p 0.99", or "2 units, each with failure rate 2 per year, MTTR 8 h". Two laws are the same if these are. */
export function lawText(law: Law = chance(1)): string {
  const { states, life, units, needs, standby, ...figures } = figuresOf(law);
  const pieces = Object.entries(figures) as [FigureField, Figure][];
  const texts = pieces.map(([field, figure]) => `${FIGURE_NAMES[field]} ${figureText(field, figure)}`);
  if (states) texts.unshift(`states ${states.map(({ capacity, p }) => `${capacity}: ${p}`).join(' / ')}`);
  if (life) texts.unshift(lifeText(life));
  return (units ? `${redundancyText(law)}, each with ` : '') + (texts.join(', ') || 'no figure');
}
