import { bat } from './bat';
import { batMcs } from './bat-mcs';
import { cbatMcs } from './cbat-mcs';
import type { Lesson } from './frame';
import { layerCuts } from './layer-cuts';
import { mcs } from './mcs';
import { plsa } from './plsa';

/** The course, in order. A new lesson is one file and one entry here. */
export const LESSONS: readonly Lesson[] = [bat, plsa, layerCuts, mcs, batMcs, cbatMcs];
