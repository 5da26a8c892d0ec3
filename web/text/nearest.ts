import { closest, distance } from 'fastest-levenshtein';

/** The known name that a mistyped one most likely means, if at most this share of its letters differ. */
export function nearestName(name: string, known: readonly string[], share: number): string | undefined {
  const byLower = new Map(known.map((each) => [each.toLowerCase(), each]));
  const typed = name.slice(0, 60).toLowerCase();
  const best = closest(typed, [...byLower.keys()]);
  return distance(typed, best) <= typed.length * share ? byLower.get(best) : undefined;
}
