// The symbols of the lessons on spares and lifetimes, and their words for parts.
import type { Probability } from '../../engine/pack';
import { hitOf, type PartNumber } from '../../network/parts';
import { superscript } from '../../text/digits';
import { listed, type Term, term } from '../../text/prose';
import { type Subject, short } from '../framework/subject';

export const LAMBDA = term('λ', '\\lambda', 'A constant failure rate. A unit then lasts 1/λ on average.');
export const MTTF = term(
  'MTTF',
  '\\text{MTTF}',
  'The mean time to failure: the average life, without repair.',
);
export const T = term('t', 't');
export const R_T = term('R(t)', 'R(t)', 'The chance of lasting from time 0 to time t, without repair.');

/** A number's text, for TeX. */
export const tex = (number: string): string =>
  number
    .replaceAll(',', '{,}')
    .replaceAll('−', '-')
    .replace(/[⁻⁰¹²³⁴-⁹]+/gu, (power) => `^{${power.normalize('NFKC').replace('−', '-')}}`)
    .replaceAll('×', '\\times ');

/** With brackets where a power of ten would leave a power or a quotient in doubt. */
export const bracketed = (number: string): string => (/^[^(].*[ e]/.test(number) ? `(${number})` : number);

/** "0.99³" */
export const power = (base: string, exponent: number): string =>
  exponent === 1 ? base : bracketed(base) + superscript(exponent);

/** e to the power of minus this, which has no user's text in it. */
export const decay = (text: string, asTex = tex(text)): Term => term(`exp(−${text})`, `e^{-${asTex}}`);

/** "R(100)" */
export const reliabilityAt = (count: string): Term => term(`R(${count})`, `R(${tex(count)})`);

/** "1/(2λ)": the mean wait for a failure among so many running units. */
export const waitAmong = (running: number): Term =>
  running === 1 ? term('1/λ', '1/\\lambda') : term(`1/(${running}λ)`, `1/(${running}\\lambda)`);

/** Nearer to 0 or 1 than this, the six digits of the figures on show could lead right working to a wrong answer. */
const LEAST_ASKED = 0.005;

export const canBeAsked = ({ works, fails }: Probability): boolean => Math.min(works, fails) >= LEAST_ASKED;

/** "a₁", "node 2" or "risk Supply". */
export function partSign(subject: Subject, part: PartNumber): string {
  const { kind, index } = hitOf(subject.network, part);
  return kind === 'risk' ? `risk ${subject.riskName(index)}` : subject.memberName(part);
}

/** "Pump 1 (a₁) and Pump 2 (a₂)". More than two go without their names. */
export function partWords(subject: Subject, parts: readonly PartNumber[]): string {
  const words = parts.map((part) => {
    const { kind, index } = hitOf(subject.network, part);
    const name = kind === 'arc' && parts.length <= 2 && subject.network.arcs[index]?.name;
    return name ? `${short(name)} (${partSign(subject, part)})` : partSign(subject, part);
  });
  return listed(words);
}
