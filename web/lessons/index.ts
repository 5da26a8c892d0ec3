import { flow } from './applied/flow';
import { importance } from './applied/importance';
import { rare } from './applied/rare';
import { sharedRisks } from './applied/shared-risks';
import { factoring } from './exact/factoring';
import { frontier } from './exact/frontier';
import { inclusionExclusion } from './exact/inclusion-exclusion';
import { pathsCuts } from './exact/paths-cuts';
import { seriesParallel } from './exact/series-parallel';
import type { Lesson } from './framework/frame';
import { lifetimes } from './over-time/lifetimes';
import { redundancy } from './over-time/redundancy';
import { repair } from './over-time/repair';
import { bat } from './paper/bat';
import { batMcs } from './paper/bat-mcs';
import { cbatMcs } from './paper/cbat-mcs';
import { layerCuts } from './paper/layer-cuts';
import { mcs } from './paper/mcs';
import { plsa } from './paper/plsa';

export const PAPER_LESSONS: readonly Lesson[] = [bat, plsa, layerCuts, mcs, batMcs, cbatMcs];

/** The course, in order. A new lesson is one file and one entry here. */
export const LESSON_GROUPS: readonly { readonly title: string; readonly lessons: readonly Lesson[] }[] = [
  { title: 'The paper', lessons: PAPER_LESSONS },
  { title: 'Exact methods', lessons: [seriesParallel, pathsCuts, inclusionExclusion, factoring, frontier] },
  { title: 'Going further', lessons: [importance, rare, flow, sharedRisks] },
  { title: 'Over time', lessons: [redundancy, lifetimes, repair] },
];

export const LESSONS: readonly Lesson[] = LESSON_GROUPS.flatMap(({ lessons }) => lessons);
