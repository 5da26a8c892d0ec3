/** Every way to get a reliability, by the name that flags and links use, with the name that people read. */
export const METHOD_NAMES = {
  mcs: 'MCS',
  'bat-mcs': 'BAT-MCS',
  'cbat-mcs': 'cBAT-MCS',
  rare: 'Rare failures',
  exact: 'Exact',
  bat: 'BAT',
  bounds: 'Bounds',
  auto: 'Automatic',
} as const;

export type Method = keyof typeof METHOD_NAMES;

export const isMethod = (name: string): name is Method => Object.hasOwn(METHOD_NAMES, name);
