/** Every way to get a reliability, by the name that flags and links use, with the name that people read. */
export const METHOD_NAMES = {
  auto: 'Automatic',
  exact: 'Exact',
  bat: 'BAT',
  mcs: 'MCS',
  'bat-mcs': 'BAT-MCS',
  'cbat-mcs': 'cBAT-MCS',
  rare: 'Rare failures',
  bounds: 'Bounds',
} as const;

export type Method = keyof typeof METHOD_NAMES;

export const isMethod = (name: string): name is Method => Object.hasOwn(METHOD_NAMES, name);
