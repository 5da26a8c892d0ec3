// Which attribute or column means what.
import type { Fields, Item } from './draft';

/** A name without its letter case, spaces and punctuation. */
export const plainName = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const PROBABILITY = ['p', 'prob', 'probability', 'reliability', 'availability'];

/** The rank of a name among those that mean a probability, or -1. "Reliability (%)" counts. */
export const probabilityRank = (name: string): number =>
  PROBABILITY.indexOf(plainName(name.replace(/\(0 ?(-|–|to|\.\.) ?1\)|\bpercent\b/i, '')));

export const inPercent = (name: string): boolean => /%|percent/i.test(name);

const HOURS: readonly [RegExp, number][] = [
  [/^(h|hrs?|hours?)?$/, 1],
  [/^(min|mins|minutes?)$/, 1 / 60],
  [/^(d|days?)$/, 24],
  [/^(y|yrs?|years?)$/, 8760],
];

/** What turns a column such as "MTBF (days)" or "failure rate per year" into hours, or undefined for another column. */
export function hourFactor(name: string, figure: string): number | undefined {
  const plain = plainName(name);
  if (!plain.startsWith(figure.toLowerCase())) return undefined;
  const unit = plain.slice(figure.length).replace(/^(in|per|1)/, '');
  const hours = HOURS.find(([pattern]) => pattern.test(unit))?.[1];
  return hours && (figure === 'failureRate' ? 1 / hours : hours);
}

/** Each attribute name that the items use, in order of appearance, with whether any of its values passes a test. */
export function surveyFields(
  items: Iterable<Item>,
  test: (value: string, name: string) => boolean,
): Map<string, boolean> {
  const names = new Map<string, boolean>();
  const seen = new Set<Fields>();
  const survey = (fields: Fields): void => {
    for (const [name, value] of fields) if (!names.get(name)) names.set(name, test(value, name));
  };
  for (const { fields, defaults } of items) {
    survey(fields);
    if (!defaults || seen.has(defaults)) continue;
    seen.add(defaults);
    survey(defaults);
  }
  return names;
}
