import type { RareRun } from '../../engine/calls/rare-trace';
import type { Network } from '../../network/model';

/** A network of the factoring tree, as far as the lesson has come. */
export interface TreeBranch {
  readonly name: string;
  /** What is held on the way here: "a₃ works, 0.7". */
  readonly held: string;
  readonly failed: boolean;
  readonly network: Network;
  readonly value: string | undefined;
  readonly children: () => readonly TreeBranch[];
}

export interface FactoringTree {
  readonly kind: 'tree';
  /** From the root to the network that the step is about. */
  readonly descent: readonly TreeBranch[];
  /** Of the finished tree, so that the drawing keeps its scale as it grows. */
  readonly depth: number;
}

export interface DecisionLevel {
  /** The part that is decided on leaving it. */
  readonly part: string;
  /** What BAT would list by here. */
  readonly vectors: number;
  /** Its states in the end, and their longest label, so that none has to move as others are met. */
  readonly size: number;
  readonly longest: string;
  /** Those that have been met so far. Arrows are by the part's state: failed, working. */
  readonly states: readonly {
    readonly label: string;
    /** What has arrived so far. */
    readonly chance: number;
    readonly arrows: readonly (number | 'connected' | 'cut-off')[];
  }[];
}

export interface DecisionDiagram {
  readonly kind: 'decisions';
  readonly levels: readonly DecisionLevel[];
  /** How many levels it will have. */
  readonly depth: number;
  /** The level being decided, and the arrow that the step is about, which a quiz leaves undrawn. */
  readonly level: number;
  readonly arrow?: { readonly state: number; readonly works: number } | undefined;
}

export interface PartialSums {
  readonly kind: 'sums';
  readonly sums: readonly number[];
  readonly count: number;
  readonly exact: number;
}

export interface ErrorBars {
  readonly kind: 'error-bars';
  readonly runs: readonly RareRun[];
  readonly bars?: 'usual' | 'careful' | undefined;
  readonly exact: number;
}

/** Amounts side by side. The step is about the last. */
export interface Bars {
  readonly kind: 'bars';
  readonly bars: readonly { readonly label: string; readonly value: number }[];
}

export interface Curve {
  /** For the key, which leaves out a line without one. */
  readonly label?: string | undefined;
  readonly points: readonly (readonly [x: number, y: number])[];
  /** What the step is about is drawn solid and bold. The others differ by their dashes. */
  readonly main?: boolean;
  /** The area beneath it is filled. */
  readonly shaded?: boolean;
  /** It holds each value until the next point. */
  readonly stepped?: boolean;
}

/** With both coordinates a dot, and with one a line across the plot. */
export interface CurveMark {
  readonly x?: number | undefined;
  readonly y?: number | undefined;
  readonly label?: string | undefined;
  /** Lines lead from the dot to both axes. */
  readonly guided?: boolean;
}

export interface CurveAxis {
  readonly label: string;
  /** Whatever lies outside is cut off. */
  readonly domain: readonly [least: number, most: number];
}

/** Lines against time, or against any other amount. */
export interface Curves {
  readonly kind: 'curves';
  readonly x: CurveAxis & { readonly isLog?: boolean };
  readonly y: CurveAxis;
  readonly lines: readonly Curve[];
  /** Shaded behind the lines. */
  readonly band?: readonly (readonly [x: number, low: number, high: number])[];
  readonly marks?: readonly CurveMark[];
}

/** A part's two states, with the words on the arrows between them. */
export interface MarkovChain {
  readonly kind: 'chain';
  readonly failing: string;
  readonly mending: string;
  readonly lit?: 'failing' | 'mending';
  readonly shares?: readonly [up: string, down: string];
}

export interface Strip {
  readonly name: string;
  /** In hours. A spell that is not over ends at infinity. */
  readonly down: readonly (readonly [from: number, to: number])[];
  readonly current?: boolean;
}

/** Ups and downs in a window of time, as far as `now`. */
export interface Strips {
  readonly kind: 'strips';
  readonly window: readonly [from: number, to: number];
  readonly now: number;
  readonly parts: readonly Strip[];
  readonly whole: Strip;
}

export type Diagram = { readonly caption: string } & (
  | FactoringTree
  | DecisionDiagram
  | PartialSums
  | ErrorBars
  | Bars
  | Curves
  | MarkovChain
  | Strips
);
