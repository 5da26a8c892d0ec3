// The parts that age, gathered by their laws, and how each law is written.
import { amountOf } from '../../../network/figure';
import { ageingRate, type Law, lawText, lifeOf, wearsOut } from '../../../network/law';
import type { Network } from '../../../network/model';
import { inPartOrder, type PartNumber } from '../../../network/parts';
import { groupedBy } from '../../../network/plumbing';
import { type Term, type Text, t, term } from '../../../text/prose';
import { numeral } from '../../framework/notation';
import { at } from '../../framework/table';
import type { Clock } from '../clock';
import { bracketed, decay, LAMBDA, R_T, tex } from '../notation';

export const BETA = term(
  'β',
  '\\beta',
  'The Weibull shape: below 1 the hazard rate falls, and above 1 it rises.',
);
export const ETA = term('η', '\\eta', 'The Weibull scale: the age by which 63% of new units have failed.');
const PHI = term('Φ', '\\Phi', 'The standard normal distribution function.');

/** Parts with one law. */
export interface Kind {
  readonly parts: readonly PartNumber[];
  readonly law: Law;
}

export function kindsOf(network: Network): Kind[] {
  const ageing = inPartOrder(network).flatMap(({ law }, part) =>
    law && wearsOut(law) ? [{ law, part }] : [],
  );
  return Array.from(groupedBy(ageing, ({ law }) => lawText(law)).values(), (alike) => ({
    parts: alike.map(({ part }) => part),
    law: at(alike, 0).law,
  }));
}

/** "exp(−(t/η)^β)", of these texts. A power within a power of e would be too small to read. */
export const weibullDecay = (time: string, scale: string, shape: string): Term =>
  term(
    `exp(−(${time}/${scale})^${shape})`,
    `\\exp(-(${tex(time)}/${tex(bracketed(scale))})^{${tex(shape)}})`,
  );

export const CONSTANT_RULE = t`${R_T} = ${decay('λt', '\\lambda t')}`;
export const WEIBULL_RULE = t`${R_T} = ${weibullDecay('t', 'η', 'β')}`;

/** The life of one unit. */
export interface Written {
  /** To follow "has". */
  readonly words: Text;
  /** For the graph. */
  readonly caption: string;
  readonly rule: Text;
  /** The rule with the figures and a time put in, where a calculator will do for it. */
  readonly filled?: (count: string) => Term;
  /** The Weibull shape, which is 1 at a constant rate. */
  readonly shape?: number;
}

export function written(law: Law, clock: Clock): Written {
  const life = lifeOf(law);
  if (!life) {
    const rate = clock.rate(ageingRate(law) ?? 0);
    return {
      words: t`a constant failure rate, ${LAMBDA} = ${rate} per ${clock.unit.name}`,
      caption: `λ = ${rate}`,
      rule: CONSTANT_RULE,
      filled: (count) => decay(`${rate} × ${count}`),
      shape: 1,
    };
  }
  const age = amountOf(law.age ?? 0);
  const aged = age ? `, and an age of ${clock.time(age)}` : '';
  const given = t`${R_T} = ${term('R(age + t)/R(age)', 'R_\\text{new}(\\text{age} + t)/R_\\text{new}(\\text{age})')}`;
  if (life.law === 'lognormal') {
    const [median, sigma] = [amountOf(life.median), numeral(life.sigma)];
    const score = term('(ln(t/median)/σ)', '(\\ln(t/\\text{median})/\\sigma)');
    return {
      words: t`a lognormal life, with median ${clock.time(median)} and σ = ${sigma}${aged}`,
      caption: `σ = ${sigma}`,
      rule: age ? given : t`${R_T} = 1 − ${PHI}${score}`,
    };
  }
  const [scale, shape] = [amountOf(life.scale), numeral(life.shape)];
  return {
    words: t`a Weibull life, with shape ${BETA} = ${shape} and scale ${ETA} = ${clock.time(scale)}${aged}`,
    caption: `β = ${shape}`,
    rule: age ? given : WEIBULL_RULE,
    ...(!age && { filled: (count) => weibullDecay(count, clock.count(scale), shape) }),
    shape: life.shape,
  };
}
