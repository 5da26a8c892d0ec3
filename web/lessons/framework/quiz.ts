// What a lesson may ask before it shows a step.
import type { StateVector } from '../../engine/calls/paper-traces';
import type { Text } from '../../text/prose';
import type { Diagram } from './diagram';
import type { Picture } from './picture';
import type { TableState } from './table';

/** While a quiz is open it has the stage to itself, and nothing here may give its answer away. */
interface Asking {
  /** It stands alone: the sentence of the step before is not on show. */
  readonly prompt: Text;
  /** Shown after a first wrong answer. It says how to get there, and not where. */
  readonly hint: Text;
  readonly picture?: Picture;
  /** Numbers that the answer is worked out from. */
  readonly formula?: Text;
  /** By default the table of the quiz's frame, filled in up to the phase before that of its focus. */
  readonly table?: TableState;
  /** By default, the diagram of the step before, if the quiz's frame goes on with it. */
  readonly diagram?: Diagram;
  /** How many steps after the quiz's own frame the result stands complete. */
  readonly ahead?: number;
}

export type Quiz = Asking &
  (
    | { readonly kind: 'choice'; readonly options: readonly string[]; readonly answer: number }
    /** A whole number, which must be one of these. The first is the one that the lesson shows. */
    | { readonly kind: 'count'; readonly accepted: readonly number[] }
    /** Any number, which may be rounded. */
    | { readonly kind: 'number'; readonly answer: number }
    /** The state of every coordinate, changed from `start`. */
    | { readonly kind: 'vector'; readonly start: StateVector; readonly answer: StateVector }
    /** Some of the candidates, which are arcs or nodes of the drawing, or coordinates of the lesson's network. */
    | {
        readonly kind: 'set';
        readonly of: 'arcs' | 'nodes' | 'coordinates';
        /** By default, all. */
        readonly candidates?: readonly number[];
        /** The members, and any other sets that are as right. */
        readonly answer: readonly number[];
        readonly alternatives?: readonly (readonly number[])[];
      }
    /**
     * Coordinates of the lesson's own network, judged by the core, so that every right set counts. Where the
     * picture has states, a path must work and a cut must have failed. `answer` is one such set.
     */
    | {
        readonly kind: 'path' | 'cut' | 'path-or-cut';
        readonly answer: readonly number[];
        /** No member may be spare. */
        readonly minimal?: boolean;
        /** Sets that are on show already, and so do not count. */
        readonly known?: readonly (readonly number[])[];
      }
  );
