// The system's lifetime in words: its MTTF, B10 and median life, and what they take for granted.

import type { Lifetime, Measure } from '../analysis/lifetime';
import { amountOf, complement } from '../network/figure';
import { hasRepairTimes } from '../network/gaps';
import { ages, hasAge, type Law, neverWorks, wearsOut } from '../network/law';
import type { Network } from '../network/model';
import { inPartOrder, partNames } from '../network/parts';
import { criterionText } from '../network/question';
import { countIn, type TimeUnit, timeText, timeUnitFor, YEAR } from '../network/time-unit';
import { exponentOf, grouped, percentText, roundTo } from '../text/digits';
import { rowsOf, tableOf } from '../text/table';
import { counted } from '../text/wording';
import type { Readout } from './answer';
import { SIDES } from './comparison';
import type { Listing } from './listing';

export const LIFE_MEASURES = [
  { key: 'mttf', name: 'MTTF', meaning: 'mean time to failure' },
  { key: 'b10', name: 'B10 life', meaning: 'one in ten has failed by then' },
  { key: 'median', name: 'Median life', meaning: 'half have failed by then' },
] as const;

const IF_INFINITE = { mttf: 'some never fail', b10: 'nine in ten never fail', median: 'half never fail' };

export interface LifeReadout extends Omit<Readout, 'key'> {
  readonly key: (typeof LIFE_MEASURES)[number]['key'];
  /** In a few plain words. It is the first of the notes too. */
  readonly meaning: string;
}

/** Those of a headline, and all that an exact figure is good to. */
const [BRIEF_DIGITS, FULL_DIGITS] = [4, 6];

/** One for the three figures and the axis of a curve, so that they can be held against each other. */
export const lifeUnit = (network: Network, { median, mttf, span }: Lifetime): TimeUnit =>
  timeUnitFor(network, [median.value, mttf.value].find((hours) => hours > 0 && hours < Infinity) ?? span);

/** No more than the width of the interval supports. */
function digitsOf({ value, low, high }: Measure, most: number): number {
  if (low === high) return most;
  const known = high < Infinity ? exponentOf(value || high) - exponentOf((high - low) / 12) + 1 : 0;
  return Math.max(2, Math.min(most, known));
}

function rangeText(unit: TimeUnit, measure: Measure, most: number): string {
  const [{ low, high }, digits] = [measure, digitsOf(measure, most)];
  return high === Infinity
    ? `at least ${timeText(unit, low, digits, 'low')}`
    : `${countIn(unit, low, digits, 'low')} to ${timeText(unit, high, digits, 'high')}`;
}

/** Then no single number should stand for it. */
const isRough = ({ value, low, high }: Measure): boolean => low < high && !(high - low < value);

/** "150 h", "infinite", or a range where the figure is rough. */
export function measureText(unit: TimeUnit, measure: Measure, most = BRIEF_DIGITS): string {
  if (isRough(measure)) return rangeText(unit, measure, most);
  return measure.value === Infinity ? 'infinite' : timeText(unit, measure.value, digitsOf(measure, most));
}

/** Few can picture more hours or days than this, so they are given in years too. */
const LONG_HOURS = 2 * YEAR.hours;

function inYears(unit: TimeUnit, measure: Measure): string[] {
  const { value } = measure;
  const isLong = unit.hours < YEAR.hours && value >= LONG_HOURS && value < Infinity;
  return isLong && !isRough(measure) ? [timeText(YEAR, value, digitsOf(measure, 3))] : [];
}

export function lifeReadouts(network: Network, lifetime: Lifetime): LifeReadout[] {
  const unit = lifeUnit(network, lifetime);
  // Rounding can blur the time at which a nearly flat curve passes a level.
  const [range, briefly] = lifetime.exact ? ['range', 'Range'] : ['95% interval', '95%'];
  return LIFE_MEASURES.map(({ key, name, meaning: usual }) => {
    const measure = lifetime[key];
    const meaning = measure.low === Infinity ? IF_INFINITE[key] : usual;
    const interval = (lead: string, most: number) => {
      if (measure.low === measure.high) return [];
      return [isRough(measure) ? range : `${lead}: ${rangeText(unit, measure, most)}`];
    };
    const years = inYears(unit, measure);
    const asides = [...years, ...interval(range, FULL_DIGITS)].join('; ');
    return {
      ...{ key, name, meaning, value: measureText(unit, measure) },
      full: measureText(unit, measure, FULL_DIGITS) + (asides && ` (${asides})`),
      notes: [meaning, ...years, ...interval(briefly, BRIEF_DIGITS)],
    };
  });
}

/** "For how long Oslo reaches every node, without repair" */
export const lifeAskedText = (network: Network): string =>
  `For how long ${criterionText(network)}, without repair`;

export const lifeMethodText = ({ exact, samples }: Lifetime): string =>
  exact ? 'Exact.' : `Estimated from ${counted(samples, 'sampled lifetime')}.`;

const MOST_NAMED = 3;

/** The parts whose laws pass the test, by name; nothing where there are none. */
function namesOf(network: Network, test: (law: Law) => boolean): string {
  const parts = inPartOrder(network).flatMap(({ law }, part) => (law && test(law) ? part : []));
  return partNames(network, parts, MOST_NAMED).join('; ');
}

/** Whether it may work or not, and does not age. */
function keepsAChance(law: Law): boolean {
  if (ages(law) || neverWorks(law)) return false;
  if (law.kind === 'states') return law.states.length > 1;
  return law.kind === 'chance' && (law.field === 'p' ? complement(law.figure) : amountOf(law.figure)) > 0;
}

function forEverText(network: Network): string {
  const arcs = { ...network, nodes: network.nodes.map(({ law, ...node }) => node), risks: undefined };
  const lasting = namesOf(arcs, (law) => !wearsOut(law) && !neverWorks(law));
  return `It may last for ever, since the parts that do not age can keep it working by themselves${lasting && `: ${lasting}`}.`;
}

/** What a reader must know, so as not to take the figures for something else. */
export function lifeNotes(network: Network, { mttf, b10, median }: Lifetime): string[] {
  if (mttf.high === 0) return ['It is down from the start, so it has no life at all.'];
  const fixed = namesOf(network, keepsAChance);
  const aged = namesOf(network, hasAge);
  const down = b10.high === 0 && `, as at least ${median.high === 0 ? 'half' : 'a tenth'} of them do`;
  return [
    mttf.value === Infinity && forEverText(network),
    fixed &&
      `A part with only a probability keeps it at every time: ${fixed}. A system that is down from the start has a life of 0${down || ''}.`,
    aged && 'The times count from now, with each part at its age and working.',
    hasRepairTimes(network) &&
      'These times are without repair: a part that fails stays down, whatever its MTTR. So the MTTF is not the mean time between outages.',
  ].filter((note): note is string => Boolean(note));
}

/** To paste elsewhere, with every digit that is known. */
export function lifeInFull(network: Network, lifetime: Lifetime): string {
  const lines = lifeReadouts(network, lifetime).map(({ name, full }) => `${name}: ${full}`);
  const after = [lifeMethodText(lifetime), ...lifeNotes(network, lifetime), ...lifetime.warnings];
  return [`${lifeAskedText(network)}.`, ...lines, ...after].join('\n');
}

/** Exact figures that are closer than this share differ only by the error of their integration. */
const SAME_SHARE = 1e-6;

/** " (+22.2%)", where both figures are exact and have a ratio. */
function ratioText(before: Measure, after: Measure): string {
  const ratio = after.value / before.value;
  if (before.low < before.high || after.low < after.high || !(ratio > 0 && ratio < 1e9)) return '';
  if (ratio > 2) return ` (${grouped(roundTo(ratio, 3))} times as long)`;
  return ` (${ratio > 1 ? '+' : '−'}${percentText(Math.abs(ratio - 1))})`;
}

/** "The MTTF rises from 150 h to 183.3 h (+22.2%)." Of two lives that may both never end, it takes another figure. */
export function lifeChangeText(network: Network, before: Lifetime, after: Lifetime): string {
  const [mean, b10, median] = LIFE_MEASURES;
  const measure = [mean, median, b10].find(
    ({ key }) => before[key].low < Infinity || after[key].low < Infinity,
  );
  if (!measure) return 'Either way, it is likely to last for ever.';
  const [from, to, unit] = [before[measure.key], after[measure.key], lifeUnit(network, before)];
  const name = measure.name.replace('Median', 'median');
  const exact = from.low === from.high && to.low === to.high;
  const meets = (one: Measure, other: Measure) => one.low <= other.high * (1 + SAME_SHARE);
  const isClose = meets(from, to) && meets(to, from);
  if (isClose && exact) return `The ${name} stays at ${measureText(unit, from)}.`;
  const texts = (digits: number) => [from, to].map((each) => measureText(unit, each, digits));
  const [was, is] = texts(isClose || new Set(texts(BRIEF_DIGITS)).size > 1 ? BRIEF_DIGITS : FULL_DIGITS + 1);
  if (isClose) return `The intervals of the ${name} overlap, so no change is shown: ${was}, and then ${is}.`;
  if (to.low === Infinity) return `The ${name} was ${was}, and becomes infinite.`;
  if (from.low === Infinity) return `The ${name} was infinite, and becomes ${is}.`;
  const way = to.low > from.high ? 'rises' : 'falls';
  return `The ${name} ${way} from ${was} to ${is}${exact ? ratioText(from, to) : ', by more than noise'}.`;
}

/** The two lifetimes, figure by figure. */
export function lifeComparisonListing(
  network: Network,
  of: keyof typeof SIDES,
  before: Lifetime,
  after: Lifetime,
): Listing {
  const unit = lifeUnit(network, before);
  const cases = SIDES[of].map((name, side) => ({ name, life: side === 0 ? before : after }));
  type Case = (typeof cases)[number];
  return {
    caption: 'Lifetimes',
    columns: [
      { head: 'Case', holds: 'names' },
      ...LIFE_MEASURES.map(({ name }) => ({ head: name, holds: 'numbers' as const })),
    ],
    ...rowsOf(cases, ({ name, life }) => [
      name,
      ...LIFE_MEASURES.map(({ key }) => measureText(unit, life[key])),
    ]),
    full: () =>
      tableOf(cases, [
        ['case', ({ name }) => name],
        ...LIFE_MEASURES.flatMap(({ key }) =>
          (['value', 'low', 'high'] as const).map(
            (end) =>
              [
                `${key} hours${end === 'value' ? '' : ` ${end}`}`,
                ({ life }: Case) => life[key][end],
              ] as const,
          ),
        ),
      ]),
  };
}
