import type { PackedNetwork } from '../pack';
import type { ExactLimits } from './exact';

/** A figure, which may be Infinity, with its 95% interval. Both ends of an exact one are its value. */
export interface Measure {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** How many hours the system lasts without repair. */
export interface SystemLife {
  /** The mean, which is Infinity where the system may last for ever. */
  readonly mttf: Measure;
  /** When R(t) is first down to 0.9, and to 0.5: 0 if it starts there or below, and Infinity if it stays above. */
  readonly b10: Measure;
  readonly median: Measure;
  /** Roughly when R(t) has made nearly all of its fall. It is 0 where R(t) never falls. */
  readonly span: number;
  /** How many lives were drawn. */
  readonly samples: number;
  readonly warnings: readonly string[];
}

/** Lives are drawn until the first of these limits. `seconds` counts effort. */
export interface LifeSampling {
  readonly seed: number;
  readonly samples?: number | undefined;
  readonly seconds?: number | undefined;
  readonly relativeError?: number | undefined;
}

/** They report progress. The network must have a mission time, of which they take no heed. */
export interface LifetimeCalls {
  /** Throws OverBudget past 1 GB or the limit. */
  exactLife(network: PackedNetwork, limits?: ExactLimits): SystemLife;
  sampledLife(network: PackedNetwork, sampling: LifeSampling): SystemLife;
}
