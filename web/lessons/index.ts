import { bat } from './bat';
import { batMcs } from './bat-mcs';
import { cbatMcs } from './cbat-mcs';
import type { Lesson } from './frame';
import { layerCuts } from './layer-cuts';
import { mcs } from './mcs';
import { plsa } from './plsa';
import { factoring } from './topics/factoring';
import { flow } from './topics/flow';
import { frontier } from './topics/frontier';
import { importance } from './topics/importance';
import { inclusionExclusion } from './topics/inclusion-exclusion';
import { pathsCuts } from './topics/paths-cuts';
import { rare } from './topics/rare';
import { seriesParallel } from './topics/series-parallel';

export const PAPER_LESSONS: readonly Lesson[] = [bat, plsa, layerCuts, mcs, batMcs, cbatMcs];

/** The course, in order. A new lesson is one file and one entry here. */
export const LESSON_GROUPS: readonly { readonly title: string; readonly lessons: readonly Lesson[] }[] = [
  { title: 'The paper', lessons: PAPER_LESSONS },
  { title: 'Exact methods', lessons: [seriesParallel, pathsCuts, inclusionExclusion, factoring, frontier] },
  { title: 'Going further', lessons: [importance, rare, flow] },
];

export const LESSONS: readonly Lesson[] = LESSON_GROUPS.flatMap(({ lessons }) => lessons);
