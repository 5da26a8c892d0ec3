// What a learner has answered, and the record of it that stays on the device.
import * as v from 'valibot';

const Attempt = v.object({
  /** Right at the first try, right at the second, or neither. */
  outcome: v.picklist(['first', 'second', 'missed']),
  /** The wrong answers, as text. */
  said: v.pipe(v.array(v.string()), v.readonly()),
});
export type Attempt = v.InferOutput<typeof Attempt>;

/** By the step that the quiz follows. */
export type Attempts = Readonly<Record<number, Attempt>>;

const Count = v.pipe(v.number(), v.integer());
const Score = v.object({ first: Count, second: Count, asked: Count });

export function scoreOf(attempts: Attempts): v.InferOutput<typeof Score> {
  const all = Object.values(attempts);
  const count = (outcome: Attempt['outcome']) => all.filter((attempt) => attempt.outcome === outcome).length;
  return { first: count('first'), second: count('second'), asked: all.length };
}

const ifSound = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);

const SoundAttempts = v.pipe(
  v.fallback(v.record(v.string(), ifSound(Attempt)), {}),
  v.transform((all) => Object.fromEntries(Object.entries(all).filter(([, attempt]) => attempt)) as Attempts),
);

const LessonRecord = v.object({
  finished: v.fallback(v.boolean(), false),
  /** Of the last set that was completed. */
  score: ifSound(Score),
  /** The set in hand, with a checksum of the network and the settings that it was set on. */
  set: ifSound(v.object({ key: v.string(), attempts: SoundAttempts })),
});
export type LessonRecord = Partial<v.InferOutput<typeof LessonRecord>>;

/** By lesson id. It keeps whatever is sound of a stored record. */
const CourseRecord = v.record(v.string(), v.fallback(LessonRecord, { finished: false }));

export const readCourseRecord = (text?: string): Readonly<Record<string, LessonRecord>> =>
  v.parse(v.fallback(v.pipe(v.string(), v.parseJson(), CourseRecord), {}), text);
