// The unit of time that a network's user thinks in, and times written in it.
import { type End, exponential, grouped, outward, roundTo } from '../text/digits';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { amountOf, type Figure, parseFigure, tidy } from './figure';
import { figuresOf } from './law';
import type { Network } from './model';
import { inPartOrder } from './parts';
import { cached, groupedBy } from './plumbing';

export interface TimeUnit {
  /** "year" */
  readonly name: string;
  readonly hours: number;
}

const unitNamed = (name: string): TimeUnit => ({ name, hours: amountOf(`1 ${name}`) });

export const [YEAR, HOUR] = [unitNamed('year'), unitNamed('hour')];
const FALLING = [YEAR, unitNamed('day'), HOUR, unitNamed('minute'), unitNamed('second')];

/** Of a number of hours, or of text such as "5 years" and "90 d". `what` names it in a refusal. */
export function hoursIn(time: Figure, what: string): number {
  if (typeof time === 'number') return time;
  const figure = parseFigure('age', time);
  if (figure !== undefined) return tidy(amountOf(figure));
  throw new Refusal(
    `${what} is a number of hours, or has its unit, as in "5 years" or "90 d", unlike ${quote(time)}.`,
  );
}

/** Of "3 days" and of "2 per year". A plain number and a FIT go by the hour. */
const unitNameOf = (figure: Figure): string =>
  /second|minute|day|week|month|year/.exec(String(figure))?.[0] ?? HOUR.name;

/** That of most of the parts' lives and rates. Repairs, which are short, have no say. */
const ownUnit = cached((network: Network): TimeUnit => {
  const times = inPartOrder(network).flatMap(({ law }) => {
    const { life, failureRate, mtbf } = figuresOf(law);
    return life?.scale ?? life?.median ?? failureRate ?? mtbf ?? [];
  });
  const [commonest] = [...groupedBy(times, unitNameOf)].sort(([, a], [, b]) => b.length - a.length);
  return commonest ? unitNamed(commonest[0]) : HOUR;
});

/** Less of a unit than this reads better in a smaller one. */
const LEAST_OF_OWN = 0.1;

/** For times of about so many hours: the network's own unit, unless that is too large for them. */
export function timeUnitFor(network: Network, hours: number): TimeUnit {
  const own = ownUnit(network);
  if (!(hours > 0 && hours < LEAST_OF_OWN * own.hours)) return own;
  return FALLING.find((unit) => unit.hours <= hours) ?? own;
}

/** How many of the unit, without its name: "4,012", or "2.5e+12" where zeros would be hard to count. */
export function countIn(unit: TimeUnit, hours: number, digits: number, end?: End): string {
  const count = roundTo(hours / unit.hours, 15);
  const short = end ? outward(count, digits, end === 'high') : roundTo(count, digits);
  return short === 0 || (short >= 1e-4 && short < 1e10) ? grouped(short, digits) : exponential(short);
}

/** "150 h", "1 year", "4.57 years" */
export function timeText(unit: TimeUnit, hours: number, digits: number, end?: End): string {
  const count = countIn(unit, hours, digits, end);
  return `${count} ${unit.hours === 1 ? 'h' : unit.name + (count === '1' ? '' : 's')}`;
}

/** A mission time in full, in the unit that it was likeliest chosen in: "5 years", "90 days", "2,500 h". */
export function missionTime(network: Network, hours: number): string {
  const count = (unit: TimeUnit) => roundTo(hours / unit.hours, 12);
  const isWhole = (unit: TimeUnit) => count(unit) >= 1 && Number.isInteger(count(unit));
  const own = ownUnit(network);
  const isRound = own.hours === 1 || (count(own) >= 0.01 && roundTo(count(own), 4) === count(own));
  const unit = isWhole(YEAR) ? YEAR : isRound ? own : (FALLING.find(isWhole) ?? HOUR);
  return timeText(unit, hours, 12);
}
