// The methods that an experiment can compare. Crude MCS is always one, since the others are measured against it.
import { PAPER_METHODS } from '../engine/calls/sampling';

/** A method's place here goes into the seeds of its runs, so a new one goes last. */
export const STUDY_METHODS = [...PAPER_METHODS, 'adaptive'] as const;
export type StudyMethod = (typeof STUDY_METHODS)[number];

/** Whether it is Layercut's own, and not in the paper. */
export const isOwn = (method: StudyMethod): boolean => !PAPER_METHODS.some((each) => each === method);

/** For every method that there is, whether or not an experiment runs it. */
export type ByMethod<T> = Readonly<Record<StudyMethod, T>>;

export const byMethod = <T>(make: (method: StudyMethod) => T): ByMethod<T> =>
  Object.fromEntries(STUDY_METHODS.map((method) => [method, make(method)])) as ByMethod<T>;

export type MethodPair = readonly [StudyMethod, StudyMethod];

/** In Table 11's order, the plainer method first. */
export const pairsOf = (methods: readonly StudyMethod[]): MethodPair[] =>
  methods.flatMap((second, index) => methods.slice(0, index).map((first) => [first, second] as const));
