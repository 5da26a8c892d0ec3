// An arc's states from text: `0:0.1 4:0.3 10:0.6`, or the same as JSON.

import { roundTo } from '../text/digits';
import { hasUnclearComma, isProbability, parseGrouped, parseNumber } from '../text/numbers';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import { SUM_TOLERANCE } from './fields';
import type { CapacityState } from './law';
import { attempted } from './plumbing';

type Pair = readonly [capacity: string, p: string];

function jsonPairs(text: string): Pair[] {
  const value: unknown = JSON.parse(text.replaceAll("'", '"').replaceAll('(', '[').replaceAll(')', ']'));
  const states = Array.isArray(value) ? value : Object.entries(value as object);
  return states.map((state) => {
    const [capacity, p] = Array.isArray(state) ? state : [state.capacity, state.p ?? state.probability];
    return [String(capacity), String(p)];
  });
}

function writtenPairs(text: string): Pair[] | undefined {
  const tight = text
    .replace(/^[{[]|[}\]]$/g, '')
    .replace(/\s*([:=@%])\s*/g, (_, mark) => (mark === '%' ? '% ' : ':'));
  // Commas part the states only where nothing else does, since they may be decimal.
  const pieces = tight
    .split(/[\s;|]/.test(tight.trim()) || !/:.*:/.test(tight) ? /,?[\s;|]+/ : ',')
    .filter(Boolean);
  const pairs = pieces.map((piece) => piece.split(':'));
  return pairs.every((pair) => pair.length === 2) ? pairs.map(([a = '', b = '']) => [a, b]) : undefined;
}

/** Refuses with a cause that starts in lower case, to follow a place. */
function checkedStates(pairs: readonly Pair[]): CapacityState[] {
  const states = pairs.map(([capacityText, pText]) => {
    const capacity = hasUnclearComma(capacityText) ? undefined : parseGrouped(capacityText);
    const p = parseNumber(pText);
    if (capacity === undefined || capacity < 0)
      throw new Refusal(`a state's capacity must be a number of 0 or more, not ${quote(capacityText)}.`);
    if (!isProbability(p))
      throw new Refusal(`a state's probability must be a number from 0 to 1, not ${quote(pText)}.`);
    return { capacity, p };
  });
  const sum = states.reduce((total, { p }) => total + p, 0);
  if (Math.abs(sum - 1) <= SUM_TOLERANCE) return states;
  throw new Refusal(`the probabilities of an arc's states must sum to 1, not to ${roundTo(sum, 9)}.`);
}

export function parseStates(text: string): CapacityState[] {
  const pairs = (/^[[{(]/.test(text) ? attempted(() => jsonPairs(text)) : undefined) ?? writtenPairs(text);
  if (pairs) return checkedStates(pairs);
  throw new Refusal(
    `${quote(text)} is no list of states. Write each as capacity:probability, as in "0:0.1 10:0.9".`,
  );
}
