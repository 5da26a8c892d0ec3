// The law of a part that is improved, or doubled.
import { Refusal } from '../text/refusal';
import { counted } from '../text/wording';
import { amountOf, complement, scaled, tidy } from './figure';
import {
  type CapacityState,
  chance,
  chanceOfNothing,
  type Figures,
  figuresOf,
  type Law,
  lawOf,
  lawText,
  neverWorks,
} from './law';
import { isWhole, LIFE_LAWS, type Life, timeOf } from './life';
import { MOST_UNITS, redundancyText } from './redundancy';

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

/** A Weibull's hazard falls to a tenth at every age. No lognormal does that, so it gets ten times the median. */
function longerLife(life: Life): Life {
  const factor = life.law === 'weibull' ? IMPROVEMENT ** (1 / life.shape) : IMPROVEMENT;
  if (!(amountOf(timeOf(life)) * factor < Number.MAX_VALUE))
    throw new Refusal('That part cannot be improved, since its life would be too long to hold in a number.');
  return { ...life, [LIFE_LAWS[life.law].time]: scaled(timeOf(life), factor) };
}

/** The part, or each of its units, fails a tenth as often, by whichever figures it has. Its age stays. */
export function improved(law: Law = chance(1)): Law {
  if (law.kind === 'unstated') throw new Refusal('That part has no figure to improve. Type its p first.');
  if (neverWorks(law)) throw new Refusal('That part never works. Type its p instead.');
  const figures = figuresOf(law);
  const { mtbf, failureRate, life, states } = figures;
  if (states?.every(({ capacity, p }) => capacity === 0 || p === 0))
    throw new Refusal('That arc never carries anything. Type its states instead.');
  const better = lawOf({
    ...figures,
    ...rarerChance(figures),
    states: states && rarerStates(states),
    life: isWhole(life) ? longerLife(life) : life,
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
  if (law.needs || law.standby)
    throw new Refusal(
      `A second set of ${redundancyText(law)} cannot be written as one part. Give that part more units instead.`,
    );
  const units = 2 * (law.units ?? 1);
  if (units > MOST_UNITS)
    throw new Refusal(
      `That part cannot be doubled, since a part has at most ${counted(MOST_UNITS, 'unit')}.`,
    );
  return { ...law, units };
}
