// What a lesson is, and what it shows at one step. Nothing here knows how that is drawn.

import type { StateVector } from '../../engine/calls/paper-traces';
import type { SamplingSettings } from '../../engine/calls/sampling';
import type { Network } from '../../network/model';
import type { Text } from '../../text/prose';
import type { Diagram } from './diagram';
import type { Picture } from './picture';
import type { Quiz } from './quiz';
import type { Scope } from './scope';
import type { Subject } from './subject';
import { at, type LessonTable, type Place, type TableState } from './table';

export type { Picture, Quiz };

/** Many runs of each method, to be drawn as histograms. */
export interface Spread {
  readonly methods: readonly {
    readonly settings: SamplingSettings;
    /** That of the run that the lesson followed. */
    readonly estimate: number;
    /** What one pass adds to an estimate. */
    readonly grain: number;
  }[];
  readonly seed: number;
  readonly exact: number | undefined;
}

/** The learner may fail and repair parts of this vector, and then goes on from this place. */
export interface Toggle {
  readonly x: StateVector;
  readonly place?: Place;
}

export interface Frame {
  /** The line of the algorithm that is lit. */
  readonly line?: number;
  /** What just happened, and why. */
  readonly sentence: Text;
  readonly formula?: Text | undefined;
  /** By default the network is drawn plainly. */
  readonly picture?: Picture;
  readonly table?: TableState;
  /** Shown in the table's place, with a switch between them. */
  readonly diagram?: Diagram | undefined;
  readonly spread?: Spread;
  /** The inputs of Eq. 3, to be offered for editing. */
  readonly calculator?: Readonly<Record<'r' | 'epsilon' | 'confidence', number>>;
  /** Asked before this frame is shown, when the learner predicts first. */
  readonly quiz?: Quiz | false | undefined;
  readonly toggle?: Toggle;
  /** The id of a lesson to offer beside the sentence. On the last step it replaces the next in the course. */
  readonly leadsTo?: string | undefined;
}

/** A stretch of a lesson: rows that each take the same number of steps. */
export interface Scene {
  readonly id: string;
  /** Each is 1 unless given. */
  readonly rows?: number;
  readonly phases?: number;
  frame(row: number, phase: number): Frame;
}

export const oneStep = (id: string, frame: () => Frame): Scene => ({ id, frame });

/** Scenes in order, and before each section of them, its name. Whatever has no steps is passed over. */
export type Outline = readonly (Scene | string | undefined)[];

/** The lesson as an exercise on paper, which must be solvable from the sheet alone and give nothing away. */
export interface Worksheet {
  /** The settings and rules that it needs beyond the network and the algorithm. */
  readonly givens?: readonly Text[];
  /** In place of the script's, where their captions, heads or given columns hold an answer. */
  readonly tables?: readonly LessonTable[];
  /** To be written in at the foot: "R = ____". */
  readonly results?: readonly { readonly label: Text; readonly value: string }[];
  /** Different sheets must differ in this, and not only in their networks. */
  readonly distinctBy?: string;
}

export interface Script {
  /** What comes between the opening and the summary. */
  readonly scenes: Outline;
  /** The last step, which says what to take away. */
  summary(): Frame;
  /** For the handout. */
  readonly tables: readonly LessonTable[];
  readonly worksheet?: Worksheet;
  /** Where the parts' chances are to be found, and not given: what the opening and a handout show in their place. */
  readonly givenParts?: { readonly picture: Picture; readonly words: string };
}

export interface Lesson {
  /** As in links. */
  readonly id: string;
  readonly title: string;
  /** Where the paper treats it, if it does. */
  readonly reference?: string;
  /** The question that it answers, and the idea of the answer, in paragraphs. */
  readonly motivation: string;
  readonly idea: readonly Text[];
  readonly algorithm: readonly Text[];
  /** The most arcs, failing nodes and risks that it can show. */
  readonly mostCoordinates: number;
  /** Its size limit in a sentence, where there is more to it than that. */
  readonly limit?: string;
  /** What the graph's colours mean in this lesson, unless a picture says otherwise. */
  readonly legend?: Picture['legend'];
  /** The questions that it takes; by default one source and one sink. */
  readonly scopes?: readonly Scope[];
  /** Whether it takes risks as further parts, or is about them. By default it declines a network that has any. */
  readonly risks?: 'taken' | 'needed';
  /** It chooses its own times, and so takes parts that only age without a mission time. */
  readonly ownTimes?: boolean;
  /** It is about the long run, and so is taught on the network without its mission time. */
  readonly longRun?: boolean;
  /** The example that shows it best, offered where the open network will not do; by default the bridge. */
  readonly example?: string;
  /** With `nsim` comes the seed. */
  readonly settings?: readonly ('nsim' | 'beta' | 'seed')[];
  /** The network of "another like it". By default a practice network, or the same one if the lesson has a seed. */
  another?(seed: number, network: Network): Network;
  /** Throws a Refusal where it cannot be taught on this subject. */
  script(subject: Subject): Script;
}

/** A scene whose frames are all at hand. */
export const sceneOf = (id: string, frames: readonly Frame[]): Scene => ({
  id,
  rows: frames.length,
  frame: (row) => at(frames, row),
});
