import solvers from 'embedded:solvers';

/** The names that flags and links use. The core's list of solvers is held to these by the boundary's test. */
export type Method =
  'mcs' | 'bat-mcs' | 'cbat-mcs' | 'adaptive' | 'rare' | 'exact' | 'bat' | 'bounds' | 'auto';

/** Every way to get a reliability, from the core's own list, with the name that people read. */
export const METHOD_NAMES = Object.fromEntries(solvers.map(({ name, title }) => [name, title])) as Readonly<
  Record<Method, string>
>;

export const isMethod = (name: string): name is Method => Object.hasOwn(METHOD_NAMES, name);

/** Whether a method may draw samples, and so has use for a seed and a rule for stopping. */
export const drawsSamples = (method: string): boolean =>
  solvers.some(({ name, samples }) => name === method && samples);

/** Whether a method has work for one thread before any sampling. */
export const beginsAlone = (method: string): boolean =>
  solvers.some(({ name, begins }) => name === method && begins);

/** When a run that is told nothing ends. */
export const usualRule = (method: Method) => solvers.find(({ name }) => name === method)?.usual ?? {};
