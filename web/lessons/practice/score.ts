// What a learner has answered, and the record of it that stays on the device.

/** Right at the first try, right at the second, or neither. */
export type Outcome = 'first' | 'second' | 'missed';

export interface Attempt {
  readonly outcome: Outcome;
  /** The wrong answers, as text. */
  readonly said: readonly string[];
}

/** By the step that the quiz follows. */
export type Attempts = Readonly<Record<number, Attempt>>;

export interface Score {
  readonly first: number;
  readonly second: number;
  readonly asked: number;
}

export function scoreOf(attempts: Attempts): Score {
  const all = Object.values(attempts);
  const count = (outcome: Outcome) => all.filter((attempt) => attempt.outcome === outcome).length;
  return { first: count('first'), second: count('second'), asked: all.length };
}

export interface LessonRecord {
  readonly finished?: boolean;
  /** Of the last set that was completed. */
  readonly score?: Score;
  /** The set in hand, with a checksum of the network and the settings that it was set on. */
  readonly set?: { readonly key: string; readonly attempts: Attempts };
}

/** By lesson id. */
export type CourseRecord = Readonly<Record<string, LessonRecord>>;

const fieldsOf = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null ? { ...value } : {};

function isAttempt(value: unknown): value is Attempt {
  const { outcome, said } = fieldsOf(value);
  const isOutcome = outcome === 'first' || outcome === 'second' || outcome === 'missed';
  return isOutcome && Array.isArray(said) && said.every((each) => typeof each === 'string');
}

function isScore(value: unknown): value is Score {
  const { first, second, asked } = fieldsOf(value);
  return [first, second, asked].every(Number.isInteger);
}

function lessonRecord(value: unknown): LessonRecord {
  const { finished, score, set } = fieldsOf(value);
  const { key, attempts } = fieldsOf(set);
  const sound = Object.entries(fieldsOf(attempts)).filter((entry): entry is [string, Attempt] =>
    isAttempt(entry[1]),
  );
  return {
    finished: finished === true,
    score: isScore(score) ? score : undefined,
    set: typeof key === 'string' ? { key, attempts: Object.fromEntries(sound) } : undefined,
  };
}

/** Keeps whatever is sound of a stored record. */
export function readCourseRecord(text = '{}'): CourseRecord {
  try {
    const lessons = Object.entries(fieldsOf(JSON.parse(text)));
    return Object.fromEntries(lessons.map(([id, value]) => [id, lessonRecord(value)]));
  } catch {
    return {};
  }
}
