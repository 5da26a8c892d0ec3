import { Refusal } from '../text/refusal';
import { MOST_SAMPLES } from './calls/sampling';
import { isMethod, METHOD_NAMES, type Method, usualRule } from './methods';
import type { Result } from './result';

/** How to compute. A run ends at the first of `samples`, `seconds` and `relativeError` that it meets. */
export interface RunSettings {
  /** `auto` unless given. */
  readonly method?: Method | undefined;
  readonly samples?: number | undefined;
  /** Also the budget within which `auto` and `exact` must solve exactly. */
  readonly seconds?: number | undefined;
  /** The standard error, as a fraction of the smaller of reliability and unreliability. */
  readonly relativeError?: number | undefined;
  /** 1 unless given. */
  readonly seed?: number | undefined;
  /** For BAT-MCS: how many arcs a supervector has. */
  readonly beta?: number | undefined;
  readonly workers?: number | undefined;
}

export interface Progress {
  /** From 0 to 1. */
  readonly fraction: number;
  /** While sampling, the result of the samples so far. */
  readonly soFar?: Result;
  /** Before an exact solution, how long it should take. */
  readonly predictedSeconds?: number;
}

export interface RunOptions extends RunSettings {
  /** Aborting stops the workers at once, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export const DEFAULT_SEED = 1;
export const DEFAULT_SAMPLES = usualRule('mcs').samples as number;
export const DEFAULT_GOAL = usualRule('auto') as { readonly seconds: number; readonly relativeError: number };

/** A relative error may be out of a method's reach, so without another limit it gets this one. */
export const PATIENCE_SECONDS = 60;

type Rule = readonly [what: string, holds: (value: number) => boolean];

const whole = (least: number, most: number) => (value: number) =>
  Number.isInteger(value) && value >= least && value <= most;

const RULES: Record<Exclude<keyof RunSettings, 'method'>, Rule> = {
  samples: ['The number of samples must be whole, from 1 to the limit of 10^12', whole(1, MOST_SAMPLES)],
  seconds: ['The time must be a number of seconds above 0', (value) => value > 0 && Number.isFinite(value)],
  relativeError: ['The relative error must lie between 0 and 1', (value) => value > 0 && value < 1],
  seed: ['The seed must be whole, from 0 to 2^53 − 1', whole(0, Number.MAX_SAFE_INTEGER)],
  beta: ['β (beta) must be whole, and 0 or more', whole(0, Number.MAX_SAFE_INTEGER)],
  workers: ['The number of workers must be whole, from 1 to 64', whole(1, 64)],
};

export function checkSettings(settings: RunSettings): void {
  const { method = 'auto' } = settings;
  if (!isMethod(method))
    throw new Refusal(
      `No method is called "${method}". Choose from: ${Object.keys(METHOD_NAMES).join(', ')}.`,
    );
  for (const [key, [what, holds]] of Object.entries(RULES)) {
    const value = settings[key as keyof typeof RULES];
    if (value !== undefined && !holds(value)) throw new Refusal(`${what}, unlike ${value}.`);
  }
}
