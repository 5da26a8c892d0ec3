// The link keys that a frame depends on, besides the lesson and the step.
import type { StateVector } from '../../engine/calls/paper-traces';
import { grouped } from '../../text/digits';
import { quote } from '../../text/wording';

export type Keys = Readonly<Record<string, string | undefined>>;

export const RANGES = {
  nsim: { min: 1, max: 100_000, integer: true },
  beta: { min: 1, max: 10, integer: true },
  seed: { min: 0, max: Number.MAX_SAFE_INTEGER, integer: true },
  r: { min: 0.000001, max: 0.999999999, integer: false },
  epsilon: { min: 0.000001, max: 1, integer: false },
  confidence: { min: 0.5, max: 0.999999, integer: false },
} as const;

type NumberKey = keyof typeof RANGES;

/** What is absent takes the lesson's default. */
export type LessonSettings = { readonly [Key in NumberKey]?: number } & {
  readonly x?: StateVector;
  /** The parts that the learner chose to factor on. */
  readonly pivots?: readonly number[];
};

export const SETTING_KEYS = [...Object.keys(RANGES), 'x', 'pivots'];

/** A key with a value that makes no sense is left out, and named among the problems. */
export function readSettings(keys: Keys): { settings: LessonSettings; problems: string[] } {
  const settings: { -readonly [Key in keyof LessonSettings]: LessonSettings[Key] } = {};
  const problems: string[] = [];
  const reject = (key: string, wanted: string) =>
    problems.push(
      `The link gives ${key} as ${quote(keys[key] ?? '')}, which is not ${wanted}; the default is used.`,
    );
  for (const key of Object.keys(RANGES) as NumberKey[]) {
    const text = keys[key];
    if (text === undefined) continue;
    const { min, max, integer } = RANGES[key];
    const value = text.trim() ? Number(text) : Number.NaN;
    const [from, to] = [min, max].map((end) => grouped(end, 16));
    if (value >= min && value <= max && (!integer || Number.isInteger(value))) settings[key] = value;
    else reject(key, `a ${integer ? 'whole ' : ''}number from ${from} to ${to}`);
  }
  if (keys.x !== undefined) {
    if (/^[01]+$/.test(keys.x)) settings.x = Array.from(keys.x, Number);
    else reject('x', 'a row of 0s and 1s');
  }
  if (keys.pivots !== undefined) {
    if (/^\d{1,3}(\.\d{1,3})*$/.test(keys.pivots)) settings.pivots = keys.pivots.split('.').map(Number);
    else reject('pivots', 'a row of whole numbers joined by dots');
  }
  return { settings, problems };
}
