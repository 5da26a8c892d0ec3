// A network that a program built may hold what no file can: NaN and the infinities.
import { isMissing } from '../text/numbers';
import { Refusal } from '../text/refusal';
import { ARC_FIELDS, NETWORK_FIELDS, NODE_FIELDS } from './fields';

const NUMERIC = new Set<string>(
  [...NETWORK_FIELDS, ...NODE_FIELDS, ...ARC_FIELDS].flatMap(({ key, kind }) => (kind === 'text' ? [] : key)),
);

/** A state's capacity lies this deep, at arcs[0].states[0].capacity; anything deeper is no field. */
const DEEPEST = 5;

/** Refuses a number that is none. JSON would turn it into null, which means "not given" and takes a default. */
export function checkNumbers(value: unknown, path: readonly string[] = []): void {
  const broken =
    typeof value === 'number'
      ? !Number.isFinite(value)
      : typeof value === 'string' && NUMERIC.has(path.at(-1) ?? '') && isMissing(value);
  if (broken) {
    const place = path.join('.').replace(/\.(\d+)/g, '[$1]');
    throw new Refusal(
      `${place} must be a finite number, unlike ${value === '' ? 'an empty string' : value}.`,
    );
  }
  if (typeof value !== 'object' || value === null || path.length >= DEEPEST) return;
  for (const [key, inner] of Object.entries(value)) checkNumbers(inner, [...path, key]);
}
