// What a program hands over is checked by name and by type, so that a slip is never passed over.
import { nearestName } from '../text/nearest';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';

/** What a value must be, in words that follow "must be", and as a test. */
export type Rule = readonly [what: string, holds: (value: unknown) => boolean];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const ofType = (type: 'string' | 'number' | 'function' | 'boolean'): Rule => [
  { string: 'text', number: 'a number', function: 'a function', boolean: 'true or false' }[type],
  (value) => typeof value === type,
];

const isId = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value);
const isIds = (value: unknown): boolean => Array.isArray(value) && value.every(isId);

export const ID: Rule = ["a node's id, as text or a number", isId];
export const IDS: Rule = ["a list of nodes' ids", isIds];
export const SINKS: Rule = ['a list of nodes\' ids, or "all"', (value) => value === 'all' || isIds(value)];

function shown(value: unknown): string {
  if (typeof value === 'string') return value === '' ? 'an empty string' : `the text ${quote(value)}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `the BigInt ${value}`;
  return Array.isArray(value) ? 'this list' : isObject(value) ? 'this object' : String(value);
}

export function check(name: string, value: unknown, [what, holds]: Rule): void {
  if (!holds(value)) throw new Refusal(`${name} must be ${what}, unlike ${shown(value)}.`);
}

/** What other programs call the same things. */
const ALIASES: Record<string, string> = {
  probability: 'p',
  reliability: 'p',
  availability: 'p',
  unavailability: 'q',
  source: 'from',
  target: 'to',
  edges: 'arcs',
  links: 'arcs',
  mttf: 'mtbf',
  lambda: 'failureRate',
  timeout: 'seconds',
};

function nearest(name: string, known: readonly string[]): string | undefined {
  const aliases = Object.keys(ALIASES).filter((alias) => known.includes(ALIASES[alias] ?? ''));
  const near = nearestName(name, [...aliases, ...known], 1 / 2);
  return near === undefined || known.includes(near) ? near : ALIASES[near];
}

/** `undefined` and `null` count as not given. `owner` is the object's name in messages, such as `arcs[3]`. */
export function checkMembers(owner: string, object: unknown, rules: Readonly<Record<string, Rule>>): void {
  check(owner, object, ['an object', isObject]);
  for (const [name, value] of Object.entries(object as object)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (rule && value !== undefined && value !== null) check(`${owner}.${name}`, value, rule);
    if (rule || value === undefined) continue;
    const known = Object.keys(rules);
    const near = nearest(name, known);
    throw new Refusal(
      `There is no ${quote(name)} in ${owner}. ${near ? `Did you mean "${near}"? ` : ''}It may have: ${known.join(', ')}.`,
    );
  }
}
