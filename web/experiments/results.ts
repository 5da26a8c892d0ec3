// What an experiment has found so far.

import type { TrueVariance } from '../engine/calls/experiments';
import type { Interval } from '../engine/calls/sampling';
import type { Probability } from '../engine/pack';
import type { Network } from '../network/model';
import type { Design } from './design';
import type { ByMethod, StudyMethod } from './methods';

export interface ExperimentRun {
  /** From 1. */
  readonly number: number;
  /** With this seed, `layercut run` gives the same estimate. */
  readonly seed: number;
  readonly value: Probability;
  readonly standardError: number;
  readonly works: Interval;
  readonly fails: Interval;
  readonly seconds: number;
  /** The time, which `seconds` leaves out, of making the method ready. It holds any pilot. */
  readonly preparation: number;
}

/** One network at one sample count. */
export interface Case {
  readonly name: string;
  readonly network: Network;
  readonly methods: readonly StudyMethod[];
  readonly samples: number;
  readonly beta: number;
  /** How many layer-cuts there are, which is the length of a shortest path. */
  readonly layerCuts: number;
  /** Empty where there is no path. */
  readonly superCut: readonly number[];
  /** Pr(0(C)) of the super-cut. */
  readonly superCutFails: number;
  /** Absent, like each true variance, where it is out of reach. */
  readonly exact?: Probability | undefined;
  readonly truth: ByMethod<TrueVariance | undefined>;
  /** In order; a cancelled experiment may have gaps. */
  readonly runs: ByMethod<readonly ExperimentRun[]>;
}

export interface Results {
  readonly design: Design;
  readonly cases: readonly Case[];
  readonly complete: boolean;
}

export const hasRuns = ({ cases }: Results): boolean =>
  cases.some(({ runs }) => Object.values(runs).some(({ length }) => length > 0));
