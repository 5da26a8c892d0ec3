// What a lesson is, and what it shows at one step. Nothing here knows how that is drawn.
import type { SamplingSettings } from '../engine/calls/sampling';
import type { StateVector } from '../engine/calls/trace';
import type { Subject } from './subject';
import type { Place, Table, TableState } from './table';
import type { Text } from './text';

/** What to draw on the graph. Arcs and nodes are indices; a coordinate is an arc or a node that can fail. */
export interface Picture {
  /** By coordinate; undefined for one that is not decided yet. Without it, the network is drawn plainly. */
  readonly states?: readonly (number | undefined)[];
  /** The coordinates that this step is about. */
  readonly current?: readonly number[];
  readonly cut?: readonly number[];
  readonly path?: readonly number[];
  readonly reached?: readonly number[];
  /** Nodes by layer, to be labelled L₁, L₂, …. */
  readonly layers?: readonly (readonly number[])[];
  /** The nodes that this step is about. */
  readonly newest?: readonly number[];
}

export type Question = {
  readonly prompt: Text;
  /** How many steps after the question's own frame the result stands complete. */
  readonly ahead?: number;
} & (
  | { readonly kind: 'choice'; readonly options: readonly string[]; readonly answer: number }
  | { readonly kind: 'number'; readonly accepted: readonly number[] }
  /** One switch for each label: the digits of a vector, or the members of a set. */
  | {
      readonly kind: 'vector' | 'set';
      readonly labels: readonly string[];
      readonly start: StateVector;
      readonly answer: StateVector;
    }
);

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
  readonly picture: Picture;
  readonly table?: TableState;
  readonly spread?: Spread;
  /** The inputs of Eq. 3, to be offered for editing. */
  readonly calculator?: Readonly<Record<'r' | 'epsilon' | 'confidence', number>>;
  /** Asked before this frame is shown, when the learner predicts first. */
  readonly question?: Question | undefined;
  readonly toggle?: Toggle;
}

/** A stretch of a lesson: rows that each take the same number of steps. */
export interface Scene {
  readonly id: string;
  /** The name of the part of the lesson that begins here, if one does. */
  readonly part?: string | undefined;
  /** Each is 1 unless given. */
  readonly rows?: number;
  readonly phases?: number;
  frame(row: number, phase: number): Frame;
}

export interface Script {
  /** All but the opening. The last says what to take away. */
  readonly scenes: readonly Scene[];
  /** For the handout. */
  readonly tables: readonly Table[];
}

export interface Lesson {
  /** As in links. */
  readonly id: string;
  readonly title: string;
  /** Where the paper treats it. */
  readonly reference: string;
  /** The question that it answers, and the idea of the answer, in paragraphs. */
  readonly question: string;
  readonly idea: readonly Text[];
  readonly algorithm: readonly Text[];
  /** The most arcs and failing nodes that it can show. */
  readonly mostCoordinates: number;
  readonly settings: readonly ('nsim' | 'beta')[];
  /** Throws a Refusal where it cannot be taught on this subject. */
  script(subject: Subject): Script;
}
