// What the Run button will do, as the link's keys say it.
import { MOST_SAMPLES, PAPER_METHODS } from '../../engine/calls/sampling';
import { isMethod, type Method } from '../../engine/methods';
import { DEFAULT_SAMPLES, DEFAULT_SEED, type RunSettings } from '../../engine/settings';
import type { Keys } from '../state/route';

const WHOLE = { min: 1, max: MOST_SAMPLES, integer: true };

/** The ways to end a run, by their link keys. */
export const STOPS = {
  samples: { label: 'Samples', setting: 'samples', usual: DEFAULT_SAMPLES, rule: WHOLE },
  seconds: { label: 'Seconds', setting: 'seconds', usual: 5, rule: { min: 0.01, max: 86_400 } },
  error: { label: 'Relative error', setting: 'relativeError', usual: 0.001, rule: { min: 1e-7, max: 0.5 } },
} as const;

export type Stop = keyof typeof STOPS;
export const stops = Object.keys(STOPS) as Stop[];

export interface Request {
  /** `paper` is its three estimators side by side. */
  readonly choice: Method | 'paper';
  readonly methods: readonly Method[];
  readonly stop: Stop;
  readonly amount: number;
  /** As written: the engine refuses what is out of range, by name. */
  readonly settings: RunSettings;
}

export function requestOf(keys: Keys): Request {
  const choice = keys.method !== undefined && isMethod(keys.method) ? keys.method : 'paper';
  const stop = stops.find((key) => keys[key] !== undefined) ?? 'samples';
  const amount = Number(keys[stop] ?? STOPS[stop].usual);
  const seed = Number(keys.seed ?? DEFAULT_SEED);
  const beta = keys.beta === undefined ? undefined : Number(keys.beta);
  const methods = choice === 'paper' ? PAPER_METHODS : [choice];
  return { choice, methods, stop, amount, settings: { [STOPS[stop].setting]: amount, seed, beta } };
}

/** The keys that choose a way to stop, and clear the others. */
export const stopKeys = (stop: Stop, amount: number): Record<string, string | undefined> =>
  Object.fromEntries(stops.map((key) => [key, key === stop ? String(amount) : undefined]));
