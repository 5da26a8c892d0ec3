// A part's law in the few characters that a drawing has room for, and what they stand for.
import { type Figure, figureText, roundedFigure } from '../network/figure';
import type { Law } from '../network/law';
import { timeOf } from '../network/life';
import { formatP, grouped, roundTo } from '../text/digits';
import { counted } from '../text/wording';
import type { Word } from './pen';

/** An improved part's figures run to fifteen. */
const DIGITS = 5;

const timeText = (time: Figure): string => figureText('age', roundedFigure(time, DIGITS));

/** "W(1.8, 5 years)" or "λ = 0.01/h", for a part that only ages. */
function ageingText(law: Law & { kind: 'lifetime' }): string {
  if (law.field === 'mtbf') return `MTBF ${timeText(law.figure)}`;
  if (law.field !== 'life') {
    const rate = figureText(law.field, roundedFigure(law.figure, DIGITS));
    return `λ = ${rate.replace(' per hour', '/h').replace(' per ', '/')}`;
  }
  const [life, time] = [law.figure, timeText(timeOf(law.figure))];
  return life.law === 'weibull'
    ? `W(${roundTo(life.shape, DIGITS)}, ${time})`
    : `LN(${time}, ${roundTo(life.sigma, DIGITS)})`;
}

/** A part that lacks a figure says so. */
export const chanceText = (p: number): string => (Number.isNaN(p) ? '?' : formatP(p));

/** "[2 of 3]" or "[1 + 2 cold spares]". */
export function unitsText({ units, needs = 1, standby }: Partial<Law> = {}): string | undefined {
  if (!units) return undefined;
  return standby && units > needs
    ? `[${grouped(needs)} + ${counted(units - needs, 'cold spare')}]`
    : `[${grouped(needs)} of ${grouped(units)}]`;
}

/** The whole part's p, or how it ages where there is no mission time and so no p. A life is that of one unit. */
export function lawWords(law: Law | undefined, p: number): Pick<Word, 'text' | 'below'>[] {
  const units = unitsText(law);
  if (law?.kind !== 'lifetime' || !Number.isNaN(p))
    return [{ text: chanceText(p) }, ...(units ? [{ text: units, below: true }] : [])];
  return [
    ...(units ? [{ text: units }] : []),
    { text: ageingText(law), below: true },
    ...(law.age && law.field === 'life' ? [{ text: `aged ${timeText(law.age)}`, below: true }] : []),
  ];
}

/** For the legend, in its order. */
export const NOTATIONS = {
  weibull: 'W(shape, scale): Weibull life',
  lognormal: 'LN(median, sigma): lognormal life',
  failureRate: 'λ: failure rate',
  eachUnit: '[k of n]: k units needed, each with that life',
  allUnits: '[k of n]: k units needed, with the p of all together',
} as const;

export type Notation = keyof typeof NOTATIONS;

/** Those that the part's caption uses. */
export function notationsOf(law: Law | undefined, hours: number | undefined): Notation[] {
  if (!law || law.kind === 'unstated') return [];
  if (law.kind !== 'lifetime' || hours !== undefined) return law.units && !law.standby ? ['allUnits'] : [];
  const own = law.field === 'life' ? [law.figure.law] : law.field === 'mtbf' ? [] : [law.field];
  return law.units && !law.standby ? [...own, 'eachUnit'] : own;
}
